// A CDN refetches a page as soon as it is purged, from any process. So none may still hand out the old one by then.
// Two rules see to that without the processes knowing of each other: a purge waits, and a process that has not heard
// of changes for half as long lets no CDN keep what it sends.
import { setTimeout as sleep } from "node:timers/promises"
import type { Store } from "@quoin/store"
import type { Repository } from "../operations/access.ts"
import type { JobHandler, JobQueue, JobType } from "../operations/jobs.ts"
import { tags } from "../operations/tags.ts"
import { type ChangedUrls, changedUrls, MOST } from "./changed-urls.ts"

export const PURGE_DELAY = 1000

export const PURGE: JobType<readonly string[]> = { name: "purge", attempts: 12, backoff: 5000, concurrency: 100 }

export function queuePurge(jobs: JobQueue, changed: ReadonlySet<string>): Promise<void> {
  return jobs.add(PURGE, withinLimit(changed), { title: "" })
}

export function withinLimit(changed: ReadonlySet<string>): string[] {
  // A move names each page's old path and its new one.
  return changed.size > 3 * MOST ? [tags.everything] : [...changed]
}

export function purgeHandler(
  repository: Repository,
  purge: (changed: ChangedUrls) => unknown,
): JobHandler<readonly string[]> {
  return {
    async run(changed) {
      // Counted from the start of the job, which is after the commit whatever the machines' clocks say.
      const [urls] = await Promise.all([changedUrls(repository, changed), sleep(PURGE_DELAY)])
      if (!urls.all && !urls.urls.length) return
      const answer = await purge(urls)
      if (answer instanceof Response && !answer.ok) throw new Error(`The CDN has answered ${answer.status}`)
    },
  }
}

/** Whether this process may have missed a change that has been purged already. */
export function isBehind(store: Store): boolean {
  return performance.now() - store.changes.polledAt > PURGE_DELAY / 2
}
