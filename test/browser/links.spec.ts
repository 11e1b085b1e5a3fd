import AxeBuilder from "@axe-core/playwright"
import { cleanRichText, richText } from "quoin/prose"
import { test as base, control, expect, expectValue } from "./controls.ts"
import { press } from "./gestures.ts"

const schema = richText({ features: ["link", "code"] })
const test = base.extend({
  write: ({ page, show }, use) =>
    use(async (value = "") => {
      await show("quoin-prose-editor", { schema, value })
      await page.getByRole("textbox").click()
      await press(page, "Mod+End")
    }),
})
const expectHtml = (page, value: string) => expectValue(page, cleanRichText({ value, schema }))
const paste = (page, text: string) =>
  page.getByRole("textbox").evaluate((box, text) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData("text/plain", text)
    box.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }))
  }, text)

test("Enter takes the first result, also before the results have come", async ({ page, write }) => {
  await write("Write")
  await control(page).evaluate(({ services }) => {
    const { search } = services
    const held = new Promise((release) => Object.assign(window, { release }))
    services.search = (...given) => held.then(() => search(...given))
  })
  await press(page, "Shift+Home", "Mod+k")
  await page.keyboard.type("cont\n")
  await expect(page.getByRole("dialog")).toBeVisible()
  await page.evaluate("release()")
  await expectHtml(page, '<a href="page:p2">Write</a>')

  await press(page, "End", "Space", "Mod+k")
  await page.keyboard.type("abo\n")
  await expectHtml(page, '<a href="page:p2">Write</a> <a href="page:p1">About us</a>')
})

test("leaving a field's words takes the highlighted result", async ({ page, show }) => {
  await show("quoin-link-field", {})
  await page.getByRole("combobox").fill("abo")
  await press(page, "Tab")
  await expectValue(page, "page:p1")
})

test("a word becomes an address only when that is chosen", async ({ page, show }) => {
  await show("quoin-link-field", {})
  await page.getByRole("combobox").fill("stay")
  await press(page, "Enter")
  await expect(page.getByRole("status")).toHaveText("Nothing matches.")
  await expectValue(page, undefined)
  await expect(page.getByRole("option")).toHaveText("Use “stay” as the address")
  await press(page, "ArrowDown", "Enter")
  await expectValue(page, "stay")
})

test("a typed address becomes a link without its punctuation, and Backspace or Undo takes that back", async ({
  page,
  write,
}) => {
  await write()
  await page.keyboard.type("(www.example.com/a_(b)), ")
  const links = page.getByRole("textbox").locator("a")
  await expect(links).toHaveAttribute("href", "https://www.example.com/a_(b)")
  await press(page, "Backspace")
  await expect(links).toHaveCount(0)
  await page.keyboard.type("Node.js me@example.com.\n")
  await expect(links).toHaveAttribute("href", "mailto:me@example.com")
  await press(page, "Mod+z")
  await expect(links).toHaveCount(0)
  await expect(page.locator(".q-prose p")).toHaveText(["(www.example.com/a_(b)), Node.js me@example.com.", ""])
})

test("an address that is pasted over words links them", async ({ page, write }) => {
  await write("Read")
  await press(page, "Mod+a")
  await paste(page, " https://example.com/a_b_c\n")
  await expectHtml(page, '<a href="https://example.com/a_b_c">Read</a>')
  await press(page, "Space")
  await paste(page, "https://example.org/")
  await expectHtml(
    page,
    '<a href="https://example.com/a_b_c">Read</a> <a href="https://example.org/">https://example.org/</a>',
  )
})

test("a bubble shows a link's target, and changes the link by keyboard and mouse", async ({ page, write }) => {
  await page.setViewportSize({ width: 390, height: 700 })
  await write('<a href="https://example.com/">Out</a> or <a href="page:p2">write</a>')
  const bubble = page.getByRole("group", { name: "Link" })
  await expect(bubble).toContainText("Contact /contact/")
  expect((await new AxeBuilder({ page }).include("#here").analyze()).violations).toEqual([])
  await press(page, "Tab", "Tab", "Tab", "Space")
  await expect(page.locator(".q-prose a").last()).toHaveAttribute("target", "_blank")
  await press(page, "Escape")
  await expect(page.getByRole("textbox")).toBeFocused()
  await page.getByText("Out").click({ delay: 50 })
  await expect(bubble.getByRole("link", { name: "Open link" })).toHaveAttribute("href", "https://example.com/")
  await bubble.getByText("New tab").click()
  await expect(page.locator(".q-prose a").first()).toHaveAttribute("target", "_blank")
  await bubble.getByRole("button", { name: "Edit link" }).click()
  await expect(page.getByRole("combobox")).toHaveValue("https://example.com/")
  await page.getByRole("button", { name: "Cancel" }).click()
  await bubble.getByRole("button", { name: "Remove link" }).click()
  await expectHtml(page, 'Out or <a href="page:p2" target="_blank">write</a>')
  await expect(bubble).toHaveCount(0)
})
