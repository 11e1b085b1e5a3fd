import { isCrossOriginWrite, type SignIn } from "@quoin/auth"
import { MAIN_SITE } from "@quoin/core"
import { keyedUrl, type PreviewLinks } from "@quoin/engine"
import { numbered, PAGE, queryOf } from "@quoin/site"
import express, { type Request, type RequestHandler, type Response, Router } from "express"
import { answer } from "./answer.ts"
import { assetHandler } from "./assets.ts"
import { serverError } from "./error-pages.ts"
import { headless } from "./headless.ts"
import { mediaHandler } from "./media.ts"
import { sharedDraft } from "./preview.ts"
import { askedFor, cachedPage, isRead, type Serving, secure } from "./responses.ts"
import { sendRootFile } from "./root-files.ts"
import { sitemap } from "./sitemap.ts"
import { staffRoutes } from "./staff.ts"
import { compressedStatic } from "./static-text.ts"

/** Serves live pages and what goes with them. Any other request is passed on. */
export function siteHandler(serving: Serving, signIn: SignIn | undefined, previewLinks: PreviewLinks): RequestHandler {
  const { delivery } = serving
  const { site } = serving.host
  const caches = process.env.QUOIN_CACHE?.trim().toLowerCase() !== "off"
  const others = besidePages(serving, signIn, previewLinks)
  const fileOrPage = async (request: Request, response: Response) => {
    const file = async () => isRead(request) && sendRootFile(serving, request, response)
    const page = () => answer(serving, request, response, caches)
    // A folder's index.html gives way to a page, as it does in a static build, so pages cost no look at the disk.
    return request.path.endsWith("/") ? (await page()) || file() : (await file()) || page()
  }
  return (request, response, next) => {
    // A style sheet that has just been saved has a new name, which cached pages lack.
    if (site.isInDevelopment) site.assets.refresh()
    // Entries are kept under their page's own URL, so no other spelling of it, and no made-up query, makes a new one.
    const cached = isRead(request) ? cachedPage(delivery.cache, askedFor(request)) : undefined
    if (cached?.suits(request)) return cached.send(request, response)
    const number = isRead(request) && request.url.includes("?") && queryOf(request).get(PAGE)
    const later = number ? cachedPage(delivery.cache, numbered(askedFor(request), number)) : undefined
    if (later?.suits(request)) return later.send(request, response)
    const failed = (error: unknown) => serverError(serving, request, response, error).catch(next)
    const page = (error?: unknown) =>
      error ? next(error) : fileOrPage(request, response).then((done) => done || next(), failed)
    return /^\/(static|media|_|sitemap)/.test(request.url) ? others(request, response, page) : page()
  }
}

function besidePages(serving: Serving, signIn: SignIn | undefined, previewLinks: PreviewLinks): Router {
  const { host, delivery } = serving
  const { site } = host
  const { keyedUrls, url } = site.config
  const router = Router()
  if (signIn) {
    const guard: RequestHandler = (request, response, next) => {
      secure(response).set({ "Cache-Control": "no-store", "X-Robots-Tag": "noindex", "Referrer-Policy": "same-origin" })
      if (isCrossOriginWrite(request, url && site.urls().site.origin)) response.sendStatus(403)
      else next()
    }
    router.use("/_auth", guard, signIn.routes)
  }
  if (site.config.api !== false) router.use("/_api", headless(serving, previewLinks))
  router.use((request, _, next) => next(isRead(request) ? undefined : "router"))
  if (site.staticFolder) {
    router.use("/static", compressedStatic(site.staticFolder, delivery.cache))
    router.use("/static", express.static(site.staticFolder, { index: false, redirect: false, setHeaders: secure }))
  }
  router.use("/static", assetHandler(site, delivery.cache))
  if (site.key !== MAIN_SITE && site.config.editLink !== false) router.use(staffRoutes(site))
  if (keyedUrls) {
    router.use("/_go", async (request, response, next) => {
      const asked = queryOf(request).get("language") ?? request.acceptsLanguages(...site.languages)
      const language = site.languages.find((code) => code === asked) ?? site.languages[0]
      const view = { delivery, base: request.baseUrl.slice(0, -"/_go".length), language }
      const target = await keyedUrl(view, request.path.replaceAll("/", "").slice(0, 200))
      return target
        ? secure(response).set("Cache-Control", "no-cache").vary("Accept-Language").redirect(302, target)
        : next()
    })
  }
  return router
    .use("/media", mediaHandler(serving))
    .use("/_preview", sharedDraft(serving, previewLinks))
    .use(sitemap(serving))
}
