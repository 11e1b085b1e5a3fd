// Which node of the last markup has become which of the next.
import { blockIdOf, commentsIn } from "../blocks.ts"
import { isElement, isMark } from "../marks.ts"

/** A node, and the marks around it among its siblings. Those marks count as inside. */
export interface Sibling {
  readonly node: ChildNode
  readonly scope: string
}

export function withScopes(nodes: Iterable<ChildNode>): Sibling[] {
  const open: string[] = []
  return [...nodes].map((node) => {
    if (!isMark(node)) return { node, scope: open.at(-1) ?? "" }
    if (node.data.startsWith("/")) return { node, scope: open.pop() ?? "" }
    open.push(node.data)
    return { node, scope: node.data }
  })
}

/** The comment that starts each block. A block that is shown twice has none: it cannot be told where each has gone. */
export function blockStarts(page: Document): Map<string, Comment | undefined> {
  const starts = new Map<string, Comment | undefined>()
  for (const comment of commentsIn(page)) {
    if (comment.data.startsWith('quoin "')) starts.set(comment.data, starts.has(comment.data) ? undefined : comment)
  }
  return starts
}

/** A block's outermost nodes with its comments, less the blocks among them. */
export function ownNodes(start: Comment): Sibling[] {
  const nodes: ChildNode[] = []
  let depth = 0
  for (let node: ChildNode | null = start; node; node = node.nextSibling) {
    if (blockIdOf(node) !== undefined) depth++
    if (depth === 1) nodes.push(node)
    if (isMark(node) && node.data === "/quoin" && --depth === 0) break
  }
  return withScopes(nodes)
}

export function firstMarkIn(node: Node): Comment | undefined {
  for (let child = node.firstChild; child; child = child.nextSibling) {
    const mark = isMark(child) ? child : firstMarkIn(child)
    if (mark) return mark
  }
  return undefined
}

function looksOf(node: Node): string | null {
  if (!isElement(node)) return node.nodeValue
  // A block's style sheet that takes over the element of the site's would leave the page bare for a moment.
  if (node.localName === "link") return node.getAttribute("href")
  return `${node.id} ${node.getAttribute("class")}`
}

/** From the surest sign that two nodes are the same to the weakest. */
const SIGNS: readonly ((node: Node) => string | null)[] = [
  (node) => `${looksOf(node)} ${firstMarkIn(node)?.data ?? node.textContent}`,
  looksOf,
  (node) => (isMark(node) ? node.data : ""),
]

/** For each new node, the old one that it continues. */
export function match(olds: readonly Sibling[], news: readonly Sibling[]): Map<Node, Sibling> {
  const matches = new Map<Node, Sibling>()
  const free = new Set(olds)
  for (const signOf of SIGNS) {
    const keyOf = ({ node, scope }: Sibling) => `${scope} ${node.nodeName} ${signOf(node)}`
    const queues = new Map<string, Sibling[]>()
    for (const old of free) {
      const key = keyOf(old)
      const queue = queues.get(key)
      if (queue) queue.push(old)
      else queues.set(key, [old])
    }
    for (const next of news) {
      const old = matches.has(next.node) ? undefined : queues.get(keyOf(next))?.shift()
      if (!old) continue
      matches.set(next.node, old)
      free.delete(old)
    }
  }
  return matches
}
