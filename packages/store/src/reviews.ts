import type { ReviewStep } from "@quoin/core"
import { type Db, now } from "./tables.ts"

/** What has been done in the reviews of documents. Change it only while the document is locked. */
export class Reviews {
  constructor(private readonly db: Db) {}

  async add(id: string, { action, version, by, note }: Omit<ReviewStep, "at">): Promise<void> {
    const last = await this.#of(id).select("position").limit(1).executeTakeFirst()
    const position = (last?.position ?? 0) + 1
    await this.db
      .insertInto("review_steps")
      .values({ document_id: id, position, action, version, email: by, note, made_at: now() })
      .execute()
  }

  /** The newest first. */
  steps(id: string): Promise<ReviewStep[]> {
    return this.#of(id).select(["action", "version", "email as by", "note", "made_at as at"]).execute()
  }

  /** The ids of the documents that wait for review, and are not in the trash. */
  async waiting(): Promise<string[]> {
    const rows = await this.db
      .selectFrom("documents")
      .select("id")
      .where("review_state", "=", "waiting")
      .where("trash_id", "is", null)
      .execute()
    return rows.map(({ id }) => id)
  }

  /** Notes whose words a version has taken over from elsewhere. */
  async addCopiedWriters(id: string, version: number, emails: readonly string[]): Promise<void> {
    if (!emails.length) return
    await this.db
      .insertInto("copied_writers")
      .values(emails.map((email) => ({ document_id: id, version, email })))
      .onConflict((conflict) => conflict.doNothing())
      .execute()
  }

  /** Those of the versions after `since`, up to `version`. */
  async copiedWriters(id: string, since: number, version: number): Promise<string[]> {
    const rows = await this.db
      .selectFrom("copied_writers")
      .select("email")
      .where("document_id", "=", id)
      .where("version", ">", since)
      .where("version", "<=", version)
      .execute()
    return rows.map(({ email }) => email)
  }

  #of(id: string) {
    return this.db.selectFrom("review_steps").where("document_id", "=", id).orderBy("position", "desc")
  }
}
