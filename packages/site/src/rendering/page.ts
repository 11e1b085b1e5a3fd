import { type Block, blocksOf, type Content, inheritContent } from "@quoin/core"
import {
  childrenOf,
  encodePath,
  inheritableAt,
  type LanguageLink,
  languageLinks,
  linkTo,
  type PageLink,
  type Prepared,
  type View,
} from "@quoin/engine"
import type { Heading } from "@quoin/prose"
import { type Html, html, type Renderer } from "@quoin/render"
import type { TreeNode } from "@quoin/store"
import type { LivePage, PageContext, TemplateContext } from "../contexts.ts"
import { atFrontEnd } from "../front-end.ts"
import type { Site } from "../site.ts"
import { siteContext, type Visit } from "./context.ts"
import { paginate } from "./paginate.ts"
import { show, watchedRegions } from "./shown-assets.ts"

/** All that there is to show of a page. */
export interface Composed {
  readonly page: LivePage
  readonly ancestors: readonly PageLink[]
  /** With inheritance applied. */
  readonly content: Content
  readonly headings: readonly Heading[]
}

/** Ancestors are read from the nearest up, and only for as long as there is something left to inherit. */
export async function compose(
  view: View,
  own: Prepared,
  { id, path }: Pick<TreeNode, "id" | "path">,
  above: readonly TreeNode[],
): Promise<Composed> {
  let lacking = [...own.model.regions.values()].filter(
    ({ key, inherited }) => inherited && !blocksOf(own.content, key).length,
  )
  const donors: Prepared[] = []
  for (let index = above.length - 1; index >= 0 && lacking.length; index--) {
    const donor = await inheritableAt(view, (above[index] as TreeNode).id)
    if (!donor) continue
    donors.unshift(donor)
    lacking = lacking.filter(({ key }) => !blocksOf(donor.content, key).length)
  }
  const content = inheritContent(own, donors)
  const [first = []] = Object.values(content)
  const { title, type, language, description, noindex, fields } = own
  const image = (own.image ?? undefined) as LivePage["image"]
  return {
    page: { id, title, url: view.base + encodePath(path), type, language, description, image, noindex, fields },
    ancestors: above.map((node) => linkTo(node, view.base)),
    content,
    headings: [own, ...donors].flatMap(({ headings }) => headings.get(first) ?? []),
  }
}

/** What the page's template receives. `line` leads from the root down to the page. */
export async function contextOf(
  visit: Visit,
  { content, page, ancestors, headings }: Composed,
  line: readonly TreeNode[],
  renderer: Renderer<PageContext> = visit.host.site.renderer,
): Promise<TemplateContext> {
  const { site } = visit.host
  visit.noindex = page.noindex
  const context: PageContext = Object.assign(siteContext(visit, [...ancestors.map(({ id }) => id), page.id]), {
    page,
    ancestors,
    headings,
    currentUrl: visit.url ?? page.url,
    children: () => childrenOf(visit, page.id),
    translations: () => languageLinks(visit, line),
    render: async (blocks: readonly Block[]) => show(visit, renderer, await renderer.render(blocks, context)),
    paginate: ((listing, options) => paginate(visit, context.currentUrl, listing, options)) as PageContext["paginate"],
    posted(id: string) {
      const { posted } = visit
      if (posted?._block !== id) return undefined
      visit.posted = undefined
      return posted
    },
    answer(outcome: Visit["outcome"]) {
      Object.assign(visit, { outcome, cacheable: false })
    },
  })
  const regions = await Promise.all(
    Object.entries(content).map(async ([key, blocks]) => [key, await renderer.render(blocks, context)] as const),
  )
  const meta = metaOf(site, page, site.languages.length > 1 ? await context.translations() : [])
  return Object.assign(context, { regions: watchedRegions(visit, renderer, regions), meta })
}

export function applyTemplate(site: Site, context: TemplateContext): Html | Promise<Html> {
  return site.typeOf(context.page.type).template(context)
}

/** URLs are absolute only if the site has one configured: a Host header is not to be trusted, nor to be cached. */
export function metaOf(
  site: Site,
  { title, url, description, image }: LivePage,
  languages: readonly LanguageLink[],
): Html {
  const { config } = site
  const full = (path: string) => (config.url ? new URL(path, config.url).href : path)
  // Beside a front end, this page is only a copy.
  const original = (path: string) => atFrontEnd(site, full(path))
  const og = (name: string, value: string | undefined) => value && html`<meta property="og:${name}" content="${value}">`
  const twins = languages.filter(({ exact }) => exact)
  return html`<link rel="canonical" href="${original(url)}">${[
    twins.length > 1 &&
      twins.map(({ language, url }) => html`<link rel="alternate" hreflang="${language}" href="${original(url)}">`),
    description && html`<meta name="description" content="${description}">`,
    og("title", title),
    og("description", description),
    og("url", config.url && original(url)),
    og("image", image && full(image.share.url)),
    og("image:alt", image?.alt),
  ]}`
}
