import { definePlugin } from "@quoin/core"
import { html, withRenderer } from "@quoin/render"
import Database from "better-sqlite3"
import pg from "pg"
import { expect, onTestFinished, test, vi } from "vitest"
import { onPostgres } from "../../../../test/support/databases.ts"
import { jobsDone } from "../../../../test/support/jobs.ts"
import { phonePhoto } from "../../../../test/support/pictures.ts"
import { config, startSite, text } from "../../../../test/support/site.ts"
import { TaggedCache } from "./cache.ts"

const plugin = (type, render) => withRenderer(definePlugin({ type }), render)

/** A site that notes which pages it renders. */
async function counting(overrides = {}, options = {}) {
  const rendered = []
  const pageTypes = config.pageTypes.map((type) => ({
    ...type,
    template: (context) => rendered.push(context.page.title) && type.template(context),
  }))
  const site = await startSite({ pageTypes, ...overrides }, options)
  /** The pages that had to be rendered for a visit to all of these. */
  async function crawl(...paths) {
    for (const path of paths) await site.visit(path)
    return rendered.splice(0).join(" ")
  }
  return { ...site, crawl }
}

test("a change drops exactly the pages that read it", async () => {
  const { publish, republish, edit, create, crawl } = await counting()
  const a = await publish({ title: "A", content: { sidebar: [text("Side")] } })
  await publish({ title: "Heir", parent: a.id })
  await publish({ title: "Linker", content: { main: [text(`<a href="page:${a.id}">A</a>`)] } })
  await publish({ title: "Other" })
  const all = (root = "/a/") => crawl(root, `${root}heir/`, "/linker/", "/other/", "/other/?query")
  expect([await all(), await all()]).toEqual(["A Heir Linker Other", ""])
  await edit(a.id, { content: { main: [text("Draft")], sidebar: [text("Side", a.content.sidebar[0].id)] } })
  await create({ menu: "main" })
  expect(await all()).toBe("")
  await republish(a.id, {})
  expect(await all()).toBe("A")
  await republish(a.id, { content: { sidebar: [text("New side")] } })
  expect(await all()).toBe("A Heir")
  await republish(a.id, { slug: "b" })
  expect(await all("/b/")).toBe("A Heir Linker")
  await republish(a.id, { menu: "main" })
  expect(await all("/b/")).toBe("A Heir Linker Other")
})

test("a page has an ETag, answers 304 to it until it changes, and is compressed for those who take that", async () => {
  const { publish, republish, visit } = await startSite()
  const { id } = await publish({ content: { main: [text("Long ".repeat(500))] } })
  const first = await visit("/page/")
  const plain = await visit("/page/", { headers: { "accept-encoding": "gzip;q=0" } })
  expect([first, plain].map(({ headers }) => headers.get("content-encoding"))).toEqual(["gzip", null])
  expect(await first.text()).toBe(await plain.text())
  const again = () => visit("/page/", { headers: { "if-none-match": first.headers.get("etag") } })
  expect((await again()).status).toBe(304)
  await republish(id, { title: "New" })
  expect((await again()).status).toBe(200)
})

test("one visitor's output never reaches another, and a page whose block has failed is not kept", async () => {
  let calls = 0
  const plugins = [
    plugin("greeting", async ({ context }) => html`${await context.request.get("x-name")}`),
    plugin("clock", ({ context }) => context.uncacheable() ?? ++calls),
    plugin("flaky", () => (++calls % 2 ? Promise.reject(new Error("Down")) : "Up")),
  ]
  const { publish, visit, inside } = await startSite({ plugins })
  for (const { type } of plugins) await publish({ title: type, content: { main: [{ type }] } })
  const names = ["Ada", "Bo", "Cy"]
  const answers = await Promise.all(names.map((name) => visit("/greeting/", { headers: { "x-name": name } })))
  for (const [index, answer] of answers.entries()) {
    expect([await answer.text(), answer.headers.get("cache-control")]).toEqual([
      expect.stringContaining(names[index]),
      "private, no-store",
    ])
  }
  const twice = async (path) => [await inside("main", path), await inside("main", path)]
  expect([await twice("/clock/"), await twice("/flaky/")]).toEqual([
    ["1", "2"],
    ["", "Up"],
  ])
})

test("QUOIN_CACHE=off runs the renderers for every request", async () => {
  onTestFinished(() => void vi.unstubAllEnvs())
  vi.stubEnv("QUOIN_CACHE", "off")
  const { publish, crawl } = await counting()
  await publish({})
  expect(await crawl("/page/", "/page/")).toBe("Page Page")
})

test("a page takes as many queries with 1,000 blocks as with 10, and none when cached", async () => {
  const { quoin, publish, upload, api, visit } = await startSite({}, { background: false })
  const image = { id: (await upload(await phonePhoto())).body.id }
  const shared = (await api("POST", "/shared", { title: "S", content: { main: [text("Shared")] } })).body.id
  await api("POST", `/shared/${shared}/publish`)
  const targets = []
  for (let n = 0; n < 20; n++) targets.push((await publish({})).id)
  const five = (n) => [
    text(`<a href="page:${targets[n % 20]}">Link</a>`),
    { type: "accordion", data: { title: "T" } },
    { type: "teaser", data: { title: "T", image } },
    { type: "shared", data: { content: shared } },
    { type: "close" },
  ]
  for (const size of [10, 1000]) {
    await publish({
      title: `Of ${size}`,
      content: { main: Array.from({ length: size / 5 }, (_, n) => five(n)).flat() },
    })
  }
  await jobsDone(quoin)
  await visit("/page/")
  const statement = Object.getPrototypeOf(new Database().prepare("select 1"))
  const query = onPostgres ? vi.spyOn(pg.Client.prototype, "query") : vi.spyOn(statement, "all")
  onTestFinished(() => query.mockRestore())
  const queries = async (path) => {
    query.mockClear()
    expect((await visit(path)).status).toBe(200)
    return query.mock.calls.length
  }
  expect([await queries("/of-10/"), await queries("/of-1000/"), await queries("/of-1000/")]).toEqual([5, 5, 0])
})

test("no query string and no other spelling of an address makes a new entry", async () => {
  const { publish, visit, crawl } = await counting()
  await publish({ title: "A" })
  const set = vi.spyOn(TaggedCache.prototype, "set")
  onTestFinished(() => set.mockRestore())
  await visit("/a/")
  const keys = new Set(set.mock.calls.map(([key]) => key))
  expect(await crawl(...Array.from({ length: 50 }, (_, n) => `/a/?x=${n}`))).toBe("A")
  await crawl("/%61/", "/missing/?x=1", "/?p=1")
  expect(new Set(set.mock.calls.map(([key]) => key))).toEqual(keys)
})

test("whoever bypasses the cache takes nothing from it, and leaves nothing in it afterwards", () => {
  let isBypassed = false
  const cache = new TaggedCache(10_000, () => isBypassed)
  const entry = (value) => ({ value, reads: new Set(), size: 1 })
  cache.set("page", entry("committed"), cache.generation)
  isBypassed = true
  const { generation } = cache
  expect(cache.get("page")).toBeUndefined()
  isBypassed = false
  cache.set("page", entry("undone"), generation)
  expect(cache.get("page")).toBe("committed")
})

test("the cache is bounded, makes room only for what is asked for again, and keeps nothing that was being read while something changed", async () => {
  const cache = new TaggedCache(10_000)
  const load = (value) => async (reads) => reads.add("tag") && { value, size: 1000 }
  for (let n = 0; n < 100; n++) await cache.through(`key ${n}`, undefined, load(n))
  expect([cache.get("key 0"), cache.get("key 99")]).toEqual([0, undefined])
  await cache.through("key 99", undefined, load(99))
  expect([cache.get("key 1"), cache.get("key 99")]).toEqual([undefined, 99])
  const early = cache.through("raced", undefined, load("old"))
  cache.drop(["tag"])
  expect([await cache.through("raced", undefined, load("new")), await early]).toEqual(["new", "old"])
  expect(cache.get("raced")).toBe("new")
})
