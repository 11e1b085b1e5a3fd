type Edges = Pick<DOMRect, "left" | "top" | "right" | "bottom">

/** Where a box that was measured in a node's document is in this window. A frame may be scaled. */
export function inWindow(node: Element, { left, top, right, bottom }: Edges): DOMRect {
  const frame = node.ownerDocument === document ? null : node.ownerDocument.defaultView?.frameElement
  const { x = 0, y = 0, width = 0 } = frame?.getBoundingClientRect() ?? {}
  const scale = frame ? width / frame.clientWidth : 1
  return new DOMRect(x + left * scale, y + top * scale, (right - left) * scale, (bottom - top) * scale)
}
