import { randomUUID } from "node:crypto"
import { type Db, now } from "./tables.ts"
import type { Transactions } from "./transactions.ts"

const KEPT = 3_600_000

/** `tags` is missing if there is no telling what has changed. `own` is true in the process that made the change. */
export type ChangeListener = (tags: ReadonlySet<string> | undefined, own: boolean) => void

/** Tells every process on one database what a transaction has changed for visitors, as tags that caches go by. */
export class Changes {
  /** By `performance.now()`: this process has heard of all that was committed before. */
  polledAt = 0
  /** Runs within each transaction that has changed anything, just before it commits. */
  beforeCommit: ((tags: ReadonlySet<string>) => Promise<void>) | undefined
  /** Runs before that, while others can still commit. It updates what is stored and follows from the changes. */
  derive: ((tags: ReadonlySet<string>) => Promise<void>) | undefined
  readonly #origin = randomUUID()
  readonly #listeners: ChangeListener[] = []
  #seen: number | undefined

  constructor(
    private readonly db: Db,
    private readonly transactions: Transactions,
  ) {
    transactions.beforeCommit = (tags) => this.#write(tags)
  }

  /** Hears of this process's changes as they commit, and of the others' on {@link poll}. */
  listen(listener: ChangeListener): void {
    this.#listeners.push(listener)
  }

  /** Has each transaction that changes anything wait for `announce` once it has committed. That must not reject. */
  announceWith(announce: () => Promise<void>): void {
    this.transactions.afterChange = announce
  }

  /** The first call only finds where to start. */
  async poll(): Promise<void> {
    const start = performance.now()
    const changes = this.db.selectFrom("changes").select(["seq", "origin", "tags"])
    this.#seen ??= (await changes.orderBy("seq", "desc").limit(1).executeTakeFirst())?.seq ?? 0
    for (const { seq, origin, tags } of await changes.where("seq", ">", this.#seen).orderBy("seq").execute()) {
      // Another call may have overtaken this one.
      if (seq <= this.#seen) continue
      // A process that has slept for long finds a gap. In PostgreSQL a failed commit leaves one too, which does no harm.
      if (seq > this.#seen + 1) this.#tell(undefined, false)
      else if (origin !== this.#origin) this.#tell(new Set(JSON.parse(tags)), false)
      this.#seen = seq
    }
    this.polledAt = Math.max(this.polledAt, start)
  }

  async #write(tags: ReadonlySet<string>): Promise<void> {
    if (!tags.size) return
    await this.derive?.(tags)
    // The last lock of all. Rows are then numbered in the order in which they commit, and no poll skips a late one.
    await this.transactions.lock(["changes"])
    await this.db.deleteFrom("changes").where("made_at", "<", now(-KEPT)).execute()
    await this.db
      .insertInto("changes")
      .values({ origin: this.#origin, made_at: now(), tags: JSON.stringify([...tags]) })
      .execute()
    await this.beforeCommit?.(tags)
    // First, so that nothing else that follows the commit finds an outdated cache.
    this.transactions.current.afterCommit.unshift(() => this.#tell(tags, true))
  }

  #tell(tags: ReadonlySet<string> | undefined, own: boolean): void {
    for (const listener of this.#listeners) listener(tags?.has("*") ? undefined : tags, own)
  }
}
