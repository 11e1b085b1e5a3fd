// Links at which a visitor would find nothing, as far as only their address tells.
import { stat } from "node:fs/promises"
import { join } from "node:path"
import { type Draft, type DraftField, msg, type Problem } from "@quoin/core"
import { foldCase } from "@quoin/core/words"
import type { TreeNode } from "@quoin/store"
import { fieldsIn } from "../documents/fields.ts"
import { isShown, problemAt } from "../documents/problems.ts"
import { idsOf, linksIn, referencesIn } from "../documents/references.ts"
import { rootFileAt } from "../model/root-files.ts"
import type { Shape } from "../model/shapes.ts"
import type { Repository } from "../operations/access.ts"
import { type Address, addressIn, isPath, isTooLong } from "./addresses.ts"
import { baseOf, liveMounts, readMounts } from "./mounts.ts"
import { follow, liveUrlOf, namesByPath, pathMatches, queryMatches } from "./redirect-lookup.ts"
import { matchRoute, restAfter } from "./routes.ts"

/** Stands for the site's own origin, which a relative link keeps. */
export const ORIGIN = "http://site.invalid"

/** What the server answers besides pages, media and static files. */
const BUILT_IN = /^\/(_(auth|go|preview|api)\/|(sitemap(-\d+)?\.xml|robots\.txt)\/$)/

export const isRelative = (link: string) => !/^(#|[/\\]{2}|[a-z][a-z\d+.-]*:|$)/i.test(link.trim())

/**
 * Makes a function that tells whether a relative link is dead, on a page at `url`. It remembers its verdicts.
 * `livePaths` spares it a query for each link to a page.
 */
export async function deadLinkTest(repository: Repository, livePaths?: ReadonlySet<string>) {
  const { site } = repository
  const base = baseOf(site)
  const urls = site.main.urls()
  const mounts = liveMounts(site, await readMounts(repository)).filter((mount) => mount.site === site.key)
  const verdicts = new Map<string, boolean>()

  return async function isDead(link: string, url?: string): Promise<boolean> {
    const here = new URL(url ?? `${base}/`, ORIGIN)
    if (!URL.canParse(link, here.href)) return true
    const { pathname, search } = new URL(link, here)
    const isBesideSite = !`${pathname}/`.startsWith(`${base}/`)
    const isInAdmin = `${urls.site.origin}${pathname}/`.startsWith(urls.admin.href)
    if (isBesideSite || isInAdmin) return false
    const target = pathname + search
    const address = addressIn(target, base)
    if (!address || isTooLong(address.path)) return true
    if (livePaths?.has(address.path)) return false
    if (url && address.path === addressIn(here.pathname, base)?.path) return false
    if (!verdicts.has(target)) verdicts.set(target, !(await leadsSomewhere(repository, mounts, address)))
    return verdicts.get(target) === true
  }
}

/** Like any redirect, that of a page takes a path to be one on the site. */
export function asRendered(base: string, { pointer }: DraftField, link: string): string {
  return pointer === "/redirect" && isPath(link) ? base + link : link
}

/** `url` is where the draft will be shown, if it has an address of its own. */
export async function deadLinks(repository: Repository, kind: string, draft: Draft, url?: string): Promise<Problem[]> {
  const shape = repository.site.shapeOf(kind, draft)
  const base = baseOf(repository.site)
  const isDead = await deadLinkTest(repository)
  const problems: Problem[] = []
  for (const field of await fieldsIn(shape, draft, "link", "rich-text")) {
    const links = new Set(linksIn(field).filter(isRelative))
    if (!links.size || !isShown(shape, draft, problemAt(field, ""))) continue
    for (const link of links) {
      if (await isDead(asRendered(base, field, link), url))
        problems.push(problemAt(field, msg`The link “${link}” leads nowhere on this site`))
    }
  }
  return [...problems, ...(await entriesWithoutUrl(repository, shape, draft))]
}

/** An entry may be live and still have no URL, as while its application is not. */
async function entriesWithoutUrl(repository: Repository, shape: Shape, draft: Draft): Promise<Problem[]> {
  const references = await referencesIn(shape, draft, ["link", "rich-text"])
  const unreachable = new Set<string>()
  for (const { id, liveVersion, trashId } of await repository.store.documents.find(idsOf(references, "entry"))) {
    if (liveVersion && !trashId && !(await liveUrlOf(repository, "", `entry:${id}`))) unreachable.add(id)
  }
  return references
    .filter(({ id, to }) => to === "entry" && unreachable.has(id))
    .map(({ field }) => problemAt(field, msg`The linked content is not live`))
    .filter((problem) => isShown(shape, draft, problem))
}

async function leadsSomewhere(repository: Repository, mounts: readonly TreeNode[], address: Address): Promise<boolean> {
  const { site, store } = repository
  const { path } = address
  const leadsToLanguage = path === "/" && site.languages.length > 1
  return (
    leadsToLanguage ||
    BUILT_IN.test(path) ||
    (await store.tree.liveInAnyCase(path)).length > 0 ||
    (await isRedirected(repository, address)) ||
    (await isRouted(repository, mounts, path)) ||
    (await isFile(repository, path)) ||
    // An address ends with a slash, whether it names a file or a folder.
    (await rootFileAt(site, path.slice(0, -1))) !== undefined ||
    (await rootFileAt(site, path)) !== undefined
  )
}

async function isRedirected(repository: Repository, address: Address): Promise<boolean> {
  const { store } = repository
  const names = address.query ? (await namesByPath(store)).get(foldCase(address.path)) : undefined
  const matches = [...(await queryMatches(store, address, names ?? [])), ...(await pathMatches(store, address))]
  return Boolean(await follow(matches, address, "", (link) => liveUrlOf(repository, "", link)))
}

/** Only a view knows whether it has anything for its parameters, so a route that fits is enough. */
async function isRouted({ site, store }: Repository, mounts: readonly TreeNode[], path: string): Promise<boolean> {
  for (const mount of mounts) {
    const application = site.applications.get(mount.type)
    const former = await store.redirects.to([`page:${mount.id}`])
    const rests = [mount, ...former].map((start) => restAfter(start.path, path))
    if (rests.some((rest) => application && rest && matchRoute(application, rest, foldCase))) return true
  }
  return false
}

async function isFile({ site, store }: Repository, path: string): Promise<boolean> {
  const [folder, ...steps] = path.split("/").filter(Boolean)
  const [name = "", hash] = steps
  if (folder === "media") {
    // A rendition is made when it is asked for, so its name is all there is to go by.
    if (!hash) return /^[\da-f]{32}\.[a-z]{3,4}$/.test(name)
    return (await store.media.find([name])).get(name)?.kind === "file"
  }
  const isHidden = steps.some((step) => step.startsWith(".") || step.includes("\\"))
  if (folder !== "static" || !site.staticFolder || isHidden) return false
  const found = await stat(join(site.staticFolder, ...steps)).catch(() => undefined)
  return found?.isFile() ?? false
}
