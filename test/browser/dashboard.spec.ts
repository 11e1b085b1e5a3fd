import { expect, test } from "./own-site.ts"

const card = (page, name) => page.getByRole("region", { name })
const inDays = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString()

test("the dashboard shows what waits for an editor, by name, and leads there", async ({ page, startSite }) => {
  const { quoin, admin, signIn } = await startSite()
  const ada = quoin.as(await quoin.users.add("ada@example.com", "author", { name: "Ada Lovelace" }))
  await signIn("editor")
  const walks = await ada.pages.create({ title: "Walks" })
  await ada.pages.requestReview(walks.id, { note: "Is it too long?" })
  await quoin.pages.schedule((await quoin.pages.create({ title: "Winter" })).id, { publishAt: inDays(2) })
  const release = await quoin.releases.create({ title: "Autumn" })
  await quoin.releases.add(release.id, [(await quoin.pages.create({ title: "Leaves" })).id])
  await quoin.releases.schedule(release.id, { publishAt: inDays(1) })
  const content = { main: [{ type: "text", data: { text: '<p><a href="/gone/">Gone</a></p>' } }] }
  for (let n = 1; n <= 7; n++) await quoin.pages.publish((await quoin.pages.create({ title: `Old ${n}`, content })).id)
  await page.request.post(`${admin}api/pages`, { data: { title: "My draft" } })

  await page.goto(admin)
  await expect(card(page, "Waiting for your review").getByRole("link")).toHaveText(
    /Walks\s+Ada Lovelace.*Is it too long/,
  )
  await expect(card(page, "Scheduled").getByRole("link")).toHaveText([/Autumn/, /Winter/])
  await expect(card(page, "Your recent work").getByRole("link")).toHaveText([/My draft/])
  await expect(card(page, "New submissions")).toHaveCount(0)
  const broken = card(page, "Broken links 7")
  await expect(broken.getByRole("link")).toHaveCount(5)
  await broken.getByRole("button", { name: "Show more" }).click()
  await expect(broken.getByRole("link").nth(5)).toBeFocused()
  await page.keyboard.press("Enter")
  await expect(page.getByLabel("Page title")).toHaveValue(/^Old/)
  const problem = page.getByRole("listitem").filter({ hasText: "The link “/gone/” leads nowhere" })
  await problem.getByRole("button").click()
  await expect(page.locator(".ProseMirror")).toBeFocused()
  await page.keyboard.press("ControlOrMeta+a")
  await page.keyboard.press("Backspace")
  await expect(page.getByText("The draft has no broken links.")).toBeVisible()
})

test("a card that fails holds up no other, and can be tried again", async ({ page, startSite }) => {
  const { admin, signIn } = await startSite()
  await signIn("author")
  await page.route("**/api/recent", (route) => route.abort(), { times: 1 })
  await page.goto(admin)
  await expect(card(page, "Scheduled")).toContainText("Nothing is scheduled.")
  await expect(card(page, "Waiting for your review")).toHaveCount(0)
  await card(page, "Your recent work").getByRole("button", { name: "Try again" }).click()
  await expect(card(page, "Your recent work")).toContainText("The pages and entries that you edit appear here.")
})

test("a user sets their own name", async ({ page, startSite }) => {
  const { admin, signIn } = await startSite()
  await signIn("author")
  await page.goto(`${admin}account`)
  await page.getByLabel("Name", { exact: true }).fill("Ada Lovelace")
  await page.keyboard.press("Enter")
  await expect(page.getByRole("banner")).toContainText("Ada Lovelace")
  await page.reload()
  await expect(page.getByLabel("Name", { exact: true })).toHaveValue("Ada Lovelace")
})

test("typing in someone else's text makes it one's recent work", async ({ page, startSite }) => {
  const { quoin, admin, signIn } = await startSite()
  const content = { main: [{ type: "text", data: { text: "<p>Uphill</p>" } }] }
  const { id } = await quoin.pages.create({ title: "Walks", content })
  await signIn("author")
  await page.goto(`${admin}pages/${id}`)
  await page.locator(".ProseMirror").pressSequentially("Far ")
  await expect.poll(async () => JSON.stringify(await quoin.pages.get(id))).toContain("Far ")
  await page.getByRole("link", { name: "Own site" }).click()
  await expect(card(page, "Your recent work").getByRole("link")).toHaveText([/Walks/])
})
