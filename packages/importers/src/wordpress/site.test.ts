import { expect, test } from "vitest"
import { block, fileOf, item, itemAt, mediaWith, OLD, startTarget, wxr } from "../../../../test/support/wordpress.ts"

async function imported(items: string[], overrides = {}, options = {}) {
  const site = await startTarget(overrides)
  const file = fileOf(wxr(...items))
  const report = await site.quoin.transfer.importWordPress(file, options)
  const { items: pages } = await site.quoin.pages.list()
  const page = (path: string) => site.quoin.pages.get(pages.find((one) => one.path === path)?.id)
  const leadsTo = async (path: string) => (await site.visit(path)).headers.get("location")
  return { ...site, file, report, said: report.warnings.join("\n"), page, leadsTo }
}

const post = (path: string, id: number, more = {}) => itemAt(path, id, { type: "post", ...more })
const FRONT = item({ id: 2, title: "Welcome", post_name: "welcome", link: `${OLD}/`, content: "The front page." })

test("the front page gets the root if that is free, and the pages below it keep their paths", async () => {
  const items = [itemAt("/account/", 1), FRONT, itemAt("/welcome/tour/", 3, { post_parent: 2 })]
  const { report, inside } = await imported(items)
  expect(report).toMatchObject({ paths: ["/account/", "/", "/welcome/tour/"], warnings: [] })
  expect(await inside("main", "/")).toBe("<p>The front page.</p>")

  const other = await startTarget()
  await other.publish({ title: "Ours", staticPath: "/" })
  const { warnings } = await other.quoin.transfer.importWordPress(fileOf(wxr(FRONT)))
  expect(await other.inside("title", "/")).toBe("Ours")
  expect(warnings).toContain("These paths had to change: / → /welcome/.")
})

test("every old slug and date redirects, unless another post has that address now", async () => {
  const { leadsTo, said } = await imported([
    post("/third-name/", 7, {
      post_date: "2022-01-01 10:00:00",
      meta: { _wp_old_slug: ["first-name", "second-name", "taken"] },
    }),
    post("/taken/", 8),
    post("/2021/03/09/new/", 9, {
      post_date: "2021-03-09 10:00:00",
      meta: { _wp_old_slug: "old", _wp_old_date: ["2020-12-31", "2019-01-02"] },
    }),
    item({ id: 10, type: "post", post_name: "t", link: `${OLD}/a/t.html`, meta: { _wp_old_slug: "%c3%bc" } }),
    itemAt("/admin/", 11),
  ])
  const leads = {
    "/first-name/": "/blog/third-name/",
    "/second-name/": "/blog/third-name/",
    "/taken/": "/blog/taken/",
    "/2021/03/09/old/": "/blog/new/",
    "/2020/12/31/new/": "/blog/new/",
    "/2019/01/02/old/": "/blog/new/",
    "/a/%C3%BC.html": "/blog/t/",
  }
  for (const [from, to] of Object.entries(leads)) expect(await leadsTo(from), from).toBe(to)
  expect(said).toContain("These paths had to change: /admin/ → /admin-2/.")
})

test("Polylang's pages and posts have their languages, and translations are paired", async () => {
  const within = (language: string, group: string) => ({ terms: { language, post_translations: group } })
  const term = `<wp:term><wp:term_taxonomy>language</wp:term_taxonomy><wp:term_slug>cz</wp:term_slug>
<wp:term_description>a:2:{s:6:"locale";s:5:"cs_CZ";s:3:"rtl";i:0;}</wp:term_description></wp:term>`
  const { quoin, file, report, page, leadsTo, said } = await imported(
    [
      term,
      post("/de/regen/", 5, within("de", "pll_1")),
      post("/rain/", 4, within("en", "pll_1")),
      item({ id: 6, title: "Start", post_name: "start", link: `${OLD}/de/`, ...within("de", "pll_2") }),
      item({ id: 7, title: "Home", post_name: "home", link: `${OLD}/`, ...within("en", "pll_2") }),
      itemAt("/team/", 8, within("en", "pll_3")),
      itemAt("/cz/team/", 9, within("cz", "pll_3")),
      itemAt("/it/squadra/", 10, within("it", "pll_3")),
    ],
    { languages: ["en", "de", "cs"] },
  )
  const pairs = {
    "/de/blog/regen/": ["de", "/blog/rain/"],
    "/de/": ["de", "/"],
    "/cz/team/": ["cs", "/team/"],
    "/de/blog/": ["de", "/blog/"],
  }
  for (const [path, [language, original]] of Object.entries(pairs))
    expect(await page(path)).toMatchObject({ language, translationOf: (await page(original)).id, status: "published" })
  expect(await leadsTo("/de/regen/")).toBe("/de/blog/regen/")
  expect(said).toContain("This site has no language “it”: “squadra”.")
  expect(await quoin.transfer.importWordPress(file)).toEqual(report)
})

test("WPML's languages come from its meta or from the addresses", async () => {
  const group = { _wpml_import_translation_group: 3 }
  const { page, leadsTo } = await imported(
    [
      itemAt("/hut/", 1, {
        meta: { ...group, _wpml_import_language_code: "en", _wpml_import_source_language_code: "de" },
      }),
      itemAt("/de/huette/", 2, { meta: { ...group, _wpml_import_language_code: "de" } }),
      itemAt("/way/", 3),
      item({
        id: 4,
        post_name: "way",
        link: `${OLD}/way/?lang=de`,
        meta: { _icl_lang_duplicate_of: 3 },
        menu_order: 1,
      }),
      itemAt("/de/allein/", 5),
    ],
    { languages: ["en", "de"] },
  )
  expect(await page("/hut/")).toMatchObject({ language: "en", translationOf: (await page("/de/huette/")).id })
  expect(await page("/de/way/")).toMatchObject({ language: "de", translationOf: (await page("/way/")).id })
  expect(await leadsTo("/way/?lang=de")).toMatch(/^\/de\/way\//)
  expect((await page("/de/allein/")).language).toBe("de")
})

test("descriptions and share images come from the SEO plugins, and no variable is published", async () => {
  const picture = (id: number) =>
    item({ id, type: "attachment", attachment_url: `${OLD}/wp-content/uploads/${id}.png` })
  const { quoin, page, said } = await imported(
    [
      itemAt("/a/", 1, {
        meta: {
          _yoast_wpseo_metadesc: "%%title%% %%sep%% 5% &amp; more",
          "_yoast_wpseo_opengraph-image-id": 8,
          _thumbnail_id: 9,
        },
      }),
      itemAt("/b/", 2, { meta: { rank_math_description: "In %category%", _thumbnail_id: 9 } }),
      itemAt("/c/", 3, {
        meta: { _aioseo_description: "#post_title is #1", _seopress_social_fb_img: `${OLD}/wp-content/uploads/8.png` },
      }),
      picture(8),
      picture(9),
    ],
    {},
    { media: await mediaWith("8.png", "9.png") },
  )
  const names = new Map((await quoin.media.list()).items.map(({ id, name }) => [id, name]))
  const pages = await Promise.all(["/a/", "/b/", "/c/"].map(page))
  expect(pages.map(({ description, image }) => [description, names.get(image.id)])).toEqual([
    ["a – 5% & more", "8.png"],
    ["", "9.png"],
    ["c is #1", "8.png"],
  ])
  expect(said).toMatch(/variable %category%.*meta keys of pages: _thumbnail_id \(1\)/s)
})

test("menus give pages their menu and their order, and what a menu cannot hold is reported", async () => {
  const entry = (id: number, menu: string, meta: object, more = {}) =>
    item({ id, type: "nav_menu_item", title: "", menu_order: id, terms: { nav_menu: menu }, meta, ...more })
  const to = (id: number) => ({ _menu_item_type: "post_type", _menu_item_object_id: id })
  const custom = (url: string) => ({ _menu_item_type: "custom", _menu_item_url: url })
  const { quoin, file, inside, page, said } = await imported(
    [
      ...["a", "b", "c", "d", "e"].map((slug, n) => itemAt(`/${slug}/`, n + 1)),
      entry(12, "primary", to(1), { title: "First" }),
      entry(11, "primary", custom(`${OLD}/b/`)),
      entry(13, "primary", custom("https://shop.example/"), { title: "Shop" }),
      entry(14, "primary", to(3), { status: "draft" }),
      entry(15, "extra", to(5)),
      item({
        id: 20,
        type: "wp_navigation",
        title: "Footer",
        content: '<!-- wp:navigation-link {"label":"d","id":4,"kind":"post-type"} /-->',
      }),
    ],
    { menus: [{ key: "main" }, { key: "footer" }] },
  )
  expect(await inside("nav", "/a/")).toBe('<a href="/b/">b</a><a href="/a/">a</a>')
  expect((await page("/d/")).menu).toBe("footer")
  expect(said).toMatch(/label now: “First”.*no pages here: Shop \(1\).*with their entries: extra \(1\)/s)
  await quoin.transfer.importWordPress(file, { map: { menus: { extra: "main" } } })
  expect(await inside("nav", "/a/")).toBe('<a href="/e/">e</a>')
})

test("a map takes custom post types into collections, with their fields", async () => {
  const properties = {
    price: { type: "number" },
    inPrint: { type: "boolean" },
    released: { type: "string", format: "date" },
    author: { type: "string" },
    genres: { type: "array", items: { type: "string" } },
    formats: { type: "array", items: { type: "string" } },
    sequel: { type: "string", format: "reference", to: "books" },
    prizes: { type: "array", items: { type: "object", properties: { year: { type: "integer" } } } },
    note: { type: "string" },
    about: { type: "string", format: "multiline" },
    slug: { type: "string", format: "slug" },
  }
  const books = { name: "books", schema: { properties }, url: ({ fields }) => `/books/${fields.slug}/` }
  const fields = { price: "_price", inPrint: "in_print", genres: "genre", about: "content" }
  const map = { types: { book: { collection: "books", fields } } }
  const meta = {
    ...{ _price: "12.50", in_print: "1", released: "20200131", author: "Ann", _author: "field_1", shelf: "B4" },
    ...{ formats: 'a:2:{i:0;s:5:"Paper";i:1;s:5:"Café";}', sequel: 'a:1:{i:0;s:1:"2";}', note: 'O:1:"A":0:{}' },
    ...{ prizes: 1, prizes_0_year: "2021" },
  }
  const { quoin, file, report, said, leadsTo } = await imported(
    [
      itemAt("/book/one/", 1, {
        type: "book",
        meta,
        terms: { genre: "Crime", mood: "Dark" },
        content: "<p>A</p><p>B</p>",
      }),
      itemAt("/book/two/", 2, { type: "book", meta: { sequel: 1 } }),
      itemAt("/book/three/", 3, { type: "book", status: "private" }),
      item({ id: 4, type: "event" }),
    ],
    { collections: [books] },
    { map },
  )
  const [one, two, ...others] = (await quoin.collection(books).find({ live: true })).items
  expect(one.fields).toEqual({
    ...{
      price: 12.5,
      inPrint: true,
      released: "2020-01-31",
      author: "Ann",
      genres: ["Crime"],
      formats: ["Paper", "Café"],
    },
    ...{ sequel: two.id, prizes: [{ year: 2021 }], about: "A\nB", slug: "one" },
  })
  expect([two.fields.sequel, others, report.posts, await leadsTo("/book/one/")]).toEqual([one.id, [], 3, "/books/one/"])
  expect(said).toMatch(/fit the field “note”.*“book”: shelf \(1\)\..*collection: event \(1\).*“book”: mood \(1\)/s)

  for (const [wrong, cause] of [
    [{ types: { book: {} } }, "no collection to go into"],
    [{ types: { book: { collection: "novels" } } }, "There is no collection “novels”"],
    [{ types: { book: { collection: "books", fields: { prise: "x" } } } }, "names the new field “prise”"],
    [{ menus: { a: "side" } }, "names the menu “side”"],
    [{ type: {} }, "The map is invalid"],
  ])
    await expect(quoin.transfer.importWordPress(file, { map: wrong })).rejects.toThrow(cause)
})

test("whatever has not been read is listed with its count", async () => {
  const meta = { subtitle: "S", [`_oembed_${"a1".repeat(16)}`]: "x", empty: "" }
  const content = block('paragraph {"fontSize":"large"}', '<p class="big"><u>Text</u></p>')
  const more = { meta, content, terms: { series: "one" }, invented: "yes" }
  const { report } = await imported(["<title>Old</title>", itemAt("/a/", 1, more), itemAt("/b/", 2, more)])
  expect(report.warnings).toEqual([
    "Not imported: attributes in HTML: class (2).",
    "Not imported: attributes of blocks: paragraph fontSize (2).",
    "Not imported: fields of pages: wp:invented (2).",
    "Not imported: formatting that rich text does not allow here: <u> (2).",
    "Not imported: meta keys of pages: subtitle (2), _oembed_* (2).",
    "Not imported: settings of the site: title (1).",
    "Not imported: taxonomies of pages: series (2).",
  ])
})

test("what plugins keep for members is a draft, unless their settings let everyone in", async () => {
  const um = (on: number) => `a:2:{s:26:"_um_custom_access_settings";b:${on};s:14:"_um_accessible";i:2;}`
  const closed = {
    um_content_restriction: um(1),
    rcp_access_level: "2",
    rcp_user_level: "editor",
    "groups-read": "3",
    s2member_ccaps_req: "music",
  }
  const open = { um_content_restriction: um(0), rcp_access_level: "None", rcp_user_level: "All" }
  const { report } = await imported([
    ...Object.entries(closed).map(([key, value], n) => itemAt(`/closed-${n}/`, n + 1, { meta: { [key]: value } })),
    itemAt("/open/", 9, { meta: open }),
  ])
  expect(report.paths).toEqual(["/open/"])
})

test("what has gone to the trash is unpublished unless it was edited, and comes back when it is restored", async () => {
  const pages = (status: string) => [itemAt("/a/", 1, { status }), itemAt("/b/", 2, { status })]
  const { quoin, file, page, visit } = await imported(pages("publish"))
  const { id, version } = await page("/b/")
  await quoin.pages.update(id, { title: "Edited", version })
  const { warnings } = await quoin.transfer.importWordPress(fileOf(wxr(...pages("trash"))))
  expect([(await visit("/a/")).status, (await visit("/b/")).status]).toEqual([404, 200])
  expect(warnings.join("\n")).toMatch(/is a draft now: “a”.*stays published: “b”/s)
  await quoin.transfer.importWordPress(file)
  expect((await visit("/a/")).status).toBe(200)
})

test("a language's root leads to its front page, and a file's path is reported as it was", async () => {
  const within = (language: string) => ({ terms: { language, post_translations: "pll_1" } })
  const { leadsTo, said } = await imported(
    [
      item({ id: 1, link: `${OLD}/`, ...within("en") }),
      itemAt("/de/start/", 2, within("de")),
      post("/archives/21.html", 21),
    ],
    { languages: ["en", "de"] },
  )
  expect(await leadsTo("/de/")).toBe("/de/start/")
  expect(said).toContain("/archives/21.html →")
})

test("ACF's ids of users and terms do not displace the author and the categories", async () => {
  const properties = { author: { type: "string" }, categories: { type: "array", items: { type: "string" } } }
  const collections = [{ name: "news", title: "News", schema: { type: "object", properties } }]
  const meta = { author: "7", categories: 'a:2:{i:0;s:2:"12";i:1;s:2:"15";}' }
  const one = post("/a/", 1, { meta, terms: { category: "trips" } }).replace(
    "<link>",
    "<dc:creator>anna</dc:creator><link>",
  )
  const { quoin } = await imported([one], { collections }, { collection: "news" })
  const { items } = await quoin.collection("news").find({ live: true })
  expect(items[0].fields).toEqual({ author: "anna", categories: ["trips"] })
})
