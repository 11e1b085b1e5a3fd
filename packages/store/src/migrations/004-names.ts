import type { Db } from "../tables.ts"

export async function names(db: Db): Promise<void> {
  await db.schema.alterTable("users").addColumn("name", "text").execute()
}
