// The rules for an entry's language and its original.
import { type EntryDraft, msg, sameJson } from "@quoin/core"
import { entriesInGroups } from "../documents/translations.ts"
import type { CollectionModel } from "../model/collection.ts"
import { languageOf } from "../model/entry-language.ts"
import type { EntryInput } from "../model/inputs.ts"
import { indexQuery } from "../model/queries.ts"
import { fieldRefusal } from "../model/refusal.ts"
import type { SiteModel } from "../model/site-model.ts"
import { locks, type Operation } from "../operations/operation.ts"

/** How an entry stands among its translations, with what an older draft lacks filled in. */
export function standingOf(site: SiteModel, collection: CollectionModel, draft: EntryDraft) {
  const language = languageOf(site, collection, draft)
  const { translationOf = null, translatedVersion = null } = draft
  return language === undefined ? undefined : { language, translationOf, translatedVersion }
}

/** Applies the language and the original that were sent. A draft that means the same without them stays as it is. */
export function reviseStanding(
  site: SiteModel,
  collection: CollectionModel,
  stored: EntryDraft,
  next: EntryDraft,
  input: EntryInput,
): EntryDraft {
  const was = standingOf(site, collection, stored)
  if (!was) return next
  const { language = was.language, translationOf = was.translationOf } = input
  const { translatedVersion = translationOf === was.translationOf ? was.translatedVersion : null } = input
  if (language !== was.language && !site.allLanguages.includes(language)) {
    throw fieldRefusal("/language", msg`Choose one of: ${site.allLanguages.join(", ")}`)
  }
  const standing = { language, translationOf, translatedVersion }
  return sameJson(standing, standingOf(site, collection, next)) ? next : { ...next, ...standing }
}

/** Refuses a draft whose language or original cannot be. `stored` is missing for a new entry. */
export async function assertStanding(
  operation: Operation,
  collection: CollectionModel,
  next: EntryDraft,
  stored?: { readonly id: string; readonly draft: EntryDraft },
): Promise<void> {
  const { site, store, access } = operation
  const now = standingOf(site, collection, next)
  const was = stored && standingOf(site, collection, stored.draft)
  // Most saves change none of this, and so run beside all others.
  if (!now || sameJson(now, was) || (!stored && !now.translationOf)) return
  const [original] = await store.documents.lock(now.translationOf ? [now.translationOf] : [])
  await store.lock(locks.tree)

  if (now.translationOf && now.translationOf !== was?.translationOf) {
    if (!(await access.reaches(collection.name, now.translationOf))) {
      throw fieldRefusal("/translationOf", msg`The original is not among the entries that you may work on`, 403)
    }
    const isEntry = original?.kind === collection.name && !original.trashId && original.id !== stored?.id
    const isOriginal = isEntry && !(await store.documents.draft<EntryDraft>(original.id)).translationOf
    if (!isOriginal || (stored && (await hasTranslations(operation, collection, stored.id)))) {
      const detail = msg`Choose an entry that is an original. One that has translations must stay an original`
      throw fieldRefusal("/translationOf", detail)
    }
  }
  // That version is kept as a revision, to compare with later.
  if (original && original.version === now.translatedVersion) await store.revisions.seal(original.id, original.version)
  await assertOnePerLanguage(operation, collection, stored?.id, next)
}

/** Refuses an entry that would be the second in its language among its translations. It needs the tree's lock. */
export async function assertOnePerLanguage(
  { site, store, access }: Operation,
  collection: CollectionModel,
  id: string | undefined,
  draft: EntryDraft,
): Promise<void> {
  const language = languageOf(site, collection, draft)
  const original = draft.translationOf ?? id
  if (!language || !original) return
  const members = await entriesInGroups(store, collection, [original], { language })
  const [twin] = await store.documents.find(members.filter((member) => member !== id))
  if (!twin) return
  const detail = (await access.reaches(collection.name, twin.id))
    ? msg`“${twin.title}” is the translation into this language already`
    : msg`Another entry is the translation into this language already`
  throw fieldRefusal("/language", detail)
}

/** Those in the trash count, since they may come back. */
async function hasTranslations({ store }: Operation, collection: CollectionModel, id: string): Promise<boolean> {
  const query = indexQuery(collection, { where: { translationOf: id } }, false)
  return (await store.indexes.all(collection.name, { ...query, trashed: true })).length > 0
}
