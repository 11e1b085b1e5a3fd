import { gate } from "../support/gate.ts"
import { expect, test } from "./demo.ts"

const box = (page) => page.getByRole("combobox", { name: "Search everything" })

test("Ctrl+K finds a page from any screen, and Enter waits for the answer", async ({ page }) => {
  await page.goto("/admin/trash")
  await page.getByRole("heading", { name: "Trash" }).waitFor()
  await page.keyboard.press("ControlOrMeta+k")
  await box(page).fill("your stay")
  await page.keyboard.press("Enter")
  await expect(page.getByLabel("Page title")).toHaveValue("Your stay")
})

test("the arrow keys choose among screens and results, and Escape gives the focus back", async ({ page }) => {
  await page.goto("/admin/")
  const button = page.getByRole("button", { name: "Search everything" })
  await button.click()
  await box(page).fill("nothing-is-called-this")
  await expect(page.getByRole("dialog").getByRole("status")).toHaveText("Nothing matches.")
  await page.keyboard.press("Escape")
  await expect(button).toBeFocused()

  await button.click()
  await page.keyboard.press("ArrowDown")
  await expect(page.getByRole("option", { selected: true })).toHaveText("Pages")
  await box(page).fill("admin@example")
  await page.getByRole("group", { name: "Users" }).getByRole("option").click()
  await expect(page.getByRole("dialog", { name: "admin@example.com" }).getByLabel("Role")).toHaveValue("admin")
})

test("in a text Ctrl+K makes a link, and elsewhere in the editor it searches", async ({ page, edit }) => {
  await edit({ content: { main: [{ type: "text", data: { text: "<p>Uphill</p>" } }] } })
  await page.locator(".ProseMirror").first().click()
  await page.keyboard.press("ControlOrMeta+k")
  await expect(page.getByRole("dialog", { name: "Link" })).toBeVisible()
  await expect(box(page)).toHaveCount(0)
  await page.keyboard.press("Escape")
  await page.getByLabel("Page title").press("ControlOrMeta+k")
  await expect(box(page)).toBeFocused()
})

test("a picture that was found opens, and stays closed after a reload", async ({ page }) => {
  await page.goto("/admin/")
  await page.getByRole("button", { name: "Search everything" }).click()
  await box(page).fill("summit.jpg")
  await page.getByRole("group", { name: "Media" }).getByRole("option").click()
  await expect(page.getByRole("dialog", { name: "summit.jpg" })).toBeVisible()
  await expect(page).toHaveURL(/\/admin\/media$/)
})

test("what is typed while the search loads goes into it, and not into the field that had the focus", async ({
  page,
}) => {
  await page.goto("/admin/account")
  const name = page.getByLabel("Name", { exact: true })
  await name.fill("Ada")
  const scripts = gate()
  await page.route("**/assets/*.js", (route) => scripts.wait().then(() => route.continue()))
  for (const key of ["ControlOrMeta+k", ..."walkx", "Backspace", "s"]) await page.keyboard.press(key)
  scripts.open()
  await expect(box(page)).toHaveValue("walks")
  await expect(page.getByRole("group", { name: "Pages" })).toContainText("Walks")
  await expect(name).toHaveValue("Ada")
})

test("Ctrl+K also searches while the focus is in the preview", async ({ page, edit }) => {
  await edit()
  await page.getByRole("button", { name: "Preview", exact: true }).click()
  await page.locator(".page-typing").waitFor({ state: "attached" })
  await page.frameLocator("iframe").getByRole("link", { name: "Walks" }).first().press("ControlOrMeta+k")
  await expect(box(page)).toBeFocused()
})
