// A field's text is mostly within its element. On the rendered page it is in a frame, and its tools are outside.
import type { Plugin } from "prosemirror-state"
import type { EditorView } from "prosemirror-view"
import type { FieldServices } from "../services.ts"

/** Where a field shows its text, if not within itself. */
export interface Away {
  readonly mount: HTMLElement
  readonly plugins: readonly Plugin[]
}

type Host = HTMLElement & { services: FieldServices }
type Edges = Pick<DOMRect, "left" | "top" | "right" | "bottom">

/** The admin enters a field here before it connects it. */
export const aways = new WeakMap<Element, Away>()

/** The fields whose text is away, by the element that shows it. */
export const awayHosts = new WeakMap<Element, Host>()

export const hostOf = ({ dom }: EditorView): Host => awayHosts.get(dom) ?? (dom.closest("quoin-prose-editor") as Host)

/** Where a box that was measured in a node's document is in this window. A frame may be scaled. */
export function inWindow(node: Element, { left, top, right, bottom }: Edges): DOMRect {
  const frame = node.ownerDocument === document ? null : node.ownerDocument.defaultView?.frameElement
  const { x = 0, y = 0, width = 0 } = frame?.getBoundingClientRect() ?? {}
  const scale = frame ? width / frame.clientWidth : 1
  return new DOMRect(x + left * scale, y + top * scale, (right - left) * scale, (bottom - top) * scale)
}

export const caretBox = (view: EditorView, position: number): DOMRect => inWindow(view.dom, view.coordsAtPos(position))
