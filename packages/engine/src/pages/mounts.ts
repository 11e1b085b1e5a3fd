// Where applications are in the tree, and the URLs that follow from that.
import { type EntryDraft, own, QuoinError } from "@quoin/core"
import { alongLineage, type TreeNode } from "@quoin/store"
import type { Params, Reverse } from "../model/application.ts"
import type { CollectionModel } from "../model/collection.ts"
import { inLanguage, languageOf } from "../model/entry-language.ts"
import type { SiteModel } from "../model/site-model.ts"
import type { Repository } from "../operations/access.ts"
import { encodePath } from "./paths.ts"

/** The pages of applications, with all above them. */
export const readMounts = ({ site, store }: Repository): Promise<TreeNode[]> =>
  store.tree.withAncestors("type", site.applications.keys())

/** Those of them that are live and have an application, the deepest first. */
export function liveMounts(site: SiteModel, nodes: readonly TreeNode[]): TreeNode[] {
  const mounts = [...alongLineage(nodes).values()].filter(({ type }) => site.applications.has(type))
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
  mountsOf: () => TreeNode[] | Promise<TreeNode[]>,
): Reverse {
  return async (key, name, params = {}, { fallback, language = view.language, exact } = {}) => {
    const route = own(site.applications.get(key)?.routes, name)
    if (!route) throw new QuoinError(`There is no application "${key}" with a route "${name}".`)
    const mounts = (await mountsOf()).filter((node) => node.type === key && (!exact || node.language === language))
    const [mount] = [
      ...[language, ...site.languages].flatMap((code) => mounts.filter((node) => node.language === code)),
      ...mounts,
    ]
    if (mount) return view.base + encodePath(mount.path) + pathOfRoute(route, params)
    if (fallback !== undefined) return fallback
    throw new Unmounted(`The application "${key}" is on no live page. Publish a page of its type, or pass a fallback.`)
  }
}

/** An entry has no URL while its application is live on no page, or if it has a language, on none in that. */
export async function entryUrl(
  site: SiteModel,
  collection: CollectionModel,
  id: string,
  draft: EntryDraft,
  reverse: Reverse,
): Promise<string | undefined> {
  const { fields } = draft
  const language = languageOf(site, collection, draft)
  const own = { language, exact: site.languages.length > 1 }
  const inOwnLanguage: Reverse = (application, route, params, options) =>
    reverse(application, route, params, { ...own, ...options })
  try {
    return await collection.url?.({ id, fields, ...inLanguage(language) }, language ? inOwnLanguage : reverse)
  } catch (error) {
    if (error instanceof Unmounted) return undefined
    throw error
  }
}

/** What the site's URLs start with, as far as its configuration tells. */
export const baseOf = (site: SiteModel): string => site.urls().site.pathname.slice(0, -1)

/** A full URL of this site as the path that it asks for. Any other stays as it is. */
export function withoutOrigin(site: SiteModel, url: string): string {
  const { origin } = site.urls().site
  return url.startsWith(`${origin}/`) ? url.slice(origin.length) : url
}
