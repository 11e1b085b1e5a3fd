// What a file holds, whichever its format.
import { type Message, msg, QuoinError, type SpreadsheetReport } from "@quoin/core"
import { Refusal } from "@quoin/engine"

export const MAX_ROWS = 100_000
export const MAX_COLUMNS = 1000

export interface Cell {
  /** As a spreadsheet program shows it, but a date or a time as in ISO 8601. */
  readonly text: string
  /** Only a workbook knows that a cell is a number. */
  readonly number?: number
  /** Where it leads when it is clicked. */
  readonly link?: string
  /** A formula whose result has not been saved, or is an error. */
  readonly fault?: "uncalculated" | "error"
}

export interface Row {
  readonly number: number
  readonly cells: readonly (Cell | undefined)[]
}

export interface Sheet {
  readonly name?: string
  readonly separator?: string
  /** Without the empty ones. */
  readonly rows: readonly Row[]
}

export function isBlank(cell: Cell | undefined): boolean {
  return !cell || (!cell.text.trim() && !cell.fault)
}

/** What a cell gives as an address. Text that is one counts more than its link, which Excel keeps when the text is edited. */
export function addressIn(text: string, link: string | undefined): string {
  return link && !/[/@]|\p{L}\.\p{L}/u.test(text) ? link : text
}

export function addRow(rows: Row[], row: Row): void {
  if (row.cells.every(isBlank)) return
  // The margin is for the header and what stands above it.
  if (rows.length > MAX_ROWS + 100) throw unreadable(msg`This file has more than ${MAX_ROWS} rows. Split it.`)
  rows.push(row)
}

export const unreadable = (detail: Message): Refusal => new Refusal(422, detail)

/** The file can be read in several ways, and a guess might be wrong. */
export class Ambiguity extends QuoinError {
  constructor(
    readonly option: NonNullable<SpreadsheetReport["question"]>["option"],
    question: Message,
    readonly choices: readonly (readonly [value: string, label: string | Message])[],
  ) {
    super(question)
  }
}
