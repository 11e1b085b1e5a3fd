// From a file to a table: which sheet, which row has the titles, and which field each column is for.
import { type Message, msg, own } from "@quoin/core"
import { readCsv } from "./csv.ts"
import { decode } from "./encoding.ts"
import { keyword } from "./keyword.ts"
import { readingsOf } from "./numbers.ts"
import type { SpreadsheetOptions } from "./options.ts"
import { Ambiguity, type Cell, isBlank, type Row, type Sheet, unreadable } from "./sheet.ts"
import { otherFormat, readXlsx } from "./xlsx.ts"

const HEADER_WITHIN = 30
const TOTAL = /^(grand |sub-?)?(totals?|sum|summe|gesamt(summe)?|somme|totaal|totale) ?:?$/i

export interface Column {
  readonly title: string
  readonly index: number
  readonly field: string | null
}

export interface Table {
  readonly columns: readonly Column[]
  readonly rows: readonly Row[]
  /** How many cells the row of titles has. */
  readonly width: number
  readonly separator: string | undefined
  /** Quoin has written it, so its text needs no tidying. */
  readonly isExport: boolean
}

/** What a table is read for. */
export interface Layout {
  /** The field that a title stands for. */
  fieldFor(title: string, isExport: boolean): string | undefined
  /** The fields of a row's first cells, if the row makes sense without titles. */
  untitled?(row: Row): readonly string[] | undefined
}

type Warn = (warning: Message) => void

export async function readTable(
  bytes: Buffer,
  layout: Layout,
  options: SpreadsheetOptions,
  warn: Warn,
): Promise<Table> {
  const headerOf = (sheet: Sheet) => findHeader(sheet, layout, options.columns)
  const score = (sheet: Sheet) => headerOf(sheet).matches
  const sheet = chooseSheet(await sheetsOf(bytes, options, score, warn), score, warn)
  const { at, columns, isExport } = headerOf(sheet)
  const header = sheet.rows[at]
  if (header && at > 0) warn(msg`What stands above the titles in row ${header.number} is left out.`)

  const isTitles = (row: Row) => columns.every(({ title, index }) => textAt(row, index) === title)
  const rows = sheet.rows.slice(at + 1).filter((row) => !isTitles(row))
  const last = rows.at(-1)
  if (last && !isExport && isTotal(last, rows.slice(0, -1))) {
    warn(msg`Row ${last.number} is a total, and is left out.`)
    rows.pop()
  }
  const width = header?.cells.length ?? Number.POSITIVE_INFINITY
  const untitled = firstUntitled(rows, columns)
  if (untitled) warn(msg`Cells without a title above them, such as “${untitled}”, are left out.`)
  return { columns, rows, width, separator: sheet.separator, isExport }
}

async function sheetsOf(bytes: Buffer, options: SpreadsheetOptions, score: (sheet: Sheet) => number, warn: Warn) {
  const start = bytes.toString("latin1", 0, 16)
  if (start.startsWith("PK\x03\x04")) return readXlsx(bytes, options.sheet)
  // Old Excel files and those with a password; PDF; gzip; and the HTML or XML that some programs call “xls”.
  if (["\xd0\xcf\x11\xe0", "%PDF", "\x1f\x8b", "\x89PNG", "\xff\xd8"].some((mark) => start.startsWith(mark)))
    throw otherFormat()
  const text = decode(bytes, options.encoding, warn)
  if (/^\s*<(\?xml|!doctype|html|table)\b/i.test(text)) throw otherFormat()
  return [await readCsv(text, score)]
}

function chooseSheet(sheets: readonly Sheet[], score: (sheet: Sheet) => number, warn: Warn): Sheet {
  const filled = sheets.filter(({ rows }) => rows.length)
  const most = Math.max(...filled.map(score))
  const best = filled.filter((sheet) => score(sheet) === most)
  const [chosen] = best
  if (!chosen) throw unreadable(msg`This file is empty.`)
  if (best.length > 1) {
    const choices = best.map(({ name = "" }) => [name, name] as const)
    throw new Ambiguity("sheet", msg`The workbook has several sheets. Which one should be imported?`, choices)
  }
  const others = filled.filter((sheet) => sheet !== chosen).map(({ name }) => `“${name}”`)
  if (others.length) warn(msg`Only the sheet “${chosen.name ?? ""}” is read, not ${others.join(", ")}.`)
  return chosen
}

/** The titles are in the row that names most fields. `at` is -1 for a table that needs none. */
function findHeader({ rows }: Sheet, layout: Layout, assigned: SpreadsheetOptions["columns"] = {}) {
  const chosen = Object.fromEntries(Object.entries(assigned).map(([title, field]) => [keyword(title), field]))
  const candidates = rows.slice(0, HEADER_WITHIN).map((row, at) => {
    const titles = Array.from(row.cells, (_, index) => textAt(row, index))
    const isExport = titles.includes("id") && titles.includes("updatedAt")
    const fieldFor = (title: string) => {
      const choice = own(assigned, title) === undefined ? own(chosen, keyword(title)) : own(assigned, title)
      return choice === undefined ? (layout.fieldFor(title, isExport) ?? null) : choice || null
    }
    const columns = titles.flatMap((title, index) => (title ? { title, index, field: fieldFor(title) } : []))
    const matches = new Set(columns.flatMap(({ field }) => field ?? [])).size
    return { at, columns, isExport, matches }
  })
  const [best = { at: 0, columns: [], isExport: false, matches: 0 }] = candidates.toSorted(
    (a, b) => b.matches - a.matches,
  )
  if (best.matches) return best

  const fields = rows[0] && layout.untitled?.(rows[0])
  if (fields) {
    const columns = fields.map((field, index) => ({ title: String.fromCharCode(65 + index), index, field }))
    return { at: -1, columns, isExport: false, matches: fields.length }
  }
  return candidates.toSorted((a, b) => b.columns.length - a.columns.length)[0] ?? best
}

function firstUntitled(rows: readonly Row[], columns: readonly Column[]): string | undefined {
  const titled = new Set(columns.map(({ index }) => index))
  for (const { cells } of rows) {
    const cell = cells.find((cell, index) => !titled.has(index) && !isBlank(cell))
    if (cell) return cell.text
  }
  return undefined
}

const textAt = ({ cells }: Row, index: number) => cells[index]?.text.trim() ?? ""

/** A word such as “Total”, and after it the sum of a column. */
function isTotal({ cells }: Row, above: readonly Row[]): boolean {
  if (!TOTAL.test(cells.find((cell) => !isBlank(cell))?.text.trim() ?? "")) return false
  return (["point", "comma"] as const).some((decimal) => {
    const numberIn = (cell: Cell | undefined) => cell?.number ?? readingsOf(cell?.text ?? "")[decimal]
    const sumOf = (index: number) => above.reduce((sum, row) => sum + (numberIn(row.cells[index]) ?? 0), 0)
    return cells.some((cell, index) => Math.abs((numberIn(cell) || Number.NaN) - sumOf(index)) < 0.01)
  })
}
