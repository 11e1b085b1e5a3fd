// Where else visitors see a document: through shared blocks, inherited regions and links.
import { blocksOf, type Content, type PageDraft, sameJson } from "@quoin/core"
import { isPublished, slicesOf, type TreeNode } from "@quoin/store"
import { referencesIn } from "../documents/references.ts"
import { draftAt } from "../documents/versions.ts"
import type { Repository } from "../operations/access.ts"
import { inheritableOf } from "../pages/inheritance.ts"

export interface Seen {
  readonly id: string
  readonly kind: string
  readonly title: string
  readonly path?: string
}

export const seenPage = ({ id, draftTitle, path }: TreeNode): Seen => ({ id, kind: "page", title: draftTitle, path })

/** The documents that visitors can see whose live versions name any of these. */
async function visibleUsesOf({ site, store }: Repository, ids: readonly string[]): Promise<Seen[]> {
  const uses = (await store.references.usesOf(ids, "live")).filter(({ trashed }) => !trashed)
  const pages = await store.tree.liveAmong(uses.filter(({ kind }) => kind === "page").map(({ id }) => id))
  const isPublic = (kind: string) => site.collections.has(kind) && !site.collections.get(kind)?.private
  return uses
    .filter(({ id, kind }) => pages.has(id) || isPublic(kind))
    .map(({ id, kind, title, path }) => ({ id, kind, title, path: path ?? undefined }))
}

/**
 * The pages and entries on which visitors see some documents, or links to them: in their own blocks, in shared blocks, or
 * in a region that they inherit. Those documents themselves are left out.
 */
export async function showing(repository: Repository, ids: readonly string[]): Promise<Seen[]> {
  const { site } = repository
  const shown = new Set(ids)
  const found = new Map<string, Seen>()
  for (let targets = ids; targets.length; ) {
    const uses = (await visibleUsesOf(repository, targets)).filter(({ id }) => !shown.has(id))
    targets = uses.filter(({ kind }) => kind === "shared").map(({ id }) => id)
    for (const id of targets) shown.add(id)
    for (const use of uses) if (use.kind !== "shared") found.set(use.id, use)
  }

  const pages = site.inherited.length ? await repository.store.tree.find("id", found.keys()) : []
  for (const node of pages.filter(({ hasChildren }) => hasChildren)) {
    const live = (await draftAt<PageDraft>(repository, node.id, node.liveVersion)) as PageDraft
    const references = await referencesIn(site.pageShape(live.type), { ...live, content: inheritableOf(site, live) })
    const regions = references.filter(({ id }) => shown.has(id)).flatMap(({ field }) => field.region ?? [])
    for (const heir of await heirsOf(repository, node, regions)) found.set(heir.id, seenPage(heir))
  }
  return [...found.values()].filter(({ id }) => !shown.has(id))
}

/** The regions that can be inherited in which two contents differ. */
export function differingRegions({ site }: Repository, one: Content, other: Content): string[] {
  return site.inherited.filter((key) => !sameJson(blocksOf(one, key), blocksOf(other, key)))
}

/**
 * The published pages below a page that show some of its regions in place of their own. With `fromAbove`, the regions are
 * those that reach the page from its ancestors, and so it may be an heir itself.
 */
export async function heirsOf(
  { site, store }: Repository,
  root: TreeNode,
  regions: readonly string[],
  { fromAbove = false } = {},
): Promise<TreeNode[]> {
  if (!regions.length) return []
  const heirs: TreeNode[] = []
  const handedDown = new Map([[fromAbove ? root.parent : root.id, regions]])
  const subtree = (await store.tree.subtree(root.id)).filter(isPublished)
  for (const batch of slicesOf(subtree, 100)) {
    const ids = batch.map(({ id }) => id)
    const pages = await store.documents.live<PageDraft>("page", ids)
    for (const node of batch) {
      const offered = handedDown.get(node.parent)
      const page = pages.get(node.id)
      if (!offered || !page) continue
      const own = inheritableOf(site, page)
      const open = offered.filter((key) => !blocksOf(own, key).length)
      const { model } = site.pageShape(page.type)
      if (open.some((key) => model.regions.get(key)?.inherited)) heirs.push(node)
      handedDown.set(node.id, open)
    }
  }
  return heirs
}
