import { join } from "node:path"
import { describe, expect, test } from "vitest"
import { scratch } from "../../../../test/support/folders.ts"
import { fromNow, HOUR, jobsDone, skip } from "../../../../test/support/jobs.ts"
import { startMailServer } from "../../../../test/support/mail.ts"
import { startNewsSite } from "../../../../test/support/releases.ts"

/** "Old prices" is live. "New prices" and "Offer" follow in an hour. */
async function start(overrides = {}) {
  const site = await startNewsSite(overrides)
  const { quoin, release, create, publish, edit, user, titleAt } = site
  const prices = await publish({ title: "Old prices", slug: "prices" })
  await edit(prices.id, { title: "New prices" })
  const offer = await create({ title: "Offer" })
  const id = await release(prices, offer)
  await quoin.as(await user("editor")).releases.schedule(id, { publishAt: fromNow(HOUR) })
  function wait(hours = 2) {
    skip(hours * HOUR)
    return jobsDone(quoin)
  }
  return { ...site, id, prices, offer, wait, titles: () => Promise.all(["/prices/", "/offer/"].map(titleAt)) }
}

const BEFORE = ["Old prices", "Page not found"]
const AFTER = ["New prices", "Offer"]

describe("a scheduled release", () => {
  test("goes live at its time, and once, though two processes look for it", async () => {
    const { quoin, api, data, releases, id, wait, titles } = await start()
    const other = await startNewsSite({}, { data })
    expect(await other.titleAt("/prices/")).toBe("Old prices")
    expect((await releases.list({ status: ["scheduled"] })).items).toMatchObject([{ id, count: 2 }])
    await wait(0.5)
    expect(await titles()).toEqual(BEFORE)
    await wait()
    await expect.poll(titles).toEqual(AFTER)
    await expect.poll(() => other.titleAt("/prices/")).toBe("New prices")
    const published = (await api("GET", "/log")).body.items.filter(
      ({ by, action }) => action === "published" && by === "editor@example.com",
    )
    expect(published.map(({ title }) => title).sort()).toEqual(["New prices", "Offer", "Spring"])
    expect((await quoin.jobs.list()).items).toEqual([])
  })

  test("is published once when two processes ask at the same time", async () => {
    const { data, releases, id } = await start()
    const other = await startNewsSite({}, { data })
    const outcomes = await Promise.allSettled([releases.publish(id), other.releases.publish(id)])
    expect(outcomes.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"])
  })

  test("takes no later edit along, not even to a new time, unless the item is added again", async () => {
    const { releases, edit, id, prices, offer, wait, titles } = await start()
    await edit(prices.id, { title: "Unfinished" })
    await edit(offer.id, { title: "Better offer" })
    await releases.add(id, [offer.id])
    const { items } = await releases.schedule(id, { publishAt: fromNow(1.5 * HOUR) })
    expect(items.map(({ isEdited }) => isEdited)).toEqual([false, true])
    await wait()
    expect(await titles()).toEqual(["New prices", "Better offer"])
  })

  test("is named before an item is published alone, unpublished or put in the trash", async () => {
    const { api, edit, releases, id, prices } = await start()
    for (const action of ["publish", "unpublish", "trash"]) {
      const { body } = await api("POST", "/consequences", { action, ids: [prices.id] })
      expect(body.items, action).toMatchObject([{ type: "inRelease", items: [{ id, title: "Spring" }] }])
    }
    // Its own check is of the versions that were scheduled, so it has no new address to tell of.
    await edit(prices.id, { slug: "fees" })
    expect((await releases.check(id)).consequences).toMatchObject([{ type: "leftOut", items: [{ id: prices.id }] }])
  })

  test("leaves alone an item that has been published by itself in a later version", async () => {
    const { releases, republish, id, prices, wait, titles } = await start()
    await republish(prices.id, { title: "Newest prices" })
    expect((await releases.list({ document: prices.id })).items).toMatchObject([{ id, item: { state: "live" } }])
    await wait()
    expect(await titles()).toEqual(["Newest prices", "Offer"])
  })

  test("leaves an item's own schedule for a later version", async () => {
    const { quoin, edit, prices, wait, titles } = await start()
    await edit(prices.id, { title: "Summer prices" })
    await quoin.pages.schedule(prices.id, { publishAt: fromNow(3 * HOUR) })
    await wait()
    expect(await titles()).toEqual(AFTER)
    await wait()
    expect(await titles()).toEqual(["Summer prices", "Offer"])
  })

  test.each([
    ["cancelled", (releases, id) => releases.schedule(id, { publishAt: null })],
    ["deleted", (releases, id) => releases.delete(id)],
  ])("keeps its images from being deleted, and publishes nothing once it is %s", async (_, end) => {
    const { quoin, releases, edit, photo, id, offer, wait, titles } = await start()
    const image = await photo()
    await edit(offer.id, { content: { main: [{ type: "image", data: { image: { id: image.id } } }] } })
    await releases.add(id, [offer.id])
    await edit(offer.id, { content: { main: [] } })
    await expect(quoin.media.delete(image.id)).rejects.toThrow("is used on")
    await end(releases, id)
    await quoin.media.delete(image.id)
    await wait()
    expect(await titles()).toEqual(BEFORE)
  })

  test("takes no item that could not go live", async () => {
    const { releases, create, id } = await start()
    const unfinished = await create({ title: "Team", content: { main: [{ type: "image" }] } })
    await expect(releases.add(id, [unfinished.id])).rejects.toThrow("“Team” cannot be published")
    expect((await releases.get(id)).count).toBe(2)
  })

  test("fails as a whole for an item in the trash, says so, and waits to be published when it is mended", async () => {
    const mails = []
    const { quoin, releases, id, offer, wait, titles } = await start({
      services: { mail: () => async (mail) => void mails.push(mail) },
    })
    await quoin.pages.delete(offer.id)
    await wait()
    const cause = "“Offer” is in the trash. Restore it, or take it out of the release."
    expect(await releases.get(id)).toMatchObject({ status: "failed", failure: cause })
    expect((await quoin.jobs.list()).items).toMatchObject([{ title: "Spring", error: cause }])
    await expect.poll(() => mails).toMatchObject([{ to: "editor@example.com", text: expect.stringContaining(cause) }])

    await releases.remove(id, offer.id)
    await wait()
    expect(await titles()).toEqual(BEFORE)
    expect(await releases.publish(id)).toMatchObject({ status: "published", failure: null })
    expect([await titles(), (await quoin.jobs.list()).items]).toEqual([["New prices", "Page not found"], []])
  })

  test("does not bring back an item that was unpublished by hand", async () => {
    const { quoin, releases, id, prices, wait, titles } = await start()
    await quoin.pages.unpublish(prices.id)
    await wait()
    expect((await releases.get(id)).failure).toContain("“New prices” has been unpublished in the meantime")
    expect(await titles()).toEqual(["Page not found", "Page not found"])
    await releases.add(id, [prices.id])
    await releases.publish(id)
    expect(await titles()).toEqual(AFTER)
  })

  test("shows in the lists of pages and entries, on what it has yet to publish", async () => {
    const { quoin, api, releases, news, id, prices } = await start()
    const { publishAt } = await releases.add(id, [(await news.create({ title: "Sale" })).id])
    await quoin.pages.publish(prices.id)
    const timesIn = async (path: string) =>
      Object.fromEntries((await api("GET", path)).body.items.map(({ title, releaseAt }) => [title, releaseAt]))
    expect(await timesIn("/pages")).toEqual({ "New prices": undefined, Offer: publishAt })
    expect(await timesIn("/collections/news")).toEqual({ Sale: publishAt })
    await releases.schedule(id, { publishAt: null })
    expect(await timesIn("/collections/news")).toEqual({ Sale: undefined })
  })

  test("is held up by a version that is sent back, and whoever has scheduled it hears that at once", async () => {
    const inbox = await startMailServer()
    const { quoin, releases, id, offer, user, edit, wait, titles } = await start()
    await quoin.pages.sendBack(offer.id, { version: 1, note: "The price is wrong" }, await user("admin"))
    await jobsDone(quoin)
    const text = expect.stringContaining("part of a scheduled release")
    expect(inbox.mails).toMatchObject([{ to: ["editor@example.com"], text }])

    await quoin.pages.requestReview(offer.id, {}, await user("author"))
    await edit(offer.id, { description: "Cheaper" })
    await wait()
    await expect.poll(async () => (await releases.get(id)).failure).toContain("“Offer” has been sent back")
    expect(await titles()).toEqual(BEFORE)
    await releases.add(id, [offer.id])
    await releases.publish(id)
    expect(await titles()).toEqual(AFTER)
  })

  test("mails its failure also in a site that is made of an archive", async () => {
    const inbox = await startMailServer()
    const { quoin, offer } = await start()
    await quoin.pages.delete(offer.id)
    const file = join(scratch(), "site.tar.gz")
    await quoin.transfer.export(file)
    await quoin.close()
    const copy = await startNewsSite()
    await copy.quoin.transfer.import(file)
    skip(2 * HOUR)
    await expect.poll(() => inbox.mails).toMatchObject([{ to: ["editor@example.com"] }])
  })

  test("holds in a site that is made of an archive", async () => {
    const { quoin, id } = await start()
    const file = join(scratch(), "site.tar.gz")
    await quoin.transfer.export(file)
    const copy = await startNewsSite()
    await copy.quoin.transfer.import(file)
    skip(2 * HOUR)
    await jobsDone(copy.quoin)
    expect([(await copy.releases.get(id)).status, await copy.titleAt("/prices/")]).toEqual(["published", "New prices"])
  })
})
