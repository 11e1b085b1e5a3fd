// The site's own pages for what cannot be shown.
import { lineageAt, pathInUrl } from "@quoin/engine"
import { html } from "@quoin/render"
import { siteContext } from "@quoin/site"
import type { Request, Response } from "express"
import { type Serving, sendPrivate } from "./responses.ts"

/** By the setting that holds the template. */
const PAGES = {
  forbidden: { status: 403, title: "You may not see this page" },
  notFound: { status: 404, title: "Page not found" },
}

/** Answers with the site's page for a missing address. */
export async function notFound(serving: Serving, request: Request, response: Response): Promise<void> {
  await sendErrorPage("notFound", serving, request, response)
}

/** Answers with the site's page for a visitor who may not see what is at an address. */
export async function forbidden(serving: Serving, request: Request, response: Response): Promise<void> {
  await sendErrorPage("forbidden", serving, request, response)
}

async function sendErrorPage(name: keyof typeof PAGES, serving: Serving, request: Request, response: Response) {
  const { host, delivery } = serving
  const { status, title } = PAGES[name]
  const language = await languageAt(serving, request)
  const context = siteContext({ host, delivery, base: request.baseUrl, language, request, cacheable: false }, [])
  const markup = await host.site.config[name]?.(context)
  const plain = html`<!doctype html><html lang="en"><title>${title}</title><h1>${title}</h1></html>`
  sendPrivate(response.status(status), String(markup ?? plain))
}

/** That of the top-level page which the address is under. */
async function languageAt({ host, delivery }: Serving, request: Request): Promise<string> {
  const [first, ...others] = host.site.languages
  if (!others.length) return first
  const path = pathInUrl(/^\/[^/]*/.exec(request.path)?.[0] ?? "") ?? ""
  const line = await lineageAt({ delivery, base: request.baseUrl, language: first }, path)
  return line?.[0]?.language ?? first
}
