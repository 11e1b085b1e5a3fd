import {
  baseOf,
  homeFor,
  linkTo,
  matchRoute,
  mayRead,
  mountsOf,
  pathInUrl,
  redirectBelowMount,
  redirectedNames,
  redirectFromFormerMount,
  redirectFromPath,
  redirectFromQuery,
  respellings,
  snapshotOf,
  tags,
  unguardedLineageAt,
  type View,
} from "@quoin/engine"
import { Html } from "@quoin/render"
import {
  applyTemplate,
  completeHead,
  compose,
  contextOf,
  placeInCache,
  type Rendered,
  type Visit,
  viewOf,
} from "@quoin/site"
import type { Request, Response } from "express"
import { withEditLink } from "./edit-link.ts"
import { notFound } from "./error-pages.ts"
import { admit, turnAway, warnOfVisitor } from "./members.ts"
import { formIsGone, isOwnPost, namesBlock, readPosted, refusePost } from "./posted.ts"
import {
  askedFor,
  CachedResponse,
  HTML,
  isRead,
  pageKey,
  queryIn,
  redirect,
  type Serving,
  sendPrivate,
  sendTo,
} from "./responses.ts"

/** A request, with what has been found out about it. */
interface Exchange {
  readonly serving: Serving
  readonly request: Request
  readonly response: Response
  readonly view: View
  /** The cache's, before anything was read. */
  readonly generation: number
  /** The parameters that redirects from this path start from. */
  readonly redirected: readonly string[]
}

/** With `declined` the request is not for the page that is there, and with `empty` a view has found nothing. */
type Outcome = "answered" | "declined" | "empty" | "unknown"

/** Answers with a page, a view of an application or a redirect. Tells whether there is any of those at the path. */
export async function answer(
  serving: Serving,
  request: Request,
  response: Response,
  caches: boolean,
): Promise<boolean> {
  const { host, delivery } = serving
  const path = pathInUrl(request.path)
  if (!path) return false
  const { generation } = delivery.cache
  // Express takes the prefix in any letter case.
  const prefix = baseOf(host.site)
  const base = prefix.toLowerCase() === request.baseUrl.toLowerCase() ? prefix : request.baseUrl
  const view: View = { delivery, base, language: "", reads: caches && isRead(request) ? new Set() : undefined }
  const names = isRead(request) ? await redirectedNames(view, path) : []
  if (sendTo(response, 301, await redirectFromQuery(view, { path, query: queryIn(request) }, names))) return true

  const exchange = { serving, request, response, view, generation, redirected: names.flat() }
  const outcome = await show(exchange, path)
  if (outcome === "answered" || outcome === "declined") return outcome === "answered"
  const findMoved = isRead(request) ? elsewhere : postElsewhere
  if (await findMoved(exchange, path, outcome === "empty")) return true
  if (outcome === "empty") await notFound(serving, request, response)
  return outcome === "empty"
}

/** Sends the page or the view at a path. A visitor who has spelt that in another way is redirected to it. */
async function show(exchange: Exchange, path: string): Promise<Outcome> {
  const { serving, request, response, view, generation } = exchange
  const { host, delivery } = serving
  const { site } = host
  const { cache } = delivery
  const { line, node, match } = await pageAt(serving, view, path)
  if (!line || !node || (!match && node.path !== path)) return "unknown"
  const sendOn = (status: number, url?: string) => (redirect(response, status, url) ? "answered" : "declined")

  const visit: Visit = {
    host,
    delivery,
    base: view.base,
    reads: view.reads,
    language: node.language,
    request,
    cacheable: true,
    reader: serving.readerAt?.(line),
  }
  if (!(await admit(visit, response, line))) {
    const isForPage =
      isRead(request) || (isOwnPost(site, request) && (match?.route.post || (await namesBlock(request, response))))
    if (isForPage) await turnAway(serving, visit, response)
    return isForPage ? "answered" : "declined"
  }
  if (site.isInDevelopment && mayRead({}, line)) visit.onVisitorRead = () => warnOfVisitor(serving, node)
  const own = await snapshotOf(visit, node.id)
  if (!own) return "declined"
  if (own.redirects && (await sendPostOn(exchange, 307, own.redirect ?? undefined))) return "answered"
  if (own.redirects) return sendOn(302, own.redirect ?? undefined)
  const expecting = { isExpected: Boolean(match?.route.post), language: node.language }
  const posted = isRead(request) ? undefined : await readPosted(site, request, response, expecting)
  if (response.headersSent) return "answered"
  if (!isRead(request) && !posted?._block && !(posted && match?.route.post)) return "declined"
  const url = linkTo(node, visit.base).url + (match?.path ?? "")
  const hasOtherCase = path !== pathInUrl(request.path) || view.base !== request.baseUrl
  const isMisspelt = !posted && (hasOtherCase || askedFor(request).endsWith("/") !== url.endsWith("/"))
  if (isMisspelt && !match) return sendOn(301, url)

  visit.url = url
  visit.posted = posted
  const context = await contextOf(visit, await compose(visit, own, node, line.slice(0, -1)), line)
  const result = match
    ? await viewOf(visit, context, match, posted?._block ? undefined : posted)
    : { body: await applyTemplate(site, context) }
  if (!result) return "empty"
  if (isMisspelt) return sendOn(301, url)
  if (visit.posted?._block && !visit.outcome) {
    refusePost(site, response, node.language, formIsGone())
    return "answered"
  }
  const { body, type = HTML, status = 200, redirect: target }: Rendered = Object.assign({}, result, visit.outcome)
  if (target) {
    response.redirect(posted ? 303 : 302, target)
    return "answered"
  }
  const whole = /^text\/html/i.test(type) ? completeHead(visit, body) : body
  const rendered = whole instanceof Html ? whole.pieces() : [String(whole)]
  // A view that names a type sends a body of its own, which gets no link to the admin.
  const pieces = "type" in result ? rendered : withEditLink(visit, response, node.id, rendered)
  const place = placeInCache(visit, url)
  if (!place || !visit.reads || !visit.cacheable || status !== 200) sendPrivate(response.status(status), pieces, type)
  else {
    const unless = [...place.unless, ...exchange.redirected]
    // A CDN is not told to purge the later pages of a list, so it has to ask for those.
    const control = place.url !== url && site.config.cache?.onChange ? () => "no-cache" : serving.cacheControl
    const value = new CachedResponse(pieces.join(""), type, control, unless)
    cache.set(pageKey(place.url), { value, reads: visit.reads, size: value.size }, generation)
    // A change may have been purged from the CDN while this was being rendered.
    const mayBeStale = site.config.cache?.onChange && generation !== cache.generation
    if (mayBeStale) response.setHeader("Cache-Control", "no-store")
    value.send(request, response)
  }
  return "answered"
}

/** The page at a path or the application above it, and the route that fits the rest. */
async function pageAt({ host }: Serving, view: View, path: string) {
  const line = (await unguardedLineageAt(view, path)) ?? (await applicationAbove(view, path))
  const node = line?.at(-1)
  const application = node && host.site.applications.get(node.type)
  return { line, node, match: application && matchRoute(application, path.slice(node.path.length)) }
}

async function applicationAbove(view: View, path: string) {
  // A page that goes live at this path takes the place of the view.
  view.reads?.add(tags.url(path))
  const mount = (await mountsOf(view)).find((node) => path.startsWith(node.path))
  return mount && unguardedLineageAt(view, mount.path)
}

/** A redirect; the same path in another letter case; or from `/` to a language's home page. */
async function elsewhere(exchange: Exchange, path: string, isInApplication: boolean): Promise<boolean> {
  const { view, request, response } = exchange
  const asked = { path, query: queryIn(request) }
  if (sendTo(response, 301, await redirectFromPath(view, asked))) return true
  if (path === "/") {
    const home = await homeFor(view, (offered) => request.acceptsLanguages(...offered))
    return redirect(response.vary("Accept-Language"), 302, home)
  }
  for (const spelling of await respellings(view, path)) if ((await show(exchange, spelling)) === "answered") return true
  return sendTo(response, 301, await (isInApplication ? redirectFromFormerMount : redirectBelowMount)(view, asked))
}

/** Sends a form on to where its page has moved since it was loaded. */
async function postElsewhere(exchange: Exchange, path: string, isInApplication: boolean): Promise<boolean> {
  const { serving, view, request } = exchange
  if (!isOwnPost(serving.host.site, request)) return false
  const asked = { path, query: queryIn(request) }
  const fromMount = isInApplication ? redirectFromFormerMount : redirectBelowMount
  const url = (await redirectFromPath(view, asked)) ?? (await fromMount(view, asked))
  // A view is only run for a post that is meant for it.
  return sendPostOn(exchange, 308, url, isInApplication)
}

/** Has the browser post again, if that is to this site, and the post names a block or a route there takes it. */
async function sendPostOn(exchange: Exchange, status: number, url = "", isMeant = false): Promise<boolean> {
  const { serving, view, request, response } = exchange
  if (!isOwnPost(serving.host.site, request) || !url.startsWith(`${view.base}/`) || url.startsWith("//")) return false
  const [address = ""] = url.slice(view.base.length).split(/[?#]/)
  const path = pathInUrl(address)
  const fitsRoute = path && (await pageAt(serving, view, path)).match?.route.post
  return Boolean(isMeant || fitsRoute || (await namesBlock(request, response))) && sendTo(response, status, url)
}
