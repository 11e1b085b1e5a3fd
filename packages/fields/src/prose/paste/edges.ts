// ProseMirror joins the first and last block of a paste with the text around it, whatever they are.
import { type Fragment, type Node, type ResolvedPos, Slice } from "prosemirror-model"
import type { EditorState, Transaction } from "prosemirror-state"
import { isOneLine } from "./copying.ts"

const isList = (node: Node) => node.firstChild?.type.name === "list_item"
const isParagraph = (node: Node) => node.type.name === "paragraph"

/** Closes the ends of a slice that would swallow the text beside them, or lose what they are by joining it. */
export function closeEdges(slice: Slice, $from: ResolvedPos, $to: ResolvedPos): Slice {
  const { firstChild: first, lastChild: last } = slice.content
  if (!first?.type.isInGroup("block") || !last || !$from.parent.isTextblock || $from.parent.type.spec.code) return slice
  const isInTable = ancestorsOf($from).some(({ type }) => type.spec.tableRole)
  if (isInTable && first === last && first.type.spec.tableRole) return slice

  const hasTextBefore = $from.parentOffset > 0
  const hasTextAfter = $to.parentOffset < $to.parent.content.size
  const isInList = ancestorsOf($from).some(({ type }) => type.name === "list_item")
  if (isOneLine(slice)) {
    const isWords = isParagraph(first) ? hasTextAfter || !first.attrs.dir : isInList && isList(first)
    if (hasTextBefore || isWords) return slice
  }

  const turnsText = first.attrs.dir && first.attrs.dir !== $from.parent.attrs.dir
  const takesPlace = !hasTextBefore && hasTextAfter && !first.sameMarkup($from.parent)
  const joinsBefore = isParagraph(first) ? !turnsText && !takesPlace : !hasTextBefore && !hasTextAfter
  const joinsAfter = !hasTextAfter || (isParagraph(last) && last.sameMarkup($to.parent))
  // Items that are pasted into a list become its items, so there the list stays open.
  const areItems = (node: Node) => isInList && isList(node)
  const openStart = joinsBefore || areItems(first) || !isWhole(first) ? slice.openStart : 0
  const openEnd = joinsAfter || !isWhole(last) ? slice.openEnd : Math.min(slice.openEnd, areItems(last) ? 1 : 0)
  return new Slice(slice.content, openStart, openEnd)
}

/** Puts whole blocks in front of the heading or item that the caret starts. ProseMirror would leave an empty one above them. */
export function insertInFront({ selection, tr }: EditorState, slice: Slice): Transaction | undefined {
  const { $from, empty } = selection
  const { isTextblock, content, type } = $from.parent
  if (!empty || !isTextblock || !content.size || $from.parentOffset || !slice.size) return undefined
  const insert = (depth: number, blocks: Fragment) => {
    const index = $from.index(depth - 1)
    return $from.node(depth - 1).canReplace(index, index, blocks) ? tr.insert($from.before(depth), blocks) : undefined
  }
  const first = slice.content.child(0)
  const startsItem = $from.node(-1).type.name === "list_item" && !$from.index(-1)
  const isClosedList = slice.content.childCount === 1 && isList(first) && slice.openEnd <= 1 && isWhole(first)
  if (startsItem && isClosedList) return insert($from.depth - 1, first.content)
  return type.spec.defining && !slice.openStart && !slice.openEnd ? insert($from.depth, slice.content) : undefined
}

/** A selection may cut off what a block must start with, such as the line of an item above its sublist. */
function isWhole(node: Node): boolean {
  return node.type.validContent(node.content) && node.children.every(isWhole)
}

const ancestorsOf = ($pos: ResolvedPos) => Array.from({ length: $pos.depth }, (_, depth) => $pos.node(depth + 1))
