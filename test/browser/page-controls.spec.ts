import AxeBuilder from "@axe-core/playwright"
import type { Locator, Page } from "@playwright/test"
import { solid } from "../support/pictures.ts"
import { expect, test } from "./demo.ts"
import { addBlock, press } from "./gestures.ts"

const text = (id: string) => ({ id, type: "text", data: { text: `Text ${id}` } })
const link = (id: string) => ({ id, type: "button", data: { label: `Button ${id}`, url: "https://example.com/" } })
const section = (id: string, type: string, ...children) => [{ id, type }, ...children, { id: `/${id}`, type: "close" }]

const controls = (page: Page) => page.locator(".page-controls")
const button = (within: Page | Locator, name: string | RegExp) => within.getByRole("button", { name, exact: true })
const shown = (page: Page, words: string) => page.frameLocator("iframe").getByText(words, { exact: true })
const handle = (page: Page, words: string) => controls(page).locator(`.page-handle[aria-label*="${words}"]`)
const fields = (page: Page) => page.locator(".page-fields")
const said = (page: Page) => controls(page).locator("> [role=status]")

async function openPreview(page: Page) {
  await button(page, "Preview").click()
  await page.locator(".page-start").waitFor({ state: "attached" })
}

/** The ids of the blocks, region by region. A new block's is its type. */
function expectOrder(page: Page, order: string) {
  const read = (editor) =>
    Object.values(editor.value)
      .map((blocks) => blocks.map(({ id, type }) => (id.length < 4 ? id : type)).join(" "))
      .filter(Boolean)
      .join(" | ")
  return expect.poll(() => page.locator("quoin-content-editor").evaluate(read)).toBe(order)
}

/** Moves the mouse to a point of an element, given in parts of its width and height. The frame is scaled. */
async function point(target: Locator, across = 0.1, down = 0.5) {
  const page = target.page()
  const inFrame = await target.evaluate(
    (element, [across, down]) => {
      const { left, top, width, height } = element.getBoundingClientRect()
      const frame = frameElement?.getBoundingClientRect() ?? { left: 0, top: 0, width: innerWidth }
      const scale = frame.width / innerWidth
      return [frame.left + (left + width * across) * scale, frame.top + (top + height * down) * scale]
    },
    [across, down],
  )
  await page.mouse.move(inFrame[0], inFrame[1], { steps: 3 })
}

async function grab(page: Page, words: string) {
  await point(shown(page, words))
  await handle(page, words).hover()
  await page.mouse.down()
}

test("a block is dragged on the page into columns and other regions, as far as the rules allow", async ({
  page,
  edit,
}) => {
  const filler = Array.from({ length: 50 }, (_, n) => text(`f${n}`))
  const rest = filler.map(({ id }) => id).join(" ")
  await edit({ content: { main: [text("a"), ...section("S", "columns", text("b"), text("c")), ...filler] } })
  await openPreview(page)
  const inFrame = page.frameLocator("iframe")

  await grab(page, "Text a")
  await point(shown(page, "Text b"), 0.9)
  await page.mouse.up()
  await expectOrder(page, `S b a c /S ${rest}`)
  await expect(said(page)).toHaveText("Text “Text a” moved to position 2 of 3 in Columns")
  await expect(inFrame.locator(".columns > div")).toHaveText(["Text b", "Text a", "Text c"])

  await point(shown(page, "Text c"))
  await button(page, "Select the surrounding Columns").last().click()
  await handle(page, "Columns, position 1").hover()
  await page.mouse.down()
  await point(inFrame.locator("aside"), 0.5, 0.005)
  await expect(page.locator(".page-drop")).toContainText("Sidebar")
  await page.mouse.up()
  await expect(said(page)).toContainText("Sidebar")
  await expectOrder(page, `S b a c /S ${rest}`)

  await grab(page, "Text c")
  await point(inFrame.locator("aside"), 0.5, 0.005)
  await page.mouse.up()
  await expectOrder(page, `S b a /S ${rest} | c`)
  await expect(inFrame.locator("aside")).toHaveText("Text c")
  await expect(handle(page, "Text c")).toBeFocused()

  await grab(page, "Text f1")
  await page.mouse.move(900, 895, { steps: 3 })
  await expect.poll(() => inFrame.locator("body").evaluate(() => scrollY)).toBeGreaterThan(100)
  await press(page, "Escape")
  await page.mouse.up()
  await expect(said(page)).toHaveText("Move cancelled")
  await press(page, "Mod+z", "Mod+z")
  await expectOrder(page, `a S b c /S ${rest}`)
  await expect(controls(page).locator(":focus")).toHaveCount(1)
})

test("an empty page is filled on the page, and a block's fields open beside it", async ({ page, edit, request }) => {
  const { id } = await edit({ type: "wide" })
  await openPreview(page)
  await addBlock(button(controls(page), "Add a block in Main"), "Image")
  await expect(fields(page).locator(":focus")).toHaveCount(1)
  await expect(shown(page, "“Image” shows here once it is filled in.")).toBeVisible()
  const buffer = await solid("#f00").resize(300).png().toBuffer()
  // The upload outlasts the panel, and spares what is typed in the meantime.
  const uploads = []
  await page.route("**/api/images", (route) => void uploads.push(route))
  await fields(page).locator("[type=file]").setInputFiles({ name: "a.png", mimeType: "image/png", buffer })
  await expect.poll(() => uploads.length).toBe(1)
  await press(page, "Escape", "Enter")
  await fields(page).getByLabel("Caption").fill("A lake")
  await press(page, "Escape")
  await uploads[0].continue()
  await expect(shown(page, "A lake")).toBeVisible()
  await expect(handle(page, "A lake")).toBeFocused()

  await addBlock(button(controls(page), "Add a block before Image"), "Text")
  await page.keyboard.type("First words")
  await expect(page.frameLocator("iframe").locator("main")).toHaveText(/First words\s*A lake/)

  await point(shown(page, "A lake"))
  await page.mouse.down()
  await page.mouse.up()
  await expect(fields(page).getByLabel("Caption")).toHaveValue("A lake")
  const panel = await fields(page).boundingBox()
  const outline = await page.locator(".is-selected > .page-outline").boundingBox()
  expect(panel.x + panel.width).toBeLessThan(outline.x)
  expect((await new AxeBuilder({ page }).exclude("iframe").analyze()).violations).toEqual([])
  await button(page, "Show in the form").click()
  await expect(page.locator("quoin-content-editor :focus")).toHaveCount(1)

  await button(controls(page), "Actions for Image").click()
  await page.getByRole("menuitem", { name: "Hide from the site" }).click()
  await expect(button(controls(page), "Image: Hidden")).toBeVisible()
  await press(page, "Mod+s")
  const stored = async () => (await (await request.get(`/admin/api/pages/${id}`)).json()).content.main
  await expect.poll(stored).toMatchObject([{ type: "text" }, { hidden: true, data: { caption: "A lake" } }])
})

test("the keys step from block to block on the page, move, open, delete and undo", async ({ page, edit }) => {
  const accordion = [{ id: "S", type: "accordion", data: { title: "More" } }, link("b"), { id: "/S", type: "close" }]
  await edit({ content: { main: [text("a"), ...accordion] } })
  await openPreview(page)
  await button(page, "Go to the blocks on the page").press("Enter")
  await expect(handle(page, "Text a")).toBeFocused()
  await press(page, "ArrowDown", "ArrowDown")
  await expect(handle(page, "Button b")).toHaveAccessibleName("Button “Button b”, position 1 of 1 in Accordion “More”")
  await expect(shown(page, "Button b")).toBeVisible()

  await press(page, "Enter", "End")
  await page.keyboard.type("!")
  await expect(shown(page, "Button b!")).toBeVisible()
  await press(page, "Mod+z")
  await expect(fields(page).locator(":focus")).toHaveValue("Button b")
  await press(page, "Escape", "Alt+ArrowUp", "Alt+ArrowUp")
  await expectOrder(page, "b a S /S")
  await expect(said(page)).toHaveText("Button “Button b” moved to position 1 of 3 in Main")
  await button(page, "Collapse all").click()
  await handle(page, "Button b").focus()
  await press(page, "Alt+ArrowDown", "Alt+ArrowDown")
  await expectOrder(page, "a S b /S")
  await press(page, "Mod+z", "Mod+z", "Delete")
  await expectOrder(page, "a S /S")
  await expect(handle(page, "Text a")).toBeFocused()
  await press(page, "Mod+z")
  await expect(handle(page, "Button b")).toBeFocused()
  await press(page, "Escape")
  await expect(button(page, "Go to the blocks on the page")).toBeFocused()
})

test("inherited and shared blocks say where they are edited", async ({ page, edit, request }) => {
  const post = async (path: string, data) => {
    const response = await request.post(`/admin/api${path}`, { data })
    expect(response.ok(), await response.text()).toBe(true)
    return response.json()
  }
  const parent = await post("/pages", { title: "Parent", content: { sidebar: [text("p")] } })
  await post(`/pages/${parent.id}/publish`, { version: parent.version })
  const shared = await post("/shared", { title: "Notice", content: { main: [text("s")] } })
  await post(`/shared/${shared.id}/publish`, { version: shared.version })
  await edit({ parent: parent.id, content: { main: [{ id: "r", type: "shared", data: { content: shared.id } }] } })
  await openPreview(page)

  await point(shown(page, "Text s"))
  await page.mouse.down()
  await page.mouse.up()
  await expect(fields(page).getByRole("link", { name: "Edit shared blocks" })).toHaveAttribute(
    "href",
    RegExp(shared.id),
  )
  await button(controls(page), "Inherited from Parent").click()
  await expect(page.getByRole("menuitem", { name: "Edit on “Parent”" })).toBeVisible()
  await page.getByRole("menuitem", { name: "Copy here and edit" }).click()
  await expectOrder(page, "r | text")
})

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true })

  test("a tap selects a block of an entry, the next opens its fields below it, and a finger drags it", async ({
    page,
    request,
  }) => {
    const data = {
      title: "Tapped",
      fields: { date: "2026-01-01", language: "en", lead: "Lead", slug: "tapped" },
      content: { main: [...Array.from({ length: 12 }, (_, n) => text(`f${n}`)), link("b")] },
    }
    const { id } = await (await request.post("/admin/api/collections/articles", { data })).json()
    await page.goto(`/admin/collections/articles/${id}`)
    await openPreview(page)
    await shown(page, "Button b").tap()
    await expect(handle(page, "Button b")).toBeVisible()
    await expect(fields(page)).toBeHidden()
    await shown(page, "Button b").tap({ position: { x: 8, y: 16 } })
    await fields(page).getByLabel("Label").fill("Book")
    await expect(shown(page, "Book")).toBeInViewport()
    const [sheet, edited] = [await fields(page).boundingBox(), await shown(page, "Book").boundingBox()]
    expect(sheet).toMatchObject({ x: 0, width: 390 })
    expect(edited.y + edited.height).toBeLessThan(sheet.y)

    await button(fields(page), "Close").tap()
    const [grip, target] = [await handle(page, "Book").boundingBox(), await shown(page, "Text f10").boundingBox()]
    const finger = await page.context().newCDPSession(page)
    const touch = (type, ...touchPoints) => finger.send("Input.dispatchTouchEvent", { type, touchPoints })
    await touch("touchStart", { x: grip.x + 10, y: grip.y + 10 })
    await touch("touchMove", { x: 100, y: target.y + 2 })
    await touch("touchEnd")
    await expect(said(page)).toHaveText("Button “Book” moved to position 11 of 13 in Main")
  })
})
