// Where visitors are sent. Each URL that these give has the rest of the visitor's query in it.
import { foldCase } from "@quoin/core/words"
import { entryLink } from "../model/entry-links.ts"
import { tags } from "../operations/tags.ts"
import { type Address, withQuery } from "../pages/addresses.ts"
import {
  follow,
  liveUrlOf,
  type Match,
  type Names,
  namesByPath,
  pathMatches,
  queryMatches,
} from "../pages/redirect-lookup.ts"
import { matchRoute, restAfter } from "../pages/routes.ts"
import { mountsOf } from "./applications.ts"
import { linkTo } from "./live.ts"
import type { View } from "./view.ts"

const BYTES_PER_PATH = 300

/** The parameters that redirects from a path start from. One list serves the whole site, so no page pays a query for it. */
export async function redirectedNames({ delivery, reads }: View, path: string): Promise<readonly Names[]> {
  const byPath = await delivery.cache.through("redirected names", reads, async (reads) => {
    reads.add(tags.queries)
    const value = await namesByPath(delivery.store)
    return { value, size: value.size * BYTES_PER_PATH }
  })
  return byPath?.get(foldCase(path)) ?? []
}

export async function redirectFromQuery(view: View, asked: Address, names: readonly Names[]) {
  return names.length ? firstUrl(view, asked, await queryMatches(view.delivery.store, asked, names)) : undefined
}

/** For a path that has nothing to show: a redirect from it, a page with another letter case, or a redirect with another. */
export async function redirectFromPath(view: View, asked: Address): Promise<string | undefined> {
  const { store } = view.delivery
  const matches = await pathMatches(store, asked)
  const exact = await firstUrl(
    view,
    asked,
    matches.filter(({ isExact }) => isExact),
  )
  if (exact) return exact
  const page = (await store.tree.liveInAnyCase(asked.path)).find(({ path }) => path !== asked.path)
  if (page) return withQuery(linkTo(page, view.base).url, asked.query)
  return firstUrl(
    view,
    asked,
    matches.filter(({ isExact }) => !isExact),
  )
}

/** The redirect that an application's page has left also holds for what was below it. */
export async function redirectBelowMount(view: View, { path, query }: Address): Promise<string | undefined> {
  const { site, store } = view.delivery
  const mounts = (await mountsOf(view)).filter((node) => !path.startsWith(node.path) || node.path === "/")
  for (const { path: old, link } of await store.redirects.to(mounts.map(({ id }) => `page:${id}`))) {
    const mount = mounts.find(({ id }) => link === `page:${id}`)
    const application = mount && site.applications.get(mount.type)
    const rest = restAfter(old, path)
    const match = application && rest && matchRoute(application, rest, foldCase)
    if (match) return withQuery(linkTo(mount, view.base).url + match.path, query)
  }
  return undefined
}

/** For an address at which a view finds nothing: a redirect from it that was made while its application was elsewhere. */
export async function redirectFromFormerMount(view: View, { path, query }: Address): Promise<string | undefined> {
  const { store } = view.delivery
  const mount = (await mountsOf(view)).find((node) => path.startsWith(node.path))
  if (!mount) return undefined
  for (const former of await store.redirects.to([`page:${mount.id}`])) {
    const asked = { path: former.path + path.slice(mount.path.length), query }
    const matches = (await pathMatches(store, asked)).filter(({ link }) => entryLink(link))
    const url = await firstUrl(view, asked, matches)
    if (url) return url
  }
  return undefined
}

async function firstUrl({ delivery, base }: View, asked: Address, matches: readonly Match[]) {
  return (await follow(matches, asked, base, (link) => liveUrlOf(delivery, base, link)))?.url
}
