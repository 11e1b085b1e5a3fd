import { type EntryDraft, QuoinError } from "@quoin/core"
import { slicesOf } from "@quoin/store"
import { totalsOf } from "../collections/totals.ts"
import { migrated } from "../documents/versions.ts"
import type { CollectionModel, LiveEntry, Query, Totalling } from "../model/collection.ts"
import { inLanguage, languageOf } from "../model/entry-language.ts"
import { indexQuery, mentions, rangeOf } from "../model/queries.ts"
import { KEYED_URLS } from "../model/stock-collections.ts"
import { tags } from "../operations/tags.ts"
import { urlOfEntry } from "./applications.ts"
import { narrowToReadable } from "./entry-readers.ts"
import { type Previewing, prepare } from "./prepare.ts"
import { readerKey } from "./readers.ts"
import type { View } from "./view.ts"

const BATCH = 100

export async function liveEntry(
  view: View,
  collection: CollectionModel,
  id: string,
  draft: EntryDraft,
  preview?: Previewing,
) {
  const { title, fields, content, size } = await prepare(
    view,
    collection.name,
    migrated(view.delivery.site, draft),
    preview,
  )
  const url = await urlOfEntry(view, collection, id, draft)
  const language = languageOf(view.delivery.site, collection, draft)
  const value: LiveEntry = { id, title, fields, content, url, ...inLanguage(language) }
  return { value, size }
}

/**
 * The live entries that match, as renderers receive them: in a translatable collection those in the view's language,
 * unless the query has a condition on that, or ids. The query and each entry are cached on their own.
 */
export async function findLive(
  view: View,
  { name }: CollectionModel,
  asked: Query & Totalling = {},
): Promise<{ items: LiveEntry[]; total: number }> {
  const { delivery, language, reads } = view
  const { site, store, cache } = delivery
  const collection = site.collections.get(name)
  if (!collection || collection.private) {
    throw new QuoinError(
      `Pages cannot read the collection "${name}": it is ${collection ? "private" : "not among the site's"}.`,
    )
  }
  const isByLanguage =
    collection.translatable &&
    site.allLanguages.length > 1 &&
    !asked.ids &&
    !mentions(collection, asked.where, "language")
  const query = isByLanguage ? { ...asked, where: { language, ...asked.where } } : asked
  const range = rangeOf(query)
  const key = JSON.stringify([name, query], (_, value) => value ?? null)
  const found = await cache.through(`find ${key} ${language} ${readerKey(view)}`, reads, async (reads) => {
    reads.add(tags.kind(name))
    const isTotalled = Boolean(query.sum || query.groupBy)
    const indexed = await narrowToReadable({ ...view, reads }, collection, indexQuery(collection, query, true))
    const read = async () => ({
      ...(await store.indexes.find(name, indexed, ...range)),
      ...(await totalsOf(delivery, collection, indexed, query)),
    })
    const value = await (isTotalled ? store.snapshot(read) : read())
    return { value, size: value.ids.length * 100 + (value.groups?.length ?? 0) * 500 }
  })
  const { ids = [], total = 0, ...totals } = found ?? {}
  const items: LiveEntry[] = []
  for (const batch of slicesOf(ids, BATCH)) items.push(...(await liveEntries(view, collection, batch)))
  // A copy, since a template may sort the groups.
  return { items, total, ...(Object.keys(totals).length > 0 && structuredClone(totals)) }
}

/** Those that the cache lacks are read with one query. */
async function liveEntries(view: View, collection: CollectionModel, ids: readonly string[]): Promise<LiveEntry[]> {
  const { delivery, base, language, reader } = view
  const lacking: string[] = []
  let reading: Promise<Map<string, EntryDraft>> | undefined
  const entries = ids.map((id) =>
    delivery.cache.through(`entry ${id} ${base} ${language} ${readerKey(view)}`, view.reads, async (reads) => {
      lacking.push(id)
      reading ??= Promise.resolve().then(() => delivery.store.documents.live(collection.name, lacking))
      const draft = (await reading).get(id)
      return (
        draft &&
        liveEntry({ delivery, base, language, reader, reads: reads.add(tags.content(id)) }, collection, id, draft)
      )
    }),
  )
  return (await Promise.all(entries)).filter((entry) => entry !== undefined)
}

export async function keyedUrl(view: View, key: string): Promise<string | undefined> {
  if (!view.delivery.site.collections.has(KEYED_URLS.name))
    throw new QuoinError("Named links are off. Add keyedUrls: true to the site.")
  return (await findLive(view, KEYED_URLS, { where: { key } })).items[0]?.fields.link as string | undefined
}
