import { type ColumnDefinitionBuilder, sql } from "kysely"
import { isPostgres } from "../dialect.ts"
import type { Db } from "../tables.ts"
import { withoutTriggers } from "../triggers.ts"

/** The default also puts the rows of older archives on the main site. */
const onMainSite = (column: ColumnDefinitionBuilder) => column.notNull().defaultTo("main")

/** Documents and redirects belong to a site, and a path is unique only within one. */
export async function sites(db: Db): Promise<void> {
  const { schema } = db
  const text = isPostgres(db) ? sql`text collate "C"` : "text"
  await schema.alterTable("documents").addColumn("site", text, onMainSite).execute()
  for (const table of ["users", "preview_links"]) await schema.alterTable(table).addColumn("sites", text).execute()
  for (const table of ["pages", "redirects"]) {
    await schema.alterTable(table).addColumn("site", text, onMainSite).execute()
    if (isPostgres(db)) await schema.alterTable(table).dropConstraint(`${table}_path_key`).execute()
    else await keepingDependents(db, table, () => dropUniquePath(db, table))
    // With the site first, SQLite would take this index for any query that names one, and read the whole site.
    await schema.createIndex(`${table}_by_path`).on(table).unique().columns(["path", "site"]).execute()
  }
}

/** SQLite cannot drop a constraint, so the table is made anew from its own definition. */
async function dropUniquePath(db: Db, table: string): Promise<void> {
  const { rows } = await sql<{ source: string }>`select sql as source from sqlite_master
    where tbl_name = ${table} and sql is not null order by type = 'table' desc, rowid`.execute(db)
  const [definition = "", ...attached] = rows.map(({ source }) => source)
  const statements = [
    definition.replaceAll(`"${table}"`, '"rebuilt"').replace('"path" text not null unique', '"path" text not null'),
    `insert into rebuilt select * from ${table}`,
    `drop table ${table}`,
    // Otherwise a view or a trigger that names the table would stop the renaming.
    "pragma legacy_alter_table = on",
    `alter table rebuilt rename to ${table}`,
    "pragma legacy_alter_table = off",
    ...attached,
  ]
  for (const statement of statements) await sql.raw(statement).execute(db)
}

/** Dropping a table cascades to those of extensions that refer to it, and no transaction can switch that off. */
async function keepingDependents(db: Db, table: string, rebuild: () => Promise<void>): Promise<void> {
  const { rows: dependents } = await sql<{ name: string; columns: string }>`with recursive referring(name) as (
      select ${table} union select own.name from referring, sqlite_master own, pragma_foreign_key_list(own.name) link
      where own.type = 'table' and link."table" = referring.name collate nocase
    ) select name, (select json_group_array(name) from pragma_table_info(referring.name)) as columns
    from referring where name <> ${table}`.execute(db)
  if (!dependents.length) return rebuild()

  const copies = dependents.map(({ name, columns }) => ({
    original: sql.id(name),
    copy: sql.id(`kept ${name}`),
    columns: sql.join((JSON.parse(columns) as string[]).map((column) => sql.id(column))),
  }))
  const names = dependents.map(({ name }) => name)
  await sql`pragma defer_foreign_keys = on`.execute(db)
  await withoutTriggers(db, names, async () => {
    for (const { original, copy } of copies) await sql`create table ${copy} as select * from ${original}`.execute(db)
    for (const { original } of copies) await sql`delete from ${original}`.execute(db)
    await rebuild()
    for (const { original, copy, columns } of copies) {
      await sql`insert into ${original} (${columns}) select ${columns} from ${copy}`.execute(db)
      await sql`drop table ${copy}`.execute(db)
    }
  })
}
