// What Quoin adds to the head of a page once that is rendered, so that no template has to make room for it.
import { type Html, html, raw } from "@quoin/render"
import type { Visit } from "./context.ts"
import { headPlacesIn } from "./head-places.ts"

/** The page with all that was found to belong in its head. Most have nothing, and stay as they are. */
export function completeHead<Page>(visit: Visit, page: Page): Page | Html {
  const { host, base, noindex, paging, pluginsWithAssets } = visit
  if (!noindex && !paging && !pluginsWithAssets) return page
  const urlsOf = (kind: "css" | "script") => host.site.assets.urlsFor(base, pluginsWithAssets ?? new Set(), kind)
  const styles = html`${urlsOf("css").map((url) => html`<link rel="stylesheet" href="${url}">`)}`
  const others = html`${[
    noindex && html`<meta name="robots" content="noindex">`,
    paging?.previous && html`<link rel="prev" href="${paging.previous}">`,
    paging?.next && html`<link rel="next" href="${paging.next}">`,
    urlsOf("script").map((url) => html`<script type="module" src="${url}"></script>`),
  ]}`

  // The site's own styles come later and so win, and its import map has to precede any module.
  const text = String(page)
  const places = headPlacesIn(text)
  const head = text.slice(0, places.styles) + styles + text.slice(places.styles, places.end) + others
  return raw(withNumber(head, paging) + text.slice(places.end))
}

/** A later page of a list is no copy of the first. `meta` cannot know that, since it is made before a view or a template runs. */
function withNumber(head: string, paging: Visit["paging"]): string {
  if (!paging || paging.number === 1) return head
  return head.replace(/(?<=<link rel="canonical" href=")[^"?]{1,4000}(?=")/, (url) => url + html`${paging.query}`)
}
