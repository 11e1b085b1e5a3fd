import type { Html, Xml } from "@quoin/render"
import type { Posted, SiteContext, TemplateContext } from "../contexts.ts"

export interface ViewContext extends TemplateContext {
  /** What the route's path has matched. */
  readonly params: { readonly [name: string]: string }
}

/** A page in the template of the application's own, a file such as a feed, or a redirect. Nothing gives a 404. */
export type ViewResult =
  | {
      readonly title?: string
      readonly description?: string
      /** Asks search engines not to list it. Unless given, it follows the application's page. */
      readonly noindex?: boolean
      readonly regions?: { readonly [key: string]: Html }
      readonly status?: number
    }
  | { readonly type: string; readonly body: Html | Xml | string }
  | { readonly redirect: string }
  | undefined

export interface ApplicationRoute {
  /** Below the application's page, such as `""`, `":slug/"` or `"feed.xml"`. */
  readonly path: string
  view(context: ViewContext): ViewResult | Promise<ViewResult>
  /** Takes a form that is posted from a page of this site. */
  post?(context: ViewContext, values: Posted): ViewResult | Promise<ViewResult>
}

/** A page type with routes. An editor mounts it by creating such a page, once per language. */
export interface Application {
  readonly key: string
  readonly title?: string
  /** The page type whose template and regions it has. The site's first, unless given. */
  readonly like?: string
  /** By name. The first whose path fits is taken. */
  readonly routes: { readonly [name: string]: ApplicationRoute }
  /** The URLs to list in the sitemap, besides that of the page. It is called for each language that has one. */
  sitemap?(context: Pick<SiteContext, "find" | "reverse" | "language">): Promise<readonly string[]>
}

export function defineApplication(application: Application): Application {
  return application
}
