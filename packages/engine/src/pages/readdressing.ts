// New addresses for several pages at once, so that one can take the address that another gives up.

import type { PageDraft } from "@quoin/core"
import { alongLineage, type Store, type TreeNode } from "@quoin/store"
import { invalidate, type Operation } from "../operations/operation.ts"
import { onSite } from "../operations/sites.ts"
import { tags } from "../operations/tags.ts"
import { pathOf, planPaths, pointerOf } from "./paths.ts"
import { claimPaths, leaveRedirects, listingTags } from "./placing.ts"

/** Part of the tree, before and after some drafts go live: their pages, all above those, and all that moves with them. */
export interface TreeChange {
  readonly before: ReadonlyMap<string, TreeNode>
  readonly after: ReadonlyMap<string, TreeNode>
  /** The pages that get another path, as they are before. */
  readonly moved: readonly TreeNode[]
  /** Those of them that visitors may have seen, and whose path no live page takes. Each leaves a redirect. */
  readonly redirected: readonly TreeNode[]
}

/** A draft may ask for the address of a page that it is in a release with. The release checks that this gives it up. */
export async function isHeldInRelease(store: Store, node: TreeNode, path: string): Promise<boolean> {
  const [holder] = path === node.path ? [] : await store.tree.find("path", [path])
  return holder !== undefined && store.releases.areTogether(node.id, holder.id)
}

/** It writes nothing, and does not look for clashes. */
export async function treeChange(store: Store, drafts: ReadonlyMap<string, PageDraft>): Promise<TreeChange> {
  const before = new Map((await store.tree.withAncestors("id", drafts.keys())).map((node) => [node.id, node]))
  const moving = new Set<string>()
  for (const [id, draft] of drafts) {
    const node = before.get(id)
    if (!node || moving.has(id) || pathOf(draft, before.get(node.parent ?? "")?.path) === node.path) continue
    for (const below of await store.tree.subtree(id)) {
      before.set(below.id, below)
      moving.add(below.id)
    }
  }

  const after = new Map<string, TreeNode>()
  function changed(node: TreeNode): TreeNode {
    const known = after.get(node.id)
    if (known) return known
    const draft = drafts.get(node.id)
    const parent = before.get(node.parent ?? "")
    const listed = draft ? published(node, draft) : node
    const next = moving.has(node.id) ? { ...listed, path: pathOf(listed, parent && changed(parent).path) } : listed
    after.set(node.id, next)
    return next
  }

  const moved = [...before.values()].filter((node) => changed(node).path !== node.path)
  const everLive = alongLineage([...before.values()], (node) => node.publishedAt !== null)
  const taken = new Set([...alongLineage([...after.values()]).values()].map(({ site, path }) => site + path))
  const redirected = moved.filter(({ id, site, path }) => everLive.has(id) && !taken.has(site + path))
  return { before, after, moved, redirected }
}

function published(node: TreeNode, draft: PageDraft): TreeNode {
  const { slug, staticPath, title, menu, redirect, type, language, translationOf } = draft
  return { ...node, slug, staticPath, title, menu, redirect, type, language, translationOf, liveVersion: node.version }
}

/**
 * Lists pages as the drafts that are about to go live, and takes those that move off their paths. Returns the ids of the
 * uppermost of those. Each needs `arrive` before it goes live, and `settle` afterwards.
 */
export async function depart({ site, store }: Operation, drafts: ReadonlyMap<string, PageDraft>): Promise<string[]> {
  const { before, moved, redirected } = await treeChange(store, drafts)
  for (const [id, draft] of drafts) {
    const node = before.get(id) as TreeNode
    await store.tree.relist(id, draft)
    // Publishing no longer finds the lists that the page was in.
    invalidate(store, listingTags(site, node))
  }
  await store.tree.setPaths(new Map(moved.map(({ id }) => [id, id])))
  const wasLive = alongLineage([...before.values()])
  for (const key of site.sites.keys()) {
    const left = redirected.filter((node) => node.site === key)
    await leaveRedirects(store.forSite(key), left, wasLive)
  }
  invalidate(
    store,
    moved.map(({ id }) => tags.place(id)),
  )

  const movedIds = new Set(moved.map(({ id }) => id))
  const hasMovedAncestor = ({ parent }: TreeNode): boolean =>
    parent !== null && (movedIds.has(parent) || hasMovedAncestor(before.get(parent) as TreeNode))
  return moved.filter((node) => !hasMovedAncestor(node)).map(({ id }) => id)
}

/** Gives a page that has departed its new path, and those below it theirs. Refuses a path that is taken. */
export async function arrive(operation: Operation, id: string): Promise<void> {
  const { tree } = operation.store
  const subtree = await tree.subtree(id)
  const root = subtree[0] as TreeNode
  const [parent] = await tree.find("id", root.parent ? [root.parent] : [])
  await tree.setPaths(
    await planPaths(onSite(operation, root.site), subtree, pathOf(root, parent?.path), pointerOf(root)),
  )
}

export async function settle(operation: Operation, id: string): Promise<void> {
  const subtree = await operation.store.tree.subtree(id)
  const root = subtree[0] as TreeNode
  await claimPaths(onSite(operation, root.site), subtree, pointerOf(root))
}
