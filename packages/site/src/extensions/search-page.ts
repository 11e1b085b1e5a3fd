import { type Message, msg, QuoinError } from "@quoin/core"
import { translateMessage } from "@quoin/core/words"
import type { SearchResult } from "@quoin/engine"
import { type Html, html } from "@quoin/render"
import type { Paginated } from "../pagination.ts"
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

    let capped = false
    const paged = await context.paginate(
      async (range) => {
        const found = await context.search(text, range)
        capped = found.capped
        return found
      },
      { perPage },
    )
    const items = await Promise.all(paged.items.map(async (item) => html`<li>${await render(item, context)}</li>`))
    const summary = translateMessage(summaryOf(text, paged.total, capped), context.language, context.translate)
    const first = (paged.number - 1) * perPage + 1
    const list = items.length > 0 && html`<ol class="search-results" start="${first}">${items}</ol>`
    const results = html`<p class="search-summary" role="status">${summary}</p>${list}${paging(context, paged)}`
    // Anyone can link to a search for anything, and search engines would list that as a page of this site.
    return { regions: { [region]: html`${start}${results}` }, noindex: true }
  }
  return { key, title, like, routes: { results: { path: "", view } } }
}

function typedIn({ query }: ViewContext): string {
  const characters = [...(query("q") ?? "").replace(/[\s\p{Cc}]+/gu, " ").trim()]
  return characters.slice(0, 300).join("")
}

function form({ page, translate }: ViewContext, text: string): Html {
  return html`<form class="search" role="search" action="${page.url}">
<input type="search" name="q" value="${text}" maxlength="300" dir="auto" aria-label="${translate("Search this site")}">
<button>${translate("Search")}</button></form>`
}

function summaryOf(text: string, total: number, capped: boolean): Message {
  if (!total) return msg`Nothing was found for “${text}”. Check the spelling, or try fewer words.`
  if (total === 1) return msg`One result for “${text}”`
  return capped ? msg`The best ${total} results for “${text}”` : msg`${total} results for “${text}”`
}

function plainResult({ url, title, excerpt }: SearchResult): Html {
  return html`<h2><a href="${url}">${title}</a></h2><p>${excerpt}</p>`
}

function paging({ translate }: ViewContext, { previous, next, pages }: Paginated<SearchResult>): Html | undefined {
  if (pages === 1) return undefined
  const back = previous && html`<a rel="prev" href="${previous}">${translate("Previous results")}</a>`
  const on = next && html`<a rel="next" href="${next}">${translate("More results")}</a>`
  return html`<nav class="paging" aria-label="${translate("Pages of results")}">${back} ${on}</nav>`
}
