import { join } from "node:path"
import { defineCollection } from "@quoin/server"
import express from "express"
import { expect, test } from "vitest"
import { scratch } from "../../../../test/support/folders.ts"
import { listening } from "../../../../test/support/servers.ts"
import { startSite, text } from "../../../../test/support/site.ts"

const schema = { type: "object", properties: { slug: { type: "string" } } }
const url = ({ fields }, reverse) => reverse("shop", "detail", fields)
const collections = [
  defineCollection({ name: "books", schema, url, access: { read: "author" } }),
  defineCollection({ name: "plans", schema, url, access: { read: "admin" } }),
  defineCollection({ name: "notes", schema }),
]
const shop = { key: "shop", title: "Shop", routes: { detail: { path: ":slug/", view: () => undefined } } }

async function start() {
  const site = await startSite({ collections, applications: [shop] })
  const mount = await site.publish({ title: "Shop", type: "shop" })
  const add = async (name: string, title: string) =>
    (await site.api("POST", `/collections/${name}`, { title, fields: { slug: "lakes" } })).body
  const file = (await site.upload("One", "lake map.txt", "/files")).body
  return { ...site, mount, add, file, book: await add("books", "Lake walks") }
}

test("links to an entry and a file follow them on a cached page, and keep them from being deleted", async () => {
  const { api, publish, republish, inside, visit, quoin, mount, book, file } = await start()
  const main = [
    text(`<a href="entry:${book.id}#end" target="_blank">Book</a>`),
    { type: "button", data: { label: "Map", url: `media:${file.id}` } },
  ]
  const page = await publish({ content: { main } })
  const hrefs = async () => Array.from((await inside("main", "/page/")).matchAll(/href="([^"]*)/g), ([, href]) => href)
  const warnings = async (id: string) => (await quoin.pages.warnings(id)).map(({ detail }) => detail)
  expect(await inside("main", "/page/")).toContain("<p>Book</p>")
  expect(await warnings(page.id)).toEqual(["“Lake walks” is not live, so there is no link"])

  await api("POST", `/collections/books/${book.id}/publish`)
  expect(await inside("main", "/page/")).toContain('<a href="/shop/lakes/#end" target="_blank" rel="noopener">')
  expect(await warnings(page.id)).toEqual([])
  await republish(book.id, { fields: { slug: "tarns" } }, "/collections/books")
  expect((await hrefs())[0]).toBe("/shop/tarns/#end")
  await republish(mount.id, { slug: "store" })
  expect((await hrefs())[0]).toBe("/store/tarns/#end")
  await quoin.media.replace(file.id, Buffer.from("Two"), "lake map.txt")
  expect(await (await visit((await hrefs())[1])).text()).toBe("Two")

  for (const path of [`/collections/books/${book.id}`, `/media/${file.id}`]) {
    const { status, body } = await api("DELETE", path)
    expect([status, body.uses.map(({ id }) => id)]).toEqual([409, [page.id]])
  }
  await api("POST", `/pages/${mount.id}/unpublish`)
  expect(await warnings(page.id)).toEqual(["The linked content is not live"])
  await api("POST", `/pages/${mount.id}/publish`)
  expect(await hrefs()).toHaveLength(2)
  await api("POST", `/collections/books/${book.id}/unpublish`)
  expect(await inside("main", "/page/")).toContain("<p>Book</p>")
  const lost = await publish({ title: "Lost", content: { main: [text('<a href="media:gone">Map</a>')] } })
  expect(await warnings(lost.id)).toEqual(["The linked content has been deleted"])
})

test("the picker finds pages, headings, entries and files, as far as a user may see them", async () => {
  const { api, publish, create, inside, quoin, add, mount, book, file } = await start()
  const page = await publish({ title: "Stay", content: { main: [text("<h2>By the lake</h2><h2>Prices</h2>")] } })
  const draft = await create({ title: "Lake party" })
  const plan = await add("plans", "Lake hotel")
  await add("notes", "Lake note")
  await quoin.users.add("limited@example.com", "editor", { subtree: mount.id })
  const limited = await quoin.users.createToken("limited@example.com")
  const ask = async (query, as = "admin") =>
    (await api("GET", `/links?${new URLSearchParams(query)}`, undefined, { as })).body.items
  const links = async (query, as?) => (await ask(query, as)).map(({ link }) => link)

  const heading = `page:${page.id}#by-the-lake`
  const all = [
    `page:${draft.id}`,
    `entry:${book.id}`,
    `entry:${plan.id}`,
    heading,
    `media:${file.id}`,
    `page:${page.id}`,
  ]
  expect(await links({ search: "LAKE" })).toEqual(all)
  expect(await inside("main", "/stay/")).toContain('<h2 id="by-the-lake">')
  expect((await ask({ search: "stay pri" }))[0]).toMatchObject({ title: "Prices", url: "/stay/#prices" })
  for (const link of all) expect(await links({ link })).toEqual([link])

  expect(await links({ search: "lake" }, limited)).toEqual([`entry:${book.id}`, `media:${file.id}`, `page:${page.id}`])
  for (const link of [`page:${draft.id}`, `entry:${plan.id}`, "media:gone", "\0"])
    expect(await ask({ link }, limited)).toEqual([])
  expect(await ask({ link: heading }, limited)).toMatchObject([{ kind: "page", title: "Stay" }])
})

async function underPrefix(quoin) {
  const origin = await listening(() => express().use("/site", quoin.site))
  const get = (path: string) => fetch(origin + path)
  async function hrefsAt(path: string) {
    const markup = await (await get(path)).text()
    return Array.from(markup.matchAll(/href="([^"]*)/g), ([, href]) => href)
  }
  return { get, hrefsAt }
}

test("links to an entry, a file and a heading hold in a translation, under a prefix, and after an archive", async () => {
  const settings = { collections, applications: [shop], languages: ["en", "de"], url: "https://example.com/site/" }
  const { quoin, api, publish, republish, upload } = await startSite(settings)
  await publish({ title: "Shop", type: "shop" })
  const book = await quoin.collection("books").create({ title: "Lakes", fields: { slug: "lakes" } })
  await quoin.collection("books").publish(book.id)
  const file = (await upload("One", "map.txt", "/files")).body
  const stay = await publish({ title: "Stay", content: { main: [text("<h2>Über uns</h2>")] } })
  const [heading] = (await api("GET", "/links?search=uber")).body.items
  expect(heading).toMatchObject({ kind: "heading", url: "/site/stay/#%C3%BCber-uns" })
  const links = [`entry:${book.id}`, `media:${file.id}`, heading.link]
  const page = await publish({ content: { main: [text(links.map((link) => `<a href="${link}">Go</a>`).join(" "))] } })
  const { hrefsAt } = await underPrefix(quoin)
  const download = expect.stringMatching(`^/site/media/${file.id}/.*/map.txt$`)
  const english = ["/site/shop/lakes/", download, "/site/stay/#%C3%BCber-uns"]
  expect(await hrefsAt("/site/page/")).toEqual(english)

  const translate = async (id: string, slug: string) =>
    republish((await quoin.pages.translate(id, { language: "de" })).id, { slug })
  const bleiben = await translate(stay.id, "bleiben")
  const seite = await translate(page.id, "seite")
  expect(await hrefsAt("/site/seite/")).toEqual([english[0], download, "/site/bleiben/#%C3%BCber-uns"])
  // The page is in the cache by now.
  await publish({ title: "Laden", type: "shop", language: "de" })
  const german = ["/site/laden/lakes/", download, "/site/bleiben/#%C3%BCber-uns"]
  expect(await hrefsAt("/site/seite/")).toEqual(german)
  expect(await hrefsAt("/site/page/")).toEqual(english)

  const warnings = async ({ id }) => (await api("GET", `/pages/${id}/warnings`)).body.items.map(({ detail }) => detail)
  await republish(bleiben.id, { content: { main: [text("<h2>Wir</h2>")] } })
  expect([await warnings(page), await warnings(seite)]).toEqual([[], [expect.stringContaining("#über-uns")]])

  const archive = join(scratch(), "site.tar.gz")
  await quoin.transfer.export(archive)
  const copy = await startSite(settings)
  const copied = await underPrefix(copy.quoin)
  expect((await copied.get("/site/seite/")).status).toBe(404)
  await copy.quoin.transfer.import(archive, { replace: true })
  const hrefs = await copied.hrefsAt("/site/seite/")
  expect(hrefs).toEqual(german)
  expect(await (await copied.get(hrefs[1])).text()).toBe("One")
  await expect(copy.quoin.media.delete(file.id)).rejects.toThrow("is used on")
  await expect(copy.quoin.collection("books").delete(book.id)).rejects.toThrow("is used on")
})
