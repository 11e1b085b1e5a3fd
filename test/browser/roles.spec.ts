import * as stock from "quoin/plugins"
import { quadrants } from "../support/pictures.ts"
import { block } from "./gestures.ts"
import { expect, test } from "./own-site.ts"

const roles = {
  reviewer: { title: "Proof reader", permissions: ["pages.read", "media.read"] },
  librarian: { permissions: ["media.read", "media.add", "media.manage"] },
  writer: { permissions: ["pages.read", "pages.write"] },
  publisher: { extends: "author", permissions: ["pages.publish", "trash.read"] },
  chief: { extends: "editor", permissions: [] },
  guest: { permissions: [] },
}
const SITE = { extensions: [{ name: "staff", provides: { roles } }] }
const WALKS = { title: "Walks", content: { main: [{ id: "a", type: "text", data: { text: "Uphill" } }] } }
const button = (page, name) => page.getByRole("button", { name, exact: true })

async function upload(page, admin) {
  const file = { name: "hut.png", mimeType: "image/png", buffer: await quadrants().png().toBuffer() }
  expect((await page.request.post(`${admin}api/images`, { multipart: { file } })).status()).toBe(201)
}

test("an admin gives a user the role of an extension", async ({ page, startSite }) => {
  const { quoin, admin, signIn } = await startSite(SITE)
  await signIn("admin")
  await quoin.users.add("kim@example.com", "librarian")
  await page.goto(`${admin}users`)
  const row = page.getByRole("listitem").filter({ hasText: "kim@example.com" })
  await expect(row).toContainText("Librarian")
  await row.getByRole("button").click()
  await page.getByRole("menuitem", { name: "Change the name or role…" }).click()
  await expect(page.getByRole("combobox", { name: "Role" })).toHaveValue("librarian")
  await page.getByRole("combobox", { name: "Role" }).selectOption({ label: "Proof reader" })
  await button(page, "Save").click()
  await expect(row).toContainText("Proof reader")
})

test("a role without pages starts on the first screen that it has", async ({ page, startSite }) => {
  const { admin, signIn } = await startSite(SITE)
  await signIn("guest")
  await page.goto(admin)
  await expect(page).toHaveURL(`${admin}account`)

  await signIn("librarian")
  await upload(page, admin)
  await page.goto(admin)
  await expect(page.getByRole("navigation").getByRole("link")).toHaveText(["Media", "Your account"])
  await expect(button(page, "Upload")).toBeVisible()
  await page.getByTitle("hut.png").click()
  await expect(page.getByRole("dialog").getByRole("button", { name: /Replace|Delete|Save/ })).toHaveCount(3)
})

test("a role that only reads is offered no change", async ({ page, startSite }) => {
  const { quoin, admin, signIn } = await startSite(SITE)
  await quoin.pages.create(WALKS)
  await signIn("admin")
  await upload(page, admin)
  await signIn("reviewer")
  await page.goto(`${admin}pages`)
  await expect(page.getByRole("link", { name: "Walks" })).toBeVisible()
  await expect(page.getByRole("main").getByRole("button")).toHaveCount(0)
  await page.getByRole("link", { name: "Walks" }).click()
  await expect(page.getByLabel("Slug")).not.toBeEditable()
  await expect(page.getByRole("button", { name: /^(Save|Publish)$/ })).toHaveCount(0)

  await page.goto(`${admin}media`)
  await expect(page.getByTitle("hut.png")).toBeVisible()
  await expect(page.getByRole("button", { name: /Upload|New folder/ })).toHaveCount(0)
  await page.getByTitle("hut.png").click()
  await expect(page.getByRole("dialog").getByLabel("Name")).toBeDisabled()
  await expect(page.getByRole("button", { name: /Replace|Delete|Save/ })).toHaveCount(0)
})

test("a role that extends none edits blocks, but neither uploads nor shares them", async ({ page, startSite }) => {
  const { quoin, admin, signIn } = await startSite(SITE)
  const { id } = await quoin.pages.create(WALKS)
  await signIn("writer")
  await page.goto(`${admin}pages/${id}`)
  await block(page, "a").getByRole("textbox").fill("Downhill")
  await expect.poll(async () => JSON.stringify(await quoin.pages.get(id))).toContain("Downhill")
  await expect(button(page, "Nothing can be uploaded here")).toBeDisabled()
  await expect(button(page, "Library")).toHaveCount(0)
  await page.getByRole("button", { name: /^Actions for/ }).click()
  await expect(page.getByRole("menuitem", { name: "Duplicate" })).toBeVisible()
  await expect(page.getByRole("menuitem", { name: /^Share/ })).toHaveCount(0)
})

test("a role that extends the editor's edits and shares an editor's blocks", async ({ page, startSite }) => {
  const plugins = [stock.text({ role: "editor" }), stock.shared()]
  const { quoin, admin, signIn } = await startSite({ ...SITE, plugins })
  const { id } = await quoin.pages.create(WALKS)
  await signIn("chief")
  await page.goto(`${admin}pages/${id}`)
  await block(page, "a").getByRole("textbox").fill("Downhill")
  await expect.poll(async () => JSON.stringify(await quoin.pages.get(id))).toContain("Downhill")
  await page.getByRole("button", { name: /^Actions for/ }).click()
  await expect(page.getByRole("menuitem", { name: /^Share/ })).toBeVisible()
})

test("a role that may publish moves a page to the trash, but cannot delete it for good", async ({
  page,
  startSite,
}) => {
  const { quoin, admin, signIn } = await startSite(SITE)
  await quoin.pages.create(WALKS)
  await signIn("publisher")
  await page.goto(`${admin}pages`)
  await button(page, "More for Walks").click()
  await page.getByRole("menuitem", { name: "Move to the trash" }).click()
  await expect(page.getByRole("link", { name: "Walks" })).toBeHidden()
  await page.getByRole("link", { name: "Trash" }).click()
  await expect(page.getByRole("main").getByRole("button")).toHaveText(["Restore"])
})
