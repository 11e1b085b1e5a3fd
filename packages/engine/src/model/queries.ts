import { isObject, msg } from "@quoin/core"
import type { Comparison, IndexCondition, IndexQuery } from "@quoin/store"
import { type CollectionModel, indexesOf, isPerSite, type Query, type Where } from "./collection.ts"
import { Refusal } from "./refusal.ts"

const COMPARISONS: Record<string, Comparison> = { in: "in", lt: "<", lte: "<=", gt: ">", gte: ">=" }

/** A query as the store takes it. */
export function indexQuery(collection: CollectionModel, { where, sort, ids }: Query, live: boolean): IndexQuery {
  const order = sort ?? collection.sort ?? "title"
  if (typeof order !== "string") throw new Refusal(400, msg`“${"sort"}” takes the name of one index.`)
  if (ids && !(Array.isArray(ids) && ids.every((id) => typeof id === "string")))
    throw new Refusal(400, msg`“${"ids"}” takes a list of texts.`)
  return {
    live,
    ids,
    ownSite: isPerSite(collection),
    where: conditionsOf(collection, where),
    sort: knownIndex(collection, order.replace(/^-/, "")),
    descending: order.startsWith("-"),
  }
}

export function rangeOf({ offset = 0, limit = Number.MAX_SAFE_INTEGER }: Query): [offset: number, limit: number] {
  if ([limit, offset].every((count) => Number.isSafeInteger(count) && count >= 0)) return [offset, limit]
  throw new Refusal(400, msg`A limit and an offset are whole numbers from 0 up.`)
}

export function conditionsOf(collection: CollectionModel, where: Where | undefined): IndexQuery["where"] {
  return Object.entries(where ?? {}).flatMap(([name, condition]): IndexCondition[] => {
    if (isJunction(collection, name)) {
      const lists = branchesOf(name, condition).map((branch) => conditionsOf(collection, branch))
      return name === "or" ? [{ or: lists }] : lists.flat()
    }
    const index = knownIndex(collection, name)
    assertPlain(index, condition)
    // A value that is missing by mistake must not match everything.
    if (!isObject(condition)) return [[index, "=", condition ?? null] as const]
    return Object.entries(condition).map(([bound, value]) => {
      if (!Object.hasOwn(COMPARISONS, bound)) throw new Refusal(400, msg`There is no comparison “${bound}”.`)
      assertPlain(index, value)
      return [index, COMPARISONS[bound] as Comparison, value] as const
    })
  })
}

/** A date or a promise has no members, so it would pass for no condition at all, and every entry would match. */
function assertPlain(index: string, value: unknown): void {
  for (const one of [value].flat()) {
    const type = Object.prototype.toString.call(one).slice("[object ".length, -1)
    if (!isObject(one) || type === "Object") continue
    throw new Refusal(400, msg`“${index}” cannot be compared with a ${type}. Pass the value as it is stored.`)
  }
}

/** Whether there is a condition on an index, at any depth. */
export function mentions(collection: CollectionModel, where: Where | undefined, index: string): boolean {
  const isAbout = (condition: IndexCondition): boolean =>
    "or" in condition ? condition.or.flat().some(isAbout) : condition[0] === index
  return conditionsOf(collection, where).some(isAbout)
}

/** An index of such a name goes first. */
const isJunction = ({ indexes = [] }: CollectionModel, name: string) =>
  (name === "or" || name === "and") && !indexes.includes(name)

function branchesOf(name: string, value: unknown): Where[] {
  if (Array.isArray(value) && value.every(isObject)) return value
  throw new Refusal(400, msg`“${name}” takes a list of conditions.`)
}

export function knownIndex(collection: CollectionModel, name: string): string {
  const indexes = indexesOf(collection)
  if (indexes.includes(name)) return name
  throw new Refusal(400, msg`“${collection.name}” has no index “${name}”. There are: ${indexes.join(", ")}.`)
}
