import { isObject } from "../json.ts"
import type { JsonSchema } from "./schema.ts"

export const HOLD_SCHEMAS =
  `items prefixItems additionalItems unevaluatedItems contains additionalProperties propertyNames
  unevaluatedProperties allOf anyOf oneOf not if then else contentSchema`.split(/\s+/)
export const HOLD_MAPS = ["properties", "patternProperties", "dependentSchemas", "dependencies", "$defs", "definitions"]

const copies = new WeakMap<object, JsonSchema>()

/**
 * A copy of a schema in which the spellings of draft-04 and draft-07 have become those of 2020-12. None of them means
 * anything else in 2020-12, so the schema need not say which draft it follows.
 */
export function upgradeSchema(schema: object): JsonSchema {
  if (!isObject(schema)) return schema as JsonSchema
  const copy = copies.get(schema) ?? (upgrade(schema) as JsonSchema)
  copies.set(schema, copy).set(copy, copy)
  return copy
}

function upgrade(original: unknown): unknown {
  if (Array.isArray(original)) return original.map(upgrade)
  if (!isObject(original)) return original
  const schema = new Map(Object.entries(original))
  const rename = (from: string, to: string) => {
    if (schema.has(from)) schema.set(to, schema.get(from)).delete(from)
  }
  for (const [keyword, value] of schema) {
    if (HOLD_SCHEMAS.includes(keyword)) schema.set(keyword, upgrade(value))
    if (HOLD_MAPS.includes(keyword) && isObject(value)) {
      schema.set(keyword, Object.fromEntries(Object.entries(value).map(([name, part]) => [name, upgrade(part)])))
    }
  }

  if (/json-schema\.org\/(draft-0\d|draft\/2019-09)?\/?schema/.test(String(original.$schema))) schema.delete("$schema")
  if (typeof original.id === "string") rename("id", "$id")
  const id = schema.get("$id")
  if (typeof id === "string" && id.startsWith("#")) {
    schema.delete("$id")
    // Generators give every subschema its own pointer as an id, which names nothing.
    if (/^#[a-z_]/i.test(id)) schema.set("$anchor", id.slice(1))
  }
  if (typeof original.$ref === "string")
    schema.set("$ref", original.$ref.replace(/\/items(?=\/\d+(\/|$))/g, "/prefixItems"))
  if (Array.isArray(original.items)) {
    rename("items", "prefixItems")
    rename("additionalItems", "items")
  }
  for (const [limit, flag] of [
    ["minimum", "exclusiveMinimum"],
    ["maximum", "exclusiveMaximum"],
  ] as const) {
    if (typeof original[flag] === "boolean") schema.delete(flag)
    if (original[flag] === true) rename(limit, flag)
  }
  const dependencies = schema.get("dependencies")
  if (isObject(dependencies) && schema.delete("dependencies")) {
    for (const [name, part] of Object.entries(dependencies)) {
      const keyword = Array.isArray(part) ? "dependentRequired" : "dependentSchemas"
      schema.set(keyword, { ...(schema.get(keyword) as object), [name]: part })
    }
  }
  return Object.fromEntries(schema)
}
