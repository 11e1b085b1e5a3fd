// An entry has no rule of its own. It is held to those of the page whose application gives it its address.
import type { EntryDraft } from "@quoin/core"
import type { TreeNode } from "@quoin/store"
import type { CollectionModel } from "../model/collection.ts"
import { tags } from "../operations/tags.ts"
import { type Mount, mountsAmong, readMounts, reverserOf } from "../pages/mounts.ts"
import { mountsOnEverySite, restrictingAt, urlOfEntry } from "./applications.ts"
import { fromNodes } from "./live.ts"
import type { View } from "./view.ts"

/** The pages whose rules hold for an entry. They still do while its application's page is not published. */
export async function restrictingEntry(
  view: View,
  collection: CollectionModel,
  id: string,
  draft: EntryDraft,
): Promise<readonly TreeNode[]> {
  const all = collection.url ? await everyMount(view) : []
  if (!all.some(({ restricting }) => restricting.length)) return []
  for (const mounts of [await mountsOnEverySite(view), all]) {
    const reverse = reverserOf(view.delivery.site, view, () => mounts)
    // A draft may lack what its URL is made of.
    const url = await urlOfEntry(view, collection, id, draft, reverse).catch(() => undefined)
    if (!url) continue
    const restricting = restrictingAt(view, mounts, url)
    // A URL that is written out stays the same while the page above it is not published.
    return restricting.length ? restricting : restrictingAt(view, all, url)
  }
  return []
}

/** Live or not. */
async function everyMount(view: View): Promise<Mount[]> {
  const { site } = view.delivery
  if (!site.applications.size) return []
  const mountsIn = (nodes: TreeNode[]) => mountsAmong(site, new Map(nodes.map((node) => [node.id, node])))
  return (await fromNodes(view, tags.mounts, () => readMounts(view.delivery), mountsIn, "live or not")) ?? []
}
