import type { Schema } from "prosemirror-model"
import { DIRECTIONS } from "../nodes.ts"
import { readStyle } from "../specs.ts"
import { all, childrenOf, INLINE, is, isBlankText, isElement } from "./dom.ts"
import { wrapLooseText } from "./spacing.ts"

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/
const HOLDS_TEXT =
  /^(body|div|li|t[dh]|blockquote|d[dt]|section|article|aside|header|footer|main|address|figcaption|summary|center)$/

function ownDirection(element: Element): string | undefined {
  const written = [
    readStyle(element.getAttribute("style")).get("direction"),
    element.getAttribute("dir")?.toLowerCase(),
  ]
  return written.find((value) => value && DIRECTIONS.includes(value))
}

/** Writes on each block the direction that it has or inherits, before wrappers and styles are removed. */
export function directionsToAttributes(body: Element, isForeign: boolean): void {
  const root = body.parentNode as Element
  const directed = [root, body, ...all(body, "[dir], [style]")].filter(ownDirection)
  if (!directed.length) return
  // Word processors write `ltr` on everything. It says something only beside text that runs the other way.
  const hasRightToLeft =
    directed.some((element) => ownDirection(element) === "rtl") || RIGHT_TO_LEFT.test(body.textContent ?? "")
  if (isForeign && !hasRightToLeft) for (const element of directed) element.removeAttribute("dir")
  else inherit(body, ownDirection(root))
}

function inherit(element: Element, outer: string | undefined): void {
  const own = ownDirection(element)
  const direction = own ?? outer ?? directionWithin(element)
  // On an inline element, `dir` may stand for a site's own mark.
  const isBlock = !INLINE.test(element.localName)
  if (direction && isBlock && (own || element.textContent?.trim())) element.setAttribute("dir", direction)
  for (const child of childrenOf(element).filter(isElement)) inherit(child, direction)
}

/** A browser copies a line as a span with the line's styles. */
function directionWithin(element: Element): string | undefined {
  const [only, ...others] = childrenOf(element).filter((node) => node.nodeType !== 8 && !isBlankText(node))
  return only && !others.length && is(only, /^span$/) ? ownDirection(only) : undefined
}

/** Gives text that has a direction a paragraph to carry it, and a list the direction that all its items have. */
export function settleDirections(body: Element, schema: Schema): void {
  const textBlocks = Object.values(schema.nodes).filter(({ isTextblock }) => isTextblock)
  const selector = textBlocks.flatMap(({ spec }) => spec.parseDOM?.map(({ tag }) => tag) ?? []).join()
  for (const element of [body, ...all(body, "[dir]")]) {
    if (!element.hasAttribute("dir") || !is(element, HOLDS_TEXT) || element.closest(selector)) continue
    for (const paragraph of wrapLooseText(element)) paragraph.setAttribute("dir", element.getAttribute("dir") ?? "")
  }
  for (const list of all(body, "ol:not([dir]), ul:not([dir])")) {
    const items = childrenOf(list).filter(isElement)
    const [direction, ...others] = new Set(items.map((item) => (item.firstElementChild ?? item).getAttribute("dir")))
    if (direction && !others.length) list.setAttribute("dir", direction)
  }
}
