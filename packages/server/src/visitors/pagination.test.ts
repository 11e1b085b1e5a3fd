import { definePlugin } from "@quoin/core"
import { html, jsonScript } from "@quoin/render"
import { defineCollection, withRenderer } from "@quoin/site"
import { expect, test } from "vitest"
import { startMembersSite } from "../../../../test/support/members.ts"
import { startSite } from "../../../../test/support/site.ts"

const notes = defineCollection({ name: "notes", drafts: false })
const NUMBERS = Array.from({ length: 95 }, (_, index) => index + 1)

async function start(list, overrides = {}, open = startSite) {
  const counts = { renders: 0 }
  const block = withRenderer(definePlugin({ type: "list" }), async ({ context }) => jsonScript(await list(context)))
  const template = ({ meta, regions }) => {
    counts.renders++
    return html`<!doctype html><head>${meta}</head><main>${regions.main}</main>`
  }
  const pageTypes = [{ key: "standard", regions: [{ key: "main" }], template }]
  const site = await open({ plugins: [block], pageTypes, collections: [notes], ...overrides })
  const { id } = await site.publish({ slug: "list", content: { main: [{ type: "list" }] } })
  const read = async (query = "") => JSON.parse((await site.inside("main", `/list/${query}`)).replace(/<.*?>/g, ""))
  return { ...site, id, counts, read }
}

test("each page of a list is rendered once, and again when an entry changes", async () => {
  const { quoin, read, counts } = await start(async ({ paginate, find }) => {
    const { items, total } = await paginate((range) => find(notes, range), { perPage: 2 })
    return [items.map(({ title }) => title).join(""), total]
  })
  expect(await read("?page=2")).toEqual(["", 0])
  for (const title of "bcdef") await quoin.collection(notes).create({ title })
  counts.renders = 0
  for (const extra of ["", "&utm_source=mail", ""]) {
    expect(await read(`?page=2${extra}`)).toEqual(["de", 5])
    expect(await read(extra && `?${extra}`)).toEqual(["bc", 5])
    expect(await read(`?page=3${extra}`)).toEqual(["f", 5])
  }
  expect(counts.renders).toBe(3)
  await quoin.collection(notes).create({ title: "a" })
  expect(await read("?page=2")).toEqual(["cd", 6])
})

test("a number that makes no sense gives the nearest page, and is not kept", async () => {
  const offsets = new Set()
  const { read, visit } = await start(({ paginate }) =>
    paginate(async ({ offset, limit }) => {
      offsets.add(offset)
      return { items: NUMBERS.slice(offset, offset + limit), total: NUMBERS.length }
    }),
  )
  const odd = {
    abc: 1,
    "": 1,
    0: 1,
    1: 1,
    "-2": 1,
    2.5: 1,
    "1e1": 1,
    "%00": 1,
    "02": 2,
    99999: 10,
    ["9".repeat(400)]: 10,
  }
  for (const [asked, number] of Object.entries(odd)) {
    expect((await read(`?page=${asked}`)).number, asked).toBe(number)
    const { status, headers } = await visit(`/list/?page=${asked}`)
    expect([status, headers.get("cache-control")], asked).toEqual([200, "private, no-store"])
  }
  expect(offsets).toEqual(new Set([0, 10, 90]))
  expect((await read()).number).toBe(1)
})

test("links keep the prefix and the parameters that were read, and the head says which page it is", async () => {
  const cache = { control: "s-maxage=600", onChange() {} }
  const { read, visit } = await start(
    ({ paginate, query }) => {
      query("q")
      return paginate(NUMBERS)
    },
    { url: "https://example.com/site/", cache },
  )
  const { links, previous, next } = await read("?page=6&utm_source=mail")
  const shown = links.map(({ number, current, afterGap }) => `${afterGap ? "… " : ""}${number}${current ? "!" : ""}`)
  expect(shown.join(" ")).toBe("1 … 4 5 6! 7 8 … 10")
  expect([links[0].url, previous, next]).toEqual(["/site/list/", "/site/list/?page=5", "/site/list/?page=7"])
  expect((await read("?q=a%26b&other=1")).next).toBe("/site/list/?q=a%26b&page=2")

  const last = await (await visit("/list/?page=99")).text()
  expect(last).toContain('<link rel="canonical" href="https://example.com/site/list/?page=10">')
  expect(last).toContain('<link rel="prev" href="/site/list/?page=9"></head>')
  const filtered = await (await visit("/list/?page=2&q=a&other=1")).text()
  expect(filtered).toContain('<link rel="canonical" href="https://example.com/site/list/?q=a&amp;page=2">')
  expect((await visit("/list/?page=2")).headers.get("cache-control")).toBe("no-cache")
})

test("two lists turn together, and the shorter stays on its last page", async () => {
  const { read, counts } = await start(async ({ paginate }) => {
    const both = [await paginate(NUMBERS, { perPage: 50 }), await paginate(NUMBERS)]
    return both.map(({ number }) => number)
  })
  expect([await read("?page=4"), await read("?page=2"), await read("?page=4")]).toEqual([
    [2, 4],
    [2, 2],
    [2, 4],
  ])
  expect(counts.renders).toBe(2)
})

test("a mistake in the call is named", async () => {
  const { read } = await start(({ paginate, children }) =>
    Promise.all([paginate([], { perPage: 0 }), paginate(children())].map((call) => call.catch(String))),
  )
  expect(await read()).toEqual([expect.stringContaining("0 as perPage"), expect.stringContaining("needs an array")])
})

test("the later pages of a list close with the first when that is kept for members", async () => {
  const site = await start(({ paginate }) => paginate(NUMBERS), {}, startMembersSite)
  const { quoin, id, forBoard, visit, asMember, asVisitor } = site
  const statuses = async () => {
    const answers = []
    for (const ask of [asMember, asVisitor, visit]) answers.push((await ask("/list/?page=2")).status)
    return answers
  }
  expect(await statuses()).toEqual([200, 200, 200])
  await quoin.pages.restrict(id, forBoard)
  expect(await statuses()).toEqual([200, 403, 302])
})
