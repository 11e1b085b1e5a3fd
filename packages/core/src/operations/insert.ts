import type { Block, Content } from "../content.ts"
import { EditError } from "../errors.ts"
import type { ContentModel } from "../model.ts"
import { repeatedIds } from "../validation.ts"
import { allowed, balanced, openGap, type Place, splice } from "./edit.ts"

/** Adds blocks. An opener that comes without its closer gets one. */
export function insertBlocks(model: ContentModel, content: Content, blocks: readonly Block[], place: Place): Content {
  const gap = openGap(model, content, place)
  const result = splice(gap.content, gap.region, gap.index, gap.index, balanced(model, blocks))
  const [repeated] = repeatedIds(result)
  if (repeated) throw new EditError(repeated.i18n ?? repeated.detail)
  return allowed(model, content, result)
}
