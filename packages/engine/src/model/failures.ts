// Why something has failed is stored, and read later in whatever language its reader has.
import { inspect } from "node:util"
import type { Message } from "@quoin/core"
import { inEnglish, translatableOf } from "@quoin/core/words"

const MAX_LENGTH = 2000

export function storedFailure(error: unknown): string {
  const message = translatableOf(error)
  const stored = JSON.stringify(message)
  const isWorthKeeping = message.values.length && stored.length <= MAX_LENGTH
  return isWorthKeeping ? stored : textOf(error).slice(0, MAX_LENGTH)
}

/** Errors such as "fetch failed" say little without their cause. */
function textOf(error: unknown): string {
  if (!(error instanceof Error)) return typeof error === "string" ? error : inspect(error)
  const text = error.message || error.name
  const cause = error.cause instanceof Error ? error.cause.message : ""
  return text.includes(cause) ? text : `${text}: ${cause}`
}

/** Its English text, and its template and values if it has any. */
export function readFailure(stored: string | null): { text: string | null; i18n?: Message } {
  if (!stored?.startsWith('{"template":')) return { text: stored }
  try {
    const i18n: Message = JSON.parse(stored)
    return { text: inEnglish(i18n), i18n }
  } catch {
    return { text: stored }
  }
}
