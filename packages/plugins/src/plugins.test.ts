import { compilePlugins } from "@quoin/core/compile"
import { createRenderer, html } from "@quoin/render"
import { expect, test } from "vitest"
import * as stock from "./index.ts"
import { playerUrl } from "./video.ts"

const snippets = { hours: { title: "Hours", render: ({ day }) => html`<p>${day}</p>` } }
const plugins = Object.values(stock).map((make) => (make === stock.snippet ? make(snippets) : make()))
const renderer = createRenderer({ plugins }).check()
const render = async (blocks, context = {}) =>
  String(
    await renderer.render(
      blocks.map(([type, data = {}], i) => ({ id: `b${i}`, type, data })),
      context,
    ),
  )
const validate = (type, data) => compilePlugins(plugins).get(type)(data)

const YOUTUBE = "https://www.youtube-nocookie.com/embed/aqz-KE-bpKQ"

test.each([
  ["https://www.youtube.com/watch?v=aqz-KE-bpKQ", YOUTUBE],
  [" youtube.com/watch?app=desktop&v=aqz-KE-bpKQ&list=PL1 ", YOUTUBE],
  ["https://youtu.be/aqz-KE-bpKQ?si=abc&t=1m30s", `${YOUTUBE}?start=90`],
  ["https://m.youtube.com/shorts/aqz-KE-bpKQ", YOUTUBE],
  ["https://vimeo.com/1084537", "https://player.vimeo.com/video/1084537?dnt=1"],
  ["https://vimeo.com/1084537/0a1b2c?share=copy", "https://player.vimeo.com/video/1084537?dnt=1&h=0a1b2c"],
  [
    "https://player.vimeo.com/video/1084537?h=0a1b2c#t=5s",
    "https://player.vimeo.com/video/1084537?dnt=1&h=0a1b2c#t=5s",
  ],
])("%j is embedded as %s", (url, player) => {
  expect(validate("video", { url })).toEqual([])
  expect(playerUrl(url)).toBe(player)
})

test.each([
  "https://youtube.com.example.com/watch?v=aqz-KE-bpKQ",
  "https://example.com/youtu.be/aqz-KE-bpKQ",
  "https://www.youtube.com/@channel",
  "https://www.youtube.com/embed/videoseries?list=PL1",
  "https://www.youtube-nocookie.com/embed/live_stream?channel=UC1",
  "https://vimeo.com/about",
])("%s is no video", (url) => {
  expect(validate("video", { url })).toEqual([
    { pointer: "/url", detail: "Enter the address of one video on YouTube or Vimeo" },
  ])
})

test("images in a row form a gallery, but in columns each has its own", async () => {
  const image = ["image", { image: { shown: { url: "/a", width: 1, height: 1, alt: "" } } }]
  const shape = async (blocks) => (await render(blocks)).replace(/<figure.*?<\/figure>/g, "I")
  expect(await shape([image])).toBe("I")
  expect(await shape([image, image])).toBe('<div class="gallery">II</div>')
  expect(await shape([["columns"], image, image, ["close"]])).toBe(
    '<div class="columns"><div>I</div><div>I</div></div>',
  )
})

test("columns with widths say each one's share, which is 1 beyond those chosen", async () => {
  const quote = ["quote", { text: "Q" }]
  const page = await render([["columns", { widths: "1:3" }], quote, quote, quote, ["close"]])
  expect(page.replace(/<figure.*?<\/figure>/g, "Q")).toBe(
    '<div class="columns has-widths"><div class="share-1">Q</div><div class="share-3">Q</div><div class="share-1">Q</div></div>',
  )
  expect(validate("columns", {})).toEqual([])
  expect(validate("columns", { widths: "9:1" })).toMatchObject([{ pointer: "/widths" }])
})

test("only a section lays blocks side by side", () => {
  expect(() => stock.quote({ sideBySide: {} })).toThrow('Plugin "quote" cannot lay blocks side by side')
})

const photo = { shown: { url: "/a", width: 800, height: 500, alt: "A", srcset: "/s 400w, /a 800w" } }

test("an image without a width has the markup that it always had", async () => {
  expect(await render([["image", { image: photo }]])).toBe(
    '<figure class="image"><img src="/a" width="800" height="500" alt="A" srcset="/s 400w, /a 800w" sizes="(max-width: 800px) 100vw, 800px" loading="lazy"></figure>',
  )
})

test.each([
  ["small", 'width="320" height="200"', "(max-width: 320px) 100vw, 320px"],
  ["medium", 'width="560" height="350"', "(max-width: 560px) 100vw, 560px"],
  ["full", 'width="800" height="500"', "100vw"],
])("the width %s gives an image its class and size", async (width, size, sizes) => {
  const markup = await render([["image", { image: photo, width }]])
  for (const part of [`class="image width-${width}"`, size, `sizes="${sizes}"`]) expect(markup).toContain(part)
})

test.each([stock.image, stock.teaser])("a site says how wide it shows a picture", async (make) => {
  const plugin = make({ sizes: "auto, 100vw" })
  const block = { id: "a", type: plugin.type, data: { title: "T", image: photo } }
  expect(String(await createRenderer({ plugins: [plugin] }).render([block], {}))).toContain('sizes="auto, 100vw"')
})

test("a hero loads its picture at once, and links its button or else its title", async () => {
  const hero = (data) => render([["hero", { title: "<Hut>", image: photo, ...data }]])
  expect(await hero({})).toContain('loading="eager"')
  expect(await hero({ label: "Book" })).toContain("<div><h2>&lt;Hut&gt;</h2></div>")
  expect(await hero({ url: "/b", label: " " })).toContain('<div><h2><a href="/b">&lt;Hut&gt;</a></h2></div>')
  expect(await hero({ url: "/b", label: "Book", text: "Warm" })).toContain(
    '<h2>&lt;Hut&gt;</h2><p>Warm</p><p><a class="button" href="/b">Book</a></p>',
  )
})

test("the table of contents nests headings by rank, and is absent without any", async () => {
  const headings = [3, 2, 4, 2].map((level, i) => ({ level, id: `h${i}`, text: `<${i}>` }))
  const list = (await render([["toc"]], { headings })).replace(/<a href="#h(\d)">&lt;\1&gt;<\/a>/g, "$1")
  expect(list).toContain("<ol><li>0</li><li>1<ol><li>2</li></ol></li><li>3</li></ol>")
  expect(await render([["toc"]], { headings: [] })).toBe("")
})

test("a snippet is one of the site's, and gets the context", async () => {
  expect(await render([["snippet", { name: "hours" }]], { day: "Monday" })).toBe("<p>Monday</p>")
  expect(validate("snippet", { name: "other" })).toMatchObject([{ pointer: "/name", detail: "Choose one of: Hours" }])
})

test("only raw HTML is sent as it is", async () => {
  const text = "<i>"
  const blocks = [
    ["quote", { text, source: text }],
    ["button", { label: text, url: text }],
    ["accordion", { title: text }],
  ]
  expect(await render(blocks)).not.toContain(text)
  expect(await render([["html", { html: text }]])).toBe(text)
})
