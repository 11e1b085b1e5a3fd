import { type EntryDraft, QuoinError } from "@quoin/core"
import type { Html } from "@quoin/render"
import { alongLineage, type Hit, isPublished, type Match, type SearchRecord } from "@quoin/store"
import { urlOfEntry } from "../delivery/applications.ts"
import { mayReadEntry } from "../delivery/entry-readers.ts"
import { linkTo } from "../delivery/live.ts"
import { passes } from "../delivery/readers.ts"
import type { View } from "../delivery/view.ts"
import { excerptOf } from "./excerpts.ts"
import { closedGates } from "./gates.ts"
import { parseQuery, type SearchQuery } from "./query.ts"
import { ranksOf } from "./ranking.ts"
import { stemmerFor } from "./stemmers.ts"
import { EVERY_SITE } from "./tokens.ts"

export interface SearchOptions {
  /** That of the page unless given. With `"all"`, every language of the site. */
  readonly language?: string
  /** 10 unless given. */
  readonly limit?: number
  readonly offset?: number
}

/** A page or an entry that a search has found. */
export interface SearchResult {
  readonly id: string
  /** `"page"`, or the name of a collection. */
  readonly kind: string
  readonly title: string
  readonly url: string
  readonly language: string
  /** Some 200 characters of its text, with what was searched for in `<mark>`. */
  readonly excerpt: Html
}

export interface SearchResults {
  /** The best first. */
  readonly items: SearchResult[]
  /** How many there are to page through: the best 500 at most. */
  readonly total: number
  /** Whether more than those match. */
  readonly capped: boolean
}

/** Counting every match would cost as much as the site is large. */
const MOST = 500

/** Finds the live pages and entries that the view may read. */
export async function searchLive(view: View, typed: string, options: SearchOptions = {}): Promise<SearchResults> {
  const { site, store } = view.delivery
  const { language = view.language, limit = 10, offset = 0 } = options
  if (!site.hasSearch) throw new QuoinError("The search is off. Remove search: false from the site.")
  if (options.language !== undefined && language !== "all" && !site.languages.includes(language)) {
    throw new QuoinError(
      `There is no language "${language}" to search in. Choose from: ${site.languages.join(", ")}, all.`,
    )
  }
  if (![limit, offset].every((number) => Number.isInteger(number) && number >= 0)) {
    throw new QuoinError(`A search's limit and offset are whole numbers from 0, and not ${limit} and ${offset}.`)
  }
  const query = parseQuery(typed)
  if (!query.required.length) return { items: [], total: 0, capped: false }

  const hits = await bestHits(view, query, language === "all" ? site.languages : [language])
  const best = hits.slice(0, MOST)
  const records = await store.liveSearch.read(best.slice(offset, offset + limit).map(({ key }) => key))
  const urls = await urlsOf(view, records)
  const items: SearchResult[] = []
  for (const { id, kind, title, language, text } of records) {
    const url = urls.get(id)
    if (!url) continue
    const excerpt = await excerptOf(text, query.required.flat(), await stemmerFor(language))
    items.push({ id, kind, title, url, language, excerpt })
  }
  return { items, total: best.length - (records.length - items.length), capped: hits.length > MOST }
}

/** One for each document, rank by rank, until there are more than are shown. */
async function bestHits(view: View, query: SearchQuery, languages: readonly string[]): Promise<Hit[]> {
  const { site, store } = view.delivery
  const sites = site.sites.size > 1 ? [site.key, EVERY_SITE] : [site.key]
  const byScope: Match[][] = []
  for (const language of languages) {
    const stem = await stemmerFor(language)
    for (const site of sites) byScope.push(ranksOf(query, { site, language }, stem))
  }
  const matching = await store.liveSearch.matcher(await closedGates(view))
  const hasCopies = [...site.collections.values()].some(({ searchable, translatable }) => searchable && !translatable)
  const limit = (MOST + 1) * (hasCopies ? languages.length : 1)
  const ranks = (byScope[0] as Match[]).map((_, rank): Match => ({ any: byScope.map((all) => all[rank] as Match) }))

  // The last rank comes first, since it tells how many there are to put in order.
  const all = await matching(ranks.pop() as Match, limit)
  const wanted = Math.min(new Set(all.map(({ id }) => id)).size, MOST + 1)
  const hits = new Map<string, Hit>()
  const add = (found: readonly Hit[]) => {
    for (const hit of found) if (!hits.has(hit.id)) hits.set(hit.id, hit)
  }
  // The one that is left over has its place.
  for (const rank of ranks) if (hits.size < wanted - 1) add(await matching(rank, limit))
  add(all)
  return [...hits.values()]
}

/** By id. The tree has the last word on what is shown: whatever it keeps from the view gets no URL. */
async function urlsOf(view: View, records: readonly Pick<SearchRecord, "id" | "kind" | "language">[]) {
  const { site, store } = view.delivery
  const idsOf = (name: string) => records.filter(({ kind }) => kind === name).map(({ id }) => id)
  const urls = new Map<string, string>()
  const nodes = await store.tree.withAncestors("id", idsOf("page"))
  for (const [id, node] of alongLineage(nodes, (node) => isPublished(node) && passes(view, node))) {
    if (node.site === site.key) urls.set(id, linkTo(node, view.base).url)
  }
  for (const collection of site.collections.values()) {
    const drafts = await store.documents.live<EntryDraft>(collection.name, idsOf(collection.name))
    for (const { id, language } of records) {
      const draft = drafts.get(id)
      const url = draft && (await urlOfEntry({ ...view, language }, collection, id, draft))
      if (url && (await mayReadEntry({ ...view, language }, collection, id, draft))) urls.set(id, url)
    }
  }
  return urls
}
