// Each site has handlers of its own, and a request's host chooses among them. With one site there is nothing to choose.

import type { IncomingMessage } from "node:http"
import { hostOf } from "@quoin/auth/origin"
import { MAIN_SITE } from "@quoin/core"
import { type Site, siteFinder } from "@quoin/site"
import type { Express, RequestHandler } from "express"

/** The main site's handler is made at once, so that a mistake stops the start. The others are made when first needed. */
export function perSite<Made>(make: (key: string) => Made): (key: string) => Made {
  const made = new Map([[MAIN_SITE, make(MAIN_SITE)]])
  return (key) => {
    if (!made.has(key)) made.set(key, make(key))
    return made.get(key) as Made
  }
}

/** Behind a proxy that the application trusts, the host is the one that this has forwarded. */
export function byHost(site: Site, make: (key: string) => RequestHandler): RequestHandler {
  const handlerOf = perSite(make)
  if (site.sites.size === 1) return handlerOf(MAIN_SITE)
  const siteAt = siteFinder(site.config)
  return (request, response, next) => handlerOf(siteAt(hostOf(request, request.app)))(request, response, next)
}

/** The same choice for a request that Express has not seen yet. It gives the site's key. */
export function siteOfRequest(site: Site, app: Express): (request: IncomingMessage) => string {
  if (site.sites.size === 1) return () => MAIN_SITE
  const siteAt = siteFinder(site.config)
  return (request) => siteAt(hostOf(request, app))
}
