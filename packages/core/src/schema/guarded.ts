// The interpreter tries a `pattern` on a text of any length, and its own `url` format takes exponential time.
import { format } from "@cfworker/json-schema"
import { isObject } from "../json.ts"
import { MAX_URL_LENGTH } from "../links.ts"
import { HOLD_MAPS, HOLD_SCHEMAS } from "./drafts.ts"

const URL_FORMAT = "quoin-url"

const WEB_ADDRESS = /^(https?|ftp):\/\/[^\s/]+\.[^\s/.]+(\/\S*)?$/i

/** Like the interpreter's other formats, it only picks a branch. Ajv, which is stricter, gives the verdict. */
const isWebAddress = (text: string) => text.length <= MAX_URL_LENGTH && WEB_ADDRESS.test(text)

const copies = new WeakMap<object, object>()

/** A copy of a schema that means the same, and that the interpreter can try on any text. */
export function guarded(schema: unknown): unknown {
  if (Array.isArray(schema)) return schema.map(guarded)
  if (!isObject(schema)) return schema
  const copy = copies.get(schema) ?? guard(schema)
  copies.set(schema, copy)
  return copy
}

function guard(schema: Record<string, unknown>): object {
  const copy = { ...schema }
  for (const [keyword, value] of Object.entries(schema)) {
    if (HOLD_SCHEMAS.includes(keyword)) copy[keyword] = guarded(value)
    if (HOLD_MAPS.includes(keyword) && isObject(value)) {
      copy[keyword] = Object.fromEntries(Object.entries(value).map(([name, part]) => [name, guarded(part)]))
    }
  }
  const { pattern, maxLength } = schema
  if (pattern !== undefined && maxLength !== undefined) {
    copy.pattern = undefined
    copy.allOf = [copy.allOf ?? [], { if: { not: { maxLength } }, else: { pattern } }].flat()
  }
  if (schema.format === "url") {
    // The table of formats is shared with whoever else uses the interpreter, so its own entry stays.
    format[URL_FORMAT] = isWebAddress
    copy.format = URL_FORMAT
  }
  // The copy inherits the hidden notes that say where references lead.
  return Object.setPrototypeOf(copy, schema)
}
