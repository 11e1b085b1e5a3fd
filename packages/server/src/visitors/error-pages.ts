// The site's own pages for what cannot be shown.
import { pathInUrl, unguardedLineageAt } from "@quoin/engine"
import { siteContext } from "@quoin/site"
import { outageOf } from "@quoin/store"
import type { Request, Response } from "express"
import { isRead, type Serving, sendPrivate } from "./responses.ts"
import { sendStockRobots } from "./root-files.ts"

/** By the setting that holds the template. */
const PAGES = {
  forbidden: { status: 403, title: "You may not see this page" },
  notFound: { status: 404, title: "Page not found" },
  serverError: { status: 500, title: "Something went wrong" },
}

type Name = keyof typeof PAGES

/** Answers with the site's page for a missing address. */
export async function notFound(serving: Serving, request: Request, response: Response): Promise<void> {
  // Only here is it certain that neither the site nor its host has one of its own.
  if (request.path === "/robots.txt" && isRead(request)) return sendStockRobots(serving, request, response)
  await sendErrorPage("notFound", serving, request, response).catch((error) =>
    serverError(serving, request, response, error),
  )
}

/** Answers with the site's page for a visitor who may not see what is at an address. */
export async function forbidden(serving: Serving, request: Request, response: Response, base: string): Promise<void> {
  await sendErrorPage("forbidden", serving, request, response, base)
}

/** Answers with the site's page for a failure. Where it has none to show, the error is thrown on, for the server's own. */
export async function serverError(serving: Serving, request: Request, response: Response, err: unknown): Promise<void> {
  const { site } = serving.host
  const { log } = serving.delivery
  const isVisitorsFault = ((err as { status?: number } | undefined)?.status ?? 500) < 500
  if (!site.config.serverError || site.isInDevelopment || isVisitorsFault || response.headersSent) throw err
  log.error({ err, path: request.path }, "A page could not be served")
  // The database may be what has failed, and the template may not need it.
  const language = await languageAt(serving, request).catch(() => site.languages[0])
  const markup = await render("serverError", serving, request, language).catch((err) => {
    log.error({ err }, "The serverError template has failed too")
    return plainPage("serverError")
  })
  response.status(outageOf(err) ? 503 : PAGES.serverError.status).set("Cache-Control", "private, no-store")
  sendPrivate(response, markup)
}

async function sendErrorPage(
  name: Name,
  serving: Serving,
  request: Request,
  response: Response,
  base?: string,
): Promise<void> {
  const markup = await render(name, serving, request, await languageAt(serving, request), base)
  sendPrivate(response.status(PAGES[name].status), markup)
}

async function render(
  name: Name,
  { host, delivery }: Serving,
  request: Request,
  language: string,
  base = request.baseUrl,
): Promise<string> {
  const context = siteContext({ host, delivery, base, language, request, cacheable: false }, [])
  return String((await host.site.config[name]?.(context)) ?? plainPage(name))
}

function plainPage(name: Name): string {
  const { title } = PAGES[name]
  return `<!doctype html><html lang="en"><title>${title}</title><h1>${title}</h1></html>`
}

/** That of the top-level page which the address is under. */
async function languageAt({ host, delivery }: Serving, request: Request): Promise<string> {
  const [first, ...others] = host.site.languages
  if (!others.length) return first
  const path = pathInUrl(/^\/[^/]*/.exec(request.path)?.[0] ?? "") ?? ""
  const line = await unguardedLineageAt({ delivery, base: request.baseUrl, language: first }, path)
  return line?.[0]?.language ?? first
}
