import { type ColumnDefinitionBuilder, sql } from "kysely"
import { isPostgres } from "../dialect.ts"
import type { Db } from "../tables.ts"

const partOf = (key: string) => (column: ColumnDefinitionBuilder) =>
  column.notNull().references(key).onDelete("cascade")

/** Access rules on pages, and the groups of visitors that they name. */
export async function members(db: Db): Promise<void> {
  const { schema } = db
  const text = isPostgres(db) ? sql`text collate "C"` : "text"
  const statements = [
    schema.alterTable("pages").addColumn("access_rule", text),
    schema.createIndex("pages_by_access_rule").on("pages").column("access_rule").where("access_rule", "is not", null),
    schema
      .createTable("visitor_groups")
      .addColumn("id", text, (column) => column.primaryKey().notNull())
      .addColumn("name", text, (column) => column.notNull()),
    schema
      .createTable("group_members")
      .addColumn("user_id", text, partOf("users.id"))
      .addColumn("group_id", text, partOf("visitor_groups.id"))
      .addPrimaryKeyConstraint("group_members_key", ["user_id", "group_id"]),
    schema.createIndex("group_members_by_group_id").on("group_members").column("group_id"),
  ]
  for (const statement of statements) await statement.execute()
}
