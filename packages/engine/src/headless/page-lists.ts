import type { TreeNode } from "@quoin/store"
import { lineageAt, linkTo, type PageLink } from "../delivery/live.ts"
import { closedTo } from "../delivery/readers.ts"
import type { View } from "../delivery/view.ts"
import { Refusal } from "../model/refusal.ts"
import { type Listed, type Paging, paged } from "../operations/paging.ts"
import { tags } from "../operations/tags.ts"
import { encodePath } from "../pages/paths.ts"

export interface PageFilter {
  /** The path of the page whose children are wanted, or `null` for the top level. */
  readonly parent?: string | null
  readonly type?: string
  readonly language?: string
}

type ListedPage = PageLink & Pick<TreeNode, "parent" | "type" | "language" | "publishedAt">

/** The live pages that a view may read: children in the order of the tree, and otherwise by path. */
export async function listPages(
  view: View,
  filter: PageFilter,
  { cursor, limit }: Paging,
): Promise<Listed<ListedPage>> {
  view.reads?.add(tags.anyChange)
  const parent = filter.parent && (await idAt(view, filter.parent))
  const query = { ...filter, parent, outside: await closedTo(view) }
  const read = (after: string, count: number) => view.delivery.store.tree.listed(query, after, count)
  const { items, next } =
    parent === undefined
      ? await paged(cursor, /^\/\P{Cc}*$/u, read, ({ path }) => path, limit)
      : await paged(cursor, /^\d{1,9}$/, read, ({ position }) => position, limit)
  return { items: items.map((node) => summaryOf(node, view.base)), next }
}

async function idAt(view: View, path: string): Promise<string> {
  const page = (await lineageAt(view, path))?.at(-1)
  if (!page) throw new Refusal(404, `There is no live page at ${encodePath(path)}.`)
  return page.id
}

function summaryOf(node: TreeNode, base: string): ListedPage {
  const { parent, type, language, publishedAt } = node
  return { ...linkTo(node, base), parent, type, language, publishedAt }
}
