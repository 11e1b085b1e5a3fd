import { expect, test } from "vitest"
import { startSite, text } from "../../../../test/support/site.ts"
import { problemsIn, startSheets } from "../../../../test/support/spreadsheets.ts"

const details = (remarks) => remarks.map(({ detail }) => detail)

test("one bad row stops all, and a preview lists every problem and changes nothing", async () => {
  const { load, preview, stored, api } = await startSheets()
  const file = "title,price,Remarks\nA,1\nB,x\n,2\nA,3"
  const report = await preview(file)
  expect(problemsIn(report)).toEqual([
    "3 price: “x” is not a number",
    "4 Enter a title",
    "5 Row 2 has the same slug, “a”",
  ])
  expect(details(report.warnings)).toEqual(["These columns are left out: “Remarks”."])
  await expect(load(file)).rejects.toMatchObject({ status: 422, members: { errors: { length: 3 } } })
  expect(await preview("title\nA")).toMatchObject({ added: 1, rows: [{ number: 2, title: "A", action: "add" }] })
  expect(await stored()).toEqual([])
  expect((await api("GET", "/log")).body.items.filter(({ kind }) => kind === "huts")).toEqual([])
})

test("a row updates the entry with its unique field, and only in the columns that the file has", async () => {
  const { quoin, load, stored } = await startSheets()
  const content = { main: [text("<p>Kept</p>")] }
  const { id } = await quoin
    .collection("huts")
    .create({ title: "Täsch", fields: { price: 1, beds: 2, code: "T" }, content })
  const file = "title,price,beds\nTäsch,5,\nDom,6,7"
  expect(await load(file)).toMatchObject({
    added: 1,
    updated: 1,
    rows: [
      {
        changes: [
          { column: "price", from: "1", to: "5" },
          { column: "beds", from: "2", to: "" },
        ],
        warnings: [{ detail: expect.stringContaining("found by its title") }],
      },
      { action: "add" },
    ],
  })
  const entry = await quoin.collection("huts").get(id)
  expect(entry.fields).toEqual({ slug: "täsch", price: 5, code: "T" })
  expect(entry.content.main).toHaveLength(1)
  expect(await load(file)).toMatchObject({ added: 0, updated: 0, unchanged: 2, rows: [] })

  expect(await load("title,price\nDom")).toMatchObject({ unchanged: 1 })
  expect(await load("code,title\nT,Täschhütte", { key: "code" })).toMatchObject({ updated: 1 })
  expect(await load("slug,price\nTäsch,9")).toMatchObject({ updated: 1 })
  expect((await stored()).map(({ title, fields }) => [title, fields.price])).toEqual([
    ["Dom", 6],
    ["Täschhütte", 9],
  ])
  await expect(load("slug,price\ndom,1\nDom,2")).rejects.toThrow("Row 3: Row 2 is about the same entry")
})

test("columns that no title gives away are assigned by hand", async () => {
  const { preview, read } = await startSheets()
  const file = "Hütte;Kosten\nDom;5"
  expect(await preview(file)).toMatchObject({
    columns: [
      { title: "Hütte", field: null },
      { title: "Kosten", field: null },
    ],
  })
  expect(details((await preview(file)).problems)[0]).toMatch(
    "No column has the title of a field. The fields are: id, title, slug",
  )
  expect(details((await preview(file, { columns: { Kosten: "price" } })).problems)).toEqual([
    "There is no column for “Title”.",
  ])
  expect(await read(file, { columns: { hütte: "title", Kosten: "price" } })).toEqual([{ title: "Dom", price: 5 }])
  expect(details((await preview("title,Name\nA,B")).problems)).toEqual([
    "The columns “title” and “Name” are for the same field.",
  ])
  expect(await read("title,Name\nA,B", { columns: { Name: null } })).toEqual([{ title: "A" }])
})

test("entries stay drafts unless asked, and nobody else's draft goes live with a row", async () => {
  const { quoin, load, stored } = await startSheets()
  const states = async () => (await stored()).map(({ status }) => status)
  await load("title,status\nA,\nB,Veröffentlicht\nC,published")
  expect(await states()).toEqual(["draft", "published", "published"])

  const [, , { id, version }] = await stored()
  await quoin.collection("huts").update(id, { version, content: { main: [text("<p>Not yet</p>")] } })
  const report = await load("title,price,status\nA,1\nB,2\nC,3\nD,4,draft\nE,5,hidden", { publish: true })
  expect(await states()).toEqual(["published", "published", "changed", "draft", "draft"])
  expect(report.published).toBe(2)
  expect(details(report.rows[2].warnings)).toContain("It is not published, since it has other unpublished changes")
})

test("through the API, an import can do what its user can", async () => {
  const { upload, api, stored, load } = await startSheets()
  const send = (file, path, as) => {
    const form = new FormData()
    form.append("file", new Blob([file]), "list.csv")
    return api("POST", path, form, { as })
  }
  expect((await send("title\nA", "/collections/huts/import?publish=true", "author")).status).toBe(403)
  const { body } = await send("title,status\nA,published", "/collections/huts/import", "author")
  expect(details(body.rows[0].warnings)).toEqual(["It is not published, since you may not publish"])
  expect((await api("GET", "/log")).body.items[0]).toMatchObject({ title: "A", by: "author@example.com" })

  await load("who,hours\nother@example.com,8", { into: "hours" })
  const foreign = await send(
    "who,hours\nauthor@example.com,1\nother@example.com,2",
    "/collections/hours/import",
    "author",
  )
  expect(foreign).toMatchObject({ status: 422, body: { errors: [{ pointer: "/rows/3" }] } })
  expect((await stored("hours")).map(({ title }) => title)).toEqual(["other@example.com: 8"])

  for (const query of ["dryRun=yes", "columns=[]", "timeZone=Mars", "decimal=dot", "key=price"])
    expect((await upload("title,price\nB,1", "list.csv", `/collections/huts/import?${query}`)).status, query).toBe(400)
})

test("two who import the same file at once make each entry once", async () => {
  const { load, stored } = await startSheets()
  const reports = await Promise.all([load("title\nA\nB"), load("title\nA\nB")])
  expect(reports.map(({ added }) => added).sort()).toEqual([0, 2])
  expect(await stored()).toHaveLength(2)
})

test("redirects come in under the titles that other tools give them, or under none", async () => {
  const { load, preview, publish, visit } = await startSheets()
  await publish({ title: "Apply" })
  const into = { into: "redirects" }
  const target = async (path) => (await visit(path)).headers.get("location")
  expect(await target("/a")).toBeNull()

  expect(
    await load("Old URL;New URL;Code\n/a;/apply/;301\n/b/;www.example.com;301\n/a/;/apply;301", into),
  ).toMatchObject({ added: 2, unchanged: 1 })
  expect(await load("/a,/apply/\n/b,/a\n/c,/apply/", into)).toMatchObject({ added: 1, updated: 1, unchanged: 1 })
  expect(await target("/a")).toBe("/apply/")
  for (const titles of ["target,source", "Ziel-URL,Alte Adresse", "Redirect to,Redirect from", "Leads to,Old address"])
    expect(await preview(`${titles}\n/apply/,/c`, into), titles).toMatchObject({ unchanged: 1 })

  expect(problemsIn(await preview("from,to\n/x,/y\n/y,/x\n/apply/,/z\n/x,/z\n/w,\n/shop/*,/z", into))).toEqual([
    expect.stringMatching(/^3 to: This would redirect in a loop/),
    "4 from: The page “Apply” is there",
    "5 Row 2 leads from the same address to another",
    "6 Enter where it leads",
    expect.stringMatching(/^7 Patterns/),
  ])
  expect(await target("/x")).toBeNull()

  const moved = await load("from,to\nhttps://www.old.example/shop,/apply/\nhttp://old.example/?p=7,/apply/", into)
  expect(details(moved.warnings)).toEqual(["The old addresses are on old.example. Only their paths are used."])
  expect([await target("/shop"), await target("/?p=7")]).toEqual(["/apply/", "/apply/"])
  expect(problemsIn(await preview("https://a.example/x,/apply/\nhttps://b.example/y,/apply/", into))).toHaveLength(2)
})

test("a unique email address finds its entry in any spelling", async () => {
  const members = {
    name: "members",
    label: "{email}",
    drafts: false,
    schema: { properties: { email: { type: "string", format: "email" } } },
    indexes: ["email"],
    unique: ["email"],
  }
  const { quoin } = await startSite({ collections: [members] })
  const load = (rows) => quoin.transfer.importSpreadsheet(Buffer.from(`email\n${rows}`), { into: "members" })
  await load("Ann@Example.com\njörg@müller.example")
  expect(await load("ann@example.com\njörg@xn--mller-kva.example")).toMatchObject({ added: 0, updated: 2 })
})
