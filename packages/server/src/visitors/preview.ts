import type { PreviewLinks } from "@quoin/engine"
import { html } from "@quoin/render"
import { renderDraft } from "@quoin/site"
import type { RequestHandler } from "express"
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
      const notice = html`<!doctype html><html lang="en"><title>Link expired</title><h1>This preview link no longer works</h1><p>Ask for a new one.</p></html>`
      return sendPrivate(response.status(410), String(notice))
    }
    const base = request.baseUrl.slice(0, -"/_preview".length)
    sendPrivate(response, String(await renderDraft({ host, delivery, request, base }, preview, false)))
  }
}
