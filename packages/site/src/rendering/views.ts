import { type CollectionModel, entryLanguageLinks, type RouteMatch } from "@quoin/engine"
import { Html, raw, type Xml, xml } from "@quoin/render"
import type { Posted, TemplateContext } from "../contexts.ts"
import type { ApplicationRoute } from "../extensions/application.ts"
import type { Visit } from "./context.ts"
import { applyTemplate, metaOf } from "./page.ts"
import { withRegions } from "./shown-assets.ts"

export interface Rendered {
  readonly body?: Html | Xml | string
  readonly type?: string
  readonly status?: number
  readonly redirect?: string
}

/** Runs the view of an application's route, inside the application's page. Nothing means that it has found nothing. */
export async function viewOf(
  visit: Visit,
  ofPage: TemplateContext,
  { route, params, path }: RouteMatch<ApplicationRoute>,
  posted: Posted | undefined,
): Promise<Rendered | undefined> {
  const { site } = visit.host
  const { context, shown } = noticingEntry(visit, ofPage)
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
  visit.noindex = result.noindex ?? visit.noindex
  const page = { ...context.page, title, description, noindex: visit.noindex, url: context.page.url + path }
  const { id, title: own, url } = context.page
  // Below the application's page, only an entry has pages in other languages that say the same.
  const languages = path && shown.size ? await context.translations() : []
  const below = path && {
    ancestors: [...context.ancestors, { id, title: own, url }],
    meta: metaOf(site, page, languages),
  }
  return {
    status,
    body: await applyTemplate(site, { ...context, ...below, page, regions: withRegions(context.regions, regions) }),
  }
}

/** A view that finds the translatable entry whose URL is being answered shows that one. Its translations are the view's. */
function noticingEntry(visit: Visit, ofPage: TemplateContext) {
  const shown = new Map<string, CollectionModel>()
  const context: TemplateContext = {
    ...ofPage,
    async find(given, query) {
      const found = await ofPage.find(given, query)
      const collection = visit.host.site.collections.get(given.name)
      const entry = found.items.find(({ url }) => url === ofPage.currentUrl)
      if (entry && collection?.translatable) shown.set(entry.id, collection)
      return found
    },
    async translations() {
      const around = await ofPage.translations()
      const [entry] = shown
      if (!entry || ofPage.currentUrl === ofPage.page.url) return around
      const [id, collection] = entry
      return entryLanguageLinks(visit, collection, id, around)
    },
  }
  return { context, shown }
}
