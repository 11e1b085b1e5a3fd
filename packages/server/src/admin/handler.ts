import { isCrossOriginWrite, type SignIn } from "@quoin/auth"
import { MAIN_SITE, msg } from "@quoin/core"
import { Comments, Editing, type Engine, type PreviewLinks, Refusal } from "@quoin/engine"
import { frontEndPreviewOf, type Host, type Site } from "@quoin/site"
import { type Request, type RequestHandler, Router } from "express"
import helmet from "helmet"
import { identify } from "../sign-in.ts"
import { perSite } from "../sites.ts"
import { type Caller, routerOf } from "./api/route.ts"
import { apiRoutes } from "./api/routes.ts"
import { unmarkBrowser } from "./edit-link.ts"
import { problemHandler } from "./problems.ts"
import { releasePreview } from "./release-preview.ts"
import { screenRoutes } from "./screens.ts"
import { SITE_FILES, siteFiles, toAdminHost, toOwnSite } from "./sites.ts"

const securityHeaders = (site: Site) =>
  helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        "default-src": ["'self'"],
        "script-src": ["'self'"],
        // Pasted HTML marks bold and italic with style attributes, which the browser would otherwise not parse.
        "style-src": ["'self'", "'unsafe-inline'"],
        "img-src": ["'self'", "data:", "blob:"],
        "frame-src": [
          "'self'",
          ...[...site.sites.values()].flatMap((one) => frontEndPreviewOf(one, "page")?.origin ?? []),
        ],
        "object-src": ["'none'"],
        "base-uri": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'self'"],
      },
    },
    // With no-referrer, browsers send "Origin: null" with forms, and the origin check would refuse signing in.
    referrerPolicy: { policy: "same-origin" },
    // That header binds a whole domain for months, so it is for the site's proxy to send.
    strictTransportSecurity: false,
  })

interface SiteParts {
  readonly host: Host
  readonly engine: Engine
  readonly previewLinks: PreviewLinks
  /** Answers its visitors. */
  readonly handler: RequestHandler
}

/** The admin: signing in, and behind that its screens and its API. Those of a further site are below `/sites/KEY`. */
export function adminHandler(partsOf: (key: string) => SiteParts, signIn: SignIn): RequestHandler {
  const { host, engine } = partsOf(MAIN_SITE)
  const { site } = host
  const routerFor = perSite((key) => siteRouter(partsOf(key), signIn))
  const configured = site.config.url ? site.urls().admin : undefined

  return Router()
    .use(securityHeaders(site), (request, response, next) => {
      response.set({ "Cache-Control": "no-store", "X-Robots-Tag": "noindex" })
      if (isCrossOriginWrite(request, configured?.origin)) {
        throw new Refusal(
          403,
          msg`This request comes from another origin. Changes are accepted only from the admin itself.`,
        )
      }
      next()
    })
    .use((request, response, next) => {
      if (request.method === "POST" && request.path === "/sign-out") unmarkBrowser(site, request, response)
      next()
    })
    .use(toAdminHost(site))
    .use(site.config.signIn?.currentUser ? Router() : signIn.routes)
    .use("/sites/:site", (request, response, next) => {
      const key = String(request.params.site)
      if (key === site.key || !site.sites.has(key)) throw nothingAt(request)
      // What it does not know is not for the main site either.
      routerFor(key)(request, response, (error?: unknown) => next(error ?? nothingAt(request)))
    })
    .use(routerFor(site.key))
    .use((request) => {
      throw nothingAt(request)
    })
    .use(problemHandler(site, signIn, engine.log))
}

/** All that is behind the sign-in, for one site. */
function siteRouter({ host, engine, previewLinks, handler }: SiteParts, signIn: SignIn): Router {
  const { site, quoin } = host

  async function callerOf(request: Request): Promise<Caller | undefined> {
    const user = await identify(site, engine.store, signIn, request)
    if (!user) return undefined
    return {
      user,
      quoin: quoin.as(user),
      comments: new Comments(engine, user),
      editing: new Editing(engine.operations, engine.kinds, user),
    }
  }

  return Router()
    .use(async (request, response, next) => {
      const caller = await callerOf(request)
      if (!caller) {
        unmarkBrowser(site.main, request, response)
        throw new Refusal(401, msg`You are not signed in. Sign in, or send a valid API token.`)
      }
      response.locals.user = caller.user
      response.locals.caller = caller
      // For an answer that goes on for hours.
      response.locals.identify = () => callerOf(request)
      next()
    })
    .use("/api", routerOf(site.policy, apiRoutes(host, engine, previewLinks)))
    .use(SITE_FILES, site.key === MAIN_SITE ? Router() : siteFiles(site, handler))
    .use("/releases/:id/site", releasePreview(host, engine))
    .use("/api", (_request, _response, next) => next("router"))
    .use(toOwnSite(site), routerOf(site.policy, screenRoutes(host)))
}

function nothingAt({ baseUrl, path: rest, method }: Request): Refusal {
  const path = baseUrl + rest
  return new Refusal(
    404,
    method === "GET" ? msg`There is nothing at ${path}.` : msg`There is nothing to ${method} at ${path}.`,
  )
}
