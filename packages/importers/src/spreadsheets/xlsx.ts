import { msg } from "@quoin/core"
import { dateFromSerial, format, getFormatInfo } from "numfmt"
import { addRow, type Cell, MAX_COLUMNS, type Row, type Sheet, unreadable } from "./sheet.ts"
import { Workbook } from "./workbook.ts"

/** The 1904 date system, of old workbooks from a Mac, starts this many days later. */
const DAYS_TO_1904 = 1462

type NumberReader = (value: number) => Cell

/** What the sheets of a workbook share. */
interface Shared {
  readonly strings: readonly string[]
  /** By the index of a cell's style. */
  readonly styles: readonly NumberReader[]
  /** The program that wrote it has not calculated, and may have stored 0 for each formula. */
  readonly isUncalculated: boolean
}

/** The sheets that are not hidden, or the one that is named. */
export async function readXlsx(bytes: Buffer, named: string | undefined): Promise<Sheet[]> {
  const workbook = await Workbook.open(bytes)
  const main = (await workbook.relationshipsOf("")).find(({ type }) => type === "officeDocument")
  if (!main?.path.match(/workbook\d*\.xml$/i)) throw otherFormat()
  const parts = await workbook.relationshipsOf(main.path)
  const pathOf = (type: string) => parts.find((part) => part.type === type)?.path

  const listed: { name: string; path: string; isHidden: boolean }[] = []
  let firstDay = 0
  let isUncalculated = false
  await workbook.read(main.path, {
    open(tag, { name = "", id, state = "visible", date1904, fullCalcOnLoad }) {
      if (tag === "calcPr") isUncalculated = isTrue(fullCalcOnLoad)
      if (tag === "workbookPr" && isTrue(date1904)) firstDay = DAYS_TO_1904
      const part = tag === "sheet" ? parts.find((one) => one.id === id) : undefined
      if (part?.type === "worksheet") listed.push({ name, path: part.path, isHidden: state !== "visible" })
    },
  })
  const wanted = listed.filter(({ name, isHidden }) => (named ? name.toLowerCase() === named.toLowerCase() : !isHidden))
  if (named && !wanted.length)
    throw unreadable(msg`There is no sheet “${named}”. There are: ${listed.map(({ name }) => name).join(", ")}.`)

  const strings = await stringsOf(workbook, pathOf("sharedStrings"))
  const styles = (await patternsOf(workbook, pathOf("styles"))).map((pattern) => readerFor(pattern, firstDay))
  const sheets: Sheet[] = []
  for (const { name, path } of wanted)
    sheets.push({ name, rows: await rowsOf(workbook, path, { strings, styles, isUncalculated }) })
  return sheets
}

export const otherFormat = () =>
  unreadable(
    msg`This is not a CSV or Excel (.xlsx) file, or it has a password. Save it as one of the two, without a password.`,
  )

const isTrue = (flag: string | undefined) => flag === "1" || flag === "true"

/** `rPh` holds the pronunciation of Japanese text. */
const isText = (tag: string, parent: string | undefined) => tag === "t" && parent !== "rPh"

const unescaped = (text: string) =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))

async function stringsOf(workbook: Workbook, path: string | undefined): Promise<string[]> {
  const strings: string[] = []
  if (!path) return strings
  let string = ""
  await workbook.read(path, {
    close(tag, text, parent) {
      if (isText(tag, parent)) string += text
      if (tag !== "si") return
      strings.push(unescaped(string))
      string = ""
    },
  })
  return strings
}

/** The number format of each style. */
async function patternsOf(workbook: Workbook, path: string | undefined): Promise<string[]> {
  const own = new Map<string, string>()
  const patterns: string[] = []
  if (!path) return patterns
  await workbook.read(path, {
    open(tag, { numFmtId: id = "0", formatCode = "" }, parent) {
      if (tag === "numFmt" && parent === "numFmts") own.set(id, formatCode)
      if (tag === "xf" && parent === "cellXfs") patterns.push(own.get(id) ?? builtInPattern(Number(id)))
    },
  })
  return patterns
}

/** ECMA-376, part 1, 18.8.30. How a date is spelt does not matter here. */
function builtInPattern(id: number): string {
  const isWithin = (first: number, last: number) => id >= first && id <= last
  if (id === 46) return "[h]:mm:ss"
  if (isWithin(18, 21) || isWithin(32, 33) || isWithin(45, 47)) return "h:mm"
  if (isWithin(14, 22) || isWithin(27, 36) || isWithin(50, 58)) return "yyyy-mm-dd"
  return { 1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%" }[id] ?? "General"
}

/** Excel keeps 15 digits. What comes after them is left over from calculating in binary. */
function general(value: number): Required<Pick<Cell, "text" | "number">> {
  const number = Number(value.toPrecision(15))
  return { text: String(number), number }
}

function readerFor(pattern: string, firstDay: number): NumberReader {
  const { type, isDate, isPercent, isText } = getFormatInfo(pattern)
  const isDuration = /\[(h+|m+|s+)\]/i.test(pattern)
  if (isDuration) return (serial) => ({ text: format(pattern, serial, { throws: false }) })
  if (isDate) return (serial) => ({ text: isoOf(serial, firstDay, type === "time") })
  if (isText || type === "general" || type === "error") return general
  const shown = (value: number) => format(pattern, value, { nbsp: false, throws: false }).trim()
  // A field may want 12 or 0.12 of “12%”, so that is no number yet.
  if (isPercent) return (value) => ({ text: shown(value) })
  return (value) => ({ text: shown(value) || String(value), number: general(value).number })
}

function isoOf(serial: number, firstDay: number, isTimeAlone: boolean): string {
  // A date with a time may be formatted as the time alone. Midnight is 0 or 1.
  if (isTimeAlone && serial <= 1) return format("hh:mm:ss", serial % 1).replace(/:00$/, "")
  const [year, ...others] = dateFromSerial(serial + firstDay)
  const [month, day, ...clock] = others.map((part) => String(part).padStart(2, "0"))
  const date = `${year}-${month}-${day}`
  return Number.isInteger(serial) ? date : `${date} ${clock.join(":")}`
}

interface StoredCell {
  column: number
  type: string
  style: number
  value?: string
  formula?: string
}

async function rowsOf(workbook: Workbook, path: string, shared: Shared): Promise<Row[]> {
  const rows: Row[] = []
  const merges: string[] = []
  const targets = new Map((await workbook.relationshipsOf(path)).map(({ id, target }) => [id, target]))
  const links: [address: string, url: string][] = []
  let row = { number: 0, cells: [] as (Cell | undefined)[] }
  let stored: StoredCell = { column: -1, type: "", style: 0 }
  await workbook.read(path, {
    open(tag, { r: place, t: type = "n", s: style = "0", ref = "", id = "", location }) {
      if (tag === "hyperlink" && targets.has(id)) links.push([ref, targets.get(id) + (location ? `#${location}` : "")])
      if (tag === "mergeCell") merges.push(ref)
      if (tag === "c")
        stored = { column: place ? addressOf(place).column : stored.column + 1, type, style: Number(style) }
      if (tag !== "row") return
      row = { number: Number(place ?? row.number + 1), cells: [] }
      stored.column = -1
    },
    close(tag, text, parent) {
      if (tag === "v" || isText(tag, parent)) stored.value = (stored.value ?? "") + text
      if (tag === "f") stored.formula = text
      if (tag === "row") addRow(rows, row)
      const cell = tag === "c" ? cellOf(stored, shared) : undefined
      if (!cell) return
      if (stored.column >= MAX_COLUMNS) throw unreadable(msg`This file has more than ${MAX_COLUMNS} columns.`)
      row.cells[stored.column] = cell
    },
  })
  addLinks(rows, links)
  fillMerged(rows, merges)
  return rows
}

function cellOf(
  { type, style, value, formula }: StoredCell,
  { strings, styles, isUncalculated }: Shared,
): Cell | undefined {
  const lacksResult = value ? isUncalculated && value === "0" : type !== "str"
  if (formula !== undefined && lacksResult) return { text: "", fault: "uncalculated" }
  if (!value) return undefined
  if (type === "e") return { text: value, fault: "error" }
  if (type === "s") return { text: strings[Number(value)] ?? "" }
  if (type === "b") return { text: String(isTrue(value)) }
  if (type === "n" && Number.isFinite(Number(value))) return (styles[style] ?? general)(Number(value))
  return { text: unescaped(value), link: /^HYPERLINK\("([^"]+)"[,)]/i.exec(formula ?? "")?.[1] }
}

/** `C7` is in column 2 of row 7. */
function addressOf(address: string): { column: number; row: number } {
  const [, letters = "", digits] = /^([A-Z]{1,3})(\d*)/.exec(address) ?? []
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0)
  return { column: column - 1, row: Number(digits) }
}

function addLinks(rows: readonly Row[], links: readonly [address: string, url: string][]): void {
  const byNumber = new Map(rows.map(({ number, cells }) => [number, cells as (Cell | undefined)[]]))
  for (const [address, link] of links) {
    const { row, column } = addressOf(address)
    const cells = byNumber.get(row)
    if (cells?.[column]) cells[column] = { ...cells[column], link }
  }
}

/** A cell that is merged over several rows holds for each of them, but is stored only in the first. */
function fillMerged(rows: readonly Row[], merges: readonly string[]): void {
  const indexes = new Map(rows.map(({ number }, index) => [number, index]))
  for (const merge of merges) {
    const [start, end] = merge.split(":").map(addressOf)
    const first = indexes.get(start?.row ?? 0)
    if (!start || !end || first === undefined) continue
    const cell = rows[first]?.cells[start.column]
    for (let index = first + 1; cell && (rows[index]?.number ?? Infinity) <= end.row; index++) {
      const cells = rows[index]?.cells as (Cell | undefined)[]
      // Merges do not overlap. This keeps the work linear for a file in which they do.
      if (cells[start.column]) break
      cells[start.column] = cell
    }
  }
}
