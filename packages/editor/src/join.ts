import { removeBlocks, updateBlock } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import { apply } from "./actions.ts"
import type { Editor, RowView } from "./editor.ts"
import { type Edge, neighbourOf, openText, type Seams, textFieldIn } from "./neighbours.ts"
import { nameOf } from "./words.ts"

/** Deletes across the edge of a text: joins it with its neighbour, or removes whichever of the two is empty. */
export function deleteAcross(editor: Editor, seams: Seams, own: RowView, edge: Edge): void {
  if (!isPlain(editor, own)) return
  const text = openText(editor, own)
  if (!text) return
  if (seams.isEmpty(text)) {
    removeEmpty(editor, seams, own, edge)
    return
  }

  const other = editor.list.visible[own.index + (edge === "start" ? -1 : 1)]
  if (!other || other.row?.block.type !== own.row?.block.type || !isPlain(editor, other)) return
  const otherText = openText(editor, other)
  if (!otherText) return
  const caret = text.state.selection.head
  if (seams.isEmpty(otherText)) {
    if (discard(editor, other)) seams.placeCaret(text, caret)
    return
  }

  const [first, second] = edge === "start" ? [other, own] : [own, other]
  const { value, seam } = edge === "start" ? seams.joinTexts(otherText, text) : seams.joinTexts(text, otherText)
  const { model, content } = editor.session
  const data = { [textFieldIn(editor, first) as string]: value }
  if (!apply(editor, () => removeBlocks(model, updateBlock(model, content, first.id, data), [second.id]))) return
  editor.draw()
  const joined = openText(editor, first)
  if (joined) seams.placeCaret(joined, edge === "start" ? seam : caret)
  editor.announce(t`Texts joined`)
}

/** The only block of a region stays, so that there is somewhere to type. */
function removeEmpty(editor: Editor, seams: Seams, own: RowView, edge: Edge): void {
  const opposite = edge === "start" ? "end" : "start"
  const ahead = neighbourOf(editor, own, edge)
  const next = ahead ?? neighbourOf(editor, own, opposite)
  if (!next || !discard(editor, own)) return
  const text = openText(editor, next)
  if (text) seams.enter(text, ahead ? opposite : edge)
  else editor.list.reveal(next.id)
}

function discard(editor: Editor, { id }: RowView): boolean {
  const { model, content } = editor.session
  const name = nameOf(editor.session, [id])
  if (!apply(editor, () => removeBlocks(model, content, [id]))) return false
  editor.draw()
  editor.announce(t`${name} deleted`)
  return true
}

/** A block may still hold the data of fields that its plugin no longer has, and that would be lost. */
function isPlain(editor: Editor, view: RowView): boolean {
  const field = textFieldIn(editor, view)
  const block = view.row?.block
  return Boolean(field && block && !block.hidden && Object.keys(block.data).every((name) => name === field))
}
