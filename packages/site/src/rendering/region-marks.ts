import { blocksOf, type Content } from "@quoin/core"
import { type Html, raw } from "@quoin/render"
import type { TemplateContext } from "../contexts.ts"
import type { Site } from "../site.ts"
import { applyTemplate } from "./page.ts"

const END = "<!--/quoin-region-->"

/** A text as JSON that cannot end a comment. */
export const commentLabel = (text: string): string =>
  JSON.stringify(text).replace(/[<>-]/g, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`)

/** The page, with two comments around each region in which no block of its own shows where that is. */
export async function withRegionMarks(site: Site, context: TemplateContext, own: Content): Promise<Html> {
  const plain = await applyTemplate(site, context)
  const regions = { ...context.regions }
  const starts: string[] = []
  for (const [key, markup] of Object.entries(context.regions)) {
    if (blocksOf(own, key).length && String(markup)) continue
    const start = `<!--quoin-region ${commentLabel(key)}-->`
    starts.push(start)
    regions[key] = raw(`${start}${markup}${END}`)
  }
  if (!starts.length) return plain

  // A template may leave out an empty region's box, and must not be misled by the comments.
  const marked = await applyTemplate(site, { ...context, regions })
  const stripped = [...starts, END].reduce((page, comment) => page.replaceAll(comment, ""), String(marked))
  return stripped === String(plain) ? marked : plain
}
