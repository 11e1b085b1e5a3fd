import AxeBuilder from "@axe-core/playwright"
import { block, header, menu, press, toggle } from "./gestures.ts"
import { expect, expectOutline } from "./standalone.ts"
import { test, text } from "./texts.ts"

const toolbar = (within) => within.getByRole("toolbar", { name: "Formatting" })
const boxes = (page) =>
  page.locator(".q-prose").evaluateAll((all) => all.map((p) => p.getBoundingClientRect().toJSON()))
const LONG = "<p>A line</p>".repeat(80)

test("a text's controls appear on hover, focus and selection", async ({ page, write }) => {
  await write("a b t:teaser")
  await expect(header(page, "a")).toHaveCSS("opacity", "0")
  await expect(header(page, "t")).toHaveCSS("opacity", "1")
  await expect(block(page, "a").locator("label")).toHaveCSS("width", "1px")
  await expect(text(page, "a")).toHaveAccessibleName("Text")
  await text(page, "a").hover()
  await expect(header(page, "a")).toHaveCSS("opacity", "1")
  await text(page, "b").focus()
  await expect(header(page, "b")).toHaveCSS("opacity", "1")
  await press(page, "Escape", "Space")
  await page.getByRole("button", { name: "Send" }).focus()
  await expect(header(page, "b")).toHaveCSS("opacity", "1")
  await toggle(page, "a")
  await expect(block(page, "a").locator(".q-summary")).toBeVisible()
})

test("an empty text invites writing, and a problem and a hidden block show unasked", async ({ page, write }) => {
  await write("a b", { a: "", b: { hidden: true } })
  await expect(text(page, "a")).toHaveAttribute("aria-placeholder", "Start writing")
  await expect(block(page, "a").locator(".q-caption .q-error")).toBeVisible()
  await expect(block(page, "a").getByRole("img", { name: "1 problem" })).toHaveCSS("opacity", "1")
  await expect(block(page, "b").getByText("Hidden")).toHaveCSS("opacity", "1")
  const before = await boxes(page)
  await text(page, "a").pressSequentially("Hello")
  await expect(text(page, "a")).not.toHaveAttribute("aria-placeholder")
  expect(await boxes(page)).toEqual(before)
  expect((await new AxeBuilder({ page }).include("quoin-content-editor").analyze()).violations).toEqual([])
})

for (const width of [1440, 620, 390]) {
  test(`only the field with the focus has a toolbar, which moves nothing, at ${width} pixels`, async ({
    page,
    write,
  }) => {
    await page.setViewportSize({ width, height: 900 })
    await write("a S( b ) t:teaser")
    await expect(toolbar(page)).toHaveCount(0)
    const before = await boxes(page)
    for (const id of ["a", "b", "t"]) {
      await text(page, id).click()
      await expect(toolbar(block(page, id))).toBeInViewport({ ratio: 1 })
      await expect(toolbar(page)).toHaveCount(1)
      expect(await boxes(page)).toEqual(before)
    }
    await page.getByRole("button", { name: "Send" }).focus()
    await expect(toolbar(page)).toHaveCount(0)
  })
}

test("the toolbar is reached by keyboard, and outlasts the source view and full screen", async ({ page, write }) => {
  await write("a")
  await text(page, "a").focus()
  await press(page, "Mod+a", "Shift+Tab", "ArrowRight", "Enter")
  await expect(text(page, "a").locator("strong")).toHaveText("a")
  for (const name of ["Edit the HTML", "Edit the HTML", "Full screen", "Full screen"])
    await page.getByRole("button", { name }).click()
  await expect(text(page, "a")).toBeFocused()
})

test("in a long text the toolbar stays in view, and clear of the caret", async ({ page, write }) => {
  await write("a", { a: LONG })
  await text(page, "a").locator("p").last().click()
  await expect(toolbar(page)).toBeInViewport({ ratio: 1 })
  for (let i = 0; i < 35; i++) await page.keyboard.press("ArrowUp", { delay: 10 })
  const { y, height } = await toolbar(page).boundingBox()
  const caret = () => page.evaluate(() => getSelection().getRangeAt(0).getBoundingClientRect().top)
  await expect.poll(caret).toBeGreaterThan(y + height)
})

test.describe("with a finger", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 800 } })

  test("a tap on a text brings its controls", async ({ page, write }) => {
    await write("a b")
    await text(page, "a").tap()
    await expect(header(page, "a")).toHaveCSS("opacity", "1")
    await expect(toolbar(page)).toBeVisible()
    await menu(page, "a", "Delete")
    await expectOutline(page, "b")
  })
})

test("on a long page a text is held while it is typed in, and still grows with its lines", async ({ page, write }) => {
  await write(["a", ...Array.from({ length: 250 }, (_, n) => `b${n}`)].join(" "))
  await text(page, "a").click()
  await expect(async () => {
    await page.keyboard.type("x")
    await expect(text(page, "a")).toHaveCSS("contain", "size layout", { timeout: 100 })
  }).toPass()
  const before = await text(page, "a").boundingBox()
  await page.keyboard.type(" wide words".repeat(16))
  const after = await text(page, "a").boundingBox()
  expect(after.height).toBeGreaterThan(before.height)
  await press(page, "Home")
  await expect(text(page, "a")).toHaveCSS("contain", "none")
  expect(await text(page, "a").boundingBox()).toEqual(after)
})

test("in a narrow editor the toolbar stays one row, within its block", async ({ page, write }) => {
  await page.setViewportSize({ width: 620, height: 700 })
  await write("a")
  await page.locator("quoin-content-editor").evaluate(({ style }) => style.setProperty("width", "340px"))
  await text(page, "a").click()
  const toolbar = await page.getByRole("toolbar").boundingBox()
  expect(toolbar.y).toBeGreaterThanOrEqual((await block(page, "a").boundingBox()).y)
})
