import { all, childrenOf, create, is, isElement, replace } from "./dom.ts"

/** What KaTeX, MathJax and Wikipedia put around the copies of one formula: for eyes, for screen readers and as TeX. */
const FORMULA = ".katex, mjx-container, .MathJax, .MathJax_CHTML, .MathJax_SVG, .mwe-math-element, math"

/** Replaces each formula with one line of text. That comes from its MathML, since the drawn copy is not in reading order. */
export function flattenFormulas(body: Element): void {
  for (const preview of all(body, ".MathJax_Preview")) {
    if (/MathJax/.test(preview.nextElementSibling?.getAttribute("class") ?? "")) replace(preview)
  }
  for (const formula of all(body, FORMULA)) {
    if (!formula.closest("body")) continue
    const math = is(formula as Node, /^math$/) ? formula : formula.querySelector("math")
    const text = math ? undefined : descriptionOf(formula)
    if (!math && !text) continue
    const tag = math?.getAttribute("display") === "block" && !formula.closest("p") ? "div" : "span"
    const line = create(formula, tag, math ? linear(math) : [formula.ownerDocument.createTextNode(text ?? "")])
    // The formula as a whole may be hidden.
    for (const name of ["style", "hidden"]) {
      if (formula.hasAttribute(name)) line.setAttribute(name, formula.getAttribute(name) ?? "")
    }
    replace(formula, line)
  }
}

/** Browsers do not copy what is not displayed, so of Wikipedia's formulas only a picture arrives. */
function descriptionOf(formula: Element): string | undefined {
  const text = formula.querySelector("img")?.getAttribute("alt") ?? formula.getAttribute("aria-label")
  return text?.replace(/^\{\\(?:display|text)style (.*)\}$/s, "$1").trim()
}

function linear(node: Node): Node[] {
  const text = (value: string) => (node.ownerDocument as Document).createTextNode(value)
  if (!isElement(node)) {
    // Without the invisible operators, such as “times”.
    const value = node.nodeType === 3 ? (node.nodeValue ?? "").replace(/[\u2061-\u2064]/g, "") : ""
    return [text(is(node.parentNode, /^mtext$/) ? value : value.trim())]
  }
  const name = node.nodeName.toLowerCase()
  if (/^(annotation|annotation-xml|mphantom|script|style)$/.test(name)) return []
  const children = childrenOf(node)
  if (!children.some(isElement)) return children.flatMap(linear)

  const parts = children.filter((child) => isElement(child) || child.nodeValue?.trim()).map(linear)
  const [first = [], second = [], third = []] = parts
  const joined = (sign: string) => parts.flatMap((part, index) => (index ? [text(sign), ...part] : part))
  const grouped = (part: Node[]) => {
    const isSimple = /^(\p{L}|[\d.]+)$/u.test(part.map(({ textContent }) => textContent).join(""))
    return isSimple ? part : [text("("), ...part, text(")")]
  }
  switch (name) {
    case "msup":
    case "mover":
      return [...first, create(node, "sup", second)]
    case "msub":
    case "munder":
      return [...first, create(node, "sub", second)]
    case "msubsup":
    case "munderover":
      return [...first, create(node, "sub", second), create(node, "sup", third)]
    case "mfrac":
      return [...grouped(first), text("/"), ...grouped(second)]
    case "msqrt":
      return [text("√"), ...grouped(parts.flat())]
    case "mroot":
      return [create(node, "sup", second), text("√"), ...grouped(first)]
    case "mfenced":
      return [text(node.getAttribute("open") ?? "("), ...joined(", "), text(node.getAttribute("close") ?? ")")]
    case "mtable":
      return joined("; ")
    case "mtr":
      return joined(" ")
    default:
      return parts.flat()
  }
}
