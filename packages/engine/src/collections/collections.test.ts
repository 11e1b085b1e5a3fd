import { definePlugin, reference } from "@quoin/core"
import { richText } from "@quoin/prose"
import { html, withRenderer } from "@quoin/render"
import { defineCollection } from "@quoin/server"
import fc from "fast-check"
import { Type } from "typebox"
import { describe, expect, test } from "vitest"
import { config, startSite, text } from "../../../../test/support/site.ts"

const optional = (properties) => Type.Partial(Type.Object(properties))
const books = defineCollection({
  name: "books",
  schema: optional({
    slug: Type.String({ format: "slug" }),
    price: Type.Number(),
    tags: Type.Array(Type.String()),
    sold: Type.Boolean(),
    blurb: richText(),
  }),
  regions: [{ key: "main" }],
  indexes: ["slug", "price", "tags", "sold"],
  unique: ["slug"],
  url: ({ fields }) => `/books/${fields.slug}/`,
})
const hours = defineCollection({
  name: "hours",
  label: "{who}: {hours}",
  drafts: false,
  schema: Type.Object({ who: Type.String(), hours: Type.Number({ minimum: 0, default: 8 }) }),
  indexes: ["who"],
  access: { write: "author", only: ({ role, email }) => (role === "author" ? { who: email } : undefined) },
})
const settings = defineCollection({
  name: "settings",
  singleton: true,
  drafts: false,
  schema: Type.Object({ motto: Type.String() }),
  access: { read: "admin" },
})

const shelf = withRenderer(
  definePlugin({ type: "shelf", schema: optional({ pick: reference({ to: "books" }) }) }),
  async ({ data, context }) => {
    const { items } = await context.find(books, { sort: "-price", limit: 2 })
    return html`${data.pick?.url}|${items.map(({ title, fields }) => html`${title}${fields.blurb}`)}|${(await context.single(settings))?.fields.motto}`
  },
)
const start = (options?) =>
  startSite({ collections: [books, hours, settings], plugins: [...config.plugins, shelf] }, options)

describe("queries", () => {
  test("they filter and sort on declared indexes, in drafts or in what is live", async () => {
    const { quoin } = await start()
    const entries = quoin.collection(books)
    const all = {
      zebra: { price: 10, tags: ["a", "b"] },
      Éclair: { price: 9.5, sold: true },
      Apple: { price: -2, tags: ["b"] },
      mango: {},
    }
    const made = []
    for (const [title, fields] of Object.entries(all)) made.push(await entries.create({ title, fields }))
    const titles = async (query) => (await entries.find(query)).items.map(({ title }) => title).join(" ")
    expect(await titles({})).toBe("Apple Éclair mango zebra")
    expect(await titles({ sort: "-price" })).toBe("zebra Éclair Apple mango")
    expect(await titles({ where: { price: { gte: -2, lt: 10 } } })).toBe("Apple Éclair")
    expect(await titles({ where: { tags: "b", slug: { in: ["zebra", "mango"] } } })).toBe("zebra")
    expect([
      await titles({ where: { sold: true } }),
      await titles({ where: { price: null } }),
      await titles({ search: "ecl" }),
    ]).toEqual(["Éclair", "mango", "Éclair"])
    expect(await entries.find({ limit: 1, offset: 1 })).toMatchObject({ items: [{ title: "Éclair" }], total: 4 })
    await expect(titles({ where: { blurb: "x" } })).rejects.toThrow("has no index “blurb”")

    await entries.publish(made[0].id)
    await entries.update(made[0].id, { version: 1, title: "Draft", fields: { price: 1 } })
    expect([await titles({ live: true, where: { price: 10 } }), await titles({ where: { price: 10 } })]).toEqual([
      "zebra",
      "",
    ])
  })

  test("any numbers sort as numbers", async () => {
    const entries = (await start()).quoin.collection(books)
    const prices = fc
      .sample(fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true })), 40)
      .map((price) => price + 0)
    for (const price of prices) await entries.create({ title: "T", fields: { price } })
    expect((await entries.find({ sort: "price" })).items.map(({ fields }) => fields.price)).toEqual(
      prices.sort((a, b) => a - b),
    )
  })

  test("an index that is declared later covers what is there", async () => {
    const old = await startSite({ collections: [{ ...books, indexes: [], unique: [] }] })
    await old.quoin.collection(books).create({ title: "T", fields: { price: 3 } })
    await old.quoin.close()
    expect((await (await start({ data: old.data })).quoin.collection(books).find({ where: { price: 3 } })).total).toBe(
      1,
    )
  })
})

test("entries have drafts, history, a preview and references, and the pages that query them follow", async () => {
  const { api, publish, republish, inside, quoin } = await start()
  const root = "/collections/books"
  const add = async (title, fields = {}) =>
    (await api("POST", root, { title, fields, content: { main: [text("Body")] } })).body
  const [a, twin] = [await add("A", { price: 1, blurb: "<b>Good</b>" }), await add("A", { slug: "a" })]
  await publish({ content: { main: [{ type: "shelf", data: { pick: a.id } }] } })
  expect(await inside("main", "/page/")).toBe("||")
  await republish(a.id, {}, root)
  expect(await inside("main", "/page/")).toBe("/books/a/|A<p><strong>Good</strong></p>|")
  expect((await api("POST", `${root}/${twin.id}/publish`)).body.errors).toEqual([
    { pointer: "/fields/slug", detail: "Another entry has this already" },
  ])
  await republish(twin.id, { title: "B", fields: { price: 2 } }, root)
  const { id, version } = await quoin.collection(settings).single()
  await api("PATCH", `/collections/settings/${id}`, { version, fields: { motto: "Read" } })
  expect(await inside("main", "/page/")).toBe("/books/a/|BA<p><strong>Good</strong></p>|Read")

  expect((await api("DELETE", `${root}/${a.id}`)).status).toBe(409)
  await api("DELETE", `${root}/${twin.id}`)
  expect(await inside("main", "/page/")).toMatch(/\|A</)
  await api("POST", `/trash/${twin.id}/restore`)
  expect((await api("GET", `${root}/${twin.id}/revisions`)).body.items).toHaveLength(1)
  expect((await api("POST", `${root}/${a.id}/preview`, { version: 1 })).body.html).toMatch(
    /<main><!--quoin.*<p>Body<\/p>/,
  )
  expect((await api("GET", `${root}?where.price=2`)).body).toMatchObject({ items: [{ title: "B" }], total: 1 })
})

test("a plain record is live when saved, must be complete, and keeps no history", async () => {
  const { api, quoin } = await start()
  const { body } = await api("POST", "/collections/hours", { fields: { who: "Ada" } })
  expect(body).toMatchObject({ title: "Ada: 8", status: "published" })
  const save = (version, fields) => api("PATCH", `/collections/hours/${body.id}`, { version, fields })
  expect((await save(1, { who: "Ada", hours: -1 })).body.errors).toMatchObject([{ pointer: "/fields/hours" }])
  await save(1, { who: "Ada", hours: 4 })
  expect((await save(1, { who: "Bo", hours: 8 })).body.fields).toEqual({ who: "Bo", hours: 4 })
  expect(await quoin.collection(hours).revisions(body.id)).toMatchObject([{ version: 3, live: true }])
  expect((await api("POST", `/collections/hours/${body.id}/unpublish`)).status).toBe(404)
})

test("access goes by role and by entry, and a singleton stays one", async () => {
  const { api, quoin } = await start()
  const asAuthor = (method, path, body?) => api(method, `/collections/${path}`, body, { as: "author" })
  const other = await quoin.collection(hours).create({ fields: { who: "someone" } })
  const { id } = (await asAuthor("POST", "hours", { fields: { who: "author@example.com" } })).body
  expect((await asAuthor("GET", "hours")).body.items).toMatchObject([{ id }])
  const refused = [
    await asAuthor("GET", `hours/${other.id}`),
    await asAuthor("POST", "hours", { fields: { who: "someone" } }),
    await asAuthor("PATCH", `hours/${id}`, { version: 1, fields: { who: "someone", hours: 1 } }),
    await asAuthor("GET", "settings"),
  ]
  expect(refused.map(({ status }) => status)).toEqual([403, 403, 403, 403])
  const [one, same] = await Promise.all([1, 2].map(() => quoin.collection(settings).single()))
  const attempts = [
    await api("POST", "/collections/settings", { fields: { motto: "x" } }),
    await api("DELETE", `/collections/settings/${one.id}`),
  ]
  expect([same.id, ...attempts.map(({ status }) => status)]).toEqual([one.id, 409, 409])
})

test("the export opens in a spreadsheet of either convention, and text stays text in it", async () => {
  const { quoin, visit, tokens } = await start()
  await quoin.collection(books).create({
    title: '=1+"ü"',
    fields: { slug: "007", price: -1.5, tags: ["+41 44", "b"], blurb: "<p>One</p><p>Two</p>" },
  })
  const csv = async (query) => {
    const response = await visit(`/admin/api/collections/books/export.csv?${query}`, {
      headers: { authorization: `Bearer ${tokens.author}` },
    })
    return Buffer.from(await response.arrayBuffer()).toString()
  }
  const [head, row] = (await csv("")).split("\r\n")
  expect(head).toBe('\ufeff"id","title","status","updatedAt","slug","price","tags","blurb"')
  expect(row).toMatch(/,"'=1\+""ü""","draft",".*","'007",-1.5,"'\+41 44, b","One\nTwo"$/)
  expect(await csv("locale=de-DE")).toContain(';-1,5;"')
  expect(await csv("where.price=1")).toBe('\ufeff"id","title"\r\n')
})

test.each([
  [{ name: "Books" }, 'cannot be named "Books"'],
  [{ indexes: ["year"] }, 'lists "year", which is not a property'],
  [{ sort: "-blurb" }, 'needs "blurb" among its indexes'],
  [
    { schema: { properties: { a: { type: "text" } } }, indexes: [], unique: [] },
    'collection "books" is invalid at /properties/fields/properties/a',
  ],
])("%j is a mistake that is found at start-up", async (change, message) => {
  await expect(startSite({ collections: [{ ...books, ...change }] })).rejects.toThrow(message)
})
