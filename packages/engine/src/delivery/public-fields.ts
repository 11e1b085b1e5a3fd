import { type Draft, isObject, type JsonObject, type JsonSchema } from "@quoin/core"
import { effectiveSchema, partOf, type Subschema } from "@quoin/core/forms"
import type { Shape } from "../model/shapes.ts"

/** Values of these formats have a structure of Quoin's own, which preparing replaces whole. */
const OPAQUE = ["rich-text", "image"]

/** A draft with only the data that a schema names, at any depth, and none that it marks `writeOnly`. */
export function publicPartOf<D extends Draft>({ model, schema }: Shape, draft: D): D {
  const regions = Object.entries(draft.content).map(([region, blocks]) => [
    region,
    blocks.map((block) => {
      const root = model.plugins.get(block.type)?.schema
      return { ...block, data: namedIn(block.data, root, root ?? {}) }
    }),
  ])
  const fields = "fields" in draft && { fields: namedIn(draft.fields, schema.properties?.fields, schema) }
  return { ...draft, ...fields, content: Object.fromEntries(regions) }
}

/** At the top, a schema that lists no properties has none. Further down it stands for free-form JSON. */
function namedIn(data: unknown, part: Subschema | undefined, root: JsonSchema): JsonObject {
  const schema = effectiveSchema(part, data, root)
  return isObject(data) && isObject(part) && !schema.writeOnly ? publicProperties(data, schema, root) : {}
}

function publicValue(value: unknown, part: Subschema | undefined, root: JsonSchema): unknown {
  if (!part) return undefined
  const schema = effectiveSchema(part, value, root)
  if (schema.writeOnly) return undefined
  if (OPAQUE.includes(schema.format ?? "")) return value
  if (Array.isArray(value)) {
    const unlisted = !schema.prefixItems
    const items = value.map((item, index) => publicValue(item, partOf(schema, index) ?? unlisted, root))
    return items.filter((item) => item !== undefined)
  }
  const listsProperties = schema.properties || schema.patternProperties || schema.additionalProperties !== undefined
  const hasAlternatives = schema.oneOf || schema.anyOf
  return isObject(value) && (listsProperties || hasAlternatives) ? publicProperties(value, schema, root) : value
}

function publicProperties(value: JsonObject, schema: JsonSchema, root: JsonSchema): JsonObject {
  const properties = Object.entries(value).map(([name, inner]) => [
    name,
    publicValue(inner, partOf(schema, name), root),
  ])
  return Object.fromEntries(properties.filter(([, inner]) => inner !== undefined))
}
