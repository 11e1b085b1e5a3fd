import { formBuilder } from "@quoin/forms/builder"
import { expect, test } from "vitest"
import { quadrants } from "../../../../test/support/pictures.ts"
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

test("a page is found by its path or its full address, and not in the trash", async () => {
  const { create, found, url, api } = await start()
  const { id } = await create({ title: "Contact", slug: "write" })
  for (const address of ["/write/", `${url}write/?from=mail#top`])
    expect(await found(address)).toEqual(["Pages: Contact"])
  await api("DELETE", `/pages/${id}`)
  expect(await found("contact")).toEqual([])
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
