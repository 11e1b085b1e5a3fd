import type { Store } from "@quoin/store"
import type { JobHandler, JobQueue, JobType } from "../operations/jobs.ts"

const DAY = 86_400_000
const KEY = "daily"

export const PRUNE: JobType<object> = { name: "prune", attempts: 24, backoff: 60_000, forServers: true }

/** The first run is soon after the start, and not during it. */
export async function startPruning(store: Store, jobs: JobQueue): Promise<void> {
  if (!(await store.jobs.isWaiting(PRUNE.name, KEY))) await queuePruning(jobs, 10 * 60_000)
}

export function pruneHandler(store: Store, jobs: JobQueue, logDays: number): JobHandler<object> {
  return {
    async run() {
      await store.prune(logDays)
      await store.transaction(() => queuePruning(jobs, DAY), { locks: [] })
    },
  }
}

function queuePruning(jobs: JobQueue, delay: number): Promise<void> {
  return jobs.add(PRUNE, {}, { title: "", key: KEY, dueAt: new Date(Date.now() + delay).toISOString() })
}
