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

  /** Takes the titles out of the entries about some documents of a kind. */
  async forgetTitles(kind: string, ids: ReadonlySet<string>): Promise<void> {
    const ofKind = this.db
      .selectFrom("log")
      .selectAll()
      .where("entry", "like", `%"kind":${JSON.stringify(kind)}%`)
    const behind = (seq = 0) => ofKind.where("seq", ">", seq).orderBy("seq").limit(500).execute()
    for (let rows = await behind(); rows.length; rows = await behind(rows.at(-1)?.seq)) {
      for (const { seq, entry } of rows) {
        const event: SiteEvent = JSON.parse(entry)
        if (!event.title || !ids.has(event.id)) continue
        const blanked = JSON.stringify({ ...event, title: "" })
        await this.db.updateTable("log").set({ entry: blanked }).where("seq", "=", seq).execute()
      }
    }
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
