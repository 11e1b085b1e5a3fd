import { readFileSync } from "node:fs"
import AxeBuilder from "@axe-core/playwright"
import { video } from "quoin/plugins"
import { corpus, hasCorpus } from "../support/corpus.ts"
import { solid } from "../support/pictures.ts"
import { press } from "./gestures.ts"
import { test as base, contentOf, expect } from "./standalone.ts"
import { text } from "./texts.ts"

const prose = { features: ["bold", "link", "bulletList", "table", "lineBreak"], headings: [2] }
const only = (name: string, field: object) => ({ type: "object", required: [name], properties: { [name]: field } })
const plugins = [
  { type: "text", schema: only("text", { format: "rich-text", prose }) },
  { type: "photo", max: 4, schema: only("image", { type: "object", format: "image" }) },
  { type: "film", schema: only("url", { type: "string" }), fromUrl: video().fromUrl },
  { type: "map", role: "admin", schema: only("at", { type: "string" }), fromUrl: { field: "at", pattern: "/map/" } },
]

const png = await solid("#0a0").png().toBuffer()
const DATA_URL = `data:image/png;base64,${png.toString("base64")}`
const FILM = "https://youtu.be/aqz-KE-bpKQ"

const test = base.extend({
  /** Opens one text, or none. An upload waits in `uploads` under its file's name, and is stored under that name too. */
  write: ({ open, page }, use) =>
    use(async (html?: string, { waits = false, ...attributes } = {}) => {
      const main = html === undefined ? [] : [{ id: "a", type: "text", data: html ? { text: html } : {} }]
      await open("", { plugins, value: { main }, ...attributes })
      await page.locator("quoin-content-editor").evaluate(
        (editor, [waits, preview]) => {
          window.uploads = {}
          const uploadImage = ({ name }) =>
            new Promise((resolve, reject) => {
              window.uploads[name] = { finish: () => resolve({ id: name }), fail: () => reject(new Error("Too large")) }
              if (!waits) resolve({ id: name })
            })
          editor.services = { uploadImage, imagePreview: () => preview }
        },
        [waits, DATA_URL],
      )
    }),
})

/** Files are given by name. */
const transfer = (page, { files = [], ...texts }) =>
  page.evaluateHandle(
    ([files, texts]) => {
      const data = new DataTransfer()
      for (const [type, value] of Object.entries(texts)) data.setData(`text/${type}`, value)
      for (const name of files)
        data.items.add(new File(["x"], name, { type: name.endsWith(".pdf") ? "application/pdf" : "image/png" }))
      return data
    },
    [files, texts],
  )

async function paste(page, contents) {
  await page.evaluate(
    (clipboardData) => {
      document.activeElement.dispatchEvent(
        new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
      )
    },
    await transfer(page, contents),
  )
}

/** Puts the caret at a position of the first text, or selects up to another. */
async function select(page, from: number, to = from) {
  await text(page, "a").evaluate(
    (element, [from, to]) => {
      const { view } = element.closest("quoin-prose-editor")
      view.focus()
      view.dispatch(view.state.tr.setSelection(view.state.selection.constructor.create(view.state.doc, from, to)))
    },
    [from, to],
  )
}

const words = (node) => node.text ?? (node.content ?? []).map(words).join(node.content?.[0].content ? "¶" : "")
const summary = ({ type, data }) => {
  if (type === "text") return typeof data.text === "object" ? words(data.text) : (data.text ?? "")
  return `[${data.url ?? [data.image?.id, data.image?.alt].filter(Boolean).join(": ")}]`
}
const expectBlocks = (page, ...blocks: string[]) =>
  expect.poll(async () => (await contentOf(page)).main.map(summary)).toEqual(blocks)
const toast = (page) => page.locator(".q-toast")

test("photos split a text at the caret as one step, and typing goes on while they upload", async ({ page, write }) => {
  await write("One two", { waits: true })
  await select(page, 4)
  await paste(page, { files: ["a.png", "b.png"] })
  await expectBlocks(page, "One", "[]", "[]", "two")
  await expect(page.getByRole("progressbar")).toHaveCount(2)
  await expect(page.locator(".q-error:visible, .q-badge")).toHaveCount(0)
  await page.keyboard.type("and ")
  await page.evaluate(() => [uploads["b.png"].finish(), uploads["a.png"].fail()])
  await expectBlocks(page, "One", "[]", "[b.png]", "and two")
  await expect(page.getByRole("alert").filter({ hasText: "a.png: Too large" })).toBeVisible()
  expect((await new AxeBuilder({ page }).include("quoin-content-editor").analyze()).violations).toEqual([])

  await page.getByRole("button", { name: "Try again" }).click()
  await page.evaluate(() => uploads["a.png"].finish())
  await expectBlocks(page, "One", "[a.png]", "[b.png]", "and two")
  await press(page, "Mod+z")
  await expectBlocks(page, "One", "[a.png]", "[b.png]", "two")
  await press(page, "Mod+z")
  await expectBlocks(page, "One two")
  await expect(text(page, "a")).toBeFocused()

  // An upload that ends while its block is undone is there when that comes back.
  await select(page, 1)
  await paste(page, { files: ["c.png"] })
  await expectBlocks(page, "[]", "One two")
  await press(page, "Mod+z")
  await page.evaluate(() => uploads["c.png"].finish())
  await press(page, "Mod+Shift+z")
  await expectBlocks(page, "[c.png]", "One two")
})

test("the empty text behind a photo stays only if it is used", async ({ page, write }) => {
  await write("One")
  await select(page, 4)
  await paste(page, { files: ["a.png"], html: '<meta charset="utf-8"><img src="https://x.example/a" alt="A lake">' })
  await expectBlocks(page, "One", "[a.png: A lake]", "")
  await page.keyboard.type("Two")
  await paste(page, { files: ["b.png"] })
  await expectBlocks(page, "One", "[a.png: A lake]", "Two", "[b.png]", "")
  await text(page, "a").click()
  await expectBlocks(page, "One", "[a.png: A lake]", "Two", "[b.png]")
  await press(page, "Mod+z")
  await expectBlocks(page, "One", "[a.png: A lake]", "Two")
})

test("a photo is dropped between paragraphs, and a refusal shows where it was dropped", async ({ page, write }) => {
  await write("<p>One</p><p>Two</p>")
  const { x, y } = await text(page, "a").getByText("Two").boundingBox()
  const drag = async (type: string, files: string[]) =>
    text(page, "a").dispatchEvent(type, { dataTransfer: await transfer(page, { files }), clientX: x + 20, clientY: y })
  await drag("dragover", ["a.png"])
  expect(Math.abs((await page.locator(".q-drop-line").boundingBox()).y - y)).toBeLessThan(16)
  await drag("drop", ["1.png", "2.png", "3.png", "4.png", "5.png"])
  await expect(toast(page)).toHaveText("A page can hold at most 4 “Photo” blocks")
  expect(Math.abs((await toast(page).boundingBox()).y - y)).toBeLessThan(50)
  await drag("drop", ["a.png", "menu.pdf", "b.png"])
  await expectBlocks(page, "One", "[a.png]", "[b.png]", "Two")
  await expect(toast(page)).toHaveText("Only pictures can be added this way, not menu.pdf")
})

test("a document becomes texts and the pictures that the clipboard holds", async ({ page, write }) => {
  await write("StartEnd")
  await select(page, 6)
  const img = (alt: string, src = DATA_URL) => `<img src="${src}" alt="${alt}">`
  const html = `<p>a<br>${img("Lake")} b</p><ul><li>c${img("Hut")}</li><li>d</li></ul><p hidden>${img("Unseen")}</p>
    <table><tr><td>${img("Path")}</td></tr></table><p>e${img("🙂")}${img("Far", "https://x.example/image.png")}</p>`
  await paste(page, { html, files: ["image.png"] })
  const pasted = ["Starta", "[Lake.png: Lake]", "b¶c¶d", "[Hut.png: Hut]", "[Path.png: Path]"]
  await expectBlocks(page, ...pasted, "e🙂End")
  await expect(toast(page)).toHaveText(/^An image was left out/)
  await page.keyboard.type("!")
  await expectBlocks(page, ...pasted, "e🙂!End")
  await press(page, "Mod+z", "Mod+z")
  await expectBlocks(page, "StartEnd")

  // Cells come with a screenshot of themselves.
  await select(page, 1, 9)
  await paste(page, { html: "<table><tr><td>1</td><td>2</td></tr></table>", plain: "1\t2", files: ["image.png"] })
  await expect(text(page, "a").getByRole("cell")).toHaveText(["1", "2"])

  // The text arrives even where its pictures may not.
  await write("")
  await select(page, 1)
  await paste(page, { html: `<p>Words${img("Lake").repeat(5)}</p>` })
  await expectBlocks(page, "Words")
  await expect(toast(page)).toHaveText("5 images were left out. A page can hold at most 4 “Photo” blocks")
})

test("Word's pictures are taken from its RTF", async ({ page, write }) => {
  const own = '<p class=MsoNormal>Above</p><p class=MsoNormal><img src="file:///C:/Temp/clip_image002.png"></p>'
  const rtf = String.raw`{\rtf1{\*\shppict{\pict\pngblip ${png.toString("hex")}}}{\nonshppict{\pict\wmetafile8 00}}}`
  for (const html of [own, ...(hasCorpus ? [readFileSync(corpus("paste/gutenberg/ms-word.in.html"), "utf8")] : [])]) {
    await write()
    await paste(page, { html, rtf, plain: "Above", files: ["screenshot.png"] })
    const images = async () => (await contentOf(page)).main.map(({ data }) => data.image?.id)
    await expect.poll(images).toEqual([undefined, "image.png", undefined])
    await press(page, "Mod+z")
    await expectBlocks(page)
  }
})

test("text starts a text, and a URL on an empty line the block that takes it", async ({ page, write }) => {
  await write(undefined, { "user-role": "author" })
  await page.evaluate(() => {
    const field = document.body.appendChild(document.createElement("quoin-image-field"))
    field.services = document.querySelector("quoin-content-editor").services
  })
  await page.locator(".q-dropzone").focus()
  await paste(page, { files: ["beside.png"] })
  await expect(page.locator("quoin-image-field")).toHaveJSProperty("value.id", "beside.png")
  await page.getByRole("button", { name: "Send" }).focus()
  await paste(page, { plain: "Look" })
  await expectBlocks(page, "Look")
  await press(page, "Enter")
  await paste(page, { plain: FILM })
  await expectBlocks(page, "Look", `[${FILM}]`, "")
  await press(page, "Mod+z")
  await expectBlocks(page, `Look¶${FILM}`)

  await write("<p>Look</p><p></p><p>End</p>", { "user-role": "author" })
  await select(page, 7)
  await paste(page, { plain: "https://x.example/map/1" })
  await select(page, 1, 5)
  await paste(page, { plain: FILM })
  await expect(text(page, "a").getByRole("link")).toHaveText(["Look", "https://x.example/map/1"])
  await expectBlocks(page, "Look¶https://x.example/map/1¶End")

  await write(undefined, { readonly: "" })
  await paste(page, { plain: "Look" })
  await paste(page, { files: ["a.png"] })
  await expectBlocks(page)
})

test("notices appear at the caret of a long text, also for an upload that is out of sight", async ({ page, write }) => {
  await write("<p>Line</p>".repeat(100), { waits: true })
  await select(page, 1)
  await paste(page, { files: ["a.png"] })
  await expect(page.getByRole("progressbar")).toBeVisible()
  const line = text(page, "a").locator("p").nth(50)
  await line.click()
  const expectBesideLine = async (message: RegExp) => {
    await expect(toast(page)).toHaveText(message)
    expect(Math.abs((await toast(page).boundingBox()).y - (await line.boundingBox()).y)).toBeLessThan(80)
  }
  await paste(page, { html: '<p>Far<img src="https://x.example/a.png"></p>' })
  await expectBesideLine(/^An image was left out/)
  await page.evaluate(() => uploads["a.png"].fail())
  await expectBesideLine(/^a.png: Too large/)
})
