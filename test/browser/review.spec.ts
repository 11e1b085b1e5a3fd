import { html } from "quoin"
import { expect, test } from "./own-site.ts"

const template = ({ regions }) => html`<!doctype html><main>${regions.main}</main>`
const SITE = { pageTypes: [{ key: "legal", regions: [{ key: "main" }], template, requiresApproval: true }] }
const saying = (text: string) => ({ main: [{ id: "a", type: "text", data: { text } }] })
const button = (within, name: string) => within.getByRole("button", { name, exact: true })
const statusOf = (page) => page.getByRole("region", { name: "Review status" })
const panelOf = (page) => page.getByRole("region", { name: "Review", exact: true })

/** "Quiet from ten" is live. */
async function start(page, startSite) {
  const { quoin, admin } = await startSite(SITE)
  const author = await quoin.users.add("author@example.com", "author", { name: "Ada Author" })
  const editor = await quoin.users.add("editor@example.com", "editor", { name: "Ed Editor" })
  const { id } = await quoin.pages.create({ title: "Rules", content: saying("Quiet from ten") })
  await quoin.pages.approve(id, { version: 1 }, editor)
  await quoin.pages.publish(id)
  async function openAs({ email }, query = "") {
    await page.goto("about:blank")
    await page.request.post(await quoin.users.signInLink(email))
    await page.goto(`${admin}pages/${id}${query}`)
  }
  return { quoin, admin, id, author, editor, openAs }
}

test("an author asks, and an editor sends back, approves what they have seen, and publishes", async ({
  page,
  startSite,
}) => {
  const { quoin, admin, id, author, editor, openAs } = await start(page, startSite)
  await openAs(author)
  await page.getByText("Quiet from ten", { exact: true }).last().click()
  await page.keyboard.press("End")
  await page.keyboard.type(" sharp")
  await button(page, "Ask for review").click()
  await page.getByLabel("Note for the reviewers").fill("By <b>Friday</b>?")
  await button(page, "Send the request").click()
  await expect(statusOf(page)).toContainText(/Ada Author asked for a review.*By <b>Friday<\/b>\?/s)

  await openAs(editor, "?review")
  const panel = panelOf(page)
  await expect(panel.locator("ins")).toHaveText(" sharp")
  await button(panel, "Send back").click()
  await expect(panel.getByRole("alert")).toHaveText("Say what should be changed.")
  await page.keyboard.type("Make it nine")
  await button(panel, "Send back").click()
  await expect(statusOf(page)).toContainText(/Ed Editor sent it back.*Make it nine/s)
  await page.goto(`${admin}pages`)
  await expect(page.getByText("Sent back")).toBeVisible()

  await openAs(editor, "?review")
  await expect(button(panel, "Approve")).toBeVisible()
  const { version } = await quoin.pages.get(id)
  await quoin.pages.update(id, { version, content: saying("Quiet from nine") }, author)
  await button(panel, "Show the latest changes").click()
  await expect(panel.locator("ins")).toHaveText("nine")
  await button(panel, "Approve").click()
  await expect(statusOf(page)).toContainText("You can publish it now.")
  await button(page, "Publish").click()
  await expect.poll(async () => (await page.request.get(`${admin}../rules/`)).text()).toContain("Quiet from nine")
})

test("an editor who publishes their own words is led to ask for a review", async ({ page, startSite }) => {
  const { quoin, id, editor, openAs } = await start(page, startSite)
  await openAs(editor)
  await expect(statusOf(page)).toContainText("someone who did not write them")
  await page.getByLabel("Page title").fill("House rules")
  await button(page, "Publish").click()
  await button(page.getByRole("dialog", { name: "Approval is needed" }), "Ask for review").click()
  await button(page, "Send the request").click()
  await button(page, "Show the changes").click()
  await expect(panelOf(page)).toContainText("You wrote these changes yourself")
  await expect(button(page, "Approve")).toHaveCount(0)

  await button(page, "More").click()
  await page.getByRole("menuitem", { name: "Withdraw the review request" }).click()
  await expect(statusOf(page)).not.toContainText("asked for a review")
  expect(await quoin.pages.get(id)).toMatchObject({ status: "changed" })
})
