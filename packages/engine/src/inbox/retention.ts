// Deletes submissions once they have been kept for as long as the site has set.
import type { Retention, SubmissionSummary } from "@quoin/core"
import { keyOf, slicesOf } from "@quoin/store"
import { REMOVE_FILE } from "../documents/file-removal.ts"
import type { CollectionModel, Where } from "../model/collection.ts"
import { indexQuery } from "../model/queries.ts"
import type { Repository } from "../operations/access.ts"
import type { JobHandler, JobQueue, JobType } from "../operations/jobs.ts"
import { type Operation, type Operations, recordEvent } from "../operations/operation.ts"
import { permissionTo } from "../operations/policy.ts"

const DAY = 86_400_000
const BATCH = 50

export const EXPIRE: JobType<object> = { name: "expire-submissions", attempts: 10, backoff: 60_000, concurrency: 1 }

const isLimited = ({ days, forms }: Retention) => days !== null || forms.some((form) => form.days !== null)

export function expiryOf({ days, forms }: Retention, { form, receivedAt }: SubmissionSummary): string | null {
  const own = forms.find((one) => keyOf(one.form) === keyOf(form))
  const kept = own ? own.days : days
  return kept === null ? null : new Date(Date.parse(receivedAt) + kept * DAY).toISOString()
}

/** The ids of the submissions, on any site, that are older than these times allow, in the trash or not. */
export async function expiredUnder({ store }: Repository, collection: CollectionModel, retention: Retention) {
  async function olderThan(days: number | null, where: Where = {}): Promise<string[]> {
    if (days === null) return []
    const updatedAt = { lt: new Date(Date.now() - days * DAY).toISOString() }
    const query = indexQuery(collection, { where: { ...where, updatedAt } }, false)
    return store.indexes.all(collection.name, { ...query, trashed: true, ownSite: false })
  }
  const expired = new Set(await olderThan(retention.days))
  for (const { form, days } of retention.forms) {
    for (const id of await olderThan(retention.days, { form })) expired.delete(id)
    for (const id of await olderThan(days, { form })) expired.add(id)
  }
  return expired
}

export async function queueExpiry({ store, jobs }: Repository & { readonly jobs: JobQueue }): Promise<void> {
  if (!isLimited(await store.inbox.retention())) return
  await store.transaction(() => jobs.add(EXPIRE, {}, { title: "", key: "due" }), { locks: [] })
}

export function expiryHandler(operations: Operations, collection: CollectionModel | undefined): JobHandler<object> {
  return {
    async run() {
      if (!collection) return
      const permission = permissionTo("publish", collection.name)
      const repository = operations.authorise(permission)
      const { store } = repository
      const retention = await store.inbox.retention()
      const expired = await expiredUnder(repository, collection, retention)
      if (!expired.size) return
      const logged = await store.log.about(collection.name, expired)
      for (const ids of slicesOf([...expired], BATCH)) {
        // Whoever has changed the times meanwhile has queued a run for the new ones.
        if (JSON.stringify(await store.inbox.retention()) !== JSON.stringify(retention)) return
        await operations.write(permission, undefined, async (operation) => {
          await store.log.forgetTitles(ids.flatMap((id) => logged.get(id) ?? []))
          await purge(operation, ids)
        })
      }
    },
  }
}

async function purge(operation: Operation, ids: readonly string[]): Promise<void> {
  const { store, jobs } = operation
  for (const { id, kind } of await store.documents.lock(ids)) {
    await recordEvent(operation, "purged", { kind, id, title: "" })
    for (const { hash } of await store.attachments.of(id)) await jobs.add(REMOVE_FILE, { hash }, { title: "" })
  }
  await store.search.forget(ids)
  await store.inbox.purge(ids)
}
