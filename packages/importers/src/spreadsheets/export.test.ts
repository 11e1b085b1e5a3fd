import fc from "fast-check"
import { expect, test } from "vitest"
import { solid } from "../../../../test/support/pictures.ts"
import { startSheets } from "../../../../test/support/spreadsheets.ts"
import { guarded, isGuarded } from "./cells.ts"

const AT_RISK = [
  "1.10",
  "12:30",
  "1/2/2026",
  "1,5",
  "2026-01-31",
  "3-4",
  "50%",
  "$5",
  "(12)",
  "007",
  "1e5",
  "9 am",
  "MARCH1",
  "1-Feb",
  "true",
  "=1+1",
  " @a",
  "#N/A",
  "'007",
  "123456789012",
]

test("text that a spreadsheet would change is guarded, and other text is not", () => {
  expect(AT_RISK.filter((text) => guarded(text) === text)).toEqual([])
  const harmless = ["8000", "0", "Room 1.10", "'tis", "May", "a@b.c", "", "2026-01-31T10:00:00Z"]
  expect(harmless.map(guarded)).toEqual(harmless)
})

test("whatever the text, the guard can be taken off again", () => {
  const texts = fc.string({ unit: fc.constantFrom(..."'=1.: a\n") })
  fc.assert(
    fc.property(texts, (text) => {
      const cell = guarded(text)
      expect(isGuarded(cell) ? cell.slice(1) : cell).toBe(text)
    }),
  )
})

test.each(["en", "de"])(
  "the export for %s reads back unchanged, into the same collection and into an empty one",
  async (locale) => {
    const { quoin, exported, load, stored, publish, upload } = await startSheets()
    const huts = quoin.collection("huts")
    const page = await publish({ title: "Routes" })
    const photo = (await upload(await solid("red").png().toBuffer(), "hut.png")).body
    const full = await huts.create({
      title: '=Dom "hut"; 1,5',
      fields: {
        ...{ price: 1.234, beds: 1000, opens: "2026-01-02", checked: "2026-01-02T10:00:00Z", supper: "18:30:00" },
        ...{ staffed: false, grade: "t2", tags: ["a, b", "1.5", '"c"', "[d]"], motto: { de: "Hinauf" }, page: page.id },
        about: `<h2>Way</h2><p><strong>Steep</strong> <a href="page:${page.id}">routes</a></p>`,
        address: { street: " Two\r\nlines ", postcode: "01234" },
        rooms: [{ name: "Loft", beds: 4 }],
        photo: { id: photo.id, ppoi: [0.125, 0.5], alt: "A hut" },
        site: "mailto:hut@example.com",
      },
    })
    await huts.publish(full.id)
    await huts.create({ title: "Plain", fields: { about: "<p>One &lt;b&gt;</p><p>Two</p>", price: 9000 } })
    await huts.create({ title: "Plain", fields: { code: "the same slug" } })
    for (const code of AT_RISK) await huts.create({ title: `Code ${code}`, fields: { code } })

    const file = await exported(`locale=${locale}`)
    expect(file).toContain('"2026-01-02"')
    expect(file).toContain(`"'1.10"`)
    const before = await stored()
    expect(await load(file)).toMatchObject({ added: 0, updated: 0, published: 0, rows: [], warnings: [] })
    expect(await stored()).toEqual(before)

    for (const { id } of before) await huts.delete(id)
    expect(await load(file)).toMatchObject({ added: before.length, published: 1 })
    const contents = (entries) => entries.map(({ title, status, fields }) => ({ title, status, fields }))
    expect(contents(await stored())).toEqual(expect.arrayContaining(contents(before)))
  },
)

test("a row says so if it overwrites what was changed after the export", async () => {
  const { quoin, exported, preview } = await startSheets()
  const { id, updatedAt } = await quoin.collection("huts").create({ title: "Dom", fields: { price: 1 } })
  const file = (await exported()).replace(updatedAt, "2020-01-01T00:00:00.000Z")
  await quoin.collection("huts").update(id, { version: 1, fields: { price: 2 } })
  expect((await preview(file)).rows[0].warnings[0].detail).toMatch("changed since the export")
})

test("an old export does not put back online what has been withdrawn or deleted since", async () => {
  const { quoin, exported, load, stored } = await startSheets()
  await load("title\nA\nB\nC", { publish: true })
  const file = await exported()
  const [a, b] = await stored()
  await quoin.collection("huts").unpublish(a.id)
  await quoin.collection("huts").delete(b.id)
  const { rows } = await load(file)
  expect((await stored()).map(({ status }) => status)).toEqual(["draft", "draft", "published"])
  expect(rows.map(({ warnings }) => warnings[0].detail)).toEqual([
    expect.stringContaining("taken offline"),
    expect.stringContaining("added anew"),
  ])
})
