import { expect, test } from "./demo.ts"
import { block, press, visualOrder } from "./gestures.ts"

const text = (id: string) => ({ id, type: "text", data: { text: `Text ${id}` } })
const button = (page, name: string) => page.getByRole("button", { name, exact: true })

// With the clock fixed, a slow machine cannot put a pause into typing.
test.beforeEach(({ page }) => page.addInitScript(() => Object.assign(performance, { now: () => 0 })))

test("blocks, title and settings are undone and redone in the order of the edits", async ({ page, edit }) => {
  const { stored } = await edit({ title: "Order", content: { main: [text("a"), text("b")] } })
  const [title, description] = [page.getByLabel("Page title"), page.getByLabel("Description")]
  const menu = page.getByLabel("Menu", { exact: true })
  const state = async () => [
    await visualOrder(page),
    ...(await Promise.all([title, description, menu].map((one) => one.inputValue()))),
  ]
  const states = [await state()]
  for (const step of [
    () => title.pressSequentially("New "),
    () => block(page, "a").getByRole("textbox").press("Alt+ArrowDown"),
    () => description.pressSequentially("In short"),
    () => menu.selectOption({ index: 1 }),
  ]) {
    await step()
    expect(await state()).not.toEqual(states.at(-1))
    states.push(await state())
  }
  await expect.poll(async () => (await stored()).menu).not.toBeNull()
  for (const earlier of states.toReversed().slice(1)) {
    await press(page, "Mod+z")
    expect(await state()).toEqual(earlier)
  }
  await expect(title).toBeFocused()
  await expect.poll(stored).toMatchObject({ title: "Order", slug: "order", description: "", menu: null })
  for (const later of states.slice(1)) {
    await button(page, "Redo").click()
    expect(await state()).toEqual(later)
  }
  await expect(button(page, "Redo")).toBeFocused()
})

test("undo leaves alone the settings that others have changed, and unfolds its own", async ({
  page,
  edit,
  request,
}) => {
  const { id, stored } = await edit({ title: "Ours" })
  const [title, description] = [page.getByLabel("Page title"), page.getByLabel("Description")]
  await description.fill("Mine")
  await expect(button(page, "Undo")).toBeEnabled()
  await title.fill("My title")
  await expect.poll(async () => (await stored()).title).toBe("My title")
  const data = { title: "Their title", staticPath: "/theirs/", version: (await stored()).version }
  await request.patch(`/admin/api/pages/${id}`, { data })
  await expect(title).toHaveValue("Their title")

  await button(page, "Preview").click()
  await expect(description).toBeHidden()
  await press(page, "Mod+z", "Mod+z")
  await expect(description).toBeFocused()
  await expect.poll(stored).toMatchObject({ title: "Their title", staticPath: "/theirs/", description: "" })
})

test("an entry's fields are undone, with blocks or without", async ({ page, request }) => {
  const fields = { date: "2026-01-01", language: "en", lead: "Lead", slug: "undone" }
  const data = { title: "Entry", fields, content: { main: [text("a"), text("b")] } }
  const { id } = await (await request.post("/admin/api/collections/articles", { data })).json()
  await page.goto(`/admin/collections/articles/${id}`)
  await block(page, "a").getByRole("textbox").press("Alt+ArrowDown")
  await page.getByRole("textbox", { name: "Lead" }).fill("Changed")
  await press(page, "Mod+z")
  await expect(page.getByRole("textbox", { name: "Lead" })).toHaveValue("Lead")
  expect(await visualOrder(page)).toEqual(["b", "a"])
  await press(page, "Mod+z")
  expect(await visualOrder(page)).toEqual(["a", "b"])
  await expect(page.locator(".save-state")).toHaveText("Saved")

  await page.goto("/admin/collections/settings")
  const footer = page.locator(".details-form").getByRole("textbox").first()
  const before = await footer.inputValue()
  await footer.fill("Another footer")
  await button(page, "Save").press("ControlOrMeta+z")
  await expect(footer).toHaveValue(before)
  await expect(footer).toBeFocused()
  await press(page, "Mod+y")
  await expect(footer).toHaveValue("Another footer")
})
