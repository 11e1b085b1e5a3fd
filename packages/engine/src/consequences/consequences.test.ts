import { defineApplication, defineCollection } from "@quoin/server"
import { describe, expect, test } from "vitest"
import { startSite, text } from "../../../../test/support/site.ts"

const LATER = "2999-01-01T00:00:00.000Z"

const articles = defineCollection({
  name: "articles",
  schema: { properties: { slug: { type: "string", format: "slug" } } },
  url: ({ fields }, reverse) => reverse("news", "detail", { slug: fields.slug }),
})
const news = defineApplication({ key: "news", routes: { detail: { path: ":slug/", view: () => ({}) } } })

const linkTo = (link: string) => ({ content: { main: [text(`<a href="${link}">There</a>`)] } })
const including = (id: string) => ({ type: "shared", data: { content: id } })

/** Published: About, with Team and Jobs under it and Anna under Team. A draft: Plans. */
async function start() {
  const site = await startSite({ languages: ["en", "de"], collections: [articles], applications: [news] })
  const { api, publish, create } = site
  const about = await publish({ title: "About" })
  const team = await publish({ title: "Team", parent: about.id })
  const anna = await publish({ title: "Anna", parent: team.id })
  const jobs = await publish({ title: "Jobs", parent: about.id })
  const plans = await create({ title: "Plans" })

  const ask = (action: string, documents, { as = "admin", ...more } = {}) =>
    api("POST", "/consequences", { action, ids: [documents].flat().map(({ id }) => id), ...more }, { as })

  /** The titles that each consequence names, by its type. */
  async function titles(action: string, documents, options = {}) {
    const { status, body } = await ask(action, documents, options)
    expect(status, body.detail).toBe(200)
    return Object.fromEntries(body.items.map(({ type, items }) => [type, items.map(({ title }) => title)]))
  }
  return { ...site, about, team, anna, jobs, plans, ask, titles }
}

describe("unpublishing", () => {
  test("names the visible pages below, and changes nothing", async () => {
    const { about, plans, create, publish, ask, titles, visit } = await start()
    const draft = await create({ title: "Draft", parent: about.id })
    await publish({ title: "Hidden already", parent: draft.id })
    expect(await titles("unpublish", about)).toEqual({ offline: ["Jobs", "Team", "Anna"] })
    expect((await ask("unpublish", about)).body.items[0].detail).toBe("3 pages below go offline too.")
    expect(await titles("unpublish", plans)).toEqual({})
    expect((await visit("/about/team/anna/")).status).toBe(200)
  })

  test("names the pages that stay and whose live version links to what goes", async () => {
    const { team, anna, create, publish, titles } = await start()
    await publish({ title: "Linking", ...linkTo(`page:${anna.id}`) })
    await publish({ title: "Going too", parent: team.id, ...linkTo(`page:${anna.id}`) })
    await create({ title: "Only a draft", ...linkTo(`page:${anna.id}`) })
    expect(await titles("unpublish", team)).toEqual({ offline: ["Anna", "Going too"], deadLinks: ["Linking"] })
  })

  test("is taken back by making the old version live again, not the draft", async () => {
    const { quoin, api, publish, edit, inside, plans } = await start()
    const { id } = await publish({ title: "Offer", content: { main: [text("Old")] } })
    await edit(id, { content: { main: [text("Secret")] } })
    await quoin.pages.unpublish(id)
    const { body } = await api("POST", `/pages/${id}/republish`)
    expect(await inside("main", "/offer/")).toBe("<p>Old</p>")
    expect([body.status, JSON.stringify(body.content).includes("Secret")]).toEqual(["changed", true])

    await quoin.pages.discard(id)
    await quoin.pages.unpublish(id)
    expect((await quoin.pages.republish(id)).status).toBe("published")
    await expect(quoin.pages.republish(id)).rejects.toThrow("is published already")
    await expect(quoin.pages.republish(plans.id)).rejects.toThrow("has never been published")
  })
})

describe("publishing", () => {
  test("a change of words has no consequences", async () => {
    const { about, edit, titles } = await start()
    await edit(about.id, { title: "About us", content: { main: [text("New")] } })
    expect(await titles("publish", about)).toEqual({})
  })

  test("names the pages below that appear, and the page above that keeps it hidden", async () => {
    const { plans, create, publish, titles } = await start()
    const draft = await create({ title: "Draft", parent: plans.id })
    await publish({ title: "Waiting", parent: plans.id })
    expect(await titles("publish", plans)).toEqual({ online: ["Waiting"] })
    expect(await titles("publish", draft)).toEqual({ hidden: ["Plans"] })
    expect(await titles("publish", [plans, draft])).toEqual({ online: ["Waiting"] })
  })

  test("foretells the addresses that a new slug gives, and the redirect that it replaces", async () => {
    const { quoin, team, publish, edit, ask, visit } = await start()
    await publish({ title: "Fixed", parent: team.id, staticPath: "/fixed/" })
    await quoin.redirects.set({ from: "/about/people/", to: "/fixed/" })
    await edit(team.id, { slug: "people" })
    const [readdressed, redirects] = (await ask("publish", team)).body.items
    expect(readdressed.items.map(({ path, newPath }) => [path, newPath])).toEqual([
      ["/about/team/", "/about/people/"],
      ["/about/team/anna/", "/about/people/anna/"],
    ])
    expect(redirects).toMatchObject({ type: "redirects", items: [{ title: "/about/people/" }] })
    await quoin.pages.publish(team.id)
    for (const { newPath } of readdressed.items) expect((await visit(newPath)).status).toBe(200)
  })
})

test("each action tells which schedules it ends", async () => {
  const { quoin, team, anna, plans, ask, titles } = await start()
  await quoin.pages.schedule(plans.id, { publishAt: LATER })
  await quoin.pages.schedule(anna.id, { unpublishAt: LATER })
  expect((await ask("publish", plans)).body.items).toMatchObject([{ type: "early", items: [{ at: LATER }] }])
  expect(await titles("unpublish", plans)).toEqual({ notPublished: ["Plans"] })
  expect(await titles("trash", team)).toMatchObject({ notUnpublished: ["Anna"] })
})

describe("moving", () => {
  test("tells whether pages go offline, appear or get other addresses, and nothing of a new order", async () => {
    const { quoin, about, team, jobs, plans, titles } = await start()
    expect(await titles("move", team, { parent: about.id })).toEqual({})
    expect(await titles("move", team, { parent: jobs.id })).toEqual({ readdressed: ["Team", "Anna"] })
    expect(await titles("move", team, { parent: plans.id })).toEqual({ offline: ["Team", "Anna"] })
    await quoin.pages.move(team.id, { parent: plans.id })
    expect(await titles("move", team, { parent: null })).toEqual({ online: ["Team", "Anna"] })
  })

  test("is refused into itself, and without a place", async () => {
    const { about, anna, ask } = await start()
    expect((await ask("move", about, { parent: anna.id })).body.detail).toContain("cannot be moved into itself")
    expect((await ask("move", about)).status).toBe(422)
    expect((await ask("move", { id: "none" }, { parent: null })).status).toBe(404)
  })
})

describe("the trash", () => {
  test("names what goes along, and what of that comes back on the site", async () => {
    const { quoin, about, team, create, titles } = await start()
    await create({ title: "Draft", parent: team.id })
    expect(await titles("trash", team)).toEqual({ trashed: ["Anna", "Draft"], offline: ["Anna"] })
    await quoin.pages.delete(team.id)
    expect(await titles("restore", team)).toEqual({ online: ["Team", "Anna"] })
    await quoin.pages.unpublish(about.id)
    expect(await titles("restore", team)).toEqual({ hidden: ["About"] })
  })

  test("refuses beforehand what is still used, or tells which of several stay", async () => {
    const { team, anna, jobs, create, ask, titles } = await start()
    const linking = await create({ title: "Linking", ...linkTo(`page:${anna.id}`) })
    expect(await ask("trash", team)).toMatchObject({ status: 409, body: { uses: [{ title: "Linking" }] } })
    expect(await titles("trash", [team, jobs])).toEqual({ kept: ["Team"] })
    expect(await titles("trash", [anna, linking])).toEqual({})
  })
})

describe("blocks that show elsewhere", () => {
  const sidebar = (...blocks) => ({ content: { sidebar: blocks } })

  test("an inherited region reaches down to the pages that have their own", async () => {
    const { about, team, publish, edit, republish, titles } = await start()
    const wide = await publish({ title: "Wide", type: "wide", parent: about.id })
    await publish({ title: "Under wide", parent: wide.id })
    await republish(team.id, sidebar(text("Ours")))
    await edit(about.id, sidebar(text("For all")))
    expect(await titles("publish", about)).toEqual({ inherited: ["Jobs", "Under wide"] })
    expect(await titles("move", wide, { parent: team.id })).toMatchObject({ inherited: ["Under wide"] })
  })

  test("shared blocks reach pages directly, through other shared blocks, and by inheritance", async () => {
    const { quoin, team, jobs, plans, edit, republish, titles } = await start()
    const share = async (title, block) =>
      quoin.shared.publish((await quoin.shared.create({ title, content: { main: [block] } })).id)
    const inner = await share("Inner", text("Hours"))
    const outer = await share("Outer", including(inner.id))
    await republish(jobs.id, { content: { main: [including(inner.id)] } })
    await republish(team.id, sidebar(including(outer.id)))
    await edit(plans.id, { content: { main: [including(inner.id)] } })
    expect(await titles("publish", inner)).toEqual({})
    expect(await titles("unpublish", outer)).toEqual({ shared: ["Team", "Anna"] })
    await edit(inner.id, { content: { main: [text("New hours")] } }, "/shared")
    expect(await titles("publish", inner)).toEqual({ shared: ["Jobs", "Team", "Anna"] })
  })
})

test("a link in shared blocks or in an inherited region dies on the pages that show it", async () => {
  const { quoin, team, jobs, republish, titles } = await start()
  const footer = await quoin.shared.create({ title: "Footer", ...linkTo(`page:${jobs.id}`) })
  await quoin.shared.publish(footer.id)
  expect(await titles("unpublish", jobs)).toEqual({})
  await republish(team.id, { content: { sidebar: [including(footer.id)] } })
  expect(await titles("unpublish", jobs)).toEqual({ deadLinks: ["Team", "Anna"] })
})

test("entries that keep an address in another language lose the old one, but not their links", async () => {
  const { quoin, publish, titles } = await start()
  const mount = await publish({ title: "News", type: "news" })
  await publish({ title: "Aktuelles", type: "news", language: "de" })
  const entries = quoin.collection(articles)
  const fair = await entries.publish((await entries.create({ title: "Fair" })).id)
  await publish({ title: "Linking", ...linkTo(`entry:${fair.id}`) })
  expect(await titles("unpublish", mount)).toEqual({ entriesOffline: ["Fair"] })
})

test("entries follow the page of their application, and their own slug", async () => {
  const { quoin, about, plans, publish, edit, ask, titles } = await start()
  const mount = await publish({ title: "News", type: "news" })
  const entries = quoin.collection(articles)
  const fair = await entries.publish((await entries.create({ title: "Fair" })).id)
  await publish({ title: "Linking", ...linkTo(`entry:${fair.id}`) })
  expect(await titles("unpublish", mount)).toEqual({ entriesOffline: ["Fair"], deadLinks: ["Linking"] })
  expect(await titles("unpublish", fair)).toEqual({ deadLinks: ["Linking"] })
  expect(await titles("move", mount, { parent: about.id })).toMatchObject({ entriesReaddressed: ["Fair"] })

  await edit(fair.id, { fields: { slug: "fete" } }, "/collections/articles")
  expect((await ask("publish", fair)).body.items[0].items).toMatchObject([{ newPath: "/news/fete/" }])
  await quoin.pages.move(mount.id, { parent: plans.id })
  expect(await titles("publish", plans)).toEqual({ online: ["News"], entriesOnline: ["Fair"] })
})

test("a limited user learns how many pages outside are concerned, but not which", async () => {
  const { quoin, about, team, anna, jobs, publish, ask } = await start()
  await publish({ title: "Linking", ...linkTo(`page:${anna.id}`) })
  await quoin.users.add("team@example.com", "editor", { subtree: team.id })
  const as = await quoin.users.createToken("team@example.com")
  expect((await ask("unpublish", anna, { as })).body.items).toMatchObject([{ type: "deadLinks", count: 1, items: [] }])
  await quoin.pages.unpublish(about.id)
  expect((await ask("publish", anna, { as })).body.items).toMatchObject([{ type: "hidden", count: 1, items: [] }])
  expect((await ask("unpublish", jobs, { as })).status).toBe(403)
  expect((await ask("move", anna, { as, parent: jobs.id })).status).toBe(403)
  await quoin.pages.delete(jobs.id)
  expect((await ask("restore", jobs, { as })).status).toBe(404)
})

test("all are counted, and the first twenty named", async () => {
  const { anna, publish, ask } = await start()
  for (let n = 0; n < 25; n++) await publish({ title: `Photo ${n}`, parent: anna.id })
  const [{ count, items }] = (await ask("unpublish", anna)).body.items
  expect([count, items.length]).toEqual([25, 20])
})
