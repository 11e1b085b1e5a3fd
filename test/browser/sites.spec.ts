import { html } from "quoin"
import { expect, test } from "./own-site.ts"

const template = ({ site, page, regions }) =>
  html`<!doctype html><title>${page.title}</title><h1>${site.name}: ${page.title}</h1>${regions.main}`

test("an admin switches to a second site, edits its page from the live one, and gives it an editor", async ({
  page,
  startSite,
}) => {
  const { quoin, admin, signIn } = await startSite({
    pageTypes: [{ key: "standard", regions: [{ key: "main" }], template }],
    sites: [{ key: "shop", name: "Shop" }],
  })
  const shop = quoin.forSite("shop")
  await quoin.pages.create({ title: "Company" })
  const { id } = await shop.pages.publish((await shop.pages.create({ title: "Welcome", staticPath: "/" })).id)
  await signIn("admin")

  await page.goto(`${admin}pages`)
  await page.getByRole("button", { name: "Switch site" }).click()
  await page.getByText("Shop", { exact: true }).click()
  await expect(page).toHaveURL(`${admin}sites/shop/pages`)
  await expect(page.getByRole("link", { name: "Welcome" })).toBeVisible()
  await expect(page.getByRole("link", { name: "Company" })).toHaveCount(0)

  await page.getByRole("link", { name: "View the site" }).click()
  await expect(page).toHaveURL(`http://shop.localhost:${new URL(admin).port}/`)
  await page.getByRole("link", { name: "Edit this page" }).click()
  await expect(page).toHaveURL(`${admin}sites/shop/pages/${id}`)
  await page.getByRole("button", { name: "Preview" }).click()
  await expect(page.frameLocator("iframe").getByRole("heading")).toHaveText("Shop: Welcome")

  await page.goto(`${admin}sites/shop/users`)
  await page.getByRole("button", { name: "Invite" }).click()
  await page.getByLabel("Email address").fill("bo@example.com")
  await page.getByRole("checkbox", { name: "Shop" }).check()
  await page.getByRole("dialog").getByRole("button", { name: "Invite" }).click()
  await expect(page.getByText("Editor · Shop")).toBeVisible()

  await page.request.post(await quoin.users.signInLink("bo@example.com"))
  await page.goto(admin)
  await expect(page).toHaveURL(`${admin}sites/shop/`)
  await expect(page.getByRole("button", { name: "Sign out" })).toBeVisible()
  await expect(page.getByRole("button", { name: "Switch site" })).toHaveCount(0)
})
