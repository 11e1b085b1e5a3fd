// What Quoin adds to the head of a page once that is rendered, so that no template has to make room for it.
import { type Html, html, raw } from "@quoin/render"
import type { Visit } from "./context.ts"
import { headPlacesIn } from "./head-places.ts"

/** The page with all that was found to belong in its head. Most have nothing, and stay as they are. */
export function completeHead<Page>(visit: Visit, page: Page): Page | Html {
  const { host, base, noindex, pluginsWithAssets } = visit
  if (!noindex && !pluginsWithAssets) return page
  const urlsOf = (kind: "css" | "script") => host.site.assets.urlsFor(base, pluginsWithAssets ?? new Set(), kind)
  const styles = html`${urlsOf("css").map((url) => html`<link rel="stylesheet" href="${url}">`)}`
  const scripts = urlsOf("script").map((url) => html`<script type="module" src="${url}"></script>`)
  const last = html`${noindex && html`<meta name="robots" content="noindex">`}${scripts}`

  // The site's own styles come later and so win, and its import map has to precede any module.
  const text = String(page)
  const places = headPlacesIn(text)
  return raw(
    text.slice(0, places.styles) + styles + text.slice(places.styles, places.end) + last + text.slice(places.end),
  )
}
