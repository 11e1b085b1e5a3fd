import type { JsonSchema } from "@quoin/core"
import { locale } from "@quoin/fields/kit"
import { when } from "./parts.ts"

/** The value of a date field as the user writes dates. Any other value gives nothing. */
export function dateText(value: unknown, { format }: JsonSchema): string | undefined {
  const time = typeof value === "string" && format?.startsWith("date") ? Date.parse(value) : NaN
  if (Number.isNaN(time)) return undefined
  if (format !== "date") return when(time)
  return new Date(time).toLocaleDateString(locale(), { dateStyle: "medium", timeZone: "UTC" })
}
