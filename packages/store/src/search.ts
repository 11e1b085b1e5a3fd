import { type Draft, MAIN_SITE } from "@quoin/core"
import { textOf } from "@quoin/core/changes"
import { type RawBuilder, sql } from "kysely"
import { isPostgres } from "./dialect.ts"
import { isLive, isOutside, isWithin, type Subtree } from "./lineage.ts"
import { refold } from "./refold.ts"
import { type Db, inBatches } from "./tables.ts"
import { wordsOf } from "./words.ts"
import { mapYielding } from "./yielding.ts"

/** PostgreSQL takes a megabyte of words for one document. */
const MAX_LENGTH = 200_000

/**
 * SQLite keeps one list of documents per word, whatever its column, and would read all of it to find none in a title.
 * So the words of titles start with a sign that no word has.
 */
const SIGNS = { title: "§", text: "" }

const searchedIn = (text: string) => wordsOf(text).slice(0, 20)

function matches(db: Db, words: readonly string[], column: keyof typeof SIGNS, prefix: boolean) {
  if (!isPostgres(db)) {
    return sql`search match ${words.map((word) => `"${SIGNS[column]}${word}"${prefix ? "*" : ""}`).join(" AND ")}`
  }
  const query = words.map((word) => `'${word}'${prefix ? ":*" : ""}`).join(" & ")
  return sql`${sql.ref(`search.${column}`)} @@ ${query}::tsquery`
}

/** A condition on `documents`: whether a draft has a word starting with each of the text's. */
export function hasWords(db: Db, text: string): RawBuilder<boolean> {
  const words = searchedIn(text)
  if (!words.length) return sql`1 = 0`
  return sql`documents.id in (select document_id from search cross join search_keys
    where ${matches(db, words, "text", true)} and search_keys.key = search.rowid)`
}

/** Finds documents by the words of their drafts. Each database has its own kind of index, but is given the same words. */
export class Search {
  constructor(private readonly db: Db) {}

  async indexDraft(id: string, draft: Draft): Promise<void> {
    const { description, fields } = draft as Draft & Record<string, unknown>
    const data = Object.values(draft.content).flatMap((blocks) => blocks.map((block) => block.data))
    return this.index(id, draft.title, await mapYielding([description, fields, ...data], textOf))
  }

  /** For rows from an archive: folds anew what pages, redirects and media are found by. */
  refold(): Promise<void> {
    return refold(this.db)
  }

  /** `texts` are the other parts of the document. */
  async index(id: string, title: string, texts: readonly string[]): Promise<void> {
    const { db } = this
    const indexed = (column: keyof typeof SIGNS, all: Iterable<string>) => {
      const sign = isPostgres(db) ? "" : SIGNS[column]
      const words = [...all]
        .map((word) => sign + word)
        .join(" ")
        .slice(0, MAX_LENGTH)
        .trim()
      return isPostgres(db) ? sql<string>`array_to_tsvector(string_to_array(${words}, ' '))` : words
    }
    const found = new Set<string>()
    await mapYielding([title, ...texts], (text) => {
      // No more than this would fit.
      if (found.size < MAX_LENGTH / 2) for (const word of wordsOf(text)) found.add(word)
    })
    const words = { title: indexed("title", wordsOf(title)), text: indexed("text", found) }
    const known = await db.selectFrom("search_keys").select("key").where("document_id", "=", id).executeTakeFirst()
    if (known) return void (await db.updateTable("search").set(words).where("rowid", "=", known.key).execute())
    const { key } = await db
      .insertInto("search_keys")
      .values({ document_id: id })
      .returning("key")
      .executeTakeFirstOrThrow()
    await db
      .insertInto("search")
      .values({ rowid: key, ...words })
      .execute()
  }

  async forget(ids: readonly string[]): Promise<void> {
    const keys = await inBatches(ids, (batch) =>
      this.db.deleteFrom("search_keys").where("document_id", "in", batch).returning("key"),
    )
    await inBatches(
      keys.map(({ key }) => key),
      (batch) => this.db.deleteFrom("search").where("rowid", "in", batch),
    )
  }

  /**
   * The ids of pages that have a word starting with each of the text's. Matches in the title come first. With `subtree`, a
   * page outside it counts only while its draft is what visitors see, and not at all without `orPublic`. If it is for members, only
   * its title counts: matches would give its text away, word by word.
   */
  async pages(text: string, limit: number, subtree?: Subtree, orPublic = true, site = MAIN_SITE): Promise<string[]> {
    const words = searchedIn(text)
    if (!words.length) return []
    const isPublic = orPublic ? sql`clean_version = documents.version and ${isLive("documents.id")}` : sql`1 = 0`
    const restricted = subtree !== undefined && orPublic ? await this.#restrictedPages() : []
    const isKnown = { title: isPublic, text: sql`${isPublic} and ${isOutside("documents.id", restricted)}` }
    const matching = async (column: keyof typeof SIGNS, prefix: boolean) => {
      const isAllowed =
        subtree === undefined ? sql`` : sql`and (${isWithin("documents.id", subtree)} or ${isKnown[column]})`
      // In SQLite a cross join keeps the index in the lead, so the query stops at the limit however common the words are.
      const query = sql<{ id: string }>`select documents.id from search cross join search_keys cross join documents
        where ${matches(this.db, words, column, prefix)} and search_keys.key = search.rowid and documents.id = search_keys.document_id
        and kind = 'page' and documents.site = ${site} and trash_id is null ${isAllowed} limit ${limit}`
      return (await query.execute(this.db)).rows.map(({ id }) => id)
    }
    const found = new Set<string>()
    // Whole words come first, and often fill the list: a prefix costs as much as it has matches in all.
    for (const column of ["title", "text"] as const) {
      for (const prefix of [false, true]) {
        if (found.size < limit) for (const id of await matching(column, prefix)) found.add(id)
      }
    }
    return [...found].slice(0, limit)
  }

  async #restrictedPages(): Promise<string[]> {
    const rows = await this.db.selectFrom("pages").select("id").where("access_rule", "is not", null).execute()
    return rows.map(({ id }) => id)
  }
}
