import type { JobType } from "../operations/jobs.ts"

/** A job, since a file that is gone does not come back when its transaction is undone. */
export const REMOVE_FILE: JobType<{ hash: string }> = { name: "remove-file", attempts: 10, backoff: 60_000 }
