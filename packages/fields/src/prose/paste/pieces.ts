// Cuts a text where blocks are to stand in it.
import { isBlank, type ProseDocument, storedForm } from "@quoin/prose/editing"
import type { Node } from "prosemirror-model"

/** One piece more than there were cuts. A blank piece is `undefined`. */
export interface Pieces {
  readonly texts: readonly (ProseDocument | undefined)[]
  /** The caret's position in the last piece. */
  readonly caret: number
}

/** `cuts` are positions in ascending order. A list, a table or a quote stays whole, so a cut in it is made after it. */
export function piecesOf(doc: Node, cuts: readonly number[], caret = 0): Pieces {
  const texts: (ProseDocument | undefined)[] = []
  const stored = (from: number, to: number) => {
    const piece = from < to ? doc.cut(from, to) : undefined
    return piece && !isBlank(piece) ? storedForm(piece) : undefined
  }
  let start = 0
  for (const cut of cuts) {
    const { from, to } = gapAround(doc, cut)
    texts.push(stored(start, from))
    start = to
  }
  texts.push(stored(start, doc.content.size))
  return { texts, caret: Math.max(0, caret - start) + doc.resolve(start).depth }
}

/** What a cut takes out: the spaces and line breaks beside it, and the paragraph's edge if nothing else is left there. */
function gapAround(doc: Node, cut: number): { from: number; to: number } {
  const $cut = doc.resolve(cut)
  if (!$cut.depth) return { from: cut, to: cut }
  if ($cut.depth > 1 || !$cut.parent.isTextblock) return { from: $cut.after(1), to: $cut.after(1) }

  const { parent, parentOffset } = $cut
  const line = parent.textBetween(0, parent.content.size, "", (leaf) => (leaf.type.name === "hard_break" ? "\n" : "."))
  const before = line.slice(0, parentOffset).trimEnd()
  const rest = line.slice(parentOffset)
  // In code, the spaces that start a line mean something.
  const after = parent.type.spec.code ? rest.replace(/^\n/, "") : rest.trimStart()
  return {
    from: before ? $cut.start() + before.length : $cut.before(),
    to: after ? $cut.end() - after.length : $cut.after(),
  }
}
