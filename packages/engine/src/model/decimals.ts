/** `units` × 10 to the power of minus `places`. */
export interface Decimal {
  readonly units: bigint
  readonly places: number
}

export const ZERO: Decimal = { units: 0n, places: 0 }

const PLAIN = /^[+-]?(?:\d{1,60}(?:\.\d{0,60})?|\.\d{1,60})$/

/** A number counts as the digits that JSON writes for it, so 0.1 is one tenth. A text must be such as "-19.90". */
export function decimalOf(value: unknown): Decimal | undefined {
  const isDecimal = typeof value === "string" ? PLAIN.test(value) : Number.isFinite(value)
  if (!isDecimal) return undefined
  const [digits = "", exponent = "0"] = String(value).split("e")
  const [whole = "", fraction = ""] = digits.split(".")
  const places = fraction.length - Number(exponent)
  const units = BigInt(whole + fraction)
  return places < 0 ? { units: units * 10n ** BigInt(-places), places: 0 } : { units, places }
}

/** `sum` plus `addend`, so many times. */
export function added(sum: Decimal, addend: Decimal, times: number): Decimal {
  const places = Math.max(sum.places, addend.places)
  const scaled = (decimal: Decimal) => decimal.units * 10n ** BigInt(places - decimal.places)
  return { units: scaled(sum) + scaled(addend) * BigInt(times), places }
}

export function decimalText({ units, places }: Decimal): string {
  const sign = units < 0n ? "-" : ""
  const digits = String(units < 0n ? -units : units).padStart(places + 1, "0")
  return sign + (places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits)
}
