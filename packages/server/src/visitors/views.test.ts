import { formBuilder, submissions } from "@quoin/forms/builder"
import { html, xml } from "@quoin/render"
import express from "express"
import { SaxesParser } from "saxes"
import { expect, test } from "vitest"
import { browser, listening } from "../../../../test/support/servers.ts"
import { startSite } from "../../../../test/support/site.ts"

const articles = { name: "articles", regions: [{ key: "main" }] }
const field = (label, more = {}) => ({ type: "form-field", data: { label, kind: "text", ...more } })
const formOf = (id, ...inside) => [{ id, type: "form", data: { name: id } }, ...inside, { type: "close" }]

const feedWith =
  (tag) =>
  async ({ find }) => {
    const [{ title }] = (await find(articles)).items
    return { type: "application/rss+xml", body: tag`<rss><title>${title}</title></rss>` }
  }
const routes = {
  list: { path: "", view: () => ({}) },
  feed: { path: "feed.xml", view: feedWith(xml) },
  old: { path: "old.xml", view: feedWith(html) },
  detail: {
    path: ":slug/",
    view: async ({ find, render }) => ({
      regions: { main: await render((await find(articles)).items[0].content.main) },
    }),
  },
}

async function start() {
  const site = await startSite({
    extensions: [formBuilder()],
    collections: [articles],
    applications: [{ key: "news", routes }],
  })
  const page = await site.publish({ title: "News", type: "news", content: { sidebar: formOf("side", field("Town")) } })
  const main = formOf("f", field("Email", { kind: "email" }), field("Text", { autocomplete: "name" }))
  const { id } = await site.quoin.collection(articles).create({ title: "Part one\vpart two", content: { main } })
  await site.quoin.collection(articles).publish(id)
  return { ...site, page }
}

test("a form inside an article, or beside it, posts to the article", async () => {
  const { quoin, page } = await start()
  const origin = await listening(() => express().use("/site", quoin.site))
  const path = "/site/news/z%C3%BCrich/"
  const go = browser()
  const { text } = await go(`${origin}${path}?utm_source=a`)
  expect([...text.matchAll(/(?:action|autocomplete)="(?!off)(.*?)"/g)].map(([, value]) => value)).toEqual([
    ...[path, "email", "name"],
    ...[path, "address-level2"],
  ])

  const send = (email: string) => go(origin + path, { _block: "f", "form-f-email": email, "form-f-text": "Hello" })
  expect(await send("wrong")).toMatchObject({ status: 422, text: expect.stringContaining('value="Hello"') })
  expect(await send("jörg@example.org")).toMatchObject({
    url: `${origin}${path}?sent=f#form-f`,
    text: expect.stringContaining("Thank you"),
  })
  expect((await quoin.collection(submissions).find()).items).toMatchObject([
    { fields: { page: path, pageId: page.id } },
  ])
  expect((await go(origin + path)).text).toBe(text)
})

test("a feed leaves out what XML forbids, even one that is written with html", async () => {
  const { visit } = await start()
  for (const path of ["/news/feed.xml", "/news/old.xml"]) {
    const feed = await (await visit(path)).text()
    new SaxesParser().write(feed).close()
    expect(feed).toMatch(/<title>Part one ?part two<\/title>/)
  }
})

test.each([true, false])(
  "a template that returns a plain string is warned of once (development: %s)",
  async (development) => {
    const pageTypes = [
      { key: "plain", regions: [], template: async ({ page }) => `<h1>${page.title}</h1>` },
      { key: "safe", regions: [], template: ({ page }) => html`<h1>${page.title}</h1>` },
    ]
    const { publish, visit, logs } = await startSite(
      { plugins: [], pageTypes, notFound: () => "Gone" },
      { development },
    )
    for (const [title, type] of [
      ["a", "plain"],
      ["b", "plain"],
      ["c", "safe"],
    ]) {
      await publish({ title, type })
      expect(await (await visit(`/${title}/`)).text()).toBe(`<h1>${title}</h1>`)
    }
    await visit("/none/")
    const warned = logs.filter(({ msg }) => msg.includes("plain string")).map(({ msg }) => msg.split(" returns")[0])
    expect(warned).toEqual(development ? ["The template of the page type “plain”", "The template notFound"] : [])
  },
)
