import { expect, test } from "vitest"
import { allJobs, DAY, fromNow, HOUR, jobsDone, skip } from "../../../../test/support/jobs.ts"
import { startSite } from "../../../../test/support/site.ts"

const rowsOf = (quoin, table) => quoin.db().selectFrom(table).selectAll().execute()

/** Sets the clock forward, and waits for the pruning that is then due. */
async function pruneAfter(quoin, milliseconds) {
  const next = async () => (await allJobs(quoin)).find(({ name, attempts }) => name === "prune" && !attempts)?.due_at
  await expect.poll(next).toBeDefined()
  skip(milliseconds)
  await expect.poll(next).toBe(fromNow(DAY))
  await jobsDone(quoin)
}

test("what has expired is pruned each day, and nothing else", async () => {
  const { quoin, create, edit, api } = await startSite()
  const { id } = await create({})
  await edit(id, { title: "Edited" })
  await api("POST", `/pages/${id}/share`)
  await api("POST", `/pages/${id}/presence`, { client: "tab" })
  await quoin.users.signInLink("admin@example.com")
  await quoin.isTooMany("key", 1)
  const tables = ["credentials", "attempts", "presence", "preview_links", "log"]
  const counts = () => Promise.all(tables.map(async (table) => (await rowsOf(quoin, table)).length))
  expect(await counts()).toEqual([4, 1, 1, 1, 4])
  await pruneAfter(quoin, 2 * HOUR)
  expect(await counts()).toEqual([3, 0, 1, 1, 4])
  await pruneAfter(quoin, 400 * DAY)
  expect(await counts()).toEqual([0, 0, 0, 0, 4])
  expect(await rowsOf(quoin, "steps")).toEqual([])
})

test("the log loses what is older than logDays, but keeps its latest 10,000 entries", async () => {
  const { quoin } = await startSite({ logDays: 30 })
  const entry = JSON.stringify({ action: "changed", kind: "page", id: "a", title: "A", by: null, at: fromNow(0) })
  await quoin.db().insertInto("log").values(Array(10_600).fill({ entry })).execute()
  await pruneAfter(quoin, 29 * DAY)
  expect(await rowsOf(quoin, "log")).toHaveLength(10_603)
  await pruneAfter(quoin, 2 * DAY)
  expect(await rowsOf(quoin, "log")).toHaveLength(10_000)
})

test("a job that has been given up stays for 30 days from then, however long it had waited", async () => {
  const { quoin, publish, edit } = await startSite()
  const { id } = await publish({})
  await edit(id, { slug: "taken" })
  await quoin.pages.schedule(id, { publishAt: fromNow(90 * DAY) })
  await publish({ slug: "taken" })
  await pruneAfter(quoin, 91 * DAY)
  await pruneAfter(quoin, 29 * DAY)
  expect((await quoin.jobs.list()).items).toMatchObject([{ name: "schedule" }])
  await pruneAfter(quoin, 2 * DAY)
  expect((await quoin.jobs.list()).items).toEqual([])
})
