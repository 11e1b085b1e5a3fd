// An extension's table may have columns of any type. The driver would read some of them with a loss: a date as midnight
// in the process's time zone, a time without its microseconds. So most travel as PostgreSQL's own text.
import { type RawBuilder, sql } from "kysely"
import type { Db } from "./tables.ts"

type Row = Record<string, unknown>

interface Column {
  readonly name: string
  /** As in `pg_type`, where the name of an array starts with `_`. A domain has that of its base. */
  readonly type: string
}

/** The driver reads these as they are, and they mean the same in SQLite. */
const PLAIN = ["bool", "bytea", "float4", "float8", "int2", "int4", "text", "varchar"]
/** These travel as JSON, which is how SQLite would hold them. */
const LISTS = ["_bool", "_int2", "_int4", "_text", "_uuid", "_varchar"]

async function columnsOf(db: Db, table: string): Promise<Column[]> {
  const query = sql<Column>`select attname as name, base.typname as type from pg_attribute
    join pg_type own on own.oid = atttypid join pg_type base on base.oid = coalesce(nullif(own.typbasetype, 0), own.oid)
    where attrelid = quote_ident(${table})::regclass and attnum > 0 and not attisdropped order by attnum`
  return (await query.execute(db)).rows
}

/** Within a transaction. */
export async function* readRows(db: Db, table: string): AsyncGenerator<Row> {
  const columns = (await columnsOf(db, table)).map((column) => sql`${portable(column)} as ${sql.id(column.name)}`)
  await sql`declare dump cursor for select ${sql.join(columns)} from only ${sql.id(table)}`.execute(db)
  const next = async () => (await sql<Row>`fetch 100 from dump`.execute(db)).rows
  for (let rows = await next(); rows.length; rows = await next()) yield* rows
  await sql`close dump`.execute(db)
}

function portable({ name, type }: Column): RawBuilder<unknown> {
  const column = sql.id(name)
  if (PLAIN.includes(type)) return column
  // The text of an array starts with its bounds if it does not count from 1, which JSON cannot say.
  if (LISTS.includes(type)) {
    return sql`case when ${column}::text like '[%' then ${column}::text else to_json(${column})::text end`
  }
  if (type === "date" || type === "timestamp") return sql`to_json(${column}) #>> '{}'`
  if (type !== "timestamptz") return sql`${column}::text`
  const iso = sql`to_char(${column} at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"')`
  return sql`case when ${column} between '0001-01-01Z' and '9999-12-31Z' then replace(${iso}, '000Z', 'Z') else ${column}::text end`
}

/** Rows keep their numbers, also in a column that is always generated as an identity. */
export async function insertRows(db: Db, table: string, rows: readonly Row[]): Promise<void> {
  const types = new Map((await columnsOf(db, table)).map(({ name, type }) => [name, type]))
  const names = [...new Set(rows.flatMap(Object.keys))]
  const cellOf = (row: Row, name: string) =>
    name in row ? parameterOf(row[name], types.get(name) ?? "") : sql`default`
  const values = rows.map((row) => sql`(${sql.join(names.map((name) => cellOf(row, name)))})`)
  await sql`insert into ${sql.id(table)} (${sql.join(names.map((name) => sql.id(name)))})
    overriding system value values ${sql.join(values)}`.execute(db)
}

/** It also takes what SQLite holds, and what format 1 wrote: any array as JSON, and a JSON string without its quotes. */
function parameterOf(value: unknown, type: string): unknown {
  if (value === null) return null
  const parsed = () => (typeof value === "string" ? parse(value) : undefined)
  if (type === "json" || type === "jsonb") return parsed() === undefined ? JSON.stringify(value) : value
  const list = type.startsWith("_") && parsed()
  if (Array.isArray(list)) return type.startsWith("_json") ? list.map((item) => JSON.stringify(item)) : list
  if (type === "date") return localDate(String(value)) ?? value
  return typeof value === "boolean" ? Number(value) : value
}

/** Format 1 has a date as the moment of its midnight in the server's time zone. */
function localDate(text: string): string | undefined {
  const moment = new Date(text)
  if (!text.endsWith("Z") || Number.isNaN(moment.getTime())) return undefined
  const local = new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000).toISOString()
  return local.endsWith("T00:00:00.000Z") ? local.slice(0, 10) : undefined
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** Within a transaction: checks the foreign keys of these tables only after the work, so that rows may come in any order. */
export async function withDeferredKeys(db: Db, tables: readonly string[], work: () => Promise<void>): Promise<void> {
  const { rows: keys } = await sql<{ owner: string; name: string }>`select relname as owner, conname as name
    from pg_constraint join pg_class on pg_class.oid = conrelid
    where contype = 'f' and not condeferrable and conparentid = 0
    and relnamespace = current_schema()::regnamespace and relname = any(${tables})`.execute(db)
  const alter = async (how: string) => {
    for (const { owner, name } of keys) {
      await sql`alter table ${sql.id(owner)} alter constraint ${sql.id(name)} ${sql.raw(how)}`.execute(db)
    }
  }
  await alter("deferrable")
  await sql`set constraints all deferred`.execute(db)
  await work()
  await sql`set constraints all immediate`.execute(db)
  await alter("not deferrable")
}

/** In one statement, since a key that restricts deleting cannot be deferred beyond that. */
export async function emptyTables(db: Db, tables: readonly string[]): Promise<void> {
  const deletions = tables.map((table, index) => sql`${sql.id(`t${index}`)} as (delete from ${sql.id(table)})`)
  if (deletions.length) await sql`with ${sql.join(deletions)} select 1`.execute(db)
}

/** Unlike SQLite, PostgreSQL does not count on from the numbers that it is given. Several tables may share a counter. */
export async function resumeCounters(db: Db, table: string): Promise<void> {
  const { rows } = await sql<{ name: string; counter: string | null }>`select column_name as name,
    coalesce(
      pg_get_serial_sequence(quote_ident(table_name), column_name),
      substring(column_default from '^nextval\\(''(.+)''::regclass\\)$')
    ) as counter from information_schema.columns
    where table_schema = current_schema() and table_name = ${table} and data_type in ('smallint', 'integer', 'bigint')`.execute(
    db,
  )
  for (const { name, counter } of rows.filter((row) => row.counter)) {
    const highest = sql`max(${sql.id(name)})`
    await sql`select setval(${counter}, ${highest}) from ${sql.id(table)}
      having ${highest} > coalesce(pg_sequence_last_value(${counter}::regclass), 0)`.execute(db)
  }
}
