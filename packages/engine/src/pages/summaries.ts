import type { PageSummary } from "@quoin/core"
import { isPublished, type TreeNode } from "@quoin/store"
import { listDetailsOf } from "../documents/list-details.ts"
import { releaseTimes } from "../documents/release-times.ts"
import { summarize } from "../documents/summary.ts"
import type { Reading } from "../operations/operation.ts"

export function summarizePage(node: TreeNode): PageSummary {
  const { site, parent, path, hasChildren, language, accessRule, draftTitle: title } = node
  return {
    ...summarize({ ...node, title }),
    site,
    parent,
    path,
    hasChildren,
    language,
    ...(accessRule && { accessRule }),
  }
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

/** For the tree: the user's own pages also tell who changed them, and what keeps them from visitors. */
export async function listedFor(reading: Reading, nodes: readonly TreeNode[]): Promise<PageSummary[]> {
  const { store, access } = reading
  const parents = new Set(nodes.flatMap(({ parent }) => parent ?? []))
  const above = new Map((await store.tree.withAncestors("id", parents)).map((node) => [node.id, node]))
  const own = await access.inScope("page", [...nodes.map(({ id }) => id), ...above.keys()])
  const ids = nodes.map(({ id }) => id).filter((id) => own.has(id))
  const details = await listDetailsOf(reading, ids)
  const released = await releaseTimes(reading, await store.documents.find(ids))
  const nearestAbove = ({ parent }: PageSummary, test: (node: TreeNode) => boolean) => {
    let node = above.get(parent ?? "")
    while (node && !test(node)) node = above.get(node.parent ?? "")
    return node
  }
  return (await summariesFor(reading, nodes)).map((summary) => {
    const hiding = nearestAbove(summary, (node) => !isPublished(node))
    const restricting = nearestAbove(summary, (node) => Boolean(node.accessRule))
    return {
      ...summary,
      ...(hiding && { hiddenBy: mention(hiding, own.has(hiding.id)) }),
      ...(restricting && { restrictedBy: mention(restricting, own.has(restricting.id)) }),
      ...released.get(summary.id),
      ...details.get(summary.id),
    }
  })
}

/** For one page, given those above it. */
export async function whatHides(
  { access }: Reading,
  above: readonly TreeNode[],
): Promise<Pick<PageSummary, "hiddenBy" | "restrictedBy">> {
  const hiding = above.findLast((node) => !isPublished(node))
  const restricting = above.findLast((node) => node.accessRule)
  const named = async (node: TreeNode) => mention(node, await access.reaches("page", node.id))
  return {
    ...(hiding && { hiddenBy: await named(hiding) }),
    ...(restricting && { restrictedBy: await named(restricting) }),
  }
}

const mention = ({ id, draftTitle }: TreeNode, isOwn: boolean) => (isOwn ? { id, title: draftTitle } : {})

function asPublished(node: TreeNode): TreeNode {
  const version = node.liveVersion as number
  const state = { version, cleanVersion: version, updatedAt: node.publishedAt as string }
  return { ...node, ...state, draftTitle: node.title, publishAt: null, unpublishAt: null, reviewState: null }
}
