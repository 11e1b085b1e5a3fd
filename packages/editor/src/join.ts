import { type BlockNode, removeBlocks, updateBlock } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import { apply } from "./actions.ts"
import type { Editor } from "./editor.ts"
import { type Edge, neighbourOf, openText, type Seams, textFieldIn } from "./neighbours.ts"
import type { Text } from "./paste/text.ts"
import { nameOf } from "./words.ts"

const DELETING: Record<string, Edge> = { Backspace: "start", Delete: "end" }

/** Takes Backspace at the start of a text and Delete at its end, and tells whether it did. */
export function deleteAtEdge(editor: Editor, seams: Seams, text: Omit<Text, "field">, chord: string): boolean {
  const edge = DELETING[chord]
  if (!edge || !seams.isAtEdge(text.view, edge) || seams.isInTable(text.view)) return false
  const own = editor.session.find(text.id)?.node
  if (!own || !isPlain(editor, own)) return true
  if (seams.isEmpty(text.view)) removeEmpty(editor, seams, text.id, edge)
  else join(editor, seams, own, text.view, edge)
  return true
}

/** Joins a text with its neighbour, or removes that if it is empty. */
function join(editor: Editor, seams: Seams, own: BlockNode, view: Text["view"], edge: Edge): void {
  const other = neighbourOf(editor, own.block.id, edge)
  if (!other || other.parent !== own.parent || other.block.type !== own.block.type || !isPlain(editor, other)) return
  const field = textFieldIn(editor, own.block.id) as string
  const { doc, selection } = view.state
  if (!other.block.data[field]) {
    if (discard(editor, other.block.id)) seams.placeCaret(view, selection.head)
    return
  }

  const otherDoc = seams.readLike(view, other.block.data[field])
  if (!otherDoc) return
  const [first, second] = edge === "start" ? [other.block.id, own.block.id] : [own.block.id, other.block.id]
  const { value, seam } = edge === "start" ? seams.joinTexts(otherDoc, doc) : seams.joinTexts(doc, otherDoc)
  const { model, content, othersIn } = editor.session
  // Other people's carets, and the keys that are on their way, stay with the block's id.
  const [kept, gone] = othersIn?.(second).length ? [second, first] : [first, second]
  if (!apply(editor, () => removeBlocks(model, updateBlock(model, content, kept, { [field]: value }), [gone]))) return
  editor.draw()
  const joined = openText(editor, kept)
  if (joined) seams.placeCaret(joined, edge === "start" ? seam : selection.head)
  else editor.list.reveal(kept, "")
  editor.announce(t`Texts joined`)
}

/** The only block of a region stays, so that there is somewhere to type. */
function removeEmpty(editor: Editor, seams: Seams, id: string, edge: Edge): void {
  const opposite = edge === "start" ? "end" : "start"
  const ahead = neighbourOf(editor, id, edge)
  const next = (ahead ?? neighbourOf(editor, id, opposite))?.block.id
  if (!next || !discard(editor, id)) return
  const text = openText(editor, next)
  if (text) seams.enter(text, ahead ? opposite : edge)
  else editor.list.reveal(next)
}

function discard(editor: Editor, id: string): boolean {
  const { model, content } = editor.session
  const name = nameOf(editor.session, [id])
  if (!apply(editor, () => removeBlocks(model, content, [id]))) return false
  editor.draw()
  editor.announce(t`${name} deleted`)
  return true
}

/** A block may still hold the data of fields that its plugin no longer has, and that would be lost. */
function isPlain(editor: Editor, { block }: BlockNode): boolean {
  const field = textFieldIn(editor, block.id)
  return Boolean(field && !block.hidden && Object.keys(block.data).every((name) => name === field))
}
