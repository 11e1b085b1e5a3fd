// The three things in WordPress's content that are not HTML: block comments, shortcodes, and line breaks as paragraphs.
import type { JsonObject } from "@quoin/core"

export interface Parsed {
  readonly name: string
  readonly attributes: JsonObject
  /** Its own markup and its inner blocks, in their order. */
  readonly parts: (string | Parsed)[]
}

export const markupOf = (part: string | Parsed): string =>
  typeof part === "string" ? part : part.parts.map(markupOf).join("")

/** A block that is never closed ends with the one around it. */
export function parseBlocks(content: string): (string | Parsed)[] {
  const root: Parsed = { name: "", attributes: {}, parts: [] }
  const open = [root]
  let at = 0
  const comments = /<!--\s+(\/?)wp:([a-z][\w-]*(?:\/[a-z][\w-]*)?)\s+(\{(?:(?!-->|<!--)[\s\S])*\}\s+)?(\/?)-->/g
  for (const { 0: comment, 1: closes, 2: short = "", 3: json, 4: isEmpty, index } of content.matchAll(comments)) {
    const name = short.includes("/") ? short : `core/${short}`
    const parent = open.at(-1) as Parsed
    parent.parts.push(content.slice(at, index))
    at = index + comment.length
    const closed = open.findLastIndex((block) => block.name === name)
    if (closes && closed > 0) open.length = closed
    if (closes) continue
    const block = { name, attributes: attributesOf(json), parts: [] }
    parent.parts.push(block)
    if (!isEmpty && open.length < 100) open.push(block)
  }
  open.at(-1)?.parts.push(content.slice(at))
  return root.parts
}

function attributesOf(json = "{}"): JsonObject {
  try {
    return JSON.parse(json)
  } catch {
    return {}
  }
}

/** Where each shortcode's closer starts, by where it starts itself. It has none if another of its name opens first. */
function closersIn(content: string): Map<number, number> {
  const closers = new Map<number, number>()
  const open = new Map<string, number>()
  for (const { 1: opened, 2: closed = "", index } of content.matchAll(/\[(?:([a-z][\w-]*)|\/([a-z][\w-]*)\])/g)) {
    if (opened) open.set(opened, index)
    const start = open.get(closed)
    if (start !== undefined) closers.set(start, index)
    open.delete(closed)
  }
  return closers
}

/** Cuts text at the shortcodes that are known, which get names such as `[gallery]`. A value without a name is `0`. */
export function parseShortcodes(content: string, isKnown: (name: string) => boolean, unknown: (name: string) => void) {
  const parts: (string | Parsed)[] = []
  let at = 0
  const closers = closersIn(content)
  // A tag that never ends is matched too, or the rest would be searched again from each bracket in it.
  const tags = /(?<!\[)\[([a-z][\w-]*)([\s=][^\]]*)?(?:\]|$)/g
  for (const { 0: tag, 1: name, 2: rest = "", index } of content.matchAll(tags)) {
    if (index < at || !tag.endsWith("]")) continue
    const [start, closer] = [index + tag.length, `[/${name}]`]
    const end = closers.get(index) ?? -1
    const isClosed = end >= start
    if (!isKnown(`[${name}]`)) {
      if (isClosed || /^\s+[\w-]+=|^\s+\w{8}$/.test(rest) || /[_-]/.test(name as string)) unknown(`[${name}]`)
      continue
    }
    const pairs = rest
      .replace(/^=/, "")
      .matchAll(/(?:(?<![^\s])([\w-]+)\s*=\s*)?(?:["“”″]([^"“”″]*)["“”″]|'([^']*)'|(\S+))/g)
    const attributes = Object.fromEntries(
      [...pairs].map(([, key = "0", a, b, c]) => [key.toLowerCase(), a ?? b ?? c]).reverse(),
    )
    parts.push(content.slice(at, index), {
      name: `[${name}]`,
      attributes,
      parts: [isClosed ? content.slice(start, end) : ""],
    })
    at = isClosed ? end + closer.length : start
  }
  return [...parts, content.slice(at)]
}

const BLOCK_TAG =
  /(?:(?<!\s)\s+)?(<\/?(?:p|div|h[1-6]|[oud]l|li|d[dt]|t[rdh]|table|t(?:head|body|foot)|caption|blockquote|hr|figure|figcaption|section|address|details|summary)\b[^>]*>?)\s*/gi
const VERBATIM_TAG = /<(?:pre|script|style|textarea)\b|<\/(?:pre|script|style|textarea)>/gi

/** A blank line starts a paragraph, and any other a new line. An address on a line of its own is embedded. */
export function withParagraphs(content: string): string {
  const flow = (text: string) =>
    text
      .replace(/<!--[\s\S]*?(-->|$)/g, (comment, end) => (end ? "" : comment))
      .replace(/<[a-z][^<>]*>/gi, (tag) => tag.replace(/\s+/g, " "))
      .replace(/^[ \t]*(https?:\/\/[^\s<>"]+)[ \t]*$/gim, '\n\n<iframe src="$1"></iframe>\n\n')
      .replace(/\s+/g, (space) =>
        /\n[\s\S]*\n/.test(space) ? "\n\n" : space.includes("\n") ? "\n" : space.replace(/[ \t]+/g, " "),
      )
      .replace(BLOCK_TAG, "$1")
      .replaceAll("\n\n", "<p>")
      .replace(/(<br\s*\/?>)?\n/gi, "<br>")
  let markup = ""
  let at = 0
  let start: number | undefined
  for (const { 0: tag, index } of content.matchAll(VERBATIM_TAG)) {
    if (!tag.startsWith("</")) start ??= index
    else if (start !== undefined) {
      const end = index + tag.length
      markup += `<p>${flow(content.slice(at, start).trim())}${content.slice(start, end)}`
      at = end
      start = undefined
    }
  }
  return `${markup}<p>${flow(content.slice(at).trim())}`
}
