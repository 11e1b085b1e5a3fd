import type { DocumentSummary, EntryDraft, LiveAddress } from "@quoin/core"
import type { CollectionModel } from "../model/collection.ts"
import type { SiteModel } from "../model/site-model.ts"
import type { Repository } from "../operations/access.ts"
import { addressIn, isPath } from "../pages/addresses.ts"
import { baseOf, entryUrl, liveMounts, readMounts, reverserOf, withoutOrigin } from "../pages/mounts.ts"
import { decode } from "../pages/paths.ts"
import { hasAddresses } from "./addresses.ts"

const NOWHERE: LiveAddress = { livePath: null, liveUrl: null }

/** Where visitors find each of some entries now. For a collection without addresses it is empty. */
export async function liveAddresses(
  repository: Repository,
  collection: CollectionModel,
  entries: readonly Pick<DocumentSummary, "id" | "publishedAt">[],
): Promise<Map<string, LiveAddress>> {
  const { site, store } = repository
  if (!hasAddresses(collection)) return new Map()
  const addresses = new Map(entries.map(({ id }) => [id, NOWHERE]))
  const published = entries.filter(({ publishedAt }) => publishedAt).map(({ id }) => id)
  if (!published.length) return addresses

  const mounts = liveMounts(site, await readMounts(repository))
  const reverse = reverserOf(site, { base: baseOf(site), language: site.languages[0] }, () => mounts)
  for (const [id, draft] of await store.documents.live<EntryDraft>(collection.name, published)) {
    // One entry that does not fit the site's function must still open.
    const url = await entryUrl(site, collection, id, draft, reverse).catch(() => undefined)
    if (url) addresses.set(id, addressOf(site, withoutOrigin(site, url)))
  }
  return addresses
}

function addressOf(site: SiteModel, url: string): LiveAddress {
  // It may be made of what an author has typed, and the admin links to it.
  if (!isPath(url) && !/^https?:\/\//i.test(url)) return NOWHERE
  const base = baseOf(site)
  const isPlainPath = addressIn(url, base) && !/[?#]/.test(url)
  return { livePath: isPlainPath ? decode(url.slice(base.length)) : null, liveUrl: url }
}
