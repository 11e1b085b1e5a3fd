// What Quoin adds to the head of a page once that is rendered, so that no template has to make room for it.
import { type Html, html, raw } from "@quoin/render"
import type { Visit } from "./context.ts"
import { headPlacesIn } from "./head-places.ts"

/** The page with all that was found to belong in its head. Most have nothing, and stay as they are. */
export function completeHead<Page>(visit: Visit, page: Page): Page | Html {
  if (!visit.noindex) return page
  const text = String(page)
  const { end } = headPlacesIn(text)
  return raw(text.slice(0, end) + html`<meta name="robots" content="noindex">` + text.slice(end))
}
