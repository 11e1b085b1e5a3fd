import { type ColumnDefinitionBuilder, sql } from "kysely"
import { isPostgres } from "../dialect.ts"
import type { Db } from "../tables.ts"

const required = (column: ColumnDefinitionBuilder) => column.notNull()
const key = (column: ColumnDefinitionBuilder) => column.primaryKey().notNull()
const partOf = (owner: string) => (column: ColumnDefinitionBuilder) =>
  column.notNull().references(owner).onDelete("cascade")

/** Threads of comments on documents. */
export async function comments(db: Db): Promise<void> {
  const { schema } = db
  const text = isPostgres(db) ? sql`text collate "C"` : "text"
  const statements = [
    schema
      .createTable("comment_threads")
      .addColumn("id", text, key)
      .addColumn("document_id", text, partOf("documents.id"))
      .addColumn("anchor", text)
      .addColumn("created_at", text, required)
      .addColumn("resolved_at", text)
      .addColumn("resolved_by", text),
    schema.createIndex("comment_threads_by_document_id").on("comment_threads").column("document_id"),
    schema
      .createTable("thread_comments")
      .addColumn("id", text, key)
      .addColumn("thread_id", text, partOf("comment_threads.id"))
      .addColumn("position", "integer", required)
      .addColumn("author", text, required)
      .addColumn("text", text, required)
      .addColumn("created_at", text, required)
      .addColumn("edited_at", text),
    schema.createIndex("thread_comments_by_thread_id").on("thread_comments").column("thread_id"),
    schema
      .createTable("comment_mentions")
      .addColumn("comment_id", text, partOf("thread_comments.id"))
      .addColumn("email", text, required)
      .addPrimaryKeyConstraint("comment_mentions_key", ["comment_id", "email"]),
    schema.createIndex("comment_mentions_by_email").on("comment_mentions").column("email"),
  ]
  for (const statement of statements) await statement.execute()
}
