import { expect } from "vitest"

/** Resolves once no job is running or due. Those for a later time, and those that have failed, do not count. */
export async function jobsDone(quoin): Promise<void> {
  const unfinished = async () => {
    const jobs = await quoin.db().selectFrom("jobs").selectAll().where("error", "is", null).execute()
    return jobs.filter(({ attempts, due_at }) => attempts > 0 || due_at <= new Date().toISOString())
  }
  await expect.poll(unfinished).toEqual([])
}
