import { sql } from "@quoin/store"
import { describe, expect, test } from "vitest"
import { onPostgres } from "../../../../test/support/databases.ts"
import { gate } from "../../../../test/support/gate.ts"
import { exhaust, fromNow, HOUR, jobsDone, skip } from "../../../../test/support/jobs.ts"
import { solid } from "../../../../test/support/pictures.ts"
import { startSite } from "../../../../test/support/site.ts"

/** A live page with an image in its draft. From `hold()` on, the next look for a rendition waits at a gate. */
async function illustrated() {
  let next: (() => Promise<void>) | undefined
  const storage = (stock) => ({
    ...stock,
    async has(key) {
      const wait = next
      next = undefined
      await wait?.()
      return stock.has(key)
    },
  })
  const site = await startSite({ services: { storage } })
  const { id } = await site.publish({})
  const image = { id: (await site.upload(await solid("red").png().toBuffer())).body.id }
  await site.edit(id, { content: { main: [{ type: "teaser", data: { title: "T", image } }] } })
  await jobsDone(site.quoin)
  function hold(then = () => {}) {
    const held = gate()
    next = () => held.wait().then(then)
    return held
  }
  return { ...site, id, hold }
}

describe("while a publish waits for its renditions", () => {
  test("an unpublish overrules it", async () => {
    const { api, visit, id, hold } = await illustrated()
    const { reached, open } = hold()
    const publishing = api("POST", `/pages/${id}/publish`)
    await reached
    await api("POST", `/pages/${id}/unpublish`)
    open()
    expect([(await publishing).status, (await visit("/page/")).status]).toEqual([409, 404])
  })

  test("a later version that goes live stays so", async () => {
    const { api, republish, inside, id, hold } = await illustrated()
    const { reached, open } = hold()
    const publishing = api("POST", `/pages/${id}/publish`)
    await reached
    await republish(id, { title: "Later", content: { main: [] } })
    open()
    await publishing
    expect(await inside("title", "/page/")).toBe("Later")
  })

  test("an unpublish overrules a scheduled one too", async () => {
    const { quoin, visit, id, hold } = await illustrated()
    await quoin.pages.schedule(id, { publishAt: fromNow(HOUR) })
    const { reached, open } = hold()
    skip(2 * HOUR)
    await reached
    await quoin.pages.unpublish(id)
    open()
    await jobsDone(quoin)
    expect([(await visit("/page/")).status, (await quoin.pages.get(id)).publishAt]).toEqual([404, null])
  })

  test("a schedule that is called off leaves no failure on its page", async () => {
    const { quoin, data, id, hold } = await illustrated()
    await quoin.pages.schedule(id, { publishAt: fromNow(HOUR) })
    const { reached, open } = hold(() => Promise.reject(new Error("The storage is away")))
    skip(2 * HOUR)
    await reached
    await quoin.pages.schedule(id, { publishAt: null })
    open()
    await quoin.close()
    const restarted = await startSite({}, { data })
    expect((await restarted.quoin.pages.get(id)).scheduleFailure).toBeNull()
  })
})

describe("a schedule that has failed", () => {
  /** Schedules a page for a path that another then takes. */
  async function failing({ quoin, edit, publish }, id, slug) {
    await edit(id, { slug, title: slug })
    await quoin.pages.schedule(id, { publishAt: fromNow(HOUR) })
    const rival = await publish({ slug })
    skip(2 * HOUR)
    await jobsDone(quoin)
    const [job] = (await quoin.jobs.list()).items
    return { job, makeWay: () => quoin.pages.delete(rival.id) }
  }

  test("is listed with its cause, and a retry publishes the version that was scheduled", async () => {
    const site = await startSite()
    const { id } = await site.publish({})
    const { job, makeWay } = await failing(site, id, "first")
    expect(job).toMatchObject({ name: "schedule", attempts: 1, dueAt: null, error: expect.stringContaining("/first/") })
    expect(job.errorI18n.values[0].values).toContain("/first/")
    await makeWay()
    await site.edit(id, { title: "Edited since" })
    expect((await site.api("POST", `/jobs/${job.id}/retry`)).status).toBe(204)
    await jobsDone(site.quoin)
    expect([await site.inside("title", "/first/"), (await site.quoin.jobs.list()).items]).toEqual(["first", []])
  })

  test("goes once the page is published by hand, and so never takes the place of a later version", async () => {
    const site = await startSite()
    const { id } = await site.publish({})
    const { job, makeWay } = await failing(site, id, "first")
    await makeWay()
    await site.republish(id, { title: "By hand" })
    await failing(site, id, "second")
    await expect(site.quoin.jobs.retry(job.id)).rejects.toMatchObject({ status: 404 })
    expect(await site.inside("title", "/first/")).toBe("By hand")
  })

  test("to unpublish is given up in the end, and can be retried", async () => {
    const { quoin, publish, api, visit } = await startSite()
    const { id } = await publish({})
    await quoin.pages.schedule(id, { unpublishAt: fromNow(HOUR) })
    const renameLog = (from, to) => sql.raw(`alter table ${from} rename to ${to}`).execute(quoin.db())
    await renameLog("log", "away")
    skip(2 * HOUR)
    const job = await exhaust(quoin, "schedule")
    await renameLog("away", "log")
    expect(job.error).toContain(onPostgres ? '"log" does not exist' : "no such table: log")
    expect((await visit("/page/")).status).toBe(200)
    await api("POST", `/jobs/${job.id}/retry`)
    await jobsDone(quoin)
    expect([(await visit("/page/")).status, (await quoin.pages.get(id)).scheduleFailure]).toEqual([404, null])
  })
})
