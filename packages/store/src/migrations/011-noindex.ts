import type { Db } from "../tables.ts"

/** Lets the sitemap leave pages out without reading their versions. */
export async function noindex(db: Db): Promise<void> {
  await db.schema
    .alterTable("pages")
    .addColumn("noindex", "integer", (column) => column.notNull().defaultTo(0))
    .execute()
}
