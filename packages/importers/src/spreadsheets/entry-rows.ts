import { isObject, type JsonObject, type Message, msg, QuoinError, sameJson, valueAt } from "@quoin/core"
import { translatableOf } from "@quoin/core/words"
import type { CollectionModel, Data, Entries, Entry, EntrySummary, SiteModel } from "@quoin/engine"
import { cellText } from "./cells.ts"
import { changeOf, inColumn, type Outcome, type RowImporter } from "./destination.ts"
import { type FieldColumn, type FieldColumns, OWN_COLUMNS } from "./fields.ts"
import { Matches } from "./matches.ts"
import type { SpreadsheetOptions } from "./options.ts"
import { goesLive, statusReader } from "./publishing.ts"
import { References } from "./references.ts"
import { Ambiguity, type Row } from "./sheet.ts"
import type { Table } from "./table.ts"
import { TranslationCells } from "./translations.ts"
import { textOf, Values } from "./values.ts"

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
  readonly #translations: TranslationCells | undefined
  readonly #statusOf: ReturnType<typeof statusReader>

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
    this.#translations = collection.translatable ? new TranslationCells(site, this.#entries, table.isExport) : undefined
    this.#statusOf = statusReader(site)
    this.#values = new Values({ site, root: columns.root, table, options, references: new References(data), warn })
  }

  async begin(): Promise<RowImporter> {
    await this.#values.survey(this.#assigned)
    const matches = new Matches(this.#entries, this.target.collection, this.columns, this.options.key)
    await matches.load(this.table.rows, (row, name) => this.#keyOf(row, name))
    const foreign = this.table.rows
      .map((row) => this.#own(row, "status"))
      .find((text) => this.#statusOf(text) === "unknown")
    if (foreign) this.warn(msg`A status such as “${foreign}” is left out. Only “draft” and “published” are understood.`)
    return (row, outcome) => this.#import(row, outcome, matches)
  }

  async #import(row: Row, outcome: Outcome, matches: Matches): Promise<void> {
    outcome.title = this.#titleIn(row)
    const old = matches.take(row, this.#translations?.languageIn(this.#own(row, "language")))
    const fields = await this.#fieldsOf(row, old, outcome)
    const title = this.#newTitle(row, old, outcome)
    const standing = await this.#standingOf(row, old, outcome)
    outcome.title ||= old?.title ?? ""
    if (old) outcome.action = outcome.changes.length ? "update" : "keep"
    const since = this.#sinceExport(row, old, matches)
    const isGuess = old && matches.usesSlug(row, old) && !this.#assigned.some(({ schema }) => schema.format === "slug")
    if (since === "changed" && outcome.action === "update")
      outcome.warnings.push(msg`The entry has been changed since the export. This row overwrites that`)
    if (since === "deleted") outcome.warnings.push(msg`No entry has this id any more, so it is added anew`)
    if (isGuess && outcome.action === "update")
      outcome.warnings.push(msg`The entry has been found by its title. To add another, give the row a slug of its own`)
    if (outcome.problems.length) return

    const entry = await this.#save(row, old, { title, fields, ...standing }, outcome)
    this.#translations?.noteImported(this.#own(row, "id"), entry.id)
    if (outcome.problems.length || this.target.collection.drafts === false) return
    const verdict = goesLive({
      status: this.#statusOf(this.#own(row, "status")),
      old,
      isChanged: outcome.action !== "keep",
      isAsked: Boolean(this.options.publish),
      mayPublish: this.target.mayPublish,
      lacksApproval: Boolean(this.target.collection.requiresApproval) && entry.review !== "approved",
      isOutdated: Boolean(since),
    })
    if (typeof verdict === "object") outcome.warnings.push(verdict)
    if (verdict !== true) return
    await this.#entries.publish(entry.id)
    outcome.publishes = true
  }

  #standingOf(row: Row, old: EntrySummary | undefined, outcome: Outcome) {
    const column = this.table.columns.find(({ field }) => field === "translationOf")
    const isCutShort = column && this.table.separator && column.index >= row.cells.length
    const original = column && !isCutShort ? this.#own(row, "translationOf") : undefined
    return this.#translations?.read({ language: this.#own(row, "language"), original }, old, outcome)
  }

  /** What has happened to the entry of a row after the export that the row is from. */
  #sinceExport(row: Row, old: EntrySummary | undefined, matches: Matches) {
    const exportedAt = this.#own(row, "updatedAt")
    if (!this.table.isExport || !exportedAt) return undefined
    if (!old) return matches.knowsIds && this.#own(row, "id") ? "deleted" : undefined
    if (old.updatedAt > exportedAt) return "changed"
    // Unpublishing leaves no time behind, so this is also said of one that was offline before.
    return old.status === "draft" && old.publishedAt ? "withdrawn" : undefined
  }

  async #save(
    row: Row,
    old: EntrySummary | undefined,
    draft: { title?: string; fields: JsonObject },
    outcome: Outcome,
  ) {
    if (old && outcome.action === "keep") return old
    const entry = await (old
      ? this.#entries.update(old.id, { ...draft, version: old.version, keepSlug: true })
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

  /** A field without a column stays as it is, and so does one whose cell is as the export would write it. */
  async #fieldsOf(row: Row, old: EntrySummary | undefined, outcome: Outcome): Promise<JsonObject> {
    let fields = old?.fields ?? {}
    for (const column of this.#assigned) {
      const current = valueAt(old?.fields, column.steps)
      // A line of CSV that ends early says nothing about the rest.
      if (this.table.separator && column.index >= row.cells.length) continue
      try {
        if (textOf(row.cells[column.index], this.table) === cellText(current, column.schema)) continue
        const value = await this.#read(row, column)
        if (sameJson(value, current)) continue
        fields = withValue(fields, column.steps, value)
        outcome.changes.push(changeOf(column.title, cellText(current, column.schema), cellText(value, column.schema)))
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
    if (old && column && title !== old.title) outcome.changes.push(changeOf(column.title, old.title, title))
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

/** A copy with one value replaced. A group goes with its last value. */
function withValue(group: unknown, [step = "", ...further]: readonly string[], value: unknown): JsonObject {
  const inner = further.length ? withValue(valueAt(group, [step]), further, value) : value
  const isEmpty = inner === undefined || (further.length > 0 && !Object.keys(inner as JsonObject).length)
  const others = Object.entries(isObject(group) ? group : {}).filter(([name]) => name !== step || !isEmpty)
  return Object.fromEntries(isEmpty ? others : [...others, [step, inner]])
}
