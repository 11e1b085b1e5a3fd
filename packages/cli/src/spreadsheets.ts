import { QuoinError, type SpreadsheetReport, type SpreadsheetRow } from "@quoin/core"
import { Refusal, type SiteData, type SpreadsheetOptions } from "@quoin/server"

export type SpreadsheetFlags = Omit<SpreadsheetOptions, "columns"> & {
  column?: string[]
  json?: boolean
}

const FLAGS = { encoding: "--encoding", sheet: "--sheet", decimal: "--decimal", dateOrder: "--date-order" }

export async function importSpreadsheet(
  { transfer }: SiteData,
  file: string,
  flags: SpreadsheetFlags,
): Promise<string> {
  const columns = Object.fromEntries((flags.column ?? []).map(assignment))
  const report = await transfer.importSpreadsheet(file, { ...flags, columns }).catch((error: unknown) => {
    if (error instanceof Refusal && error.members.report) return error.members.report
    throw error
  })
  const obstacles = obstaclesOf(report)
  if (obstacles.length) process.exitCode = 1
  if (flags.json) return JSON.stringify(report, null, 2)

  const warnings = [...report.warnings.map(({ detail }) => detail), ...ofRows(report, "warnings")]
  const remarks = warnings.map((warning) => `- ${warning}`)
  if (obstacles.length) throw new QuoinError([...remarks, ...obstacles, "Nothing has been imported."].join("\n"))
  const { added, updated, unchanged, published } = report
  const counts = `${added} added, ${updated} updated, ${unchanged} unchanged${published ? `; ${published} published` : ""}`
  if (!flags.dryRun) return [...remarks, `Imported: ${counts}.`].join("\n")
  return [...report.rows.map(planOf), ...remarks, `Would import: ${counts}.`].join("\n")
}

function assignment(text: string): [title: string, field: string | null] {
  const at = text.lastIndexOf("=")
  if (at < 0) throw new QuoinError(`Write --column "${text}=FIELD", or --column "${text}=" to leave it out.`)
  return [text.slice(0, at).trim(), text.slice(at + 1).trim() || null]
}

function obstaclesOf(report: SpreadsheetReport): string[] {
  const { question, problems } = report
  if (question) {
    const choices = question.choices.map(({ value, label }) => {
      const argument = /^[\w-]+$/.test(value) ? value : `"${value}"`
      return `  ${FLAGS[question.option]} ${argument}${label.detail === value ? "" : `   ${label.detail}`}`
    })
    return [`${question.detail} Add one of these:`, ...choices]
  }
  if (problems.length) return [...problems.map(({ detail }) => detail), 'Assign a column with --column "TITLE=FIELD".']
  return ofRows(report, "problems")
}

function ofRows({ rows }: SpreadsheetReport, remarks: "problems" | "warnings"): string[] {
  return rows.flatMap((row) => row[remarks].map(({ detail }) => `Row ${row.number}: ${detail}`))
}

function planOf({ number, action, publishes, title, changes }: SpreadsheetRow): string {
  const what = `${action}${publishes ? " and publish" : ""} “${title}”`
  const values = changes.map(({ column, from, to }) => `${column}: ${action === "add" ? "" : `“${from}” → `}“${to}”`)
  return [`Row ${number}: ${what}`, ...values].join("; ").replaceAll("\n", " ")
}
