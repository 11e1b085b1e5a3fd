// For the tests that type on the rendered page.
import type { Locator, Page } from "@playwright/test"
import { html } from "quoin"
import * as stock from "quoin/plugins"
import { test as base, expect } from "./own-site.ts"

export const text = (id: string, value = `Text ${id}`, type = "text") => ({ id, type, data: { text: value } })
export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true })
export const frame = (page: Page) => page.frameLocator("iframe")
export const shown = (page: Page, words: string) =>
  frame(page).getByText(words, { exact: true }).filter({ visible: true })
export const typed = (page: Page) => frame(page).getByRole("textbox")
export const inFrame = (page: Page, read) => frame(page).locator("body").evaluate(read)

/** Tests on a site of their own, which open its pages in the preview. */
export const testOn = (config: object) =>
  base.extend({
    site: async ({ startSite, page }, use) => {
      const { quoin, admin, signIn } = await startSite(config)
      await signIn("editor")
      async function show(path: string, view = "Preview") {
        await page.goto(admin + path)
        await button(page, view).click()
        await page.locator(".page-typing").waitFor({ state: "attached" })
      }
      async function open(main, more = {}, view = undefined) {
        const { id } = await quoin.pages.create({ title: "Home", content: { main }, ...more })
        await show(`pages/${id}`, view)
        return { id, stored: () => quoin.pages.get(id) }
      }
      await use({ quoin, show, open })
    },
  })

/** Clicks in front of the character at `offset` in an element's first text. The frame is scaled. */
export async function clickAt(target: Locator, offset = 0) {
  const [x, y] = await target.evaluate((element, offset) => {
    const range = document.createRange()
    range.setStart(element.firstChild, offset)
    const { left, top, height } = range.getBoundingClientRect()
    const outer = frameElement.getBoundingClientRect()
    const scale = outer.width / innerWidth
    return [outer.left + (left + 1) * scale, outer.top + (top + height / 2) * scale]
  }, offset)
  await target.page().mouse.click(x, y)
}

export const caughtUp = (page: Page) =>
  expect.poll(() => page.locator("quoin-preview").evaluate((one) => one.isCurrent)).toBe(true)

/** Has a link after its blocks, which Tab must not lead to. */
export const PLAIN_SITE = {
  plugins: [stock.text(), stock.image(), stock.video(), stock.quote()],
  pageTypes: [
    {
      key: "standard",
      regions: [{ key: "main" }],
      template: ({ page, regions }) => html`<!doctype html><html lang="en"><title>${page.title}</title>
        <style>body { margin: 60px; font: 20px/1.5 serif } img { width: 200px; height: 80px }</style>
        <header><h1>${page.title}</h1></header><main>${regions.main}</main><footer><a href="/">Imprint</a></footer>`,
    },
  ],
}

const words = (node) => node.text ?? (node.content ?? []).map(words).join(node.content?.[0].content ? "¶" : "")

function summary({ type, data }): string {
  if (type !== "text") return data.image || type !== "image" ? `[${type}]` : "[]"
  return typeof data.text === "object" ? words(data.text) : (data.text ?? "")
}

/** The draft's blocks: a text as its words, any other as its type in brackets, and an image without a picture as `[]`. */
export function expectBlocks(page: Page, ...blocks: string[]) {
  const main = () => page.locator("quoin-content-editor").evaluate((editor) => editor.value.main ?? [])
  return expect.poll(async () => (await main()).map(summary)).toEqual(blocks)
}

/** Waits until the caret is on the page, and the page is up to date. */
export async function settled(page: Page) {
  await caughtUp(page)
  await expect(typed(page)).toBeFocused()
}
