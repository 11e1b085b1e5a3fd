import { createHash } from "node:crypto"
import type { Db, Tables } from "./tables.ts"

/** An index of PostgreSQL's takes little more. */
const MAX_BYTES = 2000

/** A source names things as it likes. A name that is too long for the index is stored as its hash. */
export function sourceKey(source: string): string {
  return Buffer.byteLength(source) > MAX_BYTES ? createHash("sha256").update(source).digest("hex") : source
}

/** What has been made of each thing that was imported, so that importing it again makes no second one. */
export class Imports {
  constructor(private readonly db: Db) {}

  async find(source: string): Promise<Tables["imports"] | undefined> {
    const key = sourceKey(source)
    // Format 1 has even a long name as it is.
    const rows = await this.db.selectFrom("imports").selectAll().where("source", "in", [key, source]).execute()
    return rows[0]
  }

  async set(source: string, target: string, state = ""): Promise<void> {
    const key = sourceKey(source)
    if (key !== source) await this.db.deleteFrom("imports").where("source", "=", source).execute()
    await this.db
      .insertInto("imports")
      .values({ source: key, target, state })
      .onConflict((conflict) => conflict.column("source").doUpdateSet({ target, state }))
      .execute()
  }
}
