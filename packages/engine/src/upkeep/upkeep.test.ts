import { join } from "node:path"
import { definePlugin } from "@quoin/core"
import { withRenderer } from "@quoin/render"
import { openStore } from "@quoin/store"
import { expect, test } from "vitest"
import { databaseFor } from "../../../../test/support/databases.ts"
import { startSite } from "../../../../test/support/site.ts"

const box = withRenderer(definePlugin({ type: "box" }), ({ data }) => data.name)
const card = withRenderer(
  definePlugin({
    type: "card",
    version: 2,
    formerTypes: ["box"],
    migrations: { 2: ({ name }) => ({ title: name.toUpperCase() }) },
    schema: { required: ["title"], properties: { title: { maxLength: 5 } } },
  }),
  ({ data }) => data.title,
)
const named = (name) => ({ main: [{ id: "a", type: "box", data: { name } }] })

/** A page with an old snapshot, a live one and a draft, opened by a site whose plugin has moved on. */
async function upgraded(names: unknown[], plugins = [card]) {
  const old = await startSite({ plugins: [box] })
  const { id } = await old.publish({ content: named(names[0]) })
  await old.api("PATCH", `/pages/${id}`, { version: 1, content: named(names[1]) })
  await old.api("POST", `/pages/${id}/publish`)
  await old.api("PATCH", `/pages/${id}`, { version: 2, content: named(names[2]) })
  await old.quoin.close()
  async function stored() {
    const store = await openStore((await databaseFor(old.data)) || join(old.data, "quoin.db"))
    const pages = [await store.revisions.at(id, 1), await store.revisions.at(id, 2), await store.documents.draft(id)]
    await store.close()
    return pages.map(({ content }) => content.main[0].data)
  }
  return { id, stored, ...(await startSite({ plugins }, { data: old.data })) }
}

async function findings({ upkeep }) {
  const lines = []
  for await (const { page, version, problems } of upkeep.check())
    lines.push(...problems.map(({ detail }) => `${page.path} ${version}: ${detail}`))
  return lines
}

test("migrations apply on reading, for visitors, for the API and to what it is sent, and store nothing", async () => {
  const { id, api, inside, stored, create } = await upgraded(["old", "live", "draft"])
  expect(await inside("main", "/page/")).toBe("LIVE")
  expect((await api("GET", `/pages/${id}`)).body.content.main).toEqual([
    { id: "a", type: "card", version: 2, data: { title: "DRAFT" } },
  ])
  expect((await create({ content: named("sent") })).content.main[0].data).toEqual({ title: "SENT" })
  expect(await stored()).toEqual([{ name: "old" }, { name: "live" }, { name: "draft" }])
})

test("migrating rewrites drafts and every snapshot, once, as no edit; a dry run only counts", async () => {
  const { id, quoin, stored } = await upgraded(["old", "live", "draft"])
  const before = await quoin.pages.get(id)
  expect(await quoin.upkeep.migrate({ dryRun: true })).toEqual({ blocks: 3, pages: 1, failures: [] })
  expect((await stored())[0]).toEqual({ name: "old" })
  expect(await quoin.upkeep.migrate()).toEqual({ blocks: 3, pages: 1, failures: [] })
  expect(await stored()).toEqual([{ title: "OLD" }, { title: "LIVE" }, { title: "DRAFT" }])
  expect(await quoin.pages.get(id)).toEqual(before)
  expect((await quoin.upkeep.migrate()).blocks).toBe(0)
})

test("a block whose step fails is kept, through a save too, and is reported", async () => {
  const { id, quoin, stored } = await upgraded(["old", "live", 5])
  const page = await quoin.pages.get(id)
  expect(page.problems[0].detail).toContain("could not be brought to version 2")
  await quoin.pages.update(id, { ...page, title: "Saved" })
  expect(await quoin.upkeep.migrate()).toMatchObject({
    blocks: 2,
    failures: [{ version: "draft", problems: [{ block: "a" }] }, { version: 3 }],
  })
  expect((await stored())[2]).toEqual({ name: 5 })
})

test("checking lists what no longer fits, in the live page and in the draft", async () => {
  expect(await findings((await upgraded(["old", "too long", "fine"])).quoin)).toEqual([
    "/page/ live: Enter at most 5 characters",
  ])
  expect(await findings((await upgraded(["a", "b", "c"], [])).quoin)).toEqual([
    "/page/ live: There is no block type “box”",
    "/page/ draft: There is no block type “box”",
  ])
})
