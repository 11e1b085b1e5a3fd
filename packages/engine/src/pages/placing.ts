// Changes to the tree. All of them need its lock.
import { msg, type PageDraft, pageLink } from "@quoin/core"
import { alongLineage, isPublished, type Place, type Store, type TreeNode } from "@quoin/store"
import type { PageMove } from "../model/inputs.ts"
import { fieldRefusal, Refusal } from "../model/refusal.ts"
import type { SiteModel } from "../model/site-model.ts"
import { invalidate, locks, type Operation, type Reading, recordEvent } from "../operations/operation.ts"
import { type CacheTag, tags } from "../operations/tags.ts"
import { nearestRule, readersOf } from "./access-rules.ts"
import { pathOf, planPaths, pointerOf } from "./paths.ts"
import { assertMayDisplace, assertNoLoop } from "./redirect-rules.ts"
import { assertOnePerLanguage, groupOf } from "./translations.ts"

/** A page's node, after those above it. */
export async function lineageOf(store: Store, id: string): Promise<{ node: TreeNode; above: TreeNode[] }> {
  const above = await store.tree.lineage("id", id)
  return { node: above.pop() as TreeNode, above }
}

/** The nodes down to the page that a request names as a parent; none for the top level. */
export async function parentLine({ store, access }: Reading, id: string | null = null): Promise<TreeNode[]> {
  const line = id === null ? [] : await store.tree.lineage("id", id)
  if (id !== null && !line.length) throw fieldRefusal("/parent", msg`There is no page with the id “${id}”`)
  await access.requireScope("page", id)
  if (line.some(({ site }) => site !== store.site)) throw fieldRefusal("/parent", msg`This page is on another site`)
  return line
}

/** Brings the tree into line with a version of a page. `node` is as it was before that version went live. */
export async function relist(
  operation: Operation,
  node: TreeNode,
  above: readonly TreeNode[],
  draft: PageDraft,
): Promise<void> {
  const path = pathOf(draft, above.at(-1)?.path)
  if (path !== node.path) {
    const [, ...below] = await operation.store.tree.subtree(node.id)
    await setPaths(operation, [{ ...node, title: draft.title }, ...below], above, path, pointerOf(draft))
  }
  await operation.store.tree.relist(node.id, draft)
}

export async function move(operation: Operation, id: string, target: PageMove): Promise<void> {
  const { store } = operation
  await store.lock(locks.tree)
  const { node, above } = await lineageOf(store, id)
  const line = await parentLine(operation, target.parent)
  if (line.some((ancestor) => ancestor.id === id))
    throw fieldRefusal("/parent", msg`A page cannot be moved into itself`)
  const [before] = await store.tree.find("id", target.before ? [target.before] : [])
  if (target.before && (before?.parent !== target.parent || before.site !== node.site)) {
    throw fieldRefusal("/before", msg`The page to go before is not a child of the new parent`)
  }
  const path = pathOf(node, line.at(-1)?.path)
  const subtree = target.parent === node.parent ? [] : await store.tree.subtree(id)
  await store.tree.move(id, target.parent, await store.tree.makeRoom(target.parent, before?.position))
  if (subtree.length) await claimPaths(operation, await setPaths(operation, subtree, above, path, "/parent"), "/parent")
  await recordEvent(
    operation,
    "moved",
    { kind: "page", id, title: node.draftTitle },
    { detail: `${node.path} → ${path}` },
  )
  if (readersOf(above) !== readersOf(line)) invalidate(store, [tags.everything])
  if (!isPublished(node)) return
  invalidate(store, [tags.place(id), tags.children(node.parent), tags.children(target.parent), tags.sitemap])
}

/** Gives a subtree new paths, and returns it with them. Each page that visitors may have seen leaves a redirect. */
async function setPaths(
  operation: Operation,
  subtree: readonly TreeNode[],
  above: readonly TreeNode[],
  path: string,
  pointer: string,
) {
  const { store } = operation
  const root = subtree[0] as TreeNode
  const paths = await planPaths(operation, subtree, path, pointer)
  const newPath = ({ id }: TreeNode) => paths.get(id) as string
  const moved = subtree.filter((node) => newPath(node) !== node.path)
  const everLive = alongLineage([...above, ...subtree], (node) => node.publishedAt !== null)
  const seen = moved.filter(({ id }) => everLive.has(id))
  await store.tree.setPaths(new Map(moved.map((node) => [node.id, newPath(node)])))
  await leaveRedirects(store, seen, alongLineage([...above, ...subtree]))
  if (root.publishedAt) invalidate(store, [tags.place(root.id)])
  return subtree.map((node) => ({ ...node, path: newPath(node) }))
}

/** At the path of a page that was not live, visitors may have been following another redirect. That one stays. */
export async function leaveRedirects(
  store: Store,
  left: readonly Place[],
  wasLive: ReadonlyMap<string, unknown>,
): Promise<void> {
  const unseen = left.filter(({ id }) => !wasLive.has(id)).map(({ path }) => path)
  const taken = new Set((await store.redirects.from(unseen)).map(({ path }) => path))
  const redirects = left.filter(({ path }) => !taken.has(path)).map(({ id, path }) => ({ path, link: `page:${id}` }))
  await store.redirects.set(redirects)
  invalidate(
    store,
    redirects.map(({ path }) => tags.url(path)),
  )
}

/**
 * The live pages of a subtree take their paths over from whatever visitors found there: a redirect, or a view of an
 * application. A page that is not live takes nothing.
 */
export async function claimPaths(operation: Operation, subtree: readonly TreeNode[], pointer: string): Promise<void> {
  const { store } = operation
  const line = await store.tree.lineage("id", subtree[0]?.id ?? "")
  const live = alongLineage([...subtree, ...line])
  const paths = subtree.filter(({ id }) => live.has(id)).map(({ path }) => path)
  await assertMayDisplace(operation, paths, pointer)
  for (const { id, path, link } of await store.redirects.from(paths)) {
    const isOwn = live.get(pageLink(link)?.id ?? "")?.path === path
    if (!isOwn) await recordEvent(operation, "deleted", { kind: "redirect", id, title: path })
  }
  await store.redirects.delete("path", paths)
  invalidate(store, paths.map(tags.url))
  for (const node of subtree) if (node.redirect && isPublished(node)) await assertNoLoop(operation, node.path, pointer)
}

/** Takes a subtree out of the tree. */
export async function remove({ site, store, access }: Operation, id: string): Promise<Place[]> {
  const lockSubtree = async () => {
    const subtree = await store.tree.subtree(id)
    await store.documents.lock(subtree.map((node) => node.id))
    return subtree
  }
  await lockSubtree()
  await store.lock(locks.tree)
  // Pages may have come or gone until the tree was locked.
  const subtree = await lockSubtree()
  const root = subtree[0] as TreeNode
  await access.requireScope("page", root.parent)
  const formerRule = nearestRule(await store.tree.lineage("id", id))
  await store.tree.remove(subtree.map((node) => node.id))
  const published = subtree.filter(isPublished)
  invalidate(
    store,
    published.flatMap((node) => [tags.url(node.path), ...listingTags(site, node)]),
  )
  if (isPublished(root)) invalidate(store, [tags.children(root.parent)])
  return [{ ...placeOf(root), formerRule }, ...subtree.slice(1).map(placeOf)]
}

function placeOf(node: TreeNode): Place {
  const { id, parent, position, path, slug, staticPath, title, menu, redirect, type, language, translationOf } = node
  return {
    id,
    parent,
    position,
    path,
    slug,
    staticPath,
    title,
    menu,
    redirect,
    type,
    language,
    translationOf,
    noindex: node.noindex,
    accessRule: node.accessRule,
  }
}

/** Returns a subtree to its parent, wherever that is now; or to the top level, if its parent is gone for good. */
export async function putBack(operation: Operation, [root, ...below]: readonly Place[]): Promise<void> {
  const { site, store } = operation
  if (!root) return
  const [former] = await store.documents.find(root.parent ? [root.parent] : [])
  if (former?.trashId)
    throw new Refusal(409, msg`It was under “${former.title}”, which is in the trash. Restore that first.`)
  const [parent] = await store.tree.find("id", former ? [former.id] : [])
  const position = await store.tree.makeRoom(parent?.id ?? null, root.position)
  const { formerRule, ...place } = root
  const accessRule = parent ? root.accessRule : formerRule
  const places = [{ ...place, parent: parent?.id ?? null, position, accessRule }, ...below]
  const paths = await planPaths(operation, places, pathOf(root, parent?.path), "")
  await store.tree.add(places.map((place) => ({ ...place, path: paths.get(place.id) as string })))
  for (const place of places) await assertOnePerLanguage(operation, place.id, place)

  const subtree = await store.tree.subtree(root.id)
  const published = subtree.filter(isPublished)
  const ids = new Set(published.map(({ id }) => id))
  const left = places.filter(({ id, path }) => ids.has(id) && paths.get(id) !== path)
  const holders = await store.tree.find(
    "path",
    left.map(({ path }) => path),
  )
  const held = new Set(holders.map(({ path }) => path))
  await leaveRedirects(
    store,
    left.filter(({ path }) => !held.has(path)),
    new Map(),
  )
  await claimPaths(operation, subtree, "")
  invalidate(store, [...published.flatMap((node) => listingTags(site, node)), tags.children(parent?.id ?? null)])
}

/** The tags of the lists that a live page is in. */
export function listingTags(site: SiteModel, page: Pick<Place, "id" | "menu" | "type" | "translationOf">): CacheTag[] {
  const lists: CacheTag[] = []
  if (page.menu) lists.push(tags.menu(page.menu))
  if (site.applications.has(page.type)) lists.push(tags.mounts)
  if (site.allLanguages.length > 1) lists.push(tags.translations(groupOf(page)))
  return lists
}
