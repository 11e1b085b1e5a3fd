// The release stored a submission with the address of its page, and no id.
import { execFileSync } from "node:child_process"
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { formBuilder } from "@quoin/forms/builder"
import { expect, test } from "vitest"
import { onPostgres, restoredPostgres } from "../support/databases.ts"
import { scratch } from "../support/folders.ts"
import { startSite } from "../support/site.ts"

const fixture = (name: string) => fileURLToPath(new URL(`format-1/${name}`, import.meta.url))

const seats = {
  name: "seats",
  provides: { migrations: { first: (db) => db.schema.createTable("seats").addColumn("taken", "integer").execute() } },
}
const start = (options = {}) =>
  startSite({ languages: ["en", "de"], collections: [{ name: "notes" }], extensions: [seats, formBuilder()] }, options)

async function expectOnlyOwn({ quoin }) {
  const stored = (await quoin.users.list()).find(({ email }) => email === "lake@example.com")
  const editor = await quoin.users.update(stored.id, { role: "editor" })
  const all = quoin.collection("submissions")
  const own = quoin.as(editor).collection("submissions")
  const formsIn = async (entries) => (await entries.find({ sort: "title" })).items.map(({ title }) => title)
  expect(await formsIn(all)).toEqual(["Beds", "Boats"])
  expect(await formsIn(own)).toEqual(["Boats"])
  const [beds] = (await all.find({ where: { form: "Beds" } })).items
  await expect(own.get(beds.id)).rejects.toMatchObject({ status: 403 })

  await quoin.pages.move(editor.subtree, { parent: null })
  expect(await formsIn(own)).toEqual(["Boats"])
}

test.runIf(onPostgres)("after the upgrade, a limited editor sees the submissions of their own pages", async () => {
  const data = scratch()
  execFileSync("tar", ["-xzf", fixture("postgres.tar.gz"), "-C", data])
  const database = await restoredPostgres(readFileSync(join(data, "dump.sql"), "utf8"))
  await expectOnlyOwn(await start({ data, database }))
})

test("so they do after a backup of the release has been restored", async () => {
  const site = await start()
  await site.quoin.transfer.import(fixture("backup.tar.gz"))
  await expectOnlyOwn(site)
})
