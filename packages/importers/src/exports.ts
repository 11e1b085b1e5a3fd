// An entry of its own, so that an export does not load what reads files.
export { exportCsv } from "./spreadsheets/export.ts"
