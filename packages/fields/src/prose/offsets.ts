// A shared text counts 1 for the start of each block with text, and none for the nodes around it. ProseMirror counts both
// ends of every node.
import type { Node } from "prosemirror-model"
import { EditorState, TextSelection } from "prosemirror-state"

/** Where the content of each innermost block starts, in both ways of counting, and how long it is. */
function linesOf(doc: Node): { position: number; offset: number; size: number }[] {
  const lines: ReturnType<typeof linesOf> = []
  let offset = 0
  doc.descendants((node, position) => {
    if (!node.isTextblock && node.childCount) return true
    lines.push({ position: position + 1, offset: offset + 1, size: node.content.size })
    offset += node.content.size + 1
    return false
  })
  return lines
}

export function offsetAt(doc: Node, position: number): number {
  const line = linesOf(doc).findLast((line) => line.position <= position)
  return line ? line.offset + Math.min(position - line.position, line.size) : 1
}

export function positionAt(doc: Node, offset: number): number {
  const lines = linesOf(doc)
  const line = lines.findLast((line) => line.offset <= offset) ?? lines[0]
  return line ? line.position + Math.max(0, Math.min(offset - line.offset, line.size)) : 0
}

/** A state with another document and these offsets selected. Marks that wait for the next key, and plugins' states, stay. */
export function withDocument(state: EditorState, doc: Node, anchor: number, head: number): EditorState {
  const start = state.doc.content.findDiffStart(doc.content) ?? 0
  const end = state.doc.content.findDiffEnd(doc.content) ?? { a: 0, b: 0 }
  const overlap = Math.max(0, start - Math.min(end.a, end.b))
  const selectionIn = (node: Node) =>
    TextSelection.between(node.resolve(positionAt(node, anchor)), node.resolve(positionAt(node, head)))
  const tr = state.tr.replace(start, end.a + overlap, doc.slice(start, end.b + overlap))
  if (state.selection instanceof TextSelection) tr.setSelection(selectionIn(tr.doc))
  const next = state.apply(tr.setStoredMarks(state.storedMarks))
  // A plugin may have answered with an edit of its own, which is not this user's to make.
  return next.doc.eq(doc) ? next : EditorState.create({ doc, plugins: state.plugins, selection: selectionIn(doc) })
}
