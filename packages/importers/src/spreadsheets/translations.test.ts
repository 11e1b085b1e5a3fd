import { expect, test } from "vitest"
import { startSite } from "../../../../test/support/site.ts"

const notes = {
  name: "notes",
  translatable: true,
  schema: { properties: { slug: { type: "string", format: "slug" } } },
  indexes: ["slug"],
  unique: ["slug"],
}

async function start() {
  const { quoin, visit, tokens } = await startSite({ languages: ["en", "de"], collections: [notes] })
  const load = (csv: string) => quoin.transfer.importSpreadsheet(Buffer.from(csv), { into: "notes" })
  const headers = { authorization: `Bearer ${tokens.admin}` }
  const exported = async () => (await visit("/admin/api/collections/notes/export.csv", { headers })).text()
  const stored = async () =>
    (await quoin.collection(notes).find()).items.map(({ title, language, fields, translations }) =>
      [language, title, fields.slug, ...translations.map(({ title }) => title)].join(" "),
    )
  return { load, exported, stored }
}

const FILE = "id,title,slug,Sprache,Translation of\n2,Schnee,snow,Deutsch,1\n1,Snow,snow,en,\n"
const STORED = ["de Schnee snow Snow", "en Snow snow Schnee"]

test("a row names its language and the row of its original, and an export brings both to another site", async () => {
  const [here, there] = [await start(), await start()]
  expect((await here.load(FILE)).rows.map(({ title }) => title)).toEqual(["Schnee", "Snow"])
  expect(await here.stored()).toEqual(STORED)
  expect(await here.load(FILE)).toMatchObject({ unchanged: 2 })
  expect(await here.load(await here.exported())).toMatchObject({ unchanged: 2, warnings: [] })
  await there.load(await here.exported())
  expect(await there.stored()).toEqual(STORED)
})

test("a slug finds the entry of the row's language, and stays when the title changes", async () => {
  const { load, stored } = await start()
  await load(FILE)
  await load("title,slug,language\nSleet,snow,en\n")
  expect(await stored()).toEqual(["de Schnee snow Sleet", "en Sleet snow Schnee"])
  await expect(load("title,slug\nHail,snow\n")).rejects.toThrow("could be about")
})

test("an unknown language or original stops the import", async () => {
  const { load } = await start()
  await expect(load("title,language\nNeve,it\n")).rejects.toThrow("“it” is none of these: en, de")
  await expect(load("title,language,translationOf\nEis,de,7\n")).rejects.toThrow("the id of its original, “7”")
})
