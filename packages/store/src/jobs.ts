import { isPostgres } from "./dialect.ts"
import { type Db, now } from "./tables.ts"

export interface NewJob {
  readonly name: string
  /** What it is about, for the list of jobs. */
  readonly title: string
  readonly payload: unknown
  /** It takes the place of a waiting job with the same name and key. */
  readonly key?: string
  readonly dueAt?: string
  /** Why the job that it goes on from has failed. */
  readonly error?: string
  /** The process that has added it. */
  readonly origin?: string
}

export interface ClaimedJob {
  readonly id: number
  readonly name: string
  readonly payload: unknown
  /** With this one. */
  readonly attempts: number
}

export interface JobRecord {
  readonly id: number
  readonly name: string
  readonly title: string
  readonly attempts: number
  readonly createdAt: string
  /** When it is tried next; null once it has been given up. */
  readonly dueAt: string | null
  /** Why the last attempt failed. */
  readonly error: string | null
}

/** A job that has been due for this long has no process that takes it. */
const OVERDUE = 60_000

/** Work that is still to be done. A running job is due again when its lease ends, so a crash loses none. */
export class Jobs {
  constructor(private readonly db: Db) {}

  async add({ name, title, payload, key, dueAt = now(), origin, error }: NewJob): Promise<void> {
    if (key !== undefined) await this.cancel(name, key)
    const row = { name, key, origin, due_at: dueAt, attempts: 0, created_at: now(), title: title.slice(0, 500) }
    await this.db
      .insertInto("jobs")
      .values({ ...row, error, payload: JSON.stringify(payload) })
      .execute()
  }

  /** Jobs that have been given up stay, to be seen. */
  async cancel(name: string, key: string): Promise<void> {
    const named = this.db.deleteFrom("jobs").where("key", "=", key).where("name", "=", name)
    await named.where("due_at", "is not", null).execute()
  }

  /** Records an attempt that was made without claiming the job. */
  async failUnclaimed(name: string, key: string, error: string, delay: number | undefined): Promise<void> {
    const named = this.db.updateTable("jobs").where("key", "=", key).where("name", "=", name)
    await named
      .where("attempts", "=", 0)
      .set({ attempts: 1, ...failure(error, delay) })
      .execute()
  }

  async removeFailed(name: string, key: string): Promise<void> {
    const named = this.db.deleteFrom("jobs").where("key", "=", key).where("name", "=", name)
    await named.where("due_at", "is", null).execute()
  }

  async isWaiting(name: string, key: string): Promise<boolean> {
    const named = this.db.selectFrom("jobs").select("id").where("key", "=", key).where("name", "=", name)
    return Boolean(await named.where("due_at", "is not", null).executeTakeFirst())
  }

  /** Takes the job that has been due longest under one of the names that have a lease, so that no other process does. */
  async claim(leases: ReadonlyMap<string, number>, origin?: string): Promise<ClaimedJob | undefined> {
    if (!leases.size) return undefined
    const due = this.db
      .selectFrom("jobs")
      .where("due_at", "<=", now())
      .$if(origin !== undefined, (all) => all.where("origin", "=", origin as string))
      .limit(1)
    // Looking first costs no write lock while there is nothing to do.
    const found = await due
      .select("name")
      .where("name", "in", [...leases.keys()])
      .executeTakeFirst()
    if (!found) return undefined
    const next = due.select("id").where("name", "=", found.name).orderBy("due_at").orderBy("id")
    const row = await this.db
      .updateTable("jobs")
      .set((eb) => ({ attempts: eb("attempts", "+", 1), due_at: now(leases.get(found.name)), error: null }))
      .where("id", "=", isPostgres(this.db) ? next.forUpdate().skipLocked() : next)
      .returning(["id", "name", "payload", "attempts"])
      .executeTakeFirst()
    return row && { ...row, payload: JSON.parse(row.payload) }
  }

  async extendLease(job: ClaimedJob, lease: number): Promise<void> {
    await this.#claimed(job)
      .set({ due_at: now(lease) })
      .execute()
  }

  /** After a restore, its number may be that of another job. */
  async finish({ id, name, attempts }: ClaimedJob): Promise<void> {
    const same = this.db.deleteFrom("jobs").where("id", "=", id).where("name", "=", name)
    await same.where("attempts", ">=", attempts).execute()
  }

  /** It is due again after the delay. Without one it is given up. Tells whether the job was still the caller's. */
  async fail(job: ClaimedJob, error: string, delay: number | undefined): Promise<boolean> {
    const { numUpdatedRows } = await this.#claimed(job).set(failure(error, delay)).executeTakeFirstOrThrow()
    return numUpdatedRows > 0
  }

  find(id: number): Promise<Pick<JobRecord, "name" | "dueAt"> | undefined> {
    return this.db.selectFrom("jobs").select(["name", "due_at as dueAt"]).where("id", "=", id).executeTakeFirst()
  }

  async remove(id: number): Promise<void> {
    await this.db.deleteFrom("jobs").where("id", "=", id).execute()
  }

  /** Tells whether there is such a job, and its last attempt has failed. */
  async retry(id: number, origin: string): Promise<boolean> {
    const { numUpdatedRows } = await this.db
      .updateTable("jobs")
      .set({ due_at: now(), attempts: 0, error: null, origin })
      .where("id", "=", id)
      .where("error", "is not", null)
      .executeTakeFirstOrThrow()
    return numUpdatedRows > 0
  }

  /** Those that have failed or that nobody takes, the latest first, from before one. */
  troubled(before: number, limit: number): Promise<JobRecord[]> {
    return this.#troubled()
      .select(["id", "name", "title", "attempts", "created_at as createdAt", "due_at as dueAt", "error"])
      .$if(before > 0, (all) => all.where("id", "<", before))
      .orderBy("id", "desc")
      .limit(limit)
      .execute()
  }

  async countTroubled(): Promise<number> {
    const { count } = await this.#troubled()
      .select((eb) => eb.fn.countAll().as("count"))
      .executeTakeFirstOrThrow()
    return Number(count)
  }

  #troubled() {
    const all = this.db.selectFrom("jobs")
    return all.where((eb) => eb.or([eb("error", "is not", null), eb("due_at", "<", now(-OVERDUE))]))
  }

  /** Unless its lease has run out, and another process has taken over. */
  #claimed({ id, attempts }: ClaimedJob) {
    return this.db.updateTable("jobs").where("id", "=", id).where("attempts", "=", attempts).where("error", "is", null)
  }
}

function failure(error: string, delay: number | undefined) {
  return { error, failed_at: now(), due_at: delay === undefined ? null : now(delay) }
}
