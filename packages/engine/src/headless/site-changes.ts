import type { EntryDraft } from "@quoin/core"
import type { DocumentRecord } from "@quoin/store"
import { addressesOf, hasAddresses } from "../collections/addresses.ts"
import { changedUrls, MOST } from "../delivery/changed-urls.ts"
import { draftAt } from "../documents/versions.ts"
import type { Repository } from "../operations/access.ts"
import { ownerOf } from "../operations/sites.ts"
import { keysIn, pathsIn } from "../operations/tags.ts"
import { urlsOf } from "../operations/urls.ts"
import { addressIn, encodeSource } from "../pages/addresses.ts"
import { liveMounts, readMounts } from "../pages/mounts.ts"
import { closedAmong } from "./closed-paths.ts"
import { isElsewhere } from "./other-sites.ts"

/** What a webhook tells of a change. */
export interface SiteChange {
  readonly urls: readonly string[]
  /** Whether any other URL may have changed too. */
  readonly all: boolean
  readonly collections: readonly string[]
}

/** Unlike a purge, it names the URLs of what has itself changed even when any other may have too. It names no members' page. */
export async function siteChangeOf(repository: Repository, changed: readonly string[]): Promise<SiteChange> {
  const { site } = repository
  if (await isElsewhere(repository, changed)) return { urls: [], all: false, collections: [] }
  const root = (await urlsOf(repository)).site.href.slice(0, -1)
  const { urls, all } = await changedUrls(repository, changed)
  const here = urls.filter((url) => url.startsWith(`${root}/`)).map((url) => url.slice(root.length))
  const named = all ? await ownAddresses(repository, changed) : here
  const pathOf = (address: string) => addressIn(address)?.path ?? ""
  const closed = await closedAmong(repository, named.map(pathOf))
  const open = named.filter((address) => !closed.has(pathOf(address)))
  // A page that has just been closed may still be in the receiver's cache.
  const mayHaveClosed = closed.size > 0 && keysIn(changed, "place").length > 0
  return {
    urls: open.map((address) => (site.frontEnd ?? root) + address),
    all: all || mayHaveClosed,
    collections: keysIn(changed, "kind").filter((name) => site.collections.get(name)?.api),
  }
}

/** Where the pages and entries that have changed are, or were. */
async function ownAddresses(repository: Repository, changed: readonly string[]): Promise<string[]> {
  const { site, store } = repository
  const ids = [...new Set(keysIn(changed, "content", "place"))].slice(0, MOST)
  const pages = (await store.tree.find("id", ids)).filter((node) => node.publishedAt && node.site === site.key)
  const sources = new Set([...pages.map(({ path }) => path), ...pathsIn(changed, site.key)])
  const mounts = liveMounts(site, await readMounts(repository))
  for (const record of await store.documents.find(ids)) {
    const collection = site.collections.get(record.kind)
    const isHere = (ownerOf(site, record) ?? site.key) === site.key
    const draft = collection && isHere && hasAddresses(collection) && (await lastLive(repository, record))
    if (!draft) continue
    for (const source of (await addressesOf(site, mounts, collection, record.id, draft)).keys()) sources.add(source)
  }
  return [...sources].slice(0, MOST).map(encodeSource)
}

async function lastLive(repository: Repository, { id, liveVersion }: DocumentRecord): Promise<EntryDraft | undefined> {
  if (liveVersion) return draftAt<EntryDraft>(repository, id, liveVersion)
  const latest = (await repository.store.revisions.list(id)).find(({ publishedAt }) => publishedAt)
  return latest && draftAt<EntryDraft>(repository, id, latest.version)
}
