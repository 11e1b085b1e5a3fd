// The entries of the collections that have `api: true`, with only what anyone may see of them.
import type { EntryDraft } from "@quoin/core"
import { liveEntry } from "../delivery/entries.ts"
import { mayReadEntry } from "../delivery/entry-readers.ts"
import type { View } from "../delivery/view.ts"
import type { CollectionModel, LiveEntry, Query } from "../model/collection.ts"
import { languageOf } from "../model/entry-language.ts"
import { indexQuery } from "../model/queries.ts"
import { Refusal } from "../model/refusal.ts"
import type { SiteModel } from "../model/site-model.ts"
import { type Listed, type Paging, paged } from "../operations/paging.ts"
import { onSiteOfId } from "../operations/sites.ts"
import { tags } from "../operations/tags.ts"

/** How many are looked at in one go while members' entries are being passed over. */
const BATCH = 500

/** One that does not exist is refused in the same words as one that has not opted in. */
export function publicCollection(site: SiteModel, name: string): CollectionModel {
  const collection = site.collections.get(name)
  if (collection?.api) return collection
  throw new Refusal(404, `There is no collection "${name}" with api: true.`)
}

export async function listEntries(
  view: View,
  collection: CollectionModel,
  query: Pick<Query, "where" | "sort">,
  { cursor, limit }: Paging,
): Promise<Listed<LiveEntry>> {
  view.reads?.add(tags.kind(collection.name))
  const read = (after: string, count: number) => readable(view, collection, query, Number(after), count)
  const { items, next } = await paged(cursor, /^\d{1,9}$/, read, ({ rank }) => rank, limit)
  const entries: LiveEntry[] = []
  for (const { id } of items) {
    const entry = await publicEntry(view, collection, id)
    if (entry) entries.push(entry)
  }
  return { items: entries, next }
}

/** The first matches behind an offset that the view may read, each with its rank among all matches. */
async function readable(view: View, collection: CollectionModel, query: Query, offset: number, count: number) {
  const { indexes, documents } = view.delivery.store
  const asked = indexQuery(collection, query, true)
  const found: { id: string; rank: number }[] = []
  let rank = offset
  for (let size = count; found.length < count; size = BATCH) {
    const { ids } = await indexes.find(collection.name, asked, rank, size)
    const drafts = await documents.live<EntryDraft>(collection.name, ids)
    for (const id of ids) {
      const draft = drafts.get(id)
      rank++
      if (draft && (await mayReadEntry(view, collection, id, draft))) found.push({ id, rank })
    }
    if (ids.length < size) break
  }
  return found.slice(0, count)
}

/** A live entry, in the view's language. If that is empty, it is in its own. */
export async function publicEntry(view: View, collection: CollectionModel, id: string): Promise<LiveEntry | undefined> {
  const { site, store, cache } = view.delivery
  const key = `public entry ${collection.name} ${id} ${view.base} ${view.language}`
  return cache.through(key, view.reads, async (reads) => {
    reads.add(tags.content(id))
    const draft = (await store.documents.live<EntryDraft>(collection.name, [id])).get(id)
    const owner = await onSiteOfId(view.delivery, id)
    if (!draft || owner.store.site !== site.key) return undefined
    const language = view.language || (languageOf(site, collection, draft) ?? site.languages[0])
    const own: View = { ...view, language, isPublic: true, reads }
    return (await mayReadEntry(own, collection, id, draft)) ? liveEntry(own, collection, id, draft) : undefined
  })
}
