import { execFileSync } from "node:child_process"
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { newPostgres, onPostgres } from "../../../../test/support/databases.ts"
import { scratch } from "../../../../test/support/folders.ts"
import { quadrants } from "../../../../test/support/pictures.ts"
import { startSite, text } from "../../../../test/support/site.ts"

const notes = { name: "notes", schema: { properties: { n: { type: "number" } } }, indexes: ["n"] }
const seats = {
  name: "seats",
  provides: { migrations: { first: (db) => db.schema.createTable("seats").addColumn("taken", "integer").execute() } },
}
const start = (options = {}) => startSite({ collections: [notes], extensions: [seats] }, options)
const ODD = "Nul \0, half \ud800, a line\u2028separator, 😀"

/** A site with something of everything, and the file to export it to. */
async function filled(options = {}) {
  const site = await start(options)
  const { quoin, publish, republish, create, upload } = site
  const image = { id: (await upload(await quadrants(90, 60).jpeg().toBuffer())).body.id, ppoi: [0.2, 0.7] }
  const child = await publish({ title: "Child", content: { main: [text("<p>Marmots</p>")] } })
  const parent = await publish({ title: "Parent", menu: "main", content: { main: [text("<p>First</p>")] } })
  await republish(parent.id, { content: { main: [{ type: "teaser", data: { title: ODD, image } }] } })
  await quoin.pages.move(child.id, { parent: parent.id })
  await quoin.pages.delete((await create({ title: "Deleted" })).id)
  await quoin.collection(notes).create({ title: "Seven", fields: { n: 7 } })
  await quoin.db().insertInto("seats").values({ taken: 3 }).execute()
  return { ...site, parent, file: join(scratch(), "site.tar.gz") }
}

async function stateOf({ quoin, visit, api }) {
  const pages = []
  for (const { id, path } of (await quoin.pages.list()).items) {
    const html = await (await visit(path)).text()
    const picture = /src="(.*?)"/.exec(html)?.[1]
    const bytes = picture && (await (await visit(picture)).arrayBuffer()).byteLength
    pages.push([
      html,
      bytes,
      await quoin.pages.get(id),
      await quoin.pages.revisions(id),
      await quoin.pages.revision(id, 1),
    ])
  }
  return {
    pages,
    moved: (await visit("/child/")).headers.get("location"),
    found: (await quoin.pages.search("marmot")).map(({ title }) => title),
    entries: await quoin.collection(notes).find({ where: { n: 7 } }),
    seats: await quoin.db().selectFrom("seats").selectAll().execute(),
    lists: await Promise.all(["/trash", "/media", "/users", "/log"].map(async (path) => (await api("GET", path)).body)),
  }
}

const unpacked = (file: string) => {
  const folder = join(scratch(), "site")
  mkdirSync(folder)
  execFileSync("tar", ["-xzf", file, "-C", folder])
  return folder
}
const repacked = (folder: string) => {
  execFileSync("tar", ["-cf", `${folder}.tar`, "-C", join(folder, ".."), "site"])
  return `${folder}.tar`
}

test.skipIf(onPostgres)("a site goes from SQLite to PostgreSQL and back, and stays the same", async () => {
  const first = await filled()
  const state = await stateOf(first)
  expect(state).toMatchObject({
    moved: "/parent/child/",
    found: ["Child"],
    entries: { total: 1 },
    seats: [{ taken: 3 }],
  })
  let from = first
  for (const database of [await newPostgres(), ""]) {
    const to = await start({ database })
    expect(await from.quoin.transfer.export(first.file)).toEqual({ documents: 4, files: 1, warnings: [] })
    await to.quoin.transfer.import(first.file)
    expect(await stateOf(to)).toEqual(state)
    from = to
  }
})

test("an export has no credentials and no secret; a backup brings both back, and work goes on from there", async () => {
  const site = await filled()
  await site.quoin.transfer.export(site.file)
  const folder = unpacked(site.file)
  expect(readdirSync(join(folder, "tables"))).not.toContain("credentials.jsonl")
  expect(JSON.parse(readFileSync(join(folder, "quoin.json"), "utf8"))).not.toHaveProperty("secret")

  await site.quoin.transfer.export(site.file, { backup: true })
  const empty = await start()
  await empty.quoin.transfer.import(site.file)
  await empty.quoin.close()
  const restored = await start({ data: empty.data })
  expect((await restored.api("POST", "/pages", { title: "More" }, { as: site.tokens.author })).status).toBe(201)
})

test("a site that has content is replaced only on request, and its cache follows", async () => {
  const { quoin, file, parent, republish, inside } = await filled()
  const before = await inside("main", "/parent/")
  await quoin.transfer.export(file)
  await republish(parent.id, { content: { main: [text("<p>Later</p>")] } })
  await expect(quoin.transfer.import(file)).rejects.toThrow("this site is not empty")
  expect(await inside("main", "/parent/")).toBe("<p>Later</p>")
  await quoin.transfer.import(repacked(unpacked(file)), { replace: true })
  expect(await inside("main", "/parent/")).toBe(before)
})

test("a faulty archive names its fault and changes nothing", async () => {
  const { quoin, file } = await filled()
  await quoin.transfer.export(file)
  const target = await start()
  await target.publish({ title: "Kept" })
  const edited = (name: string, change: (text: string) => string) => {
    const folder = unpacked(file)
    const path = join(folder, name || `originals/${readdirSync(join(folder, "originals"))[0]}`)
    writeFileSync(path, change(readFileSync(path, "utf8")))
    return repacked(folder)
  }
  const holding = (bytes) => {
    const path = join(scratch(), "file")
    writeFileSync(path, bytes)
    return path
  }
  const whole = readFileSync(file)
  for (const [archive, cause] of [
    [holding(whole.subarray(0, whole.length - 200)), "cut off"],
    [holding("<rss></rss>".repeat(100)), "no archive"],
    [holding(""), "no archive"],
    [join(scratch(), "none"), "There is no file"],
    [edited("", (bytes) => `${bytes}x`), "is damaged"],
    [edited("quoin.json", (json) => json.replace('"format": 2', '"format": 99')), "newer version"],
    [edited("tables/log.jsonl", (lines) => lines.replace(/.*\n/, "")), /“log” has \d+ rows/],
    [edited("tables/media.jsonl", (line) => line.replace('"image"', '"film"')), "line 1 of its table “media”"],
    [edited("tables/seats.jsonl", (line) => line.replace("taken", "free")), "“seats” does not fit"],
  ]) {
    await expect(target.quoin.transfer.import(archive, { replace: true })).rejects.toThrow(cause)
    expect((await target.quoin.pages.search("kept")).length + (await target.quoin.pages.list()).items.length).toBe(2)
    const originals = join(target.data, "media/originals")
    expect(
      existsSync(originals) ? readdirSync(originals, { recursive: true }).filter((name) => name.length > 9) : [],
    ).toEqual([])
  }
  await expect((await startSite()).quoin.transfer.import(file)).rejects.toThrow("Add the extension")
})

test("a file that is missing from the storage is named, and the rest is exported", async () => {
  const { quoin, file, data } = await filled()
  rmSync(join(data, "media/originals"), { recursive: true })
  expect(await quoin.transfer.export(file)).toMatchObject({
    files: 0,
    warnings: [expect.stringContaining("photo.jpg")],
  })
})
