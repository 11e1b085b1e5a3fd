// What templates, renderers and views receive.
import type { Block, JsonObject, Visitor } from "@quoin/core"
import type {
  CacheTag,
  CollectionModel,
  Groupable,
  LanguageLink,
  LiveEntry,
  PageLink,
  Query,
  Reverse,
  SearchOptions,
  SearchResults,
  Totalling,
  Totals,
} from "@quoin/engine"
import type { Image } from "@quoin/images"
import type { Heading } from "@quoin/prose"
import type { Html } from "@quoin/render"
import type { Request } from "express"
import type { SiteData } from "./data.ts"
import type { Listing, Paginated } from "./pagination.ts"

export interface MenuItem extends PageLink {
  /** Whether this is the page being shown. */
  readonly current: boolean
  /** Whether it is that page or one of its ancestors, the home page aside. */
  readonly active: boolean
  /** The pages of the same menu that are below it in the tree. The home page has none. */
  readonly children: readonly MenuItem[]
}

/** The fields of a posted form. A file field has the names of its files, and a `Form` that is bound to it has the files. */
export type Posted = { readonly [name: string]: string | readonly string[] | undefined }

/** What every template receives. */
export interface SiteContext {
  /** Reading anything from it keeps the page out of the cache. */
  readonly request: Request
  /** All the site's data, drafts and all. Using it keeps the page out of the cache. */
  readonly quoin: SiteData
  /** Keeps the page out of the cache. Call it if the output depends on the time, or on data from elsewhere. */
  uncacheable(): void
  /** The page stays cached until `quoin.invalidate()` names one of these tags. */
  dependsOn(...tags: CacheTag[]): void
  /** A parameter of the URL. The page stays cached for the requests that do not have it. */
  query(name: string): string | undefined
  /** The visitor who is signed in. Asking keeps the page out of the cache, and later lists have their members' pages. */
  visitor(): Promise<Visitor | undefined>
  /** The site that is being shown. With only one, its key is `main`. */
  readonly site: { readonly key: string; readonly name: string }
  /** That of the page, and its direction of writing. */
  readonly language: string
  readonly dir: "ltr" | "rtl"
  /** An English text in that language, from the site's `words` and Quoin's own. */
  translate(text: string): string
  /** The URL of a path on this site, such as `/about/` or `/static/site.css`, under whatever prefix it is mounted. */
  url(path: string): string
  /** The URL of a file in the `staticFolder`, such as `site.css`. It changes with the file, so browsers keep that for good. */
  asset(path: string): string
  /** A URL of this site with its origin. Unless the site has a `url`, that takes the request's, and keeps the page out of the cache. */
  absolute(url: string): string
  /** The live pages in a menu, in the order of the tree. On a site with several languages, those in this one. */
  menu(key: string): Promise<MenuItem[]>
  /** The URL that editors keep under a key. If there is none it throws, unless `quiet`. */
  keyedUrl(key: string, options?: { readonly quiet?: boolean }): Promise<string | undefined>
  readonly reverse: Reverse
  /** The live entries of a collection that match, how many there are in all, and any sums and groups. */
  find<Fields, Index extends string, Sum extends Index = never, By extends Groupable<Index> = never>(
    collection: CollectionModel<Fields, Index>,
    query?: Query<NoInfer<Fields>, NoInfer<Index>> & Totalling<Sum, By>,
  ): Promise<{ items: LiveEntry<Fields>[]; total: number } & Totals<Fields, Sum, By>>
  /** The live pages and entries that match a text, and that the visitor may read. Any text but a blank one keeps the page out of the cache. */
  search(text: string | undefined, options?: SearchOptions): Promise<SearchResults>
  /** The live entry of a singleton. */
  single<Fields>(collection: CollectionModel<Fields>): Promise<LiveEntry<Fields> | undefined>
}

export interface LivePage<Fields = JsonObject> extends PageLink {
  readonly type: string
  readonly language: string
  readonly description: string
  readonly image: Image<"share"> | undefined
  /** Set if search engines are asked not to list it. Quoin adds the tag for that by itself. */
  readonly noindex?: boolean
  /** What the schema of its page type describes, in the form that block renderers receive their data. */
  readonly fields: Fields
}

/** What block renderers receive as `context`. */
export interface PageContext<Fields = JsonObject> extends SiteContext {
  readonly page: LivePage<Fields>
  /** From the root down, for breadcrumbs. */
  readonly ancestors: readonly PageLink[]
  /** The headings in the rich text of the page's first region. */
  readonly headings: readonly Heading[]
  /** The live pages directly below this one. */
  children(): Promise<readonly PageLink[]>
  /** The site's languages that have a page to go to. */
  translations(): Promise<LanguageLink[]>
  /** The address being shown, which is where a form posts to. In an application's view it lies below `page.url`. */
  readonly currentUrl: string
  /** What a form has posted to this page with `id` in its field `_block`. Only the first who asks gets it. */
  posted(id: string): Posted | undefined
  /** Once a post has been dealt with: a URL to send the visitor on to, or a status for the page. */
  answer(outcome: { readonly redirect: string } | { readonly status: number }): void
  /**
   * The part of a list that `?page=` asks for, with links to the others. Each of its pages is cached.
   *
   * @example
   * const { items, next } = await context.paginate((range) => context.find(articles, range), { perPage: 20 })
   */
  paginate<Item>(listing: Listing<Item>, options?: { readonly perPage?: number }): Promise<Paginated<Item>>
  /** Renders further blocks, such as shared ones, as part of this page. */
  render(blocks: readonly Block[]): Promise<Html>
}

export interface TemplateContext<Fields = JsonObject> extends PageContext<Fields> {
  /** The rendered regions by key, with inheritance applied. */
  readonly regions: { readonly [key: string]: Html }
  /** For the `<head>`: the canonical link, those to translations, the description and the tags for link previews. */
  readonly meta: Html
}

/** The same with only these regions, so that reading any other is a type error. */
export interface TemplateContextFor<RegionKey extends string, Fields = JsonObject>
  extends Omit<TemplateContext<Fields>, "regions"> {
  readonly regions: { readonly [Key in RegionKey]: Html }
}
