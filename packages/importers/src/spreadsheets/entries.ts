import { inEnglish, term } from "@quoin/core/words"
import type { Destination } from "./destination.ts"
import { EntryRows, type EntryTarget } from "./entry-rows.ts"
import { FieldColumns, OWN_COLUMNS, titleOf, titlesIn } from "./fields.ts"
import { keyword } from "./keyword.ts"
import type { SpreadsheetOptions } from "./options.ts"
import { isBlank, type Row } from "./sheet.ts"
import type { Table } from "./table.ts"
import { translationColumnsOf } from "./translations.ts"

/** Each row of a spreadsheet is an entry of a collection. */
export function entryDestination(target: EntryTarget, options: SpreadsheetOptions): Destination {
  const { site, collection } = target
  const columns = new FieldColumns(site, site.fieldsSchema(collection))
  const titles = [...titlesIn(site, { titles: ["Title"] }), "Name"].map(keyword)
  const own = [{ name: "id", title: "Id" }, ...(collection.label ? [] : [{ name: "title", title: "Title" }])]
  const status = collection.drafts === false ? [] : [{ name: "status", title: "Status" }]
  const translation = translationColumnsOf(collection)
  const ownNames = [...OWN_COLUMNS, ...translation.map(({ name }) => name)]
  const listed = columns.listed.map((column) => ({ name: column.name, title: inEnglish(titleOf(column)) }))
  const has = (table: Table, name: string) => table.columns.some(({ field }) => field === name)

  return {
    fields: [...own, ...listed, ...translation, ...status],
    has: (name) => ownNames.includes(name) || Boolean(columns.named(name)),

    fieldFor(title, isExport) {
      if (isExport && ownNames.includes(title)) return title
      const field = columns.titled(title)?.name
      if (field) return field
      if (!collection.label && titles.includes(keyword(title))) return "title"
      if (
        translation.length &&
        titlesIn(site, { titles: ["Language"] })
          .map(keyword)
          .includes(keyword(title))
      )
        return "language"
      return ownNames.find((name) => keyword(name) === keyword(title))
    },

    missingFrom(table) {
      const keys = ["id", options.key, ...(collection.unique ?? [])]
      const isTitled = collection.label || has(table, "title") || has(table, "fields.title")
      return isTitled || keys.some((key) => key && has(table, key)) ? [] : [term("Title")]
    },

    /** A translation may name the row of its original, so originals come first. */
    order({ rows, columns }) {
      const column = translation.length ? columns.find(({ field }) => field === "translationOf") : undefined
      const isOriginal = (row: Row) => !column || isBlank(row.cells[column.index])
      return [...rows.filter(isOriginal), ...rows.filter((row) => !isOriginal(row))]
    },

    titleAt: (pointer, table) => columns.titleAt(pointer, table),
    begin: (table, warn) => new EntryRows(target, options, columns, table, warn).begin(),
  }
}
