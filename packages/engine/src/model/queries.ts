import { isObject, msg } from "@quoin/core"
import type { Comparison, IndexQuery } from "@quoin/store"
import { type CollectionModel, indexesOf, isPerSite, type Query, type Where } from "./collection.ts"
import { Refusal } from "./refusal.ts"

const COMPARISONS: Record<string, Comparison> = { in: "in", lt: "<", lte: "<=", gt: ">", gte: ">=" }

/** A query as the store takes it. */
export function indexQuery(collection: CollectionModel, { where, sort }: Query, live: boolean): IndexQuery {
  const order = sort ?? collection.sort ?? "title"
  return {
    live,
    ownSite: isPerSite(collection),
    where: conditionsOf(collection, where),
    sort: knownIndex(collection, order.replace(/^-/, "")),
    descending: order.startsWith("-"),
  }
}

export function rangeOf({ offset = 0, limit = 100 }: Query): [offset: number, limit: number] {
  if ([limit, offset].every((count) => Number.isSafeInteger(count) && count >= 0)) return [offset, limit]
  throw new Refusal(400, msg`A limit and an offset are whole numbers from 0 up.`)
}

export function conditionsOf(collection: CollectionModel, where: Where | undefined): IndexQuery["where"] {
  return Object.entries(where ?? {}).flatMap(([name, condition]) => {
    const index = knownIndex(collection, name)
    // A value that is missing by mistake must not match everything.
    if (!isObject(condition)) return [[index, "=", condition ?? null] as const]
    return Object.entries(condition).map(([bound, value]) => {
      if (!Object.hasOwn(COMPARISONS, bound)) throw new Refusal(400, msg`There is no comparison “${bound}”.`)
      return [index, COMPARISONS[bound] as Comparison, value] as const
    })
  })
}

function knownIndex(collection: CollectionModel, name: string): string {
  const indexes = indexesOf(collection)
  if (indexes.includes(name)) return name
  throw new Refusal(400, msg`“${collection.name}” has no index “${name}”. There are: ${indexes.join(", ")}.`)
}
