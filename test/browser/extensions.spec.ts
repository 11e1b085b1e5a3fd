import { readFileSync } from "node:fs"
import { expect, test } from "./demo.ts"
import { addBlock } from "./gestures.ts"

test("a visitor pages through the news, reads an article and finds the feed", async ({ page, request }) => {
  await page.goto("/news/")
  await expect(page.locator("article")).toHaveCount(3)
  await page.getByRole("link", { name: "Older" }).click()
  await page.getByRole("link", { name: "We are open" }).click()
  await expect(page).toHaveURL(/\/news\/we-are-open\/$/)
  await expect(page.locator("main img")).toHaveJSProperty("naturalWidth", 800)
  expect(await (await request.get("/news/feed.xml")).text()).toContain("<title>Ibex at breakfast</title>")
  expect((await request.get("/news/no-such-article/")).status()).toBe(404)
})

test("an article is written in the same editor, found in the list, and unpublished from there", async ({
  page,
  request,
}) => {
  await page.goto("/admin/")
  await page.getByRole("link", { name: "Articles" }).click()
  await page.getByRole("button", { name: "New" }).click()
  await page.keyboard.type("Snow in July\n")
  await page.getByLabel("Date").fill("2020-07-01")
  await page.getByLabel("Lead").fill("Ten centimetres.")
  await addBlock(page.getByRole("button", { name: "Add a block", exact: true }), "Text")
  await page.keyboard.type("Gone by noon.")
  await page.getByRole("button", { name: "Publish" }).click()
  await expect.poll(async () => (await request.get("/news/snow-in-july/")).text()).toContain("Gone by noon.")

  await page.goto("/admin/collections/articles")
  const titles = page.locator("tbody td:nth-child(2) a")
  await page.getByRole("button", { name: "Date" }).click()
  await expect(titles.first()).toHaveText("Snow in July")
  await page.getByLabel("Language").selectOption("de")
  await expect(titles).toHaveText(["Die Lärchen sind golden"])
  await page.getByLabel("Language").selectOption("")
  await page.getByRole("searchbox").fill("noon")
  await expect(titles).toHaveText(["Snow in July"])
  await page.getByLabel("Select all").check()
  await page.getByRole("button", { name: "1 selected" }).click()
  await page.getByText("Unpublish").click()
  await expect.poll(async () => (await request.get("/news/snow-in-july/")).status()).toBe(404)
})

test("the contact form works without scripts, and what was sent is listed and exported", async ({
  browser,
  page,
  baseURL,
}) => {
  const visitor = await browser.newPage({ javaScriptEnabled: false, baseURL, storageState: undefined })
  await visitor.goto("/contact/")
  await visitor.getByLabel("Your name").fill("=Zoë <b>")
  await visitor.getByLabel("Email").fill("zoe@")
  await visitor.getByRole("button", { name: "Send" }).click()
  await expect(visitor.getByRole("alert").getByRole("link")).toHaveCount(2)
  await expect(visitor.getByLabel("Your name")).toHaveValue("=Zoë <b>")
  await expect(visitor.getByLabel("Email")).toHaveAccessibleDescription(/email address/)
  await visitor.getByLabel("Email").fill("zoe@example.com")
  await visitor.getByLabel("Message").fill("Two beds, please.")
  await visitor.getByRole("button", { name: "Send" }).click()
  await expect(visitor.getByRole("status")).toHaveText("Thank you. It has been sent.")
  await visitor.close()

  await page.goto("/admin/collections/submissions")
  await expect(page.getByRole("list", { name: "Submissions" })).toContainText("=Zoë <b>")
  const download = page.waitForEvent("download")
  await page.getByRole("link", { name: "CSV" }).click()
  expect(readFileSync(await (await download).path(), "utf8")).toContain(`"'=Zoë <b>"`)
})
