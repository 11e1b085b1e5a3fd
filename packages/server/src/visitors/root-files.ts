// What browsers, crawlers and other services look for at the root of a site.
import { readFile } from "node:fs/promises"
import { extname } from "node:path"
import { rootFileAt } from "@quoin/engine"
import { decodePath } from "@quoin/site"
import type { Request, Response } from "express"
import { type Serving, secure } from "./responses.ts"
import { rootUrl } from "./sitemap.ts"

/** Answers with a file of the root folder. Tells whether it has. */
export async function sendRootFile({ host }: Serving, request: Request, response: Response): Promise<boolean> {
  const file = await rootFileAt(host.site, decodePath(request.path))
  if (!file) return false
  if (!extname(file)) response.type(await typeOfContent(file))
  secure(response).set("Cache-Control", "no-cache").sendFile(file, { dotfiles: "allow" })
  return true
}

export function sendStockRobots({ host }: Serving, request: Request, response: Response): void {
  const robots = `User-agent: *\nAllow: /\n\nSitemap: ${rootUrl(host.site, request)}/sitemap.xml\n`
  secure(response).set("Cache-Control", "no-cache").type("text").send(robots)
}

/** A file without an extension is JSON, as `apple-app-site-association` is, or text, as the proofs of owning a domain are. */
async function typeOfContent(file: string): Promise<string> {
  const text = await readFile(file, "utf8")
  return /^[{[]/.test(text.trimStart()) ? "json" : "text"
}
