import { type Draft, isObject, type JsonObject, type JsonSchema } from "@quoin/core"
import { alternativeFor, matches, resolveSchema, type Subschema, targetOf } from "@quoin/core/forms"
import type { Shape } from "../model/shapes.ts"

type Part = Subschema | undefined

/** Values of these formats have a structure of Quoin's own, which preparing replaces whole. */
const OPAQUE = ["rich-text", "image"]

/** An object whose schemas have none of these is free-form JSON. */
const NAMING = ["properties", "patternProperties", "additionalProperties", "if", "dependentSchemas"]

const NAMES_NOTHING: JsonSchema = { properties: {}, items: false }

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
function namedIn(data: unknown, part: Part, root: JsonSchema): JsonObject {
  const shown = isObject(data) && publicValue(data, [part, NAMES_NOTHING], root)
  return isObject(shown) ? shown : {}
}

/** `parts` are the subschemas that name the value. One `writeOnly` among all that apply is enough to hide it. */
function publicValue(value: unknown, parts: readonly Part[], root: JsonSchema): unknown {
  if (!parts.some(Boolean)) return undefined
  const schemas = parts.flatMap((part) => applying(part, value, root))
  if (schemas.some(({ writeOnly }) => writeOnly)) return undefined
  if (schemas.some(({ format = "" }) => OPAQUE.includes(format))) return value
  if (Array.isArray(value)) return publicItems(value, schemas, root)
  const isFreeForm = !schemas.some((schema) => NAMING.some((keyword) => keyword in schema))
  return isObject(value) && !isFreeForm ? publicProperties(value, schemas, root) : value
}

function publicItems(list: readonly unknown[], schemas: readonly JsonSchema[], root: JsonSchema): unknown {
  if (!schemas.some((schema) => "items" in schema || "prefixItems" in schema)) return list
  return list.flatMap((item, index) => {
    const parts = schemas.map(({ prefixItems, items }) => prefixItems?.[index] ?? items)
    const shown = publicValue(item, parts, root)
    if (shown !== undefined) return [shown]
    // In a tuple, the place of an item says what it is.
    return schemas.some(({ prefixItems = [] }) => index < prefixItems.length) ? [null] : []
  })
}

function publicProperties(value: JsonObject, schemas: readonly JsonSchema[], root: JsonSchema): JsonObject {
  const properties = Object.entries(value).map(([name, inner]) => {
    const parts = schemas.flatMap((schema) => partsNaming(name, schema))
    return [name, publicValue(inner, parts, root)]
  })
  return Object.fromEntries(properties.filter(([, inner]) => inner !== undefined))
}

function partsNaming(name: string, schema: JsonSchema): Part[] {
  const { properties = {}, patternProperties = {}, additionalProperties } = schema
  const patterned = Object.entries(patternProperties).filter(([pattern]) => new RegExp(pattern, "u").test(name))
  const parts: Part[] = patterned.map(([, part]) => part)
  if (Object.hasOwn(properties, name)) parts.push(properties[name])
  return parts.length ? parts : [additionalProperties]
}

/** A schema, and all within it that apply to the same value. Merging them, as a form does, would lose some marks. */
function applying(part: Part, value: unknown, root: JsonSchema, path: readonly Part[] = []): JsonSchema[] {
  if (!isObject(part) || path.includes(part)) return []
  const { $ref, allOf = [], if: condition, dependentSchemas = {}, oneOf, anyOf } = part
  const inner: Part[] = [...allOf, ...branchesFor(value, oneOf, root), ...branchesFor(value, anyOf, root)]
  if ($ref !== undefined) inner.push(targetOf(part, root))
  if (condition !== undefined) inner.push(matches(condition, value, root) ? part.then : part.else)
  for (const [name, dependent] of Object.entries(dependentSchemas)) {
    if (isObject(value) && Object.hasOwn(value, name)) inner.push(dependent)
  }
  return [part, ...inner.flatMap((one) => applying(one, value, root, [...path, part]))]
}

/** A value may fit none if the schema has changed since it was published. Then the likeliest counts. */
function branchesFor(value: unknown, branches: readonly Subschema[] | undefined, root: JsonSchema): Subschema[] {
  if (!branches) return []
  const fitting = branches.filter((branch) => matches(branch, value, root))
  if (fitting.length) return fitting
  const resolved = branches.map((branch) => resolveSchema(branch, value, root))
  return [branches[alternativeFor(resolved, value, root)] ?? NAMES_NOTHING]
}
