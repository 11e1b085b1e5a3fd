import { type Block, type Draft, type DraftField, isObject, type Plugins } from "@quoin/core"
import type { RichText } from "@quoin/prose"
import { withComments } from "@quoin/render/comments"

/** It has no quotes and no dashes, so it can end neither the comment nor a string that this is put in. */
const encode = (text: string) => encodeURIComponent(text).replaceAll("-", "%2D").replaceAll("'", "%27")

/** Puts a text between two comments. The first has its block's id, if any, and the pointer to its field. */
export function markText(text: RichText, { block, field }: DraftField, isShared: boolean): RichText {
  const label = isShared ? "shared" : `${encode(block?.id ?? "")}:${encode(field)}`
  const shown = String(text) || (isShared ? "" : "<p><br></p>")
  return withComments(text, `<!--quoin-text ${label}-->${shown}<!--/quoin-text-->`)
}

/** Gives blocks the texts that they cannot do without, empty, so that there is a place to type them. */
export function withEmptyTexts<D extends Draft>(plugins: Plugins, draft: D): D {
  const fill = (block: Block): Block => {
    const { properties = {}, required = [] } = plugins.get(block.type)?.schema ?? {}
    const names = Object.keys(properties)
    const missing = (names.length === 1 ? names : required).filter((name) => {
      const schema = properties[name]
      return isObject(schema) && schema.format === "rich-text" && block.data[name] === undefined
    })
    if (!missing.length) return block
    return { ...block, data: { ...block.data, ...Object.fromEntries(missing.map((name) => [name, ""])) } }
  }
  const regions = Object.entries(draft.content).map(([region, blocks]) => [region, blocks.map(fill)])
  return { ...draft, content: Object.fromEntries(regions) }
}
