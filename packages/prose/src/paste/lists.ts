import { LIST_STYLES } from "../nodes.ts"
import { readStyle } from "../specs.ts"
import { all, childrenOf, create, is, isBlankText, replace, unwrap } from "./dom.ts"

const LIST = /^[ou]l$/

/** An item of a list that comes flat, with its level written on it. */
interface Item {
  readonly level: number
  /** Items belong to one list only if this is the same. */
  readonly list: string
  readonly tag: string
  readonly start?: string | null
  readonly type?: string | null
  readonly indent?: number
  readonly element: Element
}

/** Word has no more. */
const MAX_LEVEL = 9

const readLevel = (level: string | null) => Math.min(Math.max(Number(level) || 1, 1), MAX_LEVEL)

/** Moves a list down by putting lists without items around it, and returns the outermost. */
function deepen(list: Element, levels: number): Element {
  if (levels < 1) return list
  const outer = create(list, list.localName)
  replace(list, outer)
  outer.appendChild(list)
  return deepen(outer, levels - 1)
}

/** Nests flat items that follow each other. */
class Nesting {
  /** `beside` has the lists so far that are in the same item as `list`, with that one. */
  readonly #open: { item: Item; list: Element; beside: Element[] }[] = []
  readonly #closesGaps: boolean

  /** With `closesGaps`, a skipped level counts only once an item of that level follows. */
  constructor({ closesGaps = false } = {}) {
    this.#closesGaps = closesGaps
  }

  /** `place` takes a list of the top level. */
  add(item: Item, place: (list: Element) => void): void {
    const open = this.#open
    let closed: (typeof open)[number] | undefined
    while ((open.at(-1)?.item.level ?? 0) >= item.level) closed = open.pop()
    const parent = open.at(-1)?.item
    const rise = closed ? closed.item.level - item.level : 0
    let beside = closed?.beside ?? []
    if (rise && this.#closesGaps) beside = beside.map((list) => deepen(list, rise))
    let list = !rise && closed?.item.tag === item.tag && closed.item.list === item.list ? closed.list : undefined
    if (!list) {
      list = create(item.element, item.tag)
      for (const name of ["start", "type"] as const) if (item[name]) list.setAttribute(name, item[name])
      if (parent) parent.element.appendChild(list)
      else place(list)
      const skipped = item.level - (parent?.level ?? 0) - 1
      beside.push(deepen(list, this.#closesGaps ? 0 : skipped))
    }
    list.appendChild(item.element)
    open.push({ item, list, beside })
  }

  /** Puts a paragraph into the open item that is indented as it is, and tells whether there was one. */
  continueWith(paragraph: Element, indent: number | undefined): boolean {
    const index = indent === undefined ? -1 : this.#open.findLastIndex(({ item }) => item.indent === indent)
    this.#open.length = index + 1
    return Boolean(this.#open.at(-1)?.item.element.appendChild(paragraph))
  }
}

/** Word writes a list as paragraphs with an `mso-list` style, each starting with its bullet or number as text. */
export function nestWordLists(body: Element): void {
  const entryOf = (element: Element) =>
    /^(l\d+) +level(\d+)/.exec(readStyle(element.getAttribute("style")).get("mso-list")?.replace(/\s+/g, " ") ?? "")
  const entries = all(body, "p[style], h1[style], h2[style], h3[style], h4[style], h5[style], h6[style]").filter(
    entryOf,
  )
  const formats = formatsOf(body)
  for (const parent of new Set(entries.map((entry) => entry.parentNode as Element))) {
    const nesting = new Nesting({ closesGaps: true })
    for (const element of childrenOf(parent).filter((node) => node.nodeType !== 8 && !isBlankText(node))) {
      const [, list = "", level] = (is(element, /^(p|h\d)$/) && entryOf(element)) || []
      const indent = is(element, /^(p|h\d)$/) ? indentOf(element) : undefined
      if (!level) {
        nesting.continueWith(element as Element, is(element, /^p$/) && element.textContent?.trim() ? indent : undefined)
        continue
      }
      const spot = parent.insertBefore(create(element, "span"), element)
      const numbering = numberingOf(takeMarker(element as Element), formats.get(`${list}:level${level}`))
      const item = { level: readLevel(level), list, indent, ...numbering, element: create(element, "li", [element]) }
      nesting.add(item, (top) => parent.insertBefore(top, spot))
      replace(spot)
    }
  }
}

/** In points. Word leaves it out where it is that of the list paragraph style. */
function indentOf(element: Element): number | undefined {
  const [, amount, unit = "pt"] =
    /^(-?[\d.]+)(\w+)?/.exec(readStyle(element.getAttribute("style")).get("margin-left") ?? "") ?? []
  const points = Math.round(Number(amount ?? 0) * ({ in: 72, cm: 28.35, mm: 2.835, px: 0.75 }[unit] ?? 1))
  const isListParagraph = /^MsoList/.test(element.getAttribute("class") ?? "")
  return amount === undefined && isListParagraph ? 36 : points || (isListParagraph ? 0 : undefined)
}

/** Removes the bullet or number, which stands in a span of its own, between two comments, or both. */
function takeMarker(paragraph: Element): string {
  const span = all(paragraph, "span[style]").find(
    (span) => readStyle(span.getAttribute("style")).get("mso-list") === "ignore",
  )
  let marker = span?.textContent ?? ""
  if (span) replace(span)
  const nodes = childrenOf(paragraph)
  const comment = (pattern: RegExp) =>
    nodes.findIndex((node) => node.nodeType === 8 && pattern.test(node.nodeValue ?? ""))
  const [start, end] = [comment(/if !supportLists/), comment(/endif/)]
  for (const node of start < 0 ? [] : nodes.slice(start + 1, Math.max(end, start))) {
    marker += node.nodeType === 8 ? "" : node.textContent
    replace(node)
  }
  return marker.trim()
}

/** The format of each level in Word's style sheet, by a name such as `l0:level1`, if the clipboard has that. */
function formatsOf(body: Element): Map<string, string> {
  const sheet = body.ownerDocument.head?.textContent ?? ""
  const formats = new Map<string, string>()
  for (const [, level = "", rule = ""] of sheet.matchAll(/@list (l\d+:level\d+)\s*\{([^}]*)/g)) {
    if (!formats.has(level)) formats.set(level, readStyle(rule).get("mso-level-number-format") ?? "decimal")
  }
  return formats
}

function numberingOf(marker: string, format: string | undefined): Pick<Item, "tag" | "start" | "type"> {
  const [, label = ""] = /((?<!\d)\d+|(?<![a-z])[a-z]+)[.)\]]?$/i.exec(marker) ?? []
  // Word's hollow bullet is the letter o.
  if (format ? /bullet|image/.test(format) : !label || (/^\D$/.test(marker) && label === marker)) return { tag: "ul" }
  if (/^\d*$/.test(label)) return { tag: "ol", start: label }
  const roman = format ? format.includes("roman") : /^(i|[ivxlc]{2,})$/i.test(label)
  const digits = [...label.toLowerCase()].map((letter) => ({ i: 1, v: 5, x: 10, l: 50, c: 100 })[letter] ?? 0)
  const start = roman
    ? digits.reduce((sum, digit, i) => sum + (digit < (digits[i + 1] ?? 0) ? -digit : digit), 0)
    : label.toLowerCase().charCodeAt(0) - 96 + 26 * (label.length - 1)
  const type = roman ? "i" : "a"
  return { tag: "ol", start: String(start), type: label === label.toLowerCase() ? type : type.toUpperCase() }
}

/** Word Online writes a list for every item or two, often each in a <div>, and notes the level on the item. */
export function nestWordOnlineLists(body: Element): void {
  const lists = [
    ...new Set(
      all(body, "ol > li[data-aria-level], ul > li[data-aria-level]").map((item) => item.parentNode as Element),
    ),
  ]
  for (const list of lists) if (list.parentElement?.matches("div.ListContainerWrapper")) unwrap(list.parentElement)
  let nesting = new Nesting()
  const follows = new Set<Element>()
  for (const [index, list] of lists.entries()) if (list.previousElementSibling === lists[index - 1]) follows.add(list)
  for (const list of lists) {
    if (!follows.has(list)) nesting = new Nesting()
    const look = { tag: list.nodeName.toLowerCase(), start: list.getAttribute("start"), type: typeOf(list) }
    for (const element of childrenOf(list).filter((node) => is(node, /^li$/))) {
      const item = {
        ...look,
        element,
        level: readLevel(element.getAttribute("data-aria-level")),
        list: element.getAttribute("data-listid") ?? "",
      }
      nesting.add(item, (top) => list.parentNode?.insertBefore(top, list))
    }
    unwrap(list)
  }
}

function typeOf(list: Element): string | null {
  const styleOf = (element: Element | null) => readStyle(element?.getAttribute("style") ?? null).get("list-style-type")
  const style = (styleOf(list.firstElementChild) ?? styleOf(list) ?? "").replace("latin", "alpha")
  return Object.entries(LIST_STYLES).find(([name]) => name === style)?.[1] ?? list.getAttribute("type")
}

/**
 * Puts a list that stands directly in a list, or alone in an item, into the item before it. With no item before it, it
 * skips a level, and gets an outer list of its own that holds nothing else.
 */
export function mendNesting(body: Element): void {
  const lists = all(body, "ol, ul")
  for (const list of lists) {
    const type = typeOf(list)
    if (type) list.setAttribute("type", type)
    const parent = list.parentNode as Element
    const holdsOnlyLists = () => childrenOf(parent).every((node) => is(node, LIST) || isNothing(node))
    if (is(parent, /^li$/) && is(parent.parentNode, LIST) && holdsOnlyLists()) unwrap(parent)
  }
  for (const list of lists.reverse()) {
    const inner = childrenOf(list).filter((node) => is(node, LIST))
    for (const nested of inner) {
      const previous = nested.previousElementSibling
      if (is(previous, /^li$/)) previous.appendChild(nested)
      else if (childrenOf(nested).every(isNothing)) replace(nested)
      else if (!isFirst(nested)) unwrap(nested)
      else if (isIndent(list)) list.parentNode?.insertBefore(nested, list)
      else list.parentNode?.insertBefore(create(list, nested.localName), list).appendChild(nested)
    }
    if (inner.length && childrenOf(list).every(isNothing)) replace(list)
  }
}

/** OneNote indents by a list that has no type of bullet. */
const isIndent = (list: Element) =>
  !list.hasAttribute("type") && readStyle(list.getAttribute("style")).get("unicode-bidi") === "embed"

const isNothing = (node: Node) => node.nodeType === 8 || isBlankText(node)

function isFirst(node: Node): boolean {
  let previous = node.previousSibling
  while (previous && isNothing(previous)) previous = previous.previousSibling
  return !previous
}
