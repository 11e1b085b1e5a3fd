// An entry of its own, so that a spreadsheet does not load the other importers.
export { importSpreadsheet, type SpreadsheetTarget } from "./spreadsheets/import.ts"
export type { SpreadsheetOptions } from "./spreadsheets/options.ts"
