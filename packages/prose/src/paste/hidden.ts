import type { Schema } from "prosemirror-model"
import { readStyle } from "../specs.ts"
import { all, is, isBlankText, replace } from "./dom.ts"

const NO_TEXT =
  "script, style, template, title, meta, link, noscript, iframe, object, svg, select, textarea, colgroup, dialog:not([open])"
/** Word's comments and tracked deletions, Word Online's paragraph marks, and what browsers and other editors add to what they copy. */
const CLUTTER =
  ".MsoCommentReference, .msocomtxt, .msocomoff, .msoDel, .EOP, .Apple-interchange-newline, .ProseMirror-separator, .ProseMirror-trailingBreak"
/** The classes by which CSS frameworks keep text for screen readers, with any prefix. */
const FOR_SCREEN_READERS =
  /(^|[-_])(sr-?only|visually-?hidden|hidden-?visually|screen-?reader(-?text|-?only)?|show-for-sr|element-invisible|(a11y|assistive)-(hidden|text)|offscreen)($|_|-focusable)/i
/** The text of these fonts' elements is the name of an icon. */
const ICON_FONT = /^material-(icons|symbols)/

/** Removes what someone who looks at the page does not read. */
export function dropHidden(body: Element, schema: Schema): void {
  for (const element of all(body, `${NO_TEXT}, ${CLUTTER}, [hidden]`)) replace(element)
  for (const element of all(body, "[style]")) if (isHiddenByStyle(element)) replace(element)
  const own = ownClasses(schema)
  for (const element of all(body, "[class]")) {
    const names = (element.getAttribute("class") ?? "").split(/\s+/).filter((name) => !own.has(name))
    if (names.some(hides) && !names.some((name) => /^((sm|md|lg|xl):)?not-sr-only$/.test(name))) replace(element)
  }
  for (const element of all(body, "[aria-hidden=true]")) if (isDecoration(element)) replace(element)
}

const hides = (name: string) => ICON_FONT.test(name) || (FOR_SCREEN_READERS.test(name) && !name.includes("not-sr"))

/** A site may offer such a class itself. */
function ownClasses({ nodes, marks }: Schema): Set<string> {
  const specs = [...Object.values(nodes), ...Object.values(marks)].map(({ spec }) => spec)
  const selectors = specs.flatMap(({ parseDOM = [] }) => parseDOM.map(({ tag = "" }) => tag))
  return new Set([...selectors.flatMap((tag) => tag.split(".").slice(1)), ...(nodes.paragraph?.spec.classes ?? [])])
}

/** `mso-hide` does not count: it hides only in Outlook, and Word adds `display: none` to its own hidden text. */
function isHiddenByStyle(element: Element): boolean {
  const style = readStyle(element.getAttribute("style"))
  const has = (name: string, pattern: RegExp) => pattern.test(style.get(name) ?? "")
  const number = (name: string) => Number.parseFloat(style.get(name) ?? "")
  const isTiny = (name: string) => number(name) === 0 || style.get(name) === "1px"
  const isShownWithin = () =>
    all(element, "[style]").some((inner) => readStyle(inner.getAttribute("style")).get("visibility") === "visible")
  const isOutOfFlow = has("position", /^(absolute|fixed)$/)
  return (
    has("display", /^none$/) ||
    has("mso-element", /^comment/) ||
    (has("visibility", /^(hidden|collapse)$/) && !isShownWithin()) ||
    number("opacity") === 0 ||
    // Mails set the size to 0 on their layout, and anew on the text within.
    (number("font-size") === 0 && !element.firstElementChild) ||
    has("clip", /^rect\(([01](px)?[, ]+){3}[01](px)?\)$/) ||
    has("clip-path", /^inset\((50|100)%\)$/) ||
    (isOutOfFlow && ["left", "top", "right"].some((side) => number(side) <= -999)) ||
    (has("overflow", /^(hidden|clip)$/) &&
      ["height", "max-height"].some(isTiny) &&
      !number("padding-bottom") &&
      !number("padding-top"))
  )
}

/** What is hidden only from screen readers is visible. It goes if it repeats its neighbour, or is the ¶ beside a heading. */
function isDecoration(element: Element): boolean {
  const text = element.textContent?.trim() ?? ""
  if (!text) return false
  if (is(element as Node, /^a$/) && !/[\p{L}\p{N}]/u.test(text)) return true
  return (["previousSibling", "nextSibling"] as const).some((side) => {
    const next = element[side]
    const neighbour = next && isBlankText(next) ? next[side] : next
    return text.length > 1 && neighbour?.textContent?.trim() === text
  })
}
