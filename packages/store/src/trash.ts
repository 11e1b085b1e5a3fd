import { hasWords } from "./search.ts"
import { type Db, inBatches, now } from "./tables.ts"
import type { Place } from "./tree.ts"

/** A document that was deleted, with the pages below it. */
export interface TrashEntry {
  readonly id: string
  readonly kind: string
  readonly title: string
  /** For a submission: its sender, or the start of its answers. */
  readonly detail?: string
  /** How many documents went with it, itself included. */
  readonly count: number
  readonly trashedAt: string
  readonly trashedBy: string | null
}

export class Trash {
  constructor(private readonly db: Db) {}

  /** Puts documents in the trash as one entry, named for the first. That ends their schedules. */
  async add(ids: readonly string[], places: readonly Place[], by: string | undefined): Promise<void> {
    const id = ids[0] as string
    const entry = { id, trashed_at: now(), trashed_by: by, count: ids.length, places: JSON.stringify(places) }
    await this.db.insertInto("trash").values(entry).execute()
    const state = { trash_id: id, publish_at: null, unpublish_at: null, scheduled_version: null }
    await inBatches(ids, (batch) => this.db.updateTable("documents").set(state).where("id", "in", batch))
    await inBatches(ids, (batch) =>
      this.db.deleteFrom("refs").where("document_id", "in", batch).where("state", "=", "scheduled"),
    )
  }

  /** The latest first. */
  list(kinds: readonly string[], offset: number, limit: number, search = ""): Promise<TrashEntry[]> {
    // A page that went with the one above it comes back with that one.
    const matching = this.db.selectFrom("documents").select("trash_id").where(hasWords(this.db, search))
    return this.db
      .selectFrom("trash")
      .innerJoin("documents", "documents.id", "trash.id")
      .select(["trash.id", "kind", "title", "count", "trashed_at as trashedAt", "trashed_by as trashedBy"])
      .where("kind", "in", kinds)
      .$if(search !== "", (query) => query.where("trash.id", "in", matching))
      .orderBy("trashed_at", "desc")
      .orderBy("trash.id")
      .offset(offset)
      .limit(limit)
      .execute()
  }

  /** The places that an entry's pages had, parents before their children; `undefined` if there is no such entry. */
  async places(id: string): Promise<Place[] | undefined> {
    const entry = await this.db.selectFrom("trash").select("places").where("id", "=", id).executeTakeFirst()
    return entry && JSON.parse(entry.places)
  }

  /** The places of each entry that had an access rule on or above any of its pages. */
  async restricted(): Promise<Place[][]> {
    const rows = await this.db.selectFrom("trash").select("places").where("places", "like", '%Rule":{%').execute()
    return rows.map(({ places }) => JSON.parse(places))
  }

  async restore(id: string): Promise<void> {
    await this.db.deleteFrom("trash").where("id", "=", id).execute()
    await this.db.updateTable("documents").set({ trash_id: null }).where("trash_id", "=", id).execute()
  }

  /** Deletes an entry's documents for good, with their history. Resolves to their ids. */
  async purge(id: string): Promise<string[]> {
    return (await this.db.deleteFrom("documents").where("trash_id", "=", id).returning("id").execute()).map(
      ({ id }) => id,
    )
  }
}
