import { link } from "@quoin/core"
import { richText } from "@quoin/prose"
import { html } from "@quoin/render"
import { definePageType } from "@quoin/server"
import { Type } from "typebox"
import { expect, onTestFinished, test, vi } from "vitest"
import { checkAgainstOpenApi } from "../../../../test/support/openapi.ts"
import { phonePhoto } from "../../../../test/support/pictures.ts"
import { startSite, text } from "../../../../test/support/site.ts"

const rendering = (template, more = {}) => ({
  pageTypes: [definePageType({ key: "one", regions: [{ key: "main" }], template, ...more })],
})

test("a page type's own fields are cleaned, checked, indexed and resolved as a block's are", async () => {
  const schema = Type.Object({ lead: richText(), next: Type.Optional(link()) })
  const template = ({ page: { fields } }) => html`<main>${fields.lead}${fields.next}</main>`
  const { create, republish, api, inside } = await startSite({ plugins: [], ...rendering(template, { schema }) })
  const [page, next] = [await create({}), await create({ title: "Next" })]
  expect(page.problems).toMatchObject([{ pointer: "/fields/lead", detail: "Enter a lead" }])
  await republish(next.id, { fields: { lead: "Other" } })
  await republish(page.id, { fields: { lead: "<b onclick=x>Hi</b>", next: `page:${next.id}` } })
  expect(await inside("main", "/page/")).toBe("<p><strong>Hi</strong></p>/next/")
  expect((await api("DELETE", `/pages/${next.id}`)).status).toBe(409)
})

test("the head has the canonical link, the description and the share image", async () => {
  const site = { url: "https://example.com/site", plugins: [], ...rendering(({ meta }) => html`<head>${meta}</head>`) }
  const { quoin, url } = await startSite(site)
  const image = await quoin.media.addImage(await phonePhoto(), "a.jpg")
  await quoin.pages.publish(
    (await quoin.pages.create({ title: "Ü", description: 'A "b"', image: { id: image.id } })).id,
  )
  const head = await (await fetch(`${url}ü/?utm=1`)).text()
  expect(head).toContain(
    '<link rel="canonical" href="https://example.com/site/%C3%BC/"><meta name="description" content="A &quot;b&quot;">',
  )
  const [, path] = /og:image" content="https:\/\/example.com(\/site\/media\/.*?)"/.exec(head)
  expect((await fetch(new URL(path, url))).headers.get("content-type")).toBe("image/jpeg")
})

test("menus nest and know where the visitor is", async () => {
  const list = (items) =>
    items.map((item) => `${item.title}${item.current ? "!" : item.active ? "*" : ""}(${list(item.children)})`).join("")
  const { publish, inside } = await startSite({
    plugins: [],
    ...rendering(async ({ menu }) => html`<nav>${list(await menu("main"))}</nav>`),
  })
  const add = async (title, parent, more = {}) => (await publish({ title, parent, menu: "main", ...more })).id
  const home = await add("Home", null, { staticPath: "/" })
  await add("C", await add("B", await add("A", home), { menu: null }))
  await add("D", home)
  expect(await inside("nav", "/a/b/c/")).toBe("Home()A*(C!())D()")
})

test("the sitemap has the live pages that do not redirect", async () => {
  const { publish, create, visit, url } = await startSite()
  await publish({ staticPath: "/a&b/ü/" })
  await publish({ redirect: "https://example.com/" })
  await publish({ parent: (await create({})).id })
  const xml = await (await visit("/sitemap.xml")).text()
  expect([...xml.matchAll(/<loc>(.*?)</g)].map(([, loc]) => loc)).toEqual([`${url}a%26b/%C3%BC/`])
  expect((await visit("/sitemap-2.xml")).status).toBe(404)
})

test("a live page is there as JSON, nested, with inheritance, links and renditions", async () => {
  const { publish, upload, edit, republish, visit, url, tokens } = await startSite()
  const parent = await publish({ title: "Top", content: { sidebar: [text("Side")] } })
  const image = { id: (await upload(await phonePhoto())).body.id }
  const main = [
    { type: "accordion", data: { title: "T" } },
    { type: "teaser", data: { title: "T", image, url: `page:${parent.id}` } },
    { ...text("Secret"), hidden: true },
    { type: "close" },
  ]
  await edit((await publish({ parent: parent.id, content: { main } })).id, { title: "Secret" })
  const response = await visit("/_api/pages/top/page")
  const page = await response.json()
  await checkAgainstOpenApi(`${url}admin/api`, tokens.admin, "GET", "/_api/pages/top/page", response, page)
  expect(page).toMatchObject({
    url: "/top/page/",
    ancestors: [{ title: "Top" }],
    regions: {
      main: [
        {
          children: [
            { data: { url: "/top/", image: { shown: { width: 400, url: expect.stringMatching(/^\/media\//) } } } },
          ],
        },
      ],
      sidebar: [{ data: { text: "<p>Side</p>" } }],
    },
  })
  expect([JSON.stringify(page).includes("Secret"), response.headers.get("access-control-allow-origin")]).toEqual([
    false,
    "*",
  ])
  await republish(parent.id, { slug: "new" })
  expect((await visit("/_api/pages/top/")).headers.get("location")).toBe("/_api/pages/new/")
  expect((await visit("/_api/pages/none/")).status).toBe(404)
})

test("a preview shows an unsaved draft with marks and placeholders, and stores and logs nothing", async () => {
  const { publish, api, inside, logs } = await startSite()
  const page = await publish({ content: { main: [text("Live")] } })
  const main = [text("Unsaved", "a-->"), { id: "b", type: "image" }]
  const { body } = await api("POST", `/pages/${page.id}/preview`, { version: 1, content: { main } })
  const withoutTextMarks = body.html.replace(/<!--\/?quoin-text[^>]*>/g, "")
  expect(withoutTextMarks).toContain(
    '<main><!--quoin "a\\u002d\\u002d\\u003e"--><p>Unsaved</p><!--/quoin--><!--quoin "b"-->',
  )
  expect(body.html).toContain("“Image” shows here once it is filled in")
  expect([(await api("GET", `/pages/${page.id}`)).body, await inside("main", "/page/"), logs]).toEqual([
    page,
    "<p>Live</p>",
    [],
  ])
})

test("a signed link shares a draft for a week, uncached and unindexed", async () => {
  const { create, edit, api } = await startSite()
  const [{ id }, other] = [await create({}), await create({})]
  const { url, id: link } = (await api("POST", `/pages/${id}/share`)).body
  const { id: otherLink } = (await api("POST", `/pages/${other.id}/share`)).body
  await edit(id, { content: { main: [text("Draft")] } })
  const response = await fetch(url)
  expect(await response.text()).toContain("<main><p>Draft</p></main>")
  expect(Object.fromEntries(response.headers)).toMatchObject({
    "cache-control": "private, no-store",
    "x-robots-tag": "noindex, nofollow",
  })
  for (const forged of [url.replace(link, otherLink), url.replace(/\/(\d{13})\//, "/9$1/")])
    expect((await fetch(forged)).status).toBe(404)
  onTestFinished(() => void vi.useRealTimers())
  vi.setSystemTime(Date.now() + 7 * 86_400_000 + 1000)
  expect((await fetch(url)).status).toBe(410)
})
