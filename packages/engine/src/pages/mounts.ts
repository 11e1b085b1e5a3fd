// Where applications are in the tree, and the URLs that follow from that.

import { type EntryDraft, own, QuoinError } from "@quoin/core"
import { alongLineage, type TreeNode } from "@quoin/store"
import type { Params, Reverse } from "../model/application.ts"
import { type CollectionModel, isPerSite } from "../model/collection.ts"
import { inLanguage, languageOf } from "../model/entry-language.ts"
import type { SiteModel } from "../model/site-model.ts"
import type { Repository } from "../operations/access.ts"
import { baseFrom } from "../operations/sites.ts"
import { lineIn, type Ruled } from "./access-rules.ts"
import { isPath } from "./addresses.ts"
import { encodePath } from "./paths.ts"

/** The pages of applications on every site, with all above them. */
export const readMounts = ({ site, store }: Repository): Promise<TreeNode[]> =>
  store.tree.withAncestors("type", site.applications.keys(), { everySite: true })

/** The page of an application. */
export interface Mount extends TreeNode {
  /** It and those above it, as far as they have an access rule. */
  readonly restricting: readonly Ruled[]
}

/** Those of them that are live and have an application, the deepest first. */
export function liveMounts(site: SiteModel, nodes: readonly TreeNode[]): Mount[] {
  return mountsAmong(site, alongLineage(nodes))
}

/** The same, live or not. */
export function mountsAmong(site: SiteModel, nodes: ReadonlyMap<string, TreeNode>): Mount[] {
  const pages = [...nodes.values()].filter(({ type }) => site.applications.has(type))
  const mounts = pages.map((node) => ({ ...node, restricting: lineIn(nodes, node.id).filter((one) => one.accessRule) }))
  return mounts.sort((a, b) => b.path.length - a.path.length)
}

export function pathOfRoute({ path }: { readonly path: string }, params: Params): string {
  const step = (written: string) => {
    const value = written.startsWith(":") ? own(params, written.slice(1)) : written
    if (value === undefined) throw new QuoinError(`The route "${path}" needs the parameter "${written.slice(1)}".`)
    return encodeURIComponent(value)
  }
  return path.replace(/^\//, "").split("/").map(step).join("/")
}

/** Thrown when an application is live on no page. */
class Unmounted extends QuoinError {}

export function reverserOf(
  site: SiteModel,
  view: { readonly base: string; readonly language: string },
  mountsOf: () => Mount[] | Promise<Mount[]>,
): Reverse {
  return async (key, name, params = {}, { fallback, language = view.language, exact, site: on = site.key } = {}) => {
    const route = own(site.applications.get(key)?.routes, name)
    if (!route) throw new QuoinError(`There is no application "${key}" with a route "${name}".`)
    const base = baseFrom(site, view.base, on)
    if (base === undefined)
      throw new QuoinError(`There is no site "${on}". There are: ${[...site.sites.keys()].join(", ")}.`)
    const onSite = (await mountsOf()).filter((node) => node.site === on)
    const mounts = onSite.filter((node) => node.type === key && (!exact || node.language === language))
    // An application that is also on a page for members keeps its public addresses.
    mounts.sort((a, b) => a.restricting.length - b.restricting.length)
    const [mount] = [
      ...[language, ...(site.sites.get(on)?.languages ?? [])].flatMap((code) =>
        mounts.filter((node) => node.language === code),
      ),
      ...mounts,
    ]
    if (mount) return base + encodePath(mount.path) + pathOfRoute(route, params)
    if (fallback !== undefined) return fallback
    throw new Unmounted(`The application "${key}" is on no live page. Publish a page of its type, or pass a fallback.`)
  }
}

/**
 * An entry has no URL while its application is live on no page, or if it has a language, on none in that. One that
 * all sites share is on this site if it can be, and else on the first that has the application. Any other is on its `owner`.
 */
export async function entryUrl(
  site: SiteModel,
  collection: CollectionModel,
  id: string,
  draft: EntryDraft,
  reverse: Reverse,
  owner = site.key,
): Promise<string | undefined> {
  const { fields } = draft
  const language = languageOf(site, collection, draft)
  const own = language && { language, exact: site.allLanguages.length > 1 }
  const candidates = new Set(isPerSite(collection) ? [owner] : [site.key, ...site.sites.keys()])
  for (const key of [...candidates].filter((key) => site.sites.has(key))) {
    const onSite: Reverse = (application, route, params, options) =>
      reverse(application, route, params, { site: key, ...own, ...options })
    try {
      const url = await collection.url?.({ id, fields, ...inLanguage(language) }, onSite)
      // The function may give a path without asking for an application.
      const isForeignPath = key !== site.key && url && isPath(url)
      return isForeignPath ? new URL(url, baseFrom(site, "", key)).href : url
    } catch (error) {
      if (!(error instanceof Unmounted)) throw error
    }
  }
  return undefined
}

/** The URL of a page in a link from `site`, whose own URLs start with `base`. That of another site's page is absolute. */
export function pageUrl(site: SiteModel, base: string, node: Pick<TreeNode, "site" | "path">): string | undefined {
  const start = baseFrom(site, base, node.site)
  return start === undefined ? undefined : start + encodePath(node.path)
}

/** What the site's URLs start with, as far as its configuration tells. */
export const baseOf = (site: SiteModel): string => site.urls().site.pathname.slice(0, -1)

/** A full URL of this site or its front end as the path that it asks for. Any other stays as it is. */
export function withoutOrigin(site: SiteModel, url: string): string {
  const { origin } = site.urls().site
  const origins = site.frontEnd ? [origin, new URL(site.frontEnd).origin] : [origin]
  const own = origins.find((one) => url.startsWith(`${one}/`))
  return own ? url.slice(own.length) : url
}
