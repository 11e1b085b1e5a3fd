import { definePlugin } from "@quoin/core"
import { html, withRenderer } from "@quoin/render"
import { defineCollection } from "@quoin/server"
import fc from "fast-check"
import { expect, test } from "vitest"
import { config, startSite } from "../../../../test/support/site.ts"
import { added, decimalOf, decimalText, ZERO } from "../model/decimals.ts"

const properties = {
  project: { type: "string" },
  tags: { type: "array", items: { type: "string" } },
  hours: { type: "number" },
  price: { type: "string" },
  billed: { type: "boolean" },
  owner: { type: "string" },
}
const work = defineCollection({
  name: "work",
  translatable: true,
  schema: { type: "object", properties },
  indexes: Object.keys(properties),
  access: { only: ({ role, email }) => (role === "author" ? { or: [{ owner: email }, { billed: true }] } : undefined) },
})

const ROWS = {
  a: { project: "Éire", tags: ["x", "y"], hours: 0.1, price: "19.90", owner: "author@example.com" },
  b: { project: "Éire", tags: ["y"], hours: 0.2, price: "0.10", billed: true },
  c: { project: "eire", tags: [], hours: -1.15, price: "9007199254740993.01", billed: false },
  d: { hours: 0.1 },
}

/** `onPage` gives what `context.find` does, through a page that is published anew for each query. */
async function start() {
  const seen = { renders: 0, query: {}, found: undefined }
  const probe = withRenderer(definePlugin({ type: "probe" }), async ({ context }) => {
    seen.renders++
    seen.found = await context.find(work, seen.query)
    return html`${seen.found.sums?.hours}`
  })
  const site = await startSite({ plugins: [...config.plugins, probe], collections: [work], languages: ["en", "de"] })
  const entries = site.quoin.collection(work)
  const ids = {}
  for (const [title, fields] of Object.entries(ROWS)) {
    ids[title] = (await entries.publish((await entries.create({ title, fields })).id)).id
  }
  const page = await site.publish({ content: { main: [{ type: "probe" }] } })
  async function onPage(query) {
    seen.query = query
    await site.quoin.pages.publish(page.id)
    await site.visit(page.path)
    return seen.found
  }
  return { ...site, entries, ids, seen, page, onPage }
}

const titles = ({ items }) => items.map(({ title }) => title).join("")

test("both kinds of find take ids and alternatives", async () => {
  const { entries, ids, onPage } = await start()
  const many = Array.from({ length: 70_000 }, (_, index) => `\0${index}`)
  const cases = [
    [{ ids: [ids.c, ids.a, "none"] }, "ac"],
    [{ ids: [] }, ""],
    [{ ids: [...many, ids.b] }, "b"],
    [{ where: { project: { in: [...many.slice(0, 600), "eire"] } } }, "c"],
    [{ where: { or: [{ tags: "x" }, { hours: { lt: 0 } }, { project: null }] }, sort: "-title" }, "dca"],
    [{ where: { hours: 0.1, or: [{ tags: "y" }, { billed: false }] } }, "a"],
    [{ where: { or: [{ project: "Éire", or: [{ billed: true }, { tags: { in: [] } }] }, { title: "d" }] } }, "bd"],
    [{ where: { and: [{ or: [{ title: "a" }, { title: "b" }] }, { or: [{ title: "b" }, { title: "c" }] }] } }, "b"],
    [{ where: { or: [] } }, ""],
    [{ where: { or: [{}, { title: "a" }] } }, "abcd"],
  ]
  for (const [query, expected] of cases) {
    expect(titles(await entries.find(query))).toBe(expected)
    expect(titles(await onPage(query))).toBe(expected)
  }

  const german = await entries.publish((await entries.create({ title: "g", language: "de" })).id)
  expect(titles(await onPage({ where: { or: [{ title: "g" }, { title: "a" }] } }))).toBe("a")
  expect(titles(await onPage({ where: { or: [{ language: "de" }, { title: "a" }] } }))).toBe("ag")
  expect(titles(await onPage({ ids: [german.id] }))).toBe("g")
})

test("sums are exact, and groups have their values as they were written", async () => {
  const { entries, onPage, quoin } = await start()
  const query = { sum: ["hours", "price"], groupBy: "project", limit: 1 }
  for (const found of [await entries.find(query), await onPage(query)]) {
    expect(found).toMatchObject({ total: 4, items: [{ title: "a" }] })
    expect(found.sums).toEqual({ hours: "-0.75", price: "9007199254741013.01" })
    expect(found.groups[0]).toEqual({ by: { project: null }, count: 1, sums: { hours: "0.1", price: "0" } })
    expect(found.groups).toContainEqual({ by: { project: "Éire" }, count: 2, sums: { hours: "0.3", price: "20.00" } })
    expect(found.groups).toHaveLength(3)
  }

  const byLists = await entries.find({ sum: "hours", groupBy: ["tags", "billed"], limit: 0 })
  expect(byLists).toMatchObject({ items: [], total: 4, sums: { hours: "-0.75" } })
  expect(byLists.groups.map(({ by, sums }) => [by.tags, by.billed, sums.hours])).toEqual([
    [null, null, "0.1"],
    [null, false, "-1.15"],
    ["x", null, "0.1"],
    ["y", null, "0.1"],
    ["y", true, "0.2"],
  ])
  const none = await entries.find({ ids: [], sum: "hours", groupBy: [] })
  expect(none).toEqual({ items: [], total: 0, sums: { hours: "0" }, groups: [] })

  const author = (await quoin.users.list()).find(({ role }) => role === "author")
  const own = await quoin
    .as(author)
    .collection(work)
    .find({ where: { or: [{}] }, sum: "hours", groupBy: "project" })
  expect(own).toMatchObject({ total: 2, sums: { hours: "0.3" }, groups: [{ count: 2 }] })
})

test("a page with a sum stays cached, counts only what is live, and follows changes and a release's preview", async () => {
  const { entries, ids, seen, page, onPage, inside, quoin, url, tokens } = await start()
  await onPage({ sum: "hours", groupBy: "tags", limit: 0 })
  await entries.update(ids.c, { version: 1, fields: { hours: 1, tags: ["z"] } })
  expect([await inside("main", page.path), seen.renders]).toEqual(["-0.75", 1])
  const release = await quoin.releases.create({ title: "Spring", items: [ids.c] })
  const headers = { authorization: `Bearer ${tokens.admin}` }
  const preview = await fetch(`${url}admin/releases/${release.id}/site${page.path}`, { headers })
  expect(await preview.text()).toContain("<main>1.4</main>")
  expect(seen.found.groups.at(-1)).toEqual({ by: { tags: "z" }, count: 1, sums: { hours: "1" } })
  await quoin.releases.publish(release.id)
  expect(await inside("main", page.path)).toBe("1.4")
  await entries.unpublish(ids.a)
  await entries.delete(ids.b)
  expect(await inside("main", page.path)).toBe("1.1")
})

test("what cannot be asked is refused by name", async () => {
  const { entries, ids } = await start()
  await entries.update(ids.a, { version: 1, fields: { price: "12,50" } })
  const refusals = [
    [{ sum: "price" }, `no number in the entry “${ids.a}”`],
    [{ sum: "tags" }, "“tags” cannot be summed"],
    [{ sum: "huors" }, "has no index “huors”"],
    [{ groupBy: "updatedAt" }, "cannot be grouped"],
    [{ ids: ids.a }, "“ids” takes a list"],
    [{ where: { or: { title: "a" } } }, "“or” takes a list"],
    [{ sort: ["-hours", "title"] }, "“sort” takes the name of one index"],
    [{ where: { updatedAt: new Date() } }, "“updatedAt” cannot be compared with a Date"],
    [{ where: { updatedAt: { gte: new Date() } } }, "with a Date"],
    [{ where: { updatedAt: { in: [new Date()] } } }, "with a Date"],
    [{ where: { project: Promise.resolve("eire") } }, "with a Promise"],
    [{ where: { or: [undefined] } }, "“or” takes a list"],
    [{ where: { or: [{ titel: "a" }] } }, "has no index “titel”"],
  ]
  for (const [query, message] of refusals) await expect(entries.find(query)).rejects.toThrow(message)
})

test("without a limit, find gives all", async () => {
  const { entries, onPage, quoin } = await start()
  await quoin.transaction(async () => {
    for (let index = 0; index < 201; index++) await entries.publish((await entries.create({ title: `e${index}` })).id)
  })
  for (const { items } of [await entries.find(), await onPage(undefined)]) {
    expect(new Set(items.map(({ id }) => id)).size).toBe(205)
  }
  expect((await entries.find({ offset: 4 })).items).toHaveLength(201)
})

test("decimals add up as whole cents do", () => {
  const sum = (values: unknown[]) => decimalText(values.reduce((all, one) => added(all, decimalOf(one), 1), ZERO))
  expect(sum([1e21, 1.5e-7, "-.5", "+1."])).toBe("1000000000000000000000.50000015")
  fc.assert(
    fc.property(fc.array(fc.integer()), (cents) => {
      expect(Number(sum(cents.map((one) => one / 100)))).toBe(cents.reduce((all, one) => all + one, 0) / 100)
    }),
  )
})
