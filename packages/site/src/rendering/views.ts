import type { RouteMatch } from "@quoin/engine"
import { Html, raw, type Xml, xml } from "@quoin/render"
import type { Posted, TemplateContext } from "../contexts.ts"
import type { ApplicationRoute } from "../extensions/application.ts"
import type { Visit } from "./context.ts"
import { applyTemplate, metaOf } from "./page.ts"

export interface Rendered {
  readonly body?: Html | Xml | string
  readonly type?: string
  readonly status?: number
  readonly redirect?: string
}

/** Runs the view of an application's route, inside the application's page. Nothing means that it has found nothing. */
export async function viewOf(
  { host: { site } }: Visit,
  context: TemplateContext,
  { route, params, path }: RouteMatch<ApplicationRoute>,
  posted: Posted | undefined,
): Promise<Rendered | undefined> {
  const result = await (posted && route.post
    ? route.post({ ...context, params }, posted)
    : route.view({ ...context, params }))
  if (!result || "redirect" in result) return result
  if ("body" in result) {
    // A feed that is written with `html` would break on one character that XML forbids.
    const isFeed = result.body instanceof Html && /[/+]xml\b/.test(result.type)
    return isFeed ? { ...result, body: xml`${raw(String(result.body))}` } : result
  }
  const { title = context.page.title, description = path ? "" : context.page.description, regions, status } = result
  const page = { ...context.page, title, description, url: context.page.url + path }
  const { id, title: own, url } = context.page
  // Below the application's page, the other languages have no page that says the same.
  const below = path && { ancestors: [...context.ancestors, { id, title: own, url }], meta: metaOf(site, page, []) }
  return {
    status,
    body: await applyTemplate(site, { ...context, ...below, page, regions: { ...context.regions, ...regions } }),
  }
}
