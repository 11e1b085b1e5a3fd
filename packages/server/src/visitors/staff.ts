// “Edit this page” on a further site. Its host gets no cookie of the admin's, so it cannot ask who someone is. The admin's
// links to the site mark the browser on their way, and the admin checks the user when the link is followed.
import { rootOf } from "@quoin/admin"
import { queryOf, type Site } from "@quoin/site"
import { Router } from "express"
import { translatorFor } from "../sign-in.ts"
import { STAFF_COOKIE, STAFF_PATH } from "./edit-link.ts"
import { scriptFor } from "./edit-script.ts"
import { secure } from "./responses.ts"

/** Signing out cannot take the mark away, so it holds for a working day. */
const LIFETIME = 12 * 3_600_000

export function staffRoutes(site: Site): Router {
  return Router()
    .get(`${STAFF_PATH}/visit`, (request, response) => {
      const { pathname, search, hash } = new URL(`http://site.invalid/${queryOf(request).get("next") ?? ""}`)
      const path = request.baseUrl + pathname.replace(/^\/+/, "/")
      const cookie = {
        path: request.baseUrl || "/",
        sameSite: "lax",
        secure: request.secure,
        maxAge: LIFETIME,
      } as const
      secure(response).set("Cache-Control", "no-store").cookie(STAFF_COOKIE, "1", cookie)
      response.redirect(path + search + hash)
    })
    .get(`${STAFF_PATH}/edit-link.js`, (request, response) => {
      const { t, language } = translatorFor(site, request)
      const query = queryOf(request)
      const kind = query.get("kind") ?? "page"
      const id = encodeURIComponent(query.get(kind === "page" ? "page" : "id") ?? "")
      const url = new URL(`.${rootOf(site.hasKind(kind) ? kind : "page")}/${id}`, site.urls(site.servedAt).admin).href
      secure(response).type("js").set("Cache-Control", "no-store")
      response.send(scriptFor({ url, text: t`Edit this page` }, language))
    })
}
