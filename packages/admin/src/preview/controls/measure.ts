// Reads the page in the frame. Boxes are in the coordinates of the frame's own window.

import { commentsIn } from "../blocks.ts"
import { type Box, heightOf, union, widthOf } from "./boxes.ts"

const hasArea = (box: Box) => widthOf(box) > 0 && heightOf(box) > 0

// The frame has classes of its own, so `instanceof` is of no use.
const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE

export function holderOf({ commonAncestorContainer: holder }: Range): Element | null {
  return isElement(holder) ? holder : holder.parentElement
}

/** The box around what a range holds, unless nothing of it shows. */
export function measure(range: Range): Box | undefined {
  const { startContainer: parent, startOffset, endContainer, endOffset } = range
  const boxes: Box[] = []
  // A range's own box would include what its elements clip or fold away.
  for (let index = startOffset; parent === endContainer && index < endOffset; index++) {
    const node = parent.childNodes[index]
    if (node && isElement(node)) boxes.push(node.getBoundingClientRect())
    else if (node?.nodeType === Node.TEXT_NODE) boxes.push(measureText(node))
  }
  return union(boxes.filter(hasArea)) ?? [range.getBoundingClientRect()].find(hasArea)
}

function measureText(node: Node): Box {
  const range = new Range()
  range.selectNode(node)
  return range.getBoundingClientRect()
}

export const foldAround = (range: Range): Element | undefined =>
  holderOf(range)?.closest("details:not([open])") ?? undefined

/** The line at which the contents of an empty range would start. */
export function lineOf(range: Range): Box | undefined {
  const holder = holderOf(range)
  if (!holder?.clientWidth) return undefined
  const { left, top, right } = holder.getBoundingClientRect()
  const style = getComputedStyle(holder)
  const before = range.cloneRange()
  before.setStart(holder, 0)
  const y = measure(before)?.bottom ?? top + Number.parseFloat(style.paddingTop)
  return {
    left: left + Number.parseFloat(style.paddingLeft),
    right: right - Number.parseFloat(style.paddingRight),
    top: y,
    bottom: y,
  }
}

/** What lies between the comments that the server writes around an empty or inherited region, by its key. */
export function findRegions(page: Document): Map<string, Range> {
  const ranges = new Map<string, Range>()
  let open: Range | undefined
  for (const comment of commentsIn(page)) {
    const text = comment.data
    if (text === "/quoin-region") open?.setEndBefore(comment)
    if (!text.startsWith('quoin-region "')) continue
    open = page.createRange()
    open.setStartAfter(comment)
    ranges.set(JSON.parse(text.slice("quoin-region ".length)), open)
  }
  return ranges
}
