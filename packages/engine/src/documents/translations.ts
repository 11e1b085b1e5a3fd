// What the translations of pages and of entries have in common.
import { type Draft, type EntryDraft, type PageDraft, sameJson, type Wording } from "@quoin/core"
import type { DocumentRecord, Store } from "@quoin/store"
import { type CollectionModel, slugFieldsOf } from "../model/collection.ts"
import { inLanguage } from "../model/entry-language.ts"
import { indexQuery } from "../model/queries.ts"
import type { SiteModel } from "../model/site-model.ts"
import type { Repository } from "../operations/access.ts"
import type { Reading } from "../operations/operation.ts"
import { idsOf, type Reference } from "./references.ts"
import { draftAt } from "./versions.ts"

/** What there is to translate in a draft. Addresses and settings are each language's own. */
export function wordingOf(site: SiteModel, kind: string, draft: Draft): Wording {
  const { title, description, fields, content } = draft as PageDraft
  const collection = site.collections.get(kind)
  if (!collection) return { title, description, fields, content }
  const slugs = slugFieldsOf(site.fieldsSchema(collection))
  const worded = Object.entries(fields).filter(([name]) => !slugs.includes(name))
  return { title, fields: Object.fromEntries(worded), content }
}

/** Whether an original says something else at `version` than it did at the one that was translated. */
export async function isOutdated(
  repository: Repository,
  original: Pick<DocumentRecord, "id" | "kind" | "version">,
  translatedVersion: number | null | undefined,
): Promise<boolean> {
  if (!translatedVersion || translatedVersion === original.version) return false
  const wordingAt = async (version: number) => {
    const draft = await draftAt(repository, original.id, version)
    return draft && wordingOf(repository.site, original.kind, draft)
  }
  return !sameJson(await wordingAt(original.version), await wordingAt(translatedVersion))
}

/** The ids of some originals and of their translations, as far as they are not in the trash. */
export async function entriesInGroups(
  { indexes }: Store,
  collection: CollectionModel,
  originals: readonly string[],
  { language, live = false }: { readonly language?: string; readonly live?: boolean } = {},
): Promise<string[]> {
  const where = inLanguage(language)
  const own = { ...indexQuery(collection, { where }, live), ids: originals }
  const translated = indexQuery(collection, { where: { ...where, translationOf: { in: originals } } }, live)
  return [...(await indexes.all(collection.name, own)), ...(await indexes.all(collection.name, translated))]
}

/** For each entry that references lead to, its counterpart in a language, if it has one that the actor may read. */
export async function entryCounterparts(
  { site, store, access }: Reading,
  references: readonly Reference[],
  language: string,
): Promise<Map<string, string>> {
  const counterparts = new Map<string, string>()
  for (const { id, kind } of await store.documents.find(idsOf(references))) {
    const collection = site.collections.get(kind)
    if (!collection?.translatable) continue
    const { translationOf } = await store.documents.draft<EntryDraft>(id)
    const ids = await entriesInGroups(store, collection, [translationOf ?? id], { language })
    const [counterpart] = await access.readable(ids.map((id) => ({ id, kind })))
    if (counterpart) counterparts.set(id, counterpart.id)
  }
  return counterparts
}
