import { expect, test } from "./own-site.ts"

test("an admin keeps a page for a group, whose new member reads it until they are removed", async ({
  page,
  browser,
  startSite,
}) => {
  const { quoin, admin, signIn } = await startSite({ signIn: { visitors: "invited" } })
  const area = await quoin.pages.publish((await quoin.pages.create({ title: "Area" })).id)
  await quoin.pages.publish((await quoin.pages.create({ title: "Minutes", parent: area.id })).id)
  await signIn("admin")
  const dialog = page.getByRole("dialog")
  const button = (name: string) => page.getByRole("button", { name, exact: true })

  await page.goto(`${admin}visitor-groups`)
  await button("New group").click()
  await dialog.getByLabel("Name").fill("Board")
  await dialog.getByRole("button", { name: "Save" }).click()
  await page.getByRole("link", { name: "Board", exact: true }).click()
  await page.getByLabel("Group", { exact: true }).waitFor()
  await button("Add a visitor").click()
  await dialog.getByLabel("Email address").fill("ada@example.com")
  await expect(dialog.getByLabel("Board")).toBeChecked()
  await button("Add").click()
  const invitation = await dialog.getByLabel("Link").inputValue()
  await button("Cancel").click()

  await page.goto(`${admin}pages`)
  await button("More for Area").click()
  await page.getByText("Who can see it…").click()
  await dialog.getByLabel("Members of certain groups").check()
  await expect(button("Save")).toBeDisabled()
  await dialog.getByLabel("Board").check()
  await expect(dialog).toContainText("2 pages are then only for members")
  await dialog.getByRole("button", { name: "Save" }).click()
  await button("Pages under Area").click()
  await expect(page.locator(".tree")).toContainText(/Only for: Board.*Only for those who can see “Area”/s)

  const ada = await browser.newPage({ storageState: undefined })
  const minutes = new URL("/area/minutes/", admin).href
  await ada.goto(invitation)
  await ada.getByRole("button", { name: "Sign in" }).click()
  await ada.goto(minutes)
  await expect(ada.getByRole("heading")).toHaveText("Minutes")
  await page.goto(`${admin}visitors`)
  await button("More for ada@example.com").click()
  await page.getByText("Remove…").click()
  await button("Remove").click()
  await expect(page.getByText("No visitor has an account yet.")).toBeVisible()
  await ada.reload()
  await expect(ada.getByRole("heading")).toHaveText("Sign in to Own site")
  await ada.close()

  await page.goto(`${admin}pages/${area.id}`)
  await expect(page.locator(".rule-field")).toContainText("Only for: Board")
  await button("Change who can see it…").click()
  await dialog.getByLabel("Everyone").check()
  await expect(dialog).toContainText("2 pages are no longer only for members")
  await dialog.getByRole("button", { name: "Save" }).click()
  await expect(page.locator(".rule-field")).toContainText("Everyone")
  await page.locator(".outcome").getByRole("button", { name: "Undo" }).click()
  await expect(page.locator(".rule-field")).toContainText("Only for: Board")
})
