import { expect, test } from "vitest"
import { startSite } from "../../../../test/support/site.ts"

const ROOT = "/collections/books"
const books = {
  name: "books",
  schema: { properties: { slug: { type: "string", format: "slug" }, link: { type: "string" } } },
  indexes: ["slug"],
  unique: ["slug"],
  url: ({ fields }) => fields.link ?? `/books/${encodeURIComponent(fields.slug)}/`,
}

async function start() {
  const site = await startSite({ collections: [books] })
  const add = async (title, fields = {}) => (await site.api("POST", ROOT, { title, fields })).body
  const slugAfter = async ({ id }, change) => (await site.edit(id, change, ROOT)).fields.slug
  return { ...site, add, slugAfter, goLive: ({ id }, change = {}) => site.republish(id, change, ROOT) }
}

test("a slug follows the title until the entry is first published, and a later change leaves a redirect", async () => {
  const { add, slugAfter, goLive, api, visit } = await start()
  const book = await add("Draft")
  expect(await slugAfter(book, { title: "Dune" })).toBe("dune")
  expect(await slugAfter(book, { title: "Emma", fields: { slug: "dune" } })).toBe("emma")
  await goLive(book)
  await api("POST", `${ROOT}/${book.id}/unpublish`)
  expect(await slugAfter(book, { title: "Persuasion" })).toBe("emma")
  await goLive(book, { fields: { slug: "" } })
  expect((await visit("/books/emma/")).headers.get("location")).toBe("/books/persuasion/")
})

test("a slug that was typed stays, and so does one that is asked to", async () => {
  const { add, slugAfter } = await start()
  expect(await slugAfter(await add("Dune", { slug: "Sand" }), { title: "Emma" })).toBe("sand")
  expect(await slugAfter(await add("Dune"), { title: "Emma", fields: { slug: "Mine" } })).toBe("mine")
  expect(await slugAfter(await add("Dune"), { title: "Emma", keepSlug: true })).toBe("dune")
})

test("a slug that is made gets a number if a draft or a live entry has it, and keeps that number", async () => {
  const { add, slugAfter, goLive } = await start()
  await slugAfter(await goLive(await add("Dune")), { fields: { slug: "sand" } })
  const copies = []
  for (let count = 0; count < 6; count++) copies.push(await add("Dune"))
  expect(copies.map(({ fields }) => fields.slug.replace("dune", "")).join("")).toBe("-2-3-4-5-6-7")
  expect(await slugAfter(copies[1], { fields: {} })).toBe("dune-3")
  expect(await slugAfter(copies[1], { title: "Emma" })).toBe("emma")
})

test("an entry and its list say where the live version is", async () => {
  const { add, goLive, edit, api } = await start()
  const book = await add("Dune")
  expect(book).toMatchObject({ livePath: null, liveUrl: null })
  await goLive(book)
  expect((await edit(book.id, { fields: { slug: "sand" } }, ROOT)).livePath).toBe("/books/dune/")
  expect((await api("GET", ROOT)).body.items[0].livePath).toBe("/books/dune/")

  const addressFor = async (link) => {
    const { livePath, liveUrl } = await goLive(book, { fields: { link } })
    return [livePath, liveUrl]
  }
  expect(await addressFor("/b%C3%BCcher/dune.html")).toEqual(["/bücher/dune.html", "/b%C3%BCcher/dune.html"])
  expect(await addressFor("/shelf/?book=1")).toEqual([null, "/shelf/?book=1"])
  expect(await addressFor("javascript:void 0")).toEqual([null, null])
})
