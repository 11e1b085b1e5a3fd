// The files that these tests open were written by the release that their folder names. Never make them again.
import { execFileSync } from "node:child_process"
import { createHash } from "node:crypto"
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { expect, onTestFinished, test, vi } from "vitest"
import { onPostgres, restoredPostgres } from "../support/databases.ts"
import { scratch } from "../support/folders.ts"
import { jobsDone } from "../support/jobs.ts"
import { startMailServer } from "../support/mail.ts"
import { startSite } from "../support/site.ts"

const fixture = (name: string) => fileURLToPath(new URL(name, import.meta.url))

const notes = { name: "notes", schema: { properties: { n: { type: "number" } } }, indexes: ["n"] }
const seats = {
  name: "seats",
  provides: { migrations: { first: (db) => db.schema.createTable("seats").addColumn("taken", "integer").execute() } },
}
const start = (options = {}) =>
  startSite({ languages: ["en", "de"], collections: [notes], extensions: [seats] }, options)

async function expectFormat1({ quoin, visit, inside, api, republish, url, tokens }) {
  const pages = (await quoin.pages.list()).items
  expect(pages.map(({ path, status }) => `${path} ${status}`)).toEqual([
    "/hut/ changed",
    "/hut/lake/ published",
    "/hütte/ draft",
  ])
  const [hut, lake, german] = await Promise.all(pages.map(({ id }) => quoin.pages.get(id)))
  expect(german).toMatchObject({ language: "de", translationOf: hut.id, publishAt: "2999-01-01T00:00:00.000Z" })

  const main = await inside("main", "/hut/")
  expect(main).toContain(
    '<details><summary>Größe 😀</summary><p>To the <a href="/hut/lake/"><strong>lake</strong></a></p></details>',
  )
  expect(main).toContain("<p>Shared</p>")
  expect(main).toContain("object-position: 20% 70%")
  expect((await visit(/<img src="(.*?)"/.exec(main)[1])).headers.get("content-type")).toBe("image/jpeg")
  expect(await (await visit(/class="download"><a href="(.*?)"/.exec(main)[1])).text()).toBe("Boots")
  expect(await inside("aside", "/hut/lake/")).toBe("<p>Inherited</p>")
  expect((await visit("/lake/")).headers.get("location")).toBe("/hut/lake/")

  const { id } = (await api("GET", "/media?search=door")).body.items[0]
  const original = await fetch(`${url}admin/api/media/${id}/original`, {
    headers: { authorization: `Bearer ${tokens.admin}` },
  })
  expect(
    createHash("sha256")
      .update(await original.bytes())
      .digest("hex"),
  ).toBe("b752c67d012db728767a7473989da2ebcd70f9cbd9fd35192fce49e5a0aa5634")

  expect(hut.description).toBe("Not yet published")
  expect(JSON.stringify(await quoin.pages.revision(hut.id, 1))).toContain("First")
  expect((await quoin.pages.search("marmot")).map(({ title }) => title)).toEqual(["Lake"])
  expect((await (await visit("/_api/search?q=shared")).json()).items).toMatchObject([{ url: "/hut/" }])
  expect(await quoin.collection(notes).find({ where: { n: 7 } })).toMatchObject({ items: [{ title: "Seven" }] })
  expect(await quoin.db().selectFrom("seats").selectAll().execute()).toEqual([{ taken: 3 }])
  expect(await quoin.users.list()).toContainEqual(
    expect.objectContaining({ email: "lake@example.com", subtree: lake.id }),
  )
  expect((await api("GET", "/log")).body.items).toContainEqual(
    expect.objectContaining({ action: "moved", title: "Lake" }),
  )

  await quoin.trash.restore((await quoin.trash.list()).items[0].id)
  expect(await inside("title", "/deleted/")).toBe("Deleted")
  await republish(lake.id, { title: "Tarn" })
  expect(await inside("title", "/hut/lake/")).toBe("Tarn")
}

async function expectScheduleToFire({ quoin, inside }) {
  onTestFinished(() => void vi.useRealTimers())
  expect(await inside("title", "/hütte/")).toBe("Page not found")
  vi.setSystemTime("2999-01-01T00:00:00.000Z")
  await expect.poll(() => inside("title", "/hütte/")).toBe("Hütte")
  await jobsDone(quoin)
  const { items } = await quoin.users.log()
  const published = items.filter(({ action, title }) => action === "published" && title === "Hütte")
  expect(published).toMatchObject([{ by: "admin@example.com" }])
}

const WAITING = [{ to: ["hut@example.com"], head: expect.stringContaining("Subject: Waiting") }]

test.skipIf(onPostgres)("a data folder of format 1 opens whole, and its schedule fires", async () => {
  const data = scratch()
  execFileSync("tar", ["-xzf", fixture("format-1/data.tar.gz"), "-C", data])
  const site = await start({ data })
  await expectFormat1(site)
  await expectScheduleToFire(site)
})

test.runIf(onPostgres)("a PostgreSQL database of format 1 opens whole, with its schedule and its mail", async () => {
  const { mails } = await startMailServer()
  const data = scratch()
  execFileSync("tar", ["-xzf", fixture("format-1/postgres.tar.gz"), "-C", data])
  const database = await restoredPostgres(readFileSync(join(data, "dump.sql"), "utf8"))
  const site = await start({ data, database })
  await expectFormat1(site)
  await expectScheduleToFire(site)
  expect(mails).toMatchObject(WAITING)
})

test("an archive of format 1 is imported whole, and its schedule fires", async () => {
  const site = await start()
  await site.quoin.transfer.import(fixture("format-1/archive.tar.gz"))
  await expectFormat1(site)
  await expectScheduleToFire(site)
})

test("a backup of format 1 is restored whole, with its schedule and its mail", async () => {
  const { mails } = await startMailServer()
  const site = await start()
  await site.quoin.transfer.import(fixture("format-1/backup.tar.gz"))
  await expectFormat1(site)
  await expectScheduleToFire(site)
  expect(mails).toMatchObject(WAITING)
})
