// Finds shortcodes, and deals with those that need no block of their own: code, notes, and those that have no mapping.
import { html } from "@quoin/render"
import { isRestricting } from "./restrictions.ts"
import { markupOf, type Parsed, type Shortcode } from "./syntax.ts"

// A tag that never ends is matched too, or the rest would be searched again from each bracket in it.
const TAGS = /\[(\/?)([a-z][\w-]*)([\s=/][^\]]*)?(\]|$)/gi

/** Where each shortcode's closer starts, by where it starts itself. It has none if another of its name opens first, except in code and in what restricts. */
function closersIn(content: string): Map<number, number> {
  const closers = new Map<number, number>()
  const open = new Map<string, number>()
  /** A closer that is left over ends the last restriction of its name, which had another within it. */
  const restrictions = new Map<string, number>()
  for (const { 1: opened, 2: closed = "", index } of content.matchAll(/\[(?:([a-z][\w-]*)|\/([a-z][\w-]*)\])/gi)) {
    const isWithin = open.has(opened ?? "") && (CODE.has(`[${opened}]`) || isRestricting(`[${opened}]`))
    if (opened && !isWithin) open.set(opened, index)
    const start = open.get(closed) ?? restrictions.get(closed)
    if (start !== undefined && isRestricting(`[${closed}]`)) restrictions.set(closed, start)
    if (start !== undefined) closers.set(start, index)
    open.delete(closed)
  }
  return closers
}

function attributesIn(written: string): Record<string, string> {
  const pairs = written
    .replace(/^=|(?<=^|[\s"'])\/$/g, "")
    .matchAll(/(?:(?<![^\s])([\w-]+)\s*=\s*)?(?:["“”″]([^"“”″]*)["“”″]|'([^']*)'|(\S+))/g)
  return Object.fromEntries(
    [...pairs].map(([, key = "0", a, b, c]) => [key.toLowerCase(), a ?? b ?? c ?? ""]).reverse(),
  )
}

type Wanted = (shortcode: Shortcode, content: string) => boolean

/** Cuts text at the shortcodes that are wanted. One in double brackets is only being talked about. */
export function parseShortcodes(content: string, isWanted: Wanted): (string | Parsed)[] {
  const parts: (string | Parsed)[] = []
  let at = 0
  const closers = closersIn(content)
  for (const { 0: tag, 1: closes, 2: written, 3: rest = "", 4: ends, index } of content.matchAll(TAGS)) {
    if (index < at || closes || !ends) continue
    const start = index + tag.length
    const end = closers.get(index) ?? -1
    const isClosed = end >= start
    const next = isClosed ? end + `[/${written}]`.length : start
    const [name, attributes] = [`[${written}]`, attributesIn(rest)]
    const inner = isClosed ? content.slice(start, end) : ""
    if (content[index - 1] === "[" || !isWanted({ name, attributes, isClosed }, inner)) continue
    parts.push(content.slice(at, index), { name, attributes, parts: [inner] })
    at = next
  }
  return [...parts, content.slice(at)]
}

export function replaceShortcodes(content: string, isWanted: Wanted, replace: (shortcode: Parsed) => string): string {
  const parts = parseShortcodes(content, isWanted)
  return parts.map((part) => (typeof part === "string" ? part : replace(part))).join("")
}

const namesOf = (list: string) => new Set(list.split(/\s+/).map((name) => `[${name}]`))

/** Those of SyntaxHighlighter, which has one for each language, and of its like. */
const CODE =
  namesOf(`code sourcecode source cc cci crayon prism highlight_code as3 actionscript3 arduino bash shell c cpp
  csharp c-sharp clojure coldfusion css delphi pascal diff patch erlang fsharp go golang groovy haskell html xhtml java
  javafx js jscript javascript matlab objc perl php plain powershell ps py python rb ruby rails scala sql swift vb vbnet
  xml xslt yaml yml text ts typescript pl tex cf clj pas erl jfx obj-c ror splus matlabkey`)
const NOTES = namesOf("footnote efn_note mfn ref")
const PROGRAMS = namesOf("insert_php insert-php php_everywhere")

export const isCode = ({ name, isClosed }: Shortcode): boolean => isClosed && CODE.has(name.toLowerCase())
export const isNote = ({ name, isClosed }: Shortcode): boolean => isClosed && NOTES.has(name)

/** Its content ran on the old server, and visitors never saw it. */
export const isProgram = ({ name, isClosed }: Shortcode): boolean => isClosed && PROGRAMS.has(name)

/** Divi's placeholders for what it fills in when it shows a page. */
export const withoutTokens = (content: string): string => content.replace(/@ET-DC@[\w+/=]*@/g, "")

const literal = (text: string) => text.replaceAll("[", "&#91;")

/** Nothing in a block for code is a shortcode. */
export function withLiteralCodeBlocks(content: string): string {
  const pieces = content.split(/(<!-- \/?wp:(?:syntaxhighlighter\/)?code (?:\{[^<>]*\} )?-->)/)
  const isWithin = (index: number) => pieces[index - 1]?.startsWith("<!-- wp:") && index + 1 < pieces.length
  return pieces.map((piece, index) => (index % 2 === 0 && isWithin(index) ? literal(piece) : piece)).join("")
}

/** In `<pre>` and `<code>`, only what restricts is taken for a shortcode. */
export function withLiteralCode(markup: string): string {
  const escaped = (code: string) =>
    code.replace(/\[\/?([a-z][\w-]*)/gi, (start, name) => (isRestricting(`[${name}]`) ? start : literal(start)))
  return byElements(markup, /(<\/?(?:pre|code|kbd)\b)/i, (piece, isWithin) => (isWithin ? escaped(piece) : piece))
}

/** Changes the pieces between some tags, each knowing whether it is within one of those elements. */
function byElements(markup: string, tags: RegExp, change: (piece: string, isWithin: boolean) => string): string {
  let depth = 0
  const pieces = markup.split(tags).map((piece, index) => {
    if (index % 2) depth = Math.max(0, depth + (piece.startsWith("</") ? -1 : 1))
    return change(piece, depth > 0)
  })
  return pieces.join("")
}

/** A second pair of brackets is how an author shows a shortcode. */
const ESCAPED = /(?<![\w[])\[(\[([a-z][a-z\d_-]*)(?: [\w-]+=[^[\]]*)?\](?:[^[\]]*\[\/\2\])?)\]/g

/** Highlighters have stored code with entities, and before that as it was typed. A bare `<` tells which it is. */
export function codeOf(shortcode: Parsed): string {
  const written = markupOf(shortcode)
  const withoutBreaks = written.replace(/<br ?\/?>\n?|<\/?p>/g, (tag) => (tag === "<p>" ? "" : "\n"))
  const isEncoded = !(written.includes("&lt;") ? withoutBreaks : written).includes("<")
  const code = isEncoded
    ? withoutBreaks.replace(/&(?!(lt|gt|amp|quot|nbsp|#\d+|#x[\da-f]+);)/gi, "&amp;")
    : String(html`${written}`)
  return `<pre>${literal(code.replace(/^\n+/, "").trimEnd())}</pre>`
}

export interface Unwrapping {
  /** The names that have a closer anywhere in the text that this one is part of. */
  readonly closed: ReadonlySet<string>
  /** Gives the markup that takes the place of the opening tag, and of the closing one. */
  opened(shortcode: Shortcode): readonly [start: string, end: string]
  /** Hears of what may be a shortcode, but may be the author's words as well. */
  doubted(name: string): void
}

export const closedIn = (content: string): Set<string> =>
  new Set(Array.from(content.matchAll(/\[\/([a-z][\w-]*)\]/gi), ([, name]) => `[${name}]`))

/** Whether brackets hold a shortcode, and not words such as `[sic]` or an index such as `list[last_one]`. */
function isShortcode(name: string, rest: string, before: string, after: string): boolean {
  if (/^\s+[\w-]+=["']/.test(rest)) return true
  if (/[\w\])]$/.test(before)) return false
  const isAlone = /(^|\n\n|<p>)$/.test(before) && /^($|\n\n|<\/p>)/.test(after)
  const isLowerCase = name === name.toLowerCase()
  if (isAlone && isLowerCase && (!rest || /\d/.test(rest.trim().split(" ")[0] as string))) return true
  return name.includes("_") || /^\s+([\w-]+=|https?:)|^=|^\s*\/$/.test(rest)
}

function mayBeShortcode(name: string, rest: string, before: string): boolean {
  if (name.includes("-")) return !/^\s+[a-z]/.test(rest)
  return !rest && /^[a-z\d]{3,}$/.test(name) && name !== "sic" && !/\w$/.test(before)
}

/** Takes the tags of shortcodes out, and leaves what is between them. Whatever is shown as code stays. */
export function unwrapShortcodes(content: string, { closed, opened, doubted }: Unwrapping): string {
  const endings = new Map<string, string>()
  const unwrap = (text: string) => {
    const [first, last] = [text.length - text.trimStart().length, text.trimEnd().length]
    let lastEnd = -1
    return text.replace(TAGS, (tag, closes: string, written: string, rest = "", ends: string, index: number) => {
      const name = `[${written}]`
      const end = index + tag.length
      const before = text.slice(Math.max(first, index - 3), index)
      const after = text.slice(end, Math.min(last, end + 4))
      if (!ends || before.endsWith("[")) return tag
      const meetsOne = lastEnd >= 0 && !text.slice(lastEnd, Math.min(index, lastEnd + 100)).trim()
      const isTag = closes ? !rest : closed.has(name) || isShortcode(written, rest, meetsOne ? "" : before, after)
      if (!isTag && !closes && mayBeShortcode(written, rest, before)) doubted(name)
      if (!isTag) return tag
      lastEnd = end
      // Tags that meet are those of boxes or columns, whose words must not run together.
      const gap = meetsOne ? "\n\n" : ""
      if (closes) return (endings.get(name) ?? "") + gap
      const [start, ending] = opened({ name, attributes: attributesIn(rest), isClosed: closed.has(name) })
      endings.set(name, ending)
      return gap + start
    })
  }
  return byElements(content, /(<\/?(?:pre|code|kbd|script|style)\b)/i, (piece, isCode) =>
    isCode ? piece : unwrap(piece.replace(ESCAPED, (_, shown) => literal(shown))),
  )
}
