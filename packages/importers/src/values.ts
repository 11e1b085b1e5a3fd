// Reads a value of the old site as the schema of its new field asks. Both systems write nearly everything as a string.
import { isObject, type JsonObject, type JsonSchema, own } from "@quoin/core"
import { alternativesOf, choicesOf, parseNumber, resolveSchema, type Subschema, typesOf } from "@quoin/core/forms"
import type { ImportedBlock } from "./blocks.ts"
import { hasTags, wordsIn } from "./html.ts"
import type { Origin } from "./origin.ts"
import { richTextOf } from "./rich-text.ts"
import { isEmpty } from "./tracked.ts"

/** How the values that refer to something are followed. Each gives nothing if that is not there. */
export interface Lookup extends Origin {
  /** That of the document. */
  readonly language: string
  blocks(text: string): Promise<readonly ImportedBlock[]>
  /** The value of an image field, or of a file field. */
  media(kind: "image" | "file", value: unknown): Promise<unknown>
  reference(value: unknown, kind: string): Promise<string | undefined>
}

/** A field's schema, without its references and without the `null` of an optional one. */
export function plainSchema(field: Subschema | undefined, root: JsonSchema): JsonSchema {
  const schema = resolveSchema(field, undefined, root)
  const choices = alternativesOf(schema, undefined, root).filter(({ type }) => type !== "null")
  return choices.length === 1 ? (choices[0] as JsonSchema) : schema
}

const UNFIT = Symbol()

/** The value for the field `name` of `root`. One that does not fit is reported, and gives nothing. */
export function valueFor(root: JsonSchema, name: string, given: unknown, lookup: Lookup): Promise<unknown> {
  async function read(field: Subschema | undefined, value: unknown): Promise<unknown> {
    if (isEmpty(value)) return undefined
    const result = await convert(plainSchema(field, root), value)
    if (result !== UNFIT) return result
    lookup.warn(`A value does not fit the field “${name}”, and is left out`)
    return undefined
  }

  async function convert(schema: JsonSchema, value: unknown): Promise<unknown> {
    const { format } = schema
    const [type, otherType] = typesOf(schema)
    if (type === "array" && !otherType) return listOf(schema, [value].flat())
    if (Array.isArray(value) && value.length === 1 && type) return convert(schema, value[0])
    if (format === "image" || format === "file") return lookup.media(format, value)
    if (format === "reference") return (await lookup.reference(value, String(schema.to ?? "page"))) ?? UNFIT
    if (format === "link") return linkOf(isObject(value) ? value.url : value, lookup)
    if (format === "rich-text") return typeof value === "string" ? textOf(schema, value, lookup) : value
    if (format === "translated" && !isObject(value)) return objectOf(schema, { [lookup.language]: value })
    if (type === "object" && schema.properties) return isObject(value) ? objectOf(schema, value) : UNFIT
    return otherType ? value : scalarOf(schema, value)
  }

  async function listOf(schema: JsonSchema, items: readonly unknown[]): Promise<unknown[]> {
    const list: unknown[] = []
    for (const [index, item] of items.entries())
      list.push(await read(schema.prefixItems?.[index] ?? schema.items, item))
    return list.filter((item) => item !== undefined)
  }

  async function objectOf({ properties }: JsonSchema, values: JsonObject): Promise<JsonObject> {
    const pairs: [string, unknown][] = []
    for (const [key, value] of Object.entries(values)) {
      const field = own(properties, key)
      if (field) pairs.push([key, await read(field, value)])
      else if (!isEmpty(value)) lookup.skip("parts of values that have no field", `${name}.${key}`)
    }
    return Object.fromEntries(pairs.filter(([, value]) => value !== undefined))
  }

  return read(own(root.properties, name), given)
}

/** A number is the id of a page. */
async function linkOf(value: unknown, lookup: Lookup): Promise<unknown> {
  if (!/^[1-9]\d{0,8}$/.test(String(value))) return typeof value === "string" ? lookup.link(value) : UNFIT
  const id = await lookup.reference(value, "page")
  return id ? `page:${id}` : UNFIT
}

async function textOf(schema: JsonSchema, value: string, lookup: Lookup): Promise<unknown> {
  const markupOf = ({ type, data, otherwise = [], children = [], hidden }: ImportedBlock): string => {
    if (hidden) return ""
    if (type === "text") return `<div>${data?.text}</div>`
    lookup.skip("blocks within a rich text field, which keep only their text", type)
    return [...otherwise, ...children].map(markupOf).join("")
  }
  return richTextOf(schema, (await lookup.blocks(value)).map(markupOf).join(""), lookup)
}

function scalarOf(schema: JsonSchema, value: unknown): unknown {
  const [type] = typesOf(schema)
  const choices = choicesOf(schema)
  if (!choices && (!type || type === "object")) return value
  const isWords = Array.isArray(value) && value.every((item) => typeof item === "string" && /\p{L}/u.test(item))
  if (typeof value === "object" && !isWords) return UNFIT
  const written = isWords ? value.join(", ") : String(value)
  const typed = written.trim().toLowerCase()

  if (choices) {
    const exact = choices.find((choice) => choice.value === value)
    const alike = choices.find((choice) =>
      [String(choice.value), choice.title].some((one) => one.toLowerCase() === typed),
    )
    return (exact ?? alike)?.value ?? UNFIT
  }
  if (type === "boolean") return /^(1|true|yes|on)$/.test(typed) || (/^(0|false|no|off)$/.test(typed) ? false : UNFIT)
  if (type === "number" || type === "integer") {
    const number = parseNumber(typed, ".")
    return number === undefined || (type === "integer" && !Number.isInteger(number)) ? UNFIT : number
  }
  if (schema.format === "date" || schema.format === "date-time") {
    const time = timeOf(written)
    if (!time) return UNFIT
    // The day is that of the place where it was written.
    return schema.format === "date" ? (/^\d{4}-\d\d-\d\d/.exec(typed)?.[0] ?? time.slice(0, 10)) : time
  }
  if (schema.format === "code") return written
  if (isSerialised(written)) return UNFIT
  if (!hasTags(written)) return written
  return schema.format === "multiline" ? linesIn(written).join("\n") : wordsIn(written)
}

export const isSerialised = (text: string): boolean => /^\s*([aOs]:\d+:["{]|\{\s*["'}]|\[\s*["'{[\]])/.test(text)

/** The words of each paragraph or line of some markup. */
export function linesIn(markup: string): string[] {
  // This sign is no white space, and so outlasts the parsing.
  const marked = markup.replace(/<(br|\/(p|div|h\d|li))\b/gi, "\u241e$&")
  const lines = wordsIn(marked).split("\u241e")
  return lines.map((line) => line.trim()).filter(Boolean)
}

/** ISO 8601 in UTC, from that with or without a zone, from `20261231`, or from the seconds since 1970. */
export function timeOf(value: unknown): string | undefined {
  const written = String(value)
    .trim()
    .replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3")
  const [, day, clock = "00:00", zone = "Z"] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:[\d:.]+)(Z|[+-]\d\d:?\d\d)?)?$/.exec(written) ?? []
  const time = /^\d{9,10}$/.test(written) ? Number(written) * 1000 : day && Date.parse(`${day}T${clock}${zone}`)
  return typeof time === "number" && !Number.isNaN(time) ? new Date(time).toISOString() : undefined
}
