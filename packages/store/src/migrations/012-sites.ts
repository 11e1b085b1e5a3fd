import { type ColumnDefinitionBuilder, sql } from "kysely"
import { isPostgres } from "../dialect.ts"
import type { Db } from "../tables.ts"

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
    else await dropUniquePath(db, table)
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
    `alter table rebuilt rename to ${table}`,
    ...attached,
  ]
  for (const statement of statements) await sql.raw(statement).execute(db)
}
