// The admin's part of “Edit this page”: it marks the browsers of staff, and tells those what they may edit.
import { rootOf } from "@quoin/admin"
import { LIFETIMES } from "@quoin/auth/accounts"
import { baseOf, permissionTo, Refusal } from "@quoin/engine"
import type { Site } from "@quoin/site"
import type { CookieOptions, Request, Response } from "express"
import { translatorFor } from "../sign-in.ts"
import { STAFF_COOKIE } from "../visitors/edit-link.ts"
import { scriptFor } from "../visitors/edit-script.ts"
import { type Call, type Route, route } from "./api/route.ts"

export function markBrowser(site: Site, request: Request, response: Response): void {
  if (site.config.editLink === false) return
  response.cookie(STAFF_COOKIE, "1", { ...cookieOptions(site, request), maxAge: LIFETIMES.session })
}

export function unmarkBrowser(site: Site, request: Request, response: Response): void {
  if (site.config.editLink !== false) response.clearCookie(STAFF_COOKIE, cookieOptions(site, request))
}

function cookieOptions(site: Site, request: Request): CookieOptions {
  const urls = site.urls()
  const secure = site.config.url ? urls.site.protocol === "https:" : request.secure
  return { path: baseOf(site) || "/", domain: sharedDomain(urls.site, urls.admin), sameSite: "lax", secure }
}

/** What two different hosts have in common, such as `example.com` for `www.` and `admin.` */
function sharedDomain(site: URL, admin: URL): string | undefined {
  if (site.hostname === admin.hostname) return undefined
  const labels = site.hostname.split(".")
  const parents = labels.slice(0, -1).map((_, index) => labels.slice(index).join("."))
  return parents.find((parent) => `.${admin.hostname}`.endsWith(`.${parent}`))
}

export function editLinkRoute(site: Site): Route {
  return route({
    at: "GET /edit-link.js",
    needs: "account",
    summary: "The script that draws “Edit this page” on the site",
    query: { page: "The page's id", kind: "The collection of the entry that it shows", id: "That entry's id" },
    answer: "text/javascript",
    async run(call) {
      const { request, response, user, query } = call
      const { t, language } = translatorFor(site, request, user.language)
      const { page = "", kind, id = "" } = query
      // On an entry's address, the entry is what one sees. The page is only its frame.
      const url = kind ? await editorOf(site, call, kind, id) : await editorOf(site, call, "page", page)
      response.type("js").set("Cross-Origin-Resource-Policy", "same-site")
      response.send(url ? scriptFor({ url, text: t`Edit this page` }, language) : "")
    },
  })
}

/** Where the user edits a document, relative to the admin, if they may. */
async function editorOf(site: Site, { user, editing }: Call, kind: string, id: string): Promise<string | undefined> {
  if (!site.hasKind(kind) || !site.policy.allows(user, permissionTo("write", kind))) return undefined
  try {
    await editing.assertReadable(kind, [id])
    return `.${rootOf(kind)}/${id}`
  } catch (error) {
    if (error instanceof Refusal) return undefined
    throw error
  }
}
