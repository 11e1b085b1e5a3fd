// Reading the index that visitors search. Both databases give the same records, the newest first, and stop at the limit.
import { type RawBuilder, sql } from "kysely"
import { isPostgres } from "./dialect.ts"
import type { Db } from "./tables.ts"

/** A condition on the tokens of a record. A string is one token. No list is empty. */
export type Match =
  | string
  | { readonly all: readonly Match[] }
  | { readonly any: readonly Match[] }
  | { readonly match: Match; readonly without: Match }

export interface Hit {
  readonly key: number
  readonly id: string
}

interface Syntax {
  readonly quote: string
  readonly and: string
  readonly or: string
  readonly without: string
}

const FTS5: Syntax = { quote: '"', and: " AND ", or: " OR ", without: " NOT " }
const TSQUERY: Syntax = { quote: "'", and: " & ", or: " | ", without: " & !" }

function written(match: Match, syntax: Syntax): string {
  const joined = (parts: readonly Match[], operator: string) =>
    parts.length > 1
      ? `(${parts.map((part) => written(part, syntax)).join(operator)})`
      : written(parts[0] as Match, syntax)
  if (typeof match === "string") return syntax.quote + match + syntax.quote
  if ("all" in match) return joined(match.all, syntax.and)
  if ("any" in match) return joined(match.any, syntax.or)
  return joined([match.match, match.without], syntax.without)
}

const BATCH_SIZE = 256
const FIRST_BATCHES = 4

const batchOf = (key: number) => Math.floor(key / BATCH_SIZE)

/** In PostgreSQL, a record has this token beside its own. */
export const batchToken = (key: number): string => `#${batchOf(key)}`

/** Gives the newest records that match, so many at most. */
export type Matcher = (match: Match, limit: number) => Promise<Hit[]>

/** It leaves out the records that have no gate, or one of the `closed`. */
export async function matcherOf(db: Db, closed: readonly string[]): Promise<Matcher> {
  const read = async (query: RawBuilder<Hit>) => (await query.execute(db)).rows
  if (!isPostgres(db)) {
    // A cross join keeps the index in the lead.
    return (match, limit) =>
      read(sql`select live_keys.key, document_id as id from live_words cross join live_keys
        where live_words match ${written(match, FTS5)} and live_keys.key = live_words.rowid
        and gate is not null and gate not in (select value from json_each(${JSON.stringify(closed)}))
        order by live_words.rowid desc limit ${limit}`)
  }
  // The inner limit keeps the planner from joining in any other way than by looking up each key.
  const everywhere: Matcher = (match, limit) =>
    read(sql`select matches.key, id
      from (select key from live_matches(${written(match, TSQUERY)}::tsquery) as key order by key desc) as matches,
      lateral (select document_id as id from live_keys
        where live_keys.key = matches.key and gate is not null and gate <> all(${closed}::text[]) limit 1) as open
      order by matches.key desc limit ${limit}`)
  return byBatches(everywhere, batchOf(await lastKey(db)))
}

/**
 * PostgreSQL's index cannot stop at a limit: it collects all matches, and then they are sorted. But it is quick to
 * intersect. So the newest records are asked first, by the tokens of their batches, and then more of them.
 */
function byBatches(everywhere: Matcher, lastBatch: number): Matcher {
  return async (match, limit) => {
    for (let count = FIRST_BATCHES; count <= lastBatch; count *= 4) {
      const batches = Array.from({ length: count }, (_, back) => batchToken((lastBatch - back) * BATCH_SIZE))
      const hits = await everywhere({ all: [match, { any: batches }] }, limit)
      if (hits.length === limit) return hits
      const expectedInAll = (hits.length / count) * lastBatch
      if (expectedInAll < 4 * limit) break
    }
    return everywhere(match, limit)
  }
}

export async function lastKey(db: Db): Promise<number> {
  const last = await db.selectFrom("live_keys").select("key").orderBy("key", "desc").limit(1).executeTakeFirst()
  return last?.key ?? 0
}
