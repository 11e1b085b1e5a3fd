import { type Message, msg, QuoinError } from "@quoin/core"
import { parseNumber } from "@quoin/core/forms"
import { normalized } from "@quoin/core/words"
import { Ambiguity } from "./sheet.ts"

export type Decimal = "point" | "comma"

const CURRENCY = /\p{Sc}|\b(CHF|EUR|USD|GBP)\b|\bS?Fr\./gu

/** What a text is worth with either decimal sign. `1,5` is the same with both, and `1,500` is not. */
export function readingsOf(typed: string): Record<Decimal, number | undefined> {
  const bare = normalized(typed.slice(0, 100), "NFKD").replace(CURRENCY, "").replaceAll(" ", "")
  const text = bare
    .replace(/[.,][-–—]{1,2}$/, "")
    // Accountants write a negative number in brackets, or with the minus behind it.
    .replace(/^\((.+)\)$/, "-$1")
    .replace(/^([^-]+)-$/, "-$1")
  const read = (sign: "." | ",") => parseNumber(text, sign, true)
  return { point: read("."), comma: read(",") }
}

/** The decimal sign that a text shows beyond doubt. */
export function decimalIn(text: string): Decimal | undefined {
  const { point, comma } = readingsOf(text)
  if (point === undefined || point !== comma || !/[.,]\d/.test(text)) return undefined
  const last = text.lastIndexOf(",") > text.lastIndexOf(".") ? "," : "."
  const isThousands = text.indexOf(last) !== text.lastIndexOf(last)
  return (last === ",") !== isThousands ? "comma" : "point"
}

export interface NumberContext {
  /** What the user has said, or the file's other numbers show. */
  readonly decimal: Decimal | undefined
  readonly separator: string | undefined
  readonly isWhole: boolean
  readonly place: Message
}

export function readNumber(text: string, { decimal, separator, isWhole, place }: NumberContext): number {
  if (text.includes("%")) throw new QuoinError(msg`“${text}” is a percentage. Write it as a plain number`)
  const readings = readingsOf(text)
  const { point, comma } = readings
  if (point === undefined || comma === undefined) throw new QuoinError(msg`“${text}” is not a number`)
  if (point === comma || decimal) return readings[decimal ?? "point"] ?? point

  const whole = [point, comma].filter(Number.isInteger)
  if (isWhole && whole.length === 1) return whole[0] as number
  // Where commas separate the cells, the decimal sign is the point. Semicolons are used because it is the comma.
  if (separator === "," && text.includes(".")) return point
  if (separator === ";" && text.includes(",")) return comma
  throw new Ambiguity("decimal", msg`${place}: “${text}” can be read in two ways. Which is the decimal sign?`, [
    ["point", msg`The point, so it is about ${Math.round(point)}`],
    ["comma", msg`The comma, so it is about ${Math.round(comma)}`],
  ])
}
