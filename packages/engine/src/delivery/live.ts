import { isPublished, type TreeNode } from "@quoin/store"
import { type CacheTag, tags } from "../operations/tags.ts"
import { encodePath } from "../pages/paths.ts"
import { listedAmong, mayList, mayRead, readerKey } from "./readers.ts"
import type { View } from "./view.ts"

export interface PageLink {
  readonly id: string
  readonly title: string
  /** Starts with the prefix that the site is mounted on. */
  readonly url: string
}

export interface MenuNode {
  readonly node: TreeNode
  readonly children: readonly MenuNode[]
}

const BYTES_PER_NODE = 800

export function linkTo({ id, title, path }: TreeNode, base: string): PageLink {
  return { id, title, url: base + encodePath(path) }
}

export const isHome = ({ path, language }: TreeNode): boolean => path === "/" || path === `/${language.toLowerCase()}/`

/** Caches what is made of some nodes, until one of them changes, or what `tag` stands for. `variant` tells entries with one tag apart. */
export function fromNodes<Value>(
  view: View,
  tag: CacheTag,
  read: () => Promise<TreeNode[]>,
  make: (nodes: TreeNode[]) => Value,
  variant = "",
) {
  return view.delivery.cache.through(`nodes ${variant} ${tag}`, view.reads, async (reads) => {
    const nodes = await read()
    const value = make(nodes)
    reads.add(tag)
    for (const { id } of nodes) reads.add(tags.place(id)).add(tags.title(id))
    return value === undefined ? undefined : { value, size: nodes.length * BYTES_PER_NODE }
  })
}

/** The live page at a path, after its ancestors, if the view may read it. */
export async function lineageAt(view: View, path: string): Promise<TreeNode[] | undefined> {
  const line = await unguardedLineageAt(view, path)
  return line && mayRead(view, line) ? line : undefined
}

/** The same, whoever asks. Paths without a page are not remembered, since anyone can make them up. */
export function unguardedLineageAt(view: View, path: string): Promise<TreeNode[] | undefined> {
  const read = () => view.delivery.store.tree.lineage("path", path)
  return fromNodes(view, tags.url(path), read, (line) => (line.length && line.every(isPublished) ? line : undefined))
}

export async function childrenOf(view: View, id: string): Promise<PageLink[]> {
  const { tree } = view.delivery.store
  // Their paths change with those of the pages above.
  const read = async () => [...(await tree.lineage("id", id)), ...(await tree.children(id, 0, 10_000))]
  const listed = (nodes: TreeNode[]) => {
    const line = nodes.filter((node) => node.parent !== id)
    const children = nodes.filter((node) => node.parent === id && isPublished(node) && mayList(view, node))
    return mayRead(view, line) ? children : []
  }
  const nodes = await fromNodes(view, tags.children(id), read, listed, readerKey(view))
  return (nodes ?? []).map((node) => linkTo(node, view.base))
}

export async function menuOf(view: View, key: string): Promise<readonly MenuNode[]> {
  const read = () => view.delivery.store.tree.withAncestors("menu", [key])
  const language = view.delivery.site.languages.length > 1 ? view.language : ""
  const menu = await fromNodes(
    view,
    tags.menu(key),
    read,
    (nodes) => {
      const live = [...listedAmong(view, nodes).values()].sort((a, b) => a.position - b.position)
      const below = (parent: string | null): MenuNode[] =>
        live
          .filter((node) => node.parent === parent)
          .flatMap((node) => {
            const children = below(node.id)
            if (node.menu !== key || (language && node.language !== language)) return children
            return isHome(node) ? [{ node, children: [] }, ...children] : [{ node, children }]
          })
      return below(null)
    },
    `${language} ${readerKey(view)}`,
  )
  return menu ?? []
}
