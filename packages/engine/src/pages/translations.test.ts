import { definePlugin, translated } from "@quoin/core"
import { richText } from "@quoin/prose"
import { html, withRenderer } from "@quoin/render"
import { Type } from "typebox"
import { describe, expect, test } from "vitest"
import { config, startSite, text } from "../../../../test/support/site.ts"

const languages = ["en", "de", "ar"]
const withTemplate = (template, more = {}) => ({
  languages,
  pageTypes: [{ ...config.pageTypes[0], template }],
  ...more,
})

async function bilingual(overrides = {}, home = "/") {
  const site = await startSite({ languages, ...overrides })
  const root = await site.publish({ title: "Home", staticPath: home })
  const about = await site.publish({ title: "About", parent: root.id, menu: "main" })
  const translate = async (id, language = "de") => (await site.api("POST", `/pages/${id}/translate`, { language })).body
  const publishIn = async (id, fields = {}, language?) => site.republish((await translate(id, language)).id, fields)
  return { ...site, root, about, translate, publishIn }
}

describe("translated pages", () => {
  test("a translation is a draft under the translation of its parent, with its links in its language", async () => {
    const { root, about, publish, translate } = await bilingual()
    const team = await publish({
      title: "Team",
      parent: about.id,
      content: { main: [text(`<a href="page:${root.id}">Up</a>`)] },
    })
    const home = await translate(root.id)
    const copy = await translate(team.id)
    expect([home.path, copy]).toMatchObject([
      "/de/",
      { path: "/de/team/", status: "draft", language: "de", translationOf: team.id },
    ])
    expect(JSON.stringify(copy.content)).toContain(`page:${home.id}`)
    expect((await translate(copy.id, "ar")).translationOf).toBe(team.id)
    for (const language of ["de", "en"])
      expect((await translate(team.id, language)).errors[0].pointer).toBe("/language")
  })

  test("a user who is limited to one language's pages gets the live version of an original", async () => {
    const { quoin, about, translate, republish, edit, api } = await bilingual()
    const { id } = await translate(about.id)
    const { email } = await quoin.users.add("de@example.com", "editor", { subtree: id })
    const as = await quoin.users.createToken(email)
    const original = async () => (await api("GET", `/pages/${id}/original`, undefined, { as })).body.original
    await republish(about.id, { title: "About us" })
    await edit(about.id, { title: "Not yet" })
    expect(await original()).toMatchObject({ current: { title: "About us" }, translated: { title: "About" } })
    await quoin.pages.unpublish(about.id)
    expect(await original()).toBeNull()
  })

  test("it is out of date once the original's wording changes, until it is marked as up to date", async () => {
    const { about, translate, edit, api } = await bilingual()
    const { id } = await translate(about.id)
    const isOutdated = async () => (await api("GET", `/pages/${id}/translations`)).body.items[1].outdated
    await edit(about.id, { menu: null })
    expect(await isOutdated()).toBe(false)
    const { version } = await edit(about.id, { title: "About us" })
    expect(await isOutdated()).toBe(true)
    await edit(id, { translatedVersion: version })
    expect(await isOutdated()).toBe(false)
  })

  test("templates get a switcher, hreflang, lang, dir and the menu of their language", async () => {
    const template = async ({ translations, meta, language, dir, menu }) =>
      html`<head>${meta}</head><nav>${(await translations()).map((one) => `${one.title}:${one.url}${one.exact ? "" : "?"} `)}</nav>
<main>${language} ${dir} ${(await menu("main")).map(({ title }) => title)}</main>`
    const { root, about, publishIn, inside } = await bilingual(withTemplate(template))
    expect(await inside("nav", "/about/")).toBe("English:/about/ ")
    await publishIn(root.id)
    await publishIn(root.id, {}, "ar")
    await publishIn(about.id, { title: "Über", slug: "" })
    expect(await inside("nav", "/about/")).toBe("English:/about/ Deutsch:/de/%C3%BCber/ العربية:/ar/? ")
    expect([...(await inside("head", "/about/")).matchAll(/hreflang="(\w+)"/g)].map(([, code]) => code)).toEqual([
      "en",
      "de",
    ])
    const mains = await Promise.all(["/", "/de/", "/ar/"].map((path) => inside("main", path)))
    expect(mains).toEqual(["en ltr About", "de ltr Über", "ar rtl "])
  })

  test("with no page at /, that leads to the home page in the browser's language", async () => {
    const { root, publishIn, visit } = await bilingual({}, "/en/")
    await publishIn(root.id)
    for (const [accepted, location] of [
      ["de-CH, en;q=0.8", "/de/"],
      ["ar, de;q=0.5", "/de/"],
      ["ja", "/en/"],
    ]) {
      const { status, headers } = await visit("/", { headers: { "accept-language": accepted } })
      expect([status, headers.get("location"), headers.get("vary")]).toEqual([
        302,
        location,
        expect.stringContaining("Accept-Language"),
      ])
    }
  })
})

describe("translated fields", () => {
  const fields = {
    usual: translated(richText()),
    none: translated(Type.String(), { fallback: "none" }),
    any: translated(Type.String(), { fallback: "any", required: ["de"], options: { de: { maxLength: 3 } } }),
    chosen: translated(Type.String(), { languages: ["de", "fr"], fallback: (_, filled) => filled.at(-1) }),
  }
  const plugin = withRenderer(
    definePlugin({ type: "t", schema: Type.Object(fields) }),
    ({ data }) => html`${Object.keys(fields).map((name) => [data[name], "|"])}`,
  )
  const data = {
    usual: { en: "<h2>En</h2>", de: "<h2>De</h2>" },
    none: { en: "En" },
    any: { en: "", de: "De" },
    chosen: { de: "De", fr: "Fr" },
  }
  const plugins = [plugin]

  test("a renderer gets the page's language or the chosen fallback, in inherited regions too, and a new language spoils nothing", async () => {
    const first = await startSite({ plugins, languages: ["en", "de"] })
    const { id } = await first.publish({ content: { sidebar: [{ type: "t", data }] } })
    await first.quoin.close()
    const { publish, inside, api } = await startSite({ plugins, languages }, { data: first.data })
    expect((await api("GET", `/pages/${id}`)).body.problems).toEqual([])
    for (const language of ["de-CH", "ar"]) await publish({ title: language, language, parent: id })
    const shown = async (path) => (await inside("aside", path)).replace(/<.*?>/g, "")
    expect([await shown("/page/"), await shown("/page/de-ch/"), await shown("/page/ar/")]).toEqual([
      "En|En|De|Fr|",
      "De||De|De|",
      "En||De|Fr|",
    ])
  })

  test("each language has its own rules", async () => {
    const { create } = await startSite({ plugins, languages })
    const { problems } = await create({
      content: { main: [{ type: "t", data: { ...data, none: { de: "x" }, any: { en: "Long", de: "Long" } } }] },
    })
    expect(problems.map(({ field }) => field)).toEqual(["/none/en", "/any/de"])
  })
})

test("a keyed URL is looked up per language, follows its page, fails as asked, and forwards", async () => {
  const template = async ({ keyedUrl, page }) =>
    html`<main>${await keyedUrl("terms", { quiet: page.title !== "Loud" })}</main>`
  const { root, about, publish, publishIn, republish, api, inside, visit, logs } = await bilingual(
    withTemplate(template, { keyedUrls: true }),
  )
  await publishIn(root.id)
  await publish({ title: "Loud" })
  expect([await inside("main", "/"), (await visit("/loud/")).status, (await visit("/_go/terms")).status]).toEqual([
    "",
    500,
    404,
  ])
  expect(logs[0].err.message).toContain('no keyed URL "terms"')

  const add = () =>
    api("POST", "/collections/keyed-urls", {
      fields: { key: "terms", link: { en: `page:${about.id}`, de: "example.com/agb" } },
    })
  expect([(await add()).status, (await add()).status]).toEqual([201, 422])
  await republish(about.id, { slug: "terms" })
  expect([await inside("main", "/"), await inside("main", "/de/")]).toEqual(["/terms/", "https://example.com/agb"])
  const target = async (path, headers = {}) => (await visit(path, { headers })).headers.get("location")
  expect([await target("/_go/terms?language=ar"), await target("/_go/terms", { "accept-language": "de" })]).toEqual([
    "/terms/",
    "https://example.com/agb",
  ])
})
