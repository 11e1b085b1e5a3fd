// What the admin does because there are several sites. Each has a part of its own, and the main site's is at the top.

import type { Boot } from "@quoin/admin"
import { hostOf, originOf } from "@quoin/auth/origin"
import { MAIN_SITE, msg, sitesOf, type User } from "@quoin/core"
import { Refusal } from "@quoin/engine"
import { type Site, siteFinder } from "@quoin/site"
import type { Request, RequestHandler } from "express"
import { STAFF_PATH } from "../visitors/edit-link.ts"

/** Where a further site's part of the admin serves that site's files. */
export const SITE_FILES = "/site"

const partOf = (key: string) => (key === MAIN_SITE ? "" : `/sites/${key}`)

/** The path of another site's part, for a request to that of `site`. `mounted` is where the router is within the part. */
export function adminBase(site: Site, { baseUrl }: Request, key: string, mounted = ""): string {
  return baseUrl.slice(0, baseUrl.length - (partOf(site.key) + mounted).length) + partOf(key)
}

/** The sites that a user may work on. */
export function sitesFor({ sites }: Site, user: User): Site[] {
  const limit = sitesOf(user)
  return [...sites.values()].filter(({ key }) => !limit || limit.includes(key))
}

/** What the admin's scripts know of the sites. */
export function sitesInBoot(site: Site, request: Request, user: User): Pick<Boot, "root" | "site" | "sites"> {
  const { key, name, languages, config } = site
  const isMain = key === MAIN_SITE
  const url = config.url || !isMain ? site.urls(servedFor(site, request)).site.href.slice(0, -1) : ""
  const visit = isMain || config.editLink === false ? undefined : `${url}${STAFF_PATH}/visit?next=`
  return {
    root: adminBase(site, request, MAIN_SITE),
    site: { key, name, url, languages, visit },
    sites: sitesFor(site, user).map(({ key, name }) => ({ key, name, base: adminBase(site, request, key) })),
  }
}

/** Where the main site is taken to be while it has no `url`. */
const servedFor = (site: Site, request: Request) => site.servedAt ?? originOf(request)

/** A screen of a site that is not the user's leads to the first that is. */
export function toOwnSite(site: Site): RequestHandler {
  return (request, response, next) => {
    const sites = sitesFor(site, response.locals.user)
    // A document's screen finds its site by itself.
    const isDocument = /^\/(pages|collections\/[^/]+)\/[^/]+$/.test(request.path)
    if (sites.includes(site) || isDocument || request.path.startsWith("/assets/")) return next()
    if (!sites[0] || request.method !== "GET")
      throw new Refusal(403, msg`This is not among the sites that you may work on.`)
    response.redirect(adminBase(site, request, sites[0].key) + request.url)
  }
}

/** There is one admin, and one session for it. Whoever looks for it on a further site's host is sent there. */
export function toAdminHost(main: Site): RequestHandler {
  const siteAt = siteFinder(main.config)
  return (request, response, next) => {
    const site = main.sites.get(siteAt(hostOf(request, request.app))) as Site
    const { admin } = site.urls(main.servedAt)
    const isElsewhere = site !== main && siteAt(admin.host) !== site.key
    if (isElsewhere && request.method === "GET" && request.path === "/") response.redirect(admin.href)
    else next()
  }
}

/**
 * A preview is shown at the admin's host, and browsers take no fonts or modules from another. So a further site's files are
 * served here too, and all else leads to the site itself.
 */
export function siteFiles(site: Site, handler: RequestHandler): RequestHandler {
  return (request, response, next) => {
    const leave = () => response.redirect(site.urls(servedFor(site, request)).site.href + request.url.slice(1))
    if (!/^\/(static|media)\//.test(request.path)) return leave()
    response.removeHeader("Cache-Control")
    return handler(request, response, (error?: unknown) => (error ? next(error) : leave()))
  }
}
