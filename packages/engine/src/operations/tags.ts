// Cache tags. What is cached holds the tags of all that it has read, and a change names the tags of what it has changed.
import { MAIN_SITE } from "@quoin/core"

/** Stands for something that a cached page may depend on. */
export type CacheTag = string & { readonly "~cacheTag": true }

const tag = (text: string) => text as CacheTag

const QUERIES = tag("queries")

const KEYED = {
  /** The live version of a document, or an item of the library. */
  content: (id: string) => tag(`content:${id}`),
  /** What the pages below a page may inherit from it. */
  inherited: (id: string) => tag(`inherited:${id}`),
  /** Whether a document is live, and where a page is. */
  place: (id: string) => tag(`place:${id}`),
  /** How a page is listed. */
  title: (id: string) => tag(`title:${id}`),
  children: (parent: string | null) => tag(`children:${parent}`),
  /** What is at a path, which may be nothing. All addresses with a query share one tag. */
  url: (path: string) => (path.includes("?") ? QUERIES : tag(`url:${path}`)),
  menu: (key: string) => tag(`menu:${key}`),
  translations: (original: string) => tag(`translations:${original}`),
  /** Which documents of a kind are live, and what they are found by. */
  kind: (name: string) => tag(`kind:${name}`),
}

export const tags = {
  ...KEYED,
  /** The pages that applications are mounted on. */
  mounts: tag("mounts"),
  /** The queries that redirects start from. */
  queries: QUERIES,
  sitemap: tag("sitemap"),
  /** For what is cheap to make again. No change names it, and each drops it. */
  anyChange: tag("any change"),
  everything: tag("*"),
}

/** The keys in the tags of some types. */
export function keysIn(all: Iterable<string>, ...types: (keyof typeof KEYED)[]): string[] {
  return [...all].flatMap((one) => {
    const type = types.find((type) => one.startsWith(`${type}:`))
    return type ? one.slice(type.length + 1) : []
  })
}

/** A path on a further site has that site's key in front, so that a purge can name its host. */
export function withSite(changed: CacheTag, site: string): CacheTag {
  return site !== MAIN_SITE && changed.startsWith("url:") ? tag(`url:${site}${changed.slice("url:".length)}`) : changed
}

/** The paths that some tags name on one site. */
export function pathsIn(all: Iterable<string>, site: string): string[] {
  const start = site === MAIN_SITE ? "" : site
  return keysIn(all, "url").flatMap((key) => (key.startsWith(`${start}/`) ? key.slice(start.length) : []))
}

/** A cache holds one site's pages, and knows a path without that key. */
export const withoutSite = (changed: string): string => changed.replace(/^url:[^/]+/, "url:")

/**
 * A tag for data of your own. A page names it in `context.dependsOn()`, and a change in `quoin.invalidate()`.
 *
 * @example
 * context.dependsOn(cacheTag("stock", sku))
 */
export function cacheTag(...parts: readonly (string | number)[]): CacheTag {
  return tag(`own:${JSON.stringify(parts.map(String))}`)
}
