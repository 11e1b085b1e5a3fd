import { fileURLToPath } from "node:url"
import { expect, test } from "vitest"
import { startSite } from "../../../../test/support/site.ts"

const ARCHIVE = fileURLToPath(new URL("../../../../test/promises/format-1/archive.tar.gz", import.meta.url))

test("the pages and redirects of an archive of format 1 are found in any letter case, and by searching", async () => {
  const migrations = { first: (db) => db.schema.createTable("seats").addColumn("taken", "integer").execute() }
  const { quoin, visit } = await startSite({ extensions: [{ name: "seats", provides: { migrations } }] })
  await quoin.transfer.import(ARCHIVE)
  for (const path of ["/HUT/Lake/", "/LAKE/"]) expect((await visit(path)).headers.get("location")).toBe("/hut/lake/")
  expect(await quoin.pages.search("/hutte")).toMatchObject([{ path: "/hütte/" }])
  expect((await quoin.redirects.list({ search: "LAKE" })).items).toHaveLength(1)
})
