import { type Message, msg } from "@quoin/core"
import type { JobRecord } from "@quoin/store"
import { readFailure } from "../model/failures.ts"
import { Refusal } from "../model/refusal.ts"
import { RELEASE_JOB, SCHEDULE_JOB } from "./jobs.ts"
import type { Operations } from "./operation.ts"
import { type Listed, paged } from "./paging.ts"

export type Job = JobRecord & { readonly errorI18n?: Message }

/** The work after a commit that has not got through: mail, schedules, renditions, events and purges. */
export class Jobs {
  readonly #operations: Operations

  /** @internal */
  constructor(operations: Operations) {
    this.#operations = operations
  }

  /** Those whose last attempt has failed, and those that no process takes. The latest first. */
  list(cursor?: string): Promise<Listed<Job>> {
    return this.#operations.read("jobs.manage", undefined, ({ store }) => {
      const read = async (before: string, limit: number) =>
        (await store.jobs.troubled(Number(before), limit)).map(jobOf)
      return paged(cursor, /^\d{1,9}$/, read, ({ id }) => id)
    })
  }

  /** How many `list` has in all. */
  count(): Promise<number> {
    return this.#operations.read("jobs.manage", undefined, ({ store }) => store.jobs.countTroubled())
  }

  /** Runs a job that has failed again, now and with all its attempts. */
  retry(id: number): Promise<void> {
    return this.#operations.write("jobs.manage", undefined, async ({ jobs }) => {
      if (!isId(id) || !(await jobs.retry(id)))
        throw new Refusal(404, msg`This job is done, or is not one that has failed.`)
    })
  }

  delete(id: number): Promise<void> {
    return this.#operations.write("jobs.manage", undefined, async ({ store }) => {
      const job = isId(id) ? await store.jobs.find(id) : undefined
      if (!job) throw new Refusal(404, msg`This job is no longer there.`)
      // Its document would go on showing a time at which nothing happens.
      if ([SCHEDULE_JOB, RELEASE_JOB].includes(job.name) && job.dueAt) {
        throw new Refusal(409, msg`This schedule is still to be carried out. Cancel it where it was set.`)
      }
      await store.jobs.remove(id)
    })
  }
}

function jobOf(record: JobRecord): Job {
  const { text, i18n } = readFailure(record.error)
  return { ...record, error: text, ...(i18n && { errorI18n: i18n }) }
}

const isId = (id: number) => Number.isInteger(id) && Math.abs(id) < 2 ** 31
