// Where one text meets the next: what the content editor needs to move the caret across, and to join them.

import { type ProseDocument, readStored, storedForm } from "@quoin/prose/editing"
import { joinTextblockBackward } from "prosemirror-commands"
import type { Node } from "prosemirror-model"
import { EditorState, Selection, TextSelection } from "prosemirror-state"
import type { EditorView } from "prosemirror-view"
import { hostOf } from "./host.ts"
import { extras } from "./later.ts"

export type Edge = "start" | "end"

const selectionAt = (doc: Node, edge: Edge) => (edge === "start" ? Selection.atStart(doc) : Selection.atEnd(doc))

/** Whether the caret can go no further. At a table or a rule it first passes through the gap beyond that. */
export function isAtEdge({ state }: EditorView, edge: Edge): boolean {
  const { empty, head } = state.selection
  if (!empty) return false
  if (edge === "start") return head <= Selection.atStart(state.doc).from
  return head >= Selection.atEnd(state.doc).to
}

/** Whether the caret is on the first or the last line. */
function isOnOuterLine(view: EditorView, edge: Edge): boolean {
  const { selection, doc } = view.state
  if (isAtEdge(view, edge)) return true
  const inOuterBlock = selection.empty && selection.$head.sameParent(selectionAt(doc, edge).$head)
  return inOuterBlock && view.endOfTextblock(edge === "start" ? "up" : "down")
}

/** The edge by which an arrow key would take the caret out of the text, if it is that far. */
export function exitFor(view: EditorView, arrow: string): Edge | undefined {
  if (arrow === "ArrowUp") return isOnOuterLine(view, "start") ? "start" : undefined
  if (arrow === "ArrowDown") return isOnOuterLine(view, "end") ? "end" : undefined
  const backward = isRightToLeft(view) ? "ArrowRight" : "ArrowLeft"
  const edge = arrow === backward ? "start" : "end"
  return isAtEdge(view, edge) ? edge : undefined
}

/** Whether it is a single line with nothing on it. */
export const isEmpty = ({ state }: EditorView): boolean => state.doc.content.size === 2

function isRightToLeft(view: EditorView): boolean {
  const { node } = view.domAtPos(view.state.selection.$head.start())
  return getComputedStyle(node instanceof Element ? node : view.dom).direction === "rtl"
}

export function isInTable({ state }: EditorView): boolean {
  const { $head } = state.selection
  for (let depth = $head.depth; depth > 0; depth--) if ($head.node(depth).type.spec.isolating) return true
  return false
}

/** Puts the caret at an edge, or with `column`, a distance from the window's left, nearest to it on that edge's line. */
export function enter(view: EditorView, edge: Edge, column?: number): void {
  const outermost = selectionAt(view.state.doc, edge)
  // A rule at the edge would be selected, and the next key would replace it.
  const text = Selection.findFrom(outermost.$head, edge === "start" ? 1 : -1, true) ?? outermost
  if (column === undefined || !text.empty) select(view, text)
  else placeCaret(view, nearestOnLine(view, text, edge, column))
}

export function placeCaret(view: EditorView, position: number): void {
  const { doc } = view.state
  select(view, Selection.near(doc.resolve(Math.min(position, doc.content.size))))
}

/** Takes the focus, and selects what was selected in another view of the same text. */
export function resume(view: EditorView, selection: Selection): void {
  const { doc } = view.state
  if (selection.$head.doc.content.size === doc.content.size) select(view, selection.getBookmark().resolve(doc))
  else placeCaret(view, selection.head)
}

/** For the text that has the focus, which may be in the preview's frame. */
export function placeFocusedCaret(position: number): void {
  const { activeElement } = document
  const dom = activeElement instanceof HTMLIFrameElement ? activeElement.contentDocument?.activeElement : activeElement
  const view = dom && hostOf({ dom })?.view
  if (view) placeCaret(view, position)
}

function select(view: EditorView, selection: Selection): void {
  view.focus()
  view.dispatch(view.state.tr.setSelection(selection).scrollIntoView())
}

/** It measures characters, because asking what lies at a point fails off screen and under a toolbar. */
function nearestOnLine(view: EditorView, { $head }: Selection, edge: Edge, column: number): number {
  const text = view.state.doc.textBetween($head.start(), $head.end(), "", "\ufffc")
  const offsets = [...new Intl.Segmenter().segment(text)].map(({ index }) => index)
  offsets.push(text.length)
  if (edge === "end") offsets.reverse()
  const line = view.coordsAtPos($head.pos)
  let nearest = { position: $head.pos, distance: Infinity }
  for (const offset of offsets) {
    const position = $head.start() + offset
    const { top, bottom, left } = view.coordsAtPos(position)
    const middle = (top + bottom) / 2
    if (middle < line.top || middle > line.bottom) break
    const distance = Math.abs(left - column)
    if (distance < nearest.distance) nearest = { position, distance }
  }
  return nearest.position
}

/** The value of another field of the same kind. Missing while the code that adapts it has yet to load. */
export function readLike({ state: { schema } }: EditorView, value: unknown): Node | undefined {
  return readStored(value, schema) ?? extras.loaded?.readValue(value, schema)
}

/** Two texts of one schema as one, and the position where they meet. Lines that meet there become one line. */
export function joinTexts(before: Node, after: Node): { value: ProseDocument; seam: number } {
  const doc = before.copy(before.content.append(after.content))
  const selection = TextSelection.near(doc.resolve(before.content.size))
  const end = Selection.atEnd(before)
  let state = EditorState.create({ doc, selection })
  // Code cannot hold all that a paragraph can, nor a paragraph the lines of code.
  const linesMeet = [end.$head.parent, after.child(0)].every((node) => node.isTextblock && !node.type.spec.code)
  if (linesMeet) {
    joinTextblockBackward(state, (transaction) => {
      state = state.apply(transaction)
    })
  }
  return { value: storedForm(state.doc), seam: state.selection.from }
}
