import { join } from "node:path"
import { definePlugin } from "@quoin/core"
import { html, withRenderer } from "@quoin/render"
import { expect, test } from "vitest"
import { scratch } from "../../../../test/support/folders.ts"
import { startSite } from "../../../../test/support/site.ts"

const schemaOf = (name: string, type: string) => ({
  type: "object",
  required: [name],
  additionalProperties: false,
  properties: { [name]: { type } },
})

function siteWith(name: string, type: string, versioning = {}) {
  const own = { schema: schemaOf(name, type), ...versioning }
  const goods = { name: "goods", indexes: [name], url: ({ fields }) => `/goods/${fields[name]}`, ...own }
  async function template({ page, find }) {
    const { items } = await find(goods)
    return html`<main>${page.fields[name]} ${items.map(({ url }) => url).join()}</main>`
  }
  const regions = [{ key: "main" }]
  const pageTypes = [
    { key: "offer", regions, template, ...own },
    { key: "plain", regions, template },
  ]
  return { plugins: [], collections: [goods], pageTypes }
}

/** Run twice, it would throw. */
function toCents({ price }) {
  if (!/^\d+$/.test(price)) throw new Error(`${price} is no price`)
  return { cents: price * 100 }
}
const OLD = siteWith("price", "string")
const withStep = (step) => siteWith("cents", "integer", { version: 2, migrations: { 2: step } })
const NEW = withStep(toCents)

/** A page and an entry, each with a past version, a live one, a save that is only a patch, and a draft. */
async function oldSite(draft = "4") {
  const old = await startSite(OLD)
  const ids = []
  for (const documents of [old.quoin.pages, old.quoin.collection("goods")]) {
    const { id } = await documents.create({ title: "Tea", fields: { price: "1" } })
    await documents.publish(id)
    await documents.update(id, { version: 1, fields: { price: "2" } })
    await documents.publish(id)
    await documents.update(id, { version: 2, fields: { price: "3" } })
    await documents.update(id, { version: 3, fields: { price: draft } })
    ids.push(id)
  }
  let site = old
  async function restart(config) {
    await site.quoin.close()
    site = await startSite(config, { data: old.data })
    const goods = site.quoin.collection("goods")
    const both = [site.quoin.pages, goods].map((documents, index) => ({ documents, id: ids[index] }))
    return { ...site, goods, both }
  }
  return { ...old, ids, restart }
}

const history = ({ documents, id }) =>
  Promise.all([1, 2, 3, 4].map(async (version) => (await documents.revision(id, version)).fields))
const CENTS = [100, 200, 300, 400].map((cents) => ({ cents }))

async function findings({ upkeep }) {
  const lines = []
  for await (const { version, problems } of upkeep.check()) lines.push(`${version}: ${problems[0].detail}`)
  return lines
}

test("drafts, live versions, the history, the trash and the indexes are up to date from the start", async () => {
  const old = await oldSite()
  const gone = await old.quoin.collection("goods").create({ title: "Gone", fields: { price: "9" } })
  await old.quoin.collection("goods").delete(gone.id)
  const { quoin, goods, both, inside, api } = await old.restart(NEW)

  expect(await inside("main", "/tea/")).toBe("200 /goods/200")
  for (const one of both) expect(await history(one)).toEqual(CENTS)
  expect((await api("GET", `/pages/${old.ids[0]}`)).body).toMatchObject({ fieldsVersion: 2, problems: [], version: 4 })
  expect((await goods.find({ where: { cents: 200 }, live: true })).items[0].fields).toEqual({ cents: 200 })
  await quoin.trash.restore((await quoin.trash.list()).items[0].id)
  expect((await goods.find({ sum: "cents" })).sums).toEqual({ cents: "1300" })
  expect(await findings(quoin)).toEqual([])
})

test("what is saved, copied or restored afterwards is not migrated again, and old versions stay readable", async () => {
  const { quoin, both, goods, api } = await (await oldSite()).restart(NEW)
  for (const one of both) {
    const { documents, id } = one
    await documents.update(id, { version: 4, title: "Green tea" })
    await documents.update(id, { version: 5, fields: { cents: 5 } })
    expect((await documents.publish(id)).fields).toEqual({ cents: 5 })
    expect(await history(one)).toEqual(CENTS)
    expect((await documents.restore(id, { version: 1 })).fields).toEqual({ cents: 100 })
  }
  const [page, entry] = both
  expect((await quoin.pages.duplicate(page.id)).fields).toEqual({ cents: 100 })
  expect((await goods.create({ title: "New", fields: { cents: 7 } })).fields).toEqual({ cents: 7 })

  // An editor that was opened before the change.
  for (const path of [`/pages/${page.id}`, `/collections/goods/${entry.id}`]) {
    const { body } = await api("PATCH", path, { version: 7, fieldsVersion: 1, fields: { price: "8" } })
    expect(body).toMatchObject({ fields: { cents: 800 }, problems: [] })
  }
  expect((await goods.find({ where: { cents: 800 } })).total).toBe(1)

  const plain = await quoin.pages.create({ title: "Plain", type: "plain", fields: { cents: 6 } })
  expect((await quoin.pages.update(plain.id, { version: 1, type: "offer" })).fields).toEqual({ cents: 6 })
  expect(await findings(quoin)).toEqual([])
})

test("migrate stores the result, as no edit, so that the step is not needed again", async () => {
  const old = await oldSite()
  const { upkeep } = (await old.restart(NEW)).quoin
  const report = { blocks: 0, fields: 6, pages: 2, failures: [] }
  expect(await upkeep.migrate({ dryRun: true })).toEqual(report)
  expect(await upkeep.migrate()).toEqual(report)
  expect(await upkeep.migrate()).toEqual({ blocks: 0, pages: 0, failures: [] })

  const { both, inside } = await old.restart(withStep(() => ({ cents: -1 })))
  expect(await inside("main", "/tea/")).toBe("200 /goods/200")
  for (const { documents, id } of both) {
    expect(await documents.get(id)).toMatchObject({ version: 4, fields: { cents: 400 } })
    expect((await documents.revision(id, 1)).fields).toEqual({ cents: 100 })
  }

  const back = await old.restart(OLD)
  expect(await findings(back.quoin)).toContain(
    "live: The fields could not be brought to version 1: a newer version, 2, wrote it",
  )
  // The type of this page is gone, and with it the meaning of its version.
  const { quoin } = await old.restart({ ...NEW, pageTypes: NEW.pageTypes.slice(1) })
  const switched = await quoin.pages.update(old.ids[0], { version: 4, type: "plain" })
  expect([switched.fields, switched.problems]).toEqual([{ cents: 400 }, []])
})

test("fields whose step fails are kept through saves, reported, and migrated once it is mended", async () => {
  const old = await oldSite("free")
  const { quoin, both } = await old.restart(NEW)
  const failure = "The fields could not be brought to version 2: free is no price"
  expect(await findings(quoin)).toEqual([`draft: ${failure}`, `draft: ${failure}`])
  expect((await quoin.upkeep.migrate()).failures).toMatchObject([{ version: "draft" }, { version: "draft" }])
  for (const { documents, id } of both) {
    const { fields } = await documents.get(id)
    await documents.update(id, { version: 4, title: "Free tea", fields, fieldsVersion: 2 })
    await expect(documents.publish(id)).rejects.toThrow(failure)
  }

  const mended = await old.restart(withStep(({ price }) => ({ cents: price === "free" ? 0 : price * 100 })))
  for (const { documents, id } of mended.both) expect((await documents.get(id)).fields).toEqual({ cents: 0 })
  expect((await mended.goods.find({ where: { cents: 0 } })).total).toBe(1)
})

test("an archive from before the change is migrated, and one from after it is not migrated twice", async () => {
  let { quoin } = await oldSite()
  for (const name of ["before.tar", "after.tar"]) {
    const file = join(scratch(), name)
    await quoin.transfer.export(file)
    const site = await startSite(NEW)
    quoin = site.quoin
    await quoin.transfer.import(file, { replace: true })
    expect(await site.inside("main", "/tea/")).toBe("200 /goods/200")
    expect((await quoin.collection("goods").find({ where: { cents: 400 } })).total).toBe(1)
    await quoin.upkeep.migrate()
  }
})

test("a missing step stops the start", async () => {
  const { collections, pageTypes } = siteWith("cents", "integer", { version: 2 })
  await expect(startSite({ collections })).rejects.toThrow(
    'The collection "goods" is at version 2 but has no step to 2',
  )
  await expect(startSite({ plugins: [], pageTypes })).rejects.toThrow('The page type "offer" is at version 2')
})

test.each([
  ["is async", async () => Promise.reject(new Error("Late"))],
  ["returned no data", () => {}],
])("a step that %s is named, gives no wrong sums, and loses nothing", async (fault, step) => {
  const old = await oldSite()
  const config = withStep(step)
  const template = async ({ page, find }) =>
    html`<main>${[page, ...(await find(config.collections[0])).items].map(({ fields }) => Object.keys(fields))};</main>`
  const { quoin, goods, inside, logs } = await old.restart({
    ...config,
    pageTypes: [{ ...config.pageTypes[0], template }],
  })
  const named = `the step to version 2 ${fault}`
  expect(await findings(quoin)).toContainEqual(expect.stringContaining(named))
  expect(await inside("main", "/tea/")).toBe("priceprice;")
  expect(logs.filter(({ msg }) => msg.includes(named))).toHaveLength(2)
  for (const live of [true, false]) await expect(goods.find({ sum: "cents", live })).rejects.toThrow(named)
  const [{ id, fields }] = (await goods.find()).items
  expect(fields).toEqual({ price: "4" })
  await expect(goods.update(id, { version: 4, fields })).rejects.toThrow("fieldsVersion")
  await goods.update(id, { version: 4, fields: { price: "5" }, fieldsVersion: 1 })

  const mended = await old.restart(NEW)
  expect((await mended.goods.find({ sum: "cents" })).sums).toEqual({ cents: "500" })
})

test("a block's step that is async is named in the check and the log", async () => {
  const note = (more = {}) => withRenderer(definePlugin({ type: "note", ...more }), () => html`Note`)
  const old = await startSite({ plugins: [note()] })
  await old.publish({ content: { main: [{ type: "note", data: {} }] } })
  await old.quoin.close()
  const plugins = [note({ version: 2, migrations: { 2: async (data) => data } })]
  const { quoin, visit, logs } = await startSite({ plugins }, { data: old.data })
  const named = expect.stringContaining("“Note” could not be brought to version 2: the step to version 2 is async")
  await visit("/page/")
  expect(logs).toContainEqual(expect.objectContaining({ msg: named }))
  expect(await findings(quoin)).toContainEqual(named)
})
