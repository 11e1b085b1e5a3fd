import { expect, test } from "./demo.ts"

const text = (id: string, words: string) => ({ id, type: "text", data: { text: words } })
const ARTICLES = "/admin/api/collections/articles"

test("a page is translated beside its original, which keeps in step and marks what has changed", async ({
  page,
  edit,
  request,
}) => {
  const main = Array.from({ length: 30 }, (_, index) => text(`b${index}`, `<p>Step <b>${index}</b></p>`))
  const { id } = await edit({ title: "Boots", content: { main } })
  await page.getByRole("button", { name: "Translate into Deutsch" }).click()
  const original = page.getByRole("region", { name: "Original" })
  await expect(original).toContainText("Boots")
  await expect(original.getByRole("textbox")).toHaveCount(0)

  const block = page.locator("[data-block-id=b20]")
  await block.scrollIntoViewIfNeeded()
  await block.locator("[contenteditable]").fill("Schritt 20")
  const current = original.locator("[aria-current]")
  await expect(current).toContainText("Step 20")
  await expect
    .poll(async () => Math.abs((await current.boundingBox()).y - (await block.boundingBox()).y))
    .toBeLessThan(3)
  await page.getByRole("button", { name: "Save" }).click()
  await expect(page.locator(".save-state")).toHaveText("Saved")

  const changed = [text("b0", "<p>Leap <b>0</b></p>"), text("new", "Bring socks"), ...main.slice(2)]
  await request.patch(`/admin/api/pages/${id}`, {
    data: { version: 1, title: "Good boots", content: { main: changed } },
  })
  await original.getByRole("button", { name: "Close" }).click()
  await page.reload()
  await page.getByRole("button", { name: "See what has changed" }).click()
  await expect(original.locator(".is-changed .tag")).toHaveText(["Changed", "Changed", "Removed", "Added"])
  await expect(original.locator("[data-original=b0] ins")).toHaveText("Leap")

  await original.getByRole("button", { name: "Copy it into the translation" }).click()
  await expect(page.locator("[data-block-id=new]")).toContainText("Bring socks")
  await original.getByRole("button", { name: "Mark as up to date" }).click()
  await expect(original.locator(".is-changed")).toHaveCount(0)
  await page.getByRole("button", { name: "Save" }).click()
  const states = async () => (await (await request.get(`/admin/api/pages/${id}/translations`)).json()).items
  await expect.poll(states).toMatchObject([{ language: "en" }, { language: "de", outdated: false }])
})

test("an entry is translated, its slug follows the new title, and visitors switch between the two", async ({
  page,
  request,
}) => {
  const data = { title: "Fresh bread", fields: { date: "2020-01-01", lead: "From the oven." } }
  const { id } = await (await request.post(ARTICLES, { data })).json()
  await request.post(`${ARTICLES}/${id}/publish`)
  await page.goto(`/admin/collections/articles/${id}`)
  await expect(page.locator(".masthead a[href$='/news/fresh-bread/']")).toBeVisible()
  await page.getByRole("button", { name: "Translate into Deutsch" }).click()
  await expect(page.getByRole("region", { name: "Original" })).toContainText(/Jan 1, 2020.*From the oven./s)
  for (const [title, slug] of [
    ["Brot", "brot"],
    ["Frisches Brot", "frisches-brot"],
  ]) {
    await page.getByRole("textbox", { name: "Title" }).fill(title)
    await page.getByRole("button", { name: "Save" }).click()
    await expect(page.getByLabel("Slug")).toHaveValue(slug)
  }
  await request.post(`${ARTICLES}/${page.url().split("/").at(-1)}/publish`)
  await request.patch(`${ARTICLES}/${id}`, { data: { version: 1, title: "Warm bread" } })

  await page.goto("/admin/collections/articles")
  await page.getByLabel("Language").selectOption("de")
  await expect(page.getByRole("link", { name: "Warm bread", exact: true })).toBeHidden()
  const row = page.getByRole("row", { name: "Frisches Brot" })
  await expect(row.getByRole("img", { name: "Needs updating" })).toBeVisible()
  await page.goto(await row.getByRole("link", { name: "on the site" }).getAttribute("href"))
  await page.getByRole("link", { name: "English" }).click()
  await expect(page).toHaveURL(/\/news\/fresh-bread\/$/)
  // Other tests share the demo, and count its German articles.
  const { items } = await (await request.get(`${ARTICLES}/${id}/translations`)).json()
  for (const member of items) await request.delete(`${ARTICLES}/${member.id}`)
})
