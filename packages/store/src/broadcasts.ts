import { randomUUID } from "node:crypto"
import { type Db, now } from "./tables.ts"
import type { Transactions } from "./transactions.ts"

const KEPT = 60_000

/** A message, as JSON, for those who have a document open. */
export interface Broadcast {
  readonly id: string
  readonly message: string
}

/** Carries messages between the processes on one database. They are kept for a minute, and nothing depends on them alone. */
export class Broadcasts {
  readonly #origin = randomUUID()

  constructor(
    private readonly db: Db,
    private readonly transactions: Transactions,
  ) {}

  /** Within a transaction, and as its last step. With `toOthers`, this process does not read them again. */
  async post(broadcasts: readonly Broadcast[], toOthers = false): Promise<void> {
    // Rows are then numbered in the order in which they commit, and no reader skips a late one.
    await this.transactions.lock(["broadcasts"])
    await this.db.deleteFrom("broadcasts").where("made_at", "<", now(-KEPT)).execute()
    const origin = toOthers ? this.#origin : ""
    const rows = broadcasts.map(({ id, message }) => ({ origin, document_id: id, made_at: now(), message }))
    await this.db.insertInto("broadcasts").values(rows).execute()
  }

  /** The number of the latest one. */
  async end(): Promise<number> {
    const last = await this.db.selectFrom("broadcasts").select("seq").orderBy("seq", "desc").limit(1).executeTakeFirst()
    return Number(last?.seq ?? 0)
  }

  async after(seq: number): Promise<{ end: number; broadcasts: Broadcast[] }> {
    const rows = await this.db.selectFrom("broadcasts").selectAll().where("seq", ">", seq).orderBy("seq").execute()
    const broadcasts = rows
      .filter(({ origin }) => origin !== this.#origin)
      .map(({ document_id, message }) => ({ id: document_id, message }))
    return { end: Number(rows.at(-1)?.seq ?? seq), broadcasts }
  }
}
