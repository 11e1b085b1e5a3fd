import { randomUUID } from "node:crypto"
import { type Db, inBatches } from "./tables.ts"

/** A private file of an entry. */
export interface Attachment {
  readonly id: string
  readonly name: string
  /** The SHA-256 of the bytes, and their number. */
  readonly hash: string
  readonly size: number
}

/** The rows go when their document does. */
export class Attachments {
  constructor(private readonly db: Db) {}

  async add(documentId: string, files: readonly Omit<Attachment, "id">[]): Promise<void> {
    const known = (await this.of(documentId)).length
    for (const [index, { name, hash, size }] of files.entries()) {
      const row = { id: randomUUID(), document_id: documentId, position: known + index, name, hash, size }
      await this.db.insertInto("attachments").values(row).execute()
    }
  }

  of(documentId: string): Promise<Attachment[]> {
    return this.db
      .selectFrom("attachments")
      .select(["id", "name", "hash", "size"])
      .where("document_id", "=", documentId)
      .orderBy("position")
      .execute()
  }

  /** Those of the documents that have any. */
  async owners(documentIds: Iterable<string>): Promise<Set<string>> {
    const rows = await inBatches(documentIds, (batch) =>
      this.db.selectFrom("attachments").select("document_id").where("document_id", "in", batch),
    )
    return new Set(rows.map(({ document_id }) => document_id))
  }

  async has(hash: string): Promise<boolean> {
    const found = this.db.selectFrom("attachments").select("id").where("hash", "=", hash).limit(1)
    return Boolean(await found.executeTakeFirst())
  }

  async hashes(): Promise<string[]> {
    const rows = await this.db.selectFrom("attachments").select("hash").distinct().execute()
    return rows.map(({ hash }) => hash)
  }
}
