import { type Message, msg, QuoinError } from "@quoin/core"
import { foldText } from "@quoin/core/words"
import { Ambiguity } from "./sheet.ts"

export type DateOrder = "dmy" | "mdy"

const LANGUAGES = ["en", "de", "de-AT", "fr", "it", "es", "pt", "nl"]
/** As in Excel, a year of two digits lies between 1950 and 2049. */
const LAST_SHORT_YEAR = 49
const CLOCK =
  /(?<![\d:+])(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? ?(?:([ap])\.? ?m\.?|uhr|h)? ?(z|utc|gmt|(?:utc|gmt)?[+-]\d\d?(?::?\d\d)?)?$/

export interface DateContext {
  /** What the user has said, or the file's other dates show. */
  readonly order: DateOrder | undefined
  readonly months: Months
  readonly place: Message
}

/** The number of a month by its name. */
export type Months = ReadonlyMap<string, number>

interface Clock {
  /** `HH:MM:SS`, with milliseconds if there are any. */
  readonly time: string
  /** `Z` or `+HH:MM`, if it names one. */
  readonly offset: string | undefined
}

export function monthsOf(siteLanguages: readonly string[]): Months {
  const months = new Map([
    ["sep", 9],
    ["sept", 9],
    ["mrz", 3],
  ])
  for (const language of [...LANGUAGES, ...siteLanguages]) {
    for (const month of ["short", "long"] as const) {
      // With a day, for the languages that then decline the name.
      const formatter = new Intl.DateTimeFormat(language, {
        day: "numeric",
        month,
        timeZone: "UTC",
        calendar: "gregory",
      })
      for (let number = 1; number <= 12; number++) {
        const name = formatter.formatToParts(Date.UTC(2026, number - 1)).find(({ type }) => type === "month")
        months.set(foldText(name?.value ?? "").replace(/\.$/, ""), number)
      }
    }
  }
  return months
}

const two = (number: number | string) => String(number).padStart(2, "0")

/** Splits off a time of day at the end. */
function split(typed: string): { day: string; clock: Clock | undefined } {
  const text = foldText(typed.slice(0, 100)).replace(/\s+/g, " ").trim()
  const match = CLOCK.exec(text)
  if (!match) return { day: text, clock: undefined }
  const [, hours, minutes, seconds = "00", fraction = "", half, zone] = match
  const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours)
  if (hour > 23 || Number(minutes) > 59 || Number(seconds) > 59) return { day: text, clock: undefined }

  const milliseconds = Number(fraction) ? `.${fraction.padEnd(3, "0").slice(0, 3)}` : ""
  const [, sign, offsetHours = "", offsetMinutes = "00"] = /([+-])(\d\d?):?(\d\d)?$/.exec(zone ?? "") ?? []
  const offset = sign ? `${sign}${two(offsetHours)}:${offsetMinutes}` : zone && "Z"
  return {
    day: text.slice(0, match.index),
    clock: { time: `${two(hour)}:${minutes}:${seconds}${milliseconds}`, offset },
  }
}

function isoDate(year: string, month: string | number, day: string): string | undefined {
  if (year.length !== 2 && year.length !== 4) return undefined
  const century = year.length === 4 ? "" : Number(year) > LAST_SHORT_YEAR ? "19" : "20"
  const date = `${century}${year}-${two(month)}-${two(day)}`
  return new Date(date).toJSON()?.startsWith(date) ? date : undefined
}

/** What a day means with either order. */
function readingsOf(day: string, months: Months): Record<DateOrder, string | undefined> {
  const both = (date: string | undefined) => ({ dmy: date, mdy: date })
  const numbers = day.replace(/^(\d{4})(\d\d)(\d\d)(?!\d)/, "$1-$2-$3").match(/\d+/g) ?? []
  const [first = "", second = "", third = ""] = numbers
  // The last, since a weekday may begin as a month does.
  const month = day
    .match(/[\p{L}\p{M}]+/gu)
    ?.map((word) => months.get(word))
    .findLast(Boolean)
  if (month && numbers.length === 2)
    return both(first.length === 4 ? isoDate(first, month, second) : isoDate(second, month, first))
  if (month || numbers.length !== 3) return both(undefined)
  if (first.length === 4) return both(isoDate(first, second, third))
  return { dmy: isoDate(third, second, first), mdy: isoDate(third, first, second) }
}

/** The order that a text shows beyond doubt. */
export function orderIn(text: string, months: Months): DateOrder | undefined {
  const { dmy, mdy } = readingsOf(split(text).day, months)
  if (Boolean(dmy) === Boolean(mdy)) return undefined
  return dmy ? "dmy" : "mdy"
}

/** The date as it is written, whatever time follows it. */
export function readDate(text: string, { order, months, place }: DateContext): string {
  const { day } = split(text)
  const readings = readingsOf(day, months)
  const { dmy, mdy } = readings
  // Nobody who writes dates with points puts the month first.
  const known = order ?? (day.includes(".") ? "dmy" : undefined)
  if (!known && dmy && mdy && dmy !== mdy) {
    throw new Ambiguity("dateOrder", msg`${place}: “${text}” can be read in two ways. Which comes first?`, [
      ["dmy", msg`The day, so it is ${dmy}`],
      ["mdy", msg`The month, so it is ${mdy}`],
    ])
  }
  const date = order ? readings[order] : (dmy ?? mdy)
  if (/^\d{5}([.,]\d+)?$/.test(day))
    throw new QuoinError(msg`“${text}” is a spreadsheet’s count of days. Format the column as dates`)
  if (!date) throw new QuoinError(msg`“${text}” is not a date. Write it as in ${"2026-01-31"}`)
  return date
}

export function readClock(text: string): Clock {
  const { day, clock } = split(text)
  if (!clock || day) throw new QuoinError(msg`“${text}” is not a time. Write it as in ${"14:30"}`)
  return clock
}

/** In UTC, as the admin stores it. `timeZone` is asked only if the text names none. */
export function readInstant(text: string, context: DateContext, timeZone: () => string): string {
  const { time = "00:00:00", offset } = split(text).clock ?? {}
  const wall = `${readDate(text, context)}T${time}`
  const instant = Date.parse(wall + (offset ?? offsetAt(wall, timeZone())))
  if (Number.isNaN(instant)) throw new QuoinError(msg`“${text}” is not a date. Write it as in ${"2026-01-31"}`)
  return new Date(instant).toISOString().replace(".000", "")
}

const formatters = new Map<string, Intl.DateTimeFormat>()

/** The offset that holds in a time zone when its clocks show `wall`. */
export function offsetAt(wall: string, timeZone: string): string {
  const formatter = formatters.get(timeZone) ?? new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" })
  formatters.set(timeZone, formatter)
  const offsetOf = (instant: string) => /[+-]\d\d:\d\d/.exec(formatter.format(Date.parse(instant)))?.[0] ?? "Z"
  // The first answer is wrong within hours of a change of the clocks, but near enough to ask again.
  return offsetOf(wall + offsetOf(`${wall}Z`))
}
