import AxeBuilder from "@axe-core/playwright"
import { outline } from "../support/outline.ts"
import { block, field, header, insertPoint, press, toggle } from "./gestures.ts"
import { contentOf, expect, filled, test } from "./standalone.ts"

const schema = (more = {}) => ({ type: "object", properties: { name: { type: "string" }, ...more } })
const plugins = [
  { type: "text", label: "{name}", schema: schema() },
  { type: "photo", schema: schema({ image: { format: "image" } }) },
  { type: "quote", schema: { ...schema(), required: ["name"] } },
  { type: "prose", schema: { type: "object", properties: { text: { format: "rich-text" } } } },
  { type: "section", sections: 1 },
  { type: "row", sections: 1, sideBySide: { widths: "name", column: "section" }, schema: schema() },
  { type: "close", sections: -1 },
]

const box = (page, id) => block(page, id).locator(".q-card").boundingBox()
const shown = (page) => page.locator("[data-column]").first().waitFor()

/** A section that the editor has made shows as "+(". */
const expectOutline = (page, line) =>
  expect.poll(async () => outline(await contentOf(page), ["row", "section"])).toBe(line)

/** Drags a block to a point of another's card, given in fractions of its width and height. */
async function drop(page, id, onto, x, y) {
  await header(page, id).hover()
  await page.mouse.down()
  const target = await box(page, onto)
  await page.mouse.move(target.x + target.width * x, target.y + target.height * y, { steps: 4 })
  await expect(page.locator(".q-drop-line")).toBeVisible()
  await page.mouse.up()
}

test("columns stand side by side, and the block being edited opens below them", async ({ page, open }) => {
  await page.addInitScript(() => addEventListener("error", ({ message }) => Object.assign(window, { message })))
  await open("R:row( S( a b ) c ) z", { plugins })
  await shown(page)
  await field(page, "R").fill("2:1")
  const [row, stack, a, b, c] = await Promise.all(["R", "S", "a", "b", "c"].map((id) => box(page, id)))
  expect(c.y).toBe(stack.y)
  expect((stack.width + 14) / (c.width + 14)).toBeCloseTo(2, 1)
  expect(b.x).toBe(a.x)
  expect(b.y).toBeGreaterThan(a.y + a.height)
  expect((await box(page, "z")).y).toBeGreaterThan(b.y + b.height)

  await header(page, "a").click()
  await field(page, "a").fill("Typed")
  const opened = await box(page, "a")
  expect(opened.width).toBeGreaterThan(row.width - 30)
  expect(opened.y).toBeGreaterThan(b.y + b.height)
  expect(await box(page, "c")).toEqual(c)
  const { violations } = await new AxeBuilder({ page }).include("quoin-content-editor").analyze()
  expect(violations).toEqual([])

  // What grows pushes down what follows the section, and nothing within it.
  await field(page, "a").evaluate((input) => input.style.setProperty("height", "200px"))
  await expect.poll(async () => (await box(page, "z")).y).toBeGreaterThan(opened.y + 250)
  expect(await box(page, "b")).toEqual(b)

  await press(page, "Tab", "Tab")
  await expect(header(page, "b")).toBeFocused()
  await press(page, "ArrowRight")
  await expect(field(page, "b")).toBeVisible()
  await expect(field(page, "a")).toBeHidden()
  await page.mouse.click(b.x + 30, b.y + 30)
  await expect(field(page, "b")).toBeHidden()

  await insertPoint(page, "c").click()
  await page.getByRole("option", { name: "Text", exact: true }).click()
  await expect(page.locator("[data-column~=open] input")).toBeFocused()
  await expectOutline(page, "R( S( a b ) c + ) z")

  // Someone else's new block does not close the one that is being typed in.
  await page.locator("quoin-content-editor").evaluate((editor) => {
    editor.receive({ main: editor.value.main.toSpliced(2, 0, { id: "q", type: "quote", data: {} }) })
  })
  await expect(field(page, "q")).toBeVisible()
  await expect(page.locator("[data-column~=open] input:focus")).toBeVisible()

  await page.setViewportSize({ width: 390, height: 900 })
  await expect(page.locator("[data-column]")).toHaveCount(0)
  expect((await box(page, "c")).y).toBeGreaterThan((await box(page, "b")).y)
  expect(await page.evaluate(() => window.message)).toBeUndefined()
})

test("the place of a missing column offers to add one, also while the first is open", async ({ page, open }) => {
  await open("R:row( a ) z", { plugins })
  await shown(page)
  const card = await box(page, "a")
  const closed = await insertPoint(page, "a").boundingBox()
  expect(closed).toMatchObject({ y: card.y, width: expect.closeTo(card.width, 0) })
  expect(closed.x).toBeGreaterThan(card.x + card.width)
  await header(page, "a").click()
  await expect(field(page, "a")).toBeVisible()
  await expect.poll(() => insertPoint(page, "a").boundingBox()).toEqual(closed)
})

test("blocks are dragged into, between and out of columns", async ({ page, open }) => {
  await open("R:row( a b S( ) ) z", { plugins })
  await shown(page)
  await header(page, "a").click()
  await drop(page, "a", "a", 0.8, 0.5)
  await expectOutline(page, "R( a b S( ) ) z")
  await drop(page, "a", "b", 0.9, 0.5)
  await expectOutline(page, "R( b a S( ) ) z")
  await drop(page, "z", "S", 0.5, 1.8)
  await expectOutline(page, "R( b a S( z ) )")
  await expect(field(page, "z")).toBeHidden()
  await drop(page, "z", "b", 0.5, 0.9)
  await expectOutline(page, "R( +( b z ) a S( ) )")
  await press(page, "Mod+z")
  await expectOutline(page, "R( b a S( z ) )")
  await drop(page, "a", "z", 0.5, 0.1)
  await expectOutline(page, "R( b S( a z ) )")
  await drop(page, "S", "b", 0.4, 0.5)
  await expectOutline(page, "R( S( a z ) b )")
  await drop(page, "z", "R", 0.5, 0.1)
  await expectOutline(page, "z R( S( a ) b )")
  await expect(field(page, "z")).toBeVisible()
})

test("Alt with left and right moves a block from column to column", async ({ page, open }) => {
  await open("R:row( S( a b ) T( ) c )", { plugins })
  await shown(page)
  await header(page, "a").focus()
  for (const line of [
    "R( S( b ) T( a ) c )",
    "R( S( b ) T( ) +( c a ) )",
    "R( S( b ) T( ) +( c ) a )",
    "R( S( b ) T( ) +( c ) ) a",
  ]) {
    await press(page, "Alt+ArrowRight")
    await expectOutline(page, line)
    await expect(header(page, "a")).toBeFocused()
  }
  await header(page, "T").focus()
  await press(page, "Alt+ArrowLeft")
  await expectOutline(page, "R( T( ) S( b ) +( c ) ) a")
})

test("a text that is split stays in its column, and the arrows lead through the cards", async ({ page, open }) => {
  await open("R:row( _p:prose b ) _z:prose", { plugins })
  await shown(page)
  await header(page, "_p").click()
  await expect(block(page, "_p").getByRole("textbox")).toBeFocused()
  await page.keyboard.type("Above\n/text")
  await expect(page.getByRole("option", { name: "Text", exact: true })).toBeVisible()
  await press(page, "Enter")
  await expectOutline(page, "R( +( _p + ) b ) _z")
  await expect(page.locator("[data-column~=open] input")).toBeFocused()

  await block(page, "_z").getByRole("textbox").click()
  await press(page, "ArrowUp")
  await expect(header(page, "b")).toBeFocused()
  await press(page, "ArrowDown")
  await expect(block(page, "_z").getByRole("textbox")).toBeFocused()
})

test("on a long page, columns are drawn when they come on screen", async ({ page, open }) => {
  const rows = Array.from({ length: 60 }, (_, n) => `R${n}:row( S${n}( a${n} b${n} c${n} ) d${n} )`)
  await open(rows.join(" "), { plugins })
  await shown(page)
  await expect(header(page, "d40")).toHaveCount(0)
  // The short column on the right is above the window, while the long one before it still shows.
  await block(page, "c40").evaluate((element) => element.scrollIntoView())
  await expect(header(page, "c40")).toBeInViewport()
  await expect(header(page, "d41")).toBeInViewport()
  expect((await box(page, "d41")).y).toBe((await box(page, "S41")).y)
  await page.locator("quoin-content-editor").evaluate((editor) => editor.showBlock("a55"))
  await expect(field(page, "a55")).toBeFocused()
  await expect(field(page, "a55")).toBeInViewport()
})

test("a collapsed block or section shows its first image, small", async ({ page, open }) => {
  await open("a", { plugins })
  const value = filled("S( a p:photo )")
  value.main[2].data = { image: { id: "lake" } }
  await page.locator("quoin-content-editor").evaluate((editor, value) => {
    editor.services = { imagePreview: (id, size) => `/${id}-${size}.png` }
    editor.value = value
  }, value)
  for (const id of ["p", "S"]) {
    await expect(header(page, id).locator("img")).toHaveCount(0)
    await toggle(page, id)
    await expect(header(page, id).locator("img[loading=lazy]")).toHaveAttribute("src", "/lake-small.png")
  }
})
