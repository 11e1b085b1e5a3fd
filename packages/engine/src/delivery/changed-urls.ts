import type { PageDraft } from "@quoin/core"
import type { TreeNode } from "@quoin/store"
import type { Repository } from "../operations/access.ts"
import { onEachSite } from "../operations/sites.ts"
import { keysIn, pathsIn, tags } from "../operations/tags.ts"
import { urlsOf } from "../operations/urls.ts"
import { encodeSource } from "../pages/addresses.ts"
import { inheritableOf } from "../pages/inheritance.ts"
import { groupOf, membersOf } from "../pages/translations.ts"

/** The addresses at which visitors now get something else. With `all` it may be any, and `urls` is empty. */
export interface ChangedUrls {
  readonly urls: readonly string[]
  readonly all: boolean
}

export const MOST = 1000
const ALL: ChangedUrls = { urls: [], all: true }

/**
 * The URLs that a change may have touched. They come from the database, since a CDN holds pages that this process's
 * cache has long forgotten. It may name a page too many, never one too few.
 */
export async function changedUrls(repository: Repository, changed: readonly string[]): Promise<ChangedUrls> {
  const { site, store } = repository
  const of = (...types: Parameters<typeof keysIn>[1][]) => keysIn(changed, ...types)
  // Any page may show a menu, query a collection or depend on an extension's tag.
  const harmless = [tags.sitemap, tags.kind("page"), tags.kind("shared")].filter((tag) => changed.includes(tag))
  const traceable = of("content", "inherited", "place", "title", "children", "url", "translations")
  if (harmless.length + traceable.length < changed.length) return ALL

  const subtrees = async (ids: Iterable<string>) => {
    const nodes: TreeNode[] = []
    for (const id of ids) if (nodes.length <= MOST) nodes.push(...(await store.tree.subtree(id)).slice(0, MOST + 1))
    return nodes
  }
  const [moved, renamed] = [await subtrees(of("place")), await store.tree.find("id", of("title"))]
  if (moved.length > MOST || [...moved, ...renamed].some(({ menu, publishedAt }) => menu && publishedAt)) return ALL

  // Publishing a page changes nothing on those that link to it. For shared blocks and media, that is all it does.
  const published = await store.tree.find("id", of("content"))
  const included = of("content").filter((id) => !published.some((node) => node.id === id))
  const users = new Set<string>()
  for (let ids = [...included, ...of("place", "title"), ...moved.map(({ id }) => id)]; ids.length; ) {
    const uses = (await store.references.usesOf(ids, "live")).filter(({ id }) => !users.has(id))
    for (const { id } of uses) users.add(id)
    if (uses.some(({ kind }) => kind !== "page" && kind !== "shared")) return ALL
    ids = uses.filter(({ kind }) => kind !== "page").map(({ id }) => id)
  }
  if (users.size > MOST) return ALL

  const live = await store.documents.live<PageDraft>("page", users)
  const donors = [...live].filter(([, page]) => Object.keys(inheritableOf(site, page)).length).map(([id]) => id)
  const parents = [...moved, ...renamed].flatMap(({ parent }) => parent ?? [])
  // A page leads to its translations, and to those of its home page.
  const groups = site.allLanguages.length > 1 ? [...moved.map(groupOf), ...of("translations")] : []
  const twins = await membersOf(store, groups)
  const nodes = [
    ...twins,
    ...(await subtrees(twins.filter(({ parent }) => !parent).map(({ id }) => id))),
    ...moved,
    ...published,
    ...(await subtrees(new Set([...of("inherited", "title"), ...donors]))),
    ...(await store.tree.find("id", [...users, ...parents, ...of("children")])),
  ].filter(({ publishedAt }) => publishedAt)
  if (nodes.some(({ type }) => site.applications.has(type))) return ALL
  // A redirect leads to where its page is now, from whichever site.
  const links = [...of("place"), ...moved.map(({ id }) => id)].map((id) => `page:${id}`)
  const urls: string[] = []
  for (const one of onEachSite(repository)) {
    const { key } = one.site
    const places = [...nodes.filter((node) => node.site === key), ...(await one.store.redirects.to(links))]
    const paths = new Set([...places.map(({ path }) => path), ...pathsIn(changed, key)])
    if (urls.length + paths.size > MOST) return ALL
    if (changed.includes(tags.sitemap) && (paths.size || site.sites.size === 1)) paths.add("/sitemap.xml")
    const root = (await urlsOf(one)).site.href.slice(0, -1)
    urls.push(...[...paths].map((path) => root + encodeSource(path)))
  }
  return { urls, all: false }
}
