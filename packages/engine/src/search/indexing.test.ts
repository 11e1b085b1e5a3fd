import { join } from "node:path"
import { definePlugin, translated } from "@quoin/core"
import { formBuilder } from "@quoin/forms/builder"
import { withRenderer } from "@quoin/render"
import { expect, test } from "vitest"
import { scratch } from "../../../../test/support/folders.ts"
import { fromNow, HOUR, jobsDone, skip } from "../../../../test/support/jobs.ts"
import { news, startSearchSite } from "../../../../test/support/search.ts"
import { config, text } from "../../../../test/support/site.ts"

const TEXT = { type: "string" }

const card = (properties: object) => withRenderer(definePlugin({ type: "card", schema: { properties } }), () => "")

test("only what visitors can read is found", async () => {
  const properties = {
    shown: { type: "array", items: { properties: { name: TEXT, secret: { ...TEXT, writeOnly: true } } } },
    note: { ...TEXT, searchable: false },
    look: { enum: ["option"] },
    mail: { ...TEXT, format: "email", searchable: true },
    address: TEXT,
  }
  const { quoin, page, entry, found } = await startSearchSite({
    plugins: [...config.plugins, card(properties)],
    collections: [news, { ...news, name: "notes", searchable: false }],
    extensions: [formBuilder()],
  })
  const data = {
    shown: [{ name: "marmot", secret: "secret" }],
    note: "note",
    look: "option",
    mail: "warden@example.com",
    address: "https://example.com/address",
  }
  const main = [
    { type: "card", data },
    { ...text("<p>hidden</p>"), hidden: true },
    { type: "accordion", data: { title: "folded" }, hidden: true },
    text("<p>inside</p>"),
    { type: "close", data: {} },
    { type: "form", data: { name: "internal", thanks: "voucher", mailTo: "private@example.com" } },
    { type: "form-field", data: { label: "Question", kind: "text", name: "column" } },
    { type: "close", data: {} },
  ]
  const id = await page("Shown", "", { description: "described", content: { main, sidebar: [text("<p>aside</p>")] } })
  await page("Heir", "", { parent: id })
  await quoin.pages.update(id, { version: 1, title: "Draft", content: { main: [text("<p>draft</p>")] } })
  await quoin.pages.create({ title: "Unpublished" })
  await page("Redirecting", "", { redirect: "https://example.com/" })
  await page("Unlisted", "", { noindex: true })
  await page("News", "", { type: "news" })
  await entry("Uninvited", {}, "notes")

  for (const word of ["marmot", "warden", "described", "aside", "question"])
    expect(await found(word), word).toEqual(["Shown"])
  const unread = "secret note option address hidden folded inside internal voucher private column"
  for (const word of `${unread} draft unpublished redirecting unlisted uninvited`.split(" ")) {
    expect(await found(word), word).toEqual([])
  }
})

test("it follows publishing, moves, the trash, schedules and releases", async () => {
  const { quoin, page, found, search, republish } = await startSearchSite()
  const { pages, trash, releases } = quoin
  const parent = await page("Parent")
  const child = await page("Child", "ibex", { parent })
  await page("Grandchild", "ibex", { parent: child })
  const draft = await pages.create({ title: "Draft" })
  const both = ["Grandchild", "Child"]

  await pages.unpublish(parent)
  expect(await found("ibex")).toEqual([])
  await pages.publish(child)
  expect(await found("ibex")).toEqual([])
  await pages.move(child, { parent: null })
  expect((await search("ibex")).items.map(({ url }) => url)).toEqual(["/child/grandchild/", "/child/"])
  await pages.move(child, { parent: draft.id })
  expect(await found("ibex")).toEqual([])
  await pages.publish(draft.id)
  expect(await found("ibex")).toEqual(both)
  await pages.delete(draft.id)
  expect(await found("ibex")).toEqual([])
  await trash.restore(draft.id)
  expect(await found("ibex")).toEqual(both)

  await republish(child, { content: { main: [text("<p>chamois</p>")] } })
  expect([await found("ibex"), await found("chamois")]).toEqual([["Grandchild"], ["Child"]])
  const undone = quoin.transaction(async () => {
    await pages.unpublish(child)
    throw new Error("Undone")
  })
  await expect(undone).rejects.toThrow("Undone")
  expect(await found("chamois")).toEqual(["Child"])

  const release = await releases.create({ title: "Spring" })
  await releases.add(release.id, [(await pages.create({ title: "Released" })).id])
  expect(await found("released")).toEqual([])
  await releases.publish(release.id)
  expect(await found("released")).toEqual(["Released"])

  const later = await pages.create({ title: "Scheduled" })
  await pages.schedule(later.id, { publishAt: fromNow(HOUR), unpublishAt: fromNow(3 * HOUR) })
  for (const titles of [["Scheduled"], []]) {
    skip(2 * HOUR)
    await jobsDone(quoin)
    expect(await found("scheduled")).toEqual(titles)
  }
})

test("shared blocks are found on the pages that show them, however deep, and whoever publishes first", async () => {
  const { quoin, page, entry, found } = await startSearchSite()
  const shared = quoin.collection("shared")
  const including = (content: string, hidden = false) => ({
    content: { main: [{ type: "shared", data: { content }, hidden }] },
  })
  const saying = (word: string) => ({ content: { main: [text(`<p>${word}</p>`)] } })
  const inner = await entry("Inner", saying("ibex"), "shared")
  const outer = await entry("Outer", including(inner), "shared")
  await page("Shows", "", including(outer))
  await page("Hides", "", including(outer, true))
  expect([await found("ibex"), await found("inner")]).toEqual([["Shows"], []])

  const say = async (word: string) =>
    shared.update(inner, { version: (await shared.get(inner)).version, ...saying(word) })
  await say("chamois")
  await shared.publish(inner)
  expect([await found("ibex"), await found("chamois")]).toEqual([[], ["Shows"]])

  for (const word of ["marmot", "eagle", "lynx"]) {
    await say(word)
    const { id } = await quoin.pages.create({ title: "Late", ...including(inner) })
    await Promise.all([quoin.pages.publish(id), shared.publish(inner)])
    expect(await found(word)).toEqual(await found("late OR shows").then((titles) => titles.sort()))
  }
  await shared.unpublish(inner)
  expect(await found("lynx")).toEqual([])
})

test("an entry is found in its language, while its application is live in that", async () => {
  const products = {
    ...news,
    name: "products",
    schema: { properties: { slug: { ...TEXT, format: "slug" }, about: translated(TEXT) } },
  }
  const { quoin, page, entry, found, search } = await startSearchSite({
    languages: ["en", "de"],
    collections: [{ ...news, translatable: true }, products],
  })
  await entry("Ibex seen", { fields: { lead: "At breakfast" } })
  await entry("Ibex gesehen", { language: "de" })
  await entry("Ibex mug", { fields: { about: { en: "stoneware", de: "Steingut" } } }, "products")
  expect(await found("ibex")).toEqual([])

  const mount = await page("News", "", { type: "news" })
  expect(await found("ibex", { language: "de" })).toEqual(["Ibex mug"])
  await page("Aktuelles", "", { type: "news", language: "de" })
  expect((await search("ibex")).items.map(({ kind, url }) => `${kind} ${url}`)).toEqual([
    "products /news/ibex-mug/",
    "news /aktuelles/ibex-gesehen/",
    "news /news/ibex-seen/",
  ])
  expect((await search("steingut")).items).toMatchObject([{ url: "/aktuelles/ibex-mug/", language: "de" }])
  expect(await found("steingut", { language: "en" })).toEqual([])
  await quoin.pages.unpublish(mount)
  expect(await found("breakfast")).toEqual([])
})

test("a restored site, and one whose schemas have changed, are indexed anew", async () => {
  const data = scratch()
  const withCard = (note: object, more = {}) => ({ plugins: [...config.plugins, card({ note })], ...more })
  const off = await startSearchSite(withCard(TEXT, { search: false }), { data })
  await off.page("Card", "", { content: { main: [{ type: "card", data: { note: "ibex" } }] } })
  expect((await off.visit("/_api/search?q=ibex")).status).toBe(404)
  await off.quoin.close()

  const on = await startSearchSite(withCard(TEXT), { data })
  expect(await on.found("ibex")).toEqual(["Card"])
  const archive = join(scratch(), "site.tar.gz")
  await on.quoin.transfer.export(archive)
  await on.page("Later")
  await on.quoin.transfer.import(archive, { replace: true })
  expect([await on.found("ibex"), await on.found("later")]).toEqual([["Card"], []])
  await on.quoin.close()

  const changed = await startSearchSite(withCard({ ...TEXT, writeOnly: true }), { data })
  expect([await changed.found("ibex"), await changed.found("card")]).toEqual([[], ["Card"]])
})

test("a collection that cannot be searched is refused at the start", async () => {
  const starting = (changed: object) => startSearchSite({ collections: [{ ...news, ...changed }] })
  await expect(starting({ url: undefined })).rejects.toThrow('Give it a "url"')
  await expect(starting({ private: true })).rejects.toThrow("is private")
})
