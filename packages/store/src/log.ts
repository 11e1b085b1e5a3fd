import type { SiteEvent } from "@quoin/core"
import { type Db, now } from "./tables.ts"

/** Who did what. Entries outlast what they are about. */
export class Log {
  constructor(private readonly db: Db) {}

  async add(event: Omit<SiteEvent, "at">): Promise<SiteEvent> {
    const entry = { ...event, at: now() }
    await this.db
      .insertInto("log")
      .values({ entry: JSON.stringify(entry) })
      .execute()
    return entry
  }

  /** The latest first, from before an entry. */
  async list(before: number, limit: number): Promise<(SiteEvent & { seq: number })[]> {
    const rows = this.db
      .selectFrom("log")
      .selectAll()
      .$if(before > 0, (all) => all.where("seq", "<", before))
    return (await rows.orderBy("seq", "desc").limit(limit).execute()).map(({ seq, entry }) => ({
      seq,
      ...JSON.parse(entry),
    }))
  }
}
