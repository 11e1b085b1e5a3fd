import { definePlugin, reference, translated } from "@quoin/core"
import { image } from "@quoin/images"
import { richText } from "@quoin/prose"
import { html, withRenderer } from "@quoin/render"
import { expect, test, vi } from "vitest"
import { quadrants } from "../../../../test/support/pictures.ts"
import { config, startSite } from "../../../../test/support/site.ts"
import { Documents } from "../../../store/src/documents.ts"

const object = (properties) => ({ type: "object", properties })
const firms = { name: "firms", schema: object({ town: { type: "string" } }) }
const people = {
  name: "people",
  api: true,
  schema: object({
    role: translated({ type: "string" }),
    bio: richText({ headings: [2] }),
    photo: image({ formats: { small: [["crop", [10, 10]]] } }),
    salary: { type: "number", writeOnly: true },
    firm: reference({ to: firms, fields: true }),
    friend: reference({ to: "people", fields: true }),
  }),
}

async function start() {
  const seen = { renders: 0, data: undefined, headings: undefined }
  const schema = object({
    all: { type: "array", items: reference({ to: people, fields: true }) },
    some: reference({ to: people, fields: ["role"] }),
    bare: reference({ to: people }),
  })
  const team = withRenderer(definePlugin({ type: "team", schema }), ({ data, context }) => {
    Object.assign(seen, { data, headings: context.headings, renders: seen.renders + 1 })
    return html`${data.all.map((one) => (one ? `${one.fields.role} in ${one.fields.firm?.fields.town};` : "nobody;"))}`
  })
  const site = await startSite({
    plugins: [...config.plugins, team],
    collections: [firms, people],
    languages: ["en", "de"],
  })
  const { quoin } = site
  async function live(name, title, fields, id?) {
    const entries = quoin.collection(name)
    const saved = id
      ? await entries.update(id, { version: (await entries.get(id)).version, fields })
      : await entries.create({ title, fields })
    return (await entries.publish(saved.id)).id
  }
  const photo = await quoin.media.addImage(await quadrants(40, 20).png().toBuffer(), "ada.png")
  const firm = await live("firms", "Mill", { town: "Leeds" })
  const fields = { role: { en: "Cook", de: "Köchin" }, bio: "<h2>Life</h2>", photo: { id: photo.id }, salary: 7, firm }
  const ada = await live("people", "Ada", fields)
  const bob = await live("people", "Bob", { role: { en: "Host" }, firm, friend: ada })
  await live("people", "Ada", { ...fields, friend: bob }, ada)
  const block = { type: "team", data: { all: [ada, bob], some: ada, bare: ada } }
  const page = await site.publish({ content: { main: [block] } })
  return { ...site, seen, live, firm, ada, bob, block, page, main: () => site.inside("main", page.path) }
}

test("a reference gives the fields that it asks for, prepared, in the page's language, and a circle ends", async () => {
  const { seen, main, ada, bob, block, publish, inside } = await start()
  expect(await main()).toBe("Cook in Leeds;Host in Leeds;")
  const { all, some, bare } = seen.data
  expect(bare).toEqual({ id: ada, title: "Ada" })
  expect(some).toEqual({ id: ada, title: "Ada", fields: { role: "Cook" } })
  expect(String(all[0].fields.bio)).toMatch(/^<h2 id=".*">Life<\/h2>$/)
  expect(all[0].fields.photo.small).toMatchObject({ width: 10, url: expect.stringContaining("/media/") })
  expect(all[0].fields.friend).toMatchObject({ id: bob, fields: { role: "Host", firm: { fields: { town: "Leeds" } } } })
  expect(all[0].fields.friend.fields.friend).toEqual({ id: ada, title: "Ada" })
  expect(seen.headings).toEqual([])

  const german = await publish({ title: "Seite", language: "de", content: { main: [block] } })
  expect(await inside("main", german.path)).toBe("Köchin in Leeds;Host in Leeds;")
})

test("the page stays cached, and follows the entries at any depth, also through shared blocks and in a release", async () => {
  const { quoin, seen, main, live, firm, ada, bob, block, page, republish, url, tokens } = await start()
  const shared = await quoin.collection("shared").create({ title: "Team", content: { main: [block] } })
  await quoin.collection("shared").publish(shared.id)
  await republish(page.id, { content: { main: [{ type: "shared", data: { content: shared.id } }] } })
  await main()
  await live("people", "Eve", {})
  await quoin.collection("firms").update(firm, { version: 1, fields: { town: "York" } })
  expect([await main(), seen.renders]).toEqual(["Cook in Leeds;Host in Leeds;", 1])

  const release = await quoin.releases.create({ title: "Move", items: [firm] })
  const headers = { authorization: `Bearer ${tokens.admin}` }
  const preview = await fetch(`${url}admin/releases/${release.id}/site${page.path}`, { headers })
  expect(await preview.text()).toContain("Cook in York;")
  expect(await main()).toBe("Cook in Leeds;Host in Leeds;")
  await quoin.releases.publish(release.id)
  expect(await main()).toBe("Cook in York;Host in York;")

  const entries = quoin.collection("people")
  await entries.unpublish(ada)
  expect(await main()).toBe("nobody;Host in York;")
  await entries.publish(ada)
  await expect(entries.delete(bob)).rejects.toThrow("is used on")
  await entries.unpublish(bob)
  expect(await main()).toBe("Cook in York;nobody;")
})

test("JSON has only the public fields of collections that opt in", async () => {
  const { visit, page, firm, ada, main } = await start()
  await main()
  for (const path of [`/_api/pages${page.path}`, "/_api/collections/people"]) {
    const json = await (await visit(path)).text()
    expect(json).toContain('"role":"Host"')
    expect(json).not.toMatch(/Leeds|salary/)
  }
  const { regions } = await (await visit(`/_api/pages${page.path}`)).json()
  expect(regions.main[0].data.some).toEqual({ id: ada, title: "Ada", fields: { role: "Cook" } })
  expect(regions.main[0].data.all[0].fields.firm).toEqual({ id: firm, title: "Mill" })
})

test("the number of queries does not grow with the number of references", async () => {
  const { live, firm, ada, publish, visit } = await start()
  const all = []
  for (let index = 0; index < 8; index++) all.push(await live("people", "Someone", { firm, friend: ada }))
  const counts = []
  for (const some of [all.slice(0, 1), all]) {
    const { path } = await publish({ content: { main: [{ type: "team", data: { all: some } }] } })
    const reads = vi.spyOn(Documents.prototype, "live")
    await visit(path)
    counts.push(reads.mock.calls.filter(([kind]) => kind === "people" || kind === "firms").length)
    reads.mockRestore()
  }
  expect(counts[0]).toBeGreaterThan(0)
  expect(counts[1]).toBe(counts[0])
})

test.each([
  [{ to: "firms", fields: ["twon"] }, 'has no field "twon". Choose from: town.'],
  [{ to: "firms", fields: "town" }, "Write fields: true"],
  [{ to: "vault", fields: true }, "it is private"],
  [{ fields: true }, "only a reference to a collection"],
])("asking for %j stops the start", async (keywords, message) => {
  const asking = { name: "asking", schema: object({ other: reference(keywords) }) }
  const vault = { ...firms, name: "vault", private: true }
  await expect(startSite({ collections: [firms, vault, asking] })).rejects.toThrow(message)
})
