// The parameters of a URL as conditions on a collection: `day=2030-01-01`, `day.gte=2030-01-01`, `tag=a&tag=b`.
import { isObject, type JsonSchema } from "@quoin/core"
import { resolveSchema } from "@quoin/core/forms"
import { publicPartOf } from "../documents/public-fields.ts"
import { type CollectionModel, indexesOf, type Query } from "../model/collection.ts"
import { Refusal } from "../model/refusal.ts"
import type { SiteModel } from "../model/site-model.ts"

const BOUNDS = ["eq", "lt", "lte", "gt", "gte"]
const MOST_VALUES = 100

export function queryIn(
  site: SiteModel,
  collection: CollectionModel,
  filters: URLSearchParams,
  sort: string | undefined,
): Pick<Query, "where" | "sort"> {
  const indexes = publicIndexesOf(site, collection)
  const assertIndex = (name: string) => {
    if (indexes.includes(name)) return
    throw new Refusal(400, `"${collection.name}" has no index "${name}". There are: ${indexes.join(", ")}.`)
  }
  if (sort !== undefined) assertIndex(sort.replace(/^-/, ""))
  if (filters.size > MOST_VALUES) throw new Refusal(400, `A request may filter by at most ${MOST_VALUES} values.`)

  const where = new Map<string, object>()
  for (const parameter of new Set(filters.keys())) {
    const [index, bound] = partsOf(parameter, indexes)
    assertIndex(index)
    if (!BOUNDS.includes(bound)) {
      throw new Refusal(400, `There is no comparison "${bound}". There are: ${BOUNDS.join(", ")}.`)
    }
    const types = typesOf(site.fieldsSchema(collection), index)
    const values = filters.getAll(parameter).map((text) => valueIn(text, types, parameter))
    if (bound !== "eq" && values.length > 1) throw new Refusal(400, `"${parameter}" is given more than once.`)
    where.set(index, { ...where.get(index), ...(bound === "eq" ? { in: values } : { [bound]: values[0] }) })
  }
  return { where: Object.fromEntries(where), sort }
}

function partsOf(parameter: string, indexes: readonly string[]): [index: string, bound: string] {
  const dot = parameter.lastIndexOf(".")
  return dot < 0 || indexes.includes(parameter)
    ? [parameter, "eq"]
    : [parameter.slice(0, dot), parameter.slice(dot + 1)]
}

/** Filtering or sorting by a `writeOnly` field would give its values away. */
function publicIndexesOf(site: SiteModel, collection: CollectionModel): string[] {
  const isShown = (name: string) => {
    const draft = { title: "", content: {}, fields: { [name]: [null] } }
    const shown = publicPartOf(site.shapeOf(collection.name, draft), draft).fields[name]
    return Boolean(shown?.length)
  }
  return indexesOf(collection).filter((name) => !collection.indexes?.includes(name) || isShown(name))
}

/** The JSON types that a field may have, or the items of one that is a list. */
function typesOf(root: JsonSchema, field: string): Set<string> {
  const types = new Set<string>()
  const seen = new Set<unknown>()
  const visit = (part: unknown) => {
    if (!isObject(part) || seen.has(part)) return
    seen.add(part)
    const schema = resolveSchema(part, undefined, root)
    for (const type of [schema.type ?? []].flat()) types.add(type === "integer" ? "number" : type)
    for (const value of [schema.const, ...(schema.enum ?? [])]) types.add(typeof value)
    for (const inner of [schema.items, ...(schema.anyOf ?? []), ...(schema.oneOf ?? [])]) visit(inner)
  }
  visit(root.properties?.[field])
  return types
}

/** An empty text stands for a missing value. */
function valueIn(text: string, types: ReadonlySet<string>, parameter: string): string | number | boolean | null {
  if (!text) return null
  if (/\p{Cc}/u.test(text)) throw new Refusal(400, `"${parameter}" has a control character.`)
  if (types.has("string")) return text
  if (types.has("boolean") && ["true", "false"].includes(text)) return text === "true"
  if (types.has("number") && text.trim() && Number.isFinite(Number(text))) return Number(text)
  if (!types.has("number") && !types.has("boolean")) return text
  throw new Refusal(
    400,
    `"${parameter}" takes ${types.has("number") ? "a number" : "true or false"}, and not "${text}".`,
  )
}
