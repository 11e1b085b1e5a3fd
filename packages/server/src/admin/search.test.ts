import { formBuilder } from "@quoin/forms/builder"
import express from "express"
import { expect, test } from "vitest"
import { quadrants } from "../../../../test/support/pictures.ts"
import { listening } from "../../../../test/support/servers.ts"
import { startSite, text } from "../../../../test/support/site.ts"

async function start() {
  const collections = [{ name: "rooms" }, { name: "contracts", access: { read: "admin" } }]
  const site = await startSite({ collections, extensions: [formBuilder()] })
  async function search(text: string, as = "admin") {
    const { body } = await site.api("GET", `/search?search=${encodeURIComponent(text)}`, undefined, { as })
    return body.items
  }
  const found = async (text: string, as?: string) =>
    (await search(text, as)).map(({ group, title }) => `${group}: ${title}`)
  return { ...site, search, found }
}

test("the search finds every sort of thing, as far as the role may see it, and each result opens", async () => {
  const { quoin, create, upload, search, found, visit, tokens } = await start()
  await create({ title: "Zürich" })
  await quoin.collection("rooms").create({ title: "Zürich suite" })
  await quoin.collection("contracts").create({ title: "Zürich lease" })
  await quoin.shared.create({ title: "Zürich footer" })
  await quoin.collection("submissions").create({ fields: { form: "Contact", page: "/", answers: { town: "Zürich" } } })
  await quoin.releases.create({ title: "Zürich launch" })
  await upload(await quadrants().png().toBuffer(), "zurich.png")
  await quoin.redirects.set({ from: "/zurich-old/", to: "https://example.com/" })
  await quoin.users.add("zoe@example.com", "author", { name: "Zoe Zürich" })

  const groups = async (as: string) => (await search("zurich", as)).map(({ group }) => group).sort()
  const forAuthors = ["Media", "Pages", "Releases", "Rooms", "Shared blocks"]
  expect(await groups("author")).toEqual(forAuthors)
  expect(await groups("editor")).toEqual([...forAuthors, "Redirects", "Submissions"].sort())
  expect(await groups("admin")).toEqual([...forAuthors, "Contracts", "Redirects", "Submissions", "Users"].sort())
  expect((await found("zurich"))[0]).toBe("Pages: Zürich")
  for (const { path } of await search("zurich")) {
    const screen = await visit(`/admin${path}`, { headers: { authorization: `Bearer ${tokens.admin}` } })
    expect(screen.status, path).toBeLessThan(400)
  }
})

test("a match in a title comes before one in a text, whatever the collection's order", async () => {
  const { quoin, create, found } = await start()
  await create({ title: "Walks", content: { main: [text("<p>Round the lake</p>")] } })
  for (const title of ["A lake view", "Lake"]) await quoin.collection("rooms").create({ title })
  expect(await found("lake")).toEqual(["Rooms: Lake", "Rooms: A lake view", "Pages: Walks"])
})

test("a page is found by its path or its full address, until it is in the trash", async () => {
  const { create, found, url, api } = await start()
  const { id } = await create({ title: "Contact", slug: "write" })
  for (const address of ["/write/", `${url}write/?from=mail#top`])
    expect(await found(address)).toEqual(["Pages: Contact"])
  await api("DELETE", `/pages/${id}`)
  expect(await found("contact")).toEqual(["Trash: Contact"])
})

test("a limited user finds their own pages, however many live ones outside have the word", async () => {
  const { quoin, found } = await start()
  await quoin.transaction(async (quoin) => {
    for (let n = 0; n < 55; n++) await quoin.pages.publish((await quoin.pages.create({ title: `Walk ${n}` })).id)
  })
  const mine = await quoin.pages.create({ title: "Mine", content: { main: [text("<p>A walk</p>")] } })
  await quoin.users.add("bo@example.com", "editor", { subtree: mine.id })
  const bo = await quoin.users.createToken("bo@example.com")
  expect([await found("walk", bo), await found("/walk", bo)]).toEqual([["Pages: Mine"], []])
})

test("signs that mean something to a database are only text", async () => {
  const { create, found } = await start()
  await create({ title: "Walks" })
  for (const text of ["", "  ", "%", "_", '" AND *', "\\", "\0", "x".repeat(3000)])
    expect(await found(text), text).toEqual([])
})

test("a group with more matches than it shows ends with the way to all of them", async () => {
  const { create, search, api } = await start()
  for (let n = 1; n <= 6; n++) await create({ title: `R&D ${n}` })
  expect(await search("r&d")).toHaveLength(6)
  await create({ title: "R&D 7" })
  const last = (await search("r&d")).at(-1)
  expect(last).toMatchObject({ group: "Pages", title: "Show all results" })
  expect((await api("GET", last.path)).body.items).toHaveLength(7)
})

test("open comments and the trash are found too, after all else, by those who may see them", async () => {
  const { quoin, create, api, search, found } = await start()
  const page = await create({ title: "Walks by the glacier" })
  const contract = await quoin.collection("contracts").create({ title: "Lease" })
  const comment = async (path: string, text: string) => (await api("POST", `${path}/threads`, { text })).body
  const thread = await comment(`/pages/${page.id}`, "One two three four five six: is the Glacier safe?")
  await comment(`/collections/contracts/${contract.id}`, "Glacier clause")
  const old = await create({ title: "Old" })
  await create({ title: "Glacier", parent: old.id })
  await api("DELETE", `/pages/${old.id}`)

  const forAuthors = ["Pages: Walks by the glacier", "Comments: … five six: is the Glacier safe?"]
  expect(await found("glacier", "author")).toEqual(forAuthors)
  expect(await found("glacier", "editor")).toEqual([...forAuthors, "Trash: Old"])
  expect(await found("glacier")).toContain("Comments: Glacier clause")
  expect((await search("safe"))[0]).toMatchObject({ path: `/pages/${page.id}?comment=${thread.id}` })
})

test("under a prefix, the address of a page or an entry finds it, with or without the host", async () => {
  const schema = { properties: { slug: { type: "string" } } }
  const collections = [
    { name: "rooms", schema, translatable: true, url: ({ fields }) => `/site/rooms/${fields.slug}/` },
  ]
  const { quoin } = await startSite({ collections, languages: ["en", "de"], url: "https://example.com/site/" })
  const rooms = quoin.collection("rooms")
  await quoin.pages.create({ title: "Contact" })
  for (const slug of ["süd", "süd-west"])
    await rooms.publish((await rooms.create({ title: slug, fields: { slug } })).id)
  await rooms.create({ title: "Attic", language: "de" })
  const origin = await listening(() => express().use("/site/admin", quoin.admin))
  const headers = { authorization: `Bearer ${await quoin.users.createToken("admin@example.com")}` }
  async function found(search: string) {
    const response = await fetch(`${origin}/site/admin/api/search?${new URLSearchParams({ search })}`, { headers })
    return (await response.json()).items.map(({ title, detail }) => `${title} ${detail}`)
  }
  for (const start of ["https://example.com/site", "/site", ""]) {
    expect(await found(`${start}/contact/`)).toEqual(["Contact /contact/ (draft)"])
    expect(await found(`${start}/rooms/s%C3%BCd/`)).toEqual(["süd /rooms/süd/"])
  }
  expect(await found("attic")).toEqual(["Attic Deutsch (draft)"])
})
