import { noticeScreen } from "@quoin/auth"
import type { PreviewLinks } from "@quoin/engine"
import { html } from "@quoin/render"
import { renderDraft } from "@quoin/site"
import type { RequestHandler } from "express"
import { translatorFor } from "../sign-in.ts"
import { type Serving, sendPrivate } from "./responses.ts"

/** Serves the drafts that preview links lead to. */
export function sharedDraft({ host, delivery }: Serving, links: PreviewLinks): RequestHandler {
  return async (request, response, next) => {
    const preview = await links.open(request.path)
    if (!preview) return next()
    response.set({
      "Cache-Control": "private, no-store",
      "X-Robots-Tag": "noindex, nofollow",
      "Referrer-Policy": "no-referrer",
    })
    if (preview === "ended") {
      const { t, language } = translatorFor(host.site, request)
      const notice = noticeScreen(t`This preview link no longer works`, html`<p>${t`Ask for a new one.`}</p>`, language)
      return sendPrivate(response.status(410), notice)
    }
    const base = request.baseUrl.slice(0, -"/_preview".length)
    sendPrivate(response, String(await renderDraft({ host, delivery, request, base }, preview, false)))
  }
}
