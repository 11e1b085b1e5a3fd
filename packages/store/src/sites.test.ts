import { join } from "node:path"
import { sql } from "kysely"
import { expect, onTestFinished, test } from "vitest"
import { databaseFor } from "../../../test/support/databases.ts"
import { scratch } from "../../../test/support/folders.ts"
import { Database } from "./database.ts"
import { MIGRATIONS, migrate } from "./migrate.ts"
import { sites } from "./migrations/012-sites.ts"
import { postgresBackend } from "./postgres.ts"
import { sqliteBackend } from "./sqlite.ts"
import { Transactions } from "./transactions.ts"

test("stored pages join the main site, and what an extension has hung on them stays", async () => {
  const folder = scratch()
  const url = await databaseFor(folder)
  const backend = url ? postgresBackend(url) : sqliteBackend(join(folder, "quoin.db"))
  onTestFinished(() => backend.close())
  const db = new Database(backend, new Transactions(backend))
  const run = async (statement: string) => (await sql.raw(statement).execute(db)).rows
  await migrate(db, MIGRATIONS.slice(0, MIGRATIONS.indexOf(sites)))
  for (const [id, parent] of [
    ["a", "null"],
    ["b", "'a'"],
  ]) {
    await run(
      `insert into documents (id, kind, title, version, updated_at, draft) values ('${id}', 'page', '', 1, '', '{}')`,
    )
    await run(
      `insert into pages (id, parent_id, position, path, slug, title, type, language) values ('${id}', ${parent}, 1, '/${id}/', '', '', '', '')`,
    )
  }
  await run("create table polls (id text primary key, page text references pages (id) on delete cascade)")
  await run("create table votes (poll text references polls (id))")
  await run("create view polled as select path from pages join polls on page = pages.id join votes on poll = polls.id")
  await run("insert into polls values ('p', 'b')")
  await run("insert into votes values ('p')")

  await migrate(db)
  expect(await run("select * from polled")).toEqual([{ path: "/b/" }])
  expect(await run("select site, parent_id from pages where id = 'b'")).toEqual([{ site: "main", parent_id: "a" }])
  await expect(run("update pages set parent_id = 'none'")).rejects.toThrow(/foreign key/i)
  await expect(run("update pages set path = '/a/'")).rejects.toThrow(/unique/i)
  await run("update pages set path = '/a/', site = id")
  await run("delete from votes")
  await run("delete from pages where id = 'b'")
  expect(await run("select * from polls")).toEqual([])
})
