import { readdirSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { scratch } from "../../../../test/support/folders.ts"
import { corners, solid } from "../../../../test/support/pictures.ts"
import { startSite } from "../../../../test/support/site.ts"

const png = (color: string) => solid(color).png().toBuffer()
const imageBlock = (id: string) => ({ type: "image", data: { image: { id } } })
const originals = (data: string) =>
  readdirSync(join(data, "media/originals"), { recursive: true }).filter((name) => name.length > 9)

/** A live page whose red picture has been replaced by a green one. */
async function start() {
  const site = await startSite()
  const { quoin, publish, upload } = site
  const { id } = await quoin.media.addImage(await png("#f00"), "red.png", "Colours")
  await quoin.media.update(id, { credit: "Ada" })
  const page = await publish({ content: { main: [imageBlock(id)] } })
  const { previousVersion } = (await upload(await png("#0f0"), "green.png", `/media/${id}/replace`)).body
  await quoin.media.update(id, { credit: "Bob" })
  return { ...site, id, page, previousVersion }
}

async function colourOn({ inside, visit }): Promise<string> {
  const [, src] = /<img src="(.*?)"/.exec(await inside("main", "/page/"))
  return (await corners(Buffer.from(await (await visit(src)).arrayBuffer()))).split(" ")[0]
}

test("a replaced file stays as a version, to see and to download", async () => {
  const { api, visit, tokens, id, previousVersion } = await start()
  expect((await api("GET", `/media/${id}/versions`)).body.items).toMatchObject([
    { id: previousVersion, name: "red.png", credit: "Ada", replacedBy: "admin@example.com" },
  ])
  async function earlier(what: string) {
    const headers = { authorization: `Bearer ${tokens.author}` }
    const response = await visit(`/admin/api/media/${id}/${what}?version=${previousVersion}`, { headers })
    return Buffer.from(await response.arrayBuffer())
  }
  expect(await earlier("original")).toEqual(await png("#f00"))
  expect(await corners(await earlier("preview"))).toBe("red red red red")
})

test("restoring brings a version back with its credit, after pruning too, and keeps what it displaces", async () => {
  const site = await start()
  const { api, quoin, id, previousVersion } = site
  await quoin.upkeep.pruneImages()
  expect(await colourOn(site)).toBe("green")
  const { body } = await api("POST", `/media/${id}/versions/${previousVersion}/restore`)
  expect([body, await colourOn(site)]).toMatchObject([{ id, name: "red.png", credit: "Ada", folder: "Colours" }, "red"])
  expect(await quoin.media.versions(id)).toMatchObject([{ id: body.previousVersion, name: "green.png", credit: "Bob" }])
  expect((await api("POST", `/media/${id}/versions/${previousVersion}/restore`)).status).toBe(404)
})

test("the same file again makes no version", async () => {
  const { quoin, id } = await start()
  await quoin.media.replace(id, await png("#0f0"), "green.png")
  expect(await quoin.media.versions(id)).toHaveLength(1)
})

test("an archive keeps versions and empty folders", async () => {
  const { quoin, id, previousVersion } = await start()
  await quoin.media.addFolder("Empty")
  const file = join(scratch(), "site.tar.gz")
  await quoin.transfer.export(file)
  const copy = await startSite()
  await copy.quoin.transfer.import(file)
  await copy.quoin.media.restore(id, previousVersion)
  expect(await colourOn(copy)).toBe("red")
  expect((await copy.quoin.media.list()).folders).toEqual(["Colours", "Empty"])
})

test("a version's file goes when it is deleted, or when its item is", async () => {
  const { api, quoin, data, id, page, previousVersion, republish } = await start()
  await quoin.media.replace(id, await png("#00f"), "blue.png")
  await api("DELETE", `/media/${id}/versions/${previousVersion}`)
  await expect.poll(() => originals(data)).toHaveLength(2)
  await republish(page.id, { content: {} })
  await quoin.media.delete(id)
  await expect.poll(() => originals(data)).toHaveLength(0)
})

test("a replacement reaches the live pages that show the picture, inherit it or share it, and no draft", async () => {
  const { api, quoin, id, create, publish } = await start()
  const draft = await create({ title: "Draft", content: { main: [imageBlock(id)] } })
  await publish({ title: "Below a draft", parent: draft.id, content: { main: [imageBlock(id)] } })
  const parent = await publish({ title: "Parent", content: { sidebar: [imageBlock(id)] } })
  await publish({ title: "Heir", parent: parent.id })
  const shared = await quoin.shared.create({ title: "Logo", content: { main: [imageBlock(id)] } })
  await quoin.shared.publish(shared.id)
  await publish({ title: "Sharing", content: { main: [{ type: "shared", data: { content: shared.id } }] } })
  expect((await api("GET", `/media/${id}/reach`)).body).toEqual({ pages: 4, entries: 0 })
})
