import { isObject, type JsonObject, type Message, msg, QuoinError, sameJson, valueAt } from "@quoin/core"
import { translatableOf } from "@quoin/core/words"
import type { CollectionModel, Data, Entries, Entry, EntrySummary, SiteModel } from "@quoin/engine"
import { cellText } from "./cells.ts"
import { inColumn, type Outcome, type RowImporter } from "./destination.ts"
import { type FieldColumn, type FieldColumns, OWN_COLUMNS } from "./fields.ts"
import { Matches } from "./matches.ts"
import type { SpreadsheetOptions } from "./options.ts"
import { References } from "./references.ts"
import { Ambiguity, type Row } from "./sheet.ts"
import { keyword, type Table } from "./table.ts"
import { textOf, Values } from "./values.ts"

const STATUSES = ["draft", "published", "changed"]

type Assigned = FieldColumn & { readonly index: number; readonly title: string }

export interface EntryTarget {
  readonly site: SiteModel
  readonly data: Data
  readonly collection: CollectionModel
  readonly mayPublish: boolean
}

/** Stores the rows of one table. */
export class EntryRows {
  readonly #entries: Entries
  readonly #assigned: readonly Assigned[]
  readonly #values: Values

  constructor(
    private readonly target: EntryTarget,
    private readonly options: SpreadsheetOptions,
    private readonly columns: FieldColumns,
    private readonly table: Table,
    private readonly warn: (warning: Message) => void,
  ) {
    const { site, data, collection } = target
    this.#entries = data.collection(collection.name)
    this.#assigned = table.columns.flatMap(({ field, index, title }) => {
      const column = field && !OWN_COLUMNS.includes(field) ? columns.named(field) : undefined
      return column ? { ...column, index, title } : []
    })
    this.#values = new Values({ site, root: columns.root, table, options, references: new References(data), warn })
  }

  async begin(): Promise<RowImporter> {
    await this.#values.survey(this.#assigned)
    const matches = new Matches(this.#entries, this.target.collection, this.options.key)
    await matches.load(this.table.rows, (row, name) => this.#keyOf(row, name))
    const foreign = this.table.rows.map((row) => this.#own(row, "status")).find((text) => text && !statusOf(text))
    if (foreign) this.warn(msg`A status such as “${foreign}” is left out. Only “draft” and “published” are understood.`)
    return (row, outcome) => this.#import(row, outcome, matches)
  }

  async #import(row: Row, outcome: Outcome, matches: Matches): Promise<void> {
    outcome.title = this.#titleIn(row)
    const old = matches.take(row)
    const fields = await this.#fieldsOf(row, old, outcome)
    const title = this.#newTitle(row, old, outcome)
    outcome.title ||= old?.title ?? ""
    if (old) outcome.action = outcome.changes.length ? "update" : "keep"
    const isStale = Boolean(
      old && old.updatedAt > (this.#own(row, "updatedAt") || old.updatedAt) && this.table.isExport,
    )
    if (isStale && outcome.action === "update")
      outcome.warnings.push(msg`The entry has been changed since the export. This row overwrites that`)
    if (outcome.problems.length) return

    const entry = await this.#save(row, old, { title, fields }, outcome)
    if (entry && !outcome.problems.length && this.#isToPublish(row, old, isStale, outcome)) {
      await this.#entries.publish(entry.id)
      outcome.publishes = true
    }
  }

  async #save(
    row: Row,
    old: EntrySummary | undefined,
    draft: { title?: string; fields: JsonObject },
    outcome: Outcome,
  ) {
    if (old && outcome.action === "keep") return old
    const entry = await (old
      ? this.#entries.update(old.id, { ...draft, version: old.version })
      : this.#entries.create(draft))
    outcome.title = entry.title
    // The export has drafts as they are, which may be half filled.
    const isUnfinished = this.table.isExport && ["draft", "changed"].includes(this.#own(row, "status"))
    const remarks = isUnfinished ? outcome.warnings : outcome.problems
    remarks.push(...this.#problemsOf(entry, old))
    return entry
  }

  /** Those that the row is to blame for. */
  #problemsOf(entry: Entry, old: EntrySummary | undefined): Message[] {
    const isNew = (pointer: string) => !old || !sameJson(valueAt(old, pointer), valueAt(entry, pointer))
    return entry.problems
      .filter(({ pointer }) => !pointer.startsWith("/content") && isNew(pointer))
      .map((problem) => inColumn(problem, this.columns.titleAt(problem.pointer, this.table)))
  }

  /** What others have left unpublished, or have taken offline since the export, does not go live with a row. */
  #isToPublish(row: Row, old: EntrySummary | undefined, isStale: boolean, outcome: Outcome): boolean {
    const status = statusOf(this.#own(row, "status"))
    const isAsked = status ? status === "published" : this.options.publish
    const declined = (warning: Message) => {
      outcome.warnings.push(warning)
      return false
    }
    if (this.target.collection.drafts === false) return false
    if (status === "draft" && old && old.status !== "draft")
      return declined(msg`It stays live: an import unpublishes nothing`)
    if (!isAsked || (old?.status === "published" && outcome.action === "keep")) return false
    if (!this.target.mayPublish) return declined(msg`It is not published, since you may not publish`)
    if (old?.publishAt) return declined(msg`It is not published, since it is scheduled`)
    const hasOtherChanges = old?.status === "changed" || (old?.status === "draft" && isStale)
    return hasOtherChanges ? declined(msg`It is not published, since it has other unpublished changes`) : true
  }

  /** A field without a column stays as it is, and so does one whose cell is as the export would write it. */
  async #fieldsOf(row: Row, old: EntrySummary | undefined, outcome: Outcome): Promise<JsonObject> {
    let fields = old?.fields ?? {}
    for (const column of this.#assigned) {
      const current = valueAt(old?.fields, column.steps)
      try {
        if (textOf(row.cells[column.index], this.table) === cellText(current, column.schema)) continue
        const value = await this.#read(row, column)
        if (sameJson(value, current)) continue
        fields = withValue(fields, column.steps, value)
        if (old) outcome.changes.push(column.title)
      } catch (error) {
        if (!(error instanceof QuoinError) || error instanceof Ambiguity) throw error
        outcome.problems.push(msg`${column.title}: ${translatableOf(error)}`)
      }
    }
    return fields
  }

  #read(row: Row, { index, schema, title }: Assigned): Promise<unknown> {
    const cell = row.cells[index]
    return this.#values.read({ ...cell, text: textOf(cell, this.table) }, schema, msg`Row ${row.number}, ${title}`)
  }

  #newTitle(row: Row, old: EntrySummary | undefined, outcome: Outcome): string | undefined {
    const column = this.table.columns.find(({ field }) => field === "title")
    if (this.target.collection.label || (old && !column)) return undefined
    const title = column ? textOf(row.cells[column.index], this.table).trim() : this.#titleIn(row)
    if (old && column && title !== old.title) outcome.changes.push(column.title)
    return title
  }

  /** What a row has for an index. An empty slug is what the title makes of it. */
  async #keyOf(row: Row, name: string): Promise<unknown> {
    if (name === "id" || name === "title") return this.#own(row, name) || undefined
    const { site, collection } = this.target
    const column = this.#assigned.find(({ steps }) => steps.join(".") === name)
    // A cell that cannot be read is reported with its row.
    const value = column && (await (async () => this.#read(row, column))().catch(() => undefined))
    const field = site.fieldsSchema(collection).properties?.[name]
    const isSlug = isObject(field) && field.format === "slug"
    return value ?? ((isSlug && site.slugs(this.#titleIn(row))) || undefined)
  }

  #titleIn(row: Row): string {
    return this.#own(row, "title") || this.#own(row, "fields.title")
  }

  #own(row: Row, name: string): string {
    const index = this.table.columns.find(({ field }) => field === name)?.index ?? -1
    try {
      return textOf(row.cells[index], this.table).trim()
    } catch {
      return ""
    }
  }
}

const statusOf = (text: string) => STATUSES.find((status) => status === keyword(text))

/** A copy with one value replaced. A group goes with its last value. */
function withValue(group: unknown, [step = "", ...further]: readonly string[], value: unknown): JsonObject {
  const inner = further.length ? withValue(valueAt(group, [step]), further, value) : value
  const isEmpty = inner === undefined || (further.length > 0 && !Object.keys(inner as JsonObject).length)
  const others = Object.entries(isObject(group) ? group : {}).filter(([name]) => name !== step || !isEmpty)
  return Object.fromEntries(isEmpty ? others : [...others, [step, inner]])
}
