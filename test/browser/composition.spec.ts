import { richText } from "quoin/prose"
import { control, expect, expectValue, held, test } from "./controls.ts"
import { press } from "./gestures.ts"

/** Sends a key as an input method does: in Chromium during the composition, and in Safari just after its end. */
async function imeKey(page, key: string, composing = "") {
  const session = await page.context().newCDPSession(page)
  const { length } = composing
  if (composing)
    await session.send("Input.imeSetComposition", { text: composing, selectionStart: length, selectionEnd: length })
  await session.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key, code: key, windowsVirtualKeyCode: 229 })
  if (composing) await session.send("Input.insertText", { text: composing })
}

test("the keys of a composition neither pick a page nor close the results", async ({ page, show }) => {
  await show("quoin-reference-field", { schema: { to: "page" } })
  await control(page).evaluate((field) => {
    const found = { id: "p1", title: "とうきょう タワー" }
    field.services = { search: async () => [found], find: async () => found }
  })
  await page.getByRole("combobox").click()
  for (const composing of ["とう", ""]) {
    await page.getByRole("option").waitFor()
    await imeKey(page, "Enter", composing)
    await imeKey(page, "Escape", composing)
    await expect(page.getByRole("option")).toBeVisible()
    expect(await held(page)).toBeFalsy()
  }
  await press(page, "ArrowDown")
  await imeKey(page, "Enter")
  expect(await held(page)).toBeFalsy()
  await press(page, "Enter")
  await expectValue(page, "p1")
})

test("they neither split a paragraph, leave full screen nor apply a dialog", async ({ page, show }) => {
  await show("quoin-prose-editor", { schema: richText(), value: "a" })
  await page.getByRole("button", { name: "Full screen" }).click()
  await imeKey(page, "Enter")
  await imeKey(page, "Escape")
  await imeKey(page, "Escape", "とう")
  await expect(page.locator(".q-prose p")).toHaveCount(1)
  await expect(page.locator("quoin-prose-editor:popover-open")).toBeVisible()
  await page.getByRole("button", { name: "Link" }).click()
  await page.getByRole("dialog").getByRole("textbox").click()
  await imeKey(page, "Enter")
  await imeKey(page, "Escape", "とう")
  await expect(page.getByRole("dialog")).toBeVisible()
})

test("they neither leave a block's field nor add a block from the palette", async ({ page, open }) => {
  await open("a")
  await page.getByLabel("Name").click()
  await imeKey(page, "Escape")
  await expect(page.getByLabel("Name")).toBeFocused()
  await page.locator(".q-append").click()
  await imeKey(page, "Enter")
  await expect(page.locator(".q-popup:popover-open")).toBeVisible()
})
