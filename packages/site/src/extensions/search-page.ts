import { type Message, msg, QuoinError } from "@quoin/core"
import { translateMessage } from "@quoin/core/words"
import type { SearchResult, SearchResults } from "@quoin/engine"
import { type Html, html } from "@quoin/render"
import type { Application, ViewContext, ViewResult } from "./application.ts"

export interface SearchPageOptions extends Partial<Pick<Application, "key" | "title" | "like">> {
  /** The region that gets the form and the results, after its own blocks. `main`, or else the first, unless given. */
  readonly region?: string
  /** 10 unless given. */
  readonly perPage?: number
  /** Makes what stands in the `<li>` of one result. */
  render?(result: SearchResult, context: ViewContext): Html | Promise<Html>
}

/**
 * An application with a search form and pages of results. It reads the parameters `q` and `page`.
 *
 * @example
 * defineSite({ applications: [searchPage()], plugins, pageTypes })
 */
export function searchPage(options: SearchPageOptions = {}): Application {
  const { key = "search", title = "Search results", like, perPage = 10, render = plainResult } = options
  if (!Number.isInteger(perPage) || perPage < 1) {
    throw new QuoinError(`searchPage() cannot show ${perPage} results a page. Give perPage a whole number from 1.`)
  }

  async function view(context: ViewContext): Promise<ViewResult> {
    const { regions } = context
    const region = options.region ?? ("main" in regions ? "main" : (Object.keys(regions)[0] ?? "main"))
    const text = typedIn(context)
    const start = html`${regions[region]}${form(context, text)}`
    if (!text) return { regions: { [region]: start } }

    const { found, page, pages } = await resultsPage(context, text, perPage)
    const items = await Promise.all(found.items.map(async (item) => html`<li>${await render(item, context)}</li>`))
    const summary = translateMessage(summaryOf(found, text), context.language, context.translate)
    const list = items.length > 0 && html`<ol class="search-results" start="${(page - 1) * perPage + 1}">${items}</ol>`
    const results = html`<p class="search-summary" role="status">${summary}</p>${list}${paging(context, text, page, pages)}`
    // Anyone can link to a search for anything, and search engines would list that as a page of this site.
    return { regions: { [region]: html`${start}${results}` }, noindex: true }
  }
  return { key, title, like, routes: { results: { path: "", view } } }
}

function typedIn({ query }: ViewContext): string {
  const characters = [...(query("q") ?? "").replace(/[\s\p{Cc}]+/gu, " ").trim()]
  return characters.slice(0, 300).join("")
}

/** A page that does not exist is taken for the nearest that does. */
async function resultsPage({ query, search }: ViewContext, text: string, limit: number) {
  const at = (page: number) => search(text, { limit, offset: (page - 1) * limit })
  const asked = Number(/^[1-9]\d{0,5}$/.exec(query("page") ?? "")?.[0] ?? 1)
  const found = await at(asked)
  const pages = Math.max(1, Math.ceil(found.total / limit))
  if (asked <= pages) return { found, page: asked, pages }
  return { found: await at(pages), page: pages, pages }
}

function form({ page, translate }: ViewContext, text: string): Html {
  return html`<form class="search" role="search" action="${page.url}">
<input type="search" name="q" value="${text}" maxlength="300" dir="auto" aria-label="${translate("Search this site")}">
<button>${translate("Search")}</button></form>`
}

function summaryOf({ total, capped }: SearchResults, text: string): Message {
  if (!total) return msg`Nothing was found for “${text}”. Check the spelling, or try fewer words.`
  if (total === 1) return msg`One result for “${text}”`
  return capped ? msg`The best ${total} results for “${text}”` : msg`${total} results for “${text}”`
}

function plainResult({ url, title, excerpt }: SearchResult): Html {
  return html`<h2><a href="${url}">${title}</a></h2><p>${excerpt}</p>`
}

function paging({ page: { url }, translate }: ViewContext, q: string, page: number, pages: number): Html | undefined {
  if (pages === 1) return undefined
  const to = (page: number) => `${url}?${new URLSearchParams(page > 1 ? { q, page: String(page) } : { q })}`
  const previous = page > 1 && html`<a rel="prev" href="${to(page - 1)}">${translate("Previous results")}</a>`
  const next = page < pages && html`<a rel="next" href="${to(page + 1)}">${translate("More results")}</a>`
  return html`<nav class="paging" aria-label="${translate("Pages of results")}">${previous} ${next}</nav>`
}
