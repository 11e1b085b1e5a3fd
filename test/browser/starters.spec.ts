import AxeBuilder from "@axe-core/playwright"
import { expect, test } from "./demo.ts"
import { block, header, insertPoint, menu, press, tab } from "./gestures.ts"

const text = (id: string, text: string) => ({ id, type: "text", data: { text } })
const texts = (page) => page.locator("[data-block-id]:visible").getByRole("textbox")

// Other tests share the demo, and count what its palette offers.
test.afterEach(async ({ request }) => {
  const { items } = await (await request.get("/admin/api/starters")).json()
  for (const { id } of items) await request.delete(`/admin/api/starters/${id}`)
})

test("a selection becomes a starter, which both palettes offer where it fits, as one step", async ({
  page,
  edit,
  request,
}) => {
  const film = { title: "Film night", content: { main: [{ type: "video" }] } }
  await request.post("/admin/api/starters", { data: film })
  const asked: string[] = []
  page.on("request", (request) => request.url().includes("/starters/offered") && asked.push(request.url()))
  const { stored } = await edit({ content: { main: [text("a", "One"), text("b", "Two")] } })
  await block(page, "a").hover()
  await header(page, "a").click()
  await press(page, "Shift+ArrowDown")
  await menu(page, "b", "Save as a starter…")
  await page.getByRole("dialog").getByRole("textbox").fill("Opening words")
  await press(page, "Enter")
  await expect(page.getByText("“Opening words” has been saved as a starter.").first()).toBeAttached()
  expect(asked).toEqual([])

  await insertPoint(page, "b").click()
  await expect(page.getByRole("group", { name: "Starters" }).getByRole("option")).toHaveText([
    "Film night",
    "Opening words",
  ])
  await page.keyboard.type("opening\n")
  await expect(texts(page)).toHaveText(["One", "Two", "One", "Two"])
  await press(page, "Mod+z")
  await expect(texts(page)).toHaveText(["One", "Two"])

  await block(page, "b").getByRole("textbox").click()
  await press(page, "End", "Enter")
  await page.keyboard.type("/opening")
  await page.getByRole("option", { name: "Opening words" }).waitFor()
  await page.keyboard.type(" w\n")
  await expect(texts(page)).toHaveText(["One", "Two", "One", "Two"])
  await press(page, "Mod+s")
  await expect.poll(async () => new Set((await stored()).content.main.map(({ id }) => id)).size).toBe(4)

  await tab(page, "Sidebar").click()
  await page
    .getByRole("button", { name: /^Add a block/ })
    .first()
    .click()
  await expect(page.getByRole("group", { name: "Starters" }).getByRole("option")).toHaveText(["Opening words"])
})

test("a page becomes a starter, which is edited, and offered to new pages of its type", async ({ page, edit }) => {
  const button = (name: string) => page.getByRole("button", { name, exact: true })
  await edit({ title: "Fair", content: { main: [text("a", "Welcome")], sidebar: [text("b", "Hours")] } })
  await button("More").click()
  await page.getByRole("menuitem", { name: "Save as a starter…" }).click()
  await page.getByRole("dialog").getByRole("button", { name: "Save" }).click()
  await page.getByRole("dialog").waitFor({ state: "detached" })

  await page.goto("/admin/starters")
  await page
    .getByRole("row", { name: /New pages: With sidebar/ })
    .getByRole("link", { name: "Fair" })
    .click()
  await page.getByRole("textbox", { name: "Title", exact: true }).fill("Event")
  await block(page, "a").getByRole("textbox").fill("Come along")
  await button("Save").click()
  await page.getByText("Saved", { exact: true }).waitFor()
  await expect(button("Publish")).toHaveCount(0)

  await page.goto("/admin/pages")
  await button("New page").click()
  const dialog = page.getByRole("dialog")
  await dialog.getByLabel("Start from").selectOption("Event")
  await dialog.getByLabel("Page type").selectOption("Full width")
  await expect(dialog.getByLabel("Start from")).toHaveCount(0)
  await dialog.getByLabel("Page type").selectOption("With sidebar")
  await dialog.getByLabel("Start from").selectOption("Event")
  await dialog.getByLabel("Title").fill("Concert")
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])
  await button("Create").click()
  await expect(texts(page)).toHaveText(["Come along"])
  await tab(page, "Sidebar").click()
  await expect(texts(page)).toHaveText(["Hours"])
})
