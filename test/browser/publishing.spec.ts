import { expect, test } from "./demo.ts"
import { block, header, menu, press } from "./gestures.ts"

const text = (id: string, text = `Text ${id}`) => ({ id, type: "text", data: { text } })
const box = (page, id) => block(page, id).getByRole("textbox")
const button = (page, name) => page.getByRole("button", { name, exact: true })
async function choose(page, opener, item) {
  await button(page, opener).click()
  await page.getByRole("menuitem", { name: item, exact: true }).click()
}

test("the preview follows typing in place, at three widths, and a click leads from either side to the other", async ({
  page,
  edit,
}) => {
  const filler = Array.from({ length: 40 }, (_, n) => text(`b${n}`))
  await edit({ content: { main: [...filler, { id: "s", type: "accordion", data: { title: "More" } }, text("last")] } })
  await button(page, "Preview").click()
  const preview = page.frameLocator("iframe")
  const inFrame = (read) => preview.locator("body").evaluate(read)
  for (const [device, width] of Object.entries({ Tablet: 820, Phone: 390 })) {
    await button(page, device).click()
    await expect.poll(() => inFrame(() => innerWidth)).toBe(width)
  }

  await preview.getByText("Text b30").click()
  await button(page, "Edit Text").click()
  await button(page, "Show in the form").click()
  await expect(box(page, "b30")).toBeFocused()
  const scrolled = await inFrame((body) => Object.assign(body, { isSame: true }) && scrollY)
  await page.route("**/api/pages/*", (route) => route.abort())
  await page.keyboard.type("Unsaved ")
  await expect(preview.getByText("Unsaved Text b30")).toBeInViewport()
  expect(await inFrame((body) => [body.isSame, scrollY > 0 && scrollY])).toEqual([true, scrolled])

  await block(page, "last").scrollIntoViewIfNeeded()
  await box(page, "last").click()
  await expect(preview.getByText("Text last")).toBeInViewport()
})

test("a page is warned of, published, changed, discarded, unpublished and scheduled", async ({
  page,
  edit,
  request,
}) => {
  const { stored } = await edit({ title: "First name", content: { main: [text("a", "<h3>Deep</h3>")] } })
  await page.getByLabel("Page title").fill("Life cycle")
  await button(page, "Publish").click()
  await expect(page.getByRole("dialog")).toContainText("A heading of level 3 skips level 2")
  await button(page, "Publish anyway").click()
  await expect.poll(stored).toMatchObject({ livePath: "/life-cycle/" })

  await page.getByLabel("Page title").fill("Second thoughts")
  await expect.poll(stored).toMatchObject({ status: "changed", path: "/life-cycle/" })
  await choose(page, "More", "Share a preview…")
  expect(await (await fetch(await page.getByRole("dialog").getByLabel("Link").inputValue())).text()).toContain(
    "Second thoughts",
  )
  await press(page, "Escape")
  await choose(page, "More", "Discard the draft…")
  await button(page, "Discard").click()
  await expect(page.getByLabel("Page title")).toHaveValue("Life cycle")

  await choose(page, "More", "Unpublish")
  await expect.poll(async () => (await request.get("/life-cycle/")).status()).toBe(404)
  await choose(page, "More", "Schedule…")
  await page.getByLabel("Publish at", { exact: true }).fill("2999-06-01T09:30")
  await button(page.getByRole("dialog"), "Save").click()
  await button(page, "Schedule anyway").click()
  await expect(page.getByRole("main").getByText("It goes live Jun 1, 2999, 9:30 AM.")).toBeVisible()
})

test("a selection becomes shared blocks, which are then edited on their own screen", async ({
  page,
  edit,
  request,
}) => {
  const { path } = await edit({ content: { main: [text("a"), text("b"), text("c")] } })
  await header(page, "a").click()
  await header(page, "b").click({ modifiers: ["Shift"] })
  await menu(page, "b", "Share with other pages…")
  await expect(page.getByRole("dialog").getByRole("textbox")).toBeFocused()
  await page.keyboard.type("Small print\n")
  await expect(page.locator("[data-block-id]")).toHaveCount(2)
  await button(page, "Publish").click()
  await page.getByText("Published", { exact: true }).waitFor()
  await page.getByRole("link", { name: "Edit Small print" }).click()
  await page.getByRole("tabpanel").getByRole("textbox").first().fill("Edited once")
  await button(page, "Publish").click()
  await expect(page.getByRole("dialog")).toContainText("1 page shows these blocks")
  await button(page, "Publish now").click()
  await expect
    .poll(async () => (await request.get(path)).text())
    .toContain("<p>Edited once</p><p>Text b</p><p>Text c</p>")
})

test("pages are moved by drag and by keys, found, duplicated, trashed and restored, and leave redirects", async ({
  page,
  request,
}) => {
  const add = async (title, parent = null) => {
    const { id } = await (
      await request.post("/admin/api/pages", { data: { title, parent, description: `About ${title}s` } })
    ).json()
    await request.post(`/admin/api/pages/${id}/publish`)
    return id
  }
  const root = await add("Orchard")
  for (const title of ["Apple", "Pear", "Quince"]) await add(title, root)
  const row = (title) => page.locator(".row", { has: page.getByRole("link", { name: title, exact: true }) })
  const paths = page.locator(".path", { hasText: /^\/orchard\/./ })
  await page.goto("/admin/pages")
  await button(page, "Pages under Orchard").click()
  await row("Quince").dragTo(row("Apple"), { targetPosition: { x: 300, y: 3 } })
  await expect(paths).toHaveText([/quince/, /apple/, /pear/])
  await row("Pear").dragTo(row("Quince"))
  await expect(page.getByRole("dialog")).toContainText("/orchard/pear/ → /orchard/quince/pear/")
  await button(page, "Move").click()
  await expect(paths).toHaveText([/quince/, "/orchard/quince/pear/", /apple/])
  await expect(page.getByRole("link", { name: "Pear" })).toBeFocused()
  await press(page, "Alt+ArrowLeft")
  await button(page, "Move").press("Enter")
  await expect(paths).toHaveText([/quince/, "/orchard/pear/", /apple/])
  await expect(page.getByRole("link", { name: "Pear" })).toBeFocused()
  await press(page, "Alt+ArrowDown")
  await expect(paths).toHaveText([/quince/, /apple/, /pear/])

  await choose(page, "More for Apple", "Duplicate")
  await choose(page, "More for Quince", "Move to the trash")
  await expect(paths).toHaveText([/apple/, /apple-copy/, /pear/])
  await page.getByRole("searchbox").fill("about pears")
  await expect(page.locator(".row > a")).toHaveText(["Pear"])
  await page.getByRole("link", { name: "Trash" }).click()
  await button(page, "Restore Quince").click()
  await button(page.getByRole("dialog"), "Restore").click()
  await expect.poll(async () => (await request.get("/orchard/quince/")).status()).toBe(200)

  await page.getByRole("link", { name: "Redirects" }).click()
  await expect(page.locator(".row", { hasText: "/orchard/quince/pear/" })).toContainText("→ /orchard/pear/")
  await button(page, "New redirect").click()
  await page.getByLabel("Old address").fill("fruit")
  await page.getByRole("combobox").fill("Orcha")
  await page.getByRole("option", { name: "Orchard" }).click()
  await button(page, "Save").click()
  await expect.poll(async () => (await request.get("/fruit")).url()).toMatch(/\/orchard\/$/)
})
