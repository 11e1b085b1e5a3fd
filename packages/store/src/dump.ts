import { messageOf, QuoinError } from "@quoin/core"
import { type Kysely, sql } from "kysely"
import { isPostgres } from "./dialect.ts"
import { sourceKey } from "./imports.ts"
import { emptyTables, insertRows, readRows, resumeCounters, withDeferredKeys } from "./postgres-dump.ts"
import { Settings } from "./settings.ts"
import type { Db } from "./tables.ts"
import { withoutTriggers } from "./triggers.ts"

export type Row = Record<string, unknown>

/** A table, and whether a migration may have made it. */
interface Found {
  readonly name: string
  readonly touched: boolean
}

/** What a site is made of, in an order in which it can be inserted, each with the columns that hold JSON. */
const CONTENT: Record<string, readonly string[]> = {
  users: [],
  visitor_groups: [],
  group_members: [],
  documents: ["draft"],
  revisions: ["authors", "data"],
  review_steps: [],
  copied_writers: [],
  refs: [],
  comment_threads: ["anchor"],
  thread_comments: [],
  comment_mentions: [],
  releases: [],
  release_items: [],
  pages: [],
  redirects: [],
  trash: ["places"],
  media: ["details"],
  media_folders: [],
  media_versions: ["details"],
  attachments: [],
  inbox: ["questions", "replies"],
  inbox_periods: [],
  imports: [],
  log: ["entry"],
}
const SECRETS: typeof CONTENT = { credentials: [], jobs: ["payload"], preview_links: [] }
/** The setting that lists the tables of extensions. Other tables in the same database are none of Quoin's business. */
const EXTENSIONS = "extension-tables"
const ELSEWHERE = "extension-tables-elsewhere"

/** Whole tables, as rows of plain JSON that mean the same in either database. */
export class Dump {
  readonly #any: Kysely<Record<string, Row>>

  constructor(private readonly db: Db) {
    this.#any = db as Kysely<unknown> as Kysely<Record<string, Row>>
  }

  /** Within a transaction: runs an extension's migration, and notes which tables it has made. */
  async noteTables(migrate: () => Promise<unknown>): Promise<void> {
    const before = [...(await this.#existing()), ...(await this.#inOtherSchemas()).map(({ name }) => name)]
    await migrate()
    const note = async (key: string, tables: readonly Found[]) => {
      const known = await this.#listed(key)
      const own = tables.filter(({ name, touched }) => known.includes(name) || (touched && !before.includes(name)))
      await new Settings(this.db).set(key, JSON.stringify(own.map(({ name }) => name)))
    }
    const inOwnSchema = (await this.#existing()).map((name) => ({ name, touched: true }))
    await note(EXTENSIONS, inOwnSchema)
    await note(ELSEWHERE, await this.#inOtherSchemas())
  }

  /** The tables that extensions have made in other schemas, which `read` leaves out. */
  leftOut(): Promise<string[]> {
    return this.#listed(ELSEWHERE)
  }

  /** Within a snapshot: passes on each table, those with secrets last. */
  async read(secrets: boolean, take: (table: string, rows: AsyncIterable<Row>) => Promise<void>): Promise<void> {
    for (const table of [
      ...Object.keys(CONTENT),
      ...(await this.#extensions()),
      ...Object.keys(secrets ? SECRETS : {}),
    ]) {
      await take(table, this.#rows(table))
    }
  }

  /** Whether there is nothing that `load` would replace. */
  async isEmpty(): Promise<boolean> {
    for (const table of ["documents", "media", "redirects", ...(await this.#extensions())]) {
      if (await this.#any.selectFrom(table).selectAll().limit(1).executeTakeFirst()) return false
    }
    return true
  }

  /** Within a transaction: replaces the site with these tables. Users and credentials that they do not have stay. */
  async load(tables: ReadonlyMap<string, () => AsyncIterable<Row>>): Promise<void> {
    const { db } = this
    const extensions = await this.#extensions()
    const order = [...Object.keys({ ...CONTENT, ...SECRETS }), ...extensions]
    const stray = [...tables.keys()].find((table) => !order.includes(table))
    if (stray) throw new QuoinError(`it has a table “${stray}”, which this site lacks. Add the extension that makes it`)
    await withoutTriggers(db, order, async () => {
      if (!isPostgres(db)) {
        await sql`pragma defer_foreign_keys = on`.execute(db)
        return this.#replace(order, tables)
      }
      await withDeferredKeys(db, extensions, async () => {
        await emptyTables(
          db,
          extensions.filter((table) => tables.has(table)),
        )
        await this.#replace(order, tables)
      })
    })
  }

  async #replace(order: readonly string[], tables: ReadonlyMap<string, () => AsyncIterable<Row>>): Promise<void> {
    // An archive from before a table existed must not leave the former site's rows in it.
    const isGivenUp = (table: string) => tables.has(table) || table in CONTENT
    const replaced = order.filter((table) => isGivenUp(table) && table !== "users" && table !== "credentials")
    for (const table of [...replaced, "search", "search_keys", "shared_texts"].reverse())
      await this.#any.deleteFrom(table).execute()
    for (const table of order) {
      const computed = await this.#computed(table)
      let [batch, size] = [[] as Row[], 0]
      for await (const row of tables.get(table)?.() ?? []) {
        batch.push(this.#stored(table, row, computed))
        for (const value of Object.values(batch.at(-1) as Row)) size += 100 + String(value).length
        if (size < 1e6) continue
        await this.#insert(table, batch)
        ;[batch, size] = [[], 0]
      }
      if (batch.length) await this.#insert(table, batch)
      if (isPostgres(this.db) && tables.has(table)) await resumeCounters(this.db, table)
    }
  }

  async #insert(table: string, rows: readonly Row[]): Promise<void> {
    const shared = { users: "email", credentials: "hash" }[table]
    try {
      const keys = shared ? rows.map((row) => row[shared]) : []
      if (shared) await this.#any.deleteFrom(table).where(shared, "in", keys).execute()
      if (isPostgres(this.db)) await insertRows(this.db, table, rows)
      else await this.#any.insertInto(table).values(rows).execute()
    } catch (cause) {
      throw new QuoinError(`its table “${table}” does not fit: ${messageOf(cause)}`, { cause })
    }
  }

  async *#rows(table: string): AsyncGenerator<Row> {
    const json = CONTENT[table] ?? SECRETS[table] ?? []
    const plain = (name: string, value: unknown) => {
      if (value instanceof Uint8Array) return { base64: Buffer.from(value).toString("base64") }
      if (json.includes(name)) return JSON.parse(value as string)
      return typeof value === "number" && !Number.isFinite(value) ? String(value) : value
    }
    const all = this.#any.selectFrom(table).selectAll()
    for await (const row of isPostgres(this.db) ? readRows(this.db, table) : all.stream()) {
      yield Object.fromEntries(Object.entries(row).map(([name, value]) => [name, plain(name, value)]))
    }
  }

  #stored(table: string, row: Row, computed: readonly string[]): Row {
    const json = CONTENT[table] ?? SECRETS[table] ?? []
    const stored = (name: string, value: unknown) => {
      if (value === null) return null
      if (json.includes(name)) return JSON.stringify(value)
      if (typeof value === "object") return Buffer.from(String((value as Row).base64), "base64")
      if (table === "imports" && name === "source") return sourceKey(String(value))
      return typeof value === "boolean" && !isPostgres(this.db) ? Number(value) : value
    }
    const given = Object.entries(row).filter(([name]) => !computed.includes(name))
    return Object.fromEntries(given.map(([name, value]) => [name, stored(name, value)]))
  }

  /** The columns that the database computes from others, and takes no value for. */
  async #computed(table: string): Promise<string[]> {
    const query = isPostgres(this.db)
      ? sql<Row>`select attname as name from pg_attribute where attrelid = quote_ident(${table})::regclass and attgenerated <> ''`
      : sql<Row>`select name from pragma_table_xinfo(${table}) where hidden in (2, 3)`
    return (await query.execute(this.db)).rows.map(({ name }) => String(name))
  }

  #extensions(): Promise<string[]> {
    return this.#listed(EXTENSIONS)
  }

  async #listed(key: string): Promise<string[]> {
    return JSON.parse((await new Settings(this.db).get(key)) ?? "[]")
  }

  /** Another site may be making its tables just now. Only those that this transaction has made are locked by it. */
  async #inOtherSchemas(): Promise<Found[]> {
    if (!isPostgres(this.db)) return []
    const query = sql<Found>`select pg_class.oid::regclass::text as name,
      pg_class.oid in (select relation from pg_locks where pid = pg_backend_pid() and relation is not null) as touched
      from pg_class where relkind = 'r' and relpersistence <> 't' and relnamespace <> current_schema()::regnamespace`
    return (await query.execute(this.db)).rows
  }

  /** In the order in which they were made. */
  async #existing(): Promise<string[]> {
    const query = isPostgres(this.db)
      ? "select relname as name from pg_class where relkind = 'r' and relnamespace = current_schema()::regnamespace order by oid"
      : "select name from sqlite_master where type = 'table' order by rowid"
    return (await sql.raw<{ name: string }>(query).execute(this.db)).rows.map(({ name }) => name)
  }
}
