import { html } from "quoin"
import { expect, test } from "./own-site.ts"

async function template({ page, menu }) {
  const links = (await menu("main")).map(({ url, title }) => html`<a href="${url}">${title}</a>`)
  return html`<!doctype html><nav>${links}</nav><h1>${page.title}</h1><a href="/shop/">Typed by hand</a>`
}

const SITE = { menus: [{ key: "main" }], pageTypes: [{ key: "standard", regions: [{ key: "main" }], template }] }

/** "Shop" is live and has a draft called "Store". "Offers" is new. */
async function start(startSite) {
  const site = await startSite(SITE)
  const { pages } = site.quoin
  await site.signIn("editor")
  const shop = await pages.publish((await pages.create({ title: "Shop", menu: "main" })).id)
  await pages.update(shop.id, { version: 1, title: "Store" })
  return { ...site, shop, offers: await pages.create({ title: "Offers", menu: "main" }) }
}

const dialog = (page) => page.getByRole("dialog")
const press = (within, name: string) => within.getByRole("button", { name, exact: true }).click()

test("an editor groups two pages, browses the site with them, and publishes them together", async ({
  page,
  startSite,
}) => {
  const { quoin, admin, shop, offers } = await start(startSite)
  await page.goto(`${admin}pages/${offers.id}`)
  await expect(async () => {
    await page.keyboard.press("Escape")
    await press(page.getByRole("banner"), "More")
    await page.getByText("Add to a release…").click({ timeout: 500 })
  }).toPass()
  await page.getByLabel("Title of the new release").fill("Spring <b>sale</b>")
  await page.keyboard.press("Enter")
  await expect(page.getByText("This is part of the release “Spring <b>sale</b>”.")).toBeVisible()
  await page.getByRole("link", { name: "Open the release" }).click()
  await press(page, "Add pages or entries…")
  await dialog(page).getByRole("checkbox", { name: /Store/ }).check()
  await press(dialog(page), "Add")
  await expect(page.getByRole("main").getByRole("listitem")).toHaveText([/Offers.*New/s, /Store.*Changed/s])

  await page.getByRole("link", { name: "Preview the site" }).click()
  const site = page.frameLocator("iframe")
  await expect(site.getByRole("navigation").getByRole("link")).toHaveText(["Store", "Offers"])
  await expect(page).toHaveURL(/path=%2Foffers%2F$/)
  await site.getByRole("link", { name: "Typed by hand" }).click()
  await expect(site.getByRole("heading")).toHaveText("Store")
  await expect(page).toHaveURL(/path=%2Fshop%2F$/)
  await page.getByRole("link", { name: "Back to the release" }).click()

  await press(page, "Publish…")
  await expect(dialog(page)).toContainText("2 items go live together.")
  await press(dialog(page), "Publish now")
  await expect(page.getByText("is live.")).toBeVisible()
  await expect(page.getByRole("link", { name: "View", exact: true })).toHaveAttribute("href", "/offers/")
  for (const { id } of [shop, offers]) expect((await quoin.pages.get(id)).status).toBe("published")
})

test("a scheduled release warns before an item goes live alone, and shows what would stop it", async ({
  page,
  startSite,
}) => {
  const { quoin, admin, shop, offers } = await start(startSite)
  const { id } = await quoin.releases.create({ title: "Spring", items: [shop.id, offers.id] })
  await page.goto(`${admin}releases/${id}`)
  await press(page, "Schedule…")
  await page.getByLabel("Publish at").fill("2999-03-01T08:00")
  await press(dialog(page), "Schedule")
  await expect(page.getByText(/^Goes live Mar 1, 2999/)).toBeVisible()

  await quoin.pages.update(shop.id, { version: 2, title: "Megastore" })
  await page.goto(`${admin}pages/${shop.id}`)
  await expect(page.getByText(/^An earlier draft goes live .* with the release “Spring”/)).toBeVisible()
  await press(page, "Use the latest draft")
  await expect(page.getByText(/^This goes live .* with the release “Spring”/)).toBeVisible()
  await press(page, "Publish")
  await expect(dialog(page)).toContainText("This is part of a scheduled release.")
  await press(dialog(page), "Cancel")

  await quoin.pages.delete(offers.id)
  await page.goto(`${admin}releases/${id}`)
  await expect(page.getByRole("alert").filter({ hasText: "As things stand" })).toContainText(
    "“Offers” is in the trash.",
  )
  await press(page, "Take Offers out of the release")
  await press(dialog(page), "Take out")
  await expect(page.getByText("As things stand")).toBeHidden()
  expect(await quoin.releases.get(id)).toMatchObject({
    status: "scheduled",
    items: [{ title: "Megastore", version: 3 }],
  })
})

test("an author makes a release in the tree and asks for its review, and an editor approves from there", async ({
  page,
  startSite,
}) => {
  const legal = { ...SITE.pageTypes[0], key: "legal", title: "Small print", requiresApproval: true }
  const { quoin, admin, signIn } = await startSite({ ...SITE, pageTypes: [...SITE.pageTypes, legal] })
  await quoin.pages.create({ title: "Gebühren", slug: "gebühren", type: "legal" })
  await quoin.pages.create({ title: "Offers" })
  await signIn("author")
  await page.goto(`${admin}pages`)
  await page.getByRole("checkbox", { name: "Select all" }).check()
  await press(page, "Actions")
  await page.getByText("Add to a release…").click()
  await page.getByLabel("Title of the new release").fill("Spring")
  await press(dialog(page), "Add")
  await expect(page.getByText("Added to the release “Spring”.")).toBeVisible()

  const [release] = (await quoin.releases.list()).items
  const rows = page.getByRole("main").getByRole("listitem")
  await page.goto(`${admin}releases/${release.id}`)
  await expect(rows).toHaveText([/\/gebühren\/\s*Needs approval\s*New/, /\/offers\/\s*New/])
  await press(page, "Ask for review…")
  await press(dialog(page), "Send the request")
  await expect(rows).toHaveText([/In review/, /In review/])

  await signIn("editor")
  await page.goto(`${admin}releases/${release.id}`)
  await rows.first().getByRole("link", { name: "In review" }).click()
  await expect(page.getByRole("list", { name: "Changes" })).toContainText("Small print")
  await press(page, "Approve")
  await expect(page.getByText("You have approved this version.")).toBeVisible()
  await quoin.releases.schedule(release.id, { publishAt: "2099-01-01T12:00:00Z" })
  await press(page, "Show the changes")
  await expect(page.getByText("Sending it back holds up the release “Spring”.")).toBeVisible()
  await page.goto(`${admin}pages`)
  await expect(page.getByText(/Goes live .*2099.* with a release/)).toHaveCount(2)
})
