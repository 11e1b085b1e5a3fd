import { type Block, type BlockNode, isObject, type Plugins, sectionTree } from "@quoin/core"
import { languageLinks, lineageAt, snapshotOf, type View } from "@quoin/engine"
import { Html } from "@quoin/render"
import { compose } from "./page.ts"

/** The live page at a path as JSON, with sections nested and inheritance applied. */
export async function pageAsJson(anywhere: View, path: string): Promise<string | undefined> {
  const { plugins } = anywhere.delivery.site
  const lineage = await lineageAt(anywhere, path)
  const node = lineage?.at(-1)
  if (!lineage || !node) return undefined
  const view = { ...anywhere, language: node.language, isPublic: true }
  const own = await snapshotOf(view, node.id)
  if (!own) return undefined
  const translations = await languageLinks(view, lineage)
  const { page, ancestors, content } = await compose(view, own, node, lineage.slice(0, -1))
  const regions = Object.fromEntries(Object.entries(content).map(([key, blocks]) => [key, nested(plugins, blocks)]))
  const plain = (_: string, value: unknown) => {
    if (value instanceof Html) return String(value)
    const isShared = isObject(value) && Array.isArray(value.blocks) && Object.keys(value).join() === "id,title,blocks"
    return isShared ? { ...value, blocks: nested(plugins, value.blocks as Block[]) } : value
  }
  return JSON.stringify({ ...page, redirect: own.redirect ?? undefined, ancestors, translations, regions }, plain)
}

const nested = (plugins: Plugins, blocks: readonly Block[]) => listOf(sectionTree(plugins, blocks).roots)

function listOf(nodes: readonly BlockNode[]): object[] {
  return nodes
    .filter(({ plugin, hidden }) => plugin && !hidden)
    .map(({ block: { id, type, data }, plugin, children }) => {
      return { id, type, data, ...(plugin?.sections && { children: listOf(children) }) }
    })
}
