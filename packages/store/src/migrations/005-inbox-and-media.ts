import { type ColumnDefinitionBuilder, sql } from "kysely"
import { isPostgres } from "../dialect.ts"
import type { Db } from "../tables.ts"

const required = (column: ColumnDefinitionBuilder) => column.notNull()
const key = (column: ColumnDefinitionBuilder) => column.primaryKey().notNull()

/** Submissions from before get no row, and so count as read. */
export async function inboxAndMedia(db: Db): Promise<void> {
  const { schema } = db
  const text = isPostgres(db) ? sql`text collate "C"` : "text"
  const statements = [
    schema
      .createTable("inbox")
      .addColumn("document_id", text, (column) => key(column).references("documents.id").onDelete("cascade"))
      .addColumn("unread", "integer", required)
      .addColumn("questions", text, required)
      .addColumn("replies", text, required),
    schema.createIndex("inbox_by_unread").on("inbox").columns(["unread", "document_id"]),
    schema.createTable("inbox_periods").addColumn("form", text).addColumn("days", "integer"),
    schema.createTable("media_folders").addColumn("name", text, key),
    schema
      .createTable("media_versions")
      .addColumn("id", text, key)
      .addColumn("media_id", text, (column) => required(column).references("media.id").onDelete("cascade"))
      .addColumn("position", "integer", required)
      .addColumn("name", text, required)
      .addColumn("hash", text, required)
      .addColumn("size", "integer", required)
      .addColumn("replaced_at", text, required)
      .addColumn("replaced_by", text)
      .addColumn("details", text, required),
    schema.createIndex("media_versions_by_media_id").on("media_versions").column("media_id"),
    schema.createIndex("media_versions_by_hash").on("media_versions").column("hash"),
  ]
  for (const statement of statements) await statement.execute()
}
