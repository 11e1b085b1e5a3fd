import type { EntryDraft } from "@quoin/core"
import { entriesInGroups } from "../documents/translations.ts"
import type { CollectionModel } from "../model/collection.ts"
import { languageOf } from "../model/entry-language.ts"
import { tags } from "../operations/tags.ts"
import { urlOfEntry } from "./applications.ts"
import { mayReadEntry } from "./entry-readers.ts"
import { type LanguageLink, linkIn } from "./languages.ts"
import { readerKey } from "./readers.ts"
import type { View } from "./view.ts"

const BYTES_PER_URL = 300

/**
 * The languages for a view that shows an entry. Each leads to the entry's live translation, or else where `around`
 * does, which are those of the application's page.
 */
export async function entryLanguageLinks(
  view: View,
  collection: CollectionModel,
  id: string,
  around: readonly LanguageLink[],
): Promise<LanguageLink[]> {
  const { languages } = view.delivery.site
  if (languages.length < 2) return []
  const urls = await urlsByLanguage(view, collection, id)
  return languages.flatMap((language) => {
    const exact = urls?.get(language)
    const url = exact ?? around.find((link) => link.language === language)?.url
    return url ? linkIn(view, language, url, Boolean(exact)) : []
  })
}

function urlsByLanguage(view: View, collection: CollectionModel, id: string) {
  const { site, store, cache } = view.delivery
  return cache.through(`entry languages ${id} ${view.base} ${readerKey(view)}`, view.reads, async (reads) => {
    reads.add(tags.kind(collection.name))
    const own = (await store.documents.live<EntryDraft>(collection.name, [id])).get(id)
    const members = await entriesInGroups(store, collection, [own?.translationOf ?? id], { live: true })
    const value = new Map<string | undefined, string>()
    for (const [member, draft] of await store.documents.live<EntryDraft>(collection.name, members)) {
      if (!(await mayReadEntry({ ...view, reads }, collection, member, draft))) continue
      const language = languageOf(site, collection, draft)
      const url = await urlOfEntry({ ...view, reads }, collection, member, draft)
      // Two are live in one language while the draft of one has gone on to another.
      if (url && (member === id || !value.has(language))) value.set(language, url)
    }
    return { value, size: value.size * BYTES_PER_URL }
  })
}
