// Which stored redirect holds for an address. Visitors and the check for loops ask alike.
import { type EntryDraft, pageLink, resolveLink } from "@quoin/core"
import { foldCase } from "@quoin/core/words"
import type { RedirectRecord, Store } from "@quoin/store"
import { entryLink } from "../model/entry-links.ts"
import type { Repository } from "../operations/access.ts"
import {
  type Address,
  addressIn,
  addressOfSource,
  isPath,
  parametersOf,
  queryOf,
  sourceOf,
  withQuery,
} from "./addresses.ts"
import { entryUrl, liveMounts, pageUrl, readMounts, reverserOf } from "./mounts.ts"

/** The names of the parameters that a redirect starts from, without letter case. */
export type Names = readonly string[]

export interface Match {
  readonly source: string
  readonly link: string
  /** Whether the letter case is the same too. */
  readonly isExact: boolean
  /** The parameters that the source does not name. They go along. */
  readonly rest: string
}

/** The sets of names that redirects start from, by their path without letter case. Of all paths, or of one. */
export async function namesByPath(store: Store, only?: string): Promise<Map<string, Names[]>> {
  const byPath = new Map<string, Names[]>()
  for (const { path, query } of (await store.redirects.patterns(only)).map(addressOfSource)) {
    const sets = byPath.get(path) ?? []
    sets.push(parametersOf(query).map(({ name }) => name))
    if (path === "/" && query === "p") sets.push(["page_id"])
    byPath.set(path, sets)
  }
  return byPath
}

/** The redirects from an address's path alone, the exact one first. */
export const pathMatches = (store: Store, asked: Address): Promise<Match[]> => queryMatches(store, asked, [[]])

/** The redirects from any of these sets of an address's parameters. The one that names the most is first. */
export async function queryMatches(store: Store, { path, query }: Address, sets: readonly Names[]): Promise<Match[]> {
  const parameters = parametersOf(query).map((parameter) => ({ ...parameter, folded: foldCase(parameter.name) }))
  const given = new Set(parameters.map(({ folded }) => folded))
  const complete = sets.filter((names) => names.every((name) => given.has(name)))
  const matches: Match[] = []
  for (const names of complete.sort((a, b) => b.length - a.length)) {
    const source = sourceOf({ path, query: queryOf(parameters.filter(({ folded }) => names.includes(folded))) })
    const rest = queryOf(parameters.filter(({ folded }) => !names.includes(folded)))
    const records = await recordsFrom(store, source)
    const found = records.map(({ path, link }) => ({ source: path, link, rest, isExact: path === source }))
    matches.push(...found.sort((a, b) => Number(b.isExact) - Number(a.isExact)))
  }
  return matches
}

/** WordPress gives a page the addresses `/?p=12` and `/?page_id=12`, and a redirect from the first holds for both. */
async function recordsFrom({ redirects }: Store, source: string): Promise<RedirectRecord[]> {
  const [, number] = /^\/\?page_id=(\d+)$/.exec(source) ?? []
  const own = await redirects.fromAnyCase(source)
  return number ? [...own, ...(await redirects.fromAnyCase(`/?p=${number}`))] : own
}

/** The first of the matches that leads anywhere, and the URL that the visitor is sent to. */
export async function follow(
  matches: readonly Match[],
  asked: Address,
  base: string,
  urlOf: (link: string) => Promise<string | undefined>,
): Promise<{ source: string; url: string } | undefined> {
  for (const { source, link, isExact, rest } of matches) {
    const target = await urlOf(link)
    if (!target) continue
    const url = withQuery(target, rest)
    const next = addressIn(url, base)
    // One from /Shop/ to /shop/ does not hold for /shop/.
    const leadsBack = !isExact && next && sourceOf(next) === sourceOf(asked)
    if (!leadsBack) return { source, url }
  }
  return undefined
}

/** Where a redirect's link leads, unless that is to a page or an entry which is not live. */
export async function liveUrlOf(repository: Repository, base: string, link: string): Promise<string | undefined> {
  if (entryLink(link)) return urlOfEntryLink(repository, base, link)
  const id = pageLink(link)?.id
  if (!id) return isPath(link) ? base + link : link
  const node = (await repository.store.tree.liveAmong([id])).get(id)
  return resolveLink(link, () => node && pageUrl(repository.site, base, node))
}

/** With `orDraft`, an entry that is not live gives the URL that it would have. One in the trash has none. */
export async function urlOfEntryLink(repository: Repository, base: string, link: string, orDraft = false) {
  const { site, store } = repository
  const { id = "", language = site.languages[0] } = entryLink(link) ?? {}
  const [record] = await store.documents.find([id])
  const collection = record && !record.trashId && site.collections.get(record.kind)
  if (!collection || collection.private) return undefined
  const live = (await store.documents.live<EntryDraft>(collection.name, [id])).get(id)
  const draft = live ?? (orDraft && (await store.documents.draft<EntryDraft>(id)))
  if (!draft) return undefined
  const mounts = liveMounts(site, await readMounts(repository))
  const reverse = reverserOf(site, { base, language }, () => mounts)
  // A draft may lack what its URL is made of.
  return entryUrl(site, collection, id, draft, reverse, record.site).catch((error) =>
    live ? Promise.reject(error) : undefined,
  )
}
