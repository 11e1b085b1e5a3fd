// Puts blocks into a text that has been cut into pieces, and the caret behind them.
import { type Block, type Content, createBlock, EditError, newId, pointerTo } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import { type Pieces, placeCaret } from "@quoin/fields/pasting"
import { attempt, inserting } from "../actions.ts"
import type { Editor } from "../editor.ts"
import { openText } from "../neighbours.ts"
import type { Session } from "../session.ts"
import { splitting } from "../split.ts"
import { nameOf, positionOf } from "../words.ts"
import { removeIfLeftEmpty } from "./spare-text.ts"
import type { Text } from "./text.ts"

/** The content after a split, and the blocks that stand at its cuts. */
interface Split {
  readonly content: Content
  readonly blocks: readonly Block[]
}

/** The operation that puts one block at each cut. What comes of a hidden text is hidden too. */
export function splittingAtCuts(session: Session, { id, field }: Text, { texts }: Pieces, blocks: readonly Block[]) {
  const original = session.find(id)?.node.block
  const between = blocks.flatMap((block, index) => {
    const text = index > 0 && texts[index]
    const added = original?.hidden ? { ...block, hidden: true } : block
    return text && original ? [{ ...original, id: newId(), data: { [field]: text } }, added] : added
  })
  return splitting(session, id, { before: texts[0], after: texts.at(-1) }, between)
}

/** It counts as an edit of the text, so that Undo leads back into that, and starting a text and filling it are one step. */
export function commitAsEditOf(editor: Editor, { id, field }: Omit<Text, "view">, content: Content): void {
  const { session, history } = editor
  history.record({ content: session.content, field: { block: id, pointer: pointerTo(field) }, focus: id })
  session.selection = new Set()
  editor.restore(content)
}

/** Ends the step, and leaves the focus to the caller. */
export function commitSplit(editor: Editor, text: Text, { content, blocks }: Split): void {
  const { session, history } = editor
  const ids = blocks.map(({ id }) => id)
  commitAsEditOf(editor, text, content)
  history.split()
  editor.announce(t`${nameOf(session, ids)} added at ${positionOf(session, ids[0] ?? "")}`)
}

/** Commits a split and lets the user type on behind it: in the rest of the text or, if there is none, in an empty one. */
export function commitAndTypeOn(editor: Editor, text: Text, split: Split, { texts, caret }: Pieces): void {
  const { session, list } = editor
  const last = split.blocks.at(-1)?.id ?? ""
  const hasRest = Boolean(texts.at(-1))
  const spare = hasRest ? undefined : withSpareText(session, text, split.content, last)
  commitSplit(editor, text, { ...split, content: spare?.content ?? split.content })

  const found = session.find(last)
  const next = found && session.content[found.region]?.[found.node.end]
  if (next && (hasRest || spare)) enterText(editor, next.id, caret)
  else list.reveal(last)
  if (!spare) return
  session.fresh = spare.id
  editor.draw()
  removeIfLeftEmpty(editor, spare.id, text.field)
}

export function enterText(editor: Editor, id: string, caret: number): Text["view"] | undefined {
  editor.list.reveal(id, "")
  const view = openText(editor, id)
  if (view) placeCaret(view, caret)
  return view
}

function withSpareText(session: Session, { id, field }: Text, content: Content, after: string) {
  const node = session.find(id)?.node
  if (!node?.plugin || node.block.hidden) return undefined
  const spare = createBlock(node.plugin)
  // A default text is not something to type on in.
  if (spare.data[field] !== undefined) return undefined
  const result = attempt(inserting(session, [spare], { after }, content))
  return result instanceof EditError ? undefined : { id: spare.id, content: result }
}
