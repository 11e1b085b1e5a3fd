import { expect, test } from "./own-site.ts"

const MAIL = { to: "guest@example.com", subject: "Your <i>booking</i>", text: "Two beds." }
const EMPTY = "No job has failed, and none is stuck."
const rows = (page) => page.getByRole("main").getByRole("listitem")
const entry = (page) => page.getByRole("navigation").getByRole("link", { name: /^Background jobs/ })

test("an admin notices a refused mail, reads the cause, and retries until it is sent", async ({
  page,
  smtp,
  startSite,
}) => {
  const { quoin, admin, signIn } = await startSite()
  await signIn("admin")
  await quoin.mail(MAIL)
  await expect.poll(() => quoin.jobs.count()).toBe(1)
  await page.goto(admin)
  await expect(entry(page)).toHaveText("Background jobs 1")
  await entry(page).click()
  await expect(rows(page).getByRole("heading")).toHaveText("Send an email")
  await expect(rows(page)).toContainText("Your <i>booking</i> → guest@example.com")
  await expect(rows(page)).toContainText("550 No such mailbox <b>here</b>")
  await expect(rows(page)).toContainText("Failed, and not tried again · 1 attempt")

  await page.getByRole("button", { name: /^Retry/ }).click()
  await expect(page.getByRole("main").getByRole("status")).toContainText("has failed again")
  expect(smtp.refused).toBe(2)

  smtp.refuses = false
  await page.getByRole("button", { name: /^Retry/ }).click()
  await expect.poll(() => smtp.recipients).toEqual([MAIL.to])
  await expect(page.getByText(EMPTY)).toBeVisible()
  await expect(page.getByRole("main").getByRole("status")).toContainText("has been started again")
  await expect(entry(page)).toHaveText("Background jobs")
})

test("a mail that waits for a mail server says so, and can only be deleted", async ({ page, startSite }) => {
  const { quoin, admin, signIn } = await startSite()
  await signIn("admin")
  await quoin.mail(MAIL)
  await quoin.db().updateTable("jobs").set({ due_at: "2020-01-01T12:00:00.000Z" }).where("name", "=", "mail").execute()
  await page.goto(`${admin}jobs`)
  await expect(rows(page)).toContainText(/Waiting since .*: no mail server is set · Not tried yet/)
  await expect(rows(page).getByRole("button")).toHaveText(["Delete"])
  await rows(page).getByRole("button").click()
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click()
  await expect(page.getByText(EMPTY)).toBeVisible()
  expect(await quoin.jobs.count()).toBe(0)
})

test("an extension's failed handler is listed with its next attempt", async ({ page, startSite }) => {
  const events = { created: ({ kind }) => kind === "page" && Promise.reject(new Error("The index is away")) }
  const { quoin, admin, signIn } = await startSite({ extensions: [{ name: "search", provides: { events } }] })
  await signIn("admin")
  await quoin.pages.create({ title: "Walks" })
  await expect.poll(() => quoin.jobs.count()).toBe(1)
  await page.goto(`${admin}jobs`)
  await expect(rows(page).getByRole("heading")).toHaveText("Tell the extension “search”: Added")
  await expect(rows(page)).toContainText(/Walks\s+The index is away\s+Next attempt: /)
})

test("the list says that it is loading, and why it could not be read", async ({ page, startSite }) => {
  const { admin, signIn } = await startSite()
  await signIn("admin")
  const asked = new Promise((resolve) => page.route("**/api/jobs", resolve))
  await page.goto(`${admin}jobs`)
  await expect(page.getByText("Loading…")).toBeVisible()
  await (await asked).abort()
  await expect(page.getByRole("main").getByRole("alert")).toContainText("The server cannot be reached")
  await expect(page.getByText(EMPTY)).toBeHidden()
})

test("an editor has neither the entry nor the screen", async ({ page, startSite }) => {
  const { admin, signIn } = await startSite()
  await signIn("editor")
  await page.goto(admin)
  await expect(page.getByRole("link", { name: "Trash" })).toBeVisible()
  await expect(entry(page)).toHaveCount(0)
  expect((await page.goto(`${admin}jobs`)).status()).toBe(403)
})
