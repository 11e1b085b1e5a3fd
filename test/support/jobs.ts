import { expect, onTestFinished, vi } from "vitest"

/** Resolves once no job is running or due. Those for a later time, and those that have failed, do not count. */
export async function jobsDone(quoin): Promise<void> {
  const unfinished = async () => {
    const jobs = await quoin.db().selectFrom("jobs").selectAll().where("error", "is", null).execute()
    return jobs.filter(({ attempts, due_at }) => attempts > 0 || due_at <= new Date().toISOString())
  }
  await expect.poll(unfinished).toEqual([])
}

export const MINUTE = 60_000
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

export const allJobs = (quoin) => quoin.db().selectFrom("jobs").selectAll().orderBy("id").execute()

export const fromNow = (milliseconds: number) => new Date(Date.now() + milliseconds).toISOString()

/** Sets the clock forward, and holds it there until the test ends. Timers run as ever. */
export function skip(milliseconds: number): void {
  onTestFinished(() => void vi.useRealTimers())
  vi.setSystemTime(Date.now() + milliseconds)
}

/** Sets the clock to the next attempt of the one job with this name, until that is given up. Returns the job. */
export async function exhaust(quoin, name: string) {
  for (let attempts = 1; ; attempts++) {
    const failed = async () => (await quoin.jobs.list()).items.filter((job) => job.name === name && job.error)
    await expect.poll(failed).toMatchObject([{ attempts }])
    const [job] = await failed()
    if (!job.dueAt) return job
    skip(Date.parse(job.dueAt) - Date.now())
  }
}

/** For `services.mail`: no mail gets through. */
export const failingMail = () => () => Promise.reject(new Error("The mail server is away"))

/** The id of a new job that has failed, on a site with `failingMail`. */
export async function failedJob(quoin, subject = "Hello"): Promise<number> {
  const ids = async () => (await quoin.jobs.list()).items.map(({ id }) => id)
  const newest = Math.max(0, ...(await ids()))
  await quoin.mail({ to: "guest@example.com", subject, text: subject })
  await expect.poll(async () => Math.max(0, ...(await ids())), { interval: 10 }).toBeGreaterThan(newest)
  return Math.max(...(await ids()))
}
