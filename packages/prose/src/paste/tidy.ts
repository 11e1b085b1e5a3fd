import { DOMParser, type Schema, type TagParseRule } from "prosemirror-model"
import { assertShallowDom, assertShallowHtml } from "../limits.ts"
import { widened } from "../schema.ts"
import { readStyle } from "../specs.ts"
import { TARGET, TARGET_ATTRIBUTE } from "../targets.ts"
import { all, BLOCK, childrenOf, create, INLINE, is, isBlankText, isElement, replace, unwrap } from "./dom.ts"
import { inlineClassRules, stylesToTags } from "./formatting.ts"
import { mendNesting, nestWordLists, nestWordOnlineLists } from "./lists.ts"
import { type IsLinked, isTargetElement, markTargets } from "./targets.ts"

/** Parses HTML without running or loading anything. */
export type HtmlParser = (html: string) => Document

const NO_TEXT = "script, style, template, title, meta, link, noscript, iframe, object, svg, select, textarea, colgroup"
/** Word's comments, Word Online's paragraph marks, and a line break that browsers add to what they copy. */
const CLUTTER = ".MsoCommentReference, .msocomtxt, .msocomoff, .EOP, .Apple-interchange-newline, [hidden]"

/**
 * Turns HTML from word processors, spreadsheets and chats into plain HTML that means the same. What is allowed is not
 * decided here, but by the schema that reads the result. `images` counts the pictures, for which no schema has a place.
 */
export function tidyHtml(
  html: string,
  schema: Schema,
  parse: HtmlParser,
  isLinked?: IsLinked,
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
  inlineClassRules(document)
  nestWordLists(body)
  for (const element of all(body, `${NO_TEXT}, ${CLUTTER}, [style]`)) if (isDispensable(element)) replace(element)
  if (schema.nodes[TARGET]) markTargets(body, isLinked)
  const images = all(body, "img").filter((image) => !keepEmoji(image)).length
  nestWordOnlineLists(body)
  mendNesting(body)
  for (const pre of all(body, "pre")) mendPreformatted(pre, schema)
  stylesToTags(body)
  mendBlocks(body, schema)
  if (foreign) dropSpacers(body)
  wrapLooseText(body)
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

function isDispensable(element: Element): boolean {
  const style = readStyle(element.getAttribute("style"))
  const hidden =
    style.get("display") === "none" ||
    style.get("mso-hide") === "all" ||
    /^comment/.test(style.get("mso-element") ?? "")
  return hidden || element.matches(`${NO_TEXT}, ${CLUTTER}`)
}

/** Chats draw emoji as pictures, with the emoji itself or its name as the alternative text. */
function keepEmoji(image: Element): boolean {
  const text = image.getAttribute("data-stringify-emoji") ?? image.getAttribute("alt") ?? ""
  const isEmoji = /^(:[\w+-]+:)+$|^\p{Extended_Pictographic}[^\p{L}]{0,12}$/u.test(text)
  replace(image, ...(isEmoji ? [image.ownerDocument.createTextNode(text)] : []))
  return isEmoji
}

/** A code block holds only text, so blocks within it become lines. Without code blocks, the lines are kept as breaks. */
function mendPreformatted(pre: Element, schema: Schema): void {
  if (schema.nodes.code_block) {
    for (const block of all(pre, "p, div, h1, h2, h3, h4, h5, h6, li, td, th")) block.appendChild(create(pre, "br"))
    for (const element of all(pre, ":not(br)")) unwrap(element)
    return
  }
  const lines = create(pre, "div", childrenOf(pre))
  lines.setAttribute("style", "white-space: pre-wrap")
  replace(pre, lines)
}

function mendBlocks(body: Element, schema: Schema): void {
  // Word's own elements, such as <w:sdt>, may wrap blocks as well as text.
  for (const element of all(body, "*")) if (is(element, /:/)) unwrap(element)
  for (const element of all(body, "[role=heading]")) {
    const heading = create(
      element,
      `h${/^[1-6]$/.exec(element.getAttribute("aria-level") ?? "") ?? 2}`,
      childrenOf(element),
    )
    heading.setAttribute("style", element.getAttribute("style") ?? "")
    replace(element, heading)
  }
  for (const caption of all(body, "table > caption")) {
    caption.parentNode?.parentNode?.insertBefore(create(caption, "p", childrenOf(caption)), caption.parentNode)
    replace(caption)
  }
  for (const span of all(body, "span")) {
    if (schema.nodes[TARGET] && isTargetElement(span)) continue
    // Slack ends a paragraph with an empty block. Browsers copy an ordinary space as a non-breaking one in a bare span.
    const isSpace = span.textContent === "\u00a0" && (!span.attributes.length || span.matches(".Apple-converted-space"))
    if (readStyle(span.getAttribute("style")).get("display") === "block")
      replace(span, create(span, "div", childrenOf(span)))
    else if (isSpace) replace(span, span.ownerDocument.createTextNode(" "))
    else if (
      !Object.values(schema.marks).some(({ spec }) => spec.parseDOM?.some(({ tag }) => tag && span.matches(tag)))
    )
      unwrap(span)
  }
  // A field with one kind of list takes the other as that kind, and one without line breaks takes them as spaces.
  const { bullet_list: bullets, ordered_list: numbers, hard_break: breaks } = schema.nodes
  for (const list of Boolean(bullets) === Boolean(numbers) ? [] : all(body, bullets ? "ol" : "ul")) {
    replace(list, create(list, bullets ? "ul" : "ol", childrenOf(list)))
  }
  for (const br of all(body, breaks ? "pre br" : "br")) replace(br, br.ownerDocument.createTextNode("\n"))
}

/** Blank lines that only space out paragraphs. A site's style sheet does that. */
function dropSpacers(body: Element): void {
  const neighbour = (node: Node, side: "previousSibling" | "nextSibling") => {
    let next = node[side]
    while (next && (isBlankText(next) || next.nodeType === 8)) next = next[side]
    return next
  }
  for (const br of all(body, "br")) {
    const [before, after] = [neighbour(br, "previousSibling"), neighbour(br, "nextSibling")]
    const endsBlock = !after && is(br.parentNode, /^(p|div|h[1-6]|li|t[dh]|body)$/)
    if (endsBlock || is(before, BLOCK) || is(after, BLOCK)) replace(br)
  }
  for (const block of all(body, "p, h1, h2, h3, h4, h5, h6")) {
    const holdsPlace =
      isElement(block.parentNode) && block.parentNode.matches("li") && block === block.parentNode.firstElementChild
    if (!block.textContent?.trim() && !holdsPlace && !block.querySelector(`[${TARGET_ATTRIBUTE}]`))
      replace(block, create(block, "div"))
  }
}

/** Text between blocks becomes paragraphs. An editor would otherwise join it all to the line that is pasted into. */
function wrapLooseText(body: Element): void {
  if (!childrenOf(body).some((node) => is(node, BLOCK))) return
  let run: Element | undefined
  for (const node of childrenOf(body)) {
    const isInline = node.nodeType === 3 || is(node, INLINE)
    if (!isInline) run = isElement(node) ? undefined : run
    else if (run || /[^ \t\r\n]/.test(node.textContent ?? "") || is(node, /^br$/) || isTargetElement(node)) {
      run ??= body.insertBefore(create(body, "p"), node)
      run.appendChild(node)
    } else replace(node)
  }
}
