import { defineCollection, Type } from "quoin"
import { expect, test } from "./own-site.ts"

const events = defineCollection({
  name: "events",
  schema: Type.Object({ date: Type.String({ format: "date" }), price: Type.Optional(Type.Number()) }),
  indexes: ["date"],
  columns: ["date", "price"],
})

const choose = (page, text) =>
  page
    .getByLabel("CSV or Excel file")
    .setInputFiles({ name: "list.csv", mimeType: "text/csv", buffer: Buffer.from(text) })

test("an editor answers a question, assigns a column, corrects a row, and imports", async ({ page, startSite }) => {
  const { quoin, admin, signIn } = await startSite({ collections: [events] })
  await signIn("editor")
  await page.goto(`${admin}collections/events`)
  await page.getByRole("button", { name: "Import" }).click()
  const dialog = page.getByRole("dialog")
  const submit = dialog.getByRole("button", { name: "Import", exact: true })

  await choose(page, "Title;Date;Fee\nFair <b>;1/2/2027;12,5\nWalk;3/4/2027;free")
  await expect(dialog.getByRole("group", { name: /“1\/2\/2027” can be read in two ways/ })).toBeVisible()
  await expect(submit).toBeDisabled()
  await dialog.getByLabel("The day, so it is 2027-02-01").check()
  await expect(dialog.getByRole("status")).toHaveText("New: 2. Changed: 0. Unchanged: 0.")
  await dialog.getByLabel("Fee").selectOption("Price")
  await expect(dialog.getByRole("row").nth(1)).toHaveText(/3\s*Walk\s*Fee: “free” is not a number/)
  await expect(submit).toBeDisabled()

  await choose(page, "Title;Date;Fee\nFair <b>;1/2/2027;12,5\nWalk;13/4/2027;0")
  await dialog.getByLabel("Publish the entries").check()
  await expect(dialog.getByRole("status")).toContainText("Published: 2.")
  expect((await quoin.collection("events").find()).total).toBe(0)
  await submit.click()
  await expect(page.getByRole("row", { name: /Fair <b>/ })).toContainText(/Feb 1, 2027\s*12.5.*Published/s)
  await expect(page.getByText("Imported. New: 2.")).toBeVisible()
})

test("and so come redirects", async ({ page, startSite }) => {
  const { admin, signIn } = await startSite()
  await signIn("editor")
  await page.goto(`${admin}redirects`)
  await page.getByRole("button", { name: "Import" }).click()
  await choose(page, "/old,https://example.com/new")
  await page.getByRole("dialog").getByRole("button", { name: "Import", exact: true }).click()
  await expect(page.getByRole("main").getByRole("listitem")).toContainText("https://example.com/new")
})
