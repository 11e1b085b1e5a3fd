// The server writes two comments around each rich text of a preview. The first says which field it shows.
import { commentsIn } from "./blocks.ts"

const START = "quoin-text "
const END = "/quoin-text"

/** A field of a block, or without `block`, of the page or entry itself. */
export interface TextField {
  readonly block: string | undefined
  readonly pointer: string
}

export const isComment = (node: Node): node is Comment => node.nodeType === Node.COMMENT_NODE
export const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE

/** Whether it is one of the comments around a block, a region or a text. */
export const isMark = (node: Node): node is Comment => isComment(node) && /^\/?quoin(-\w+)?( |$)/.test(node.data)

/** The comment that starts each text. */
export const textsIn = (page: Document): Comment[] => [...commentsIn(page)].filter(({ data }) => data.startsWith(START))

/** A text of shared blocks has no field here. */
export function fieldOf(start: Comment): TextField | undefined {
  const [block, pointer] = start.data.slice(START.length).split(":").map(decodeURIComponent)
  return pointer === undefined ? undefined : { block: block || undefined, pointer }
}

/** The comment that starts the text that a node is in. */
export function textAround(node: Node): Comment | undefined {
  for (let inner: Node | null = node; inner; inner = inner.parentNode) {
    let before = inner.previousSibling
    while (before && !isMark(before)) before = before.previousSibling
    // A text holds no other marks.
    if (before) return before.data.startsWith(START) ? before : undefined
  }
  return undefined
}

/** A text's outermost elements. There are none if the browser has torn it apart, as it does within a `<p>`. */
export function elementsOfText(start: Comment): HTMLElement[] {
  const elements: HTMLElement[] = []
  for (let node = start.nextSibling; node; node = node.nextSibling) {
    if (node.nodeValue === END) return elements
    if (isElement(node)) elements.push(node as HTMLElement)
  }
  return []
}
