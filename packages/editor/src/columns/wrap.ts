import { type BlockNode, type Content, createBlock, EditError, wrapBlocks } from "@quoin/core"
import { attempt } from "../actions.ts"
import type { Session } from "../session.ts"

/** The content with a section around a block that has a column to itself, so that others can join it, if that is allowed. */
export function wrapAsColumn(session: Session, { block, parent }: BlockNode): Content | undefined {
  const { model, content } = session
  const plugin = model.plugins.get(parent?.plugin?.sideBySide?.column ?? "")
  if (!plugin || !session.mayEdit(plugin)) return undefined
  const wrapped = attempt(() => wrapBlocks(model, content, [block.id], createBlock(plugin)))
  return wrapped instanceof EditError ? undefined : wrapped
}
