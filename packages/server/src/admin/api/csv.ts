import { isObject, type JsonObject } from "@quoin/core"
import { textOf } from "@quoin/core/changes"
import type { EntrySummary } from "@quoin/engine"

const CHUNK = 65_536

/** The entries are read twice, first for the names of the columns, so that they need not all be in memory. */
export async function csvOf(
  entries: () => AsyncIterable<EntrySummary>,
  separator: string,
  withStatus: boolean,
): Promise<AsyncIterable<string>> {
  const names = new Set(["id", "title"])
  for await (const entry of entries()) for (const name of rowOf(entry, withStatus).keys()) names.add(name)
  const columns = [...names]

  async function* chunks() {
    // The mark tells Excel that this is UTF-8.
    let chunk = `\ufeff${csvLine(columns, separator)}`
    for await (const entry of entries()) {
      const row = rowOf(entry, withStatus)
      chunk += csvLine(
        columns.map((name) => row.get(name)),
        separator,
      )
      if (chunk.length < CHUNK) continue
      yield chunk
      chunk = ""
    }
    yield chunk
  }
  return chunks()
}

function rowOf({ id, title, status, updatedAt, fields }: EntrySummary, withStatus: boolean): Map<string, unknown> {
  const row = new Map(cellsOf({ id, title, ...(withStatus && { status }), updatedAt }))
  for (const [name, value] of cellsOf(fields)) {
    // A field may have the name of one of the first columns.
    row.set(["id", "title", "status", "updatedAt"].includes(name) ? `fields.${name}` : name, value)
  }
  return row
}

/** The cells of a record by the name of their column. A group of fields gets a column for each. */
function cellsOf(record: JsonObject, prefix = ""): [column: string, value: unknown][] {
  return Object.entries(record).flatMap(([name, value]): [string, unknown][] =>
    isObject(value) && value.type !== "doc" ? cellsOf(value, `${prefix}${name}.`) : [[prefix + name, value]],
  )
}

/**
 * One line of CSV. Text that a spreadsheet would run as a formula, or turn into a number or a date and so change, gets an
 * apostrophe in front.
 */
function csvLine(values: readonly unknown[], separator: string): string {
  const cell = (value: unknown) => {
    if (typeof value === "number") return separator === ";" ? String(value).replace(".", ",") : String(value)
    const text = Array.isArray(value) ? value.map(plain).join(", ") : plain(value)
    const isAtRisk = /^(\s*[=+\-@＝＋－＠]|[\t\r\n]|0\d+$|\d{12,}$|\d+e\d+$|\d{1,2}[-/]\d{1,2}$)/i.test(text)
    return `"${isAtRisk ? "'" : ""}${text.replaceAll('"', '""')}"`
  }
  return `${values.map(cell).join(separator)}\r\n`
}

const plain = (value: unknown) => (typeof value === "object" ? textOf(value) : String(value ?? ""))
