/**
 * Where a value stands in a template.
 *
 * - `text`: between tags
 * - `attribute`: in a quoted attribute value; `url` if it starts one that is followed or loaded
 * - `tag`: in a tag, outside any value
 * - `code`: in a script, a style sheet or an event handler, where escaping protects nothing
 */
export type Hole = "text" | "attribute" | "url" | "tag" | "code"

// Trusted: it reads the fixed parts of a template, never its values.
const CODE_ELEMENT = /<(script|style)\b[^>]*>(?![\s\S]*<\/\1)/i
// Trusted: it reads the fixed parts of a template, never its values.
const OPEN_TAG = /<[a-z/](?:[^"'>]|"[^"]*"|'[^']*')*?(?:([^\s"'>=]+)\s*=\s*("[^"]*|'[^']*|[^\s"'>]*))?$/i
// Trusted: it reads the fixed parts of a template, never its values.
const COMMENT = /<!--[\s\S]*?-->/g
// Trusted: it reads the fixed parts of a template, never its values.
const CLOSED_CODE = /<(script|style)\b[\s\S]*?<\/\1/gi
const URL_ATTRIBUTE = /(?:^|[\s:])(?:href|src|action|formaction|data|poster)\s*=\s*["']\s*$/i

/** Classifies the holes between the fixed parts of a template. */
export function findHoles(parts: readonly string[]): Hole[] {
  return parts.slice(1).map((_, index) => {
    const before = parts
      .slice(0, index + 1)
      .join("x")
      .replace(COMMENT, "")
    if (CODE_ELEMENT.test(before)) return "code"
    // The hole may itself be the name of the tag, as in `<${name}>`.
    const [tag, name = "", value] = OPEN_TAG.exec(`${before.replace(CLOSED_CODE, "<x")}x`) ?? []
    if (value !== undefined && !/^["']/.test(value)) {
      throw new TypeError(`The attribute "${name}" has a value without quotes in an html template. Put it in quotes.`)
    }
    if (/^(on|srcdoc$)/i.test(name)) return "code"
    if (URL_ATTRIBUTE.test(before)) return "url"
    return value !== undefined ? "attribute" : tag ? "tag" : "text"
  })
}
