// Who may read which pages. Whatever hands out something of a page to visitors asks here.
import { alongLineage, isPublished, type TreeNode } from "@quoin/store"
import type { Ruled } from "../pages/access-rules.ts"
import type { Reader, View } from "./view.ts"

type Asking = Pick<View, "reader">

/** Whether a page's own rule, if it has one, lets the view's reader in. */
export function passes({ reader }: Asking, { accessRule }: Ruled): boolean {
  if (!accessRule) return true
  if (!reader) return false
  const { groups } = accessRule
  return reader.readsAll || !groups.length || groups.some((id) => reader.groups.includes(id))
}

/** Whether a view may read a page. `line` has that page and all above it. */
export const mayRead = (view: Asking, line: readonly Ruled[]): boolean => line.every((node) => passes(view, node))

/** Whether a view that may read a page's parent may be told its title. */
export const mayList = (view: Asking, node: Ruled): boolean => passes(view, node) || Boolean(node.accessRule?.listed)

/** The live pages that a view may be told of, by id. `nodes` must hold the ancestors of each. */
export function listedAmong(view: Asking, nodes: readonly TreeNode[]): Map<string, TreeNode> {
  const readable = alongLineage(nodes, (node) => isPublished(node) && passes(view, node))
  const isListed = (node: TreeNode) =>
    isPublished(node) && mayList(view, node) && (!node.parent || readable.has(node.parent))
  return new Map(nodes.filter(isListed).map((node) => [node.id, node]))
}

/** For a preview: someone who may read this page, and no more than that takes. */
export function readerFor(line: readonly Ruled[]): Reader | undefined {
  const rules = line.flatMap(({ accessRule }) => accessRule ?? [])
  return rules.length ? { groups: rules.flatMap(({ groups }) => groups.slice(0, 1)).sort() } : undefined
}

/** The ids of the pages at and below which a view may read nothing, for a query that must filter before it cuts. */
export async function closedTo(view: View): Promise<string[]> {
  const restricted = await view.delivery.store.tree.restricted()
  return restricted.filter((node) => !passes(view, node)).map(({ id }) => id)
}

/** For the key of whatever is cached and depends on the reader. It is the same for all who may read the same. */
export function readerKey({ reader }: Asking): string {
  if (!reader) return ""
  return reader.readsAll ? "staff" : `member of ${reader.groups}`
}
