// Pages and entries as JSON: sections are nested, inheritance is applied, and rich text is HTML.
import {
  type Block,
  type BlockNode,
  type Content,
  type EntryDraft,
  isObject,
  type PageDraft,
  sectionTree,
} from "@quoin/core"
import {
  type LiveEntry,
  languageLinks,
  languageOf,
  lineageAt,
  liveEntry,
  type Prepared,
  type Preview,
  prepare,
  publicCollection,
  readerFor,
  type SiteModel,
  snapshotOf,
  type View,
} from "@quoin/engine"
import { Html } from "@quoin/render"
import type { TreeNode } from "@quoin/store"
import { compose } from "./page.ts"

/** The live page at a path. */
export async function pageAsJson(anywhere: View, path: string): Promise<string | undefined> {
  const line = await lineageAt(anywhere, path)
  const node = line?.at(-1)
  if (!line || !node) return undefined
  const view = { ...anywhere, language: node.language, isPublic: true }
  const own = await snapshotOf(view, node.id)
  return own && toJson(view.delivery.site, await pageForJson(view, own, node, line))
}

/** A draft in the form that it will have once it is live. */
export async function draftAsJson(anywhere: View, preview: Preview): Promise<string> {
  const { site } = anywhere.delivery
  const { id, kind, line, sharedDrafts } = preview
  if (kind === "page") {
    const draft = preview.draft as PageDraft
    const view = { ...anywhere, language: draft.language, isPublic: true, reader: readerFor(line) }
    const own = await prepare(view, kind, draft, { sharedDrafts })
    return toJson(site, { kind, page: await pageForJson(view, own, preview, line) })
  }
  const collection = publicCollection(site, kind)
  const draft = preview.draft as EntryDraft
  const view = { ...anywhere, language: languageOf(site, collection, draft) ?? site.languages[0], isPublic: true }
  const { value } = await liveEntry(view, collection, id, draft, { sharedDrafts })
  return toJson(site, { kind: "entry", collection: kind, entry: entryForJson(site, value) })
}

async function pageForJson(view: View, own: Prepared, at: Pick<TreeNode, "id" | "path">, line: readonly TreeNode[]) {
  const translations = await languageLinks(view, line)
  const { page, ancestors, content } = await compose(view, own, at, line.slice(0, -1))
  const regions = regionsOf(view.delivery.site, content)
  return { ...page, redirect: own.redirect ?? undefined, ancestors, translations, regions }
}

export function entryForJson(site: SiteModel, { content, ...entry }: LiveEntry): object {
  return { ...entry, regions: regionsOf(site, content) }
}

/** Writes what renderers receive. */
export function toJson(site: SiteModel, whole: object): string {
  return JSON.stringify(whole, (_, value: unknown) => {
    if (value instanceof Html) return String(value)
    const isShared = isObject(value) && Array.isArray(value.blocks) && Object.keys(value).join() === "id,title,blocks"
    return isShared ? { ...value, blocks: nested(site, value.blocks as Block[]) } : value
  })
}

function regionsOf(site: SiteModel, content: Content): object {
  return Object.fromEntries(Object.entries(content).map(([key, blocks]) => [key, nested(site, blocks)]))
}

const nested = ({ plugins }: SiteModel, blocks: readonly Block[]) => listOf(sectionTree(plugins, blocks).roots)

function listOf(nodes: readonly BlockNode[]): object[] {
  return nodes
    .filter(({ plugin, hidden }) => plugin && !hidden)
    .map(({ block: { id, type, data }, plugin, children }) => {
      return { id, type, data, ...(plugin?.sections && { children: listOf(children) }) }
    })
}
