import { mkdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { scratch } from "../../../../test/support/folders.ts"
import { quadrants } from "../../../../test/support/pictures.ts"
import { fileOf, startTarget } from "../../../../test/support/wordpress.ts"

const page = (pk, fields) => ({
  model: "pages.page",
  pk,
  fields: {
    is_active: true,
    parent: null,
    position: 10,
    static_path: false,
    page_type: "standard",
    language_code: "en",
    menu: "",
    ...fields,
  },
})
let plugins = 0
const plugin = (model, ordering, fields) => ({
  model: `pages.${model}`,
  pk: ++plugins,
  fields: { parent: 1, region: "main", ordering, ...fields },
})

const ROWS = [
  page(3, { title: "Zweite", slug: "the_second", path: "/the_second/", parent: 1, position: 20, redirect_to_page: 2 }),
  page(2, { title: "Erste Größe", slug: "first", path: "/first/", parent: 1, menu: "main", page_type: "full" }),
  page(1, { title: "Home", slug: "home", path: "/", static_path: true }),
  page(4, { title: "Off", slug: "off", path: "/off/", parent: 1, position: 30, is_active: false }),
  plugin("image", 30, { image: "images/2020/a.jpg", ppoi: "0.25x0.75", alternative_text: "Alt", caption: "Cap" }),
  plugin("jsonplugin", 40, { type: "close", data: {} }),
  plugin("jsonplugin", 20, { type: "accordion", data: { title: "More" } }),
  plugin("richtext", 10, { text: '<p>See <a href="/first/#x">this</a></p>' }),
  plugin("jsonplugin", 50, { type: "card", data: { title: "Card", picture: 9 } }),
  plugin("richtext", 10, { region: "aside", text: "<p>Side</p>" }),
  plugin("image", 60, { image: "gone.jpg", caption: "Lost" }),
  { model: "files.image", pk: 9, fields: { file: "images/2020/a.jpg", file_ppoi: "1x0" } },
]
const DUMP = JSON.stringify(ROWS, null, 2)

test("the map that is offered, once completed, imports the tree, the regions, the sections and the points of interest", async () => {
  const { quoin, inside, visit } = await startTarget()
  const [file, media] = [fileOf(DUMP), scratch()]
  mkdirSync(join(media, "images/2020"), { recursive: true })
  writeFileSync(join(media, "images/2020/a.jpg"), await quadrants(40, 30).jpeg().toBuffer())
  const { models, map } = await quoin.transfer.surveyDjango(file)
  expect(models).toMatchObject({ "pages.page": 4, "files.image": 1 })
  expect(map).toMatchObject({
    model: "pages.page",
    plugins: { "pages.richtext": { type: "text" }, "pages.jsonplugin:card": null },
  })

  const image = { key: "picture", model: "files.image", field: "file" }
  map.plugins["pages.jsonplugin:card"] = { type: "teaser", data: { title: "title", image } }
  Object.assign(map, { types: { full: "wide" }, regions: { aside: "sidebar" } })
  const report = await quoin.transfer.importDjango(file, map, { media })
  expect(report).toEqual({
    pages: 4,
    posts: 0,
    paths: ["/", "/first/", "/the-second/"],
    warnings: [
      "It is a draft, since “is_active” is off: “Off”.",
      "The file gone.jpg is missing: “Home”.",
      "These paths had to change: /the_second/ → /the-second/.",
    ],
  })
  const { items } = await quoin.pages.list()
  expect((await quoin.pages.get(items[0].id)).content.main).toMatchObject([
    { type: "text" },
    { type: "accordion", data: { title: "More" } },
    { type: "image", data: { image: { ppoi: [0.25, 0.75], alt: "Alt" }, caption: "Cap" } },
    { type: "close" },
    { type: "teaser", data: { image: { ppoi: [1, 0] } } },
    { type: "text" },
  ])
  expect(await inside("main", "/")).toMatch(/^<p>See <a href="\/first\/#x">.*Lost<\/p>$/s)
  expect([await inside("aside", "/"), await inside("nav", "/")]).toEqual([
    "<p>Side</p>",
    '<a href="/first/">Erste Größe</a>',
  ])
  expect((await visit("/the_second/", { redirect: "follow" })).url).toMatch(/\/first\/$/)
  expect(await quoin.transfer.importDjango(file, map, { media })).toEqual(report)
  expect([(await quoin.pages.list()).items, (await quoin.media.list()).items.length]).toEqual([items, 1])
})

test("a dump reads alike as PowerShell, Windows and a talkative manage.py write it", async () => {
  const map = { model: "pages.page", plugins: {} }
  const lines = ROWS.map((row) => JSON.stringify(row)).join("\r\n")
  for (const content of [
    Buffer.from(`\ufeff${DUMP}`, "utf16le"),
    Buffer.from(DUMP, "latin1"),
    `[debug] Using settings\n${DUMP}`,
    lines,
  ]) {
    const { quoin, inside } = await startTarget()
    await quoin.transfer.importDjango(fileOf(content), map)
    expect(await inside("title", "/first/")).toBe("Erste Größe")
  }
})

test("a wrong map or file is named, and nothing is imported", async () => {
  const { quoin } = await startTarget()
  for (const [content, map, cause] of [
    [DUMP, { model: "cms.page", plugins: {} }, "has no model “cms.page”. There are: pages.page"],
    [DUMP, { model: "pages.page", plugins: { a: { type: "slider" } } }, "names the plugin “slider”"],
    [DUMP, { model: "pages.page" }, "The map is invalid at /plugins"],
    [DUMP.slice(0, -9), { model: "a", plugins: {} }, "is not valid JSON"],
    ['{"a": 1}', { model: "a", plugins: {} }, "is not the output of dumpdata"],
  ]) {
    await expect(quoin.transfer.importDjango(fileOf(content), map)).rejects.toThrow(cause)
  }
  expect((await quoin.pages.list()).items).toEqual([])
})

test("plugins whose page is not in the dump are reported", async () => {
  const { quoin } = await startTarget()
  const file = fileOf(JSON.stringify([page(1, { title: "A" }), plugin("richtext", 10, { parent: 7, text: "Lost" })]))
  const map = { model: "pages.page", plugins: { "pages.richtext": { type: "text" } } }
  expect((await quoin.transfer.importDjango(file, map)).warnings).toEqual([
    "Not imported: plugins of pages that are not in the file: page 7 (1).",
  ])
})
