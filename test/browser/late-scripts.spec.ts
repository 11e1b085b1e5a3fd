// What the admin's editor does while it has only its first script.
import type { Page } from "@playwright/test"
import { definePlugin, html, richText, Type, withRenderer } from "quoin"
import * as stock from "quoin/plugins"
import { addBlock, block, drag, header, insertPoint, press, visualOrder } from "./gestures.ts"
import { test as base, expect } from "./own-site.ts"

const note = withRenderer(
  definePlugin({ type: "note", schema: Type.Object({ text: { ...richText(), default: "<p>Dear <b>guest</b></p>" } }) }),
  ({ data }) => html`${data.text}`,
)

const text = (page: Page) => block(page, "a").getByRole("textbox")

const test = base.extend({
  /** Opens a page with the caret behind "One". It lets the later scripts through when it is called. */
  release: async ({ page, startSite }, use) => {
    const { quoin, admin, signIn } = await startSite({ plugins: [stock.text(), note] })
    const main = [
      { id: "a", type: "text", data: { text: "One" } },
      { id: "b", type: "text", data: { text: "Other" } },
    ]
    const { id } = await quoin.pages.create({ title: "Home", content: { main } })
    await signIn("editor")
    let release: () => void
    const released = new Promise((resolve) => {
      release = resolve
    })
    await page.route("**/chunk-*.js", (route) => released.then(() => route.continue()))
    await page.goto(`${admin}pages/${id}`)
    await text(page).click()
    await press(page, "End")
    await use(release)
  },
})

test("typing and undo need no more", async ({ page, release }) => {
  await page.keyboard.type(" two")
  await expect(text(page)).toHaveText("One two")
  await press(page, "Mod+z")
  await expect(text(page)).toHaveText("One")
  release()
})

test("an entry's slug goes on following its title", async ({ page, startSite }) => {
  const schema = Type.Object({ slug: Type.String({ format: "slug" }) })
  const { quoin, admin, signIn } = await startSite({ collections: [{ name: "guides", schema }] })
  const guides = quoin.collection("guides")
  const { id } = await guides.create({ title: "Ann" })
  await signIn("editor")
  await page.route("**/chunk-*.js", () => {})
  await page.goto(`${admin}collections/guides/${id}`)
  for (const name of ["bo", "cy"]) {
    await page.getByLabel("Title").fill(name)
    await expect.poll(async () => (await guides.get(id)).fields.slug).toBe(name)
  }
})

test("a paste waits until it can be tidied", async ({ page, release }) => {
  await text(page).evaluate((element) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData("text/html", '<p><b>two</b><span style="display: none">hidden</span></p>')
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }))
  })
  await expect(text(page)).toHaveText("One")
  release()
  await expect.poll(() => text(page).innerHTML()).toBe("<p>One<strong>two</strong></p>")
})

test("a dragged block lands once dragging is there", async ({ page, release }) => {
  await drag(header(page, "a"), block(page, "b"), 0.9)
  expect(await visualOrder(page)).toEqual(["a", "b"])
  release()
  await expect.poll(() => visualOrder(page)).toEqual(["b", "a"])
})

test("the link dialog opens once it is there, with what was typed for it", async ({ page, release }) => {
  await press(page, "Mod+a", "Mod+k")
  await page.keyboard.type("exam")
  await expect(text(page)).toHaveText("One")
  release()
  await expect(page.getByRole("dialog", { name: "Link" })).toBeVisible()
  await page.keyboard.type("ple.com\n")
  await expect(text(page).getByRole("link", { name: "One" })).toHaveAttribute("href", "https://example.com")
})

test("a default that is HTML shows once it can be read", async ({ page, release }) => {
  await addBlock(insertPoint(page, "a"), "Note")
  release()
  await expect(page.locator("quoin-content-editor strong")).toHaveText("guest")
})
