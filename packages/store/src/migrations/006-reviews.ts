import { type ColumnDefinitionBuilder, sql } from "kysely"
import { isPostgres } from "../dialect.ts"
import type { Db } from "../tables.ts"

const required = (column: ColumnDefinitionBuilder) => column.notNull()
const ofDocument = (column: ColumnDefinitionBuilder) => column.notNull().references("documents.id").onDelete("cascade")

/** Requests for review, and approvals. */
export async function reviews(db: Db): Promise<void> {
  const { schema } = db
  const text = isPostgres(db) ? sql`text collate "C"` : "text"
  const statements = [
    schema.alterTable("documents").addColumn("review_state", text),
    schema.alterTable("documents").addColumn("review_version", "integer"),
    schema
      .createIndex("documents_in_review")
      .on("documents")
      .column("review_state")
      .where("review_state", "is not", null),
    schema
      .createTable("review_steps")
      .addColumn("document_id", text, ofDocument)
      .addColumn("position", "integer", required)
      .addColumn("action", text, required)
      .addColumn("version", "integer", required)
      .addColumn("email", text)
      .addColumn("note", text, required)
      .addColumn("made_at", text, required)
      .addPrimaryKeyConstraint("review_steps_key", ["document_id", "position"]),
    schema
      .createTable("copied_writers")
      .addColumn("document_id", text, ofDocument)
      .addColumn("version", "integer", required)
      .addColumn("email", text, required)
      .addPrimaryKeyConstraint("copied_writers_key", ["document_id", "version", "email"]),
  ]
  for (const statement of statements) await statement.execute()
}
