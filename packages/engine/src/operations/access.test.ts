import { formBuilder } from "@quoin/forms/builder"
import { expect, test } from "vitest"
import { browser } from "../../../../test/support/servers.ts"
import { startSite, text } from "../../../../test/support/site.ts"

const REFUSED = { status: 403 }
const titlesOf = (items) => items.map(({ title }) => title).sort()

const timesheets = {
  name: "timesheets",
  schema: { properties: { owner: { type: "string" } } },
  indexes: ["owner"],
  access: { only: ({ email }) => ({ owner: email }) },
}

async function start() {
  const site = await startSite({
    languages: ["en", "de"],
    collections: [timesheets, { name: "contracts", regions: [{ key: "main" }], access: { read: "admin" } }],
    extensions: [formBuilder()],
  })
  const { quoin, publish } = site
  const mine = (await publish({ title: "Mine" })).id
  const limited = quoin.as(await quoin.users.add("bo@example.com", "editor", { subtree: mine }))
  const editor = quoin.as((await quoin.users.list()).find(({ email }) => email === "editor@example.com"))
  return { ...site, mine, limited, editor }
}

test("a limited user cannot make their page the translation of an outside one", async () => {
  const { publish, mine, limited } = await start()
  const home = await publish({ title: "Home", staticPath: "/" })
  const asTranslation = { language: "de", translationOf: home.id }
  await expect(limited.pages.update(mine, { version: 1, ...asTranslation })).rejects.toMatchObject(REFUSED)
  await expect(limited.pages.create({ title: "T", parent: mine, ...asTranslation })).rejects.toMatchObject(REFUSED)
})

test("a limited user edits a translation of an outside draft, but cannot copy that draft or restore a lost tie", async () => {
  const { create, edit, mine, limited } = await start()
  const original = await create({ title: "Secret" })
  const { id } = await create({ title: "Geheim", parent: mine, language: "de", translationOf: original.id })
  await expect(limited.pages.translate(id, { language: "en" })).rejects.toMatchObject(REFUSED)
  expect(titlesOf(await limited.pages.translations(id))).toEqual(["Geheim"])
  expect((await limited.pages.publish(id)).status).toBe("published")
  await edit(id, { translationOf: null })
  await expect(limited.pages.restore(id, { version: 1 })).rejects.toMatchObject(REFUSED)
})

test("“used on” names only what the user may read, and the other uses still stop a deletion", async () => {
  const { quoin, create, mine, limited, editor } = await start()
  const target = await create({ title: "Target", parent: mine })
  const content = { main: [{ type: "button", data: { label: "Go", url: `page:${target.id}` } }] }
  await create({ title: "Outside", content })
  await quoin.collection("contracts").create({ title: "Contract", content })
  await expect(limited.pages.delete(target.id)).rejects.toThrow("used in content that you may not see")
  await create({ title: "Inside", parent: mine, content })
  expect(titlesOf(await limited.pages.uses(target.id))).toEqual(["Inside"])
  expect(titlesOf(await editor.pages.uses(target.id))).toEqual(["Inside", "Outside"])
  expect(titlesOf(await quoin.pages.uses(target.id))).toEqual(["Contract", "Inside", "Outside"])
})

test("a search finds a limited user's page behind more outside matches than it lists", async () => {
  const { quoin, mine, limited } = await start()
  await quoin.transaction(async ({ pages }) => {
    for (let count = 0; count < 51; count++) await pages.create({ title: `Marmot ${count}` })
  })
  await quoin.pages.create({ title: "Inside", parent: mine, content: { main: [text("A marmot")] } })
  expect(titlesOf(await limited.pages.search("marmot"))).toEqual(["Inside"])
})

test("the trash neither lists, restores nor purges entries that access.only hides", async () => {
  const { quoin, editor } = await start()
  const entries = quoin.collection("timesheets")
  const own = await entries.create({ title: "Own", fields: { owner: "editor@example.com" } })
  const other = await entries.create({ title: "Other", fields: { owner: "author@example.com" } })
  for (const { id } of [own, other]) await entries.delete(id)
  expect(titlesOf((await editor.trash.list()).items)).toEqual(["Own"])
  await expect(editor.trash.restore(other.id)).rejects.toMatchObject(REFUSED)
  await expect(editor.trash.purge(other.id)).rejects.toMatchObject(REFUSED)
  await editor.trash.purge(own.id)
  expect(titlesOf((await quoin.trash.list()).items)).toEqual(["Other"])
})

test("a limited editor reads what was sent from their own pages, whoever has the address later", async () => {
  const { quoin, url, publish, mine, limited } = await start()
  async function sendFrom(name: string, parent: string | null) {
    const field = { type: "form-field", data: { label: "Name", kind: "text" } }
    const main = [{ id: "f", type: "form", data: { name } }, field, { type: "close" }]
    const page = await publish({ title: name, parent, content: { main } })
    await browser()(url + page.path.slice(1), { _block: "f", "form-f-name": "Ada" })
    return page
  }
  await sendFrom("Inside", mine)
  await sendFrom("Outside", null)
  await quoin.pages.move((await sendFrom("Gone", mine)).id, { parent: null })
  await publish({ title: "Gone", parent: mine })
  const { items, total } = await limited.collection("submissions").find()
  expect([titlesOf(items), total]).toEqual([["Inside"], 1])
  expect((await quoin.collection("submissions").find()).total).toBe(3)
})

test("whoever a collection names for writing can hand entries in, without reading or changing any", async () => {
  const tips = { name: "tips", access: { read: "editor", write: "author" } }
  const { api } = await startSite({ collections: [tips, { name: "contracts", access: { read: "editor" } }] })
  const call = (method, path, body?) => api(method, `/collections/${path}`, body, { as: "author" })
  const { status, body } = await call("POST", "tips", { title: "Tip" })
  const others = [
    await call("GET", `tips/${body.id}`),
    await call("PATCH", `tips/${body.id}`, { version: 1 }),
    await call("POST", "contracts", { title: "Contract" }),
  ]
  expect([status, ...others.map(({ status }) => status)]).toEqual([201, 403, 403, 403])
})

test("a limited user's translation falls behind only when its outside original is published", async () => {
  const { quoin, publish, create, edit, mine, limited } = await start()
  const original = await publish({ title: "Original" })
  const { id } = await create({ parent: mine, language: "de", translationOf: original.id, translatedVersion: 1 })
  await edit(original.id, { title: "Changed" })
  const before = await limited.pages.translations(id)
  expect(before).toMatchObject([{ title: "Original", outside: true }, { outdated: false }])
  await quoin.pages.publish(original.id)
  expect((await limited.pages.translations(id))[1].outdated).toBe(true)
  expect((await limited.pages.duplicate(id)).title).toBe("Page (Kopie)")
})
