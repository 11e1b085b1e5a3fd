// The fields of a block or a document in the original, to be read.
import { isObject, type JsonSchema, own, pointerTo, sameJson } from "@quoin/core"
import { choicesOf, humanize, partOf, resolveSchema, type Subschema } from "@quoin/core/forms"
import { word } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import type { Api } from "../../api.ts"
import { dateText } from "../../dates.ts"
import { wordDifference } from "../differences.ts"
import { picturesIn, wordsFor } from "../values.ts"
import { proseTemplate } from "./prose.ts"

export interface Field {
  readonly pointer: string
  readonly labels: readonly string[]
  readonly schema: JsonSchema
  /** As it was translated, and as it is now. */
  readonly before: unknown
  readonly after: unknown
}

export const isChanged = ({ before, after }: Field): boolean => !sameJson(before, after)

/** The single fields in a value, in the order of its form. Those with nothing to read are left out, unless they have changed. */
export function fieldsOf(root: JsonSchema, before: unknown, after: unknown): Field[] {
  function within(part: Subschema | undefined, place: Omit<Field, "schema">): Field[] {
    const value = place.after ?? place.before
    const schema = resolveSchema(part, value, root)
    const steps = stepsInto(schema, place.before, place.after)
    if (!steps) {
      const field = { ...place, schema }
      const hasWords = typeof value === "object" || typeof value === "string" || typeof value === "number"
      const isWorthReading = hasWords && (wordsFor(value, "/") || schema.format === "image")
      return isWorthReading || isChanged(field) ? [field] : []
    }
    return steps.flatMap((step) => {
      const inner = partOf(schema, step)
      const label = typeof step === "number" ? String(step + 1) : word(titleIn(inner) ?? humanize(step))
      return within(inner, {
        pointer: place.pointer + pointerTo(step),
        labels: [...place.labels, label],
        before: partAt(place.before, step),
        after: partAt(place.after, step),
      })
    })
  }
  return within(root, { pointer: "", labels: [], before, after })
}

const titleIn = (part: Subschema | undefined) => (isObject(part) ? (part as JsonSchema).title : undefined)

function partAt(value: unknown, step: string | number): unknown {
  if (Array.isArray(value)) return value[Number(step)]
  return isObject(value) ? own(value, String(step)) : undefined
}

/** The properties or items of a group. A value that is read as a whole has none. */
function stepsInto(schema: JsonSchema, ...values: unknown[]): (string | number)[] | undefined {
  if (schema.format === "rich-text" || schema.format === "image") return undefined
  const lists = values.filter((value) => Array.isArray(value))
  if (lists.some((list) => list.some(isObject))) return [...new Set(lists.flatMap((list) => [...list.keys()]))]
  const objects = values.filter(isObject)
  if (!objects.length) return undefined
  return [...new Set([schema.properties ?? {}, ...objects].flatMap(Object.keys))]
}

export function fieldTemplate(
  { api, language }: { readonly api: Api; readonly language?: string },
  field: Field,
  isLabelled = true,
): TemplateResult {
  return html`<div class="original-field" data-field=${field.pointer}>
    ${isLabelled ? html`<span class="q-label">${field.labels.join(" › ")}</span>` : nothing}
    <div lang=${language ?? nothing}>${valueTemplate(api, field)}</div></div>`
}

function valueTemplate(api: Api, field: Field): TemplateResult {
  const { schema, pointer, before, after } = field
  const named = (value: unknown) => {
    const choice = choicesOf(schema)?.find((choice) => choice.value === value)
    return choice ? word(choice.title) : (dateText(value, schema) ?? value)
  }
  if (isChanged(field)) return wordDifference(api, { pointer, before: named(before), after: named(after) })
  if (isObject(after) && after.type === "doc") return html`<div class="original-prose">${proseTemplate(after)}</div>`
  return html`<p class="words" dir="auto">${picturesIn(api, after)}${wordsFor(named(after), pointer)}</p>`
}
