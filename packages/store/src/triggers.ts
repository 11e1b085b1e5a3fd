import { type RawBuilder, sql } from "kysely"
import { isPostgres } from "./dialect.ts"
import type { Db } from "./tables.ts"

interface Switch {
  readonly off: RawBuilder<unknown>
  readonly on: RawBuilder<unknown>
}

/** Within a transaction: writes to these tables without their triggers. Restored rows already hold what those did. */
export async function withoutTriggers(db: Db, tables: readonly string[], work: () => Promise<void>): Promise<void> {
  const switches = await (isPostgres(db) ? inPostgres(db, tables) : inSqlite(db, tables))
  for (const { off } of switches) await off.execute(db)
  await work()
  for (const { on } of switches) await on.execute(db)
}

async function inPostgres(db: Db, tables: readonly string[]): Promise<Switch[]> {
  const { rows } = await sql<{ owner: string; name: string; mode: string }>`
    select relname as owner, tgname as name, tgenabled as mode from pg_trigger join pg_class on pg_class.oid = tgrelid
    where not tgisinternal and tgenabled in ('O', 'A')
    and relnamespace = current_schema()::regnamespace and relname = any(${tables})`.execute(db)
  return rows.map(({ owner, name, mode }) => {
    const alter = (how: string) => sql`alter table ${sql.id(owner)} ${sql.raw(how)} trigger ${sql.id(name)}`
    return { off: alter("disable"), on: alter(mode === "A" ? "enable always" : "enable") }
  })
}

/** SQLite cannot switch a trigger off. */
async function inSqlite(db: Db, tables: readonly string[]): Promise<Switch[]> {
  const { rows } = await sql<{ name: string; source: string }>`select name, sql as source from sqlite_master
    where type = 'trigger' and tbl_name collate nocase in (${sql.join(tables)}) order by rowid`.execute(db)
  return rows.map(({ name, source }) => ({ off: sql`drop trigger ${sql.id(name)}`, on: sql.raw(source) }))
}
