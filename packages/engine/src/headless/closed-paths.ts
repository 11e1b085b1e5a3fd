import { alongLineage } from "@quoin/store"
import { passes } from "../delivery/readers.ts"
import type { Repository } from "../operations/access.ts"

/** Those of the paths that only members may know of: where a members' page is, and where one has a path below its own. */
export async function closedAmong({ store }: Repository, paths: readonly string[]): Promise<Set<string>> {
  const restricted = (await store.tree.restricted()).filter(({ site }) => site === store.site)
  if (!restricted.length) return new Set()
  const nodes = await store.tree.withAncestors("path", paths)
  const open = alongLineage(nodes, (node) => passes({}, node))
  const pages = new Map(nodes.map((node) => [node.path, node]))
  const isClosed = (path: string) => {
    const page = pages.get(path)
    return page ? !open.has(page.id) : restricted.some((root) => path.startsWith(root.path))
  }
  return new Set(paths.filter(isClosed))
}
