import { definePlugin } from "@quoin/core"
import { html, withRenderer } from "@quoin/render"
import { cacheTag, defineApplication } from "@quoin/server"
import { expect, onTestFinished, test, vi } from "vitest"
import { gate } from "../../../../test/support/gate.ts"
import { jobsDone, MINUTE, skip } from "../../../../test/support/jobs.ts"
import { startSite } from "../../../../test/support/site.ts"
import { Changes } from "../../../store/src/changes.ts"

const control = "public, s-maxage=600"
const plugin = (type, render) => withRenderer(definePlugin({ type }), render)
const controlOf = (response) => response.headers.get("cache-control")

test("a page that depends on a tag of its own is dropped by that tag alone, in every process", async () => {
  const stock = { tea: 1, cake: 1 }
  const plugins = Object.keys(stock).map((name) =>
    plugin(name, ({ context }) => {
      context.dependsOn(cacheTag("stock", name))
      return stock[name]
    }),
  )
  const a = await startSite({ plugins })
  for (const { type } of plugins) await a.publish({ title: type, content: { main: [{ type }] } })
  const b = await startSite({ plugins }, { data: a.data })
  const shown = async ({ inside }) => `${await inside("main", "/tea/")} ${await inside("main", "/cake/")}`
  expect([await shown(a), await shown(b)]).toEqual(["1 1", "1 1"])

  Object.assign(stock, { tea: 2, cake: 2 })
  const undone = a.quoin.transaction(async (quoin) => {
    await quoin.invalidate(cacheTag("stock", "cake"))
    throw new Error("No")
  })
  await expect(undone).rejects.toThrow("No")
  await a.quoin.invalidate(cacheTag("stock", "tea"))
  expect(await shown(a)).toBe("2 1")
  await expect.poll(() => shown(b)).toBe("2 1")
})

test("a page that goes live at an article's address takes the place of the cached article", async () => {
  const article = { path: ":slug/", view: () => ({ regions: { main: html`Article` }, title: "Article" }) }
  const purged = []
  const { quoin, publish, inside, api } = await startSite({
    applications: [defineApplication({ key: "news", routes: { article } })],
    cache: { onChange: (changed) => purged.push(changed) },
  })
  const news = await publish({ title: "News", type: "news" })
  await jobsDone(quoin)
  expect(await inside("title", "/news/fair/")).toBe("Article")
  const { id } = await publish({ title: "Fair", parent: news.id })
  expect(await inside("title", "/news/fair/")).toBe("Fair")
  await jobsDone(quoin)
  expect(purged[1].all || purged[1].urls.some((url) => url.endsWith("/news/fair/"))).toBe(true)
  await api("POST", `/pages/${id}/unpublish`)
  expect(await inside("title", "/news/fair/")).toBe("Article")
})

test("what a CDN refetches from any process after a purge is new, or not to be kept", async () => {
  const sites = []
  const refetched = []
  async function onChange() {
    for (const { visit } of sites) {
      const response = await visit("/page/")
      refetched.push(controlOf(response) === "no-store" || (await response.text()).includes("New"))
    }
  }
  const a = await startSite({ cache: { control, onChange } })
  const { id } = await a.publish({ title: "Old", slug: "page" })
  await jobsDone(a.quoin)
  for (const _ of [1, 2, 3]) sites.push(await startSite({ cache: { control, onChange } }, { data: a.data }))
  for (const { visit } of sites) await visit("/page/")
  await a.republish(id, { title: "New" })
  await jobsDone(a.quoin)
  expect(refetched).toEqual([true, true, true])
})

test("a process that has not heard of changes lately lets no CDN keep its pages, if one is purged", async () => {
  const purging = await startSite({ cache: { control, onChange() {} } })
  await purging.publish({})
  const plain = await startSite({ cache: { control } }, { data: purging.data })
  const sent = async ({ visit }) => controlOf(await visit("/page/"))
  await expect.poll(() => sent(purging)).toBe(control)
  const poll = vi.spyOn(Changes.prototype, "poll").mockRejectedValue(new Error("The database is away"))
  onTestFinished(() => poll.mockRestore())
  await expect.poll(() => sent(purging)).toBe("no-store")
  expect(await sent(plain)).toBe(control)
  poll.mockRestore()
  await expect.poll(() => sent(purging)).toBe(control)
})

test("a page that was being rendered while it changed is not for a CDN to keep", async () => {
  const { wait, reached, open } = gate()
  const settings = { plugins: [plugin("slow", wait)], cache: { control, onChange() {} } }
  const { quoin, publish, republish, visit } = await startSite(settings)
  const { id } = await publish({ content: { main: [{ type: "slow" }] } })
  const visiting = visit("/page/")
  await reached
  await republish(id, { title: "New" })
  await jobsDone(quoin)
  open()
  expect(controlOf(await visiting)).toBe("no-store")
})

test("a purge that the CDN refuses is tried again", async () => {
  const statuses = [500, 200]
  const onChange = () => new Response(null, { status: statuses.shift() })
  const { quoin, publish } = await startSite({ cache: { onChange } })
  await publish({})
  await jobsDone(quoin)
  expect((await quoin.jobs.list()).items).toMatchObject([{ name: "purge", error: "The CDN has answered 500" }])
  skip(MINUTE)
  await expect.poll(() => statuses).toEqual([])
})
