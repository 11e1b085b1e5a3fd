// JSON for values that may take megabytes, such as the draft of a very long page. Other work goes on between the slices.
import { parseChunked } from "@discoveryjs/json-ext"
import { isObject } from "@quoin/core"
import { slicesOf, yieldIfDue } from "./yielding.ts"

const SLICE = 250_000
const LONG_LIST = 200

export async function parseJson<Value>(text: string): Promise<Value> {
  // The library joins slices by assignment, which would take this key, however it is spelt, for the prototype.
  if (text.length < 2 * SLICE || /__proto__|\\u00[5-7]/.test(text)) return JSON.parse(text)
  async function* slices() {
    for (let start = 0; start < text.length; start += SLICE) {
      await yieldIfDue()
      yield text.slice(start, start + SLICE)
    }
  }
  return parseChunked(slices())
}

export async function stringifyJson(value: unknown): Promise<string> {
  const json = (await jsonPieces(value)).join("")
  await yieldIfDue()
  return json
}

/** A value's JSON in one piece, or in many if it has a long list. Those are looked for as deep as a draft has its regions. */
export async function jsonPieces(value: unknown, depth = 2): Promise<string[]> {
  if (!hasLongList(value, depth)) return [JSON.stringify(value)]
  const pieces: string[] = []
  if (Array.isArray(value)) {
    for (const slice of slicesOf(value, LONG_LIST)) {
      pieces.push(pieces.length ? "," : "[", JSON.stringify(slice).slice(1, -1))
      await yieldIfDue()
    }
    return [...pieces, "]"]
  }
  for (const [key, member] of Object.entries(value as object)) {
    if (member === undefined) continue
    pieces.push(`${pieces.length ? "," : "{"}${JSON.stringify(key)}:`, ...(await jsonPieces(member, depth - 1)))
  }
  return [...pieces, "}"]
}

function hasLongList(value: unknown, depth: number): boolean {
  if (Array.isArray(value)) return value.length > LONG_LIST
  const isPlain = isObject(value) && !("toJSON" in value)
  return isPlain && depth > 0 && Object.values(value).some((member) => hasLongList(member, depth - 1))
}
