import { type ColumnDefinitionBuilder, sql } from "kysely"
import { isPostgres } from "../dialect.ts"
import type { Db } from "../tables.ts"

const required = (column: ColumnDefinitionBuilder) => column.notNull()
const partOf = (key: string) => (column: ColumnDefinitionBuilder) =>
  column.notNull().references(key).onDelete("cascade")

/** Pages and entries that go live together. */
export async function releases(db: Db): Promise<void> {
  const { schema } = db
  const text = isPostgres(db) ? sql`text collate "C"` : "text"
  const statements = [
    schema
      .createTable("releases")
      .addColumn("id", text, (column) => column.primaryKey().notNull())
      .addColumn("title", text, required)
      .addColumn("status", text, required)
      .addColumn("created_at", text, required)
      .addColumn("created_by", text)
      .addColumn("publish_at", text)
      .addColumn("published_by", text)
      .addColumn("failure", text),
    schema
      .createTable("release_items")
      .addColumn("release_id", text, partOf("releases.id"))
      .addColumn("document_id", text, partOf("documents.id"))
      .addColumn("version", "integer")
      .addColumn("withdrawn", "integer", required)
      .addPrimaryKeyConstraint("release_items_key", ["release_id", "document_id"]),
    schema.createIndex("release_items_by_document_id").on("release_items").column("document_id"),
  ]
  for (const statement of statements) await statement.execute()
}
