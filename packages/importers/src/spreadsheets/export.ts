import { isObject, type JsonObject, type JsonSchema } from "@quoin/core"
import { decimalSign, typesOf } from "@quoin/core/forms"
import type { CollectionModel, EntrySummary, SiteModel } from "@quoin/engine"
import { cellText, guarded, isProse } from "./cells.ts"
import { columnName, FieldColumns } from "./fields.ts"

const CHUNK = 65_536

/**
 * Where the locale's decimal sign is a comma, cells are separated by semicolons. The entries are read twice, first for
 * the names of the columns, so that they need not all be in memory.
 */
export async function exportCsv(
  site: SiteModel,
  collection: CollectionModel,
  entries: () => AsyncIterable<EntrySummary>,
  locale: string,
): Promise<AsyncIterable<string>> {
  const withStatus = collection.drafts !== false
  const names = new Set(["id", "title"])
  for await (const entry of entries()) for (const name of rowOf(entry, withStatus).keys()) names.add(name)
  const fields = new FieldColumns(site, site.fieldsSchema(collection))
  const columns = [...names].map((name) => ({ name, schema: fields.named(name)?.schema ?? {} }))
  const decimal = decimalSign(locale)
  const line = (cells: readonly string[]) => `${cells.join(decimal === "," ? ";" : ",")}\r\n`

  function cellOf(value: unknown, field: JsonSchema): string {
    if (typeof value === "number") return String(value).replace(".", decimal)
    const text = cellText(value, field)
    return quoted(isMeantAsValue(value, field) ? text : guarded(text))
  }

  async function* chunks() {
    // The mark tells Excel that this is UTF-8.
    let chunk = `\ufeff${line([...names].map(guarded).map(quoted))}`
    for await (const entry of entries()) {
      const row = rowOf(entry, withStatus)
      chunk += line(columns.map(({ name, schema }) => cellOf(row.get(name), schema)))
      if (chunk.length < CHUNK) continue
      yield chunk
      chunk = ""
    }
    yield chunk
  }
  return chunks()
}

const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`

/** A spreadsheet program is right to take these for a truth value or a date. */
function isMeantAsValue(value: unknown, field: JsonSchema): boolean {
  const mayBeDate = field.format === "date" || !typesOf(field).length
  return typeof value === "boolean" || (mayBeDate && typeof value === "string" && /^\d{4}-\d\d-\d\d$/.test(value))
}

function rowOf(entry: EntrySummary, withStatus: boolean): Map<string, unknown> {
  const { id, title, status, updatedAt, fields, language, translationOf } = entry
  const own = Object.entries({ id, title, ...(withStatus && { status }), updatedAt })
  // These come last, since an entry may still have the field in which its language was once kept.
  const translation = language ? Object.entries({ language, translationOf: translationOf ?? undefined }) : []
  return new Map([...own, ...valuesOf(fields), ...translation])
}

/** A group of fields gets a column for each. */
function valuesOf(record: JsonObject, above: readonly string[] = []): [column: string, value: unknown][] {
  return Object.entries(record).flatMap(([name, value]): [string, unknown][] => {
    const steps = [...above, name]
    return isObject(value) && !isProse(value) ? valuesOf(value, steps) : [[columnName(steps), value]]
  })
}
