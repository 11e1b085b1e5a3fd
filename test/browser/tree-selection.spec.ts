import AxeBuilder from "@axe-core/playwright"
import { expect, test } from "./own-site.ts"

const button = (page, name) => page.getByRole("button", { name, exact: true })

test("a selection goes to an extension's action, and publishing it names what is refused", async ({
  page,
  startSite,
}) => {
  const count = { title: "Count them", kinds: ["page"], run: ({ ids }) => ({ message: `Counted ${ids.length}` }) }
  const extensions = [{ name: "tally", provides: { bulkActions: { count } } }]
  const { quoin, admin, signIn } = await startSite({ extensions })
  const ready = await quoin.pages.create({ title: "Ready" })
  await quoin.pages.create({ title: "Unfinished", content: { main: [{ type: "image" }] } })
  const edited = await quoin.pages.create({ title: "Edited" })
  await signIn("editor")
  await page.goto(`${admin}pages`)
  await page.getByLabel("Select all").check()
  await button(page, "Actions").click()
  await page.getByRole("menuitem", { name: "Count them" }).click()
  await expect(page.getByText("Counted 3")).toBeVisible()

  await page.waitForLoadState("networkidle")
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])
  await quoin.pages.update(edited.id, { version: 1, description: "Not seen in the list" })
  await button(page, "Publish").click()
  await expect(page.getByRole("dialog")).toContainText(/Unfinished.*Edited.*changed in the meantime/s)
  await button(page, "Close").click()
  await expect(page.getByText("“Ready” is published.")).toBeVisible()
  await button(page, "Undo").click()
  await expect.poll(async () => (await quoin.pages.get(ready.id)).status).toBe("draft")
})
