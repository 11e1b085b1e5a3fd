import { readFile, stat } from "node:fs/promises"
import { type Message, messageOf, msg, QuoinError, type SpreadsheetReport, type SpreadsheetRow } from "@quoin/core"
import { described, inEnglish, term, translatableOf } from "@quoin/core/words"
import { type Data, nameOf, permissionTo, Refusal, type Repository } from "@quoin/engine"
import { yieldIfDue } from "@quoin/store"
import { type Destination, inColumn, type Outcome, type RowImporter, tentatively } from "./destination.ts"
import { entryDestination } from "./entries.ts"
import { checkOptions, type SpreadsheetOptions } from "./options.ts"
import { redirectDestination } from "./redirects.ts"
import { Ambiguity, isBlank, type Row, unreadable } from "./sheet.ts"
import { readTable, type Table } from "./table.ts"

const MAX_MEGABYTES = 50
const ROWS_WITH_CHANGES = 1000

export interface SpreadsheetTarget {
  readonly site: Repository["site"]
  readonly data: Data
  may(permission: string): boolean
  /** Refuses whoever lacks the permission. */
  authorise(permission: string): Repository
}

/** All rows are stored, or none. With a problem, a dry run still gives its report, and a real one throws a `Refusal`. */
export async function importSpreadsheet(
  target: SpreadsheetTarget,
  file: string | Uint8Array,
  options: SpreadsheetOptions,
): Promise<SpreadsheetReport> {
  const { store } = target.authorise(permissionFor(target, options))
  checkOptions(options)
  const destination = destinationOf(target, store, options)
  const warnings = new Map<string, Message>()
  const warn = (warning: Message) => void warnings.set(inEnglish(warning), warning)
  let table: Table | undefined
  let problems: Message[] = []
  let rows: SpreadsheetRow[] = []
  let question: SpreadsheetReport["question"]
  try {
    const read = await readTable(await bytesOf(file), destination, options, warn)
    table = read
    problems = problemsOf(read, destination, options)
    const unused = read.columns.filter(({ field }) => !field).map(({ title }) => `“${title}”`)
    if (unused.length) warn(msg`These columns are left out: ${unused.join(", ")}.`)
    if (!problems.length) {
      await tentatively(store, async () => {
        rows = await importRows(read, destination, await destination.begin(read, warn))
        return !options.dryRun && rows.every((row) => !row.problems.length)
      })
    }
  } catch (error) {
    if (!(error instanceof Ambiguity)) throw error
    const choices = error.choices.map(([value, label]) => ({ value, label: described(label) }))
    question = { ...described(translatableOf(error)), option: error.option, choices }
  }

  const sound = rows.filter((row) => !row.problems.length)
  const count = (action: SpreadsheetRow["action"]) => sound.filter((row) => row.action === action).length
  const report: SpreadsheetReport = {
    added: count("add"),
    updated: count("update"),
    unchanged: count("keep"),
    published: sound.filter((row) => row.publishes).length,
    columns: table?.columns.map(({ title, field }) => ({ title, field })) ?? [],
    fields: destination.fields,
    rows: rows
      .filter((row) => row.action !== "keep" || row.publishes || row.problems.length || row.warnings.length)
      .map((row, index) => (index < ROWS_WITH_CHANGES ? row : { ...row, changes: [] })),
    problems: problems.map(described),
    warnings: [...warnings.values()].map(described),
    ...(question && { question }),
  }
  if (!options.dryRun) refuseIfUnsound(report)
  return report
}

function permissionFor({ site }: SpreadsheetTarget, { into, publish }: SpreadsheetOptions): string {
  const collection = site.collections.get(into)
  if (collection) return permissionTo(publish && collection.drafts !== false ? "publish" : "write", into)
  if (into === "redirects") return "redirects.manage"
  const names = ["redirects", ...site.collections.keys()].join(", ")
  throw new Refusal(404, msg`There is no collection “${into}”. There are: ${names}.`)
}

function destinationOf(
  target: SpreadsheetTarget,
  store: Repository["store"],
  options: SpreadsheetOptions,
): Destination {
  const { site, data } = target
  const collection = site.collections.get(options.into)
  if (!collection) return redirectDestination(data, { site, store })
  if (collection.singleton)
    throw new Refusal(400, msg`“${term(nameOf(collection))}” has only one entry, and takes no list.`)
  const mayPublish = target.may(permissionTo("publish", collection.name))
  return entryDestination({ site, data, collection, mayPublish }, options)
}

async function bytesOf(file: string | Uint8Array): Promise<Buffer> {
  const unread = (cause: NodeJS.ErrnoException) => {
    throw new QuoinError(
      cause.code === "ENOENT" ? `There is no file ${file}.` : `Cannot read ${file}: ${messageOf(cause)}.`,
    )
  }
  const size = typeof file === "string" ? (await stat(file).catch(unread)).size : file.length
  if (size > MAX_MEGABYTES * 1e6) throw unreadable(msg`This file is too large. The limit is ${MAX_MEGABYTES} MB.`)
  return typeof file === "string" ? readFile(file).catch(unread) : Buffer.from(file.buffer, file.byteOffset, size)
}

function problemsOf(table: Table, destination: Destination, options: SpreadsheetOptions): Message[] {
  const names = destination.fields.map(({ name }) => name).join(", ")
  const assigned = table.columns.flatMap(({ title, field }) => (field ? { title, field } : []))
  if (!assigned.length) return [msg`No column has the title of a field. The fields are: ${names}.`]
  const problems = destination.missingFrom(table).map((title) => msg`There is no column for “${title}”.`)
  for (const column of assigned) {
    const { title, field } = column
    const first = assigned.find((other) => other.field === field) ?? column
    if (!destination.has(field)) problems.push(msg`“${field}” is none of these: ${names}.`)
    else if (first !== column) problems.push(msg`The columns “${first.title}” and “${title}” are for the same field.`)
  }
  const { key } = options
  if (key && !assigned.some(({ field }) => field === key || field === `fields.${key}`))
    problems.push(msg`There is no column for “${key}”.`)
  return problems
}

async function importRows(table: Table, destination: Destination, importRow: RowImporter): Promise<SpreadsheetRow[]> {
  const rows: SpreadsheetRow[] = []
  for (const row of destination.order?.(table) ?? table.rows) {
    await yieldIfDue()
    const outcome: Outcome = { title: "", action: "add", publishes: false, changes: [], problems: [], warnings: [] }
    outcome.problems.push(...strayCells(row, table))
    await importRow(row, outcome).catch((error: unknown) => {
      const isRefusal = error instanceof Refusal ? error.status < 500 : error instanceof QuoinError
      if (!isRefusal || error instanceof Ambiguity) throw error
      const errors = error instanceof Refusal ? (error.members.errors ?? []) : []
      const problems = errors.map((problem) => inColumn(problem, destination.titleAt(problem.pointer, table)))
      outcome.problems.push(...(problems.length ? problems : [translatableOf(error)]))
    })
    const { problems, warnings } = outcome
    rows.push({ number: row.number, ...outcome, problems: problems.map(described), warnings: warnings.map(described) })
  }
  return rows.sort((a, b) => a.number - b.number)
}

/** In CSV, a cell beyond the titles means that a separator within a text has shifted the others. */
function strayCells({ cells }: Row, { width, separator }: Table): Message[] {
  const stray = separator ? cells.slice(width).find((cell) => !isBlank(cell)) : undefined
  if (!stray) return []
  return [
    msg`The row has more cells than there are titles, from “${stray.text}” on. Put text with “${separator ?? ""}” in quotation marks`,
  ]
}

function refuseIfUnsound(report: SpreadsheetReport): void {
  const { question, problems, rows } = report
  const messageIn = ({ detail, i18n }: { detail: string; i18n?: Message }) => i18n ?? term(detail)
  const errors = [
    ...(question ? [{ pointer: `/${question.option}`, ...described(messageIn(question)) }] : []),
    ...problems.map((problem) => ({ pointer: "/columns", ...problem })),
    ...rows.flatMap(({ number, problems }) =>
      problems.map((problem) => ({
        pointer: `/rows/${number}`,
        ...described(msg`Row ${number}: ${messageIn(problem)}`),
      })),
    ),
  ]
  const [first] = errors
  if (first) throw new Refusal(422, msg`Nothing has been imported. ${messageIn(first)}`, { errors, report })
}
