import { isObject, msg } from "@quoin/core"
import { Refusal } from "@quoin/engine"
import type { SpreadsheetOptions } from "@quoin/importers/spreadsheets"
import { type Route, route } from "./route.ts"
import { withUpload } from "./upload.ts"

const OPTIONS = {
  dryRun: "“true” for the report alone, which then has the problems too",
  publish: "“true” to publish the entries",
  key: "The index by which a row finds its entry",
  columns: "A JSON object with the field for a column’s title, or null to leave it out",
  timeZone: "For times that name none",
  encoding: "Such as windows-1250, if the file leaves it open",
  sheet: "Its name, if the workbook leaves it open",
  decimal: "“point” or “comma”, if the file leaves it open",
  dateOrder: "“dmy” or “mdy”, if the file leaves it open",
}

/** `root` is that of the list which the rows go `into`. */
export function importRoute(root: `/${string}`, into: string, needs: string): Route {
  return route({
    at: `POST ${root}/import`,
    needs,
    summary: "Import the rows of a CSV or xlsx file, all or none",
    query: OPTIONS,
    body: "upload",
    answer: "SpreadsheetReport",
    run({ request, quoin, query: { dryRun, publish, columns, ...others } }) {
      const flags = { dryRun: flag("dryRun", dryRun), publish: flag("publish", publish) }
      const options = { ...others, ...flags, into, columns: columnsOf(columns) } as SpreadsheetOptions
      return withUpload(request, (bytes) => quoin.transfer.importSpreadsheet(bytes, options))
    },
  })
}

/** A misspelt `dryRun` must not import for real. */
function flag(name: string, text = "false"): boolean {
  if (text !== "true" && text !== "false") throw new Refusal(400, msg`The parameter “${name}” is “true” or “false”.`)
  return text === "true"
}

function columnsOf(text = "{}"): unknown {
  try {
    const columns: unknown = JSON.parse(text)
    if (isObject(columns) && Object.values(columns).every((field) => field === null || typeof field === "string"))
      return columns
  } catch {
    // The same is said of whatever else it is.
  }
  throw new Refusal(400, msg`The parameter “columns” is a JSON object with the name of a field for each title.`)
}
