import { blocksOf, type Content } from "../content.ts"
import { EditError } from "../errors.ts"
import { msg } from "../i18n.ts"
import type { ContentModel } from "../model.ts"
import { isStray } from "../sections.ts"
import { allowed, balanced, openGap, outermost, type Place, span, splice, without } from "./edit.ts"

/** Moves blocks, in their order, with the contents of sections. Returns the same content if nothing moves. */
export function moveBlocks(model: ContentModel, content: Content, ids: readonly string[], place: Place): Content {
  const gap = openGap(model, content, place)
  const chosen = outermost(model, gap.content, ids).filter(({ node }) => !isStray(node))
  if (chosen.some(({ region, node }) => region === gap.region && node.start < gap.index && gap.index < node.end)) {
    throw new EditError(msg`A section cannot be moved into itself`)
  }
  const spans = chosen.map((found) => span(gap.content, found))
  const moving = new Set(spans.flat())
  const before = blocksOf(gap.content, gap.region)
  const index = before.slice(0, gap.index).filter((block) => !moving.has(block)).length
  const blocks = spans.flatMap((blocks) => balanced(model, blocks))
  if (blocks.every((block, i) => block === before[index + i])) return content
  return allowed(model, content, splice(without(gap.content, moving), gap.region, index, index, blocks))
}
