import { asciiDigits } from "./unicode.ts"

/** The sign that a locale writes before a fraction. */
export function decimalSign(locale: string): "." | "," {
  return new Intl.NumberFormat(locale, { numberingSystem: "latn" }).format(1.5).includes(",") ? "," : "."
}

const MAX_LENGTH = 1000

/**
 * Reads a number as people type it: with either decimal sign, with thousands separators, in the digits of several
 * scripts. Gives `undefined` for what is no number, and for `1,234` where the comma is not the locale's decimal sign,
 * unless only whole numbers are asked for.
 */
export function parseNumber(typed: string, decimal: "." | ",", whole = false): number | undefined {
  // Normalising sorts combining marks, in quadratic time.
  if (typed.length > MAX_LENGTH) return undefined
  const text = asciiDigits(typed.normalize("NFKC"))
    .replace(/[−–]|^ー/, "-")
    .replace("٫", ".")
    .replace(/\p{Cf}/gu, "")
    .trim()
  const grouped = /^([-+]?[1-9]\d{0,2}(?:([.,'’ ٬])\d{2,3}(?=\2))*([.,'’ ٬])\d{3})(?:([.,])(\d*))?$/.exec(text)
  const [, integer = "", first, last = "", sign, fraction] = grouped ?? []
  const couldBeFraction = !first && !sign && /[.,]/.test(last)
  let plain = text.replace(",", ".")
  if (grouped && (!couldBeFraction || last !== decimal)) {
    if (sign === last || (couldBeFraction && !whole)) return undefined
    plain = `${integer.replace(/[^\d-]/g, "")}.${fraction ?? ""}`
  }
  const number = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(plain) ? Number(plain) : NaN
  // Beyond this, JSON would silently change the last digits.
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER || (/e/i.test(plain) && Number.isFinite(number))
    ? number + 0
    : undefined
}
