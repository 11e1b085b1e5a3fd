import { QuoinError } from "@quoin/core"
import type { Listing, NumberedLink, Paginated } from "../pagination.ts"
import { queryOf, type Visit } from "./context.ts"

/** The parameter of the URL that holds a page's number. */
export const PAGE = "page"
/** How many pages to either side of the current one get a link. */
const NEAR = 2

/** The page of a list that the URL asks for: the first if that makes no sense, and the last if it is beyond the end. */
export async function paginate<Item>(
  visit: Visit,
  url: string,
  listing: Listing<Item>,
  { perPage = 10 }: { readonly perPage?: number } = {},
): Promise<Paginated<Item>> {
  if (!Number.isSafeInteger(perPage) || perPage < 1) {
    throw new QuoinError(`paginate() was given ${perPage} as perPage. Use a whole number from 1 up.`)
  }
  // The list is asked only for pages that exist, so a made-up number leaves nothing in any cache.
  const first = await partOf(listing, 0, perPage)
  const { total } = first
  const pages = Math.max(1, Math.ceil(total / perPage))
  const asked = queryOf(visit.request).get(PAGE) ?? ""
  const number = /^\d+$/.test(asked) ? Math.min(Math.max(Number(asked), 1), pages) : 1
  const { items } = number === 1 ? first : await partOf(listing, (number - 1) * perPage, perPage)

  const queryFor = (to: number) => {
    const query = new URLSearchParams(visit.parameters)
    query.delete(PAGE)
    if (to > 1) query.set(PAGE, String(to))
    return query.size ? `?${query}` : ""
  }
  const urlOf = (to: number) => url + queryFor(to)
  const previous = number > 1 ? urlOf(number - 1) : undefined
  const next = number < pages ? urlOf(number + 1) : undefined
  // Several lists on a page turn together, for as long as the longest goes on.
  if (pages > (visit.paging?.pages ?? 0)) visit.paging = { number, pages, previous, next, query: queryFor(number) }
  return { items, total, number, pages, previous, next, links: pages > 1 ? linksOf(number, pages, urlOf) : [] }
}

async function partOf<Item>(listing: Listing<Item>, offset: number, limit: number) {
  if (Array.isArray(listing)) return { items: listing.slice(offset, offset + limit) as Item[], total: listing.length }
  const part = typeof listing === "function" ? await listing({ offset, limit }) : undefined
  if (part && Number.isSafeInteger(part.total)) return part
  throw new QuoinError("paginate() needs an array, or a function such as (range) => context.find(articles, range).")
}

function linksOf(current: number, pages: number, urlOf: (number: number) => string): NumberedLink[] {
  const near = Array.from({ length: 2 * NEAR + 1 }, (_, index) => current - NEAR + index)
  const numbers = [1, ...near.filter((number) => number > 1 && number < pages), pages]
  return numbers.map((number, index) => {
    const afterGap = number > (numbers[index - 1] ?? 0) + 1
    return { number, url: urlOf(number), current: number === current, afterGap }
  })
}

/**
 * Where in the cache a rendered page belongs, and the parameters that it is not for. It has no place there if it was asked
 * for by any other number than its own, so there are never more entries than pages.
 */
export function placeInCache(visit: Visit, url: string): { url: string; unless: readonly string[] } | undefined {
  const { paging, unless = [] } = visit
  if (!paging) return { url, unless }
  const asked = queryOf(visit.request).get(PAGE)
  if (asked === null) return { url, unless: [...unless, PAGE] }
  return paging.number > 1 && asked === String(paging.number) ? { url: numbered(url, asked), unless } : undefined
}

export const numbered = (url: string, number: string | number): string => `${url}?${PAGE}=${number}`
