import { existsSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { definePlugin } from "@quoin/core"
import { html } from "@quoin/render"
import { createQuoin, defineApplication, defineCollection, withRenderer } from "@quoin/server"
import { expect, onTestFinished, test } from "vitest"
import { databaseFor } from "../../../test/support/databases.ts"
import { scratch, write } from "../../../test/support/folders.ts"
import { build } from "./build.ts"
import { hashedNamesIn } from "./static-files.ts"

const list = withRenderer(
  definePlugin({ type: "list" }),
  async ({ context }) => {
    const { items, links } = await context.paginate([..."abcde"], { perPage: 2 })
    return html`<p>${items}</p>${links.map(({ url, number }) => html`<a href="${url}#top">${number}</a>`)}`
  },
  { script: 'import "./shared.js"' },
)

const template = ({ meta, regions, asset }) =>
  html`<!doctype html>${meta}<link rel="stylesheet" href="${asset("site.css")}">
<body style="background: url('${asset("back.png")}')">${regions.main}<a href="/site/list/?page=3">End</a>`

test("_headers stays within Cloudflare's 100 rules, and it is pictures that go without", async () => {
  const pictures = Array.from({ length: 110 }, (_, index) => `${index}.png`)
  const source = write(scratch(), {
    "root/_headers": "# Mine\n/*\n  X-Frame-Options: DENY\n  https://example.com/*\n  X-Robots-Tag: all",
    "root/proof": "text",
    "static/last.js": "last()",
    ...Object.fromEntries(pictures.map((name) => [`static/${name}`, name])),
  })
  const template = ({ asset }) => html`${[...pictures, "last.js"].map((name) => html`<a href="${asset(name)}"></a>`)}`
  const config = {
    plugins: [],
    pageTypes: [{ key: "standard", regions: [{ key: "main" }], template }],
    rootFolder: join(source, "root"),
    staticFolder: join(source, "static"),
  }
  const data = scratch()
  const quoin = await createQuoin(config, { data, database: await databaseFor(data), background: false })
  onTestFinished(() => quoin.close())
  await quoin.pages.publish((await quoin.pages.create({ title: "A", staticPath: "/" })).id)
  const out = join(scratch(), "out")
  await build(quoin, config, out)

  const headers = readFileSync(join(out, "_headers"), "utf8")
  expect(headers).toContain("X-Robots-Tag: all\n/proof\n  Content-Type: text/plain")
  expect(headers.match(/immutable/g)).toHaveLength(97)
  expect(headers).toMatch(/^\/static\/last\.\w{12}\.js$/m)
})

test("a build has the root's files, those with a hash, and the pages of lists", async () => {
  const source = write(scratch(), {
    "root/favicon.ico": "icon",
    "root/.well-known/apple-app-site-association": "{}",
    "root/.env": "hidden",
    "root/_redirects": "/mine /list/",
    "static/site.css": "@import 'type.css'",
    "static/type.css": "p { top: url(font.woff2?v=1) }",
    "static/font.woff2": "font",
    "static/back.png": "picture",
    "static/shared.js": "shared()",
  })
  const config = {
    url: "https://example.com/site/",
    plugins: [list],
    pageTypes: [{ key: "standard", regions: [{ key: "main" }], template }],
    rootFolder: join(source, "root"),
    staticFolder: join(source, "static"),
  }
  const data = scratch()
  const quoin = await createQuoin(config, { data, database: await databaseFor(data), background: false })
  onTestFinished(() => quoin.close())
  const publish = async (page: object) => quoin.pages.publish((await quoin.pages.create({ title: "A", ...page })).id)
  await publish({ staticPath: "/", noindex: true })
  await publish({ slug: "list", content: { main: [{ type: "list" }] } })
  await quoin.redirects.set({ from: "/old/", to: "/list/" })
  const out = join(scratch(), "out")
  await build(quoin, config, out)
  const read = (path: string) => readFileSync(join(out, path), "utf8")

  expect([read("favicon.ico"), existsSync(join(out, ".env"))]).toEqual(["icon", false])
  expect(read("robots.txt")).toContain("Sitemap: https://example.com/site/sitemap.xml")
  expect(read("_redirects")).toMatch(/^\/mine \/list\/\n\/site\/old\//)
  expect(read("_headers")).toContain("/site/.well-known/apple-app-site-association\n  Content-Type: application/json")
  expect(read("_headers")).toMatch(/^\/site\/static\/site\.\w{12}\.css\n {2}Cache-Control: .*immutable$/m)
  expect(read("index.html")).toContain('<meta name="robots" content="noindex">')

  const needed = new Set(["/site/list/index.html"])
  const texts: string[] = []
  for (const path of needed) {
    const text = read(path.slice("/site/".length))
    texts.push(text)
    for (const name of hashedNamesIn(text)) needed.add(new URL(name, `https://example.com${path}`).pathname)
  }
  expect(texts).toEqual(expect.arrayContaining(["font", "picture", "shared()"]))

  expect(read("list/page/2/index.html")).toContain("<p>cd</p>")
  expect(read("list/page/3/index.html")).toContain('rel="canonical" href="https://example.com/site/list/page/3/"')
  expect(read("list/index.html")).toContain('<a href="/site/list/page/2/#top">')
  expect(read("index.html")).toContain('<a href="/site/list/page/3/">')

  await publish({ staticPath: "/list/page/2/" })
  await expect(build(quoin, config, out)).rejects.toThrow("/site/list/page/2/, which is another page")
})

test("a build has the feeds and entries that nothing links to", async () => {
  const url = ({ id }, reverse) => reverse("news", "detail", { id })
  const notes = defineCollection({ name: "notes", url })
  const routes = {
    feed: { path: "feed.xml", view: () => ({ type: "application/xml", body: "<rss/>" }) },
    detail: { path: ":id/", view: () => ({ noindex: true, regions: { main: html`A note` } }) },
  }
  const config = {
    url: "https://example.com/site/",
    plugins: [],
    pageTypes: [{ key: "standard", regions: [{ key: "main" }], template: ({ regions }) => html`${regions.main}` }],
    collections: [notes],
    applications: [{ key: "news", routes }],
  }
  const data = scratch()
  const quoin = await createQuoin(config, { data, database: await databaseFor(data), background: false })
  onTestFinished(() => quoin.close())
  await quoin.pages.publish((await quoin.pages.create({ title: "Über", type: "news" })).id)
  const entries = quoin.collection(notes)
  const live = await entries.publish((await entries.create({ title: "Live" })).id)
  const draft = await entries.create({ title: "Draft" })
  const out = join(scratch(), "out")
  await build(quoin, config, out)

  expect(readFileSync(join(out, "über/feed.xml"), "utf8")).toBe("<rss/>")
  expect(readFileSync(join(out, "über", live.id, "index.html"), "utf8")).toContain("A note")
  expect(existsSync(join(out, "über", draft.id))).toBe(false)
})

test("a build finds what only the sitemap names, also when that names it at a front end", async () => {
  const archive = defineApplication({
    key: "archive",
    routes: { year: { path: "1999/", view: () => ({ regions: { main: html`Long ago` } }) } },
    sitemap: () => ["/archive/1999/"],
  })
  const config = {
    url: "https://cms.test/site/",
    frontEnd: { url: "https://www.test/web" },
    plugins: [],
    pageTypes: [{ key: "standard", regions: [{ key: "main" }], template: ({ regions }) => html`${regions.main}` }],
    applications: [archive],
  }
  const data = scratch()
  const quoin = await createQuoin(config, { data, database: await databaseFor(data), background: false })
  onTestFinished(() => quoin.close())
  await quoin.pages.publish((await quoin.pages.create({ title: "Archive", type: "archive" })).id)
  const out = join(scratch(), "out")
  await build(quoin, config, out)
  expect(readFileSync(join(out, "archive/1999/index.html"), "utf8")).toContain("Long ago")
})
