import { type BlockNode, type Content, EditError, isSection, moveBlocks, type Place } from "@quoin/core"
import { attempt, inOrder, move } from "../actions.ts"
import type { Editor } from "../editor.ts"
import type { Session } from "../session.ts"
import { wrapAsColumn } from "./wrap.ts"

/** Where blocks are to go. `moved` is given if it takes more than a move to get them there. */
export interface Destination {
  readonly place: Place
  readonly moved?: () => Content
}

/** Whether a child of a section is a column of blocks, and not a block that has a column to itself. */
export function isStack(node: BlockNode): boolean {
  return isSection(node) && node.block.type === node.parent?.plugin?.sideBySide?.column
}

/** The top or the bottom of a column. A block that was alone there is wrapped in a section, if it can be. */
export function intoColumn(
  session: Session,
  ids: readonly string[],
  column: BlockNode,
  at: "start" | "end",
): Destination | undefined {
  const { id } = column.block
  if (isStack(column)) return { place: at === "start" ? { into: id, at } : { into: id } }
  if (!ids.length || ids.includes(id) || !wrapAsColumn(session, column)) return undefined
  const place = at === "start" ? { before: id } : { after: id }
  // Someone else's edit may arrive during a drag, so this starts from the content of the moment.
  const moved = () => moveBlocks(session.model, wrapAsColumn(session, column) ?? session.content, ids, place)
  return attempt(moved) instanceof EditError ? undefined : { place, moved }
}

/**
 * Moves blocks into the next column in a direction; past the last, into a column of their own; and from there out of the
 * section. Whole columns change places. It tells whether there was anywhere to go.
 */
export function stepAcross(editor: Editor, ids: readonly string[], section: BlockNode, stride: 1 | -1): boolean {
  const { session } = editor
  const nodes = inOrder(session, ids)
  const leading = nodes.at(stride > 0 ? -1 : 0) as BlockNode
  const index = section.children.findLastIndex(({ start }) => start <= leading.start)
  const own = section.children[index]
  if (!own || leading.start >= section.end) return false
  const next = section.children[index + stride]
  const beyond = ({ block }: BlockNode): Destination => ({
    place: stride > 0 ? { after: block.id } : { before: block.id },
  })
  const joining = next && !nodes.some(isStack) ? intoColumn(session, ids, next, "end") : undefined
  const passing = next ?? (own === leading ? section : own)

  for (const destination of [joining, beyond(passing)]) {
    if (!destination) continue
    const { place, moved = () => moveBlocks(session.model, session.content, ids, place) } = destination
    const result = attempt(moved)
    if (result instanceof EditError) continue
    move(editor, ids, place, result)
    return true
  }
  return false
}
