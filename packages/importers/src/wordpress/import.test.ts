import { mkdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { gzipSync } from "node:zlib"
import { describe, expect, test } from "vitest"
import { corpus, hasCorpus } from "../../../../test/support/corpus.ts"
import { onPostgres } from "../../../../test/support/databases.ts"
import { scratch } from "../../../../test/support/folders.ts"
import { quadrants } from "../../../../test/support/pictures.ts"
import { listening } from "../../../../test/support/servers.ts"
import { config } from "../../../../test/support/site.ts"
import { fileOf, item, OLD, startTarget, block as wp, wxr } from "../../../../test/support/wordpress.ts"
import { wordsIn } from "../html.ts"
import { blank, itemsIn } from "./wxr.ts"

const SITE = wxr(
  item({
    id: 3,
    title: "Second",
    post_parent: 1,
    menu_order: 2,
    link: `${OLD}/about/second_one/`,
    post_name: "second_one",
  }),
  item({ id: 2, title: "Δύο", post_parent: 1, menu_order: 1, post_name: "%ce%b4%cf%8d%ce%bf" }),
  item({
    id: 1,
    title: "About &amp;amp; more",
    post_name: "about",
    content: `<a href="${OLD}/2020/01/hello/#top">Hello</a>`,
  }),
  item({ id: 1, title: "Same id", post_name: "about" }),
  item({
    id: 4,
    type: "post",
    title: "",
    post_name: "hello",
    link: `${OLD}/2020/01/hello/`,
    post_date: "2020-01-02 10:00:00",
    content: "Grüße – “from” here",
  }),
  ...["draft", "future", "private", "pending"].map((status, n) => item({ id: 10 + n, title: status, status })),
  item({ id: 20, title: "locked", post_password: "x" }),
  item({ id: 30, title: "Round", post_parent: 31 }),
  item({ id: 31, title: "Again", post_parent: 30 }),
)
const PATHS = [
  "/about/",
  "/about/δύο/",
  "/about/second-one/",
  "/about-2/",
  "/blog/",
  "/blog/hello/",
  "/again/",
  "/again/round/",
]

test("pages keep their tree, order and status, and old addresses and links lead to them", async () => {
  const { quoin, visit, inside } = await startTarget()
  const report = await quoin.transfer.importWordPress(fileOf(SITE))
  expect(report).toMatchObject({ pages: 11, posts: 1, paths: PATHS })
  expect(report.warnings).toContain("It was protected by a password, and is a draft now: “locked”.")
  expect(await inside("title", "/about/")).toBe("About &amp; more")
  expect(await inside("main", "/about/")).toBe('<p><a href="/blog/hello/#top">Hello</a></p>')
  expect(await inside("main", "/blog/")).toContain('<a href="/blog/hello/">Grüße – “from” here</a>')
  const answers = ["/2020/01/hello/", "/about/second_one", "/?page_id=3", "/?p=10", "/locked/", "/future/"].map(
    (path) => visit(path),
  )
  expect((await Promise.all(answers)).map(({ status, headers }) => headers.get("location") ?? status)).toEqual([
    ...["/blog/hello/", "/about/second-one/", "/about/second-one/"],
    ...[404, 404, 404],
  ])
})

test("a dry run changes nothing, and importing again updates only what nobody has worked on", async () => {
  const { quoin, edit, inside } = await startTarget()
  const dry = await quoin.transfer.importWordPress(fileOf(SITE), { dryRun: true })
  expect((await quoin.pages.list()).items).toEqual([])
  expect(await quoin.transfer.importWordPress(fileOf(SITE))).toEqual(dry)
  const pages = await quoin.pages.list()
  expect(await quoin.transfer.importWordPress(fileOf(SITE))).toEqual(dry)
  expect(await quoin.pages.list()).toEqual(pages)

  const { id } = pages.items.find(({ path }) => path === "/about/")
  await edit(id, { title: "Mine" })
  const { warnings } = await quoin.transfer.importWordPress(fileOf(SITE.replace("“from” here", "again")))
  expect([await inside("main", "/blog/hello/"), (await quoin.pages.get(id)).title]).toEqual([
    "<p>Grüße – again</p>",
    "Mine",
  ])
  expect(warnings.join()).toMatch(/worked on since.*About/)
})

test("posts go into a collection, with the fields that it has", async () => {
  const schema = { properties: { date: { type: "string", format: "date" }, slug: { type: "string", format: "slug" } } }
  const news = { name: "news", schema, regions: [{ key: "body" }], url: ({ fields }) => `/news/${fields.slug}/` }
  const { quoin, visit } = await startTarget({ collections: [news] })
  for (const _ of [1, 2]) await quoin.transfer.importWordPress(fileOf(SITE), { collection: "news" })
  expect((await quoin.collection(news).find({ live: true })).items).toMatchObject([
    { fields: { date: "2020-01-02", slug: "hello" } },
  ])
  expect((await visit("/2020/01/hello/")).headers.get("location")).toBe("/news/hello/")
})

describe.skipIf(onPostgres)("the file", () => {
  const CLEAN = wxr(item({ title: "Café", post_name: "a", content: "Grüße – €5" }))
  const western = (text: string) => Buffer.from(text.replace("–", "\x96").replace("€", "\x80"), "latin1")
  test.each([
    ["a mark and blank lines first", `\ufeff\n\n${CLEAN}`],
    ["a warning of PHP's first", `<br /><b>Warning</b>: no headers<br />\n${CLEAN}`],
    ["control characters and CRLF", CLEAN.replace("Grü", "G\x03r\0ü").replaceAll("\n", "\r\n")],
    ["a bare ampersand", CLEAN.replace("?p=1", "?p=1&x=2")],
    [
      "other prefixes",
      CLEAN.replaceAll("wp:", "ns0:").replace("<rss", '<rss xmlns:ns0="http://wordpress.org/export/1.2/"'),
    ],
    ["UTF-16", Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
    ["Windows-1252, declared", western(CLEAN.replace("UTF-8", "ISO-8859-1"))],
    [
      "Windows-1252, mixed into UTF-8",
      Buffer.concat([Buffer.from(CLEAN.split("Grü")[0]), western(`Grü${CLEAN.split("Grü")[1]}`)]),
    ],
    ["UTF-8, declared as another", CLEAN.replace("UTF-8", "ISO-8859-1")],
    ["gzip", gzipSync(CLEAN)],
  ])("with %s reads as a clean one", async (_, content) => {
    const { quoin, inside } = await startTarget()
    await quoin.transfer.importWordPress(fileOf(content))
    expect([await inside("title", "/a/"), await inside("main", "/a/")]).toEqual(["Café", "<p>Grüße – €5</p>"])
  })

  test("is refused, with nothing imported, if it is cut off or something else", async () => {
    const { quoin } = await startTarget()
    await expect(quoin.transfer.importWordPress(fileOf(SITE.slice(0, -300)))).rejects.toThrow("is cut off")
    await expect(quoin.transfer.importWordPress(fileOf("[]"))).rejects.toThrow("is not a WordPress export")
    expect((await quoin.pages.list()).items).toEqual([])
  })
})

describe.skipIf(onPostgres)("content", () => {
  const p = (words: string) => wp("paragraph", `<p>${words}</p>`)
  const IMG = `<img src="${OLD}/wp-content/uploads/2020/01/a-300x200.jpg" alt="Alt">`
  const wordpress = {
    "[tip]": async ({ attributes, contents }) => [{ type: "accordion", data: attributes, children: await contents() }],
  }

  async function converted(content: string, overrides = {}, options = {}) {
    const { quoin, inside } = await startTarget({ wordpress, ...overrides })
    const media = scratch()
    mkdirSync(join(media, "2020/01"), { recursive: true })
    writeFileSync(join(media, "2020/01/a.jpg"), await quadrants(40, 30).jpeg().toBuffer())
    const attachment = item({
      id: 7,
      type: "attachment",
      post_parent: 1,
      attachment_url: `${OLD}/wp-content/uploads/2020/01/a.jpg`,
    })
    const { warnings } = await quoin.transfer.importWordPress(fileOf(wxr(item({ content }), attachment)), {
      media,
      ...options,
    })
    const blocks = (await quoin.pages.get((await quoin.pages.list()).items[0].id)).content.main
    const html = (await inside("main", "/page/")).replace(/<picture>.*?<\/picture>|<img [^>]*>/g, "<img>")
    return {
      types: blocks.map(({ type }) => type).join(" "),
      html,
      warnings: warnings.filter((warning) => !warning.startsWith("Not imported")),
      files: (await quoin.media.list()).items.length,
    }
  }

  test.each([
    [
      "One\ntwo\n\nThree<ul>\n<li>a</li>\n</ul>\nFour",
      "text",
      "<p>One<br>two</p><p>Three</p><ul><li><p>a</p></li></ul><p>Four</p>",
    ],
    [
      `[caption id="x"]<a href="${OLD}/wp-content/uploads/2020/01/a.jpg">${IMG}</a> A <b>cap</b>[/caption]After`,
      "image text",
      "<figcaption>A cap</figcaption>",
    ],
    [`Before ${IMG} after`, "text image", "<p>Before after</p>"],
    ['[gallery]\n[gallery ids="7"]', "image image", '<div class="gallery">'],
    [
      "See:\nhttps://youtu.be/abcdefghijk\nhttps://example.com/a",
      "text video text",
      '<a href="https://example.com/a">',
    ],
    ['[tip title="Hint"]Inner[/tip] [1] and [sic]', "accordion text close text", "<p>[1] and [sic]</p>"],
    [
      wp("heading", "<h2>H</h2>") + wp("table", "<figure><table><tr><td>c</td></tr></table></figure>"),
      "text",
      "<td><p>c</p></td>",
    ],
    [
      wp("list", `<ol>${wp("list-item", "<li>a</li>")}${wp("list-item", "<li>b</li>")}</ol>`),
      "text",
      "</li><li><p>b</p></li></ol>",
    ],
    [wp("quote", `<blockquote>${p("Q")}<cite>Who</cite></blockquote>`), "quote", "<figcaption>Who</figcaption>"],
    [
      wp("buttons", wp("button", '<a href="https://example.com/">Go</a>')),
      "button",
      '<a class="button" href="https://example.com/">Go',
    ],
    [wp('embed {"url":"https://vimeo.com/1"}', "<figure><figcaption>Film</figcaption></figure>"), "video text", "Film"],
    [
      wp("details", `<details><summary>More</summary>${p("In")}</details>`),
      "accordion text close",
      "<summary>More</summary><p>In</p>",
    ],
    [
      wp(
        "columns",
        wp("column", p("a") + p("b")) +
          wp("column", p("c")) +
          wp("column", p("d") + wp("image", `<figure>${IMG}</figure>`)),
      ),
      "columns text text group text image close close",
      '<div class="columns"><div><p>a</p><p>b</p></div><div><p>c</p></div><div><div class="group">',
    ],
  ])("%s", async (content, types, markup) => {
    expect(await converted(content)).toMatchObject({ types, html: expect.stringContaining(markup), warnings: [] })
  })

  test("what has no mapping, no plugin or no file keeps its text, and is named", async () => {
    const content = `${wp("acme/box", "<div>Boxed</div>")}[acme_ad id=1] <img src="/gone.jpg" alt="Gone"><script>x()</script>${wp("quote", "<blockquote><p>Q</p></blockquote>")}`
    const { html, warnings } = await converted(content, { plugins: config.plugins })
    expect(wordsIn(html)).toBe("Boxed Gone Q")
    expect(warnings).toEqual(
      ["acme/box", "[acme_ad]", "<script>", "gone.jpg is missing", "“quote”"].map((name) =>
        expect.stringContaining(name),
      ),
    )
  })

  test("files are downloaded only on request, and each once", async () => {
    const [asked, bytes] = [[], await quadrants(40, 30).png().toBuffer()]
    const origin = await listening(() => (request, response) => {
      asked.push(request.url)
      response.writeHead(request.url === "/b.png" ? 200 : 404).end(bytes)
    })
    const content = ["b-10x10.png", "b.png", "c.png"].map((name) => `<img src="${origin}/${name}" alt="A">`).join("")
    expect([(await converted(content)).files, asked]).toEqual([0, []])
    expect(await converted(content, {}, { download: true })).toMatchObject({
      types: "image image text",
      files: 1,
      warnings: [expect.stringContaining("404")],
    })
    expect(asked).toEqual(["/b.png", "/c.png"])
  })
})

test.skipIf(!hasCorpus || onPostgres).each([
  ["wptest/wptest.xml", 15, 37],
  ["a11y/a11y-theme-unit-test-data.xml", 18, 47],
  ["nikola/wordpress_export_example.xml", 1, 4],
])("%s is imported with every word, and all that was public is live", async (name, pages, posts) => {
  const { quoin, visit } = await startTarget()
  const file = corpus(`wxr/${name}`)
  const report = await quoin.transfer.importWordPress(file)
  expect(report).toMatchObject({ pages, posts })
  expect(report.warnings.filter((warning) => /could not|stays a draft/.test(warning))).toEqual([])
  for (const path of report.paths) expect((await visit(encodeURI(path))).status).toBe(200)

  const words = (text: string) => text.match(/\p{L}{3,}/gu) ?? []
  for await (const { fields } of itemsIn(file, blank(), () => {})) {
    if (!/^(post|page)$/.test(fields.get("wp:post_type"))) continue
    const [{ to }] = (await quoin.redirects.list({ search: `/?p=${fields.get("wp:post_id")}` })).items
    const kept = JSON.stringify((await quoin.pages.get(to.slice(5))).content)
    const source = fields
      .get("content:encoded")
      .replace(/\[\/?(caption|gallery|audio|sourcecode|wpvideo)[^\]]*\]|<a [^>]*file__button.*?<\/a>/g, " ")
    expect(
      words(wordsIn(source.replaceAll("<", " <"))).filter((word) => !kept.includes(word)),
      fields.get("title"),
    ).toEqual([])
  }
})
