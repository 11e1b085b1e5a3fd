import { definePlugin, html, withRenderer } from "quoin"
import { addBlock } from "./gestures.ts"
import { button, frame, PLAIN_SITE, testOn, text } from "./on-page.ts"
import { expect } from "./own-site.ts"

const clock = withRenderer(definePlugin({ type: "clock" }), () => html`<site-clock>Waiting</site-clock>`, {
  css: "site-clock { color: rgb(1, 2, 3) }",
  script: `customElements.define("site-clock", class extends HTMLElement {
    connectedCallback() { this.textContent = "Ticking" }
  })`,
})

const test = testOn({ ...PLAIN_SITE, plugins: [...PLAIN_SITE.plugins, clock] })

test("a block that is added beside the preview brings its styles and its script", async ({ page, site }) => {
  await site.open([text("a")])
  const clocks = frame(page).locator("site-clock")
  for (const count of [1, 2]) {
    await addBlock(page.locator("quoin-content-editor").getByRole("button", { name: /^Add/ }).last(), "Clock")
    await expect(clocks).toHaveText(Array(count).fill("Ticking"))
    await expect(clocks.last()).toHaveCSS("color", "rgb(1, 2, 3)")
  }
  await expect(frame(page).locator("head script")).toHaveCount(1)
})

test("hiding a page from search engines is saved, and so is undoing that", async ({ page, site }) => {
  const { stored } = await site.open([text("a")])
  await button(page, "Preview").click()
  const box = page.getByLabel("Hide from search engines")
  await box.check()
  await expect.poll(async () => (await stored()).noindex).toBe(true)
  await button(page, "Undo").first().click()
  await expect(box).not.toBeChecked()
  await expect.poll(async () => (await stored()).noindex).toBeUndefined()
})
