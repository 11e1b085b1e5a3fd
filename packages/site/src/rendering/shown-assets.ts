// Which plugins' styles and scripts a page needs.
import type { Html, Renderer } from "@quoin/render"
import type { PageContext, TemplateContext } from "../contexts.ts"
import type { Visit } from "./context.ts"

type Regions = TemplateContext["regions"]

/** Notes that the page shows what a renderer has made. */
export function show(visit: Visit, renderer: Renderer<PageContext>, markup: Html): Html {
  for (const { type } of renderer.assets(markup)) {
    visit.pluginsWithAssets ??= new Set()
    visit.pluginsWithAssets.add(type)
  }
  return markup
}

/** A region counts as shown once it is read, since a template may leave it out and a view may replace it. */
export function watchedRegions(
  visit: Visit,
  renderer: Renderer<PageContext>,
  rendered: readonly (readonly [key: string, markup: Html])[],
): Regions {
  const regions = Object.fromEntries(rendered)
  for (const [key, markup] of rendered) {
    if (renderer.assets(markup).length)
      Object.defineProperty(regions, key, { get: () => show(visit, renderer, markup) })
  }
  return regions
}

/** Replaces some regions without reading the others. */
export function withRegions(regions: Regions, replacements: Regions = {}): Regions {
  const { getOwnPropertyDescriptors: descriptorsOf } = Object
  return Object.defineProperties({}, { ...descriptorsOf(regions), ...descriptorsOf(replacements) })
}
