import type { Route } from "@playwright/test"
import { solid } from "../support/pictures.ts"
import { expect, test } from "./own-site.ts"

const png = (color: string) => solid(color).png().toBuffer()
const file = async (name: string, color: string) => ({ name, mimeType: "image/png", buffer: await png(color) })

async function start(startSite) {
  const site = await startSite()
  const { quoin } = site
  const red = await quoin.media.addImage(await png("#f00"), "red.png")
  const content = { main: [{ type: "image", data: { image: { id: red.id } } }] }
  for (const title of ["One", "Two"]) await quoin.pages.publish((await quoin.pages.create({ title, content })).id)
  await site.signIn("editor")
  return { ...site, red, stored: () => quoin.media.get(red.id) }
}

test("a replacement changes nothing until Save, says what it will change, and can be undone or restored", async ({
  page,
  startSite,
}) => {
  const { admin, red, stored } = await start(startSite)
  await page.goto(`${admin}media`)
  const dialog = page.getByRole("dialog")
  async function chooseGreen() {
    await page.getByRole("button", { name: "red.png" }).click()
    await dialog.locator("[type=file]").setInputFiles(await file("green.png", "#0f0"))
    await expect(dialog).toContainText("Saving will change 2 live pages immediately.")
  }
  await chooseGreen()
  await dialog.getByRole("button", { name: "Cancel" }).click()
  expect(await stored()).toEqual(red)

  await chooseGreen()
  await dialog.getByLabel("Credit").fill("Ada")
  await dialog.getByRole("button", { name: "Save" }).click()
  await page.getByText("Replaced “red.png” on 2 live pages.").waitFor()
  expect(await stored()).toMatchObject({ name: "green.png", credit: "Ada" })
  await page.getByRole("button", { name: "Undo" }).click()
  await page.getByText("The changes to “red.png” have been undone.").waitFor()
  expect(await stored()).toEqual(red)

  await page.getByRole("button", { name: "red.png" }).click()
  await dialog.getByRole("list", { name: "Earlier versions" }).getByRole("button", { name: "Restore" }).click()
  await expect(dialog.getByLabel("Credit")).toHaveValue("Ada")
  expect(await stored()).toEqual(red)
  await dialog.getByRole("button", { name: "Save" }).click()
  await expect.poll(stored).toMatchObject({ name: "green.png", credit: "Ada" })
})

test("Cancel is offered only while it can cancel", async ({ page, startSite }) => {
  const { admin, quoin, red, stored } = await start(startSite)
  await quoin.media.replace(red.id, await png("#0f0"), "green.png")
  await page.goto(`${admin}media?open=${red.id}`)
  const dialog = page.getByRole("dialog")
  await dialog.getByRole("button", { name: "Restore" }).click()
  await expect(dialog).toContainText("Saving will change 2 live pages immediately.")
  const restoring = new Promise<Route>((resolve) => page.route("**/restore", resolve))
  await dialog.getByRole("button", { name: "Save" }).click()
  await expect(dialog).toContainText("It is too late to cancel")
  await expect(dialog.getByRole("button", { name: "Cancel" })).toBeDisabled()
  await expect(dialog.getByRole("button", { name: "Delete" })).toBeHidden()
  await page.keyboard.press("Escape")
  await expect(dialog).toBeVisible()
  await (await restoring).continue()
  await page.getByText("Replaced “green.png” on 2 live pages.").waitFor()
  expect(await stored()).toEqual(red)
})

test("Undo of a replacement leaves what someone else has changed since", async ({ page, startSite }) => {
  const { admin, quoin, red, stored } = await start(startSite)
  await page.goto(`${admin}media`)
  const undo = page.getByRole("button", { name: "Undo" })
  async function replaceByGreen() {
    await page.getByRole("button", { name: "red.png" }).click()
    await page.locator("dialog [type=file]").setInputFiles(await file("green.png", "#0f0"))
    await page.getByRole("button", { name: "Save" }).click()
    await undo.waitFor()
  }
  await replaceByGreen()
  await quoin.media.update(red.id, { alt: "Theirs" })
  await undo.click()
  await page.getByText("The changes to “red.png” have been undone.").waitFor()
  expect(await stored()).toEqual({ ...red, alt: "Theirs" })

  await replaceByGreen()
  await quoin.media.replace(red.id, await png("#00f"), "blue.png")
  await undo.click()
  await expect(page.getByRole("dialog", { name: "Not undone" })).toContainText("replaced again since")
  expect((await stored()).name).toBe("blue.png")
})

test("with many uses, the new picture, what it changes and Save are in view together", async ({ page, startSite }) => {
  const { admin, quoin, red } = await start(startSite)
  const content = { main: [{ type: "image", data: { image: { id: red.id } } }] }
  for (let n = 0; n < 30; n++) await quoin.pages.create({ title: `Draft ${n}`, content })
  await page.goto(`${admin}media?open=${red.id}`)
  const dialog = page.getByRole("dialog")
  await dialog.locator("[type=file]").setInputFiles(await file("green.png", "#0f0"))
  await expect(dialog.getByText("Saving will change 2 live pages")).toBeInViewport({ ratio: 1 })
  await expect(dialog.locator("img")).toBeInViewport({ ratio: 1 })
  await expect(dialog.getByRole("button", { name: "Save" })).toBeInViewport({ ratio: 1 })
})

test("tiles are sorted, selected, moved and deleted; an empty folder stays, and a duplicate adds no tile", async ({
  page,
  startSite,
}) => {
  const { admin, quoin } = await start(startSite)
  await quoin.media.addImage(await png("#00f"), "blue.png")
  await quoin.media.addImage(await png("#ff0"), "yellow.png")
  await page.goto(`${admin}media`)
  await page.getByRole("button", { name: "New folder" }).click()
  await page.keyboard.type("Press\n")
  await page.getByRole("button", { name: "Delete this folder" }).waitFor()
  await page.reload()
  await page.getByRole("button", { name: "Press", pressed: true }).waitFor()
  await page.getByRole("button", { name: "All", exact: true }).click()

  const names = page.locator(".tile .name")
  await page.locator("[type=file]").setInputFiles(await file("copy.png", "#f00"))
  await expect(page.getByRole("list", { name: "Uploads" })).toContainText("has this already, as “red.png”")
  await page.getByRole("combobox", { name: "Sort" }).selectOption("By name")
  await page.reload()
  await expect(names).toHaveText(["blue.png", "red.png", "yellow.png"])

  await page.getByRole("checkbox", { name: "Select blue.png" }).click()
  await page.getByRole("checkbox", { name: "Select yellow.png" }).click({ modifiers: ["Shift"] })
  await page.getByRole("button", { name: "Move" }).click()
  await page.keyboard.type("Press\n")
  await page.getByText("Moved 3 files to “Press”.").waitFor()
  await page.getByRole("button", { name: "Undo" }).click()
  await expect.poll(async () => (await quoin.media.list({ folder: "" })).items).toHaveLength(3)

  await page.getByRole("checkbox", { name: "Select all" }).check()
  await page.getByRole("button", { name: "Delete", exact: true }).click()
  await page.getByRole("button", { name: "Delete permanently" }).click()
  await expect(page.getByRole("dialog", { name: "Not deleted" })).toContainText("“red.png” is used on")
  await expect(names).toHaveText(["red.png"])
})
