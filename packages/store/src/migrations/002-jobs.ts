import { type ColumnDefinitionBuilder, type Kysely, sql } from "kysely"
import { isPostgres } from "../dialect.ts"
import { parseJson } from "../json.ts"
import { Search } from "../search.ts"
import { type Db, inBatches, now } from "../tables.ts"

const required = (column: ColumnDefinitionBuilder) => column.notNull()

/** Format 1 kept pending work in three places: the outbox, the documents' own times, and rows among the settings. */
export async function jobs(db: Db): Promise<void> {
  const { schema } = db
  const postgres = isPostgres(db)
  const text = postgres ? sql`text collate "C"` : "text"
  const counter = (column: ColumnDefinitionBuilder) =>
    postgres ? column.primaryKey().generatedByDefaultAsIdentity() : column.primaryKey().autoIncrement()
  const statements = [
    schema
      .createTable("jobs")
      .addColumn("id", "integer", counter)
      .addColumn("name", text, required)
      .addColumn("key", text)
      .addColumn("origin", text)
      .addColumn("due_at", text)
      .addColumn("attempts", "integer", required)
      .addColumn("created_at", text, required)
      .addColumn("title", text, required)
      .addColumn("error", text)
      .addColumn("failed_at", text)
      .addColumn("payload", text, required),
    schema.createIndex("jobs_by_name").on("jobs").columns(["name", "due_at", "id"]),
    schema.createIndex("jobs_by_key").on("jobs").column("key"),
    schema
      .createTable("preview_links")
      .addColumn("id", text, (column) => column.primaryKey().notNull())
      .addColumn("document_id", text, (column) => column.notNull().references("documents.id").onDelete("cascade"))
      .addColumn("email", text, required)
      .addColumn("subtree", text)
      .addColumn("role", text, required)
      .addColumn("created_at", text, required)
      .addColumn("expires_at", text, required),
    schema.createIndex("preview_links_by_document_id").on("preview_links").column("document_id"),
    schema
      .createTable("attachments")
      .addColumn("id", text, (column) => column.primaryKey().notNull())
      .addColumn("document_id", text, (column) => column.notNull().references("documents.id").onDelete("cascade"))
      .addColumn("position", "integer", required)
      .addColumn("name", text, required)
      .addColumn("hash", text, required)
      .addColumn("size", "integer", required),
    schema.createIndex("attachments_by_document_id").on("attachments").column("document_id"),
    schema.createIndex("attachments_by_hash").on("attachments").column("hash"),
    schema.alterTable("documents").addColumn("unpublish_count", "integer", (column) => column.notNull().defaultTo(0)),
  ]
  for (const statement of statements) await statement.execute()
  if (postgres) {
    // A B-tree takes no long link, which an archive from SQLite may have.
    await schema.dropIndex("redirects_by_link").execute()
    await schema.createIndex("redirects_by_link").on("redirects").using("hash").column("link").execute()
  }

  const old = db as Kysely<unknown> as Kysely<{ outbox: { due_at: string; mail: string } }>
  const mails = await old.selectFrom("outbox").selectAll().execute()
  const scheduled = await db
    .selectFrom("documents")
    .select(["id", "title", "publish_at", "unpublish_at"])
    .where((eb) => eb.or([eb("publish_at", "is not", null), eb("unpublish_at", "is not", null)]))
    .execute()
  const pending = await db.deleteFrom("settings").where("key", "like", "renditions:%").returning("key").execute()
  const rows = [
    ...mails.map(({ due_at, mail }) => ({
      name: "mail",
      title: JSON.parse(mail).subject ?? "",
      due_at,
      payload: mail,
    })),
    ...scheduled.map(({ id, title, publish_at, unpublish_at }) => {
      const [due_at] = [publish_at, unpublish_at].filter(Boolean).sort()
      return { name: "schedule", key: id, title, due_at, payload: JSON.stringify({ id }) }
    }),
    ...pending.map(({ key }) => {
      const id = key.slice("renditions:".length)
      return { name: "renditions", title: id, due_at: now(), payload: JSON.stringify({ id }) }
    }),
  ]
  await inBatches(rows, (batch) =>
    db.insertInto("jobs").values(batch.map((row) => ({ ...row, attempts: 0, created_at: now() }))),
  )
  await schema.dropTable("outbox").execute()
  await foldAnew(db)
}

/** Format 1 found paths only as they were written, and folded fewer letters for searching. */
async function foldAnew(db: Db): Promise<void> {
  const { schema } = db
  const text = isPostgres(db) ? sql`text collate "C"` : "text"
  const derived = (column: ColumnDefinitionBuilder) => column.notNull().defaultTo("")
  const patterns = schema.createIndex("redirects_by_pattern").on("redirects").column("pattern")
  const statements = [
    schema.alterTable("pages").addColumn("path_key", text, derived),
    schema.alterTable("redirects").addColumn("path_key", text, derived),
    schema.alterTable("redirects").addColumn("pattern", text),
    schema.alterTable("redirects").addColumn("words", text, derived),
    schema.createIndex("pages_by_path_key").on("pages").column("path_key"),
    schema.createIndex("redirects_by_path_key").on("redirects").column("path_key"),
    patterns.where("pattern", "is not", null),
  ]
  for (const statement of statements) await statement.execute()

  const search = new Search(db)
  await search.refold()
  for (const { id } of await db.selectFrom("documents").select("id").execute()) {
    const { draft } = await db.selectFrom("documents").select("draft").where("id", "=", id).executeTakeFirstOrThrow()
    await search.indexDraft(id, await parseJson(draft))
  }
}
