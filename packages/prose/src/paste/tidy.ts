import { DOMParser, type Schema, type TagParseRule } from "prosemirror-model"
import { assertShallowDom, assertShallowHtml } from "../limits.ts"
import { widened } from "../schema.ts"
import { readStyle } from "../specs.ts"
import { TARGET } from "../targets.ts"
import { directionsToAttributes, settleDirections } from "./direction.ts"
import { all, BLOCK, childrenOf, create, is, rename, replace, unwrap } from "./dom.ts"
import { inlineClassRules, stylesToTags } from "./formatting.ts"
import { flattenFormulas } from "./formulas.ts"
import { dropHidden } from "./hidden.ts"
import { mendNesting, nestWordLists, nestWordOnlineLists } from "./lists.ts"
import { dropPictures, type StandIn } from "./pictures.ts"
import { dropSpacers, wrapLooseText } from "./spacing.ts"
import { type IsLinked, isTargetElement, markTargets } from "./targets.ts"

/** Parses HTML without running or loading anything. */
export type HtmlParser = (html: string) => Document

/**
 * Turns HTML from word processors, spreadsheets and chats into plain HTML that means the same. What is allowed is not
 * decided here, but by the schema that reads the result. `images` counts the pictures, for which no schema has a place.
 */
export function tidyHtml(
  html: string,
  schema: Schema,
  parse: HtmlParser,
  isLinked?: IsLinked,
  standIn?: StandIn,
): { body: HTMLElement; images: number } {
  assertShallowHtml(html)
  // Cells that are copied without their table would be parsed as loose text.
  const document = parse(
    /^(\s|<meta[^>]*>)*<t(body|head|[rdh])[\s>]/i.test(html) ? `<table>${html}</table>` : html.replace(/^\ufeff/, ""),
  )
  const { body } = document
  if (!is(body, /^body$/)) return { body: create(document.documentElement, "body") as HTMLElement, images: 0 }
  assertShallowDom(body)
  const foreign = Boolean(document.head?.firstElementChild) || isForeign(body, schema)
  // Word's style sheet underlines tracked insertions.
  for (const insertion of all(body, "span.msoIns")) insertion.removeAttribute("class")
  inlineClassRules(document)
  nestWordLists(body)
  flattenFormulas(body)
  dropHidden(body, schema)
  if (schema.nodes[TARGET]) markTargets(body, isLinked)
  const images = dropPictures(body, standIn)
  directionsToAttributes(body, foreign)
  nestWordOnlineLists(body)
  mendNesting(body)
  for (const pre of all(body, "pre")) mendPreformatted(pre, schema)
  stylesToTags(body)
  mendHeadings(body, schema)
  mendBlocks(body, schema)
  if (foreign) dropSpacers(body)
  settleDirections(body, schema)
  // An editor would otherwise join all the text between blocks to the line that is pasted into.
  if (childrenOf(body).some((node) => is(node, BLOCK))) wrapLooseText(body)
  for (const element of all(body, "[style]")) {
    const align = readStyle(element.getAttribute("style")).get("text-align")
    element.removeAttribute("style")
    if (align) element.setAttribute("align", align)
  }
  return { body, images }
}

/** Whether it holds anything that Quoin itself would not have written. */
function isForeign(body: Element, schema: Schema): boolean {
  const rules = DOMParser.fromSchema(widened(schema)).rules as TagParseRule[]
  const known = `${rules.map(({ tag }) => tag).join()},tbody`
  return all(body, "*").some((element) => !element.matches(known) || /^Mso/.test(element.getAttribute("class") ?? ""))
}

/** A code block holds only text, so blocks within it become lines. Without code blocks, the lines are kept as breaks. */
function mendPreformatted(pre: Element, schema: Schema): void {
  if (schema.nodes.code_block) {
    for (const block of all(pre, "p, div, h1, h2, h3, h4, h5, h6, li, td, th")) block.appendChild(create(pre, "br"))
    for (const element of all(pre, ":not(br)")) unwrap(element)
    return
  }
  rename(pre, "div").setAttribute("style", "white-space: pre-wrap")
}

/** Headings above the field's first level push those below them down, as far as the field has levels. */
function mendHeadings(body: Element, schema: Schema): void {
  for (const element of all(body, "[role=heading]")) {
    rename(element, `h${/^[1-6]$/.exec(element.getAttribute("aria-level") ?? "") ?? 2}`)
  }
  const allowed: readonly number[] = schema.nodes.heading?.spec.levels ?? []
  const headings = all(body, "h1, h2, h3, h4, h5, h6").filter(({ textContent }) => textContent?.trim())
  const levelOf = ({ nodeName }: Element) => Number(nodeName[1])
  const used = [...new Set(headings.map(levelOf))].sort()
  if (!allowed.length || Math.min(...used) >= Math.min(...allowed)) return
  const moved = new Map<number, number>()
  let above = 0
  for (const level of used) {
    const free = allowed.filter((other) => other >= level && other > above)
    above = free.length ? Math.min(...free) : Math.max(...allowed)
    moved.set(level, above)
  }
  for (const heading of headings) rename(heading, `h${moved.get(levelOf(heading))}`)
}

function mendBlocks(body: Element, schema: Schema): void {
  // Word's own elements, such as <w:sdt>, may wrap blocks as well as text.
  for (const element of all(body, "*")) if (is(element, /:/)) unwrap(element)
  for (const caption of all(body, "table > caption")) {
    const table = caption.parentNode as Element
    table.parentNode?.insertBefore(rename(caption, "p"), table)
  }
  for (const span of all(body, "span")) {
    if (schema.nodes[TARGET] && isTargetElement(span)) continue
    // Slack ends a paragraph with an empty block. Browsers copy an ordinary space as a non-breaking one in a bare span.
    const isSpace = span.textContent === "\u00a0" && (!span.attributes.length || span.matches(".Apple-converted-space"))
    if (readStyle(span.getAttribute("style")).get("display") === "block") rename(span, "div").removeAttribute("style")
    else if (isSpace) replace(span, span.ownerDocument.createTextNode(" "))
    else if (
      !Object.values(schema.marks).some(({ spec }) => spec.parseDOM?.some(({ tag }) => tag && span.matches(tag)))
    )
      unwrap(span)
  }
  // A field with one kind of list takes the other as that kind, and one without line breaks takes them as spaces.
  const { bullet_list: bullets, ordered_list: numbers, hard_break: breaks } = schema.nodes
  for (const list of Boolean(bullets) === Boolean(numbers) ? [] : all(body, bullets ? "ol" : "ul")) {
    rename(list, bullets ? "ul" : "ol")
  }
  for (const br of all(body, breaks ? "pre br" : "br")) replace(br, br.ownerDocument.createTextNode("\n"))
}
