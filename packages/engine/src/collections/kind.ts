import { type Draft, type EntryDraft, msg, type Problem, pointerTo } from "@quoin/core"
import { fillLabel } from "@quoin/core/forms"
import { described, term } from "@quoin/core/words"
import { type DocumentRecord, keyOf } from "@quoin/store"
import { findRecord } from "../documents/drafts.ts"
import type { Kind, Stored } from "../documents/kind.ts"
import { problemAt, problemsOf } from "../documents/problems.ts"
import { goLive } from "../documents/publishing.ts"
import { referencesIn } from "../documents/references.ts"
import { refusePublishing } from "../documents/starters.ts"
import { draftAt } from "../documents/versions.ts"
import { type CollectionModel, isPerSite, nameOf } from "../model/collection.ts"
import { inLanguage, languageOf } from "../model/entry-language.ts"
import type { EntryInput } from "../model/inputs.ts"
import { indexQuery } from "../model/queries.ts"
import { fieldRefusal, Refusal, refuseIfAny } from "../model/refusal.ts"
import { STARTERS } from "../model/stock-collections.ts"
import type { Repository } from "../operations/access.ts"
import { locks } from "../operations/operation.ts"
import { onEachSite } from "../operations/sites.ts"
import { deadLinks } from "../pages/dead-links.ts"
import { baseOf } from "../pages/mounts.ts"
import { urlOfEntryLink } from "../pages/redirect-lookup.ts"
import { hasAddresses, moveAddresses } from "./addresses.ts"
import { indexEntry } from "./indexing.ts"
import { assertOnePerLanguage, assertStanding, reviseStanding, standingOf } from "./languages.ts"
import { liveAddresses } from "./live-addresses.ts"
import { withSlugs } from "./slugs.ts"

/** Applies what was sent to an entry, the content aside. `record` is missing for a new one. */
export async function reviseEntry(
  repository: Repository,
  collection: CollectionModel,
  { record, draft }: { readonly record?: DocumentRecord; readonly draft: EntryDraft },
  input: EntryInput,
): Promise<EntryDraft> {
  const { site } = repository
  const schema = site.fieldsSchema(collection)
  const { label, singleton } = collection
  const fields = input.fields ?? draft.fields
  const derived = label ? fillLabel(label, fields, schema, schema) || "…" : singleton && nameOf(collection)
  const title = derived || (input.title ?? draft.title).trim()
  if (!title) throw fieldRefusal("/title", msg`Enter a title`)
  const next = reviseStanding(site, collection, draft, { ...draft, title, fields }, input)
  // Once an entry has been live, others may know its address.
  const before = record ? { id: record.id, draft, follows: !record.publishedAt && !input.keepSlug } : {}
  return { ...next, fields: await withSlugs(repository, collection, next, before) }
}

/** What a collection's entries have beyond any document: fields, and indexes of those. */
export function kindOf(collection: CollectionModel): Kind<EntryDraft> {
  const { name, drafts = true, unique = [] } = collection
  const uniqueIn = (draft: EntryDraft | undefined) => unique.filter((field) => draft?.fields[field] !== undefined)

  async function clashes({ site, store }: Repository, id: string, draft: EntryDraft): Promise<Problem[]> {
    const problems: Problem[] = []
    const language = inLanguage(languageOf(site, collection, draft))
    for (const field of uniqueIn(draft)) {
      const query = indexQuery(collection, { where: { [field]: draft.fields[field], ...language } }, true)
      const { ids } = await store.indexes.find(name, query, 0, 2)
      if (ids.every((other) => other === id)) continue
      problems.push({ pointer: pointerTo("fields", field), ...described(msg`Another entry has this already`) })
    }
    return problems
  }

  const kind: Kind<EntryDraft> = {
    name,
    change: "EntryChange",
    plain: !drafts,
    labelled: Boolean(collection.label),
    private: collection.private,
    problems: clashes,
    async warnings(repository, id, draft) {
      const url = await urlOfEntryLink(repository, baseOf(repository.site), `entry:${id}`, true)
      return deadLinks(repository, collection.name, draft, url)
    },
    revise: (repository, stored, input) => reviseEntry(repository, collection, stored, input),
    unpublished: ({ store }, id) => store.indexes.set(id, name, true, {}),

    async describe(repository, document) {
      const addresses = await liveAddresses(repository, collection, [document])
      return { ...document, ...standingOf(repository.site, collection, document), ...addresses.get(document.id) }
    },

    async saving(operation, stored, next) {
      if (name === "shared") await assertNoCycle(operation, stored, next)
      await assertStanding(operation, collection, next, { id: stored.record.id, draft: stored.draft })
    },

    liveLocks(draft) {
      const values = uniqueIn(draft).map((field) => locks.unique(name, field, keyOf(draft?.fields[field])))
      return draft && hasAddresses(collection) ? [locks.tree, ...values] : values
    },

    async published(operation, stored, live) {
      await indexEntry(operation, collection, stored.record.id, stored.draft, true)
      if (!hasAddresses(collection)) return
      for (const onSite of isPerSite(collection) ? [operation] : onEachSite(operation)) {
        await moveAddresses(onSite, collection, stored, live)
      }
    },

    async saved(operation, id, draft) {
      const { store, access } = operation
      await indexEntry(operation, collection, id, draft, false)
      const record = await findRecord(operation, kind, id)
      if (drafts) return
      // A singleton is there before anyone has filled it in.
      const isBlank = collection.singleton && record.version === 1
      if (isBlank && (await problemsOf(operation, kind, id, draft)).length) return
      await store.revisions.seal(id, record.version)
      await goLive(operation, kind, record, record.version, access.user?.email)
      await store.revisions.forget(id, record.version)
    },

    async remove() {
      if (collection.singleton) throw new Refusal(409, msg`“${term(nameOf(collection))}” cannot be deleted.`)
      return []
    },

    async putBack(operation, _, record) {
      if (collection.translatable) {
        await operation.store.lock(locks.tree)
        const draft = await operation.store.documents.draft<EntryDraft>(record.id)
        await assertOnePerLanguage(operation, collection, record.id, draft)
      }
      const live = await draftAt<EntryDraft>(operation, record.id, record.liveVersion)
      if (!live) return
      await operation.store.lock(...kind.liveLocks(live))
      refuseIfAny(await clashes(operation, record.id, live), 409)
    },
  }
  return collection === STARTERS ? { ...kind, publishing: refusePublishing } : kind
}

/** Drafts, live versions and scheduled ones all count, so that no order of publishing can close a cycle. */
async function assertNoCycle({ site, store }: Repository, { record }: Stored, next: Draft): Promise<void> {
  const included = (await referencesIn(site.shapeOf("shared", next), next)).filter(({ to }) => to === "shared")
  if (included.length) await store.lock(locks.sharedBlocks)
  for (const { id, field } of included) {
    const reached = new Set([id])
    // A set visits what is added while it is iterated.
    for (const one of reached) {
      const targets = await store.documents.find(await store.references.targetsOf([one]))
      for (const target of targets) if (target.kind === "shared") reached.add(target.id)
    }
    if (reached.has(record.id)) refuseIfAny([problemAt(field, msg`“${next.title}” would contain itself`)])
  }
}
