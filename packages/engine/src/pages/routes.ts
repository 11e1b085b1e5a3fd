// Which route of an application a path asks for.
import { foldCase } from "@quoin/core/words"
import type { Routed } from "../model/application.ts"
import { pathOfRoute } from "./mounts.ts"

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
