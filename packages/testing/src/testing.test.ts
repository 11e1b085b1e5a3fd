import { readdirSync } from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { definePlugin, reference, translated } from "@quoin/core"
import { file, image } from "@quoin/images"
import * as stock from "@quoin/plugins"
import { richText } from "@quoin/prose"
import { html, img, withRenderer } from "@quoin/render"
import { Type } from "typebox"
import { expect, onTestFinished, test, vi } from "vitest"
import { scratch, write } from "../../../test/support/folders.ts"
import { quadrants } from "../../../test/support/pictures.ts"
import { block, openTestSite, renderBlock } from "./index.ts"

const plugin = (fields: object, render, more = {}) =>
  withRenderer(definePlugin({ type: "tested", schema: Type.Object(fields), ...more }), render)
const picture = () => image({ formats: { small: [["thumbnail", [40, 40]]] } })
const text = stock.text()

function setEnv(name: string, value: string) {
  vi.stubEnv(name, value)
  onTestFinished(() => void vi.unstubAllEnvs())
}

test("a block gets its rich text cleaned, its image cut and its defaults filled in", async () => {
  const card = plugin(
    { tone: Type.String({ default: "calm" }), text: richText(), image: picture() },
    ({ data }) => html`<div class="${data.tone}">${data.text}${img(data.image.small)}</div>`,
  )
  const markup = await renderBlock(card, { text: "<b>A &amp; B</b><script>x</script>", image: { alt: "A lake" } })
  expect(markup).toMatch(/^<div class="calm"><p><strong>A &amp; B<\/strong><\/p><img .*><\/div>$/)
  expect(markup).toMatch(/src="\/media\/\S+\.jpg".* width="40" height="30".* alt="A lake"/)
})

test("images and downloads come from files, bytes or sizes, at any depth and in any language", async () => {
  const folder = write(scratch(), { "prices.txt": "Free" })
  const path = join(folder, "a.png")
  await quadrants(20, 10).toFile(path)
  const gallery = plugin(
    { items: Type.Array(Type.Object({ image: picture() })), cover: translated(picture()), file: file() },
    ({ data }) => [...data.items.map(({ image }) => `${image.width} `), data.cover.width, " ", data.file.name],
  )
  const images = [path, pathToFileURL(path), { file: path }, await quadrants(30, 10).png().toBuffer(), { width: 50 }]
  const data = {
    items: images.map((image) => ({ image })),
    cover: { en: { width: 60 }, de: { width: 70 } },
    file: pathToFileURL(join(folder, "prices.txt")),
  }
  const options = { config: { languages: ["en", "de"] }, page: { language: "de" } }
  expect(await renderBlock(gallery, data, options)).toBe("20 20 20 30 50 70 prices.txt")
})

test("a section renders with its children, whatever its rules for a real page", async () => {
  const rules = { sections: 1, min: 2, regions: { allow: ["sidebar"] }, children: { allow: ["absent"] } }
  const box = plugin({}, ({ children }) => html`<div>${children}</div>`, rules)
  const children = [block(box, {}, [block(text, { text: "In" })]), block(text, { text: "After" })]
  expect(await renderBlock(box, {}, { children })).toBe("<div><div><p>In</p></div><p>After</p></div>")
})

test("a block can refer to what the test has put on the site, under its prefix", async () => {
  const teaser = plugin({ to: reference() }, ({ data, context }) => `${context.page.title} ${data.to.url}`)
  const data = async (site) => ({ to: (await site.publish({ title: "About" })).id })
  expect(await renderBlock(teaser, data, { config: { url: "https://example.com/blog" } })).toBe("Test /blog/about/")
})

test("what goes wrong fails the test with its cause, and leaves nothing behind", async () => {
  const temporary = scratch()
  setEnv("TMPDIR", temporary)
  const error = new TypeError("Broken")
  const broken = plugin({ title: Type.String(), image: Type.Optional(picture()) }, () => Promise.reject(error))
  await expect(renderBlock(broken, { title: "" })).rejects.toBe(error)
  await expect(renderBlock(broken, {})).rejects.toThrow("/data/title")
  await expect(renderBlock(broken, { title: "", image: "none.jpg" })).rejects.toThrow("Cannot read the file none.jpg")
  await expect(renderBlock(definePlugin({ type: "bare" }))).rejects.toThrow('"bare" has no renderer')
  await expect(renderBlock(stock.text)).rejects.toThrow("call it")
  expect(readdirSync(temporary)).toEqual([])
})

test("a test site serves its pages and images, and touches nothing of the real one", async () => {
  const real = scratch()
  setEnv("QUOIN_DATA", real)
  setEnv("DATABASE_URL", join(real, "real.db"))
  const reached = vi.fn()
  const card = plugin({ image: picture() }, ({ data }) => img(data.image.small))
  const site = await openTestSite({
    plugins: [card],
    pageTypes: [{ key: "standard", regions: [{ key: "main" }], template: ({ regions }) => regions.main }],
    images: { s3: { bucket: "no address at all" } },
    webhooks: [{ url: "no address at all" }],
    cache: { onChange: reached },
    services: { mail: reached, storage: reached },
  })
  onTestFinished(() => site.close())
  const page = await site.publish({ title: "Über", content: { main: [block(card, { image: await site.addImage() })] } })
  const [, source] = /src="(.*?)"/.exec(await (await site.visit(page)).text())
  expect((await site.visit(source)).headers.get("content-type")).toBe("image/jpeg")
  expect((await site.visit("/missing/")).status).toBe(404)
  await site.mail({ to: "guest@example.com", subject: "Hello", text: "Hello" })
  expect(await site.nextMail()).toMatchObject({ subject: "Hello" })
  await site.close()
  expect(reached).not.toHaveBeenCalled()
  expect(readdirSync(real)).toEqual([])
})

test("a page is visited on its own site, and one for members by a member", async () => {
  const site = await openTestSite({
    plugins: [],
    pageTypes: [{ key: "standard", regions: [], template: ({ page }) => html`${page.title}` }],
    sites: [{ key: "shop" }],
    signIn: { visitors: true },
  })
  onTestFinished(() => site.close())
  const cart = await site.publish({ title: "Cart", site: "shop" })
  expect(await (await site.visit(cart)).text()).toContain("Cart")
  expect((await site.visit("/cart/")).status).toBe(404)

  const minutes = await site.publish({ title: "Minutes", accessRule: { groups: [] } })
  expect((await site.visit(minutes)).ok).toBe(false)
  const headers = await site.signIn({ email: "member@example.com" })
  expect(await (await site.visit(minutes, { headers })).text()).toContain("Minutes")
})
