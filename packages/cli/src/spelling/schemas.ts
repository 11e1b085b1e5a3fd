import { isObject, type JsonSchema, type TranslatedOptions } from "@quoin/core"
import { formats, HOLD_MAPS, HOLD_SCHEMAS } from "@quoin/core/keywords"
import type { ProseOptions } from "@quoin/prose"
import { icon } from "./icons.ts"
import { among, below, type Check, type Known, type Misspelling, named, type Place, settings } from "./walk.ts"

const words = (text: string) => text.trim().split(/\s+/)

/** Those of JSON Schema, from draft-04 to 2020-12, that hold no other schema, and the two of OpenAPI that Ajv knows. */
const STANDARD = words(`
  $schema $id id $ref $anchor $dynamicRef $dynamicAnchor $recursiveRef $recursiveAnchor $vocabulary $comment
  type enum const format title description default examples deprecated readOnly writeOnly
  minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength pattern contentEncoding contentMediaType
  minItems maxItems uniqueItems minContains maxContains minProperties maxProperties required dependentRequired
  nullable discriminator`)

/** Quoin's own, most of which `reference()`, `image()` and their like write. */
const OWN = words("enumNames to fields formats fallback limits searchable")

const FORMATS = [
  ...Object.keys(formats),
  ...words("idn-email idn-hostname iri iri-reference"),
  ...words("multiline textarea markdown code html slug tel hidden upload rich-text image file reference translated"),
]

const each = (keywords: readonly string[], rule: true | Check) =>
  Object.fromEntries(keywords.map((keyword) => [keyword, rule]))

const ui: Known<NonNullable<JsonSchema["ui"]>> = {
  group: true,
  width: true,
  control: (value, place) => among("setting", value, ["radio"], place),
  itemLabel: true,
  placeholder: true,
  wrapper: true,
  autocomplete: true,
}

const element = { name: true, title: true, tag: true, class: true, icon } as const

const prose: Known<ProseOptions> = {
  features: true,
  headings: true,
  classes: { name: true, title: true, on: true },
  marks: { ...element, attributes: true },
  nodes: { ...element, content: true },
}

const translated: Known<Omit<TranslatedOptions, "title" | "description" | "ui"> & { field: object }> = {
  field: schema,
  languages: true,
  required: true,
  options: named(schema),
  fallback: true,
}

const RULES = {
  ...each([...STANDARD, ...OWN], true),
  ...each(HOLD_SCHEMAS, schema),
  ...each(HOLD_MAPS, named(schema)),
}

const keywords = settings<object>(
  {
    ...RULES,
    format: (format: unknown, place: Place) => among("format", format, [...FORMATS, ...place.widgets], place),
    messages: settings<object>(each(Object.keys(RULES), true), "schema keyword"),
    ui,
    prose,
    translated,
  },
  "schema keyword",
)

export function schema(value: unknown, place: Place): Misspelling[] {
  if (Array.isArray(value)) return value.flatMap((item, index) => schema(item, below(place, index)))
  if (!isObject(value)) return []
  // The properties of a translated field are copies of the field.
  const found = keywords(value.translated ? { ...value, properties: undefined } : value, place)
  // A widget is given its field's schema, and may read keywords of its own.
  return place.widgets.includes(String(value.format)) ? found.filter(({ nearest }) => nearest) : found
}
