// Reading the index that visitors search. Both databases give the same records, the newest first, and stop at the limit.
import { sql } from "kysely"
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
  return isPostgres(db) ? inPostgres(db, closed, batchOf(await lastKey(db))) : inSqlite(db, closed)
}

function inSqlite(db: Db, closed: readonly string[]): Matcher {
  return async (match, limit) => {
    // A cross join keeps the index in the lead.
    const query = sql<Hit>`select live_keys.key, document_id as id from live_words cross join live_keys
      where live_words match ${written(match, FTS5)} and live_keys.key = live_words.rowid
      and gate is not null and gate not in (select value from json_each(${JSON.stringify(closed)}))
      order by live_words.rowid desc limit ${limit}`
    return (await query.execute(db)).rows
  }
}

/**
 * PostgreSQL's index cannot stop at a limit: it collects all matches, and then they are sorted. But it is quick to
 * intersect. So the newest records are asked first, by the tokens of their batches. If they have few matches, so has
 * the whole index, most likely, and the same statement goes on to ask that. Otherwise more batches are asked.
 */
function inPostgres(db: Db, closed: readonly string[], lastBatch: number): Matcher {
  // The inner limit keeps the planner from joining in any other way than by looking up each key.
  const newest = (match: Match, limit: number) => sql<Hit>`select matches.key, id
    from (select key from live_matches(${written(match, TSQUERY)}::tsquery) as key order by key desc) as matches,
    lateral (select document_id as id from live_keys
      where live_keys.key = matches.key and gate is not null and gate <> all(${closed}::text[]) limit 1) as open
    order by matches.key desc limit ${limit}`

  return async (match, limit) => {
    for (let count = FIRST_BATCHES; count <= lastBatch; count *= 4) {
      const batches = Array.from({ length: count }, (_, back) => batchToken((lastBatch - back) * BATCH_SIZE))
      // At this rate the whole index has four times as many as are wanted.
      const many = Math.min(limit, Math.ceil((4 * limit * count) / lastBatch))
      const query = sql<Hit & { isAll: boolean }>`
        with recent as materialized (${newest({ all: [match, { any: batches }] }, limit)})
        select key, id, false as "isAll" from recent where (select count(*) from recent) >= ${many}
        union all select key, id, true from (${newest(match, limit)}) as everywhere
        where (select count(*) from recent) < ${many} order by key desc`
      const { rows } = await query.execute(db)
      if (rows[0]?.isAll !== false || rows.length === limit) return rows
    }
    return (await newest(match, limit).execute(db)).rows
  }
}

export async function lastKey(db: Db): Promise<number> {
  const last = await db.selectFrom("live_keys").select("key").orderBy("key", "desc").limit(1).executeTakeFirst()
  return last?.key ?? 0
}
