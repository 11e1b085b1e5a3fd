import { type Conflict, type Document, type Draft, mergeDrafts, msg, sameJson } from "@quoin/core"
import { type DocumentRecord, yieldIfDue } from "@quoin/store"
import { check, type DraftInput, type Versioned } from "../model/inputs.ts"
import { fieldRefusal, Refusal } from "../model/refusal.ts"
import type { Shape } from "../model/shapes.ts"
import type { Repository } from "../operations/access.ts"
import { type Operation, type Reading, recordEvent } from "../operations/operation.ts"
import { onSiteOf, ownerOf } from "../operations/sites.ts"
import { accept, cleanMerged } from "./accept.ts"
import { moveAnchors } from "./comment-anchors.ts"
import { fieldsVersionOf, isMarked, withCurrentFields } from "./field-versions.ts"
import type { Kind, Stored } from "./kind.ts"
import { dropsOthersWords } from "./lost-words.ts"
import { problemsOf } from "./problems.ts"
import { idsOf, referencesIn } from "./references.ts"
import { queueRenditions } from "./rendition-jobs.ts"
import { followDraft } from "./shared-texts.ts"
import { failureOf, summarize } from "./summary.ts"
import { draftAt, migrated } from "./versions.ts"

/** Refuses what is not there, and what the actor may not work on. */
export async function findRecord(reading: Reading, kind: Kind, id: string): Promise<DocumentRecord> {
  const [record] = await reading.store.documents.find([id])
  return admit(reading, kind, id, record)
}

/** The same, and nobody else changes the document until the transaction ends. */
export async function lockRecord(operation: Operation, kind: Kind, id: string): Promise<DocumentRecord> {
  const [record] = await operation.store.documents.lock([id])
  return admit(operation, kind, id, record)
}

async function admit({ site, access }: Reading, kind: Kind, id: string, record: DocumentRecord | undefined) {
  if (record?.kind !== kind.name) {
    const isPage = kind.name === "page"
    throw new Refusal(
      404,
      isPage ? msg`There is no page with the id “${id}”.` : msg`There is no entry with the id “${id}”.`,
    )
  }
  if (!site.sites.has(ownerOf(site, record) ?? site.key)) {
    throw new Refusal(404, msg`This belongs to the site “${record.site}”, which is no longer configured.`)
  }
  if (record.trashId) {
    if (!(await access.reaches(kind.name, id)))
      throw new Refusal(404, msg`This is in the trash. Restore it to work on it.`)
    throw new Refusal(404, msg`“${record.title}” is in the trash. Restore it to work on it.`)
  }
  await access.requireScope(kind.name, id)
  return record
}

export async function withDraft<D extends Draft>(
  { site, store }: Repository,
  record: DocumentRecord,
): Promise<Stored<D>> {
  return { record, draft: migrated(site, await store.documents.draft<D>(record.id)) }
}

export async function load<D extends Draft>(reading: Reading, kind: Kind<D>, id: string): Promise<Stored<D>> {
  return withDraft(reading, await findRecord(reading, kind, id))
}

export async function loadLocked<D extends Draft>(operation: Operation, kind: Kind<D>, id: string): Promise<Stored<D>> {
  return withDraft(operation, await lockRecord(operation, kind, id))
}

/** The document as the API shows it. After a change, this also refuses one that has left the actor's scope. */
export async function describe<D extends Draft, Described extends Document<D>>(
  reading: Reading,
  kind: Kind<D, Described>,
  id: string,
): Promise<Described> {
  const { record, draft } = await load(reading, kind, id)
  const problems = await problemsOf(reading, kind, id, draft)
  const { scheduledVersion } = record
  const fieldsVersion = fieldsVersionOf(reading.site.shapeOf(kind.name, draft), draft)
  const document: Document<D> = {
    ...summarize(record),
    ...draft,
    problems,
    scheduledVersion,
    ...failureOf(record),
    ...(fieldsVersion > 1 && { fieldsVersion }),
  }
  return kind.describe?.(onSiteOf(reading, record), document) ?? (document as Described)
}

/** Stores a first draft, and returns its id. */
export async function insert(operation: Operation, kind: Kind, draft: Draft): Promise<string> {
  const { store, access } = operation
  const id = await store.documents.create(kind.name, draft, store.site)
  await store.revisions.begin(id, 1, access.user?.email)
  await index(operation, kind, id, { title: "", content: {} }, draft)
  await recordEvent(operation, "created", { kind: kind.name, id, title: draft.title })
  return id
}

/** What a change makes of the draft. One that is based on an older version is merged with what has been saved since. */
export async function revise<D extends Draft>(
  reading: Reading,
  kind: Kind<D>,
  { record, draft: theirs }: Stored<D>,
  change: DraftInput & Versioned,
  isSettled: (conflict: Conflict) => boolean = () => false,
): Promise<D> {
  const { site } = reading
  const { id } = record
  await yieldIfDue()
  const { version, merge = true } = check(kind.change, change)
  await yieldIfDue()
  const base = version === record.version ? theirs : merge && (await draftAt<D>(reading, id, version))
  if (!base) throw outdated(kind, record.version, version)
  const revised = await kind.revise(
    onSiteOf(reading, record),
    { record, draft: base },
    upToDate(site.shapeOf(kind.name, base), base, change),
  )
  const mine = await accept(reading, site.shapeOf(kind.name, revised), { id, base, revised }, change.content)
  if (base === theirs) return mine

  const comparable = kind.labelled ? { ...mine, title: base.title } : mine
  const { draft, conflicts } = mergeDrafts(site.plugins, base, comparable, theirs)
  const open = conflicts.filter((conflict) => !isSettled(conflict))
  if (open.length) throw clashing(version, open)
  const merged = await cleanMerged(reading, site.shapeOf(kind.name, draft), draft, theirs)
  return kind.labelled ? kind.revise(onSiteOf(reading, record), { record, draft: merged }, {}) : merged
}

/** An editor may have been open since before the site's code changed. */
function upToDate(shape: Shape, base: Draft, change: DraftInput & Versioned): DraftInput {
  if (!("fields" in change) || !change.fields) return change
  const sent = { ...base, fields: change.fields }
  // They may be the old ones from a list. Taken for current, those would never be migrated.
  if (isMarked(base) && !isMarked(sent) && !change.fieldsVersion) {
    throw fieldRefusal(
      "/fields",
      msg`The stored fields could not be migrated. Say with “${"fieldsVersion"}” at which version these are`,
    )
  }
  const { fields } = withCurrentFields(shape, sent, change.fieldsVersion)
  return Object.assign({}, change, { fields })
}

function clashing(version: number, conflicts: Conflict[]): Refusal {
  const detail =
    conflicts.length === 1
      ? msg`Since version ${version}, another save has changed the same thing as this one, in one place.`
      : msg`Since version ${version}, another save has changed the same thing as this one, in ${conflicts.length} places.`
  return new Refusal(409, detail, { conflicts })
}

/** Replaces a locked draft, unless it is the same. With `apart`, what it was stays as a revision of its own. */
export async function write<D extends Draft>(
  operation: Operation,
  kind: Kind<D>,
  stored: Stored<D>,
  next: D,
  apart = false,
): Promise<void> {
  const { documents, revisions } = operation.store
  const { id, version, liveVersion } = stored.record
  if (sameJson(stored.draft, next)) return
  await kind.saving?.(onSiteOf(operation, stored.record), stored, next)
  const author = operation.access.user?.email
  const isApart = apart || (await dropsOthersWords(operation.store, stored, next, author))
  await revisions.record(id, version, stored.draft, next, author, isApart)
  await followDraft(operation.store, stored, next)
  await documents.save(id, next)
  await moveAnchors(operation.store, id, stored.draft, next)
  const live = await draftAt(operation, id, liveVersion)
  if (sameJson(next, live)) await documents.set(id, { cleanVersion: version + 1 })
  await index(onSiteOf(operation, stored.record), kind, id, stored.draft, next)
  if (kind.plain) await recordEvent(operation, "changed", { kind: kind.name, id, title: next.title })
}

export function outdated({ name }: Kind, version: number, based: number): Refusal {
  const detail =
    name === "page"
      ? msg`The page has been changed in the meantime: it is at version ${version}, not ${based}.`
      : msg`The entry has been changed in the meantime: it is at version ${version}, not ${based}.`
  return new Refusal(409, detail)
}

/** Notes what a draft refers to and the words in it, and has the renditions made that are new to it. */
async function index(operation: Operation, kind: Kind, id: string, before: Draft, draft: Draft): Promise<void> {
  const { site, store, jobs } = operation
  const shape = site.shapeOf(kind.name, draft)
  await kind.saved?.(operation, id, draft)
  await store.references.set(id, "draft", idsOf(await referencesIn(shape, draft)))
  await store.search.indexDraft(id, draft)
  await queueRenditions(jobs, shape, id, before, draft)
}
