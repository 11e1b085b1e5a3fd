import { definePlugin, reference } from "@quoin/core"
import { html, withRenderer } from "@quoin/render"
import { defineCollection } from "@quoin/server"
import { Type } from "typebox"
import { describe, expect, test } from "vitest"
import { scratch } from "../../../../test/support/folders.ts"
import { config, startSite, text } from "../../../../test/support/site.ts"

const ROOT = "/collections/articles"
const articles = defineCollection({
  name: "articles",
  translatable: true,
  schema: Type.Partial(
    Type.Object({
      slug: Type.String({ format: "slug" }),
      owner: Type.String(),
      note: Type.String({ writeOnly: true }),
      sequel: reference({ to: "articles" }),
    }),
  ),
  regions: [{ key: "main" }],
  indexes: ["slug", "owner"],
  unique: ["slug"],
  access: { only: ({ role, email }) => (role === "author" ? { owner: email } : undefined) },
  url: ({ fields }, reverse) => reverse("news", "detail", { slug: fields.slug }),
})

const titles = ({ items }) => items.map(({ title }) => title).join()
const showing = (text) => ({ regions: { main: html`${text}` } })
const news = {
  key: "news",
  routes: {
    list: { path: "", view: async ({ find }) => showing(titles(await find(articles))) },
    all: {
      path: "all/",
      view: async ({ find }) => showing(titles(await find(articles, { where: { language: { in: ["en", "de"] } } }))),
    },
    detail: {
      path: ":slug/",
      async view({ find, params }) {
        const [article] = (await find(articles, { where: { slug: params.slug } })).items
        return article && showing(article.title)
      },
    },
  },
  sitemap: async ({ find }) => (await find(articles)).items.flatMap(({ url }) => url ?? []),
}

async function template({ meta, regions, language, translations }) {
  const links = (await translations()).map(({ url, exact }) => `${url}${exact ? "" : "~"}`)
  return html`<head>${meta}</head><i>${language}</i><nav>${links.join(" ")}</nav><main>${regions.main}</main>`
}

const pick = withRenderer(
  definePlugin({ type: "pick", schema: Type.Object({ article: reference({ to: "articles" }) }) }),
  ({ data }) => html`${data.article?.url}`,
)

const SITE = {
  languages: ["en", "de", "fr"],
  collections: [articles],
  applications: [news],
  plugins: [...config.plugins, pick],
  pageTypes: [{ ...config.pageTypes[0], template }],
}

/** The news are at /news/ and /aktuell/, and nowhere in French. */
async function start(overrides = {}) {
  const site = await startSite({ ...SITE, ...overrides })
  const { api, republish } = site
  const mount = await site.publish({ title: "News", type: "news" })
  await republish((await site.quoin.pages.translate(mount.id, { language: "de" })).id, { slug: "aktuell" })
  const add = async (title, more = {}) => (await api("POST", ROOT, { title, ...more })).body
  const translate = async (id, language = "de", as = "admin") =>
    (await api("POST", `${ROOT}/${id}/translate`, { language }, { as })).body
  const change = (id, input) => site.edit(id, input, ROOT)
  const goLive = (id, input = {}) => republish(id, input, ROOT)
  const group = async (id, as = "admin") =>
    (await api("GET", `${ROOT}/${id}/translations`, undefined, { as })).body.items
  return { ...site, mount, add, translate, change, goLive, group }
}

describe("translating an entry", () => {
  test("a translation is a draft copy, one for each language, with its links in its language", async () => {
    const { add, translate, mount, quoin } = await start()
    const sequel = await add("Thaw")
    const germanSequel = await translate(sequel.id)
    const main = [text(`<a href="page:${mount.id}">News</a> <a href="entry:${sequel.id}">Thaw</a>`)]
    const snow = await add("Snow", { fields: { sequel: sequel.id }, content: { main } })
    const copy = await translate(snow.id)
    expect(copy).toMatchObject({ status: "draft", language: "de", translationOf: snow.id, translatedVersion: 1 })
    expect(copy.fields).toEqual({ slug: "snow", sequel: germanSequel.id })
    const [, germanMount] = await quoin.pages.translations(mount.id)
    for (const link of [`entry:${germanSequel.id}`, `page:${germanMount.id}`])
      expect(JSON.stringify(copy.content)).toContain(link)

    expect((await translate(copy.id, "fr")).translationOf).toBe(snow.id)
    for (const language of ["de", "en", "it"])
      expect((await translate(snow.id, language)).errors[0].pointer).toBe("/language")
  })

  test("the translation of a page refers to the translations of entries", async () => {
    const { add, translate, create, quoin } = await start()
    const snow = await add("Snow")
    const copy = await translate(snow.id)
    const page = await create({ content: { main: [{ type: "pick", data: { article: snow.id } }] } })
    expect((await quoin.pages.translate(page.id, { language: "de" })).content.main[0].data).toEqual({
      article: copy.id,
    })
  })

  test("of two at the same moment, one is refused", async () => {
    const { add, translate, group } = await start()
    const { id } = await add("Snow")
    await Promise.all([translate(id), translate(id), translate(id)])
    expect((await group(id)).map(({ language }) => language)).toEqual(["en", "de"])
  })

  test("it is out of date once the original's wording changes, until it is marked as up to date", async () => {
    const { add, translate, change, group, api } = await start()
    const snow = await add("Snow")
    const { id } = await translate(snow.id)
    await change(snow.id, { fields: { slug: "flakes" } })
    expect((await group(id))[1].outdated).toBe(false)
    const { version } = await change(snow.id, { title: "More snow" })
    expect((await api("GET", `${ROOT}?where.language=de`)).body).toMatchObject({
      total: 1,
      items: [{ id, outdated: true, translations: [{ id: snow.id, language: "en" }] }],
    })
    expect((await api("GET", `${ROOT}/${id}/original`)).body.original).toMatchObject({
      version,
      current: { title: "More snow" },
      translated: { title: "Snow" },
    })
    await change(id, { translatedVersion: version })
    expect((await group(id))[1].outdated).toBe(false)
  })

  test("an entry can be joined to an original, but not to a translation, itself or a page", async () => {
    const { add, change, api, mount } = await start()
    const [snow, schnee, neige] = [await add("Snow"), await add("Schnee"), await add("Neige", { language: "fr" })]
    const refusal = async ({ id }, input) =>
      (await api("PATCH", `${ROOT}/${id}`, { version: 1, ...input })).body.errors[0].pointer
    expect(await refusal(schnee, { translationOf: snow.id })).toBe("/language")
    await change(schnee.id, { translationOf: snow.id, language: "de" })
    for (const { id } of [schnee, neige, mount])
      expect(await refusal(neige, { translationOf: id })).toBe("/translationOf")
    expect(await refusal(snow, { translationOf: neige.id })).toBe("/translationOf")
    expect(await refusal(snow, { language: "de" })).toBe("/language")
  })

  test("the trash frees a language, and a lost original leaves its translations together", async () => {
    const { add, translate, api, group, quoin } = await start()
    const snow = await add("Snow")
    const first = await translate(snow.id)
    await api("DELETE", `${ROOT}/${first.id}`)
    const second = await translate(snow.id)
    expect((await api("POST", `/trash/${first.id}/restore`)).body.detail).toMatch("into this language already")
    await api("DELETE", `${ROOT}/${snow.id}`)
    await quoin.trash.purge(snow.id)
    expect((await api("GET", `${ROOT}/${second.id}/original`)).body.original).toBeNull()
    await translate(second.id, "fr")
    expect((await group(second.id)).map(({ language }) => language).sort()).toEqual(["de", "fr"])
  })

  test("a limited user knows another's original only as visitors do", async () => {
    const { add, translate, change, goLive, group, api } = await start()
    const main = [text("Shown"), { ...text("quokka"), hidden: true }]
    const snow = await add("Snow", { fields: { note: "quokka" }, content: { main } })
    const { id } = await translate(snow.id)
    await change(id, { fields: { owner: "author@example.com" } })
    const original = async () => (await api("GET", `${ROOT}/${id}/original`, undefined, { as: "author" })).body.original
    expect([await group(id, "author"), await original()]).toMatchObject([[{ id }], null])
    expect((await translate(id, "fr", "author")).status).toBe(403)

    await goLive(snow.id, { title: "Snowfall" })
    await change(snow.id, { title: "quokka" })
    const seen = [await group(id, "author"), await original()]
    expect(seen).toMatchObject([
      [{ title: "Snowfall", outside: true, status: "published" }, { outdated: true }],
      { current: { title: "Snowfall", content: { main: [{}] } }, translated: null },
    ])
    expect(JSON.stringify(seen)).not.toContain("quokka")
  })
})

describe("on the site", () => {
  test("each language has its own entries, slugs, addresses and lines in the sitemap", async () => {
    const { add, translate, goLive, inside, visit, api } = await start()
    const snow = await goLive((await add("Snow")).id)
    expect([await inside("main", "/aktuell/"), (await visit("/aktuell/snow/")).status]).toEqual(["", 404])
    const schnee = await goLive((await translate(snow.id)).id, { title: "Schnee", keepSlug: true })
    const neige = await goLive((await translate(snow.id, "fr")).id)
    expect([snow, schnee, neige].map(({ livePath }) => livePath)).toEqual(["/news/snow/", "/aktuell/snow/", null])
    const paths = ["/news/", "/aktuell/", "/news/all/", "/news/snow/", "/aktuell/snow/"]
    const pages = await Promise.all(paths.map((path) => inside("main", path)))
    expect(pages).toEqual(["Snow", "Schnee", "Schnee,Snow", "Snow", "Schnee"])
    const sitemap = await (await visit("/sitemap.xml")).text()
    expect(sitemap.match(/\/\w+\/snow\//g).sort()).toEqual(["/aktuell/snow/", "/news/snow/"])
    expect((await api("POST", `${ROOT}/${schnee.id}/preview`, { version: 1 })).body.html).toContain("<i>de</i>")

    const twin = await add("Other", { language: "de", fields: { slug: "snow" } })
    expect(twin.problems).toMatchObject([{ pointer: "/fields/slug" }])
  })

  test("the switcher and hreflang follow an entry's translations", async () => {
    const { add, translate, goLive, inside, visit, api } = await start({ url: "http://example.com" })
    const snow = await goLive((await add("Snow")).id)
    expect(await inside("nav", "/news/snow/")).toBe("/news/snow/ /aktuell/~")
    expect(await inside("head", "/news/snow/")).not.toContain("hreflang")
    const { id } = await goLive((await translate(snow.id)).id, { title: "Schnee" })
    expect(await inside("nav", "/news/snow/")).toBe("/news/snow/ /aktuell/schnee/")
    expect(await inside("head", "/news/snow/")).toContain('hreflang="de" href="http://example.com/aktuell/schnee/"')

    await goLive(id, { fields: { slug: "flocken" } })
    expect(await inside("nav", "/news/snow/")).toBe("/news/snow/ /aktuell/flocken/")
    expect((await visit("/aktuell/schnee/")).headers.get("location")).toBe("/aktuell/flocken/")
    await api("DELETE", `${ROOT}/${id}`)
    expect(await inside("nav", "/news/snow/")).toBe("/news/snow/ /aktuell/~")
  })
})

test("under a prefix, the live path starts at the site's root and the links at the prefix", async () => {
  const { add, translate, goLive, inside } = await start({ url: "http://example.com/hut/" })
  const snow = await goLive((await add("Snow")).id)
  await goLive((await translate(snow.id)).id)
  expect(snow).toMatchObject({ livePath: "/news/snow/", liveUrl: "/hut/news/snow/" })
  expect(await inside("nav", "/news/snow/")).toBe("/hut/news/snow/ /hut/aktuell/snow/")
})

test("entries from before have the language that their field named, or the first, and a save keeps that", async () => {
  const old = await startSite({ ...SITE, collections: [{ ...articles, translatable: false }] })
  const made = []
  for (const fields of [{}, { language: "de" }]) {
    const { id } = await old.quoin.collection(articles).create({ title: `Snow ${made.length}`, fields })
    made.push(await old.quoin.collection(articles).publish(id))
  }
  expect(made[1]).not.toHaveProperty("language")
  await expect(old.quoin.collection(articles).translate(made[0].id, { language: "de" })).rejects.toThrow(
    "no translations",
  )
  await old.quoin.close()

  const entries = (await startSite(SITE, { data: old.data })).quoin.collection(articles)
  expect(titles(await entries.find({ where: { language: "de" }, live: true }))).toBe("Snow 1")
  const english = await entries.get(made[0].id)
  expect(await entries.update(english.id, english)).toMatchObject({ language: "en", status: "published" })
  expect((await entries.update(made[1].id, { version: 1, fields: {} })).language).toBe("de")
})

test("translations come back from an archive", async () => {
  const { add, translate, change, quoin } = await start()
  const snow = await add("Snow")
  await translate(snow.id)
  await change(snow.id, { title: "More snow" })
  const file = `${scratch()}/site.tar`
  await quoin.transfer.export(file)
  const other = await startSite(SITE)
  await other.quoin.transfer.import(file)
  expect(await other.quoin.collection(articles).translations(snow.id)).toMatchObject([
    { language: "en" },
    { language: "de", outdated: true },
  ])
})

test.each([
  [{ drafts: false }, "has no drafts"],
  [{ singleton: true }, "is a singleton"],
  [{ schema: { properties: { language: {} } } }, 'have a "language" of their own'],
])("a translatable collection with %j is refused at start-up", async (change, message) => {
  await expect(startSite({ collections: [{ name: "notes", translatable: true, ...change }] })).rejects.toThrow(message)
})
