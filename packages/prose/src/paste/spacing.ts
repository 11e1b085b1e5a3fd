import { TARGET_ATTRIBUTE } from "../targets.ts"
import { all, BLOCK, childrenOf, create, INLINE, is, isBlankText, isElement, replace } from "./dom.ts"
import { isTargetElement } from "./targets.ts"

/** Blank lines that only space out paragraphs. A site's style sheet does that. */
export function dropSpacers(body: Element): void {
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

/** Puts the text that stands between an element's blocks into paragraphs, and returns those. */
export function wrapLooseText(parent: Element): Element[] {
  const paragraphs: Element[] = []
  let run: Element | undefined
  for (const node of childrenOf(parent)) {
    if (!isInline(node)) run = isElement(node) ? undefined : run
    else if (run || /[^ \t\r\n]/.test(node.textContent ?? "") || is(node, /^br$/) || isTargetElement(node)) {
      if (!run) {
        run = parent.insertBefore(create(parent, "p"), node)
        paragraphs.push(run)
      }
      run.appendChild(node)
    } else replace(node)
  }
  return paragraphs
}

/** A link may stand around blocks. */
const isInline = (node: Node): boolean =>
  node.nodeType === 3 || (is(node, INLINE) && !all(node, "*").some((inner) => is(inner, BLOCK)))
