import type { User } from "@quoin/core"
import { translatableOf } from "@quoin/core/words"
import type { ReleaseRecord } from "@quoin/store"
import type { Kinds } from "../documents/kind.ts"
import type { Renditions } from "../documents/renditions.ts"
import { storedFailure } from "../model/failures.ts"
import { Refusal } from "../model/refusal.ts"
import { type JobHandler, type JobType, RELEASE_JOB } from "../operations/jobs.ts"
import { locks, type Operation, type Operations } from "../operations/operation.ts"
import { urlsOf } from "../operations/urls.ts"
import { queueMail } from "../users/mail.ts"
import { dropJobs, prepareImages, publishRelease } from "./going-live.ts"
import { findRelease, lockRelease, requireAll, tellEditors } from "./members.ts"

interface Payload {
  readonly id: string
  /** Whose limits hold when the time has come. */
  readonly user?: User
}

/** The release holds the time, and the job only says when to look at it. */
export const RELEASE: JobType<Payload> = { name: RELEASE_JOB, attempts: 10, backoff: 30_000, forServers: true }

export async function queueRelease(operation: Operation, { id, title, publishAt }: ReleaseRecord): Promise<void> {
  await dropJobs(operation, id)
  if (publishAt)
    await operation.jobs.add(RELEASE, { id, user: operation.access.user }, { title, key: id, dueAt: publishAt })
}

/** After an archive has been loaded, which has no jobs. */
export async function queueAllReleases(operation: Operation): Promise<void> {
  const scheduled = await operation.store.releases.list({ statuses: ["scheduled"] }, 0, 1e9)
  for (const release of scheduled) await queueRelease(operation, release)
}

/** One that has failed is due too, so that its job can be retried. */
function isDue(release: ReleaseRecord | undefined): boolean {
  if (!release?.publishAt || release.status === "published") return false
  return Date.parse(release.publishAt) <= Date.now()
}

/** A release is marked in the transaction that publishes it, so it goes live once however often its job runs. */
export function releaseHandler(
  operations: Operations,
  kinds: Kinds,
  renditions: Renditions,
  sendsMail: boolean,
): JobHandler<Payload> {
  const script = operations.authorise("site.manage")
  const { store } = script

  return {
    async run({ id, user }) {
      if (!isDue(await store.releases.find(id))) return
      const prepared = await findRelease(script, id)
      await prepareImages(script, kinds, renditions, prepared.members)
      const versions = new Map(prepared.members.map((member) => [member.id, member.version]))

      await operations.write("site.manage", user, async (operation) => {
        await store.lock(locks.release(id))
        if (!isDue(await store.releases.find(id))) return
        const found = await lockRelease(script, id)
        // Whoever has added a version meanwhile has added a job for it too.
        if (found.members.some((member) => versions.get(member.id) !== member.version)) return
        // A page may have left a limited user's subtree. One in the trash has no place, and is an obstacle in any case.
        const members = found.members.filter(({ state }) => state !== "trashed")
        requireAll(operation, "publish", { ...found, members, readable: await operation.access.readable(members) })
        await publishRelease(operation, kinds, found, found.release.publishedBy ?? undefined)
      })
    },

    // A refusal stands until someone edits. A storage or a database may come back by itself.
    isPermanent: (error) => error instanceof Refusal && error.status < 500,

    async onFailure({ id, user }, error, isLast) {
      await store.lock(locks.release(id))
      const release = await store.releases.find(id)
      if (!release || !isDue(release)) return
      await store.releases.set(id, { failure: storedFailure(error), status: isLast ? "failed" : "scheduled" })
      // The job of a release that has come from an archive names no user.
      const scheduler = user ?? (await store.users.find("email", release.publishedBy ?? ""))
      if (isLast && scheduler && sendsMail) await mailFailure(script, release, scheduler, error)
      await tellEditors(script, await store.releases.itemsOf([id]))
    },
  }
}

/** Nobody may be looking at the admin when a schedule fails. */
async function mailFailure(operation: Operation, { id, title }: ReleaseRecord, user: User, error: unknown) {
  const { site, jobs } = operation
  const { t, message } = site.translator(user.language ?? site.languages[0])
  const { admin } = await urlsOf(operation)
  const subject = t`The release “${title}” has not gone live`
  const lines = [
    t`Nothing in the release “${title}” has been published.`,
    message(translatableOf(error)),
    new URL(`releases/${id}`, admin).href,
  ]
  await queueMail(jobs, { to: user.email, subject, text: lines.join("\n\n") })
}
