import { Readable } from "node:stream"
import { msg } from "@quoin/core"
import { yieldIfDue } from "@quoin/store"
import { CsvError, parse } from "csv-parse"
import { addRow, type Row, type Sheet, unreadable } from "./sheet.ts"

const SEPARATORS = [",", ";", "\t", "|"]
const CHUNK = 16_384

/** The separator is the one whose first rows `score` best. */
export async function readCsv(text: string, score: (sheet: Sheet) => number): Promise<Sheet> {
  const [hint, hinted] = /^"?sep=([^"\r\n])"?(?=[\r\n])/i.exec(text) ?? []
  // Text that is copied from a chat comes with its code fence.
  const table = text.startsWith("```") ? text.replace(/^```\w*$/gm, "") : text
  const bytes = Buffer.from(hint ? table.slice(hint.length) : table)
  if (hinted) return { separator: hinted, rows: await rowsOf(bytes, hinted) }

  const start = bytes.subarray(0, 4 * CHUNK)
  let best = { separator: ",", points: -1 }
  for (const separator of SEPARATORS) {
    const rows = await rowsOf(start, separator, true)
    // Where no title is known, the separator that makes most columns lets the user assign them.
    const width = Math.min(...rows.slice(-3, -1).map(({ cells }) => cells.length), rows[0] ? 999 : 0)
    const points = score({ separator, rows }) + (rows.length > 1 ? width : (rows[0]?.cells.length ?? 0)) / 1000
    if (points > best.points) best = { separator, points }
  }
  return { separator: best.separator, rows: await rowsOf(bytes, best.separator) }
}

async function rowsOf(bytes: Buffer, separator: string, isSample = false): Promise<Row[]> {
  const parser = parse({
    delimiter: separator,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    relax_quotes: true,
    // So that spaces may stand between a quoted cell and its separators.
    ltrim: separator !== "\t",
    skip_records_with_error: isSample,
  })
  const rows: Row[] = []
  let number = 0
  try {
    for await (const record of Readable.from(chunksOf(bytes)).pipe(parser) as AsyncIterable<string[]>) {
      addRow(rows, { number: ++number, cells: record.map((text) => ({ text: unquoted(text) })) })
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
    throw unreadable(msg`Row ${Number(error.records) + 1} has a quotation mark that is never closed.`)
  }
  return rows
}

/** The parser keeps the quotation marks of a cell that has spaces after them. Its `rtrim` would refuse `"A" hut`. */
function unquoted(text: string): string {
  const trimmed = text.trimEnd()
  return trimmed !== text && /^"[^"]*"$/.test(trimmed) ? trimmed.slice(1, -1) : text
}

async function* chunksOf(bytes: Buffer): AsyncGenerator<Buffer> {
  for (let at = 0; at < bytes.length; at += CHUNK) {
    await yieldIfDue()
    yield bytes.subarray(at, at + CHUNK)
  }
}
