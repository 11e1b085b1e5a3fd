import type { EntryDraft, EntryTranslation } from "@quoin/core"
import type { DocumentRecord } from "@quoin/store"
import { beyondRole, changedBlocks } from "../documents/accept.ts"
import { insert, load, loadLocked } from "../documents/drafts.ts"
import type { Kind } from "../documents/kind.ts"
import { referencesIn } from "../documents/references.ts"
import { summarize } from "../documents/summary.ts"
import { entriesInGroups, isOutdated } from "../documents/translations.ts"
import { draftAt } from "../documents/versions.ts"
import { carryWriters } from "../documents/writers.ts"
import { type CollectionModel, slugFieldsOf } from "../model/collection.ts"
import { languageOf } from "../model/entry-language.ts"
import { refuseIfAny } from "../model/refusal.ts"
import { locks, type Operation, type Reading } from "../operations/operation.ts"
import { withIds } from "../pages/relinking.ts"
import { counterpartsOf } from "../pages/translations.ts"
import { hasAddresses } from "./addresses.ts"
import { assertOnePerLanguage, reviseStanding } from "./languages.ts"
import { liveAddresses } from "./live-addresses.ts"
import { freeSlug } from "./slugs.ts"

/**
 * Copies an entry's original into another language, and returns the id of the copy. Its links lead to translations
 * where there are some. If the original has been deleted, the entry itself is copied.
 */
export async function translateEntry(
  operation: Operation,
  collection: CollectionModel,
  kind: Kind<EntryDraft>,
  id: string,
  language: string,
): Promise<string> {
  const { site, store } = operation
  const translationOf = (await load(operation, kind, id)).draft.translationOf ?? id
  const [original] = await store.documents.lock([translationOf])
  const isThere = original && !original.trashId
  const { record, draft } = await loadLocked(operation, kind, isThere ? translationOf : id)
  refuseIfAny(beyondRole(operation, draft.content, changedBlocks({}, draft.content)), 403)
  await store.lock(locks.tree)

  const references = await referencesIn(site.shapeOf(kind.name, draft), draft)
  const relinked = withIds(draft, await counterpartsOf(operation, references, language))
  const standing = { language, translationOf, translatedVersion: isThere ? record.version : null }
  const copy = reviseStanding(site, collection, draft, relinked, standing)
  await assertOnePerLanguage(operation, collection, undefined, copy)
  await store.revisions.seal(record.id, record.version)
  const fields = { ...copy.fields }
  for (const name of slugFieldsOf(site.fieldsSchema(collection))) {
    if (fields[name]) fields[name] = await freeSlug(operation, collection, copy, name, String(fields[name]))
  }
  const translation = await insert(operation, kind, { ...copy, fields } as EntryDraft)
  await carryWriters(operation, record, record.version, translation)
  return translation
}

/**
 * Each of some originals with its translations, the original first. Beyond their own entries, a limited user gets only
 * those that are on the site, and only as visitors know them.
 */
export async function translationsOf(
  reading: Reading,
  collection: CollectionModel,
  originals: readonly string[],
): Promise<Map<string, EntryTranslation[]>> {
  const { site, store, access } = reading
  const ids = await entriesInGroups(store, collection, originals)
  const own = await access.inScope(collection.name, ids)
  const all = await store.documents.find(ids)
  const addresses = await liveAddresses(reading, collection, all)
  const records = all.flatMap((record) => {
    if (own.has(record.id)) return record
    return record.liveVersion && hasAddresses(collection) ? asPublished(record) : []
  })
  const byId = new Map(records.map((record) => [record.id, record]))
  const drafts = await store.documents.drafts<EntryDraft>(own)

  const groups = new Map(originals.map((id): [string, EntryTranslation[]] => [id, []]))
  for (const id of ids) {
    const record = byId.get(id)
    const draft = record && (drafts.get(id) ?? (await draftAt<EntryDraft>(reading, id, record.liveVersion)))
    if (!draft) continue
    const original = byId.get(draft.translationOf ?? "")
    const outdated = own.has(id) && original ? await isOutdated(reading, original, draft.translatedVersion) : false
    groups.get(draft.translationOf ?? id)?.push({
      ...summarize({ ...record, title: draft.title }),
      language: languageOf(site, collection, draft) as string,
      outdated,
      ...addresses.get(id),
      ...(!own.has(id) && { outside: true }),
    })
  }
  return groups
}

function asPublished(record: DocumentRecord): DocumentRecord {
  const version = record.liveVersion as number
  const state = { version, cleanVersion: version, updatedAt: record.publishedAt as string }
  return { ...record, ...state, publishAt: null, unpublishAt: null, reviewState: null }
}
