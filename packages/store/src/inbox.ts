import type { Question, Reply, Retention } from "@quoin/core"
import { type Db, inBatches } from "./tables.ts"

export interface InboxRecord {
  readonly unread: boolean
  readonly questions: readonly Question[]
  readonly replies: readonly Reply[]
}

const BLANK = { questions: "[]", replies: "[]" }

/** What the inbox knows of submissions beyond their answers. The rows go when their document does. */
export class Inbox {
  constructor(private readonly db: Db) {}

  async find(ids: Iterable<string>): Promise<Map<string, InboxRecord>> {
    const rows = await inBatches(ids, (batch) =>
      this.db.selectFrom("inbox").selectAll().where("document_id", "in", batch),
    )
    return new Map(
      rows.map(({ document_id, unread, questions, replies }) => [
        document_id,
        { unread: Boolean(unread), questions: JSON.parse(questions), replies: JSON.parse(replies) },
      ]),
    )
  }

  async mark(ids: Iterable<string>, isUnread: boolean): Promise<void> {
    const unread = Number(isUnread)
    await inBatches(ids, (batch) =>
      this.db
        .insertInto("inbox")
        .values(batch.map((id) => ({ document_id: id, unread, ...BLANK })))
        .onConflict((conflict) => conflict.column("document_id").doUpdateSet({ unread })),
    )
  }

  /** For a submission that has been marked. */
  async set<Column extends keyof typeof BLANK>(id: string, column: Column, list: InboxRecord[Column]): Promise<void> {
    await this.db
      .updateTable("inbox")
      .set({ [column]: JSON.stringify(list) })
      .where("document_id", "=", id)
      .execute()
  }

  async retention(): Promise<Retention> {
    const rows = await this.db.selectFrom("inbox_periods").selectAll().orderBy("form").execute()
    return {
      days: rows.find(({ form }) => form === null)?.days ?? null,
      forms: rows.flatMap(({ form, days }) => (form === null ? [] : { form, days })),
    }
  }

  async setRetention({ days, forms }: Retention): Promise<void> {
    const rows = [{ form: null, days }, ...forms.map(({ form, days }) => ({ form, days }))]
    await this.db.deleteFrom("inbox_periods").execute()
    await this.db.insertInto("inbox_periods").values(rows).execute()
  }

  /** The mails about a submission that have not left, by their key. One that has been given up is not due. */
  async unsentMail(id: string): Promise<Map<string | null, { dueAt: string | null }>> {
    const rows = await this.#mail().select(["key", "due_at as dueAt"]).where("key", "like", `${id} %`).execute()
    return new Map(rows.map(({ key, dueAt }) => [key, { dueAt }]))
  }

  /** Deletes submissions for good, from the trash too, with the unsent mails that quote or answer them. */
  async purge(ids: readonly string[]): Promise<void> {
    const mails = await this.#mail().select(["id", "key", "payload"]).execute()
    const related = mails.filter(({ key, payload }) => ids.some((id) => key?.startsWith(id) || payload.includes(id)))
    await inBatches(
      related.map(({ id }) => id),
      (batch) => this.db.deleteFrom("jobs").where("id", "in", batch),
    )
    await inBatches(ids, (batch) => this.db.deleteFrom("documents").where("id", "in", batch))
  }

  #mail() {
    return this.db.selectFrom("jobs").where("name", "in", ["mail", "reply"])
  }
}
