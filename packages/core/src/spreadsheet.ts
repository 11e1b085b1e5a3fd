import type { Message } from "./i18n.ts"

/** A sentence in English, and in the form that can be translated. */
interface Remark {
  readonly detail: string
  readonly i18n?: Message
}

/** What becomes of one row of a spreadsheet. */
export interface SpreadsheetRow {
  /** As a spreadsheet program counts. */
  readonly number: number
  readonly title: string
  readonly action: "add" | "update" | "keep"
  readonly publishes: boolean
  /** The values that it sets, as the export would write their start. Only the first 1,000 rows of a report have them. */
  readonly changes: readonly { readonly column: string; readonly from: string; readonly to: string }[]
  /** One of these, in any row, stops the whole import. */
  readonly problems: readonly Remark[]
  readonly warnings: readonly Remark[]
}

/** What an import of a spreadsheet has done, or would do. */
export interface SpreadsheetReport {
  readonly added: number
  readonly updated: number
  readonly unchanged: number
  readonly published: number
  /** The file's columns, each with the field that it goes into. */
  readonly columns: readonly { readonly title: string; readonly field: string | null }[]
  /** What a column can go into. */
  readonly fields: readonly { readonly name: string; readonly title: string }[]
  /** The rows that change something, or have a problem or a warning. */
  readonly rows: readonly SpreadsheetRow[]
  /** Those of the file as a whole. */
  readonly problems: readonly Remark[]
  readonly warnings: readonly Remark[]
  /** The file can be read in several ways. Import it again with `option` set to the value of a choice. */
  readonly question?: Remark & {
    readonly option: "encoding" | "sheet" | "decimal" | "dateOrder"
    readonly choices: readonly { readonly value: string; readonly label: Remark }[]
  }
}
