import type { Block, Content } from "../content.ts"
import { EditError } from "../errors.ts"
import { msg } from "../i18n.ts"
import type { ContentModel } from "../model.ts"
import { findNode, isSection, isStray } from "../sections.ts"
import { allowed, balanced, closers, find, outermost, span, splice, without } from "./edit.ts"

/** Gathers blocks in a new section, which takes the place of the first of them. */
export function wrapBlocks(model: ContentModel, content: Content, ids: readonly string[], opener: Block): Content {
  if (model.plugins.get(opener.type)?.sections !== 1) throw new EditError(msg`Only a section can hold other blocks`)
  if (findNode(model.plugins, content, opener.id)) throw new EditError(msg`The block id “${opener.id}” is repeated`)
  const chosen = outermost(model, content, ids).filter(({ node }) => !isStray(node))
  const [first] = chosen
  if (!first) return content
  const spans = chosen.map((found) => span(content, found))
  const section = [opener, ...spans.flatMap((blocks) => balanced(model, blocks)), ...closers(model, 1)]
  const { start } = first.node
  return allowed(model, content, splice(without(content, new Set(spans.flat())), first.region, start, start, section))
}

/** Deletes a section's opener and closer, and leaves its contents in its place. */
export function unwrapSection(model: ContentModel, content: Content, id: string): Content {
  const { node } = find(model, content, id)
  if (!isSection(node)) throw new EditError(msg`Only a section can be unwrapped`)
  return allowed(model, content, without(content, new Set(node.closer ? [node.block, node.closer] : [node.block])))
}
