import { expect, test } from "./demo.ts"

test("staff go from an entry's address to the entry, until they sign out", async ({ browser, demo, request }) => {
  const fields = { date: "2030-01-01", lead: "Lead", slug: "über-uns" }
  const created = await request.post("/admin/api/collections/articles", { data: { title: "Über uns", fields } })
  const { id } = await created.json()
  await request.post(`/admin/api/collections/articles/${id}/publish`)
  const page = await browser.newPage({ storageState: undefined })
  const link = page.getByRole("link", { name: "Edit this page" })
  const askedOfAdmin = []
  page.on("request", (request) => request.url().includes("/admin/") && askedOfAdmin.push(request.url()))
  await page.goto(`${demo.url}news/über-uns/`)
  await expect(page.getByRole("heading", { name: "Über uns" })).toBeVisible()
  expect([askedOfAdmin, await link.count()]).toEqual([[], 0])

  await page.request.post(await demo.quoin("user", "link", "admin@example.com"))
  await page.reload()
  await link.click()
  await expect(page).toHaveURL(`${demo.url}admin/collections/articles/${id}`)
  await page.goto(`${demo.url}news/`)
  await expect(link).toHaveAttribute("href", /\/admin\/pages\/[\w-]+$/)

  await page.goto(`${demo.url}admin/`)
  await page.getByRole("button", { name: "Sign out" }).click()
  await page.getByLabel("Email address").waitFor()
  askedOfAdmin.length = 0
  await page.goto(demo.url)
  expect([askedOfAdmin, await link.count()]).toEqual([[], 0])
  await page.close()
  await request.delete(`/admin/api/collections/articles/${id}`)
})
