import { expect, onTestFinished, test } from "vitest"
import { newDatabase, onPostgres } from "../../../test/support/databases.ts"
import { Database } from "./database.ts"
import { openStore } from "./index.ts"
import { MIGRATIONS, migrate } from "./migrate.ts"
import { postgresBackend } from "./postgres.ts"
import { sqliteBackend } from "./sqlite.ts"
import { Transactions } from "./transactions.ts"

test("what a database of format 1 holds is found by the folded forms of today", async () => {
  const location = await newDatabase()
  const backend = onPostgres ? postgresBackend(location) : sqliteBackend(location)
  const db = new Database(backend, new Transactions(backend))
  await migrate(db, MIGRATIONS.slice(0, 1))
  const title = "Łódź"
  const draft = JSON.stringify({ title, content: { main: [{ id: "b", type: "quote", data: { text: "Tromsø" } }] } })
  const rows = {
    documents: { id: "a", kind: "page", title, version: 1, live_version: 1, updated_at: "", draft },
    pages: { id: "a", position: 1, path: "/łódź/", slug: "łódź", title, type: "standard", language: "pl" },
    search_keys: { key: 1, document_id: "a" },
    search: { rowid: 1, title: "łodz", text: "łodz tromsø" },
    redirects: ["/Œuvre/", "/?p=12"].map((path) => ({ id: path, path, link: "page:a", created_at: "" })),
    media: {
      id: "m",
      kind: "file",
      name: "Đà",
      folder: "",
      hash: "",
      size: 1,
      words: "đa",
      created_at: "",
      details: '{"alt":""}',
    },
  }
  for (const [table, values] of Object.entries(rows)) await db.insertInto(table).values(values).execute()
  await backend.close()

  const store = await openStore(location)
  onTestFinished(() => store.close())
  expect(await store.search.pages("lodz tromso", 10)).toEqual(["a"])
  expect(await store.media.list({ search: "da" }, undefined, 10)).toMatchObject([{ id: "m" }])
  expect(await store.tree.liveInAnyCase("/ŁÓDŹ/")).toMatchObject([{ id: "a" }])
  expect(await store.redirects.fromAnyCase("/œuvre/")).toHaveLength(1)
  expect(await store.redirects.list("oeuvre", "", 10)).toHaveLength(1)
  expect(await store.redirects.patterns()).toEqual(["/?p"])
})
