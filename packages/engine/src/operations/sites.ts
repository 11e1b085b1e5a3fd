// All that depends on a site is in a repository's `site` and `store`. Code works on another site by swapping those two.
import type { DocumentRecord } from "@quoin/store"
import { isPerSite } from "../model/collection.ts"
import type { SiteModel } from "../model/site-model.ts"
import type { Access, Repository } from "./access.ts"

type Scoped = Repository & { readonly access?: Access }

/** The same repository, reading or operation, for another site. The data of one that is no longer configured stays apart. */
export function onSite<Given extends Scoped>(given: Given, key: string): Given {
  if (key === given.store.site) return given
  const repository = { site: given.site.sites.get(key) ?? given.site, store: given.store.forSite(key) }
  return { ...given, ...repository, ...(given.access && { access: given.access.on(repository) }) }
}

export const onEachSite = <Given extends Scoped>(given: Given): Given[] =>
  [...given.site.sites.keys()].map((key) => onSite(given, key))

/** The key of the site that a document belongs to. One that all sites share has none. */
export function ownerOf({ collections }: SiteModel, record: Pick<DocumentRecord, "kind" | "site">): string | undefined {
  const collection = collections.get(record.kind)
  return !collection || isPerSite(collection) ? record.site : undefined
}

/** Those of some documents that show in a site's lists: its own, and those that all sites share. */
export async function listedOn<Item extends { readonly id: string }>(
  { site, store }: Repository,
  items: readonly Item[],
): Promise<Item[]> {
  if (site.sites.size === 1) return [...items]
  const records = await store.documents.find(new Set(items.map(({ id }) => id)))
  const foreign = records.filter((record) => (ownerOf(site, record) ?? site.key) !== site.key)
  const hidden = new Set(foreign.map(({ id }) => id))
  return items.filter(({ id }) => !hidden.has(id))
}

/** An id finds its document from any site, but the rules for it are those of its own. */
export function onSiteOf<Given extends Scoped>(given: Given, record: Pick<DocumentRecord, "kind" | "site">): Given {
  return onSite(given, ownerOf(given.site, record) ?? given.store.site)
}

/** The same by id. With one site it takes no query. */
export async function onSiteOfId<Given extends Scoped>(given: Given, id: string | null | undefined): Promise<Given> {
  const [record] = await given.store.documents.find(id && given.site.sites.size > 1 ? [id] : [])
  return record ? onSiteOf(given, record) : given
}

/**
 * What the URLs of a site start with, in a link from `site`, whose own start with `base`. Nothing for a site that is no
 * longer configured.
 */
export function baseFrom(site: SiteModel, base: string, key: string): string | undefined {
  if (key === site.key) return base
  const other = site.sites.get(key)
  return other?.frontEnd ?? other?.urls(site.servedAt).site.href.slice(0, -1)
}
