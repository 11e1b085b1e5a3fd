import { type EntryDraft, QuoinError } from "@quoin/core"
import { migrated } from "../documents/versions.ts"
import type { CollectionModel, LiveEntry, Query } from "../model/collection.ts"
import { inLanguage, languageOf } from "../model/entry-language.ts"
import { indexQuery, rangeOf } from "../model/queries.ts"
import { KEYED_URLS } from "../model/stock-collections.ts"
import { tags } from "../operations/tags.ts"
import { urlOfEntry } from "./applications.ts"
import { type Previewing, prepare } from "./prepare.ts"
import type { View } from "./view.ts"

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
 * unless the query names another. The query and each entry are cached on their own.
 */
export async function findLive(
  view: View,
  { name }: CollectionModel,
  asked: Query = {},
): Promise<{ items: LiveEntry[]; total: number }> {
  const { delivery, base, language, reads } = view
  const { site, store, cache } = delivery
  const collection = site.collections.get(name)
  if (!collection || collection.private) {
    throw new QuoinError(
      `Pages cannot read the collection "${name}": it is ${collection ? "private" : "not among the site's"}.`,
    )
  }
  const isByLanguage = collection.translatable && site.allLanguages.length > 1
  const query = isByLanguage ? { ...asked, where: { language, ...asked.where } } : asked
  const key = JSON.stringify([name, query], (_, value) => value ?? null)
  const found = await cache.through(`find ${key}`, reads, async (reads) => {
    reads.add(tags.kind(name))
    const value = await store.indexes.find(name, indexQuery(collection, query, true), ...rangeOf(query))
    return { value, size: value.ids.length * 100 }
  })
  const entries = (found?.ids ?? []).map((id) =>
    cache.through(`entry ${id} ${base} ${language}`, reads, async (reads) => {
      const draft = (await store.documents.live<EntryDraft>(name, [id])).get(id)
      return draft && liveEntry({ delivery, base, language, reads: reads.add(tags.content(id)) }, collection, id, draft)
    }),
  )
  return { items: (await Promise.all(entries)).filter((entry) => entry !== undefined), total: found?.total ?? 0 }
}

export async function keyedUrl(view: View, key: string): Promise<string | undefined> {
  if (!view.delivery.site.collections.has(KEYED_URLS.name))
    throw new QuoinError("Named links are off. Add keyedUrls: true to the site.")
  return (await findLive(view, KEYED_URLS, { where: { key } })).items[0]?.fields.link as string | undefined
}
