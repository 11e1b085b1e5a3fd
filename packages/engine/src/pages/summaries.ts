import type { PageSummary } from "@quoin/core"
import type { TreeNode } from "@quoin/store"
import { summarize } from "../documents/summary.ts"
import type { Reading } from "../operations/operation.ts"

export function summarizePage(node: TreeNode): PageSummary {
  const { parent, path, hasChildren, language, draftTitle: title } = node
  return { ...summarize({ ...node, title }), parent, path, hasChildren, language }
}

/** Outside their subtree, a limited user gets only what is live, to link to, and only as visitors know it. */
export async function summariesFor({ store, access }: Reading, nodes: readonly TreeNode[]): Promise<PageSummary[]> {
  const ids = nodes.map(({ id }) => id)
  const own = await access.inScope("page", ids)
  const live = await store.tree.liveAmong(ids.filter((id) => !own.has(id)))
  return nodes.flatMap((node) => {
    if (own.has(node.id)) return summarizePage(node)
    return live.has(node.id) ? summarizePage(asPublished(node)) : []
  })
}

function asPublished(node: TreeNode): TreeNode {
  const version = node.liveVersion as number
  const state = { version, cleanVersion: version, updatedAt: node.publishedAt as string }
  return { ...node, ...state, draftTitle: node.title, publishAt: null, unpublishAt: null, reviewState: null }
}
