import { msg, type User } from "@quoin/core"
import type { DocumentRecord } from "@quoin/store"
import { storedFailure } from "../model/failures.ts"
import { check, type Schedule } from "../model/inputs.ts"
import { fieldRefusal, Refusal } from "../model/refusal.ts"
import { type JobHandler, type JobType, SCHEDULE_JOB } from "../operations/jobs.ts"
import { type Operation, type Operations, recordEvent } from "../operations/operation.ts"
import { onSiteOf } from "../operations/sites.ts"
import { lockRecord } from "./drafts.ts"
import type { Kind, Kinds } from "./kind.ts"
import { cancelPublishing, goLive, makeRenditions, pin, unpublish } from "./publishing.ts"
import { idsOf, referencesIn } from "./references.ts"
import type { Renditions } from "./renditions.ts"

interface Payload {
  readonly id: string
  /** Whose limits hold when the time has come. */
  readonly user?: User
  /** What it is to publish. The document forgets that when the job is given up, and a retry needs it. */
  readonly version?: number | null
}

/** The document holds the times, and the job only says when to look at them. One that finds nothing due does no harm. */
export const SCHEDULE: JobType<Payload> = { name: SCHEDULE_JOB, attempts: 10, backoff: 30_000, forServers: true }

export async function schedule(operation: Operation, kind: Kind, id: string, times: Schedule): Promise<void> {
  const { site, store, access } = operation
  const record = await lockRecord(operation, kind, id)
  const publishAt = futureTime(check("Schedule", times).publishAt, "/publishAt")
  const unpublishAt = futureTime(times.unpublishAt, "/unpublishAt")
  await recordEvent(operation, "scheduled", record, { detail: `${publishAt ?? "…"} – ${unpublishAt ?? "…"}` })
  await store.documents.set(id, { scheduledBy: access.user?.email ?? null, scheduleFailure: null })
  if (unpublishAt !== undefined) await store.documents.set(id, { unpublishAt })
  if (publishAt === null) await cancelPublishing(store, id)
  if (publishAt) {
    const stored = await pin(operation, kind, id, times.version)
    await kind.scheduling?.(onSiteOf(operation, record), stored)
    await store.documents.set(id, { publishAt, scheduledVersion: record.version })
    const references = await referencesIn(site.shapeOf(kind.name, stored.draft), stored.draft)
    await store.references.set(id, "scheduled", idsOf(references))
  }
  await queueSchedule(operation, id)
}

function futureTime(given: string | null | undefined, pointer: string): string | null | undefined {
  if (!given) return given
  if (!(Date.parse(given) > Date.now())) throw fieldRefusal(pointer, msg`Choose a time in the future`)
  return new Date(given).toISOString()
}

/** Has a job run at the earlier of a document's two times. */
export async function queueSchedule({ store, jobs, access }: Operation, id: string): Promise<void> {
  const [record] = await store.documents.find([id])
  const [dueAt] = [record?.publishAt, record?.unpublishAt].filter(Boolean).sort()
  if (!record || !dueAt) return jobs.cancel(SCHEDULE, id)
  const payload = { id, user: access.user, version: record.scheduledVersion }
  await jobs.add(SCHEDULE, payload, { title: record.title, key: id, dueAt })
}

/** For a locked document: nothing goes live by itself, not even by a retry. A time to unpublish it stays. */
export async function callOffPublishing(operation: Operation, record: DocumentRecord): Promise<void> {
  const { store } = operation
  const { id, publishAt, unpublishAt, scheduleFailure } = record
  if (scheduleFailure && !hasPassed(unpublishAt)) {
    await store.documents.set(id, { scheduleFailure: null })
    await store.jobs.removeFailed(SCHEDULE_JOB, id)
  }
  if (!publishAt) return
  await cancelPublishing(store, id)
  await recordEvent(operation, "scheduled", record, { detail: `… – ${unpublishAt ?? "…"}` })
  await queueSchedule(operation, id)
}

/** Whoever unpublishes by hand wants it off the site, and not back there by a schedule. */
export async function withdraw(operation: Operation, kind: Kind, id: string): Promise<void> {
  const record = await lockRecord(operation, kind, id)
  await unpublish(operation, kind, record, operation.access.user?.email)
  await operation.store.releases.withdraw(id)
  await callOffPublishing(operation, await lockRecord(operation, kind, id))
}

const hasPassed = (time: string | null) => time !== null && Date.parse(time) <= Date.now()

/** The version to publish now, if the next thing to do is that. */
function versionDue(record: DocumentRecord, { version }: Payload): number | undefined {
  const { publishAt, unpublishAt, scheduledVersion, scheduleFailure, liveVersion } = record
  // Publishing, unpublishing or scheduling anew clears the failure, and so makes a retry void.
  const isRetry = scheduleFailure && !publishAt && !hasPassed(unpublishAt)
  // The failure may be that of a later schedule.
  if (isRetry && version && version >= (liveVersion ?? 0)) return version
  return hasPassed(publishAt) && !hasPassed(unpublishAt) ? (scheduledVersion ?? undefined) : undefined
}

/** For a locked document whose time to be unpublished has passed. */
async function takeDown(operation: Operation, kind: Kind, record: DocumentRecord): Promise<void> {
  const { id, publishAt, unpublishAt } = record
  // Nothing goes live only to be taken down a moment later.
  if (publishAt && unpublishAt && publishAt <= unpublishAt) await cancelPublishing(operation.store, id)
  await operation.store.documents.set(id, { unpublishAt: null })
  await unpublish(operation, kind, record, record.scheduledBy ?? undefined)
}

/** A schedule is cleared in the transaction that carries it out, so it fires once however often its job runs. */
export function scheduleHandler(operations: Operations, kinds: Kinds, renditions: Renditions): JobHandler<Payload> {
  const repository = operations.authorise("site.manage")
  const { documents } = repository.store

  return {
    async run(payload) {
      const { id, user } = payload
      const [seen] = await documents.find([id])
      if (!seen || seen.trashId) return
      const kind = kinds.get(seen.kind)
      if (!kind) throw new Refusal(422, msg`This site has no documents of the kind “${seen.kind}” any more.`)
      const version = versionDue(seen, payload)
      const unpublishCount = await documents.unpublishCount(id)
      if (version) await makeRenditions(repository, renditions, kind, id, version)

      await operations.write("site.manage", user, async (operation) => {
        const [record] = await documents.lock([id])
        if (!record || record.trashId) return
        if (hasPassed(record.unpublishAt)) await takeDown(operation, kind, record)
        else if (version && version === versionDue(record, payload)) {
          const isOverruled = (await documents.unpublishCount(id)) !== unpublishCount
          if (isOverruled) await cancelPublishing(operation.store, id)
          else await goLive(operation, kind, record, version, record.scheduledBy ?? undefined)
        }
        await queueSchedule(operation, id)
      })
    },

    // A refusal stands until someone edits. A storage or a database may come back by itself.
    isPermanent: (error) => error instanceof Refusal && error.status < 500,

    onFailure: ({ id, user }, error, isLast) =>
      operations.write("site.manage", user, async (operation) => {
        const [record] = await documents.lock([id])
        if (!record) return
        await documents.set(id, { scheduleFailure: storedFailure(error) })
        if (!isLast || hasPassed(record.unpublishAt)) return
        if (hasPassed(record.publishAt)) await cancelPublishing(operation.store, id)
        await queueSchedule(operation, id)
      }),
  }
}
