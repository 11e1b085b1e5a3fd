// An entry has no rule of its own. It is held to those of the page whose application gives it its address.
import type { EntryDraft } from "@quoin/core"
import { type IndexQuery, slicesOf } from "@quoin/store"
import type { CollectionModel } from "../model/collection.ts"
import { indexQuery } from "../model/queries.ts"
import { tags } from "../operations/tags.ts"
import type { Ruled } from "../pages/access-rules.ts"
import { restrictedInTrash, restrictingAmong, withTrashed } from "../pages/entry-rules.ts"
import { type Mount, mountsAmong, readMounts } from "../pages/mounts.ts"
import { mountsOnEverySite } from "./applications.ts"
import { mayRead, readerKey } from "./readers.ts"
import type { View } from "./view.ts"

const BATCH = 200
const FEW = 20

export async function mayReadEntry(
  view: View,
  collection: CollectionModel,
  id: string,
  draft: EntryDraft,
): Promise<boolean> {
  return mayRead(view, await restrictingEntry(view, collection, id, draft))
}

/**
 * Narrows a query to the entries that a view may read. Only an entry's URL tells, so that takes reading them: the
 * matches if they are few, and else the whole collection, once for all queries until it changes.
 */
export async function narrowToReadable(
  view: View,
  collection: CollectionModel,
  query: IndexQuery,
): Promise<IndexQuery> {
  const mounts = collection.url ? await everyMount(view) : []
  if (mounts.every(({ restricting }) => mayRead(view, restricting))) return query
  const { indexes } = view.delivery.store
  const { ids: first, total } = await indexes.find(collection.name, query, 0, FEW)
  const areFew = first.length === total
  const closed = await (areFew ? closedAmong(view, collection, first) : closedIn(view, collection))
  if (!closed.size) return query
  const matches = areFew ? first : await indexes.all(collection.name, query)
  return { ...query, ids: matches.filter((id) => !closed.has(id)) }
}

async function closedIn(view: View, collection: CollectionModel): Promise<ReadonlySet<string>> {
  const { store, cache } = view.delivery
  const key = `closed ${collection.name} ${view.base} ${view.language} ${readerKey(view)}`
  const closed = await cache.through(key, view.reads, async (reads) => {
    reads.add(tags.kind(collection.name))
    const ids = await store.indexes.all(collection.name, indexQuery(collection, {}, true))
    const value = await closedAmong({ ...view, reads }, collection, ids)
    return { value, size: 100 + value.size * 100 }
  })
  return closed as ReadonlySet<string>
}

async function closedAmong(view: View, collection: CollectionModel, ids: readonly string[]): Promise<Set<string>> {
  const closed = new Set(ids)
  for (const batch of slicesOf(ids, BATCH)) {
    for (const [id, draft] of await view.delivery.store.documents.live<EntryDraft>(collection.name, batch)) {
      if (await mayReadEntry(view, collection, id, draft)) closed.delete(id)
    }
  }
  return closed
}

/** The pages whose rules hold for an entry. They still do while its application's page is unpublished or in the trash. */
export async function restrictingEntry(
  view: View,
  collection: CollectionModel,
  id: string,
  draft: EntryDraft,
): Promise<readonly Ruled[]> {
  const all = collection.url ? await everyMount(view) : []
  if (!all.some(({ restricting }) => restricting.length)) return []
  return restrictingAmong({ live: await mountsOnEverySite(view), all }, view, collection, id, draft)
}

/** Live or not, and those that have gone to the trash with a rule, unless another has taken their place. */
async function everyMount({ delivery, reads }: View): Promise<Mount[]> {
  const { site, cache } = delivery
  if (!site.applications.size) return []
  const mounts = await cache.through("every mount", reads, async (reads) => {
    const nodes = await readMounts(delivery)
    reads.add(tags.mounts)
    for (const { id } of nodes) reads.add(tags.place(id))
    const placed = mountsAmong(site, new Map(nodes.map((node) => [node.id, node])))
    const value = withTrashed(placed, await restrictedInTrash(delivery))
    return { value, size: value.length * 800 }
  })
  return mounts ?? []
}
