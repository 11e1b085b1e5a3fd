import { expect, test } from "./demo.ts"

test("an invited author sees only what an author may do, and is out once deactivated", async ({
  page,
  browser,
  demo,
}) => {
  await page.goto("/admin/users")
  await page.getByRole("button", { name: "Invite" }).click()
  const dialog = page.getByRole("dialog")
  await dialog.getByLabel("Email address").fill("Guide@Example.com")
  await dialog.getByLabel("Role").selectOption("author")
  await dialog.getByRole("combobox", { name: "Limit to" }).fill("/walks")
  await page.getByRole("option", { name: /^Walks/ }).click()
  await dialog.getByRole("button", { name: "Invite" }).click()
  await expect(page.getByText("guide@example.com").first()).toBeVisible()
  await expect(page.getByText("Author · some pages only")).toBeVisible()

  const guide = await browser.newPage({ storageState: undefined })
  await guide.goto(await demo.printed(/To: guide@example.com[\s\S]*?(http\S+)/))
  await guide.getByRole("button", { name: "Sign in" }).click()
  await guide.getByRole("link", { name: "Pages", exact: true }).click()
  await guide.getByRole("link", { name: "Walks" }).click()
  await guide.getByRole("tablist").waitFor()
  await expect(guide.getByRole("button", { name: "Publish" })).toHaveCount(0)

  await page.getByRole("button", { name: "More for guide@example.com" }).click()
  await page.getByText("Deactivate").click()
  await expect(page.getByText(/deactivated/)).toBeVisible()
  await guide.reload()
  await expect(guide.getByLabel("Email address")).toBeVisible()
  await guide.close()
  await page.getByRole("link", { name: "Activity log", exact: true }).click()
  await expect(page.locator("main")).toContainText("guide@example.com")
})

test("a translated field labels each language, and each page gets its own", async ({ page }) => {
  await page.goto("/admin/collections/settings")
  await page.getByLabel("Deutsch").fill("Eine Hütte.")
  await page.getByRole("button", { name: "Save" }).click()
  await expect(page.locator(".save-state")).toHaveText("Saved")
  await page.goto("/")
  await expect(page.locator("footer")).toContainText("An imaginary hut")
  await page.getByRole("link", { name: "Deutsch" }).click()
  await expect(page.locator("html")).toHaveAttribute("lang", "de")
  await expect(page.locator("footer")).toContainText("Eine Hütte.")
})

test.describe("in a German browser", () => {
  test.use({ locale: "de-DE" })

  test("the admin speaks German, numbers and messages included", async ({ page, edit }) => {
    await edit({ content: { main: [{ type: "facts", data: { hours: 1.5, ascent: 1, grade: "Easy" } }] } })
    await expect(page.getByRole("button", { name: "Veröffentlichen" })).toBeVisible()
    await expect(page.getByLabel("Walking time")).toHaveValue("1,5")
    await page.getByLabel("Walking time").fill("x")
    await page.keyboard.press("Tab")
    await expect(page.getByText(/eine Zahl/).first()).toBeVisible()
    await page.getByLabel("Walking time").fill("")
    await page.keyboard.press("Tab")
    await expect(page.getByText("Bitte ausfüllen: Walking time").first()).toBeVisible()
  })
})

test("whoever has been signed out gets a link to sign in, and then goes on where they were", async ({
  page,
  edit,
  context,
  demo,
}) => {
  const { stored } = await edit()
  // The admin's scripts are only for those who are signed in.
  await page.waitForFunction(() => {
    const { laterScripts } = JSON.parse(document.getElementById("boot").textContent)
    return laterScripts.every((url) => performance.getEntriesByName(location.origin + url).length)
  })
  await context.clearCookies()
  await page.getByLabel("Page title").fill("After hours")
  const opened = context.waitForEvent("page")
  await page.getByRole("alert").getByRole("link", { name: "Open the sign-in page" }).click()
  const tab = await opened
  await tab.getByLabel("Email address").fill("admin@example.com")
  await tab.keyboard.press("Enter")
  await tab.getByRole("link", { name: "Try again, or use another address" }).waitFor()
  await tab.goto(await demo.quoin("user", "link", "admin@example.com"))
  await tab.getByRole("button", { name: "Sign in" }).click()
  await tab.getByRole("heading", { name: "Dashboard" }).waitFor()
  await page.getByRole("button", { name: "Save", exact: true }).click()
  await expect.poll(async () => (await stored()).title).toBe("After hours")
})

test("a form with several problems names each of them", async ({ page }) => {
  await page.goto("/admin/collections/keyed-urls")
  await page.getByRole("button", { name: "New" }).click()
  await page.getByLabel("Name").fill("no spaces")
  await page.getByRole("dialog").getByRole("combobox").first().fill("javascript:x")
  await page.getByRole("button", { name: "Create" }).click()
  await expect(page.getByRole("dialog").getByRole("alert").last()).toHaveText(
    /Use only letters.*\. Enter a web address/,
  )
})
