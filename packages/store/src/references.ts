import type { Use } from "@quoin/core"
import { isPostgres } from "./dialect.ts"
import { type Db, inBatches, type Tables } from "./tables.ts"

export type ReferenceState = Tables["refs"]["state"]

/** Which documents and media each document names, in its draft, its live version and the one that is scheduled. */
export class References {
  constructor(private readonly db: Db) {}

  async set(id: string, state: ReferenceState, targets: ReadonlySet<string>): Promise<void> {
    const rows = await this.db
      .selectFrom("refs")
      .select("target")
      .where("document_id", "=", id)
      .where("state", "=", state)
      .execute()
    const known = new Set(rows.map(({ target }) => target))
    await inBatches(
      [...known].filter((target) => !targets.has(target)),
      (gone) =>
        this.db.deleteFrom("refs").where("document_id", "=", id).where("state", "=", state).where("target", "in", gone),
    )
    const added = [...targets].filter((target) => !known.has(target))
    await this.#lock(added, "shared")
    await inBatches(added, (batch) =>
      this.db.insertInto("refs").values(batch.map((target) => ({ document_id: id, state, target }))),
    )
  }

  /** The uses of what is about to be deleted. None is added until the transaction ends. */
  async lockUsesOf(targets: readonly string[]): Promise<Use[]> {
    await this.#lock(targets, "exclusive")
    return this.usesOf(targets)
  }

  /** What these documents name, in any state. */
  async targetsOf(ids: Iterable<string>): Promise<string[]> {
    const rows = await inBatches(ids, (batch) =>
      this.db.selectFrom("refs").select("target").distinct().where("document_id", "in", batch),
    )
    return rows.map(({ target }) => target)
  }

  /** The documents that name any of the targets: in one state, or else in any. */
  async usesOf(targets: Iterable<string>, state?: ReferenceState): Promise<Use[]> {
    const rows = await inBatches(targets, (batch) =>
      this.db
        .selectFrom("refs")
        .innerJoin("documents", "documents.id", "document_id")
        .leftJoin("pages", "pages.id", "document_id")
        .select(["documents.id", "kind", "documents.title", "path", "trash_id"])
        .distinct()
        .where("target", "in", batch)
        .$if(Boolean(state), (query) => query.where("state", "=", state as ReferenceState))
        .orderBy("path"),
    )
    return [...new Map(rows.map(({ trash_id, ...use }) => [use.id, { ...use, trashed: trash_id !== null }])).values()]
  }

  /** The shared lock on a row's key stops only its deletion: the target can still be edited. */
  async #lock(targets: readonly string[], mode: "shared" | "exclusive"): Promise<void> {
    if (!isPostgres(this.db)) return
    for (const table of ["documents", "media"] as const) {
      await inBatches(targets.toSorted(), (batch) => {
        const rows = this.db.selectFrom(table).select("id").where("id", "in", batch).orderBy("id")
        return mode === "shared" ? rows.forKeyShare() : rows.forUpdate()
      })
    }
  }
}
