import AxeBuilder from "@axe-core/playwright"
import { expect, test } from "./demo.ts"
import { block, header, menu, press, tab } from "./gestures.ts"

const text = (id: string, text = `Text ${id}`) => ({ id, type: "text", data: { text } })
const home = async (request) => (await (await request.get("/admin/api/pages")).json()).items[0]

test("an empty inherited region shows what it inherits and from where, and copies it on request", async ({
  page,
  edit,
  request,
}) => {
  const parent = await home(request)
  const { stored } = await edit({ parent: parent.id })
  await tab(page, "Sidebar").click()
  const panel = page.getByRole("tabpanel")
  await expect(panel.getByRole("link", { name: parent.title })).toHaveAttribute("href", `/admin/pages/${parent.id}`)
  await expect(panel.getByRole("listitem")).toHaveText([/This season/, /Plan your stay/, /Emergency number/])
  await expect(panel.getByRole("textbox")).toHaveCount(0)

  await page.getByRole("button", { name: "Copy here and edit" }).click()
  await expect(panel.getByLabel("Label")).toHaveValue("Plan your stay")
  await press(page, "Mod+s")
  await expect.poll(async () => (await stored()).content.sidebar.length).toBe(3)
})

test("changing the page type updates the tabs at once, and loses no block", async ({ page, edit }) => {
  await edit({ type: "wide" })
  await expect(page.getByRole("tab")).toHaveText([/Main/])
  await page.getByLabel("Page type").selectOption("standard")
  await expect(page.getByRole("tab")).toHaveText([/Main/, /Sidebar/])

  const { stored } = await edit({ content: { main: [text("a")] } })
  await menu(page, "a", "Move to Sidebar")
  await page.getByLabel("Page type").selectOption("wide")
  await tab(page, "Sidebar").click()
  await expect(page.getByText("visitors do not see these blocks")).toBeVisible()
  await press(page, "Mod+s")
  await expect.poll(stored).toMatchObject({ type: "wide", content: { sidebar: [{ id: "a" }] } })
})

test("undoing back to what was saved leaves nothing to save, and undo reaches past a save", async ({ page, edit }) => {
  await edit({ content: { main: [text("a"), text("b")] } })
  const state = page.locator(".save-state")
  await header(page, "a").press("Delete")
  await press(page, "Mod+z")
  await expect(state).toHaveText("Saved")
  await press(page, "Mod+y", "Mod+s")
  await expect(state).toHaveText("Saved")
  await press(page, "Mod+z")
  await expect(state).toHaveText("Unsaved changes")
  await expect(block(page, "a").getByRole("textbox")).toHaveText("Text a")
})

test("a refused publish jumps to the problem, also to one that only the server knows", async ({ page, edit }) => {
  await edit({ content: { sidebar: [{ id: "i", type: "image", data: { image: { id: "gone" } } }] } })
  await page.getByRole("button", { name: "Publish" }).click()
  await expect(block(page, "i").getByText("This image no longer exists")).toBeInViewport()
})

test("scrolling a long page, down or up, shows no blank block and does not jump", async ({ page, edit }) => {
  const main = Array.from({ length: 400 }, (_, i) => text(`b${i}`, "<p>A line</p>".repeat(1 + (i % 9))))
  await edit({ content: { main } })
  const faults = await page.evaluate(async () => {
    const faults = []
    const onScreen = () =>
      [...document.querySelectorAll("[data-block-id]")].filter((block) => {
        const { top, bottom } = block.getBoundingClientRect()
        return bottom > 0 && top < innerHeight
      })
    for (const distance of [30_000, ...Array(15).fill(-400), 30_000, ...Array(15).fill(400)]) {
      const watched = Math.abs(distance) < innerHeight && onScreen().at(distance > 0 ? -1 : 0)
      const expected = watched && watched.getBoundingClientRect().top - distance
      scrollBy(0, distance)
      // This runs just before the frame is painted.
      await new Promise(requestAnimationFrame)
      faults.push(
        ...onScreen().flatMap((block) =>
          block.querySelector(".q-prose p") ? [] : `${block.dataset.blockId} is blank`,
        ),
      )
      await new Promise(requestAnimationFrame)
      const jump = watched && watched.getBoundingClientRect().top - expected
      if (Math.abs(jump) > 1) faults.push(`${watched.dataset.blockId} jumped by ${jump}`)
    }
    return faults
  })
  expect(faults).toEqual([])
  expect(await page.locator("quoin-prose-editor").count()).toBeLessThan(100)
})

for (const [colorScheme, width] of [
  ["light", 1440],
  ["dark", 390],
] as const) {
  test(`axe finds nothing, and nothing overflows, in the ${colorScheme} theme at ${width} pixels`, async ({
    page,
    edit,
    request,
  }) => {
    test.slow()
    await page.emulateMedia({ colorScheme })
    await page.setViewportSize({ width, height: 1400 })
    async function check(state: string) {
      const { violations } = await new AxeBuilder({ page }).analyze()
      expect
        .soft(
          violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id} ${node.html}`)),
          state,
        )
        .toEqual([])
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), state).toBe(width)
    }
    await page.goto("/admin/pages")
    await page.getByRole("link", { name: "Walks" }).waitFor()
    await check("the list of pages")
    for (const name of ["Shared blocks", "Releases", "Redirects", "Trash", "Media"]) {
      await page.getByRole("link", { name }).click()
      await page.getByRole("heading", { name }).waitFor()
      await page.getByText("Loading…").waitFor({ state: "hidden" })
      await check(name)
    }
    await page.getByRole("button", { name: "hut.jpg" }).click()
    await check("the details of an image")

    const parent = await home(request)
    const image = (await (await request.get(`/admin/api/pages/${parent.id}`)).json()).content.main[1]
    const main = [
      { id: "S", type: "accordion" },
      image,
      { type: "close" },
      { ...text("a"), hidden: true },
      { type: "facts" },
    ]
    await edit({ parent: parent.id, content: { main } })
    await header(page, "S").click()
    await header(page, "a").click({ modifiers: ["Shift"] })
    await page.getByRole("button", { name: "Outline" }).click()
    await check("blocks, a selection and the outline")
    for (const name of [/selected/, /^\d problems$/, /^Add a block in/]) {
      await page.getByRole("button", { name }).click()
      await check(`the popup of ${name}`)
      await press(page, "Escape")
    }
    await tab(page, "Sidebar").click()
    await check("an inherited region")
    await page.getByLabel("Page title").fill("Changed")
    await page.getByRole("button", { name: "History" }).click()
    await page.getByRole("button", { name: "Preview this version" }).waitFor()
    await check("the history")
  })
}
