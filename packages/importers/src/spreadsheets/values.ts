// From the text of a cell to the value of a field.
import { isObject, type JsonSchema, type Message, messageOf, msg, own, QuoinError, TIDY } from "@quoin/core"
import { type Choice, choicesOf, typesOf } from "@quoin/core/forms"
import { normalized } from "@quoin/core/words"
import type { SiteModel } from "@quoin/engine"
import { cleanRichText } from "@quoin/prose"
import { escapeHtml } from "@quoin/render"
import { mapYielding } from "@quoin/store"
import { parse } from "csv-parse/sync"
import { ERROR_VALUE, isGuarded, isMarkup } from "./cells.ts"
import { type DateOrder, monthsOf, offsetAt, orderIn, readClock, readDate, readInstant } from "./dates.ts"
import { settled, titlesIn } from "./fields.ts"
import { keyword } from "./keyword.ts"
import { type Decimal, decimalIn, readNumber } from "./numbers.ts"
import type { SpreadsheetOptions } from "./options.ts"
import type { References } from "./references.ts"
import { addressIn, type Cell } from "./sheet.ts"
import type { Table } from "./table.ts"

const YES = ["true", "yes", "y", "on", "1", "x", "wahr", "ja", "j", "vrai", "oui", "si", "vero", "verdadero", "waar"]
const NO = ["false", "no", "n", "off", "0", "falsch", "nein", "faux", "non", "falso", "onwaar", "nee"]

/** A cell's text without what only serves the spreadsheet. It is refused if the program has spoilt it. */
export function textOf(cell: Cell | undefined, { isExport }: Table): string {
  const { text = "", fault } = cell ?? {}
  if (fault === "uncalculated")
    throw new QuoinError(msg`This formula has no result yet. Open the file in Excel and save it`)
  if (fault || ERROR_VALUE.test(text.trim()))
    throw new QuoinError(msg`The spreadsheet has the error ${text.trim()} here`)
  const tidy = isExport ? text : normalized(text.replace(/\r\n?/g, "\n").replaceAll("\0", "")).trim()
  return isGuarded(tidy) ? tidy.slice(1) : tidy
}

const isNumeric = (schema: JsonSchema) => typesOf(schema).some((type) => type === "number" || type === "integer")
const isDate = ({ format }: JsonSchema) => format === "date" || format === "date-time"

/** What all cells agree on, if any of them tells. */
function agreed<Answer>(answers: readonly (Answer | undefined)[]): Answer | undefined {
  const given = new Set(answers.filter((answer) => answer !== undefined))
  return given.size === 1 ? [...given][0] : undefined
}

interface Context {
  readonly site: SiteModel
  readonly root: JsonSchema
  readonly table: Table
  readonly options: SpreadsheetOptions
  readonly references: References
  warn(warning: Message): void
}

export class Values {
  readonly #months
  readonly #choices = new WeakMap<JsonSchema, ReadonlyMap<string, unknown>>()
  #decimal: Decimal | undefined
  #order: DateOrder | undefined

  constructor(private readonly context: Context) {
    this.#months = monthsOf(context.site.languages)
  }

  /** Learns how the file writes numbers and dates from those that can be read in one way only. */
  async survey(columns: readonly { readonly index: number; readonly schema: JsonSchema }[]): Promise<void> {
    const { table, options } = this.context
    const textsOf = (test: (schema: JsonSchema) => boolean) => {
      const indexes = columns.filter(({ schema }) => test(schema)).map(({ index }) => index)
      const cells = table.rows.flatMap(({ cells }) => indexes.map((index) => cells[index]))
      return [...new Set(cells.flatMap((cell) => (cell && cell.number === undefined ? cell.text : [])))]
    }
    const months = this.#months
    this.#decimal = options.decimal ?? agreed(await mapYielding(textsOf(isNumeric), decimalIn))
    this.#order = options.dateOrder ?? agreed(await mapYielding(textsOf(isDate), (text) => orderIn(text, months)))
  }

  /** Throws a `QuoinError` for what the field cannot take, and an `Ambiguity` for what it could take in two ways. */
  async read(
    { text, number, link }: Cell,
    schema: JsonSchema,
    place: Message,
    decimal = this.#decimal,
  ): Promise<unknown> {
    const { table, references } = this.context
    const trimmed = text.trim()
    const types = typesOf(schema)
    const choices = choicesOf(schema)
    if (!trimmed) return undefined
    if (choices) return this.#choice({ text: trimmed, number }, schema, choices)
    if (schema.format === "rich-text") return cleanRichText({ value: markupOf(text), schema })
    if (references.knows(schema)) return references.idOf(trimmed, schema)
    if (types.includes("string") || !types.length) return this.#string({ text, number, link }, schema, place)
    if (types.includes("boolean")) return readBoolean(trimmed)
    if (types.includes("array") && !isJson(trimmed)) return this.#list(trimmed, schema, place)
    if (!isNumeric(schema)) return readJson(trimmed)
    const isWhole = !types.includes("number")
    return number ?? readNumber(trimmed, { decimal, separator: table.separator, isWhole, place })
  }

  #string({ text, number, link }: Cell, { format = "" }: JsonSchema, place: Message): string {
    const dates = { order: this.#order, months: this.#months, place }
    if (format === "date") return readDate(text, dates)
    if (format === "date-time") return readInstant(text, dates, () => this.#timeZone())
    if (format === "iso-time") return Object.values(readClock(text)).join("")
    if (format === "time") {
      const { time, offset } = readClock(text)
      return time + (offset ?? offsetAt(`${new Date().toISOString().slice(0, 10)}T${time}`, this.#timeZone()))
    }
    if (["link", "uri", "url", "email"].includes(format)) return this.#address(addressIn(text, link), format)
    if (format === "slug") return this.context.site.slugs(text)
    if (number === undefined && /^\d[.,]\d{1,5}E\+\d\d$/.test(text) && !this.context.table.isExport)
      throw new QuoinError(msg`The spreadsheet has cut “${text}” short. Format the column as text, and enter it again`)
    return own(TIDY, format)?.(text) ?? text
  }

  #address(text: string, format: string): string {
    const address = own(TIDY, format)?.(text) ?? text
    // A link may be relative, but a bare word is the label of one that the file has lost.
    if (format !== "link" || /[:/#?.]/.test(address) || this.context.table.isExport) return address
    throw new QuoinError(msg`“${text}” is not an address. Enter a web address, or a path such as /about/`)
  }

  #timeZone(): string {
    const { options, warn } = this.context
    const zone = options.timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone
    warn(msg`Times without a time zone are taken as ${zone}.`)
    return zone
  }

  /** By its value or by its title, in any language. */
  #choice({ text, number }: Cell, schema: JsonSchema, choices: readonly Choice[]): unknown {
    const exact = choices.find(({ value }) => String(value) === text || (number !== undefined && value === number))
    if (exact) return exact.value
    if (!this.#choices.has(schema)) {
      const titles = choices.flatMap(({ value, title }) =>
        titlesIn(this.context.site, { titles: [title] }).map((text) => [text, value] as const),
      )
      const values = choices.map(({ value }) => [String(value), value] as const)
      this.#choices.set(schema, byKeyword([...titles, ...values]))
    }
    const known = this.#choices.get(schema)?.get(choiceKeyword(text))
    if (known !== undefined) return known
    throw new QuoinError(msg`“${text}” is none of these: ${choices.map(({ title }) => title).join(", ")}`)
  }

  async #list(text: string, schema: JsonSchema, place: Message): Promise<unknown[]> {
    const item = settled(schema.items, this.context.root)
    const outsideQuotes = text.replace(/"[^"]*"/g, "")
    const delimiter = /[;\n]/.test(outsideQuotes) ? [";", "\n"] : [","]
    const items: unknown[] = []
    for (const part of itemsOf(text, delimiter)) {
      // Between commas, a fraction can only have a point.
      const value = await this.read({ text: part }, item, place, delimiter.includes(",") ? "point" : this.#decimal)
      if (value !== undefined) items.push(value)
    }
    return items
  }
}

/** Signs count in a value such as “C++” or “-1.5”, so only a full stop at the end is passed over. */
function choiceKeyword(text: string): string {
  const signs = normalized(text.slice(0, 200), "NFKD").match(/[+#<>%]|[-.,](?=\d)/g) ?? []
  return keyword(text) + signs.join("").replaceAll(",", ".")
}

/** A keyword that two values share finds neither. */
function byKeyword(pairs: readonly (readonly [string, unknown])[]): Map<string, unknown> {
  const values = new Map<string, unknown>([["", undefined]])
  for (const [text, value] of pairs) {
    const key = choiceKeyword(text)
    values.set(key, values.has(key) && values.get(key) !== value ? undefined : value)
  }
  return values
}

function itemsOf(text: string, delimiter: string[]): string[] {
  try {
    return parse(text, { delimiter, record_delimiter: "\0", relax_quotes: true, trim: true }).flat()
  } catch {
    throw new QuoinError(msg`“${text}” has a quotation mark that is never closed`)
  }
}

function markupOf(text: string): string {
  if (isMarkup(text)) return text
  const lines = text.split("\n").filter((line) => line.trim())
  return lines.map((line) => `<p>${escapeHtml(line)}</p>`).join("")
}

function readBoolean(text: string): boolean {
  if (YES.includes(keyword(text)) || /^[✓✔✅☑]/u.test(text)) return true
  if (NO.includes(keyword(text)) || /^[✗✘❌☐–-]$/u.test(text)) return false
  throw new QuoinError(msg`“${text}” is neither yes nor no`)
}

const isJson = (text: string) => /^\[\s*[[{"\]n]/.test(text) && text.endsWith("]")

/** Lists of groups, which no single cell could show otherwise. */
function readJson(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text)
    if (isObject(value) || Array.isArray(value)) return value
    throw new SyntaxError("it is no list")
  } catch (error) {
    throw new QuoinError(msg`This must be JSON, as in the export: ${messageOf(error)}`)
  }
}
