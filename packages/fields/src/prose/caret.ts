import { isBlank, type ProseDocument, storedForm } from "@quoin/prose/editing"
import type { Node } from "prosemirror-model"
import type { EditorState } from "prosemirror-state"

/** What stands before and after the caret. A side that is blank is missing. */
export interface Halves {
  readonly before: ProseDocument | undefined
  readonly after: ProseDocument | undefined
}

/**
 * Cuts a text in two, leaving out what lies between `from` and the end of the selection. A list, a table or a quote
 * stays whole, so the cut is made after it.
 */
export function halvesOf({ tr, selection }: EditorState, from = selection.from): Halves {
  const { doc, mapping } = tr.delete(from, selection.to)
  const $cut = doc.resolve(mapping.map(from, -1))
  if ($cut.depth > 1) return cutOut(doc, $cut.after(1), $cut.after(1))
  // A cut at the edge of a paragraph would leave an empty one on the other side.
  const atStart = $cut.depth === 1 && !$cut.nodeBefore
  const atEnd = $cut.depth === 1 && !$cut.nodeAfter
  return cutOut(doc, atStart ? $cut.before() : $cut.pos, atEnd ? $cut.after() : $cut.pos)
}

function cutOut(doc: Node, from: number, to: number): Halves {
  const stored = (half: Node) => (isBlank(half) ? undefined : storedForm(half))
  return { before: stored(doc.cut(0, from)), after: stored(doc.cut(to)) }
}

/** What follows the slash, if the caret ends a paragraph that starts with one and is not in a list, table or quote. */
export function slashQuery({ selection }: EditorState): string | undefined {
  const { empty, $head } = selection
  const { parent } = $head
  if (!empty || $head.depth !== 1 || parent.type.name !== "paragraph" || $head.nodeAfter) return undefined
  const isSlashed = parent.textContent.startsWith("/") && parent.children.every((child) => child.isText)
  return isSlashed ? parent.textContent.slice(1) : undefined
}
