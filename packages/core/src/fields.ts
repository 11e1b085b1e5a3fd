import type { Block, Content } from "./content.ts"
import type { Draft } from "./document.ts"
import { isObject, own, pointerTo } from "./json.ts"
import type { Plugins } from "./plugin.ts"
import { effectiveSchema, partOf } from "./schema/resolve.ts"
import type { JsonSchema, Subschema } from "./schema/schema.ts"

/** A value inside a block whose schema has a `format`. */
export interface Field {
  readonly value: unknown
  readonly schema: JsonSchema
  readonly block: Block
  readonly region: string
  /** Points at the value from the content. */
  readonly pointer: string
  /** Points at the value from the block's data. */
  readonly field: string
}

/** A function per schema `format`. It returns the field's new value, or `undefined` to take the field out. In a list that leaves `null`. */
export type FieldMappers = { readonly [format: string]: (field: Field) => unknown }

/**
 * Replaces the fields of the given formats, at any depth of any block. Blocks that do not change keep their identity.
 * This is how rich text and images are cleaned on saving, and turned into what renderers receive.
 */
export function mapFields(plugins: Plugins, content: Content, mappers: FieldMappers): Content {
  return Object.fromEntries(
    Object.entries(content).map(([region, blocks]) => [
      region,
      blocks.map((block, index) => mapBlockFields(plugins, block, { region, index }, mappers)),
    ]),
  )
}

/** The same for one block. `within` is the pointer to its content. */
export function mapBlockFields(
  plugins: Plugins,
  block: Block,
  { region, index, within = "" }: { readonly region: string; readonly index: number; readonly within?: string },
  mappers: FieldMappers,
): Block {
  const root = plugins.get(block.type)?.schema
  if (!root) return block
  const data = walk(block.data, root, root, "", (value, schema, field) => {
    const mapper = own(mappers, schema.format ?? "")
    if (!mapper) return undefined
    const pointer = `${within}${pointerTo(region, index)}/data${field}`
    return { value: mapper({ value, schema, block, region, pointer, field }) }
  })
  return data === block.data ? block : { ...block, data: data as Block["data"] }
}

/** A field anywhere in a draft. One outside the content has no block. Its pointer starts at the draft. */
export type DraftField = Omit<Field, "block" | "region"> & Partial<Pick<Field, "block" | "region">>

/** The same as {@link mapFields} for a whole draft, whose properties other than its content `schema` describes. */
export function mapDraft<D extends Draft>(
  plugins: Plugins,
  schema: JsonSchema,
  { content, ...properties }: D,
  mappers: { readonly [format: string]: (field: DraftField) => unknown },
): D {
  const mapped = walk(properties, schema, schema, "", (value, schema, pointer) => {
    const mapper = own(mappers, schema.format ?? "")
    return mapper && { value: mapper({ value, schema, pointer, field: pointer }) }
  })
  const inContent = Object.entries(mappers).map(([format, mapper]) => {
    return [format, (field: Field) => mapper({ ...field, pointer: `/content${field.pointer}` })]
  })
  return { ...(mapped as D), content: mapFields(plugins, content, Object.fromEntries(inContent)) }
}

type Visit = (value: unknown, schema: JsonSchema, field: string) => { value: unknown } | undefined

function walk(value: unknown, part: Subschema | undefined, root: JsonSchema, field: string, visit: Visit): unknown {
  if (!isObject(part) || (value === undefined && !part.fallback)) return value
  const schema = effectiveSchema(part, value, root)
  const visited = schema.format && (value !== null || schema.fallback) ? visit(value, schema, field) : undefined
  if (visited) return visited.value
  if (typeof value !== "object" || !value) return value

  const isList = Array.isArray(value)
  // A field with a fallback has something to show even while it is empty.
  const empty = Object.entries(schema.properties ?? {}).filter(
    ([name, part]) => isObject(part) && part.fallback && !(name in value),
  )
  const before = [...Object.entries(value), ...empty.map(([name]) => [name, undefined] as const)]
  const after = before.map(([step, inner]) => {
    return [
      step,
      walk(inner, partOf(schema, isList ? Number(step) : step), root, field + pointerTo(step), visit),
    ] as const
  })
  if (after.every(([, inner], i) => inner === before[i]?.[1])) return value
  return isList
    ? after.map(([, inner]) => inner ?? null)
    : Object.fromEntries(after.filter(([, inner]) => inner !== undefined))
}

/** A copy of a schema in which those with the given `format` are replaced, the inner ones first. */
export function mapFormat(
  schema: JsonSchema,
  format: string,
  replace: (field: JsonSchema, path: string) => JsonSchema,
): JsonSchema {
  const map = (part: unknown, path: string): unknown => {
    if (!findFormat(part, format).length) return part
    if (Array.isArray(part)) return part.map((item, index) => map(item, path + pointerTo(index)))
    const copy = Object.fromEntries(
      Object.entries(part as object).map(([key, inner]) => [key, map(inner, path + pointerTo(key))]),
    )
    return copy.format === format ? replace(copy, path) : copy
  }
  return map(schema, "") as JsonSchema
}

/** Lists the schemas with the given `format` inside a schema, each with its path. */
export function findFormat(schema: unknown, format: string, path = ""): { path: string; schema: JsonSchema }[] {
  if (typeof schema !== "object" || !schema) return []
  if (isObject(schema) && schema.format === format) return [{ path, schema }]
  return Object.entries(schema).flatMap(([step, part]) => findFormat(part, format, path + pointerTo(step)))
}
