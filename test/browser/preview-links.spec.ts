import { expect, test } from "./demo.ts"

test.use({ permissions: ["clipboard-read", "clipboard-write"] })

async function openLinks(page) {
  await page.getByRole("button", { name: "More", exact: true }).click()
  await page.getByRole("menuitem", { name: "Share a preview…" }).click()
  return page.getByRole("dialog")
}

test("a preview link is made only when asked or when there is none, and can be copied and ended", async ({
  page,
  edit,
}) => {
  await edit({ title: "Under wraps" })
  const dialog = await openLinks(page)
  const links = dialog.getByRole("textbox", { name: "Link" })
  const first = await links.inputValue()
  await expect(dialog.getByRole("listitem")).toContainText("Made by admin@example.com. It works until")
  await page.keyboard.press("Escape")
  await openLinks(page)
  await expect(links).toHaveValue(first)

  await dialog.getByRole("button", { name: "New link" }).click()
  await expect(links).toHaveCount(2)
  const second = await links.first().inputValue()
  await dialog.getByRole("button", { name: "Copy" }).first().click()
  await expect(dialog.getByRole("status")).toHaveText("The link has been copied.")
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(second)

  await dialog.getByRole("button", { name: "Revoke" }).last().click()
  await expect(dialog.getByRole("status")).toHaveText("That link no longer works.")
  await expect(links).toHaveValue(second)
  expect(await (await fetch(first)).text()).not.toContain("Under wraps")
  expect(await (await fetch(second)).text()).toContain("Under wraps")
})

test("a link that could not be ended stays listed, and one that someone else has ended goes", async ({
  page,
  edit,
  request,
}) => {
  const { id } = await edit()
  const dialog = await openLinks(page)
  await page.route("**/shares/*", (route) => route.abort(), { times: 1 })
  await dialog.getByRole("button", { name: "Revoke" }).click()
  await expect(dialog.getByRole("alert")).toContainText("The server cannot be reached")

  const shares = `/admin/api/pages/${id}/shares`
  const { items } = await (await request.get(shares)).json()
  await request.delete(`${shares}/${items[0].id}`)
  await dialog.getByRole("button", { name: "Revoke" }).click()
  await expect(dialog).toContainText("There is no link to this draft now.")
  await expect(dialog.getByRole("alert")).toHaveCount(0)
})
