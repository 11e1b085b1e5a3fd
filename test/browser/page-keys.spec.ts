import AxeBuilder from "@axe-core/playwright"
import { press } from "./gestures.ts"
import {
  button,
  caughtUp,
  clickAt,
  expectBlocks,
  frame,
  PLAIN_SITE,
  settled,
  shown,
  testOn,
  text,
  typed,
} from "./on-page.ts"
import { expect } from "./own-site.ts"

const test = testOn(PLAIN_SITE)
const WHOLE = "Edit on the page"
const handle = (page) => page.locator(".is-selected .page-handle")

test("the caret returns from a dialog that is cancelled", async ({ page, site }) => {
  await site.open([text("a")], {}, WHOLE)
  await clickAt(shown(page, "Text a"), 4)
  await press(page, "Mod+k", "Escape")
  await page.keyboard.type("1")
  await press(page, "Mod+k")
  await button(page, "Cancel").click()
  await page.keyboard.type("2")
  await expectBlocks(page, "Text12 a")
})

test("Backspace and Delete join texts, and remove an empty one", async ({ page, site }) => {
  await site.open(
    [text("a", "One"), text("b", "Two"), { id: "e", type: "text", data: {} }, text("c", "Three")],
    {},
    WHOLE,
  )
  await clickAt(shown(page, "Two"))
  await press(page, "Backspace")
  await page.keyboard.type("-")
  await expectBlocks(page, "One-Two", "", "Three")
  await press(page, "End", "Delete", "Delete")
  await page.keyboard.type("+")
  await expectBlocks(page, "One-Two+Three")
  await settled(page)
  await expect(frame(page).locator("main")).toHaveText("One-Two+Three", { useInnerText: true })
  await press(page, "Mod+z", "Mod+z")
  await expectBlocks(page, "One-Two", "Three")

  await caughtUp(page)
  await clickAt(shown(page, "Three"))
  await press(page, "Mod+a", "Backspace", "Backspace")
  await page.keyboard.type("!")
  await expectBlocks(page, "One-Two!")
})

test("an emptied text and a hidden block have labels, and the first leads back into the text", async ({
  page,
  site,
}) => {
  await site.open([text("a"), { ...text("h"), hidden: true }, text("b"), text("c")], {}, WHOLE)
  await expect(button(page, "Text: Hidden")).toHaveText("Text: Hidden")
  await clickAt(shown(page, "Text b"))
  await press(page, "Mod+a", "Backspace")
  await caughtUp(page)
  await expect(button(page, "Text: Empty")).toBeHidden()
  await clickAt(shown(page, "Text a"))
  await expect(button(page, "Text: Empty")).toHaveText("Text: Empty")
  expect((await new AxeBuilder({ page }).include("quoin-preview").analyze()).violations).toEqual([])
  await button(page, "Text: Empty").click()
  await page.keyboard.type("Back")
  await expectBlocks(page, "Text a", "Text h", "Back", "Text c")
  await expect(button(page, "Text: Empty")).toBeHidden()
})

test("a block that is moved keeps its caret", async ({ page, site }) => {
  await site.open([text("a"), text("b"), text("c")], {}, WHOLE)
  await clickAt(shown(page, "Text b"), 4)
  for (const [index, key] of ["Up", "Down", "Down", "Up"].entries()) {
    await press(page, `Alt+Arrow${key}`)
    await settled(page)
    await page.keyboard.type(String(index))
  }
  await expectBlocks(page, "Text a", "Text0123 b", "Text c")
})

test("Tab leads through a text's tools to its block", async ({ page, site }) => {
  const table = "<table><tr><td><p>First</p></td><td><p>Last</p></td></tr></table>"
  await site.open([text("a", '<p>See <a href="https://example.com/">this</a></p>'), text("t", table)], {}, WHOLE)
  await clickAt(shown(page, "this"), 2)
  const open = page.getByRole("link", { name: "Open link" })
  await expect(open).toBeVisible()
  await press(page, "Tab")
  await expect(open).toBeFocused()
  await press(page, "Shift+Tab")
  await expect(typed(page)).toBeFocused()
  await press(page, "Tab", "Tab")
  await expect(button(page, "Edit link")).toBeFocused()
  await press(page, "Escape")
  await expect(typed(page)).toBeFocused()
  await clickAt(typed(page).locator("p"), 1)
  await press(page, "Shift+Tab")
  await expect(page.getByRole("toolbar", { name: "Formatting" }).getByRole("button").first()).toBeFocused()
  await expect(open).toBeHidden()
  await press(page, "Tab", "Tab")
  await expect(handle(page)).toBeFocused()

  await clickAt(shown(page, "First"))
  await press(page, "Tab", "Tab")
  await expect(page.getByRole("toolbar", { name: "List and table" }).getByRole("button").first()).toBeFocused()
  await press(page, "Tab")
  await expect(handle(page)).toBeFocused()
})

test("offline, a slash still adds a block and leaves nothing behind", async ({ page, site }) => {
  await site.open([text("a", '<p>One</p><p><a href="https://example.com/">Link</a></p>')], {}, WHOLE)
  // A route also switches the browser's cache off.
  await page.route("**", (route) => route.abort("internetdisconnected"))
  await clickAt(shown(page, "Link"), 2)
  await expect(button(page, "Edit link")).toBeVisible()
  await clickAt(shown(page, "One"), 3)
  await page.keyboard.type("\n/quo")
  await expect(page.getByRole("option").first()).toContainText("Quote")
  await press(page, "Enter")
  await page.keyboard.type("Said")
  await expectBlocks(page, "One", "[quote]", "Link")
  await expect(frame(page).locator("main")).not.toContainText("/quo", { useInnerText: true })
  // Time for whatever is loaded a second after the start.
  await page.waitForTimeout(1500)
})

test("Undo and Redo are in the preview's bar while that covers the form", async ({ page, site }) => {
  await site.open([text("a")])
  const tool = (name: string) => page.locator("quoin-preview").getByRole("button", { name, exact: true })
  await expect(tool("Undo")).toBeHidden()
  await button(page, WHOLE).click()
  await expect(tool("Undo")).toBeDisabled()
  await clickAt(shown(page, "Text a"))
  await page.keyboard.type("New ")
  await tool("Undo").click()
  await expect(typed(page)).toHaveText("Text a")
  await expect(typed(page)).toBeFocused()

  await button(page, "Preview").click()
  await page.setViewportSize({ width: 390, height: 800 })
  await tool("Redo").press("Enter")
  await expectBlocks(page, "New Text a")
  await expect(tool("Redo")).toBeFocused()
})
