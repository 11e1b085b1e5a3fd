import { definePlugin } from "@quoin/core"
import { withRenderer } from "@quoin/render"
import { expect, test } from "vitest"
import { config } from "../../../../test/support/site.ts"
import { fileOf, mediaWith, startTarget } from "../../../../test/support/wordpress.ts"

const row = (model: string, pk: number, fields: object) => ({ model, pk, fields })
const dumpOf = (...rows: object[]) => fileOf(JSON.stringify(rows))
let keys = 0
const plugin = (model: string, parent: number, fields: object) =>
  row(model, ++keys, { parent, region: "main", ordering: keys, ...fields })
const withoutPictures = (html: string) => html.replace(/<picture>.*?<\/picture>|<img [^>]*>/g, "<img>")

test("FeinCMS 1's pages keep their state, their addresses, their redirects and their content", async () => {
  const page = (pk: number, slug: string, fields = {}) =>
    row("page.page", pk, {
      ...{ title: slug, slug, parent: null, active: true, override_url: "", redirect_to: "", _cached_url: `/${slug}/` },
      ...{ lft: 1, rght: 2, level: 0, tree_id: pk, in_navigation: false, language: "en", ...fields },
    })
  const file = dumpOf(
    page(9, "last", { in_navigation: true, publication_end_date: "2999-01-01T00:00:00", meta_keywords: "a, b" }),
    page(1, "hidden", { active: false, override_url: "/", _cached_url: "/" }),
    page(2, "start", {
      override_url: "/",
      _cached_url: "/",
      in_navigation: true,
      _content_title: "Hello\r\nand welcome",
    }),
    page(3, "away", { redirect_to: "https://other.example/" }),
    page(4, "over", { redirect_to: "page.page:9" }),
    page(5, "child", { parent: 1, override_url: "/child/" }),
    page(6, "expired", { publication_end_date: "2001-01-01 00:00:00" }),
    page(7, "anfang", { language: "de-ch", translation_of: 2, symlinked_page: 9 }),
    plugin("page.richtextcontent", 2, { text: '<p><a href="/last/#end">On</a></p>' }),
    plugin("page.mediafilecontent", 2, { mediafile: 1, type: "left" }),
    plugin("page.mediafilecontent", 2, { mediafile: 2, type: "download" }),
    plugin("page.rawcontent", 9, { text: 'The <b id="end">end</b>' }),
    row("medialibrary.mediafile", 1, { file: "medialibrary/a.png", copyright: "Ann" }),
    row("medialibrary.mediafile", 2, { file: "medialibrary/b.pdf" }),
    row("medialibrary.mediafiletranslation", 1, { parent: 1, language_code: "en", caption: "A view" }),
    row("medialibrary.category", 1, { title: "Views", slug: "views", parent: null }),
  )
  const { quoin, visit, inside } = await startTarget({ languages: ["en", "de"] })
  const { map } = await quoin.transfer.surveyDjango(file)
  const media = await mediaWith("medialibrary/a.png", "medialibrary/b.pdf")
  const { paths, warnings } = await quoin.transfer.importDjango(file, map, { media })
  expect(paths).toEqual(["/", "/away/", "/over/", "/anfang/", "/last/"])
  expect((await visit("/away/")).headers.get("location")).toBe("https://other.example/")
  expect((await visit("/over/")).headers.get("location")).toBe("/last/")
  expect(await inside("nav", "/")).toBe('<a href="/">start</a><a href="/last/">last</a>')
  expect(withoutPictures(await inside("main", "/"))).toMatch(
    /^<h2 id="hello">Hello<\/h2><p>and welcome<\/p><p><a href="\/last\/#end">On<\/a><\/p><figure class="image"><img><figcaption>A view<\/figcaption><\/figure><p class="download">/,
  )
  expect(await inside("main", "/anfang/")).toBe('<p>The <span id="end"></span><strong>end</strong></p>')
  const { items } = await quoin.pages.list()
  const named = (title: string) => items.find((one) => one.title === title)
  expect([named("hidden").status, named("last").unpublishAt]).toEqual(["draft", "2999-01-01T00:00:00.000Z"])
  expect(await quoin.pages.get(named("anfang").id)).toMatchObject({ language: "de", translationOf: named("start").id })
  expect(warnings.filter((warning) => warning.startsWith("Not imported"))).toEqual([
    "Not imported: fields of medialibrary.mediafile: copyright (1).",
    "Not imported: fields of page.mediafilecontent: type (2).",
    "Not imported: fields of page.page: meta_keywords (1).",
    "Not imported: rows of models that the map does not name: medialibrary.category (1).",
  ])
})

test("a row's own text is imported, and a second run with a corrected map stores it where that says", async () => {
  const properties = { date: { type: "string", format: "date" }, lead: { type: "string" } }
  const articles = { name: "articles", schema: { properties }, regions: [{ key: "main" }], url: () => "/news/snow/" }
  const { quoin, inside, visit } = await startTarget({ collections: [articles] })
  const article = { title: "First snow", slug: "first-snow", is_active: true, publication_date: "2020-01-01T10:00:00Z" }
  const file = dumpOf(
    row("articles.article", 1, { ...article, body: "<p>It fell overnight.</p>", internal_notes: "<p>No</p>" }),
  )
  const { map: guessed } = await quoin.transfer.surveyDjango(file)
  const first = await quoin.transfer.importDjango(file, guessed)
  expect(await inside("main", "/first-snow/")).toBe("<p>It fell overnight.</p>")
  expect(first.warnings).toEqual([
    "Not imported: fields of articles.article: publication_date (1), internal_notes (1).",
  ])

  const map = {
    model: "articles.article",
    collection: "articles",
    fields: { date: "publication_date", lead: "title" },
    plugins: {},
  }
  for (const _ of [1, 2]) expect(await quoin.transfer.importDjango(file, map)).toMatchObject({ pages: 0, posts: 1 })
  const { items } = await quoin.collection(articles).find({ live: true })
  expect(items).toMatchObject([{ fields: { date: "2020-01-01", lead: "First snow" } }])
  expect(JSON.stringify((await quoin.collection(articles).get(items[0].id)).content)).toContain("It fell overnight.")
  expect((await visit("/first-snow/")).headers.get("location")).toBe("/news/snow/")

  await quoin.transfer.importDjango(file, guessed)
  expect([(await visit("/first-snow/")).status, (await quoin.collection(articles).find()).total]).toEqual([200, 0])
})

test("a corrected map changes the type, the region and the plugin of what is there", async () => {
  const { quoin, inside } = await startTarget()
  const file = dumpOf(
    row("pages.page", 1, { title: "A", page_type: "full" }),
    row("pages.page", 2, { title: "B" }),
    plugin("pages.cite", 2, { region: "aside", text: "Said" }),
  )
  await quoin.transfer.importDjango(file, { model: "pages.page", plugins: { "pages.cite": null } })
  const names = { types: { full: "wide" }, regions: { aside: "sidebar" } }
  const report = await quoin.transfer.importDjango(file, {
    model: "pages.page",
    ...names,
    plugins: { "pages.cite": { type: "quote" } },
  })
  const { type } = await quoin.pages.get((await quoin.pages.list()).items[0].id)
  expect([report.warnings, type]).toEqual([[], "wide"])
  expect([await inside("main", "/b/"), await inside("aside", "/b/")]).toEqual([
    "",
    expect.stringContaining("<blockquote><p>Said"),
  ])
})

test("decimals become numbers, hidden rows stay hidden, and no technical value becomes text", async () => {
  const properties = { amount: { type: "number" }, count: { type: "integer" }, code: { type: "string" } }
  const price = withRenderer(definePlugin({ type: "price", schema: { type: "object", properties } }), () => "")
  const { quoin, inside } = await startTarget({ plugins: [...config.plugins, price] })
  const technical = {
    ppoi: "0.5x0.5",
    style: "full width",
    side: "left",
    uid: "9f1c2d3e-aaaa",
    where: "app.urls",
    options: '{"a": 1}',
  }
  const file = dumpOf(
    ...["published", "draft", 2].map((status, n) => row("pages.page", n + 1, { title: `P${n}`, status })),
    plugin("pages.price", 1, { amount: "1234.500", count: "3.00", code: "1.10" }),
    plugin("pages.image", 1, { image: "images/my photo.jpg", caption: "Lost", ...technical }),
    plugin("pages.box", 1, { heading: "Box", picture: "2020/b.png", added: "2020-01-01T10:00:00Z", ...technical }),
    plugin("pages.richtext", 1, { text: "<p>Secret</p>", is_active: false }),
    plugin("pages.accordion", 1, { title: "Secret", is_visible: false, depth: 0 }),
    plugin("pages.richtext", 1, { text: "<p>Secret</p>", depth: 1 }),
    plugin("pages.richtext", 1, { text: "1 < 2\n\nEnd", depth: 0 }),
  )
  const { map } = await quoin.transfer.surveyDjango(file)
  const { paths, warnings } = await quoin.transfer.importDjango(file, map)
  expect([paths, await inside("main", "/p0/")]).toEqual([["/p0/"], "<p>Lost</p><p>Box</p><p>1 &lt; 2</p><p>End</p>"])
  const { content } = await quoin.pages.get((await quoin.pages.list()).items[0].id)
  expect(content.main[0].data).toEqual({ amount: 1234.5, count: 3, code: "1.10" })
  expect(warnings.join("\n")).toMatch(
    /add "live": \{ "status": 2 \}.*fields of pages.box: added \(1\), ppoi \(1\), style/s,
  )
  expect((await quoin.transfer.importDjango(file, { ...map, live: { status: 2 } })).paths).toEqual(["/p2/"])
})

test("foreign keys become names or references, and a text is read once, however many forms it has", async () => {
  const properties = {
    author: { type: "string" },
    categories: { type: "array", items: { type: "string" } },
    next: { type: "string", format: "reference", to: "notes" },
  }
  const notes = { name: "notes", schema: { properties }, regions: [{ key: "main" }] }
  const { quoin } = await startTarget({ collections: [notes] })
  const texts = { body: "**Once**", _body_rendered: "<p><b>Once</b></p>", body_de: "<p>Einmal</p>" }
  const file = dumpOf(
    row("blog.entry", 1, { title: "A", author: 1, categories: [4], next: 2, ...texts }),
    row("blog.entry", 2, { title: "B", author: 9 }),
    row("blog.entry", 3, { title: "C", active: false }),
    row("blog.entry", 4, { title: "Below C", parent: 3 }),
    row("blog.category", 4, { name: "Snow" }),
    row("auth.user", 1, { username: "admin", first_name: "Ann", last_name: "Lee" }),
  )
  await quoin.transfer.importDjango(file, { model: "blog.entry", collection: "notes", plugins: {} })
  const [a, b, ...others] = (await quoin.collection(notes).find({ live: true })).items
  expect([a.fields, b.fields.author, others]).toEqual([
    { author: "Ann Lee", categories: ["Snow"], next: b.id },
    undefined,
    [],
  ])
  expect(JSON.stringify((await quoin.collection(notes).get(a.id)).content).match(/Once|Einmal/g)).toEqual(["Once"])
})

test("what was not public under any usual name is a draft, and a state that says nothing of that is none", async () => {
  const hidden = [
    { state: "draft" },
    { visibility: "private" },
    { staff_only: true },
    { groups: [1] },
    { is_archived: true },
    { visible_from: "2999-01-01T00:00:00Z" },
  ]
  const rows = [...hidden, { state: "CA", groups: [] }].map((fields, pk) =>
    row("pages.page", pk + 1, { title: `P${pk}`, slug: `p${pk}`, parent: null, ...fields }),
  )
  const { quoin } = await startTarget()
  const { paths } = await quoin.transfer.importDjango(dumpOf(...rows), { model: "pages.page", plugins: {} })
  expect(paths).toEqual(["/p6/"])
})

test("settings, template tags and the source of a table are no text, and Markdown is read", async () => {
  const file = dumpOf(
    row("page.page", 1, { title: "One", slug: "one", parent: null, body: "## Hours\n\n**Monday** closed" }),
    plugin("page.rawcontent", 1, { text: '{% load x %}<p>Raw</p>{% include "a.html" %}' }),
    plugin("page.applicationcontent", 1, { parameters: '{"a": "b c"}' }),
    plugin("page.contactformcontent", 1, { subject: "Website enquiry" }),
    plugin("page.tablecontent", 1, { data: '[["Single room"]]', html: "<p>Table</p>" }),
  )
  const { quoin, inside } = await startTarget()
  const { warnings } = await quoin.transfer.importDjango(file, (await quoin.transfer.surveyDjango(file)).map)
  expect(await inside("main", "/one/")).toBe(
    '<h2 id="hours">Hours</h2><p><strong>Monday</strong> closed</p><p>Raw</p><p>Table</p>',
  )
  expect(warnings.join()).toContain("tags of a Django template")
})
