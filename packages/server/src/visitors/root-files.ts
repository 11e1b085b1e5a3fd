// What browsers, crawlers and other services look for at the root of a site.
import { readFile } from "node:fs/promises"
import { extname } from "node:path"
import { lineageAt, matchRoute, redirectFromPath, rootFileAt } from "@quoin/engine"
import { decodePath } from "@quoin/site"
import type { Request, Response } from "express"
import { type Serving, secure } from "./responses.ts"
import { rootUrl } from "./sitemap.ts"

/** Answers with a file of the root folder, or with the stock `robots.txt`. Tells whether it has. */
export async function sendRootFile(serving: Serving, request: Request, response: Response): Promise<boolean> {
  const { site } = serving.host
  const file = await rootFileAt(site, decodePath(request.path))
  if (file) {
    if (!extname(file)) response.type(await typeOfContent(file))
    secure(response).set("Cache-Control", "no-cache").sendFile(file, { dotfiles: "allow" })
    return true
  }
  if (request.path !== "/robots.txt" || (await hasOwnRobots(serving, request))) return false
  const robots = `User-agent: *\nAllow: /\n\nSitemap: ${rootUrl(site, request)}/sitemap.xml\n`
  secure(response).set("Cache-Control", "no-cache").type("text").send(robots)
  return true
}

/** A file without an extension is JSON, as `apple-app-site-association` is, or text, as the proofs of owning a domain are. */
async function typeOfContent(file: string): Promise<string> {
  const text = await readFile(file, "utf8")
  return /^[{[]/.test(text.trimStart()) ? "json" : "text"
}

/** A site can also give it by a redirect, or by a route of the application on its home page. */
async function hasOwnRobots({ host, delivery }: Serving, request: Request): Promise<boolean> {
  const view = { delivery, base: request.baseUrl, language: "" }
  if (await redirectFromPath(view, { path: "/robots.txt/", query: "" })) return true
  const home = (await lineageAt(view, "/"))?.at(-1)
  const application = home && host.site.applications.get(home.type)
  const match = application && matchRoute(application, "robots.txt/")
  return Boolean(match?.route.path.includes("robots.txt"))
}
