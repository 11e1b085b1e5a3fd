import type { EntryDraft } from "@quoin/core"
import { foldCase } from "@quoin/core/words"
import type { TreeNode } from "@quoin/store"
import type { Reverse, Routed } from "../model/application.ts"
import type { CollectionModel } from "../model/collection.ts"
import { tags } from "../operations/tags.ts"
import { entryUrl, liveMounts, pathOfRoute, readMounts, reverserOf } from "../pages/mounts.ts"
import { pathInUrl } from "../pages/paths.ts"
import { fromNodes } from "./live.ts"
import type { View } from "./view.ts"

/** The live pages that applications are mounted on. */
export async function mountsOf(view: View): Promise<TreeNode[]> {
  const { site } = view.delivery
  if (!site.applications.size) return []
  const read = () => readMounts(view.delivery)
  return (await fromNodes(view, tags.mounts, read, (nodes) => liveMounts(site, nodes))) ?? []
}

export interface RouteMatch<Route> {
  readonly route: Route
  readonly params: { readonly [name: string]: string }
  /** As it is properly written. */
  readonly path: string
}

/** The first route that fits what follows the path of its application's page. Fixed steps are compared through `fold`. */
export function matchRoute<Route extends { readonly path: string }>(
  { routes }: Routed<Route>,
  rest: string,
  fold = (step: string) => step,
): RouteMatch<Route> | undefined {
  const given = rest.split("/").slice(0, -1)
  const fits = (step: string, at: number) => (step.startsWith(":") ? given[at] : fold(step) === fold(given[at] ?? ""))
  for (const route of Object.values(routes)) {
    const steps = route.path.split("/").filter(Boolean)
    if (steps.length !== given.length || !steps.every(fits)) continue
    const params = Object.fromEntries(
      steps.flatMap((step, at) => (step.startsWith(":") ? [[step.slice(1), given[at] as string]] : [])),
    )
    return { route, params, path: pathOfRoute(route, params) }
  }
  return undefined
}

/** What follows `start` in a path, whatever the letter case of either. */
export function restAfter(start: string, path: string): string | undefined {
  const depth = start.split("/").length - 1
  const rest = path.split("/").slice(depth).join("/")
  return foldCase(path.slice(0, path.length - rest.length)) === foldCase(start) ? rest : undefined
}

/** The other spellings of a path at which a view may find something. Only a view knows its parameters, and slugs are lower case. */
export async function respellings(view: View, path: string): Promise<string[]> {
  const spellings = new Set<string>()
  for (const mount of await mountsOf(view)) {
    const application = view.delivery.site.applications.get(mount.type)
    const rest = restAfter(mount.path, path)
    if (!application || !rest) continue
    // In Turkish, the lower case of I has no dot.
    for (const spelling of [rest, rest.replaceAll("İ", "i").toLowerCase(), rest.toLocaleLowerCase("tr")]) {
      const match = matchRoute(application, spelling, foldCase)
      if (match) spellings.add(mount.path + pathInUrl(match.path))
    }
  }
  spellings.delete(path)
  return [...spellings]
}

export const reverser = (view: View): Reverse => reverserOf(view.delivery.site, view, () => mountsOf(view))

/** An entry has no URL while its application is live on no page. */
export function urlOfEntry(view: View, collection: CollectionModel, id: string, draft: EntryDraft) {
  return entryUrl(collection, id, draft, reverser(view))
}
