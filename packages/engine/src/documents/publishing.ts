import { type Draft, msg } from "@quoin/core"
import type { DocumentRecord, Store } from "@quoin/store"
import { Refusal, refuseIfAny } from "../model/refusal.ts"
import type { Repository } from "../operations/access.ts"
import { SCHEDULE_JOB } from "../operations/jobs.ts"
import { invalidate, type Operation, recordEvent } from "../operations/operation.ts"
import { onSiteOf } from "../operations/sites.ts"
import { type CacheTag, tags } from "../operations/tags.ts"
import { refuseIfUnapproved } from "./approval.ts"
import { loadLocked, lockRecord, outdated } from "./drafts.ts"
import type { Kind, Stored } from "./kind.ts"
import { isShown, problemAt, problemsOf } from "./problems.ts"
import { idsOf, referencesIn } from "./references.ts"
import type { Renditions } from "./renditions.ts"
import { endReviewByPublishing } from "./review-notices.ts"
import { draftAt } from "./versions.ts"

/** A publish that has been asked for. Its renditions are made outside any transaction, and much can happen meanwhile. */
export interface PendingPublish {
  readonly version: number
  readonly unpublishCount: number | undefined
}

export async function refuseIfUnfit(repository: Repository, kind: Kind, id: string, draft: Draft): Promise<void> {
  const lead = kind.name === "page" ? msg`The page cannot be published yet.` : msg`The entry cannot be published yet.`
  refuseIfAny(await problemsOf(repository, kind, id, draft), 422, kind.plain ? undefined : lead)
}

/** Fixes the draft as a revision that is fit to go live, so that editing can go on meanwhile. */
export async function pin(operation: Operation, kind: Kind, id: string, expected: number | undefined): Promise<Stored> {
  const { record, draft } = await loadLocked(operation, kind, id)
  kind.publishing?.()
  if (expected !== undefined && expected !== record.version) throw outdated(kind, record.version, expected)
  await refuseIfUnfit(operation, kind, id, draft)
  await refuseIfUnapproved(operation, record, record.version, draft)
  await operation.store.revisions.seal(id, record.version)
  return { record, draft }
}

export async function beginPublish(
  operation: Operation,
  kind: Kind,
  id: string,
  expected?: number,
): Promise<PendingPublish> {
  const { record } = await pin(operation, kind, id, expected)
  return { version: record.version, unpublishCount: await operation.store.documents.unpublishCount(id) }
}

export async function makeRenditions(
  repository: Repository,
  renditions: Renditions,
  kind: Kind,
  id: string,
  version: number,
) {
  const draft = await draftAt(repository, id, version)
  if (!draft) return
  const shape = repository.site.shapeOf(kind.name, draft)
  const uses = await renditions.plan(repository.store, shape, draft, (field) =>
    isShown(shape, draft, problemAt(field, "")),
  )
  await renditions.make(uses)
}

export async function finishPublish(operation: Operation, kind: Kind, id: string, pending: PendingPublish) {
  const record = await lockRecord(operation, kind, id)
  if ((await operation.store.documents.unpublishCount(id)) !== pending.unpublishCount) {
    throw new Refusal(409, msg`Someone has unpublished “${record.title}” in the meantime, so it has not gone live.`)
  }
  // A later version may have had its renditions sooner.
  if (pending.version < (record.liveVersion ?? 0)) return
  await goLive(operation, kind, record, pending.version, operation.access.user?.email)
}

/** For a locked document. It ends a schedule for this version or an earlier one, which would turn the clock back. */
export async function goLive(
  operation: Operation,
  kind: Kind,
  record: DocumentRecord,
  version: number,
  by: string | undefined,
) {
  const { site, store } = operation
  const { id } = record
  const draft = (await draftAt(operation, id, version)) as Draft
  const live = await draftAt(operation, id, record.liveVersion)
  await store.lock(...kind.liveLocks(draft))
  // This comes before the check, since it keeps what the draft refers to from being deleted.
  await store.references.set(id, "live", idsOf(await referencesIn(site.shapeOf(kind.name, draft), draft)))
  await refuseIfUnfit(operation, kind, id, draft)
  await refuseIfUnapproved(operation, record, version, draft)
  const publishedAt = new Date().toISOString()
  await store.documents.set(id, { liveVersion: version, cleanVersion: version, publishedAt, scheduleFailure: null })
  if (record.scheduleFailure) await store.jobs.removeFailed(SCHEDULE_JOB, id)
  await store.revisions.markPublished(id, version, by)
  await endReviewByPublishing(operation, record, version, by)
  if (record.scheduledVersion && record.scheduledVersion <= version) await cancelPublishing(store, id)
  invalidateLive(store, kind, live ? [tags.content(id)] : [tags.content(id), tags.place(id)])
  await kind.published?.(onSiteOf(operation, record), { record, draft }, live)
  if (!kind.plain) await recordEvent(operation, "published", { ...record, title: draft.title }, { by: by ?? null })
}

/** Notes that what visitors see of a kind has changed. */
export function invalidateLive(store: Store, kind: Kind, changed: readonly CacheTag[]): void {
  if (!kind.private) invalidate(store, [...changed, tags.kind(kind.name), tags.sitemap])
}

/** For a locked document. */
export async function unpublish(operation: Operation, kind: Kind, record: DocumentRecord, by: string | undefined) {
  const { store } = operation
  const { id, liveVersion } = record
  await store.documents.countUnpublish(id)
  if (record.scheduleFailure) {
    await store.documents.set(id, { scheduleFailure: null })
    await store.jobs.removeFailed(SCHEDULE_JOB, id)
  }
  if (!liveVersion) return
  await store.lock(...kind.liveLocks())
  await store.documents.set(id, { liveVersion: null, cleanVersion: null, unpublishAt: null })
  await store.references.set(id, "live", new Set())
  invalidateLive(store, kind, [tags.content(id), tags.place(id)])
  await kind.unpublished?.(operation, id)
  await recordEvent(operation, "unpublished", record, { by: by ?? null })
}

export async function cancelPublishing(store: Store, id: string): Promise<void> {
  await store.documents.set(id, { publishAt: null, scheduledVersion: null })
  await store.references.set(id, "scheduled", new Set())
}
