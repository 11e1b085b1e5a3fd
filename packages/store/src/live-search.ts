import { sql } from "kysely"
import { isPostgres } from "./dialect.ts"
import { batchToken, lastKey, type Matcher, matcherOf } from "./live-matches.ts"
import { type Db, inBatches } from "./tables.ts"

/** A live document in one language, as visitors search it. */
export interface SearchRecord {
  readonly id: string
  readonly kind: string
  readonly language: string
  /** Searches leave out the records behind the gates that they name, and always those with `null`. */
  readonly gate: string | null
  readonly title: string
  readonly text: string
  /** Of ASCII they have only lower-case letters, digits and `:_-~`. PostgreSQL takes 2 kB for one, and 1 MB for all. */
  readonly tokens: readonly string[]
}

/** The full-text index of what is live. What its tokens mean is the engine's business. One writes to it at a time. */
export class LiveSearch {
  constructor(private readonly db: Db) {}

  /** Replaces the records of some documents. One that was there keeps its place among the others. */
  async replace(ids: readonly string[], records: readonly SearchRecord[]): Promise<void> {
    const { db } = this
    let last = await lastKey(db)
    const old = await inBatches(ids, (batch) =>
      db.deleteFrom("live_keys").where("document_id", "in", batch).returning(["key", "document_id", "language"]),
    )
    const oldKeys = new Map(old.map(({ key, document_id, language }) => [`${document_id} ${language}`, key]))
    await inBatches(oldKeys.values(), (keys) => db.deleteFrom("live_texts").where("key", "in", keys))
    await inBatches(oldKeys.values(), (keys) => db.deleteFrom("live_words").where("rowid", "in", keys))

    const keyed = records.map((record) => ({
      ...record,
      key: oldKeys.get(`${record.id} ${record.language}`) ?? ++last,
    }))
    const places = keyed.map(({ key, id, kind, language, gate }) => ({ key, document_id: id, kind, language, gate }))
    const texts = keyed.map(({ key, title, text }) => ({ key, title, text }))
    const words = keyed.map(({ key, tokens }) => ({ rowid: key, words: this.#words(key, tokens) }))
    await inBatches(places, (rows) => db.insertInto("live_keys").values(rows))
    await inBatches(texts, (rows) => db.insertInto("live_texts").values(rows))
    await inBatches(words, (rows) => db.insertInto("live_words").values(rows))
  }

  async setGate(ids: readonly string[], gate: string | null): Promise<void> {
    const others = this.db.updateTable("live_keys").set({ gate }).where("gate", "is distinct from", gate)
    await inBatches(ids, (batch) => others.where("document_id", "in", batch))
  }

  async clear(): Promise<void> {
    const { db } = this
    await db.deleteFrom("live_keys").execute()
    await db.deleteFrom("live_texts").execute()
    await (isPostgres(db)
      ? db.deleteFrom("live_words").execute()
      : sql`insert into live_words (live_words) values ('delete-all')`.execute(db))
  }

  /** The ids of the published documents of these kinds that have no record, from the one that was published first. */
  async missing(kinds: readonly string[]): Promise<string[]> {
    const rows = await this.db
      .selectFrom("documents")
      .select("id")
      .where("kind", "in", kinds)
      .where("live_version", "is not", null)
      .where("trash_id", "is", null)
      .where(sql<boolean>`not exists (select 1 from live_keys where document_id = documents.id)`)
      .orderBy("published_at")
      .orderBy("id")
      .execute()
    return rows.map(({ id }) => id)
  }

  /** For the queries of one search. `closed` are the gates that it does not pass. */
  matcher(closed: readonly string[]): Promise<Matcher> {
    return matcherOf(this.db, closed)
  }

  /** Those of the records that still exist, in the order of the keys. */
  async read(keys: readonly number[]): Promise<Omit<SearchRecord, "gate" | "tokens">[]> {
    const rows = await inBatches(keys, (batch) =>
      this.db
        .selectFrom("live_keys")
        .innerJoin("live_texts", "live_texts.key", "live_keys.key")
        .select(["live_keys.key", "document_id as id", "kind", "language", "title", "text"])
        .where("live_keys.key", "in", batch),
    )
    return rows.sort((a, b) => keys.indexOf(a.key) - keys.indexOf(b.key))
  }

  #words(key: number, tokens: readonly string[]) {
    if (!isPostgres(this.db)) return tokens.join(" ")
    // No parser of PostgreSQL's gets to read them, so both databases have the same.
    return sql<string>`array_to_tsvector(string_to_array(${[batchToken(key), ...tokens].join(" ")}, ' '))`
  }
}
