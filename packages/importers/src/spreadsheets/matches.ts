import { domainToASCII } from "node:url"
import { msg, QuoinError } from "@quoin/core"
import { type CollectionModel, type Entries, type EntrySummary, Refusal } from "@quoin/engine"
import { keyOf, slicesOf, yieldIfDue } from "@quoin/store"
import type { FieldColumns } from "./fields.ts"
import type { Row } from "./sheet.ts"

const BATCH = 2000

/** A row's value for the id or for an index. */
type Key = { readonly name: string; readonly value: unknown }

/** Finds the entry that a row is about, and keeps two rows from being about the same. */
export class Matches {
  /** Some row has the id of an entry here, so the file is from this site. */
  knowsIds = false
  readonly #names: readonly string[]
  readonly #keys = new Map<Row, Key[]>()
  readonly #entries = new Map<string, EntrySummary[]>()
  readonly #taken = new Map<string, Row>()

  constructor(
    private readonly entries: Entries,
    collection: CollectionModel,
    private readonly columns: FieldColumns,
    key: string | undefined,
  ) {
    const possible = ["id", "title", ...(collection.indexes ?? [])]
    if (key && !possible.includes(key)) throw new Refusal(400, msg`“${key}” is none of these: ${possible.join(", ")}.`)
    this.#names = key ? [key] : ["id", ...(collection.unique ?? [])]
  }

  async load(rows: readonly Row[], valueIn: (row: Row, name: string) => Promise<unknown>): Promise<void> {
    for (const row of rows) {
      await yieldIfDue()
      const keys: Key[] = []
      for (const name of this.#names) keys.push({ name, value: await valueIn(row, name) })
      this.#keys.set(
        row,
        keys.filter(({ value }) => value !== undefined),
      )
    }
    // A row whose id has found its entry needs no other key.
    for (const name of this.#names) {
      const open = [...this.#keys.values()].filter((keys) => !this.#byId(keys))
      const values = open.flatMap((keys) => keys.filter((key) => key.name === name).map(({ value }) => value))
      // No index finds an address in its other spellings.
      if (this.#formatOf(name) === "email" && values.length) await this.#find(name, undefined)
      else for (const batch of slicesOf([...new Set(values)], BATCH)) await this.#find(name, batch)
    }
  }

  /** Throws if the row could be about several entries, or an earlier row is about the same. With `language`, only entries in that count. */
  take(row: Row, language?: string): EntrySummary | undefined {
    const keys = this.#keys.get(row) ?? []
    const entry = this.#byId(keys) ?? this.#byIndexes(keys, language)
    // Drafts may agree in a unique field, and an export tells them apart by their ids.
    const ids = keys.filter(({ name }) => name === "id")
    const claims = entry ? [{ name: "id", value: entry.id }] : ids.length ? ids : keys
    for (const claim of claims) {
      const label = claim.name === "id" ? this.#labelOf(claim) : `${language} ${this.#labelOf(claim)}`
      const earlier = this.#taken.get(label)
      if (earlier && entry) throw new QuoinError(msg`Row ${earlier.number} is about the same entry`)
      if (earlier) throw new QuoinError(msg`Row ${earlier.number} has the same ${claim.name}, “${String(claim.value)}”`)
      this.#taken.set(label, row)
    }
    return entry
  }

  /** Whether a row has found its entry by nothing but a slug. */
  usesSlug(row: Row, entry: EntrySummary): boolean {
    const finding = this.#keys
      .get(row)
      ?.filter((key) => this.#entries.get(this.#labelOf(key))?.some(({ id }) => id === entry.id))
    return Boolean(finding?.every(({ name }) => this.#formatOf(name) === "slug"))
  }

  #formatOf(name: string): string | undefined {
    return this.columns.named(name)?.schema.format
  }

  #labelOf({ name, value }: Key): string {
    const isEmail = typeof value === "string" && this.#formatOf(name) === "email"
    const key = isEmail
      ? value.toLowerCase().replace(/@([^@]+)$/, (_, domain) => `@${domainToASCII(domain) || domain}`)
      : value
    return `${name} ${keyOf(key)}`
  }

  async #find(name: string, values: readonly unknown[] | undefined): Promise<void> {
    const query = name === "id" ? { ids: values?.map(String) } : { where: values && { [name]: { in: values } } }
    for await (const entry of this.entries.all(query)) {
      this.knowsIds ||= name === "id"
      const own = name === "id" || name === "title" ? entry[name] : entry.fields[name]
      const label = this.#labelOf({ name, value: own })
      this.#entries.set(label, [...(this.#entries.get(label) ?? []), entry])
    }
  }

  #byId([first]: readonly Key[]): EntrySummary | undefined {
    return first?.name === "id" ? this.#entries.get(this.#labelOf(first))?.[0] : undefined
  }

  #byIndexes(keys: readonly Key[], language: string | undefined): EntrySummary | undefined {
    const matching = keys.flatMap((key) => this.#entries.get(this.#labelOf(key)) ?? [])
    const inLanguage = matching.filter((entry) => !language || entry.language === language)
    const found = new Map(inLanguage.map((entry) => [entry.id, entry]))
    const [entry, other] = found.values()
    if (entry && other) throw new QuoinError(msg`This row could be about “${entry.title}” or “${other.title}”`)
    return entry
  }
}
