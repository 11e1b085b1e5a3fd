import { html } from "@quoin/render"
import { Type } from "typebox"
import { expect, test } from "vitest"
import { startMembersSite } from "../../../../test/support/members.ts"

const minutes = {
  name: "minutes",
  api: true,
  schema: Type.Object({}),
  regions: [{ key: "main" }],
  url: ({ id }, reverse) => reverse("minutes", "detail", { id }),
}

async function view({ find, params, render }) {
  const [entry] = (await find(minutes, { ids: [params.id] })).items
  return entry && { regions: { main: await render(entry.content.main) } }
}

/** The board's minutes, on an English page of the main site. */
async function startClub() {
  const site = await startMembersSite({
    url: "https://club.test/",
    sites: [{ key: "youth", url: "https://youth.test/" }],
    languages: ["en", "de"],
    collections: [minutes],
    applications: [{ key: "minutes", routes: { detail: { path: ":id/", view } } }],
  })
  const { quoin, publish, forBoard } = site
  const file = await quoin.media.addFile(Buffer.from("Budget"), "budget.txt")
  const content = { main: [{ type: "download", data: { file: file.id } }] }
  const entries = quoin.collection(minutes)
  const entry = await entries.publish((await entries.create({ title: "March", content })).id)
  const page = await publish({ title: "Minutes", type: "minutes" })
  await quoin.pages.restrict(page.id, forBoard)

  /** The titles that each consequence names. */
  async function told(action: string, { id }, more = {}) {
    const all = await quoin.consequences({ action, ids: [id], ...more })
    return Object.fromEntries(all.map(({ type, items }) => [type, items.map(({ title }) => title).join()]))
  }
  return { ...site, entry, page, told }
}

test("editors are told when entries open or close with the pages of their application", async () => {
  const { quoin, page, told, forBoard } = await startClub()
  const { pages } = quoin
  expect(await told("restrict", page, { rule: null })).toEqual({ opened: "Minutes", entriesOpened: "March" })
  for (const action of ["unpublish", "trash"]) expect(await told(action, page)).toEqual({ entriesOffline: "March" })

  const onYouth = await quoin.forSite("youth").pages.create({ title: "Youth", type: "minutes" })
  expect(await told("publish", onYouth)).toEqual({ entriesOpened: "March", entriesOnline: "March" })
  const german = await pages.create({ title: "Protokolle", type: "minutes", language: "de" })
  expect(await told("publish", german)).toEqual({ entriesOpened: "March" })
  const release = await quoin.releases.create({ title: "Spring", items: [german.id] })
  expect((await quoin.releases.check(release.id)).consequences).toMatchObject([{ type: "entriesOpened" }])

  await pages.publish(german.id)
  expect(await told("restrict", german, { rule: forBoard })).toEqual({ closed: "Protokolle", entriesClosed: "March" })
  expect(await told("trash", german)).toEqual({ entriesClosed: "March" })
  await pages.restrict(page.id, null)
  expect(await told("restrict", page, { rule: forBoard })).toEqual({ closed: "Minutes", openEntries: "March" })
})

test("editors are told that entries open when their members' page gets another type", async () => {
  const { quoin, page, told } = await startClub()
  await quoin.pages.update(page.id, { version: page.version, type: "standard" })
  expect(await told("publish", page)).toEqual({ entriesOpened: "March", entriesOffline: "March" })
})

test("a members' page that is offline cannot open its entries by being saved with another type", async () => {
  const { quoin, page } = await startClub()
  const retype = () => quoin.pages.update(page.id, { version: page.version, type: "standard" })
  await quoin.pages.unpublish(page.id)
  await expect(retype()).rejects.toThrow("would open members’ entries to everyone (1)")
  await quoin.pages.restrict(page.id, null)
  expect((await retype()).type).toBe("standard")
})

test("editors are told that entries open when their members' page is deleted for good", async () => {
  const { quoin, visit, page, told, publish } = await startClub()
  const listed = async () => (await (await visit("/_api/collections/minutes")).json()).items.length
  const other = await publish({ title: "Other" })
  await expect(told("purge", page)).rejects.toThrow("in the trash")
  for (const { id } of [page, other]) await quoin.pages.delete(id)
  expect(await told("purge", other)).toEqual({})
  expect(await quoin.consequences({ action: "purge", ids: [page.id] })).toMatchObject([
    { type: "entriesOpened", count: 1, items: [{ title: "March" }] },
  ])
  expect(await listed()).toBe(0)
  await quoin.trash.purge(page.id)
  expect(await listed()).toBe(1)
})

test("the total of a list leaves out closed entries, also those beyond its limit", async () => {
  const schema = Type.Object({ on: Type.String() })
  const notes = { name: "notes", schema, url: ({ id, fields }, reverse) => reverse(fields.on, "detail", { id }) }
  const template = async ({ find }) => html`<main>${(await find(notes, { limit: 1 })).total}</main>`
  const { quoin, publish, forBoard, visit } = await startMembersSite({
    plugins: [],
    collections: [notes],
    pageTypes: [{ key: "list", regions: [{ key: "main" }], template }],
    applications: ["open", "closed"].map((key) => ({ key, routes: { detail: { path: ":id/", view } } })),
  })
  const entries = quoin.collection(notes)
  const add = async (title: string, on: string) => entries.publish((await entries.create({ title, fields: { on } })).id)
  const list = async () => (await visit("/list/")).text()
  await publish({ title: "List" })
  await publish({ title: "Open", type: "open" })
  await quoin.pages.restrict((await publish({ title: "Closed", type: "closed" })).id, forBoard)
  await add("A", "open")
  await add("Y", "closed")
  expect(await list()).toContain("<main>1</main>")
  for (let count = 0; count < 20; count++) await add("B", "open")
  expect(await list()).toContain("<main>21</main>")
  await add("Z", "closed")
  expect(await list()).toContain("<main>21</main>")
})

test("a public draft opens no entries while their members' page is offline or in the trash", async () => {
  const { quoin, visit, page, told } = await startClub()
  const { pages } = quoin
  const listed = async (language: string) =>
    (await (await visit(`/_api/collections/minutes?language=${language}`)).json()).items.length
  await pages.unpublish(page.id)
  await pages.create({ title: "Protokolle", type: "minutes", language: "de" })
  expect([await listed("en"), await listed("de")]).toEqual([0, 0])

  await pages.delete(page.id)
  const successor = await pages.create({ title: "New minutes", type: "minutes" })
  expect([await listed("en"), await listed("de")]).toEqual([0, 0])
  expect(await told("publish", successor)).toMatchObject({ entriesOpened: "March" })
  await pages.publish(successor.id)
  expect(await listed("en")).toBe(1)
})

test("an entry's download is for whoever may read the entry in any language", async () => {
  const { quoin, publish, visit, signIn, asMember, asVisitor, entry } = await startClub()
  const german = await publish({ title: "Protokolle", type: "minutes", language: "de" })
  const [file] = /\/media\/[^"]+/.exec(await (await visit(`/protokolle/${entry.id}/`)).text())
  expect((await visit(file)).status).toBe(200)

  const groups = [(await quoin.visitorGroups.add("Vorstand")).id]
  await quoin.pages.restrict(german.id, { groups })
  const readers = [visit, asVisitor, asMember, await signIn("vorstand@example.com", groups)]
  expect(await Promise.all(readers.map(async (as) => (await as(file)).status))).toEqual([302, 403, 200, 200])
})
