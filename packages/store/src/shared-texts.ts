import type { Spot, TextUpdate } from "@quoin/core/changes"
import { type Db, now } from "./tables.ts"

/** An editor that has been away for longer has its texts merged by word. */
export const SHARED_TEXT_AGE = 2 * 86_400_000

export interface StoredText extends TextUpdate {
  /** The addresses of those who have typed in it. */
  readonly authors: readonly string[]
}

const fieldOf = ({ block = "", pointer }: Spot) => JSON.stringify([block, pointer])

function spotOf(field: string): Spot {
  const [block, pointer] = JSON.parse(field)
  return block ? { block, pointer } : { pointer }
}

/** The Yjs states of the rich texts that were lately edited. They only help to merge: the texts are in the drafts. */
export class SharedTexts {
  constructor(private readonly db: Db) {}

  async spots(id: string): Promise<Spot[]> {
    const rows = await this.#of(id).select("field").execute()
    return rows.map(({ field }) => spotOf(field))
  }

  async find(id: string, spot: Spot): Promise<StoredText | undefined> {
    const row = await this.#of(id).selectAll().where("field", "=", fieldOf(spot)).executeTakeFirst()
    return row && { ...spotOf(row.field), seed: row.seed, update: row.state, authors: JSON.parse(row.authors) }
  }

  async after(id: string, version: number): Promise<TextUpdate[]> {
    const rows = await this.#of(id).select(["field", "seed", "state"]).where("version", ">", version).execute()
    return rows.map(({ field, seed, state }) => ({ ...spotOf(field), seed, update: state }))
  }

  /** `version` is the first one of the draft that has the text like this. */
  async set(id: string, version: number, text: StoredText): Promise<void> {
    const { seed, update: state, authors } = text
    const row = { seed, state, version, authors: JSON.stringify(authors), saved_at: now() }
    await this.db
      .insertInto("shared_texts")
      .values({ document_id: id, field: fieldOf(text), ...row })
      .onConflict((conflict) => conflict.columns(["document_id", "field"]).doUpdateSet(row))
      .execute()
  }

  #of(id: string) {
    return this.db.selectFrom("shared_texts").where("document_id", "=", id)
  }
}
