// JSON for values that may take megabytes, such as the draft of a very long page. Other work goes on between the slices.
import { parseChunked } from "@discoveryjs/json-ext"
import { isObject } from "@quoin/core"
import { mapYielding, slicesOf, yieldIfDue } from "./yielding.ts"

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

/** Long lists are looked for as deep as a draft has its regions. */
export async function stringifyJson(value: unknown, depth = 2): Promise<string> {
  if (!hasLongList(value, depth)) return JSON.stringify(value)
  if (Array.isArray(value)) {
    const slices = await mapYielding(slicesOf(value, LONG_LIST), (slice) => JSON.stringify(slice).slice(1, -1))
    return enclosed("[", slices, "]")
  }
  const members: string[] = []
  for (const [key, member] of Object.entries(value as object)) {
    const json = await stringifyJson(member, depth - 1)
    if (json !== undefined) members.push(`${JSON.stringify(key)}:${json}`)
  }
  return enclosed("{", members, "}")
}

/** Adding strings copies nothing, as joining would at each level. They are copied once, when the whole is used. */
async function enclosed(open: string, parts: readonly string[], close: string): Promise<string> {
  await yieldIfDue()
  return open + parts.reduce((all, part) => `${all},${part}`) + close
}

function hasLongList(value: unknown, depth: number): boolean {
  if (Array.isArray(value)) return value.length > LONG_LIST
  const isPlain = isObject(value) && !("toJSON" in value)
  return isPlain && depth > 0 && Object.values(value).some((member) => hasLongList(member, depth - 1))
}
