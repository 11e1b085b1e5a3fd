import type { EntryDraft } from "@quoin/core"
import { isPublished } from "@quoin/store"
import type { Stored } from "../documents/kind.ts"
import { draftAt } from "../documents/versions.ts"
import type { CollectionModel } from "../model/collection.ts"
import { entryLink, linkToEntry } from "../model/entry-links.ts"
import type { SiteModel } from "../model/site-model.ts"
import { invalidate, type Operation, recordEvent } from "../operations/operation.ts"
import { tags } from "../operations/tags.ts"
import { addressIn, isTooLong, sourceOf } from "../pages/addresses.ts"
import { baseOf, entryUrl, liveMounts, type Mount, readMounts, reverserOf, withoutOrigin } from "../pages/mounts.ts"

export const hasAddresses = (collection: CollectionModel): boolean => Boolean(collection.url && !collection.private)

/**
 * An entry that goes live takes its addresses over from any redirect, and leaves one at each that it has given up. That
 * needs the tree's lock. A limited user's entry replaces only the redirects of entries.
 */
export async function moveAddresses(
  operation: Operation,
  collection: CollectionModel,
  stored: Stored<EntryDraft>,
  live: EntryDraft | undefined,
): Promise<void> {
  const { site, store, access } = operation
  const { id } = stored.record
  const mounts = liveMounts(site, await readMounts(operation))
  const current = await addressesOf(site, mounts, collection, id, stored.draft)
  for (const redirect of await store.redirects.from([...current.keys()])) {
    const entry = entryLink(redirect.link)
    if (!entry && !access.hasSite()) continue
    if (entry?.id !== id)
      await recordEvent(operation, "deleted", { kind: "redirect", id: redirect.id, title: redirect.path })
    await store.redirects.delete("path", [redirect.path])
    invalidate(store, [tags.url(redirect.path)])
  }

  const seen = live ?? (await lastSeen(operation, stored))
  if (!seen || !current.size) return
  for (const [path, link] of await addressesOf(site, mounts, collection, id, seen)) {
    if (current.has(path)) continue
    const line = await store.tree.lineage("path", path)
    const hasPage = line.length > 0 && line.every(isPublished)
    // While the entry was not live, visitors may have been following another redirect.
    const isTaken = (!live || !access.hasSite()) && (await store.redirects.find("path", path))
    if (hasPage || isTaken) continue
    await store.redirects.set([{ path, link }])
    invalidate(store, [tags.url(path)])
  }
}

/** The version that was live before the entry was unpublished. */
async function lastSeen(operation: Operation, { record }: Stored): Promise<EntryDraft | undefined> {
  if (!record.publishedAt) return undefined
  const revisions = await operation.store.revisions.list(record.id)
  // The newest is the one that is going live.
  const [, previous] = revisions.filter(({ publishedAt }) => publishedAt)
  return previous && draftAt<EntryDraft>(operation, record.id, previous.version)
}

/** The addresses of a version in the site's languages, each with the link that follows the entry there. */
export async function addressesOf(
  site: SiteModel,
  mounts: Mount[],
  collection: CollectionModel,
  id: string,
  draft: EntryDraft,
): Promise<Map<string, string>> {
  const base = baseOf(site)
  const addresses = new Map<string, string>()
  for (const language of site.languages) {
    const reverse = reverserOf(site, { base, language }, () => mounts)
    // A version may not fit the site's function, as one from before a change of the schema. Visitors had no URL for it.
    const url = await entryUrl(site, collection, id, draft, reverse).catch(() => undefined)
    const address = url && addressIn(withoutOrigin(site, url), base)
    const source = address && sourceOf(address)
    if (!source || addresses.has(source) || isTooLong(source)) continue
    addresses.set(source, linkToEntry(site, id, language))
  }
  return addresses
}
