import { expect, test } from "./demo.ts"

const button = (page, name) => page.getByRole("button", { name, exact: true })

test("discarding says that it cancels the schedule, and does", async ({ page, edit }) => {
  const { stored } = await edit({ title: "Old prices" })
  const choose = async (item) => {
    await button(page, "More").click()
    await page.getByRole("menuitem", { name: item, exact: true }).click()
  }
  await button(page, "Publish").click()
  await expect.poll(stored).toMatchObject({ status: "published" })
  await page.getByLabel("Page title").fill("Withdrawn prices")
  await choose("Schedule…")
  await page.getByLabel("Publish at", { exact: true }).fill("2999-06-01T09:30")
  await button(page.getByRole("dialog"), "Save").click()
  await expect(page.getByRole("main").getByText("Jun 1, 2999")).toBeVisible()
  await choose("Discard the draft…")
  await expect(page.getByRole("dialog")).toContainText("Its scheduled publication is cancelled.")
  await button(page, "Discard").click()
  await expect(page.getByRole("main").getByText("Jun 1, 2999")).toBeHidden()
  expect(await stored()).toMatchObject({ title: "Old prices", publishAt: null })
})

test("the admin takes an old address with a query, and an email address beyond ASCII", async ({ page, edit }) => {
  await edit({})
  await page.goto("/admin/redirects")
  await button(page, "New redirect").click()
  await page.getByLabel("Old address").fill("www.old.example/shop")
  await page.getByRole("combobox").fill("/elsewhere/")
  await button(page, "Save").click()
  await expect(page.getByRole("dialog")).toContainText("is not on this site")
  await page.getByLabel("Old address").fill("/shop.php?stadt=Łódź")
  await button(page, "Save").click()
  await page.getByRole("searchbox").fill("lodz")
  await expect(page.locator(".row .name")).toHaveText(["/shop.php?stadt=Łódź"])

  await page.goto("/admin/users")
  await button(page, "Invite").click()
  await page.getByLabel("Email address").fill("jörg＠müller.example")
  await button(page.getByRole("dialog"), "Invite").click()
  await expect(page.locator(".row", { hasText: "jörg@müller.example" })).toBeVisible()
})
