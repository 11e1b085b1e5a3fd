import { test as base, expect } from "./demo.ts"

const button = (page, name) => page.getByRole("button", { name, exact: true })
const row = (page, title) => page.locator(".row", { has: page.getByRole("link", { name: title, exact: true }) })
const notice = (page) => page.locator(".outcome")

async function choose(page, opener, item) {
  await button(page, opener).click()
  await page.getByRole("menuitem", { name: item, exact: true }).click()
}

const test = base.extend({
  /** Adds a page, published unless it is to be a draft. */
  add: ({ request }, use) =>
    use(async (title, { parent = null, draft = false } = {}) => {
      const { id } = await (await request.post("/admin/api/pages", { data: { title, parent } })).json()
      if (!draft) await request.post(`/admin/api/pages/${id}/publish`)
      return id
    }),
  expectStatus: ({ request }, use) =>
    use((path, status) => expect.poll(async () => (await request.get(path)).status()).toBe(status)),
})

test("in the editor, unpublishing and trashing say what goes along, and can be undone", async ({
  page,
  add,
  expectStatus,
}) => {
  const harbour = await add("Harbour")
  const pier = await add("Pier", { parent: harbour })
  await add("Crane", { parent: pier })
  await page.goto(`/admin/pages/${harbour}`)
  await expect(button(page, "Publish")).not.toHaveClass(/q-primary/)
  await button(page, "Publish").click()
  await expect(notice(page)).toContainText("There are no changes to publish.")
  await page.getByLabel("Page title").fill("Secret harbour")
  await expect(button(page, "Publish")).toHaveClass(/q-primary/)

  await choose(page, "More", "Unpublish")
  await expect(page.getByRole("dialog")).toContainText(/2 pages below go offline too.*Pier.*Crane/s)
  await button(page, "Cancel").click()
  await expectStatus("/harbour/pier/", 200)
  await choose(page, "More", "Unpublish")
  await button(page, "Unpublish").click()
  await expect(notice(page)).toContainText("The same goes for 2 pages below.")
  await expectStatus("/harbour/pier/", 404)
  await button(notice(page), "Undo").click()
  await expect(page.getByText("Unpublished changes")).toBeVisible()
  await expectStatus("/harbour/pier/", 200)
  expect(await (await page.request.get("/harbour/")).text()).not.toContain("Secret")

  await choose(page, "More", "Move to the trash")
  await expect(page.getByRole("dialog")).toContainText("2 pages below go to the trash too.")
  await button(page, "Move to the trash").click()
  await button(notice(page), "Undo").click()
  await expect(row(page, "Secret harbour")).toBeVisible()
  await expectStatus("/harbour/pier/crane/", 200)
})

test("undoing a discard does not take later edits along", async ({ page, add }) => {
  await page.goto(`/admin/pages/${await add("Menu")}`)
  await page.getByLabel("Page title").fill("Old idea")
  await choose(page, "More", "Discard the draft…")
  await button(page, "Discard").click()
  await expect(page.getByLabel("Page title")).toHaveValue("Menu")
  await page.getByLabel("Page title").fill("New idea")
  await button(notice(page), "Undo").click()
  await expect(page.getByRole("dialog")).toContainText("The draft has been edited since.")
  await expect(page.getByLabel("Page title")).toHaveValue("New idea")
})

test("a schedule tells what it will do, keeps its draft, and is not overruled unasked", async ({
  page,
  request,
  add,
  expectStatus,
}) => {
  const launch = await add("Launch", { draft: true })
  await add("Prices", { parent: launch })
  await request.post(`/admin/api/pages/${launch}/schedule`, { data: { publishAt: "2999-06-01T09:30:00Z" } })
  await page.goto(`/admin/pages/${launch}`)
  await page.getByLabel("Description").fill("Later thoughts")
  await choose(page, "More", "Schedule…")
  await expect(page.getByRole("dialog")).toContainText("1 published page below becomes visible too.")
  await page.getByLabel("Unpublish at").fill("2999-08-01T09:30")
  await button(page.getByRole("dialog"), "Save").click()
  await expect(page.getByText(/An earlier draft goes live Jun 1.* It goes offline Aug 1/)).toBeVisible()

  await button(page, "Publish").click()
  await expect(page.getByRole("dialog")).toContainText(/scheduled for later.*Jun 1, 2999/s)
  await expectStatus("/launch/", 404)
  await button(page, "Publish now").click()
  await expect(notice(page)).toContainText("1 page below is visible too. What was scheduled is cancelled.")
  await expect(notice(page).getByRole("link", { name: "View" })).toHaveAttribute("href", /\/launch\/$/)
})

test("the tree says why a page is not visible, and acts on several pages at once", async ({
  page,
  add,
  expectStatus,
}) => {
  const zoo = await add("Zoo")
  const closed = await add("Closed", { parent: zoo, draft: true })
  for (const title of ["Ant", "Bee", "Cat"]) await add(title, { parent: zoo })
  const paths = page.locator(".path", { hasText: /^\/zoo\/./ })
  await page.goto("/admin/pages")
  await button(page, "Pages under Zoo").click()
  await page.getByLabel("Select Ant").click()
  await page.getByLabel("Select Bee").click({ modifiers: ["Shift"] })
  await button(page, "Move to…").click()
  await page.getByRole("combobox").fill("Closed")
  await page.getByRole("option", { name: "Closed" }).click()
  await button(page, "Move").click()
  await expect(page.getByRole("dialog")).toContainText("2 pages go offline, because their new place")
  await button(page, "Move").click()
  await expect(row(page, "Ant")).toContainText(/Not visible.*“Closed” above it is not published/s)
  await button(notice(page), "Undo").click()
  await expect(paths).toHaveText(["/zoo/closed/", "/zoo/ant/", "/zoo/bee/", "/zoo/cat/"])

  await row(page, "Cat").dragTo(row(page, "Closed"))
  await button(page, "Move").click()
  await expect(notice(page)).toContainText("1 page has gone offline.")
  await page.getByRole("link", { name: "Cat", exact: true }).click()
  await expect(page.getByRole("banner")).toContainText("Not visible")
  await expect(page.getByRole("link", { name: "Open that page" })).toHaveAttribute("href", `/admin/pages/${closed}`)
  await page.goBack()

  for (const title of ["Closed", "Bee"]) await page.getByLabel(`Select ${title}`).check()
  await button(page, "Publish").click()
  await button(page.getByRole("dialog"), "Publish").click()
  await expectStatus("/zoo/closed/cat/", 200)
  await expect(notice(page)).toContainText("“Closed” is published.")
  for (const title of ["Closed", "Cat", "Bee"]) await page.getByLabel(`Select ${title}`).check()
  await choose(page, "Actions", "Move to the trash")
  await button(page.getByRole("dialog"), "Move to the trash").click()
  await expect(paths).toHaveText(["/zoo/ant/"])
  await button(notice(page), "Undo").click()
  await expect(paths).toHaveText(["/zoo/closed/", "/zoo/closed/cat/", "/zoo/ant/", "/zoo/bee/"])
})
