import { readStyle } from "../specs.ts"
import { all, childrenOf, create, is, isElement, rename, replace } from "./dom.ts"

type Style = Map<string, string>

// A style sheet is copied into every element that uses it, so only its last words count, which win in CSS too.
const MAX_STYLE_LENGTH = 2000
const MAX_RULES = 20

const decoration = (style: Style) => style.get("text-decoration-line") ?? style.get("text-decoration")
/** A property that `font` or `all` resets unless it is given. */
const ofFont = (style: Style, name: string) => style.get(name) ?? style.get("font") ?? style.get("all")

/** The tags that styles stand for. Each test answers `undefined` where the style says nothing either way. */
const TAGS: Record<string, (style: Style) => boolean | undefined> = {
  strong: (style) => says(ofFont(style, "font-weight"), /(^| )(bold|bolder|[6-9]\d\d|1000)( |$)/),
  em: (style) => says(ofFont(style, "font-style"), /(^| )(italic|oblique)/),
  u: (style) => {
    if (/^(none|initial)/.test(decoration(style) ?? style.get("text-underline") ?? "")) return false
    return says(decoration(style), /underline/) || undefined
  },
  s: (style) => says(decoration(style), /line-through/) || undefined,
  sub: (style) => style.get("vertical-align") === "sub" || undefined,
  sup: (style) => style.get("vertical-align") === "super" || undefined,
}

const says = (value: string | undefined, pattern: RegExp) =>
  !value || /^(inherit|unset|revert|var\()/.test(value) ? undefined : pattern.test(value)

/** The tags that a style on them or within them can cancel, and the style that each stands for. */
const CANCELLABLE = [
  { tag: "strong", names: /^(b|strong)$/, style: "font-weight: bold" },
  { tag: "em", names: /^(i|em)$/, style: "font-style: italic" },
  { tag: "u", names: /^u$/, style: "text-decoration: underline" },
]

/** Writes the rules of a document's own style sheets into its elements. Excel and Pages mark bold with a class. */
export function inlineClassRules(document: Document): void {
  const sheet = all(document, "style")
    .map((style) => style.textContent)
    .join("")
    .replace(/<!--|-->|\/\*[\s\S]*?(\*\/|$)/g, "")
  const rules = new Map<string, string>()
  for (const rule of sheet.split("}")) {
    const [selectors = "", declarations = ""] = rule.split("{")
    // Cut before joining, or a long rule would be copied for each of its selectors.
    const kept = declarations.slice(-MAX_STYLE_LENGTH)
    for (const selector of selectors.split(",").map((part) => part.trim())) {
      rules.set(selector, `${rules.get(selector) ?? ""};${kept}`.slice(-MAX_STYLE_LENGTH))
    }
  }
  for (const element of sheet ? all(document.body, "[class]") : []) {
    const tag = element.nodeName.toLowerCase()
    const names = (element.getAttribute("class") ?? "").split(/\s+/)
    const matching = names.flatMap((name) => [rules.get(`.${name}`), rules.get(`${tag}.${name}`)]).filter(Boolean)
    const inherited = matching.slice(-MAX_RULES).join(";").slice(-MAX_STYLE_LENGTH)
    element.setAttribute("style", `${inherited};${element.getAttribute("style") ?? ""}`)
  }
}

/** Turns formatting by style into tags, which is all that a schema reads. */
export function stylesToTags(body: Element): void {
  cancelledTagsToStyles(body)
  wrapStyledText(body, new Set(), false)
}

/** A tag marks all that it holds, but a style gives way to the next. Google Docs wraps everything in a <b> of normal weight. */
function cancelledTagsToStyles(body: Element): void {
  const cancelled = new Map<Element, string>()
  for (const element of all(body, "[style]")) {
    const own = readStyle(element.getAttribute("style"))
    for (const { names, style } of CANCELLABLE.filter(({ tag }) => TAGS[tag]?.(own) === false)) {
      for (let outer: Element | null = element; outer; outer = outer.parentElement) {
        if (names.test(outer.localName) && !cancelled.has(outer)) cancelled.set(outer, outer === element ? "" : style)
      }
    }
    if (/^(s|strike|del)$/.test(element.localName) && decoration(own) === "none") cancelled.set(element, "")
  }
  for (const [element, style] of cancelled) {
    rename(element, "span").setAttribute("style", `${style};${element.getAttribute("style") ?? ""}`)
  }
}

function wrapStyledText(parent: Element, on: ReadonlySet<string>, keepsLines: boolean): void {
  for (const node of childrenOf(parent)) {
    if (isElement(node)) {
      const style = readStyle(node.getAttribute("style"))
      const inner = new Set(on)
      for (const [tag, test] of Object.entries(TAGS)) {
        const verdict = test(style)
        if (verdict !== undefined) inner[verdict ? "add" : "delete"](tag)
      }
      const space = style.get("white-space")
      wrapStyledText(node, inner, !is(node, /^pre$/) && (space ? /^pre-|break-spaces/.test(space) : keepsLines))
    } else if (node.nodeType === 3 && (on.size || keepsLines)) {
      wrapText(node, parent, on, keepsLines)
    }
  }
}

function wrapText(text: ChildNode, parent: Element, on: ReadonlySet<string>, keepsLines: boolean): void {
  const value = text.nodeValue ?? ""
  if (!value.trim() && (value.includes("\n") || is(parent, /^(table|t(body|head|foot|r)|[ou]l)$/))) return
  const lines = keepsLines ? value.split(/\r?\n/) : [value]
  let nodes: Node[] = lines.flatMap((line, i) => [
    ...(i ? [create(text, "br")] : []),
    parent.ownerDocument.createTextNode(line),
  ])
  // That a link is underlined, and a heading bold, is how they look and not a mark.
  const implied = { u: parent.closest("a[href]"), strong: parent.closest("h1, h2, h3, h4, h5, h6, th, [role=heading]") }
  for (const tag of on) if (!implied[tag as keyof typeof implied]) nodes = [create(text, tag, nodes)]
  replace(text, ...nodes)
}
