import { type Db, now } from "./tables.ts"

/** An editor asks every few seconds. It is written down less often, and counts as gone after a while. */
const [REFRESH, GONE] = [10_000, 25_000]

/** Who has a document open. `client` tells one browser tab from another. */
export class Presence {
  constructor(private readonly db: Db) {}

  /** Notes that a client is there, and resolves to the addresses of the users of the others. */
  async visit(id: string, client: string, email: string): Promise<string[]> {
    const here = await this.db
      .selectFrom("presence")
      .selectAll()
      .where("document_id", "=", id)
      .where("seen_at", ">", now(-GONE))
      .execute()
    if (!here.some((row) => row.client === client && row.seen_at > now(-REFRESH))) {
      await this.db
        .insertInto("presence")
        .values({ document_id: id, client, email, seen_at: now() })
        .onConflict((conflict) => conflict.columns(["document_id", "client"]).doUpdateSet({ seen_at: now() }))
        .execute()
    }
    return [...new Set(here.filter((row) => row.client !== client).map((row) => row.email))].sort()
  }

  list(id: string): Promise<{ client: string; email: string }[]> {
    return this.db
      .selectFrom("presence")
      .select(["client", "email"])
      .where("document_id", "=", id)
      .where("seen_at", ">", now(-GONE))
      .orderBy("client")
      .execute()
  }

  async leave(id: string, client: string): Promise<void> {
    await this.db.deleteFrom("presence").where("document_id", "=", id).where("client", "=", client).execute()
  }
}
