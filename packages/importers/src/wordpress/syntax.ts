// Two things in WordPress's content that are not HTML: block comments, and line breaks as paragraphs.
import { isObject, type JsonObject } from "@quoin/core"

export interface Parsed {
  readonly name: string
  readonly attributes: JsonObject
  /** Its own markup and its inner blocks, in their order. */
  readonly parts: (string | Parsed)[]
}

export interface Shortcode {
  /** Such as `[gallery]`. */
  readonly name: string
  /** A value without a name is `0`. */
  readonly attributes: JsonObject
  readonly isClosed: boolean
}

/** Stands for a restricting shortcode that spans blocks. */
export const RESTRICTED_BLOCK = "quoin/restricted"

/** WordPress's own switch, and those of the plugins Content Control and Block Visibility, whose conditions cannot be carried over. */
export function isHiddenBlock({ name, attributes: { metadata, blockVisibility, contentControls } }: Parsed): boolean {
  if (name === RESTRICTED_BLOCK) return true
  const isControlled = isObject(contentControls) && contentControls.enabled
  if (isControlled && JSON.stringify(contentControls).includes('"userStatus":"logged_in"')) return true
  if (isObject(metadata) && metadata.blockVisibility === false) return true
  if (!isObject(blockVisibility)) return false
  const { hideBlock, ...conditions } = blockVisibility
  return hideBlock === true || /"(logged-in|user-role|users)"|"(start|end)":"\d/.test(JSON.stringify(conditions))
}

/** Without that of hidden inner blocks. */
export function markupOf(part: string | Parsed): string {
  if (typeof part === "string") return part
  return part.parts.map((inner) => (typeof inner !== "string" && isHiddenBlock(inner) ? "" : markupOf(inner))).join("")
}

export const MAX_BLOCK_DEPTH = 100
export const BLOCK_COMMENTS =
  /<!--\s+(\/?)wp:([a-z][\w-]*(?:\/[a-z][\w-]*)?)\s+(\{(?:(?!-->|<!--)[\s\S])*\}\s+)?(\/?)-->/g

/** A block that is never closed ends with the one around it. */
export function parseBlocks(content: string): (string | Parsed)[] {
  const root: Parsed = { name: "", attributes: {}, parts: [] }
  const open = [root]
  let at = 0
  for (const { 0: comment, 1: closes, 2: short = "", 3: json, 4: isEmpty, index } of content.matchAll(BLOCK_COMMENTS)) {
    const name = short.includes("/") ? short : `core/${short}`
    const parent = open.at(-1) as Parsed
    parent.parts.push(content.slice(at, index))
    at = index + comment.length
    const closed = open.findLastIndex((block) => block.name === name)
    if (closes && closed > 0) open.length = closed
    if (closes) continue
    const block = { name, attributes: attributesOf(json), parts: [] }
    parent.parts.push(block)
    if (!isEmpty && open.length < MAX_BLOCK_DEPTH) open.push(block)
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
