import { sql } from "kysely"
import { mediaWords, pathKey, redirectKeys } from "./keys.ts"
import { batches, type Db } from "./tables.ts"
import { mapYielding } from "./yielding.ts"

/** Folds anew what pages, redirects and media are found by, for rows that another version of Quoin has written. */
export async function refold(db: Db): Promise<void> {
  const pages = await db.selectFrom("pages").select(["id", "path"]).execute()
  await update(db, "pages", pages, ({ path }) => ({ path_key: pathKey(path) }))
  const redirects = await db.selectFrom("redirects").select(["id", "path", "link"]).execute()
  await update(db, "redirects", redirects, redirectKeys)
  const media = await db.selectFrom("media").select(["id", "name", "folder", "details"]).execute()
  await update(db, "media", media, (item) => ({ words: mediaWords({ ...JSON.parse(item.details), ...item }) }))
}

async function update<Row extends { readonly id: string }>(
  db: Db,
  table: string,
  rows: readonly Row[],
  columnsOf: (row: Row) => Record<string, string | null>,
): Promise<void> {
  if (!rows[0]) return
  // Both databases name the columns of a list of values so. The first is the id.
  const names = Object.keys(columnsOf(rows[0]))
  const changes = sql.join(names.map((name, at) => sql`${sql.id(name)} = ${sql.id("next", `column${at + 2}`)}`))
  for (const batch of batches(rows)) {
    const values = await mapYielding(batch, (row) => sql`(${sql.join([row.id, ...Object.values(columnsOf(row))])})`)
    await sql`update ${sql.id(table)} set ${changes} from (values ${sql.join(values)}) as next
      where ${sql.id(table, "id")} = next.column1`.execute(db)
  }
}
