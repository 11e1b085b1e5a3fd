import { noticeScreen } from "@quoin/auth"
import { MAIN_SITE } from "@quoin/core"
import { baseOf, type Engine, previewOfRelease, readerFor, rootFileAt } from "@quoin/engine"
import { html } from "@quoin/render"
import { decodePath, type Host } from "@quoin/site"
import type { TreeNode } from "@quoin/store"
import type { RequestHandler } from "express"
import { translatorFor } from "../sign-in.ts"
import { answer } from "../visitors/answer.ts"
import { notFound } from "../visitors/error-pages.ts"
import { isRead, sendPrivate } from "../visitors/responses.ts"
import type { Caller } from "./api/route.ts"
import { SITE_FILES } from "./sites.ts"

/** Files are the same with any release. What the site serves beside its pages is not previewed. */
const BESIDE_PAGES = /^\/((static|media)\/.*[^/]$|_(auth|go|api|preview)\/|sitemap[\d-]*\.xml$)/

/**
 * Serves the site as it will be with a release, through the code that answers visitors. The site's URLs start with the
 * path that this is mounted on, so its links stay within the preview.
 */
export function releasePreview(host: Host, engine: Engine): RequestHandler {
  const { site } = host
  return async (request, response) => {
    const { user }: Caller = response.locals.caller
    // It is a page of the site, and loads what the site does.
    response.set("Content-Security-Policy", "frame-ancestors 'self'")
    if (!isRead(request)) {
      const { t, language } = translatorFor(site, request, user.language)
      const notice = noticeScreen(
        t`Nothing has been sent`,
        html`<p>${t`Forms do not work in a preview.`}</p>`,
        language,
      )
      return sendPrivate(response.status(405).set("Allow", "GET, HEAD"), notice)
    }
    const isRootFile = !request.path.endsWith("/") && (await rootFileAt(site, decodePath(request.path)))
    if (BESIDE_PAGES.test(request.path) || isRootFile) {
      if (site.key !== MAIN_SITE)
        return response.redirect(request.baseUrl.replace(/\/releases\/[^/]+\/site$/i, SITE_FILES) + request.url)
      const { site: url, admin } = site.urls()
      return response.redirect((url.origin === admin.origin ? "" : url.origin) + baseOf(site) + request.url)
    }
    const delivery = await previewOfRelease(engine.operations.as(user), engine, String(request.params.id))
    const readerAt = (line: readonly TreeNode[]) => {
      const isInScope = user.subtree
        ? line.some(({ id }) => id === user.subtree)
        : (user.sites?.includes(site.key) ?? true)
      return isInScope && site.policy.allows(user, "pages.read") ? readerFor(line) : undefined
    }
    const serving = { host, delivery, readerAt, cacheControl: () => "no-store" }
    if (!(await answer(serving, request, response, false))) await notFound(serving, request, response)
  }
}
