import { type Block, blocksOf, type Content, type PageDraft } from "@quoin/core"
import type { TreeNode } from "@quoin/store"
import { draftAt } from "../documents/versions.ts"
import type { SiteModel } from "../model/site-model.ts"
import type { Reading } from "../operations/operation.ts"

/** By region: the page that blocks come from, and those blocks. */
export type Inherited = Record<
  string,
  { readonly id: string; readonly title: string; readonly blocks: readonly Block[] }
>

/** The regions of a page that others may inherit. */
export function inheritableOf(site: SiteModel, { type, content }: PageDraft): Content {
  const { regions } = site.pageShape(type).model
  const keys = site.inherited.filter((key) => regions.has(key) && blocksOf(content, key).length)
  return Object.fromEntries(keys.map((key) => [key, blocksOf(content, key)]))
}

/** What a page would inherit in each region: from an ancestor's live version, or its draft until there is one. */
export async function inheritedFrom(reading: Reading, ancestors: readonly TreeNode[]): Promise<Inherited> {
  const inherited: Inherited = {}
  if (!reading.site.inherited.length) return inherited
  for (const { id, title, version, liveVersion } of ancestors) {
    const page = (await draftAt<PageDraft>(reading, id, liveVersion ?? version)) as PageDraft
    for (const [key, blocks] of Object.entries(inheritableOf(reading.site, page)))
      inherited[key] = { id, title, blocks }
  }
  return inherited
}
