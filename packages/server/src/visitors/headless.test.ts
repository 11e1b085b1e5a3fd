import { translated } from "@quoin/core"
import { richText } from "@quoin/prose"
import { html } from "@quoin/render"
import { defineApplication, defineCollection } from "@quoin/server"
import { Type } from "typebox"
import { expect, test } from "vitest"
import { checkAgainstOpenApi } from "../../../../test/support/openapi.ts"
import { solid } from "../../../../test/support/pictures.ts"
import { startSite, text } from "../../../../test/support/site.ts"
import { ApiError, createClient } from "../../../client/src/index.ts"

const events = defineCollection({
  name: "events",
  api: true,
  translatable: true,
  regions: [{ key: "main" }],
  schema: Type.Object({
    slug: Type.String({ format: "slug" }),
    seats: Type.Optional(Type.Integer()),
    free: Type.Optional(Type.Boolean()),
    tags: Type.Optional(Type.Array(Type.String())),
    about: Type.Optional(richText()),
    fee: Type.Optional(Type.Integer({ writeOnly: true })),
  }),
  indexes: ["slug", "seats", "free", "tags", "fee"],
  url: ({ fields: { slug } }, reverse) => reverse("agenda", "event", { slug }),
})
const motto = defineCollection({
  name: "motto",
  api: true,
  drafts: false,
  schema: Type.Object({ words: translated(Type.String()) }),
})
const staff = defineCollection({ name: "staff" })
const agenda = defineApplication({
  key: "agenda",
  routes: { event: { path: ":slug/", view: () => ({ regions: { main: html`` } }) } },
})

async function start(overrides = {}) {
  const site = await startSite({ collections: [events, motto, staff], applications: [agenda], ...overrides })
  const { api, visit } = site
  async function addEvent(title: string, fields = {}, others = {}) {
    const { body } = await api("POST", "/collections/events", { title, fields, ...others })
    const published = await api("POST", `/collections/events/${body.id}/publish`)
    expect(published.status, published.body.detail).toBe(200)
    return published.body
  }
  async function refusal(path: string) {
    const response = await visit(`/_api/${path}`)
    expect(response.headers.get("access-control-allow-origin")).toBe("*")
    return `${response.status} ${(await response.json()).detail}`
  }
  /** Every answer that the client gets must be one that the OpenAPI document describes. */
  async function described(url: string) {
    const response = await fetch(url)
    const path = url.slice(site.url.length - 1)
    await checkAgainstOpenApi(
      `${site.url}admin/api`,
      site.tokens.admin,
      "GET",
      path,
      response,
      await response.clone().json(),
    )
    return response
  }
  return { ...site, addEvent, refusal, client: createClient({ url: site.url, fetch: described }) }
}

const titles = ({ items }) => items.map(({ title }) => title).join(" ")

test("a collection that opts in gives its live entries, filtered, sorted and in parts", async () => {
  const { addEvent, api, edit, republish, publish, client, visit, refusal } = await start({ languages: ["en", "de"] })
  await publish({ title: "Agenda", type: "agenda" })
  const content = { main: [{ type: "accordion", data: { title: "More" } }, text("Inside"), { type: "close" }] }
  const a = await addEvent("A", { seats: 9, free: true, tags: ["x", "y"], about: "Hi", fee: 4711 }, { content })
  await addEvent("B", { seats: 10, free: false, tags: ["y"] })
  await addEvent("C", {}, { language: "de", translationOf: a.id })
  const draft = (await api("POST", "/collections/events", { title: "Draft" })).body
  await edit(a.id, { title: "Unpublished" }, "/collections/events")

  expect(await client.entry("events", a.id)).toEqual({
    id: a.id,
    title: "A",
    url: "/agenda/a/",
    language: "en",
    fields: { slug: "a", seats: 9, free: true, tags: ["x", "y"], about: "<p>Hi</p>" },
    regions: {
      main: [expect.objectContaining({ children: [expect.objectContaining({ data: { text: "<p>Inside</p>" } })] })],
    },
  })
  for (const id of [draft.id, "..", "none"]) expect(await client.entry("events", id)).toBeUndefined()
  expect(await client.entry("motto", a.id)).toBeUndefined()
  expect(await (await visit("/_api/collections/events")).json()).toMatchObject({ items: { length: 3 }, next: null })

  const found = async (query) => titles(await client.entries("events", query))
  expect(await found({ language: "de" })).toBe("C")
  expect(await found({ sort: "-seats", language: "en" })).toBe("B A")
  expect(await found({ where: { seats: { gt: 9, lte: 10 } } })).toBe("B")
  expect(await found({ where: { free: false } })).toBe("B")
  expect(await found({ where: { seats: null } })).toBe("C")
  expect(await found({ where: { tags: { in: ["x", "z"] } } })).toBe("A")
  expect(await found({ where: { translationOf: a.id } })).toBe("C")
  for (const slug of [undefined, { in: [] }]) expect(await found({ where: { slug } })).toBe("")
  await expect(found({ where: { slug: [] } })).rejects.toThrow("Write { in: [...] }")
  for (const updatedAt of [new Date(), { gte: new Date() }, { in: [new Date()] }]) {
    await expect(found({ where: { updatedAt } })).rejects.toThrow("Write a date as text")
  }
  expect(await found({ cursor: null })).toBe("A B C")
  expect(titles(await (await visit("/_api/collections/events/?tags=y&free=true")).json())).toBe("A")

  const first = await client.entries("events", { limit: 2 })
  const second = await client.entries("events", { limit: 2, cursor: first.next })
  expect([titles(first), titles(second), second.next]).toEqual(["A B", "C", null])

  await republish(a.id, { title: "Z" }, "/collections/events")
  expect(await found({})).toBe("B C Z")
  await api("POST", `/collections/events/${a.id}/unpublish`)
  expect([await found({}), await client.entry("events", a.id)]).toEqual(["B C", undefined])

  await api("POST", "/collections/motto", { title: "M", fields: { words: { en: "Up", de: "Hinauf" } } })
  const words = async (language) => (await client.entries("motto", { language })).items[0].fields.words
  expect([await words(undefined), await words("de")]).toEqual(["Up", "Hinauf"])

  const refusals = {
    "collections/staff": '404 There is no collection "staff" with api: true.',
    "collections/shared": "404 There is no collection",
    "collections/events?seat=1":
      '400 "events" has no index "seat". There are: title, updatedAt, language, translationOf, slug, seats, free, tags.',
    "collections/events?fee.gt=1": '400 "events" has no index "fee"',
    "collections/events?sort=-fee": '400 "events" has no index "fee"',
    "collections/events?__proto__=1": "400",
    "collections/events?seats=many": '400 "seats" takes a number, and not "many".',
    "collections/events?seats.near=1": '400 There is no comparison "near"',
    "collections/events?slug=%00": "400",
    "collections/events?limit=101": '400 "limit" is a number from 1 to 100',
    "collections/events?limit=1&limit=2": '400 "limit" is given more than once.',
    "collections/events?cursor=abc": "400 This cursor is not one",
    "collections/events?language=fr": '400 There is no language "fr". There are: en, de.',
    "collections/events/%00": "404",
    "menus/footer": '404 There is no menu "footer". There are: main.',
    "tree?typ=wide": '400 There is no parameter "typ"',
    "tree?parent=/none/": "404 There is no live page at /none/.",
    "tree?parent=%00": "400",
    "tree?cursor=LwA": "400",
    "redirect?from=old": '400 "from" is a path',
    "redirect?from=/%00%3Fa=%00": "404",
  }
  for (const [path, expected] of Object.entries(refusals)) expect(await refusal(path), path).toContain(expected)
  await expect(client.entries("staff")).rejects.toMatchObject({ name: "ApiError", status: 404 })
})

test("menus, page lists and redirects follow the live site, under its prefix", async () => {
  const { publish, create, republish, api, client, quoin } = await start({
    url: "https://cms.test/site/",
    adminUrl: "/site/admin/",
    languages: ["en", "de"],
  })
  const top = await publish({ title: "Top", menu: "main" })
  const b = await publish({ title: "B", parent: top.id, menu: "main" })
  await publish({ title: "A", parent: top.id, type: "wide", redirect: "https://elsewhere.test/" })
  await publish({ title: "Oben", language: "de", menu: "main" })
  const hidden = await create({ title: "Draft", parent: top.id, menu: "main" })
  await publish({ title: "Below", parent: hidden.id })

  expect(await client.menu("main")).toEqual([
    {
      id: top.id,
      title: "Top",
      url: "https://cms.test/site/top/",
      children: [{ id: b.id, title: "B", url: "https://cms.test/site/top/b/", children: [] }],
    },
  ])
  expect(await client.menu("main", { language: "de" })).toMatchObject([{ title: "Oben" }])
  const listed = async (query = {}) => {
    const all = []
    for (let cursor: string | null | undefined; cursor !== null; ) {
      const part = await client.pages({ ...query, limit: 1, cursor })
      all.push(...part.items)
      cursor = part.next
    }
    return titles({ items: all })
  }
  expect(await listed()).toBe("Oben Top A B")
  expect(await listed({ parent: "/top" })).toBe("B A")
  expect(await listed({ parent: null, language: "en" })).toBe("Top")
  expect(await listed({ type: "wide" })).toBe("A")
  expect((await client.redirects()).items).toEqual([])

  await republish(b.id, { slug: "über", title: "Über" })
  await quoin.redirects.set({ from: "/old.html", to: "https://elsewhere.test/new" })
  await quoin.redirects.set({ from: "/top/?p=1", to: `page:${b.id}` })
  await quoin.redirects.set({ from: "/soon/", to: `page:${hidden.id}` })
  const moved = "https://cms.test/site/top/%C3%BCber/"
  expect(await listed({ parent: "/top/" })).toBe("Über A")
  expect((await client.redirects()).items).toEqual([
    { from: "/old.html", to: "https://elsewhere.test/new", status: 301 },
    { from: "/top/?p=1", to: moved, status: 301 },
    { from: "/top/b/", to: moved, status: 301 },
  ])
  expect(await client.redirect("/top/b?utm=1")).toMatchObject({ to: `${moved}?utm=1`, status: 301 })
  expect(await client.redirect("/top/?p=1")).toMatchObject({ to: moved })
  expect(await client.redirect("/top/a/")).toMatchObject({ to: "https://elsewhere.test/", status: 302 })
  expect(await client.redirect("/")).toMatchObject({ to: "https://cms.test/site/top/", status: 302 })
  for (const path of ["/top/", "/soon/", "/none/"]) expect(await client.redirect(path)).toBeUndefined()
  for (const path of ["/top/b/", "top/über", "/top/%C3%BCber/?x"]) expect((await client.page(path)).url).toBe(moved)
  expect(await client.page("/../tree")).toBeUndefined()

  await api("POST", `/pages/${top.id}/unpublish`)
  expect([await listed(), await client.menu("main"), await client.redirect("/top/b/")]).toEqual(["Oben", [], undefined])
})

test("answers are cached with an ETag, and a browser on another origin may ask for them", async () => {
  const { visit, addEvent, publish, quoin, url } = await start()
  await publish({ title: "Page", menu: "main" })
  const { id } = await addEvent("A")
  await quoin.redirects.set({ from: "/old/", to: "/page/" })
  const paths = ["pages/page/", "tree", "menus/main", "redirects", "redirect?from=/old/", "collections/events"]
  const etagOf = async (path: string) => (await visit(`/_api/${path}`)).headers.get("etag")
  for (const path of [...paths, `collections/events/${id}`]) {
    const again = await visit(`/_api/${path}`, { headers: { "if-none-match": await etagOf(path) } })
    expect([again.status, again.headers.get("access-control-expose-headers")], path).toEqual([304, "ETag"])
    const preflight = await visit(`/_api/${path}`, { method: "OPTIONS" })
    expect([preflight.status, preflight.headers.get("access-control-allow-origin")]).toEqual([204, "*"])
    expect((await visit(`/_api/${path}`, { method: "POST" })).status).toBe(405)
  }
  // Behind the engine's back, so that only an answer from the cache still has them.
  const before = await Promise.all(paths.map(etagOf))
  for (const table of ["redirects", "indexes", "pages"]) await quoin.db().deleteFrom(table).execute()
  expect(await Promise.all(paths.map(etagOf))).toEqual(before)

  for (const url of [undefined, "localhost:3000", "cms.test/"]) {
    expect(() => createClient({ url })).toThrow("needs the url of the site")
  }
  expect(() => createClient({ url: "/cms/" })).not.toThrow()
  const lost = createClient({ url: `${url}wrong/` }).page("/page/")
  await expect(lost).rejects.toThrow(ApiError)
  await expect(lost).rejects.toThrow("Check the client's url")
})

test("the client names the address of a site that it cannot reach", async () => {
  const { quoin, url } = await startSite()
  await quoin.close()
  const client = createClient({ url })
  for (const read of [() => client.page("/"), () => client.pages()])
    await expect(read()).rejects.toThrow(`Quoin could not be reached at ${url}_api/: connect ECONNREFUSED`)
  const aborted = createClient({ url, fetch: (url) => fetch(url, { signal: AbortSignal.abort() }) })
  await expect(aborted.pages()).rejects.toMatchObject({ name: "AbortError" })
})

test("previews lead to the front end, whose token gives the draft while the link works", async () => {
  const { publish, create, edit, addEvent, api, upload, client, visit } = await start({
    url: "https://cms.test/",
    frontEnd: { url: "https://www.test/", preview: "preview?from=quoin" },
  })
  const top = await publish({ title: "Top", content: { sidebar: [text("Side")] } })
  const image = { id: (await upload(await solid("red").jpeg().toBuffer())).body.id }
  const teaser = { type: "teaser", data: { title: "T", image, url: `page:${top.id}` } }
  const page = await create({ title: "New", parent: top.id, content: { main: [teaser] } })
  const share = async (path: string, query = "") => (await api("POST", `${path}/share${query}`)).body
  const tokenOf = ({ url }) => new URL(url).searchParams.get("token")

  const link = await share(`/pages/${page.id}`)
  expect(link.url).toMatch(/^https:\/\/www\.test\/preview\?from=quoin&token=/)
  await edit(page.id, { title: "Newer" })
  expect(await client.preview(tokenOf(link))).toMatchObject({
    kind: "page",
    page: {
      title: "Newer",
      ancestors: [{ url: "https://www.test/top/" }],
      regions: {
        main: [
          {
            data: {
              url: "https://www.test/top/",
              image: { shown: { url: expect.stringMatching(/^https:\/\/cms\.test\/media\//) } },
            },
          },
        ],
        sidebar: [{ data: { text: "<p>Side</p>" } }],
      },
    },
  })
  expect((await visit(`/_api/previews/${tokenOf(link)}`)).headers.get("cache-control")).toBe("private, no-store")
  expect(await client.page("/top/new/")).toBeUndefined()
  expect(await client.preview(tokenOf(link).replace(/\.\d/, ".9"))).toBeUndefined()

  const own = await share(`/pages/${page.id}`, "?brief=1")
  expect(Date.parse(own.expiresAt) - Date.now()).toBeLessThanOrEqual(3_600_000)
  expect((await client.preview(tokenOf(own))).kind).toBe("page")
  expect((await api("GET", `/pages/${page.id}/shares`)).body.items).toEqual([link])
  await api("DELETE", `/pages/${page.id}/shares/${link.id}`)
  expect((await visit(`/_api/previews/${tokenOf(link)}`)).status).toBe(410)

  const event = await addEvent("Live", { fee: 4711 })
  await edit(event.id, { title: "Draft" }, "/collections/events")
  const { entry } = await client.preview(tokenOf(await share(`/collections/events/${event.id}`)))
  expect([entry.title, entry.fields.fee]).toEqual(["Draft", undefined])
  expect((await client.entry("events", event.id)).title).toBe("Live")

  // A collection without `api` is shown by Quoin's own template, and never as JSON.
  const person = (await api("POST", "/collections/staff", { title: "Ann" })).body
  const [, claim] = (await share(`/collections/staff/${person.id}`)).url.split("https://cms.test/_preview/")
  expect(await client.preview(claim.replaceAll("/", "."))).toBeUndefined()
})

test("search engines are led to the front end, and not to Quoin's copy of a page", async () => {
  const template = ({ meta }) => html`${meta}`
  const { publish, client, visit } = await start({
    url: "https://cms.test/site/",
    adminUrl: "/site/admin/",
    frontEnd: { url: "https://www.test/web" },
    languages: ["en", "de"],
    pageTypes: [{ key: "standard", regions: [{ key: "main" }, { key: "sidebar" }], template }],
  })
  const top = await publish({ title: "Top" })
  await publish({ title: "Oben", language: "de", translationOf: top.id, noindex: true })

  const page = await (await visit("/top/")).text()
  expect(page).toContain('<link rel="canonical" href="https://www.test/web/top/">')
  expect(page).toContain('hreflang="de" href="https://www.test/web/oben/"')
  expect(page).not.toContain("cms.test")
  const sitemap = await (await visit("/sitemap.xml")).text()
  expect(sitemap.match(/(?<=<loc>)[^<]+/g)).toEqual(["https://www.test/web/top/"])
  expect((await client.page("/oben/")).noindex).toBe(true)
})

test("mistakes in the settings stop the start", async () => {
  const mistakes = [
    [{ frontEnd: { url: "www.test" } }, "needs a full address"],
    [{ frontEnd: { url: "https://www.test/" } }, "needs its own url too"],
    [{ frontEnd: { url: "https://www.test/", preview: "javascript:1" } }, "preview is an address"],
    [{ collections: [{ name: "pay", private: true, api: true }] }, "is private, and has api: true"],
  ] as const
  for (const [settings, message] of mistakes) await expect(startSite(settings)).rejects.toThrow(message)
})
