// How a stored value stands in a cell. The export writes this, and the import knows by it what has not changed.
import { isObject, type JsonObject, type JsonSchema } from "@quoin/core"
import { textOf } from "@quoin/core/changes"
import { optionsOf, proseSchema, serialize } from "@quoin/prose/editing"

const MONTH = "(?:jan|feb|m[aä]r|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]{0,6}"

/** Such as `#DIV/0!` and `#N/A`, in the languages that Excel speaks. */
export const ERROR_VALUE = /^#(N\/[ABD]|N\.D\.|NV|Н\/Д|[¡¿]?[\p{Lu}/.]{3,12}0?[!?])$/u

/** Text that a spreadsheet program would run, or take for something else and so change. */
const AT_RISK = [
  /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/,
  // Numbers, dates and times. Only a short whole number comes back as it was.
  /^(?!(0|[1-9]\d{0,10})$)(?=\D*\d)[\d\s.,:/()%'’\p{Sc}-]+$/u,
  /^\d[\d.,]{0,20}e[+-]?\d+$/i,
  /^\d[\d\s.:/-]{0,24}[ap]m?$/i,
  new RegExp(String.raw`^(\d{1,2}[\s./-]{0,2}${MONTH}[\s.,/-]{0,2}\d{0,4}|${MONTH}[\s./-]{0,2}\d[\d\s,/-]{0,7})$`, "i"),
  /^(true|false|wahr|falsch|vrai|faux)$/i,
  ERROR_VALUE,
]

/** Text that looks guarded is at risk too, or the import would take its own apostrophe away. */
function isAtRisk(text: string): boolean {
  const bare = text.replace(/^'+/, "")
  return AT_RISK.some((pattern) => pattern.test(bare))
}

export const guarded = (text: string): string => (isAtRisk(text) ? `'${text}` : text)

export const isGuarded = (text: string): boolean => text.startsWith("'") && isAtRisk(text)

export const isProse = (value: unknown): value is JsonObject => isObject(value) && value.type === "doc"

/** Whether a cell of rich text is markup, and not plain lines. */
export const isMarkup = (text: string): boolean =>
  /<\/(p|h[1-6]|li|t[dh]|a|b|i|em|strong|div|span|pre)>|<[bh]r ?\/?>/i.test(text)

export function cellText(value: unknown, schema: JsonSchema): string {
  if (isProse(value)) return proseText(value, schema)
  if (Array.isArray(value)) return listText(value)
  return isObject(value) ? JSON.stringify(value) : String(value ?? "")
}

/** Plain paragraphs are lines. Anything more is HTML, so that it can be read back. */
function proseText(doc: JsonObject, schema: JsonSchema): string {
  const lines = textOf(doc)
  try {
    const markup = serialize(proseSchema(optionsOf(schema)).nodeFromJSON(doc))
    const isPlain = !markup.replace(/<\/?p>/g, "").includes("<") && !markup.includes("<p></p>") && !isMarkup(lines)
    return isPlain ? lines : markup
  } catch {
    // It was written under other options.
    return lines
  }
}

/** Items are separated by commas, and quoted as in CSV where they have to be. */
function listText(items: readonly unknown[]): string {
  if (items.some((item) => typeof item === "object")) return JSON.stringify(items)
  const quoted = (item: string) => (/[,;"\r\n]|^\[|^\s|\s$|^$/.test(item) ? `"${item.replaceAll('"', '""')}"` : item)
  return items.map(String).map(quoted).join(", ")
}
