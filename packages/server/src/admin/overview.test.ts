import express from "express"
import { expect, test } from "vitest"
import { listening } from "../../../../test/support/servers.ts"
import { startSite, text } from "../../../../test/support/site.ts"

const collections = [{ name: "rooms", regions: [{ key: "main" }], url: ({ id }) => `/rooms/${id}/` }]
const linking = (...links: string[]) => ({ main: links.map((link) => text(`<p><a href="${link}">Link</a></p>`)) })
const inDays = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString()

async function start(overrides = {}) {
  const site = await startSite({ collections, ...overrides })
  const get = async (path: string, as = "admin") => (await site.api("GET", path, undefined, { as })).body
  const titles = async (path: string, as?: string) => (await get(path, as)).items.map(({ title }) => title)
  async function broken(as?: string) {
    let answer = await get("/broken-links", as)
    while (answer.isChecking) answer = await get("/broken-links", as)
    return Object.fromEntries(answer.items.map(({ title, reasons }) => [title, reasons.map(({ detail }) => detail)]))
  }
  async function limitedTo(subtree: string) {
    await site.quoin.users.add("bo@example.com", "editor", { subtree })
    return site.quoin.users.createToken("bo@example.com")
  }
  return { ...site, get, titles, broken, limitedTo }
}

test("recent work is one's own, each document once, the latest first, and nothing from the trash", async () => {
  const { api, create, edit, titles, quoin } = await start()
  const [first, gone] = [await create({ title: "First" }), await create({ title: "Gone" })]
  await api("POST", "/collections/rooms", { title: "Room" })
  await api("POST", `/pages/${first.id}/publish`)
  await edit(first.id, { title: "First again" })
  await api("DELETE", `/pages/${gone.id}`)
  await api("POST", "/pages", { title: "Theirs" }, { as: "author" })
  expect([await titles("/recent"), await titles("/recent", "author")]).toEqual([["First again", "Room"], ["Theirs"]])

  for (const lookalike of ["a_min@example.com", "min@example.com"]) {
    await quoin.users.add(lookalike, "editor")
    expect(await titles("/recent", await quoin.users.createToken(lookalike))).toEqual([])
  }
})

test("what a user may no longer read leaves their recent work", async () => {
  const { api, create, titles, quoin } = await start()
  const mine = await create({ title: "Mine" })
  const { body: author } = await api("GET", "/account", undefined, { as: "author" })
  await api("POST", "/pages", { title: "Elsewhere" }, { as: "author" })
  await quoin.users.update(author.id, { subtree: mine.id })
  expect(await titles("/recent", "author")).toEqual([])
})

test("schedules come by their next time, and are cut and counted after the user's limits", async () => {
  const { quoin, create, publish, get, titles, limitedTo } = await start()
  const [late, ending] = [await create({ title: "Late" }), await publish({ title: "Ending" })]
  const room = await quoin.collection("rooms").create({ title: "Room" })
  await quoin.pages.schedule(late.id, { publishAt: inDays(3) })
  await quoin.pages.schedule(ending.id, { unpublishAt: inDays(1), publishAt: inDays(9) })
  await quoin.collection("rooms").schedule(room.id, { publishAt: inDays(2) })
  expect(await titles("/scheduled")).toEqual(["Ending", "Room", "Late"])
  expect(await get("/scheduled?limit=1")).toMatchObject({ items: [{ title: "Ending" }], total: 3 })
  expect(await get("/scheduled?limit=2", await limitedTo(late.id))).toMatchObject({
    items: [{}, { title: "Late" }],
    total: 2,
  })
  expect((await get("/scheduled?limit=-1")).status).toBe(400)
})

test("a link is broken while its page, or one above that, is not live, and mended as soon as it is", async () => {
  const { quoin, publish, broken } = await start()
  const parent = await publish({ title: "Parent" })
  const child = await publish({ title: "Child", parent: parent.id, content: linking("/nowhere/") })
  await publish({
    title: "Source",
    content: linking(`page:${child.id}#top`, "/parent/child/", "https://example.com/gone"),
  })
  const ofChild = { Child: ["The link “/nowhere/” leads nowhere on this site"] }
  expect(await broken()).toEqual(ofChild)
  await quoin.pages.unpublish(parent.id)
  expect(await broken()).toEqual({
    Source: ["A link leads to “Child”, which is not live", "The link “/parent/child/” leads nowhere on this site"],
  })
  await quoin.pages.publish(parent.id)
  expect(await broken()).toEqual(ofChild)
  await quoin.redirects.set({ from: "/nowhere/", to: `page:${parent.id}` })
  expect(await broken()).toEqual({})
})

test("only what visitors see counts: the live version, and no hidden block", async () => {
  const { publish, edit, republish, broken } = await start()
  const hidden = { ...text('<p><a href="/hidden/">Link</a></p>'), hidden: true }
  const { id } = await publish({ title: "Source", content: { main: [hidden] } })
  await edit(id, { content: linking("../draft/", "./") })
  expect(await broken()).toEqual({})
  await republish(id, {})
  expect(await broken()).toEqual({ Source: ["The link “../draft/” leads nowhere on this site"] })
  await republish(id, { content: linking() })
  expect(await broken()).toEqual({})
})

test("entries are checked and linked to, under a prefix too", async () => {
  const { quoin } = await startSite({ collections, url: "https://example.com/site/" })
  const rooms = quoin.collection("rooms")
  const page = await quoin.pages.publish((await quoin.pages.create({ title: "Page" })).id)
  const draft = await rooms.create({ title: "Draft" })
  const content = linking(`entry:${draft.id}`, "/site/page/", "/site/none/", "/beside/")
  await rooms.publish((await rooms.create({ title: "Room", content })).id)
  await quoin.pages.publish((await quoin.pages.create({ title: "Forward", redirect: page.path })).id)
  const origin = await listening(() => express().use("/site/admin", quoin.admin))
  const headers = { authorization: `Bearer ${await quoin.users.createToken("admin@example.com")}` }
  const { items } = await (await fetch(`${origin}/site/admin/api/broken-links`, { headers })).json()
  const details = ["A link leads to “Draft”, which is not live", "The link “/site/none/” leads nowhere on this site"]
  expect(items).toMatchObject([{ kind: "rooms", title: "Room", reasons: details.map((detail) => ({ detail })) }])
})

test("a limited user hears only of their own pages' links, and not what a hidden target is called", async () => {
  const { create, publish, broken, limitedTo, get } = await start()
  const secret = await create({ title: "Secret" })
  const mine = await publish({ title: "Mine", content: linking(`page:${secret.id}`) })
  await publish({ title: "Other", content: linking("/nowhere/") })
  const bo = await limitedTo(mine.id)
  expect(await broken(bo)).toEqual({ Mine: ["A link leads to something that is not live"] })
  expect((await get("/broken-links", bo)).total).toBe(1)
})
