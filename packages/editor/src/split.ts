import {
  type Block,
  type Content,
  EditError,
  findNode,
  msg,
  newId,
  type Place,
  removeBlocks,
  sectionTree,
  updateBlock,
} from "@quoin/core"
import { sizeOf, tokensOf } from "@quoin/core/changes"
import type { Halves } from "@quoin/fields/kit"
import { inserting } from "./actions.ts"
import { wrapAsColumn } from "./columns/wrap.ts"
import type { Session } from "./session.ts"
import { textFieldOf } from "./text-block.ts"

/**
 * The operation that splits a text block and puts blocks between its halves, which `halvesOf` gives for the caret. A
 * blank half makes no block, so an empty text is replaced. The first half that remains keeps the text's id, unless
 * other people are in the second.
 */
export function splitting(session: Session, id: string, halves: Halves, blocks: readonly Block[]): () => Content {
  return () => {
    const { model } = session
    const content = keepingColumn(session, id, halves, blocks)
    const found = findNode(model.plugins, content, id)
    const field = textFieldOf(found?.node.plugin)
    if (!found || !field) throw new EditError(msg`There is no block with the id “${id}”`)
    const { region, node } = found
    const { before, after } = halves
    const dataWith = (text: Halves["before"]) => ({ ...node.block.data, [field]: text }) as Block["data"]

    if (before && !(after && areOthersBehind(session, id, before))) {
      const rest = after ? [{ ...node.block, id: newId(), data: dataWith(after) }] : []
      const shortened = updateBlock(model, content, id, dataWith(before))
      return inserting(session, [...blocks, ...rest], { after: id }, shortened)()
    }
    if (after) {
      const start = before ? [{ ...node.block, id: newId(), data: dataWith(before) }] : []
      const shortened = updateBlock(model, content, id, dataWith(after))
      return inserting(session, [...start, ...blocks], { before: id }, shortened)()
    }

    // The text goes first, so that it does not count against a limit.
    const next = content[region]?.[node.end]
    const end: Place = node.parent ? { into: node.parent.block.id } : { region }
    return inserting(session, blocks, next ? { before: next.id } : end, removeBlocks(model, content, [id]))()
  }
}

/** Their carets, and the keys that are on their way, stay with the block's id. */
function areOthersBehind(session: Session, id: string, half: Halves["before"]): boolean {
  const carets = session.othersIn?.(id) ?? []
  if (!carets.length) return false
  const end = tokensOf(half).reduce((size, token) => size + sizeOf(token), 0)
  return carets.every((caret) => caret > end)
}

/** The parts of a text that had a column to itself stay in that column, and do not become one each. */
function keepingColumn(session: Session, id: string, { before, after }: Halves, blocks: readonly Block[]): Content {
  const node = session.find(id)?.node
  const parts = [before, after, ...sectionTree(session.model.plugins, blocks).roots].filter(Boolean)
  const wrapped = node && parts.length > 1 ? wrapAsColumn(session, node) : undefined
  return wrapped ?? session.content
}
