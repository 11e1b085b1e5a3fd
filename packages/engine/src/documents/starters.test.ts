import { join } from "node:path"
import { Readable } from "node:stream"
import { definePlugin, reference } from "@quoin/core"
import { withRenderer } from "@quoin/render"
import { expect, test } from "vitest"
import { scratch } from "../../../../test/support/folders.ts"
import { quadrants } from "../../../../test/support/pictures.ts"
import { config, startSite, text } from "../../../../test/support/site.ts"

const [standard, wide] = config.pageTypes
const pageTypes = [wide, { ...standard, schema: { properties: { poster: reference(), venue: { type: "string" } } } }]
const mention = withRenderer(
  definePlugin({ type: "mention", schema: { properties: { plan: reference({ to: "plans" }) } } }),
  () => "",
)
const collections = [{ name: "plans", access: { read: "editor" } }]

async function start(overrides = {}, options = {}) {
  const site = await startSite({ pageTypes, ...overrides }, options)
  async function save(starter: object) {
    const { status, body } = await site.api("POST", "/starters", { title: "Starter", ...starter })
    expect(status, body.detail).toBe(201)
    return body
  }
  const offered = async (query = "", as = "author") =>
    (await site.api("GET", `/starters/offered${query}`, undefined, { as })).body.items.map(({ title }) => title)
  return { ...site, save, offered }
}

test("a page from a starter has its type, fields and regions, with new ids, and no later change of it", async () => {
  const { api, save, edit, quoin } = await start()
  const content = { main: [text("Welcome", "a"), { id: "b", type: "image" }], sidebar: [text("Hours", "c")] }
  const starter = await save({ type: "standard", fields: { venue: "Hall" }, content })
  const { body: page } = await api("POST", "/pages", { title: "Fair", starter: starter.id }, { as: "author" })
  const withoutIds = (blocks) => blocks.map(({ id: _, ...block }) => block)
  expect(page).toMatchObject({ title: "Fair", type: "standard", fields: { venue: "Hall" } })
  for (const region of ["main", "sidebar"]) {
    expect(withoutIds(page.content[region])).toEqual(withoutIds(starter.content[region]))
    for (const { id } of page.content[region]) expect(["a", "b", "c"]).not.toContain(id)
  }

  const edited = await edit(starter.id, { title: "Event", content: { sidebar: [text("Shut")] } }, "/starters")
  expect(edited).toMatchObject({ title: "Event", type: "standard", fields: { venue: "Hall" } })
  const { body: preview } = await api("POST", `/starters/${starter.id}/preview`, { version: edited.version })
  expect(preview.html.split("<aside>")[1]).toContain("Shut")
  expect((await api("DELETE", `/starters/${starter.id}`)).status).toBe(204)
  expect((await quoin.pages.get(page.id)).content).toEqual(page.content)
})

test("what is no starter for that page is refused, and so is a starter for no page type", async () => {
  const { api, save, create } = await start()
  const [selection, whole, deleted] = [await save({}), await save({ type: "wide" }), await save({ type: "wide" })]
  await api("DELETE", `/starters/${deleted.id}`)
  const inputs = [selection, deleted, await create({}), { id: "\0" }, { id: 5 }].map(({ id }) => ({ starter: id }))
  for (const input of [...inputs, { starter: whole.id, type: "standard" }]) {
    const { status, body } = await api("POST", "/pages", { title: "New", ...input })
    expect([status, body.errors[0].pointer]).toEqual([422, "/starter"])
  }
  for (const type of ["gone", "", 5]) {
    const { status, body } = await api("POST", "/starters", { title: "New", type })
    expect([status, body.errors[0].pointer]).toEqual([422, "/type"])
  }
})

test("a user is offered only the starters of which they could save a copy", async () => {
  const data = scratch()
  const before = await start({ plugins: [...config.plugins, mention], collections }, { data })
  const plan = await before.quoin.collection("plans").create({ title: "Merger" })
  const blocks = {
    Text: text("Hello"),
    Code: { type: "html", data: { html: "<hr>" } },
    Plan: { type: "mention", data: { plan: plan.id } },
  }
  const pageStarters = []
  for (const [title, block] of Object.entries(blocks)) {
    await before.save({ title, content: { main: [block] } })
    pageStarters.push(await before.save({ title: `${title} page`, type: "wide", content: { main: [block] } }))
  }
  await before.save({ title: "Empty" })
  expect(await before.offered("", "admin")).toEqual(["Code", "Plan", "Text"])
  expect(await before.offered("", "editor")).toEqual(["Plan", "Text"])
  expect(await before.offered()).toEqual(["Text"])
  expect([await before.offered("?type=wide"), await before.offered("?type=standard")]).toEqual([["Text page"], []])
  for (const { id } of pageStarters.slice(1)) {
    const { status, body } = await before.api("POST", "/pages", { title: "New", starter: id }, { as: "author" })
    expect(status).toBe(403)
    expect(JSON.stringify(body)).not.toContain("Merger")
  }
  await before.quoin.close()

  const after = await start({}, { data })
  expect(await after.offered("", "admin")).toEqual(["Code", "Text"])
  const { body } = await after.api("POST", "/pages", { title: "New", starter: pageStarters[2].id })
  expect(body.detail).toContain("There is no block type “mention”")
  const findings = await Readable.from(after.quoin.upkeep.check()).toArray()
  expect(findings.map(({ page }) => page.title).sort()).toEqual(["Plan", "Plan page"])
})

test("a starter reaches no visitor and no search, keeps its pictures, and travels in an archive", async () => {
  const { api, save, quoin, upload, visit } = await start()
  const image = { id: (await upload(await quadrants(90, 60).jpeg().toBuffer())).body.id }
  const main = [text("Marmots"), { type: "image", data: { image } }, { type: "button" }]
  const { id } = await save({ title: "Marmots", type: "standard", content: { main } })
  const starters = quoin.collection("_starters")
  await expect(starters.publish(id)).rejects.toThrow("never published")
  await expect(starters.schedule(id, { publishAt: "2999-01-01T00:00:00Z" })).rejects.toThrow("never published")
  for (const list of ["pages", "links"]) expect((await api("GET", `/${list}?search=marmots`)).body.items).toEqual([])
  expect(await (await visit("/sitemap.xml")).text()).not.toContain("<url>")
  expect((await api("DELETE", `/media/${image.id}`)).body.uses).toMatchObject([{ id }])
  expect(await Readable.from(quoin.upkeep.check()).toArray()).toEqual([])

  const file = join(scratch(), "site.tar.gz")
  await quoin.transfer.export(file)
  const copy = await start()
  await copy.quoin.transfer.import(file, { replace: true })
  const token = await copy.quoin.users.createToken("author@example.com")
  expect(await copy.offered("?type=standard", token)).toEqual(["Marmots"])
})

test("a site keeps its own collection named “starters”, and can do without Quoin's", async () => {
  const { api, save } = await start({ collections: [{ name: "starters" }] })
  await api("POST", "/collections/starters", { title: "Soup" })
  await save({ title: "Intro" })
  expect((await api("GET", "/collections/starters")).body.items).toMatchObject([{ title: "Soup" }])
  expect((await api("GET", "/starters")).body.items).toMatchObject([{ title: "Intro" }])

  const without = await start({ block: ["quoin/collections/_starters"] })
  expect((await without.api("POST", "/pages", { title: "New", starter: "a" })).status).toBe(422)
})
