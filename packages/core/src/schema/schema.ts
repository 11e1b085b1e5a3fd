import { isObject, type JsonObject } from "../json.ts"

/** How a form lays out a field. It has no part in validation. */
export interface FieldUi {
  /** Fields of one object with the same group stand together, under that heading. */
  readonly group?: string
  /** The share of a row that the field takes where there is room, such as `1 / 2`. */
  readonly width?: number
  /** Shows the options of an enumeration as radio buttons instead of a select. */
  readonly control?: "radio"
  /** For a list: the label of an item, with its fields in braces. */
  readonly itemLabel?: string
  readonly placeholder?: string
  /** In a form that is rendered on the server: the name of the wrapper for this field. */
  readonly wrapper?: string
  /** In such a form: what a browser may fill it in with, such as `postal-code`, or `off`. */
  readonly autocomplete?: string
}

/** A JSON Schema (2020-12), with the keywords that Quoin reads spelled out. */
export interface JsonSchema extends JsonObject {
  readonly type?: string | readonly string[]
  readonly title?: string
  readonly description?: string
  readonly format?: string
  readonly default?: unknown
  readonly readOnly?: boolean
  readonly enum?: readonly unknown[]
  readonly const?: unknown
  readonly properties?: { readonly [name: string]: Subschema }
  readonly patternProperties?: { readonly [pattern: string]: Subschema }
  readonly additionalProperties?: Subschema
  readonly required?: readonly string[]
  readonly dependentRequired?: { readonly [name: string]: readonly string[] }
  readonly dependentSchemas?: { readonly [name: string]: Subschema }
  readonly items?: Subschema
  readonly prefixItems?: readonly Subschema[]
  readonly minItems?: number
  readonly maxItems?: number
  readonly allOf?: readonly Subschema[]
  readonly anyOf?: readonly Subschema[]
  readonly oneOf?: readonly Subschema[]
  readonly if?: Subschema
  readonly then?: Subschema
  readonly else?: Subschema
  readonly $ref?: string
  /** Replaces the stock message of a keyword: `{ pattern: "Enter five digits" }`. */
  readonly messages?: { readonly [keyword: string]: string }
  readonly ui?: FieldUi
  /** Whether the visitors' search reads the field. Unless given, it reads plain, multiline and rich text. */
  readonly searchable?: boolean
}

export type Subschema = JsonSchema | boolean

export interface Choice {
  readonly value: unknown
  readonly title: string
}

/** The values of an enumeration with their titles, whether it is written with `enum` or as a choice of `const`s. */
export function choicesOf(schema: JsonSchema): Choice[] | undefined {
  const choice = (value: unknown, title: unknown) => ({
    value,
    title: typeof title === "string" ? title : plainly(value),
  })
  if ("const" in schema) return [choice(schema.const, undefined)]
  if (schema.enum) return schema.enum.map((value, i) => choice(value, (schema.enumNames as unknown[] | undefined)?.[i]))
  const options = (schema.oneOf ?? schema.anyOf)?.map((option) => {
    const choices = isObject(option)
      ? option.type === "null"
        ? [choice(null, undefined)]
        : choicesOf(option)
      : undefined
    return choices?.length === 1 && isObject(option) ? [choice(choices[0]?.value, option.title)] : choices
  })
  return options?.every((choices) => choices !== undefined) ? options.flat() : undefined
}

function plainly(value: unknown): string {
  if (value === null) return "None"
  if (typeof value === "boolean") return value ? "Yes" : "No"
  return typeof value === "string" ? value : JSON.stringify(value)
}

const TELLING = {
  object: ["properties", "patternProperties", "additionalProperties", "required"],
  array: ["items", "prefixItems"],
  string: ["format", "pattern", "minLength", "maxLength"],
  number: ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"],
}

/** The types that a schema names or, if it names none, the one that its keywords suggest. */
export function typesOf(schema: JsonSchema): readonly string[] {
  const suggested = () => Object.entries(TELLING).find(([, keywords]) => keywords.some((keyword) => keyword in schema))
  return [schema.type ?? suggested()?.[0] ?? []].flat()
}

/** Whether a value is of one of a schema's types, if it has any. A fraction passes for an integer. */
export function hasType(schema: JsonSchema, value: unknown): boolean {
  const type = value === null ? "null" : Array.isArray(value) ? "array" : typeof value
  const types = typesOf(schema)
  return !types.length || types.includes(type) || (type === "number" && types.includes("integer"))
}

/** Turns a name from code into words: `openingHours` gives "Opening hours". */
export function humanize(name: string): string {
  const words = name
    .replace(/([a-z\d])([A-Z])(?![A-Z])/g, (_, a, b) => `${a} ${b.toLowerCase()}`)
    .replace(/[_.-]+/g, " ")
    .replace(/\burl\b/g, "URL")
  return words.charAt(0).toUpperCase() + words.slice(1)
}
