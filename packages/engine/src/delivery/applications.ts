import { type EntryDraft, own, QuoinError } from "@quoin/core"
import { alongLineage, type TreeNode } from "@quoin/store"
import type { Params, Reverse, Routed } from "../model/application.ts"
import type { CollectionModel } from "../model/collection.ts"
import { tags } from "../operations/tags.ts"
import { fromNodes, linkTo } from "./live.ts"
import type { View } from "./view.ts"

/** The live pages that applications are mounted on. */
export async function mountsOf(view: View): Promise<TreeNode[]> {
  const { site, store } = view.delivery
  if (!site.applications.size) return []
  const read = () => store.tree.withAncestors("type", site.applications.keys())
  const mounts = (nodes: TreeNode[]) =>
    [...alongLineage(nodes).values()].filter(({ type }) => site.applications.has(type))
  return (
    (await fromNodes(view, tags.mounts, read, (nodes) =>
      mounts(nodes).sort((a, b) => b.path.length - a.path.length),
    )) ?? []
  )
}

export interface RouteMatch<Route> {
  readonly route: Route
  readonly params: { readonly [name: string]: string }
  /** As it is properly written. */
  readonly path: string
}

/** The first route that fits what follows the path of its application's page. */
export function matchRoute<Route extends { readonly path: string }>(
  { routes }: Routed<Route>,
  rest: string,
): RouteMatch<Route> | undefined {
  const given = rest.split("/").slice(0, -1)
  for (const route of Object.values(routes)) {
    const steps = route.path.split("/").filter(Boolean)
    if (
      steps.length !== given.length ||
      !steps.every((step, at) => (step.startsWith(":") ? given[at] : step === given[at]))
    )
      continue
    const params = Object.fromEntries(
      steps.flatMap((step, at) => (step.startsWith(":") ? [[step.slice(1), given[at] as string]] : [])),
    )
    return { route, params, path: pathOf(route, params) }
  }
  return undefined
}

function pathOf({ path }: { readonly path: string }, params: Params): string {
  const step = (written: string) => {
    const value = written.startsWith(":") ? own(params, written.slice(1)) : written
    if (value === undefined) throw new QuoinError(`The route "${path}" needs the parameter "${written.slice(1)}".`)
    return encodeURIComponent(value)
  }
  return path.replace(/^\//, "").split("/").map(step).join("/")
}

/** Thrown when an application is live on no page. */
class Unmounted extends QuoinError {}

export function reverser(view: View): Reverse {
  const { site } = view.delivery
  return async (key, name, params = {}, { fallback, language = view.language } = {}) => {
    const route = own(site.applications.get(key)?.routes, name)
    if (!route) throw new QuoinError(`There is no application "${key}" with a route "${name}".`)
    const mounts = (await mountsOf(view)).filter(({ type }) => type === key)
    const [mount] = [
      ...[language, ...site.languages].flatMap((code) => mounts.filter((node) => node.language === code)),
      ...mounts,
    ]
    if (mount) return linkTo(mount, view.base).url + pathOf(route, params)
    if (fallback !== undefined) return fallback
    throw new Unmounted(`The application "${key}" is on no live page. Publish a page of its type, or pass a fallback.`)
  }
}

/** An entry has no URL while its application is live on no page. */
export async function urlOfEntry(
  view: View,
  collection: CollectionModel,
  id: string,
  { fields }: EntryDraft,
): Promise<string | undefined> {
  try {
    return await collection.url?.({ id, fields }, reverser(view))
  } catch (error) {
    if (error instanceof Unmounted) return undefined
    throw error
  }
}
