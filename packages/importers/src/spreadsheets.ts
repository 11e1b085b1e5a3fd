// Spreadsheets in and out. An entry of its own, so that neither way loads the other importers.
export { exportCsv } from "./spreadsheets/export.ts"
export { importSpreadsheet, type SpreadsheetTarget } from "./spreadsheets/import.ts"
export type { SpreadsheetOptions } from "./spreadsheets/options.ts"
