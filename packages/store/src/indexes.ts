import { createHash } from "node:crypto"
import { MAIN_SITE } from "@quoin/core"
import { normalized } from "@quoin/core/words"
import { type RawBuilder, type SqlBool, sql } from "kysely"
import { isPostgres, storable } from "./dialect.ts"
import { isWithin, type Subtree } from "./lineage.ts"
import { hasWords } from "./search.ts"
import { type Db, inBatches, type Tables } from "./tables.ts"
import { mapYielding } from "./yielding.ts"

export type Comparison = "=" | "in" | "<" | "<=" | ">" | ">="

/** With `or`, all conditions of at least one of the lists must hold. */
export type IndexCondition =
  readonly [name: string, Comparison, value: unknown] | { readonly or: readonly (readonly IndexCondition[])[] }

/** How many entries have these keys, by the names of their indexes, and the id of one. */
export interface Tally {
  readonly keys: { readonly [name: string]: string }
  readonly count: number
  readonly id: string
}

export interface IndexQuery {
  /** Whether it is about the live versions, or the drafts. */
  readonly live: boolean
  readonly where: readonly IndexCondition[]
  /** Only among these. */
  readonly ids?: readonly string[]
  /** Only those whose draft has these words. */
  readonly search?: string
  /** Only those that belong to this page, or to one below it. */
  readonly subtree?: Subtree
  /** Only those of the store's site. */
  readonly ownSite?: boolean
  /** Only those of these sites. */
  readonly sites?: readonly string[]
  /** Whether those in the trash count too. */
  readonly trashed?: boolean
  /** Only the submissions that the inbox marks as unread. */
  readonly unread?: boolean
  /** An index that has one value for each document. */
  readonly sort: string
  readonly descending: boolean
}

export type IndexRows = RawBuilder<Tables["indexes"]>

/** The row that names the page which an entry belongs to. No field can have this name and be an index. */
const PAGE = "\u0001page"
const SHORT_LIST = 500

/** The values that the entries of collections are filtered and sorted by. */
export class Indexes {
  /** `rowsOf` gives what a query for a kind reads: the table, or something in its place. */
  constructor(
    private readonly db: Db,
    private readonly site = MAIN_SITE,
    private readonly rowsOf = (_kind: string): IndexRows => sql`indexes`,
  ) {}

  async set(
    id: string,
    kind: string,
    live: boolean,
    values: { readonly [name: string]: unknown },
    page?: string,
  ): Promise<void> {
    const owner = { document_id: id, live: Number(live) }
    await this.db
      .deleteFrom("indexes")
      .where((eb) => eb.and(owner))
      .execute()
    const rows = keysOf(values).map((key) => ({ ...owner, kind, ...key }))
    if (page) rows.push({ ...owner, kind, name: PAGE, value: page })
    await inBatches(rows, (batch) => this.db.insertInto("indexes").values(batch))
  }

  async find(
    kind: string,
    query: IndexQuery,
    offset: number,
    limit: number,
  ): Promise<{ ids: string[]; total: number }> {
    const rows = limit ? await this.#sorted(kind, query).offset(offset).limit(limit).execute() : []
    const ids = rows.map(({ id }) => id)
    const isAll = rows.length < limit && (rows.length > 0 || offset === 0)
    if (isAll) return { ids, total: offset + rows.length }
    const counted = this.#matching(kind, query).select((eb) => eb.fn.countAll().as("n"))
    return { ids, total: Number((await counted.executeTakeFirstOrThrow()).n) }
  }

  /** The ids of all that match, however many. */
  async all(kind: string, query: IndexQuery): Promise<string[]> {
    const sorted = this.#sorted(kind, query)
    const ids: string[] = []
    for await (const { id } of isPostgres(this.db) ? await sorted.execute() : sorted.stream()) ids.push(id)
    return ids
  }

  /** For each value of the index that they are sorted by: how many match, and the id of one. */
  async groups(kind: string, query: IndexQuery): Promise<{ key: string; id: string; count: number }[]> {
    const rows = await this.#matching(kind, query)
      .select((eb) => ["sorted.value as key", eb.fn.min("documents.id").as("id"), eb.fn.countAll().as("count")])
      .groupBy("sorted.value")
      .orderBy("sorted.value")
      .execute()
    return rows.map(({ key, id, count }) => ({ key, id, count: Number(count) }))
  }

  /** One for each combination of values in some indexes, in their order. A list counts once for each of its items. */
  async tally(kind: string, query: IndexQuery, names: readonly string[]): Promise<Tally[]> {
    const matching = this.#matching(kind, query).select("documents.id")
    const live = Number(query.live)
    const joins = names.map((name, at) => {
      const row = sql.id(`row${at}`)
      return sql`left join ${this.rowsOf(kind)} as ${row}
        on ${row}.document_id = found.id and ${row}.live = ${live} and ${row}.name = ${name}`
    })
    // An empty list has no row, and counts as missing.
    const keys = names.map((_, at) => sql`coalesce(${sql.id(`row${at}`)}.value, '')`)
    const columns = keys.map((key, at) => sql`${key} as ${sql.id(`key${at}`)}`)
    const { rows } = await sql<Record<string, string>>`
      select ${sql.join([...columns, sql`count(*) as count`, sql`min(found.id) as id`])}
      from (${matching}) as found ${sql.join(joins, sql` `)}
      ${keys.length ? sql`group by ${sql.join(keys)}` : sql`having count(*) > 0`}`.execute(this.db)
    const sortable = await mapYielding(rows, (row) => {
      const keys = names.map((name, at) => [name, row[`key${at}`] as string] as const)
      const tally = { keys: Object.fromEntries(keys), count: Number(row.count), id: row.id as string }
      return { tally, order: keys.map(([, key]) => key).join("\0") }
    })
    return sortable.sort((a, b) => (a.order < b.order ? -1 : 1)).map(({ tally }) => tally)
  }

  #sorted(kind: string, query: IndexQuery) {
    const order = query.descending ? "desc" : "asc"
    const ids = this.#matching(kind, query).select("documents.id")
    return ids.orderBy("sorted.value", order).orderBy("sorted.document_id", order)
  }

  #matching(kind: string, query: IndexQuery) {
    const { where, ids, sort, search, subtree, trashed, unread } = query
    const live = Number(query.live)
    // Left to itself, SQLite walks the whole collection in its order to find one entry. The plus keeps it off that index.
    const isNarrow = ids || unread || where.some(isEquality)
    const ofKind = isNarrow && !isPostgres(this.db) ? sql`+sorted.kind` : sql`sorted.kind`
    let found = this.db
      .selectFrom(this.rowsOf(kind).as("sorted"))
      .innerJoin("documents", "documents.id", "sorted.document_id")
      .where(ofKind, "=", kind)
      .where((eb) => eb.and({ "sorted.live": live, "sorted.name": sort }))
    if (query.ownSite) found = found.where("documents.site", "=", this.site)
    if (query.sites) found = found.where("documents.site", "in", query.sites)
    if (!trashed) found = found.where("trash_id", "is", null)
    if (ids) found = found.where(this.#isAmong("documents.id", ids))
    if (unread)
      found = found.where(
        "documents.id",
        "in",
        this.db.selectFrom("inbox").select("document_id").where("unread", "=", 1),
      )
    if (search) found = found.where(hasWords(this.db, search))
    if (subtree) {
      const owned = this.db
        .selectFrom("indexes as owner")
        .select("document_id")
        .where((eb) => eb.and({ kind, live, name: PAGE }))
      found = found.where("documents.id", "in", owned.where(isWithin("owner.value", subtree)))
    }
    for (const condition of where) found = found.where(this.#holds(kind, live, condition))
    return found
  }

  #holds(kind: string, live: number, condition: IndexCondition): RawBuilder<SqlBool> {
    if ("or" in condition) {
      const allOf = (conditions: readonly IndexCondition[]) =>
        joined(
          "and",
          conditions.map((one) => this.#holds(kind, live, one)),
        )
      return joined("or", condition.or.map(allOf))
    }
    const [name, comparison, value] = condition
    const rows = this.db
      .selectFrom(this.rowsOf(kind).as("indexes"))
      .select("document_id")
      .where((eb) => eb.and({ kind, live, name }))
      .$if(comparison.startsWith("<"), (lower) => lower.where("value", ">", keyOf(null)))
    const matching =
      comparison === "in" || Array.isArray(value)
        ? rows.where(this.#isAmong("value", [value].flat().map(keyOf)))
        : rows.where("value", comparison, keyOf(value))
    return sql`documents.id in ${matching}`
  }

  /** A long list travels as JSON, since it may have more items than a query takes parameters. */
  #isAmong(column: string, values: readonly string[]): RawBuilder<SqlBool> {
    if (!values.length) return sql`1 = 0`
    if (values.length <= SHORT_LIST) return sql`${sql.ref(column)} in (${sql.join(values)})`
    const json = JSON.stringify(values.map(storable))
    const items = isPostgres(this.db) ? sql`json_array_elements_text(${json}::json)` : sql`json_each(${json})`
    return sql`${sql.ref(column)} in (select items.value from ${items} as items)`
  }
}

/** In halves, since SQLite refuses an expression that is more than 1,000 levels deep. */
function joined(operator: "and" | "or", parts: readonly RawBuilder<SqlBool>[]): RawBuilder<SqlBool> {
  if (parts.length < 2) return parts[0] ?? (operator === "and" ? sql`1 = 1` : sql`1 = 0`)
  const half = parts.length >> 1
  return sql`(${joined(operator, parts.slice(0, half))} ${sql.raw(operator)} ${joined(operator, parts.slice(half))})`
}

function isEquality(condition: IndexCondition): boolean {
  if ("or" in condition) return condition.or.every((all) => all.some(isEquality))
  return condition[1] === "=" || condition[1] === "in"
}

/** A list is found by each of its items. */
export function keysOf(values: { readonly [name: string]: unknown }): { name: string; value: string }[] {
  return Object.entries(values).flatMap(([name, all]) =>
    [...new Set([all].flat().map(keyOf))].map((value) => ({ name, value })),
  )
}

/** Text that sorts, byte by byte and so alike in any database, as people would sort the values. A missing one is first. */
export function keyOf(value: unknown): string {
  if (value === undefined || value === null || value === "") return ""
  if (typeof value === "boolean") return `b${Number(value)}`
  if (typeof value === "number") {
    const bytes = Buffer.alloc(8)
    bytes.writeDoubleBE(value + 0)
    // With the sign flipped, and all of a negative number, the bits of a double count upwards.
    return `n${Buffer.from(bytes.map((byte, at) => (value < 0 ? ~byte : at ? byte : byte ^ 128))).toString("hex")}`
  }
  const given = typeof value === "string" ? normalized(value) : JSON.stringify(value)
  const text = /^\d{4}-\d\d-\d\dT/.test(given) && Date.parse(given) ? new Date(given).toISOString() : given
  const folded = normalized(text.toLowerCase(), "NFD").replace(/[\u0300-\u036f]/g, "")
  return `s${folded.slice(0, 200)}\u0001${createHash("sha1").update(text).digest("base64url").slice(0, 12)}`
}

export const isKeyOf = (key: string, value: unknown): boolean => storable(keyOf(value)) === key

/** What a key was made of. A text comes back folded and cut, which leaves its digits as they were. */
export function roughValueOf(key: string): string | number | boolean | null {
  if (!key) return null
  if (key.startsWith("b")) return key === "b1"
  if (key.startsWith("s")) return key.slice(1, key.lastIndexOf("\u0001"))
  const bytes = Buffer.from(key.slice(1), "hex")
  const isNegative = bytes.readUInt8() < 128
  return Buffer.from(bytes.map((byte, at) => (isNegative ? ~byte : at ? byte : byte ^ 128))).readDoubleBE()
}
