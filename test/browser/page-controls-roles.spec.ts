import { html } from "quoin"
import * as stock from "quoin/plugins"
import { press } from "./gestures.ts"
import { expect, test } from "./own-site.ts"

const SITE = {
  plugins: [stock.text(), stock.button({ role: "admin" })],
  pageTypes: [
    {
      key: "standard",
      regions: [{ key: "main" }, { key: "unused" }],
      template: ({ regions }) => html`<!doctype html><main style="margin: 4em">${regions.main}</main>`,
    },
  ],
  extensions: [{ name: "staff", provides: { roles: { reviewer: { permissions: ["pages.read"] } } } }],
}
const main = [
  { id: "a", type: "text", data: { text: "Uphill" } },
  { id: "b", type: "button", data: { label: "Book", url: "https://example.com/" } },
]
const button = (page, name) => page.getByRole("button", { name, exact: true })

test("on the page an author moves what only an admin may add or change, and a reader has no controls", async ({
  page,
  startSite,
}) => {
  const { quoin, admin, signIn } = await startSite(SITE)
  const { id } = await quoin.pages.create({ title: "Walks", content: { main } })
  const preview = page.frameLocator("iframe")
  await signIn("author")
  await page.goto(`${admin}pages/${id}`)
  await button(page, "Preview").click()

  // The template has no place for this region, and it can be filled all the same.
  await button(page, "Add a block in Unused").click()
  await expect(page.getByRole("option", { name: "Text" })).toBeVisible()
  await expect(page.getByRole("option", { name: "Button" })).toHaveCount(0)
  await press(page, "Escape")
  await button(page, "Go to the blocks on the page").press("Enter")
  await press(page, "End", "Enter")
  const fields = page.getByRole("dialog", { name: "Button “Book”" })
  await expect(fields).toContainText("Only an admin can change this block.")
  await expect(fields.getByLabel("Label")).not.toBeEditable()
  await press(page, "Escape", "Mod+d")
  await expect(page.getByText("Only an admin can add “Button”")).toBeVisible()
  await press(page, "Alt+ArrowUp")
  await expect(preview.locator("p")).toHaveText(["Book", "Uphill"])
  await press(page, "Mod+s")
  await expect(page.locator(".save-state")).toHaveText("Saved")

  await signIn("reviewer")
  await page.reload()
  await expect(preview.getByText("Book")).toBeVisible()
  await button(page, "Phone").click()
  await preview.getByText("Book").click()
  await expect(page.locator('[data-block-id="b"] :focus')).toHaveCount(1)
  await expect(page.locator(".page-controls")).toHaveCount(0)
})
