// The JSON under `/_api`. It is the same for everyone, and so is open to any origin and reads no cookie.
import { STATUS_CODES } from "node:http"
import { encodePath, type PreviewLinks, pathInUrl, Refusal, redirectFromPath, type View } from "@quoin/engine"
import { draftAsJson, pageAsJson, queryOf } from "@quoin/site"
import { type ErrorRequestHandler, type Request, type RequestHandler, type Response, Router } from "express"
import { LISTS, type Reader, search } from "./headless-lists.ts"
import { CachedResponse, isRead, type Serving, sendPrivate } from "./responses.ts"

const JSON_TYPE = "application/json; charset=utf-8"

/** Any other path is passed on, since the surrounding application may have routes of its own there. */
export function headless(serving: Serving, previewLinks: PreviewLinks): Router {
  const router = Router()
  const route = (name: string, handler: RequestHandler) => router.use(`/${name}`, forAnyOrigin, handler, asProblem)
  route("pages", livePage(serving))
  route("previews", preview(serving, previewLinks))
  route("search", uncached(serving, search))
  for (const [name, read] of Object.entries(LISTS)) route(name, cached(serving, name, read))
  return router
}

const forAnyOrigin: RequestHandler = (request, response, next) => {
  response.set({ "Access-Control-Allow-Origin": "*", "Access-Control-Expose-Headers": "ETag" })
  if (isRead(request)) return next()
  response.set("Allow", "GET, HEAD, OPTIONS")
  if (request.method !== "OPTIONS") throw new Refusal(405, "This route only reads. Changes go to the admin's API.")
  response.set({ "Access-Control-Allow-Headers": "*, Authorization", "Access-Control-Max-Age": "86400" })
  response.status(204).end()
}

const asProblem: ErrorRequestHandler = (error, _, response, next) => {
  if (!(error instanceof Refusal)) return next(error)
  const { status, message: detail } = error
  const problem = { title: STATUS_CODES[status], status, detail }
  sendPrivate(response.status(status), JSON.stringify(problem), "application/problem+json")
}

/** Links lead to the front end, if the site has one. */
function viewFor({ delivery }: Serving, { baseUrl }: Request): View {
  const { site } = delivery
  const own = site.url ? site.urls().site.href.slice(0, -1) : baseUrl.replace(/\/_api\/\w+$/i, "")
  return { delivery, base: site.frontEnd ?? own, language: "" }
}

/** Tells whether there was anything to send. */
async function sendCached(
  serving: Serving,
  response: Response,
  key: string,
  read: (view: View) => Promise<string | undefined>,
): Promise<boolean> {
  const { cache } = serving.delivery
  const { generation } = cache
  const view = viewFor(serving, response.req)
  const answer = await cache.through(`json ${view.base} ${key}`, undefined, async (reads) => {
    const json = await read({ ...view, reads })
    if (!json) return undefined
    const value = new CachedResponse(json, JSON_TYPE, serving.cacheControl)
    return { value, size: value.size }
  })
  // A change may have been purged from the CDN while this was being read.
  const mayBeStale = serving.host.site.config.cache?.onChange && generation !== cache.generation
  if (mayBeStale) response.setHeader("Cache-Control", "no-store")
  answer?.send(response.req, response)
  return Boolean(answer)
}

function cached(serving: Serving, name: string, read: Reader): RequestHandler {
  return async (request, response) => {
    const query = queryOf(request)
    query.sort()
    const steps = request.path.split("/").filter(Boolean)
    await sendCached(serving, response, `${name} ${steps.join("/")}?${query}`, (view) => read(view, steps, query))
  }
}

/** For what anyone can ask in endless ways. */
function uncached(serving: Serving, read: Reader): RequestHandler {
  return async (request, response) => {
    const steps = request.path.split("/").filter(Boolean)
    sendPrivate(response, await read(viewFor(serving, request), steps, queryOf(request)), JSON_TYPE)
  }
}

function livePage(serving: Serving): RequestHandler {
  const { delivery } = serving
  return async (request, response) => {
    const path = pathInUrl(request.path) ?? ""
    if (await sendCached(serving, response, path, (view) => pageAsJson(view, path))) return
    const moved = await redirectFromPath({ delivery, base: request.baseUrl, language: "" }, { path, query: "" })
    if (moved?.startsWith(request.baseUrl)) return response.set("Cache-Control", "no-cache").redirect(301, moved)
    throw new Refusal(404, `There is no live page at ${encodePath(path)}.`)
  }
}

function preview(serving: Serving, links: PreviewLinks): RequestHandler {
  return async (request, response) => {
    response.set({ "Cache-Control": "private, no-store", "X-Robots-Tag": "noindex, nofollow" })
    const found = await links.open(request.path.replaceAll(".", "/"))
    if (!found) throw new Refusal(404, "This is not the token of a preview link.")
    if (found === "ended") throw new Refusal(410, "This preview link no longer works. Ask for a new one.")
    sendPrivate(response, await draftAsJson(viewFor(serving, request), found), JSON_TYPE)
  }
}
