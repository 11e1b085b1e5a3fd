import type { EntryDraft } from "@quoin/core"
import type { CollectionModel } from "./collection.ts"
import type { SiteModel } from "./site-model.ts"

/**
 * The language of an entry, if its collection is translatable. One that was stored before that has the language which
 * its field `language` named, or else the site's first.
 */
export function languageOf(site: SiteModel, collection: CollectionModel, draft: EntryDraft): string | undefined {
  if (!collection.translatable) return undefined
  return draft.language ?? site.allLanguages.find((code) => code === draft.fields.language) ?? site.allLanguages[0]
}

/** The condition for the entries in one language. A collection that is not translatable has none. */
export const inLanguage = (language: string | undefined) => (language ? { language } : {})
