import type { Schema } from "prosemirror-model"
import { DIRECTIONS } from "../nodes.ts"
import { readStyle } from "../specs.ts"
import { all, childrenOf, is, isElement } from "./dom.ts"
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

/** Writes on each element the direction that it has or inherits, before wrappers and styles are removed. */
export function directionsToAttributes(body: Element, isForeign: boolean): void {
  const root = body.parentNode as Element
  const elements = [root, body, ...all(body, "[dir], [style]")].filter(ownDirection)
  // Word processors write `ltr` on everything. It says something only beside text that runs the other way.
  const matters =
    !isForeign ||
    elements.some((element) => ownDirection(element) === "rtl") ||
    RIGHT_TO_LEFT.test(body.textContent ?? "")
  for (const element of elements) {
    if (matters) element.setAttribute("dir", ownDirection(element) as string)
    else element.removeAttribute("dir")
  }
  const inherited = matters && ownDirection(root)
  if (inherited && !body.hasAttribute("dir")) body.setAttribute("dir", inherited)
  for (const element of matters && elements.length ? all(body, "*") : []) {
    const direction = element.parentElement?.getAttribute("dir")
    if (direction && !element.hasAttribute("dir") && element.textContent?.trim()) element.setAttribute("dir", direction)
  }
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
