// The site as it will be with a release. Nothing is written, so looking at it keeps no writer waiting.

import type { Draft, EntryDraft, PageDraft } from "@quoin/core"
import type { Overlay } from "@quoin/store"
import { addressesOf, hasAddresses } from "../collections/addresses.ts"
import { indexedIn } from "../collections/indexing.ts"
import { TaggedCache } from "../delivery/cache.ts"
import type { Delivery } from "../delivery/view.ts"
import { draftAt } from "../documents/versions.ts"
import { isPerSite } from "../model/collection.ts"
import type { Repository } from "../operations/access.ts"
import type { Operations } from "../operations/operation.ts"
import { onEachSite, onSiteOfId } from "../operations/sites.ts"
import { isPath } from "../pages/addresses.ts"
import { liveMounts, pageUrl, readMounts } from "../pages/mounts.ts"
import { type TreeChange, treeChange } from "../pages/readdressing.ts"
import { urlOfEntryLink } from "../pages/redirect-lookup.ts"
import { findRelease, goesLive, type Member } from "./members.ts"

/** Its store shows the members as live. */
export interface Outlook extends Repository {
  readonly tree: TreeChange
  readonly versions: Overlay["documents"]
}

const PREVIEW_CACHE_BYTES = 16e6

export async function outlookOf(repository: Repository, members: readonly Member[]): Promise<Outlook> {
  const { site, store } = repository
  const versions = new Map<string, { kind: string; draft: Draft; indexed?: Record<string, unknown> }>()
  const pages = new Map<string, PageDraft>()
  for (const { id, kind, version } of members.filter(goesLive)) {
    const draft = site.hasKind(kind) && (await draftAt(repository, id, version))
    if (!draft) continue
    const collection = site.collections.get(kind)
    if (!collection) pages.set(id, draft as PageDraft)
    versions.set(id, { kind, draft, indexed: collection && indexedIn(site, collection, draft as EntryDraft) })
  }
  const tree = await treeChange(store, pages)
  const redirects = tree.redirected.map(({ id, site, path }) => ({ id, site, path, link: `page:${id}` }))
  const overlay = { documents: versions, nodes: tree.after, redirects }
  const ofEntries = await redirectsOfEntries(repository, { site, store: store.overlaid(overlay) }, versions)
  return { site, tree, versions, store: store.overlaid({ ...overlay, redirects: [...redirects, ...ofEntries] }) }
}

async function redirectsOfEntries(now: Repository, then: Repository, versions: Overlay["documents"]) {
  const mounts = liveMounts(now.site, await readMounts(then))
  const redirects: Overlay["redirects"][number][] = []
  for (const [id, { kind, draft }] of versions) {
    const collection = now.site.collections.get(kind)
    const live =
      collection && hasAddresses(collection) && (await now.store.documents.live<EntryDraft>(kind, [id])).get(id)
    if (!live) continue
    for (const { site } of isPerSite(collection) ? [await onSiteOfId(now, id)] : onEachSite(now)) {
      const kept = await addressesOf(site, mounts, collection, id, draft as EntryDraft)
      for (const [path, link] of await addressesOf(site, mounts, collection, id, live)) {
        if (!kept.has(path)) redirects.push({ id, site: site.key, path, link })
      }
    }
  }
  return redirects
}

/** Where visitors find a document, without the site's prefix. */
export async function urlIn(repository: Repository, { id, kind }: Member): Promise<string | null> {
  if (kind === "page") {
    const node = (await repository.store.tree.liveAmong([id])).get(id)
    return (node && pageUrl(repository.site, "", node)) ?? null
  }
  // The site's function may fail on an entry that is not filled in.
  const url = await urlOfEntryLink(repository, "", `entry:${id}`).catch(() => undefined)
  // It may be made of what an author has typed, and the admin links to it.
  return url && (isPath(url) || /^https?:\/\//i.test(url)) ? url : null
}

/**
 * What to answer one request for a release's preview with. It holds the items that the user may read, and has a cache of
 * its own, so that nothing of it reaches visitors.
 */
export function previewOfRelease(operations: Operations, live: Delivery, id: string): Promise<Delivery> {
  return operations.read("releases.read", undefined, async (reading) => {
    const { release, readable } = await findRelease(reading, id)
    const { store } = await outlookOf(reading, release.status === "published" ? [] : readable)
    const { site, pipeline, renditions, log } = live
    return { site, pipeline, renditions, log, store, cache: new TaggedCache(PREVIEW_CACHE_BYTES), isPreview: true }
  })
}
