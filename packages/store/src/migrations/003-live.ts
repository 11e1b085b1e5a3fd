import { type ColumnDefinitionBuilder, sql } from "kysely"
import { isPostgres } from "../dialect.ts"
import type { Db } from "../tables.ts"

const required = (column: ColumnDefinitionBuilder) => column.notNull()

/** What people need to type together. */
export async function live(db: Db): Promise<void> {
  const { schema } = db
  const postgres = isPostgres(db)
  const text = postgres ? sql`text collate "C"` : "text"
  const counter = (column: ColumnDefinitionBuilder) =>
    postgres ? column.primaryKey().generatedByDefaultAsIdentity() : column.primaryKey().autoIncrement()
  const statements = [
    schema
      .createTable("broadcasts")
      .addColumn("seq", postgres ? "bigint" : "integer", counter)
      .addColumn("origin", text, required)
      .addColumn("document_id", text, required)
      .addColumn("made_at", text, required)
      .addColumn("message", text, required),
    schema
      .createTable("shared_texts")
      .addColumn("document_id", text, (column) => column.notNull().references("documents.id").onDelete("cascade"))
      .addColumn("field", text, required)
      .addColumn("seed", text, required)
      .addColumn("version", "integer", required)
      .addColumn("saved_at", text, required)
      .addColumn("authors", text, required)
      .addColumn("state", text, required)
      .addPrimaryKeyConstraint("shared_texts_key", ["document_id", "field"]),
  ]
  for (const statement of statements) await statement.execute()
}
