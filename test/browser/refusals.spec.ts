import { expect, test } from "./own-site.ts"

test.use({ locale: "de-DE" })

const TAKEN = "„Karte“ bekäme die Adresse /wege/, die schon die Seite „Wege“ hat."
const button = (page, name) => page.getByRole("button", { name, exact: true })
const banner = (page) => page.locator(".failure:visible")

test("publishing with problems is refused in German", async ({ page, startSite }) => {
  const { quoin, admin, signIn } = await startSite()
  const { id } = await quoin.pages.create({ title: "Karte", content: { main: [{ type: "image" }] } })
  await signIn("editor")
  await page.goto(`${admin}pages/${id}`)
  await button(page, "Veröffentlichen").click()
  await expect(banner(page)).toHaveText("Gespeichert, aber nicht veröffentlicht. Bitte ein Bild wählen.")
})

test("so is deleting what is in use", async ({ page, startSite }) => {
  const { quoin, admin, signIn } = await startSite()
  const { id } = await quoin.shared.create({ title: "Hinweis" })
  await quoin.pages.create({ title: "Karte", content: { main: [{ type: "shared", data: { content: id } }] } })
  await signIn("editor")
  await page.goto(`${admin}shared/${id}`)
  await button(page, "Mehr").click()
  await page.getByRole("menuitem", { name: "In den Papierkorb" }).click()
  await expect(page.getByRole("dialog").getByRole("paragraph")).toHaveText(
    "Es wird hier noch verwendet. Entfernen Sie es zuerst dort.",
  )
  await expect(page.getByRole("dialog").getByRole("link")).toHaveText("Karte")
})

test("so is an address that is taken", async ({ page, startSite }) => {
  const { quoin, admin, signIn } = await startSite()
  await quoin.pages.create({ title: "Wege" })
  const { id } = await quoin.pages.create({ title: "Karte" })
  await signIn("editor")
  await page.goto(`${admin}pages/${id}`)
  await page.locator("#slug").fill("wege")
  await button(page, "Speichern").click()
  await expect(banner(page)).toContainText(TAKEN)
})

test("a schedule that has failed says why in German", async ({ page, startSite }) => {
  const { quoin, admin, signIn } = await startSite()
  const { id, version } = await quoin.pages.create({ title: "Karte" })
  await quoin.pages.publish(id)
  await quoin.pages.update(id, { version, slug: "wege" })
  await quoin.pages.schedule(id, { publishAt: "2999-01-01T00:00:00Z" })
  await quoin.pages.create({ title: "Wege" })
  const past = new Date().toISOString()
  await quoin.db().updateTable("documents").set({ publish_at: past }).where("id", "=", id).execute()
  await quoin.db().updateTable("jobs").set({ due_at: past }).where("name", "=", "schedule").execute()
  await expect.poll(() => quoin.jobs.count()).toBe(1)
  await signIn("admin")
  await page.goto(`${admin}pages/${id}`)
  await expect(banner(page)).toHaveText(`Der Termin konnte nicht ausgeführt werden. ${TAKEN}`)
})
