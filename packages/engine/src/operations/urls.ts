import type { Repository } from "./access.ts"
import { onSiteOfId } from "./sites.ts"

/** The setting under which a server notes its address, so that a command beside it can print links that work. */
export const SERVED_AT = "served-at"

/** The site's and the admin's URL: as configured, or where this process serves, or else where the site was last served. */
export async function urlsOf({ site, store }: Repository): Promise<{ site: URL; admin: URL }> {
  return site.urls(site.url ?? site.servedAt ?? (await store.settings.get(SERVED_AT)))
}

/** Where a document is edited, for links in mails. */
export async function editorUrl(repository: Repository, { kind, id }: { kind: string; id: string }): Promise<string> {
  const root = kind === "page" ? "pages" : kind === "shared" ? "shared" : `collections/${kind}`
  return new URL(`${root}/${id}`, (await urlsOf(await onSiteOfId(repository, id))).admin).href
}
