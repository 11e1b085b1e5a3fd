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
  await expect(page.locator(".notice")).toContainText(/An earlier draft goes live Jun 1.* It goes offline Aug 1/)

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

test("Undo asks if it would now take more offline, and leaves a later publication alone", async ({
  page,
  request,
  add,
  expectStatus,
}) => {
  const fair = await add("Fair", { draft: true })
  await page.goto("/admin/pages")
  await choose(page, "More for Fair", "Publish")
  await expect(notice(page)).toContainText("“Fair” is published.")
  await add("Stalls", { parent: fair })
  await button(notice(page), "Undo").click()
  await expect(page.getByRole("dialog")).toContainText(/has changed since.*1 page below goes offline too.*Stalls/s)
  await expectStatus("/fair/stalls/", 200)
  await button(page.getByRole("dialog"), "Undo").click()
  await expect(notice(page)).toContainText("Undone. “Fair” is no longer on the site.")

  await choose(page, "More for Fair", "Publish")
  await button(page.getByRole("dialog"), "Publish").click()
  await expect(notice(page)).toContainText("“Fair” is published.")
  await request.patch(`/admin/api/pages/${fair}`, { data: { version: 1, description: "By a colleague" } })
  await request.post(`/admin/api/pages/${fair}/publish`)
  await button(notice(page), "Undo").click()
  await expect(page.getByRole("dialog")).toContainText("It has been published again since.")
  await expectStatus("/fair/", 200)
})

test("Undo leaves a page where someone else has moved it since", async ({ page, request, add, expectStatus }) => {
  const depot = await add("Depot")
  const crate = await add("Crate")
  await page.goto("/admin/pages")
  await page.getByRole("link", { name: "Crate", exact: true }).press("Alt+ArrowUp")
  await expect(notice(page)).toContainText("is now at position")
  await request.post(`/admin/api/pages/${crate}/move`, { data: { parent: depot } })
  await button(notice(page), "Undo").click()
  await expect(page.getByRole("dialog")).toContainText("It has been moved again since.")
  expect(await (await request.get(`/admin/api/pages/${crate}`)).json()).toMatchObject({ parent: depot })
  await expectStatus("/depot/crate/", 200)
})

test("when the row that had the focus is gone, Undo is the next stop", async ({ page, add }) => {
  await add("Leaflet")
  await page.goto("/admin/pages")
  await choose(page, "More for Leaflet", "Move to the trash")
  await expect(notice(page)).toBeFocused()
  await page.keyboard.press("Tab")
  await page.keyboard.press("Enter")
  await expect(notice(page)).toContainText("“Leaflet” is back where it was.")
  await expect(notice(page)).toBeFocused()
  await page.keyboard.press("Escape")
  await expect(page.getByRole("heading", { name: "Pages" })).toBeFocused()
})

test("what is saved behind the question does not go live unsaid", async ({ page, request, add, expectStatus }) => {
  const id = await add("Tariff")
  await page.goto(`/admin/pages/${id}`)
  await page.getByLabel("Slug").fill("fares")
  await button(page, "Publish").click()
  await expect(page.getByRole("dialog")).toContainText("/tariff/ → /fares/")
  await request.patch(`/admin/api/pages/${id}`, { data: { version: 2, slug: "fees" } })
  await button(page, "Publish now").click()
  await expect(page.getByRole("dialog")).toContainText(/edited while this question was open.*→ \/fees\//s)
  await expectStatus("/fees/", 404)
  await button(page, "Publish now").click()
  await expect(notice(page)).toContainText("“Tariff” is published. 1 address has changed.")
})

test("a schedule keeps its version while others edit, says when it acts, and can be undone", async ({
  page,
  request,
  add,
}) => {
  const id = await add("Embargo", { draft: true })
  const stored = async () => (await request.get(`/admin/api/pages/${id}`)).json()
  await request.post(`/admin/api/pages/${id}/schedule`, { data: { publishAt: "2999-06-01T09:30:00Z" } })
  await page.goto(`/admin/pages/${id}`)
  await choose(page, "More", "Schedule…")
  await page.getByLabel("Unpublish at").fill("2999-08-01T09:30")
  await request.patch(`/admin/api/pages/${id}`, { data: { version: 1, description: "Half a thought" } })
  await expect(page.getByLabel("Description")).toHaveValue("Half a thought")
  await button(page.getByRole("dialog"), "Save").click()
  await expect(notice(page)).toContainText(/An earlier draft goes live Jun 1.* It goes offline Aug 1/)
  await button(notice(page), "Undo").click()
  await expect(notice(page)).toContainText("Undone.")
  expect(await stored()).toMatchObject({ scheduledVersion: 1, unpublishAt: null })
})

test("a question shows the addresses of entries as people write them", async ({ page, request }) => {
  const articles = "/admin/api/collections/articles"
  const { id } = await (
    await request.post(articles, { data: { title: "Föhn", fields: { date: "2001-01-01", lead: "Warm." } } })
  ).json()
  await request.post(`${articles}/${id}/publish`)
  await page.goto(`/admin/collections/articles/${id}`)
  await page.getByLabel("Slug").fill("böen")
  await button(page, "Publish").click()
  await expect(page.getByRole("dialog")).toContainText("/news/föhn/ → /news/böen/")
  await request.delete(`${articles}/${id}`)
})

test("an open editor hears that a page above has gone offline", async ({ page, request, add }) => {
  const castle = await add("Castle")
  await page.goto(`/admin/pages/${await add("Tower", { parent: castle })}`)
  const other = await page.context().newPage()
  await other.goto(page.url())
  await expect(button(page, "You have this open elsewhere too")).toBeVisible()
  await request.post(`/admin/api/pages/${castle}/unpublish`)
  await expect(page.getByRole("banner")).toContainText("Not visible", { timeout: 15_000 })
})

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 800 }, locale: "de" })

  test("the status and the button to publish are in sight, in the editor and in a list of entries", async ({
    page,
    request,
  }) => {
    const articles = "/admin/api/collections/articles"
    const data = {
      title: "A rather long title about the weather to come",
      fields: { date: "2999-01-01", lead: "Snow." },
    }
    const original = await (await request.post(articles, { data })).json()
    const { id } = await (
      await request.post(`${articles}/${original.id}/translate`, { data: { language: "de" } })
    ).json()
    await request.post(`${articles}/${id}/publish`)
    await request.post(`${articles}/${id}/schedule`, { data: { unpublishAt: "2999-06-01T09:30:00Z" } })
    await page.goto(`/admin/collections/articles/${id}`)
    await expect(page.locator(".original-toggle")).toBeVisible()
    await expect(button(page, "Veröffentlichen")).toBeInViewport({ ratio: 1 })
    expect(await button(page, "Veröffentlichen").evaluate((one) => one.scrollWidth - one.clientWidth)).toBe(0)
    await expect(page.locator(".masthead .status")).toBeInViewport({ ratio: 1 })

    await page.goto("/admin/collections/articles")
    const entry = page.locator("tr", { hasText: "Geht offline" })
    await expect(entry).toContainText("admin@example.com")
    await expect(entry.locator(".status")).toBeInViewport({ ratio: 1 })
    for (const one of [id, original.id]) await request.delete(`${articles}/${one}`)
  })
})
