import { type ColumnDefinitionBuilder, sql } from "kysely"
import { isPostgres } from "../dialect.ts"
import type { Db } from "../tables.ts"

const required = (column: ColumnDefinitionBuilder) => column.notNull()
const key = (column: ColumnDefinitionBuilder) => column.primaryKey()

// Every search would read through the list that `fastupdate` puts new words on. And the planner, which does not count what
// it costs to unpack a long vector, would read a small table row by row: only a function can have settings of its own.
const IN_POSTGRES = sql`create table live_words (rowid integer primary key, words tsvector not null);
  create index live_words_by_words on live_words using gin (words) with (fastupdate = off);
  create function live_matches(query tsquery) returns setof integer language sql stable set enable_seqscan = off
  as 'select rowid from live_words where words @@ query'`

const IN_SQLITE = sql`create virtual table live_words
  using fts5(words, tokenize = "ascii tokenchars ':_-~'", detail = none, content = '', contentless_delete = 1)`

/** The index that visitors search. The engine fills it, since what goes in depends on the site's schemas. */
export async function liveSearch(db: Db): Promise<void> {
  const { schema } = db
  const text = isPostgres(db) ? sql`text collate "C"` : "text"
  const statements = [
    schema
      .createTable("live_keys")
      .addColumn("key", "integer", key)
      .addColumn("document_id", text, required)
      .addColumn("kind", text, required)
      .addColumn("language", text, required)
      .addColumn("gate", text),
    schema.createIndex("live_keys_by_document_id").on("live_keys").column("document_id"),
    schema
      .createTable("live_texts")
      .addColumn("key", "integer", key)
      .addColumn("title", text, required)
      .addColumn("text", text, required),
  ]
  for (const statement of statements) await statement.execute()
  await (isPostgres(db) ? IN_POSTGRES : IN_SQLITE).execute(db)
}
