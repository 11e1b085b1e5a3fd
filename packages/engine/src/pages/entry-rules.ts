// Which access rules hold for an entry, given the pages of applications as they are or as a plan would leave them.
import type { EntryDraft } from "@quoin/core"
import { isPublished } from "@quoin/store"
import type { Reverse } from "../model/application.ts"
import { type CollectionModel, isPerSite } from "../model/collection.ts"
import type { Repository } from "../operations/access.ts"
import { onSiteOfId } from "../operations/sites.ts"
import { lineInTrash, type Ruled } from "./access-rules.ts"
import { entryUrl, type Mount, pageUrl, reverserOf, withoutOrigin } from "./mounts.ts"

/** What an entry's URL depends on, besides the pages of applications. */
export interface Viewpoint {
  readonly delivery: Repository
  readonly base: string
  readonly language: string
}

export const isRestricted = ({ restricting }: Mount): boolean => restricting.length > 0

export interface Mounts {
  readonly live: Mount[]
  /** With drafts, and those that have gone to the trash with a rule. */
  readonly all: Mount[]
}

/** The pages whose rules hold for an entry. */
export async function restrictingAmong(
  { live, all }: Mounts,
  view: Viewpoint,
  collection: CollectionModel,
  id: string,
  draft: EntryDraft,
): Promise<readonly Ruled[]> {
  // A public page that is not live opens nothing: any author can make one.
  for (const mounts of [live, all.filter(isRestricted)]) {
    const reverse = reverserOf(view.delivery.site, view, () => mounts)
    // A draft may lack what its URL is made of.
    const url = await urlOfEntryBy(reverse, view, collection, id, draft).catch(() => undefined)
    if (!url) continue
    const restricting = restrictingAt(view, mounts, url)
    // A URL that is written out stays the same while the page above it is not published.
    return restricting.length ? restricting : restrictingAt(view, all, url)
  }
  return []
}

export async function urlOfEntryBy(
  reverse: Reverse,
  { delivery }: Viewpoint,
  collection: CollectionModel,
  id: string,
  draft: EntryDraft,
) {
  const { store } = collection.url && isPerSite(collection) ? await onSiteOfId(delivery, id) : delivery
  return entryUrl(delivery.site, collection, id, draft, reverse, store.site)
}

/** The pages whose rules hold for an address of an application. */
export function restrictingAt({ delivery, base }: Viewpoint, mounts: readonly Mount[], url: string): readonly Ruled[] {
  const { site } = delivery
  const isAbove = (mount: Mount) => {
    const start = pageUrl(site, base, mount)
    return start !== undefined && withoutOrigin(site, url).startsWith(withoutOrigin(site, start))
  }
  return mounts.find(isAbove)?.restricting ?? []
}

/** The deepest first. */
export function withTrashed(placed: readonly Mount[], trashed: readonly Mount[]): Mount[] {
  const successors = placed.filter((mount) => isPublished(mount) || isRestricted(mount))
  const isReplaced = (gone: Mount) =>
    successors.some(
      ({ site, type, language }) => site === gone.site && type === gone.type && language === gone.language,
    )
  return [...placed, ...trashed.filter((gone) => !isReplaced(gone))].sort((a, b) => b.path.length - a.path.length)
}

export async function restrictedInTrash({ site, store }: Repository): Promise<Mount[]> {
  const mounts: Mount[] = []
  for (const places of await store.trash.restricted()) {
    for (const place of places.filter(({ type }) => site.applications.has(type))) {
      const restricting = lineInTrash(places, place.id).filter(({ accessRule }) => accessRule)
      const [record] = restricting.length ? await store.documents.find([place.id]) : []
      if (record) mounts.push({ ...record, ...place, draftTitle: record.title, hasChildren: false, restricting })
    }
  }
  return mounts
}
