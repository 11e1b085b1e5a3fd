import { escapeHtml, Html, isRaw } from "./markup.ts"

/** A well-formed part of an XML document. Make it with {@link xml}; `String(markup)` gives the text. */
export class Xml {
  readonly #markup: string

  /** @internal */
  constructor(markup: string) {
    this.#markup = markup
  }

  toString(): string {
    return this.#markup
  }
}

export type XmlValue = Xml | Html | string | number | boolean | null | undefined | readonly XmlValue[]

type Place = "text" | "tag" | '"' | "'" | "cdata" | "comment"

/** For each place, the signs that lead out of it, and where to. */
const EXITS: Record<Place, Record<string, Place>> = {
  text: { "<![CDATA[": "cdata", "<!--": "comment", "<": "tag" },
  tag: { '"': '"', "'": "'", ">": "text", "]]>": "text", "-->": "text" },
  '"': { '"': "tag" },
  "'": { "'": "tag" },
  cdata: { "]]>": "text" },
  comment: { "-->": "text" },
}
const SIGNS = /<!\[CDATA\[|<!--|]]>|-->|[<>"']/g

/** XML 1.0 has no way to write these, not even as references. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Cs}]/gu

/** With `html`, a value is in a CDATA section that has tags. */
type Hole = Place | "html"

const templates = new WeakMap<TemplateStringsArray, Hole[]>()

/**
 * Builds XML, such as a feed. Values are escaped, and lose the characters that XML forbids. HTML is escaped too, which is
 * how a feed carries it; only another `xml` template and `raw()` are taken as markup. In a CDATA section that has tags, a
 * text is escaped for HTML.
 *
 * @example
 * xml`<channel>${items.map(({ title, body }) => xml`<item><title>${title}</title><description>${body}</description></item>`)}</channel>`
 */
export function xml(parts: TemplateStringsArray, ...values: readonly XmlValue[]): Xml {
  const places = templates.get(parts) ?? placesIn(parts)
  templates.set(parts, places)
  let markup = parts[0] as string
  for (const [index, value] of values.entries()) markup += fill(value, places[index] as Hole) + parts[index + 1]
  return new Xml(markup)
}

/** The place that each part ends in. */
function placesIn(parts: readonly string[]): Hole[] {
  let place: Place = "text"
  let section = { hasTags: false }
  const ends = parts.map((part) => {
    for (const [sign] of part.matchAll(SIGNS)) {
      if (place !== "cdata") section = { hasTags: false }
      else if (sign.startsWith("<")) section.hasTags = true
      place = EXITS[place][sign] ?? place
    }
    return { place, section }
  })
  return ends.map(({ place, section }) => (place === "cdata" && section.hasTags ? "html" : place))
}

function fill(value: XmlValue, place: Hole): string {
  const isQuoted = place === '"' || place === "'"
  if (Array.isArray(value)) return value.map((item) => fill(item, place)).join("")
  if (value === null || value === undefined || (typeof value === "boolean" && !isQuoted)) return ""
  if (value instanceof Promise) throw new TypeError("An xml template was given a promise. Await it first.")
  const text = String(value).replace(FORBIDDEN, "")
  if (place === "html") return fill(value instanceof Html || value instanceof Xml ? text : escapeHtml(text), "cdata")
  // A `]` or `>` at either end could form the closing sign with what stands beside it.
  if (place === "cdata") return text.replace(/(?<=]])(?=>)|^(?=]?>)|(?<=])$/g, "]]><![CDATA[")
  if (place === "comment") return text.replace(/^(?=-)|(?<=-)(?=-|$)/g, " ")

  const isMarkup = value instanceof Xml || (value instanceof Html && isRaw(value))
  if (isMarkup) return isQuoted ? text.replace(/[<"']/g, escapeHtml) : text
  if (place === "tag" && !/^[\w:.-]*$/.test(text)) {
    throw new TypeError("An xml template was given text inside a tag. Put it in a quoted attribute.")
  }
  // A parser would turn these into spaces or line feeds.
  return escapeHtml(text).replace(isQuoted ? /[\t\n\r]/g : /\r/g, (space) => `&#${space.charCodeAt(0)};`)
}
