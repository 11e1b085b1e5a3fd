import { createServer, IncomingMessage, type Server, type ServerOptions, ServerResponse } from "node:http"
import { type Delivery, type Engine, SERVED_AT } from "@quoin/engine"
import { html } from "@quoin/render"
import type { Site } from "@quoin/site"
import { outageOf } from "@quoin/store"
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from "express"
import { type ListenOptions, takePort } from "./port.ts"
import { siteOfRequest } from "./sites.ts"
import { endIfStalled, TIMEOUTS } from "./timeouts.ts"
import { cachedPage, isRead } from "./visitors/responses.ts"

/** A server for the whole site, in an Express application of its own. It does not listen yet. */
export function serverFor(
  site: Site,
  { store, forSite, log }: Engine,
  handlers: Record<"admin" | "site" | "notFound", RequestHandler>,
  { development, ...options }: ServerOptions & { development: boolean },
): Server {
  const failed: ErrorRequestHandler = (err, request, response, next) => {
    // The rest of such a path is a secret.
    const path = request.path.replace(/(\/_preview|\/sign-in)\/.*/, "$1/…")
    const status = err.status < 500 ? err.status : outageOf(err) ? 503 : 500
    if (status >= 500) log.error({ err, path }, "A page could not be served")
    if (response.headersSent) return next(err)
    const cause = development && html`<pre>${err instanceof Error ? err.stack : String(err)}</pre>`
    response.status(status).send(String(html`<!doctype html><title>Error</title><h1>Something went wrong</h1>${cause}`))
  }
  const urls = site.urls()
  const app = express()
    .disable("x-powered-by")
    .set("trust proxy", site.config.trustProxy ?? false)
    .get("/healthz", (_, response) => response.set("Cache-Control", "no-store").type("text").send("ok\n"))
    .get("/readyz", async (_, response) => {
      const isReady = await store.ping().then(
        () => true,
        () => false,
      )
      response
        .set("Cache-Control", "no-store")
        .status(isReady ? 200 : 503)
        .type("text")
        .send(isReady ? "ok\n" : "The database is away.\n")
    })
    .use(urls.admin.pathname, handlers.admin)
    .use(urls.site.pathname, handlers.site, handlers.notFound)
    .use(failed)
  const siteOf = siteOfRequest(site, app)

  return createServer({ ...classesFor(app), ...TIMEOUTS, ...options }, (request, response) => {
    if (!isRead(request)) endIfStalled(request, response)
    if (site.isInDevelopment) site.sites.get(siteOf(request))?.assets.refresh()
    // Express costs more than all else that a cached page needs.
    const cached = isRead(request) && cachedPage(forSite(siteOf(request)).cache, request.url ?? "")
    if (cached) cached.send(request, response)
    else app(request, response)
  })
}

/** Resolves to the site's local URL. With `announce`, links to a site without a `url` lead there. */
export async function listen(
  server: Server,
  site: Site,
  { store }: Delivery,
  { announce, reachedAt, ...address }: ListenOptions & { announce: boolean },
): Promise<string> {
  const { pathname } = site.urls().site
  const origin = await takePort(server, address)
  if (announce) {
    site.servedAt = (reachedAt ?? origin) + pathname
    await store.settings.set(SERVED_AT, site.servedAt)
  }
  return origin + pathname
}

/** Express swaps the prototype of each request and response, which slows all code that touches them. These have its own. */
function classesFor(app: Express) {
  class Request extends IncomingMessage {}
  class Response<Asked extends IncomingMessage> extends ServerResponse<Asked> {}
  app.request = Object.setPrototypeOf(Request.prototype, app.request)
  app.response = Object.setPrototypeOf(Response.prototype, app.response)
  return { IncomingMessage: Request, ServerResponse: Response }
}
