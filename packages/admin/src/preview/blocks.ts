// The server writes two comments around each block of a preview, the first with the block's id as JSON.

export const BLOCK_END = "/quoin"

/** The id of the block that a node opens. */
export function blockIdOf(node: Node): string | undefined {
  const isStart = node.nodeType === Node.COMMENT_NODE && node.nodeValue?.startsWith('quoin "')
  return isStart ? JSON.parse((node as Comment).data.slice("quoin ".length)) : undefined
}

export function* commentsIn(page: Document): Generator<Comment> {
  const walker = page.createTreeWalker(page, NodeFilter.SHOW_COMMENT)
  while (walker.nextNode()) yield walker.currentNode as Comment
}

/** What lies between each block's comments, by its id. Sections come before what they hold. */
export function blocksIn(page: Document): Map<string, Range> {
  const ranges = new Map<string, Range>()
  const open: Range[] = []
  for (const comment of commentsIn(page)) {
    if (comment.data === BLOCK_END) open.pop()?.setEndBefore(comment)
    const id = blockIdOf(comment)
    if (id === undefined) continue
    const range = page.createRange()
    range.setStartAfter(comment)
    ranges.set(id, range)
    open.push(range)
  }
  return ranges
}

/** The id of the innermost block around a node. */
export function blockAround(node: Node): string | undefined {
  for (let inner: Node | null = node; inner; inner = inner.parentNode) {
    let closed = 0
    for (let before = inner.previousSibling; before; before = before.previousSibling) {
      if (before.nodeType !== Node.COMMENT_NODE) continue
      if (before.nodeValue === BLOCK_END) closed++
      const id = blockIdOf(before)
      if (id !== undefined && closed-- === 0) return id
    }
  }
  return undefined
}

/** The outermost elements of a block. */
export function elementsOf(range: Range): Element[] {
  const holder = range.commonAncestorContainer as Element
  return [...holder.children].filter((child) => range.intersectsNode(child))
}
