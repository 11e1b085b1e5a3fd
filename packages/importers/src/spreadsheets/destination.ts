import { type Message, msg, type Problem, type SpreadsheetReport, type SpreadsheetRow } from "@quoin/core"
import { term } from "@quoin/core/words"
import type { Store } from "@quoin/store"
import type { Row } from "./sheet.ts"
import type { Layout, Table } from "./table.ts"

type Change = SpreadsheetRow["changes"][number]

/** What has become of a row so far. */
export interface Outcome {
  title: string
  action: SpreadsheetRow["action"]
  publishes: boolean
  readonly changes: Change[]
  readonly problems: Message[]
  readonly warnings: Message[]
}

/** Stores one row. It may throw a `Refusal`, which becomes the row's problems. */
export type RowImporter = (row: Row, outcome: Outcome) => Promise<void>

/** What a spreadsheet goes into. */
export interface Destination extends Layout {
  readonly fields: SpreadsheetReport["fields"]
  /** Whether a column can be assigned to this. */
  has(field: string): boolean
  /** The fields without which no row could be imported. */
  missingFrom(table: Table): readonly Message[]
  /** What to call the field that a problem points at. */
  titleAt(pointer: string, table: Table): string | Message | undefined
  /** The rows in the order in which they are stored, if that is not the table's. */
  order?(table: Table): readonly Row[]
  /** Called once, within the transaction. */
  begin(table: Table, warn: (warning: Message) => void): Promise<RowImporter>
}

export function changeOf(column: string, from: string, to: string): Change {
  const short = (text: string) => (text.length > 80 ? `${[...text.slice(0, 80)].slice(0, -1).join("")}…` : text)
  return { column, from: short(from), to: short(to) }
}

export function inColumn({ detail, i18n }: Problem, column: string | Message | undefined): Message {
  const message = i18n ?? term(detail)
  return column ? msg`${column}: ${message}` : message
}

/** A transaction that is undone unless `work` says to keep it. It has the site to itself. */
export async function tentatively(store: Store, work: () => Promise<boolean>): Promise<void> {
  await store
    .transaction(async () => {
      if (!(await work())) throw UNDO
    })
    .catch((error: unknown) => {
      if (error !== UNDO) throw error
    })
}

const UNDO = new Error("Undone")
