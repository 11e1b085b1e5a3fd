import AxeBuilder from "@axe-core/playwright"
import { expect, test } from "./demo.ts"

const PHONE = { width: 390, height: 844 }

// A visitor, who has no session of the admin's.
test.use({ storageState: undefined })

test.describe("on a phone without scripts", () => {
  test.use({ viewport: PHONE, javaScriptEnabled: false })

  test("the keyboard opens and closes the menu, and searches from it", async ({ page }) => {
    await page.goto("/de/")
    const first = page.getByRole("navigation").getByRole("link", { name: "Ihr Aufenthalt" })
    await expect(first).toBeHidden()
    await page.getByRole("button", { name: "Menü" }).press("Enter")
    await page.keyboard.press("Tab")
    await expect(first).toBeFocused()
    await page.keyboard.press("Escape")
    await expect(first).toBeHidden()

    await page.keyboard.press("Space")
    await page.getByRole("searchbox").fill("Lärchen")
    await page.keyboard.press("Enter")
    await expect(page.locator(".search-results a").first()).toHaveText("Die Lärchen sind golden")
  })
})

test("a newcomer signs in with the printed mail, and only the printed member gets further", async ({ page, demo }) => {
  const confirm = async (link: string) => {
    await page.goto(link)
    await page.getByRole("button").click()
  }
  await page.goto("/")
  await page.getByRole("link", { name: "Members" }).click()
  await page.getByLabel("Email address").fill("newcomer@example.com")
  await page.keyboard.press("Enter")
  await page.getByRole("heading", { name: "Check your email" }).waitFor()
  await confirm(await demo.printed(/To: newcomer@example.com[\s\S]*?(http\S+)/))
  await expect(page.locator("main")).toContainText("Signed in as newcomer@example.com")
  await page.getByRole("link", { name: "Opening up in winter" }).click()
  await expect(page.getByRole("heading")).toHaveText("Not for everyone")

  await confirm(await demo.printed(/Member: +(\S+)\n/))
  await page.getByRole("link", { name: "Members" }).click()
  await page.getByRole("link", { name: "Opening up in winter" }).click()
  await expect(page.locator("main")).toContainText("The key hangs")
  await page.getByRole("button", { name: "Sign out" }).click()
  await page.waitForURL("/")
  await page.goto("/members/")
  await expect(page.getByLabel("Email address")).toBeVisible()
})

test("on a page of full width, photos and teasers fill their place with a file that is large enough", async ({
  page,
}) => {
  await page.goto("/pictures/")
  const widthOf = (selector: string) =>
    page
      .locator(selector)
      .first()
      .evaluate(({ clientWidth }) => clientWidth)
  expect(await widthOf("main > .image img")).toBe(await widthOf("main"))
  expect(await widthOf(".teaser img")).toBe(await widthOf(".teaser"))
  const pixels = await page.locator("main > .image img").evaluate(async (image: HTMLImageElement) => {
    await image.decode()
    return (await createImageBitmap(await (await fetch(image.currentSrc)).blob())).width
  })
  expect(pixels).toBeGreaterThanOrEqual(await widthOf("main"))
})

test("the pages pass axe, and fit a phone", async ({ page }) => {
  const faults = async () => (await new AxeBuilder({ page }).analyze()).violations.map(({ id }) => id)
  for (const path of ["/", "/search/?q=lake"]) {
    await page.goto(path)
    expect(await faults(), path).toEqual([])
  }
  await page.setViewportSize(PHONE)
  await page.goto("/de/")
  await page.getByRole("button", { name: "Menü" }).click()
  expect(await faults()).toEqual([])
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width)
})
