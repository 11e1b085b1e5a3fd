import { isCrossOriginWrite } from "@quoin/auth"
import {
  homeFor,
  lineageAt,
  linkTo,
  matchRoute,
  mountsOf,
  pathInUrl,
  redirectFrom,
  snapshotOf,
  tags,
  type View,
} from "@quoin/engine"
import { Html } from "@quoin/render"
import {
  applyTemplate,
  compose,
  contextOf,
  type Posted,
  type Rendered,
  type Site,
  siteContext,
  type Visit,
  viewOf,
} from "@quoin/site"
import express, { type Request, type Response } from "express"
import { askedFor, CachedResponse, HTML, isRead, pageKey, redirect, type Serving, sendPrivate } from "./responses.ts"

/** Answers with a page, a view of an application or a redirect. Tells whether there is any of those at the path. */
export async function answer(
  serving: Serving,
  request: Request,
  response: Response,
  caches: boolean,
): Promise<boolean> {
  const { host, delivery } = serving
  const { site } = host
  const { cache } = delivery
  const path = pathInUrl(request.path)
  if (!path) return false
  const { generation } = cache
  const view: View = {
    delivery,
    base: request.baseUrl,
    language: "",
    reads: caches && isRead(request) ? new Set() : undefined,
  }
  const line = (await lineageAt(view, path)) ?? (await applicationAbove(view, path))
  const node = line?.at(-1)
  const application = node && site.applications.get(node.type)
  const match = application && matchRoute(application, path.slice(node.path.length))
  if (!line || !node || (!match && node.path !== path))
    return isRead(request) && elsewhere(view, path, request, response)

  const visit: Visit = {
    host,
    delivery,
    base: view.base,
    reads: view.reads,
    language: node.language,
    request,
    cacheable: true,
  }
  const own = await snapshotOf(visit, node.id)
  if (!own) return false
  if (own.redirects) return redirect(response, 302, own.redirect ?? undefined)
  const posted = isRead(request) ? undefined : await readPosted(site, request, response)
  if (!isRead(request) && !posted?._block && !(posted && match?.route.post)) return false
  const url = linkTo(node, visit.base).url + (match?.path ?? "")
  const isMisspelt = !posted && askedFor(request).endsWith("/") !== url.endsWith("/")
  if (isMisspelt && !match) return redirect(response, 301, url)

  visit.posted = posted
  const context = await contextOf(visit, await compose(visit, own, node, line.slice(0, -1)), line)
  const result = match
    ? await viewOf(visit, context, match, posted?._block ? undefined : posted)
    : { body: await applyTemplate(site, context) }
  if (!result) return notFound(serving, request, response).then(() => true)
  if (isMisspelt) return redirect(response, 301, url)
  // The form that was posted has been taken off the page since it was loaded.
  const gone = visit.posted?._block ? { status: 409 } : undefined
  const { body, type = HTML, status = 200, redirect: target }: Rendered = Object.assign({}, result, gone, visit.outcome)
  if (target) response.redirect(posted ? 303 : 302, target)
  else if (!visit.reads || !visit.cacheable || status !== 200)
    sendPrivate(response.status(status), body instanceof Html ? body : String(body), type)
  else {
    const value = new CachedResponse(String(body), type, serving.cacheControl, visit.unless)
    cache.set(pageKey(url), { value, reads: visit.reads, size: value.size }, generation)
    // A change may have been purged from the CDN while this was being rendered.
    const mayBeStale = site.config.cache?.onChange && generation !== cache.generation
    if (mayBeStale) response.setHeader("Cache-Control", "no-store")
    value.send(request, response)
  }
  return true
}

/** Answers with the site's page for a missing address, in the language of the top-level page that it is under. */
export async function notFound(serving: Serving, request: Request, response: Response): Promise<void> {
  const { host, delivery } = serving
  const { config, languages } = host.site
  const view = { host, delivery, base: request.baseUrl, language: languages[0] }
  const [top] =
    (languages.length > 1 && (await lineageAt(view, pathInUrl(/^\/[^/]*/.exec(request.path)?.[0] ?? "") ?? ""))) || []
  const context = siteContext({ ...view, language: top?.language ?? view.language, request, cacheable: false }, [])
  const markup = await config.notFound?.(context)
  sendPrivate(
    response.status(404),
    String(markup ?? '<!doctype html><html lang="en"><title>Page not found</title><h1>Page not found</h1></html>'),
  )
}

async function applicationAbove(view: View, path: string) {
  // A page that goes live at this path takes the place of the view.
  view.reads?.add(tags.url(path))
  const mount = (await mountsOf(view)).find((node) => path.startsWith(node.path))
  return mount && lineageAt(view, mount.path)
}

/** A stored redirect; one that an application has left, for what was below it; or from `/` to a language's home page. */
async function elsewhere(view: View, path: string, request: Request, response: Response): Promise<boolean> {
  if (redirect(response, 301, await redirectFrom(view, path))) return true
  if (path === "/")
    return redirect(
      response.vary("Accept-Language"),
      302,
      await homeFor(view, (offered) => request.acceptsLanguages(...offered)),
    )
  const mounts = (await mountsOf(view)).filter((node) => !path.startsWith(node.path) || node.path === "/")
  const left = await view.delivery.store.redirects.to(mounts.map(({ id }) => `page:${id}`))
  for (const { path: old, link } of left.filter((one) => path.startsWith(one.path))) {
    const mount = mounts.find(({ id }) => link === `page:${id}`)
    const application = mount && view.delivery.site.applications.get(mount.type)
    const match = application && matchRoute(application, path.slice(old.length))
    if (match) return redirect(response, 301, linkTo(mount, view.base).url + match.path)
  }
  return false
}

const parseForm = express.urlencoded({ limit: "1mb" })

/** The fields of a form that has been posted from this site. */
async function readPosted(site: Site, request: Request, response: Response): Promise<Posted | undefined> {
  const origin = site.config.url && site.urls().site.origin
  if (request.method !== "POST" || !request.is("urlencoded") || isCrossOriginWrite(request, origin)) return undefined
  await new Promise((resolve, reject) =>
    parseForm(request, response, (error?: unknown) => (error ? reject(error) : resolve(null))),
  )
  return request.body
}
