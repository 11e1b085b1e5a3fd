import type { SiteEvent } from "@quoin/core"
import { type Db, inBatches, now } from "./tables.ts"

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

  /** The numbers of the entries about some documents of a kind, by document. It reads the whole log, so ask once. */
  async about(kind: string, ids: ReadonlySet<string>): Promise<Map<string, number[]>> {
    const found = new Map<string, number[]>()
    const ofKind = this.db
      .selectFrom("log")
      .selectAll()
      .where("entry", "like", `%"kind":${JSON.stringify(kind)}%`)
    const behind = (seq = 0) => ofKind.where("seq", ">", seq).orderBy("seq").limit(500).execute()
    for (let rows = await behind(); rows.length; rows = await behind(rows.at(-1)?.seq)) {
      for (const { seq, entry } of rows) {
        const { id }: SiteEvent = JSON.parse(entry)
        if (ids.has(id)) found.set(id, [...(found.get(id) ?? []), seq])
      }
    }
    return found
  }

  async forgetTitles(numbers: readonly number[]): Promise<void> {
    const rows = await inBatches(numbers, (batch) => this.db.selectFrom("log").selectAll().where("seq", "in", batch))
    for (const { seq, entry } of rows) {
      const untitled = JSON.stringify({ ...JSON.parse(entry), title: "" })
      await this.db.updateTable("log").set({ entry: untitled }).where("seq", "=", seq).execute()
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
