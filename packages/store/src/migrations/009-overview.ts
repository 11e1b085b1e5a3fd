import { type ColumnDefinitionBuilder, sql } from "kysely"
import { isPostgres } from "../dialect.ts"
import type { Db } from "../tables.ts"

const required = (column: ColumnDefinitionBuilder) => column.notNull()

/** What the start screen needs to be quick. */
export async function overview(db: Db): Promise<void> {
  const { schema } = db
  const text = isPostgres(db) ? sql`text collate "C"` : "text"
  const statements = [
    schema.createIndex("revisions_by_saved_at").on("revisions").column("saved_at"),
    schema
      .createTable("live_links")
      .addColumn("document_id", text, (column) => column.primaryKey().references("documents.id").onDelete("cascade"))
      .addColumn("version", "integer", required)
      .addColumn("links", text, required),
  ]
  for (const statement of statements) await statement.execute()
}
