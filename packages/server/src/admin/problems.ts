import { STATUS_CODES } from "node:http"
import { noticeScreen, type SignIn } from "@quoin/auth"
import { msg } from "@quoin/core"
import { translatableOf } from "@quoin/core/words"
import { Refusal } from "@quoin/engine"
import { html } from "@quoin/render"
import type { Site } from "@quoin/site"
import { outageOf } from "@quoin/store"
import type { ErrorRequestHandler } from "express"
import type { Logger } from "pino"
import { translatorFor } from "../sign-in.ts"

/** Answers errors: in the API as RFC 9457 problem documents, elsewhere as a page. */
export function problemHandler(site: Site, signIn: SignIn, log: Logger): ErrorRequestHandler {
  return (error, request, response, next) => {
    if (response.headersSent) return next(error)
    const refusal = asRefusal(error, log)
    const { status, message: detail, i18n, members } = refusal
    const title = STATUS_CODES[status] ?? "Error"
    response.status(status)
    if (status === 401) response.set("WWW-Authenticate", "Bearer")
    if (/^(\/sites\/[^/]+)?\/api(\/|$)/i.test(request.path)) {
      response.type("application/problem+json").json({ title, status, detail, i18n, ...members })
      return
    }
    const { currentUser, url } = site.config.signIn ?? {}
    if (status === 401 && url) return response.redirect(url(request.originalUrl))
    if (status === 401 && !currentUser) return response.send(signIn.form(request, request.originalUrl))
    const { t, message, language } = translatorFor(site, request, response.locals.user?.language)
    const body = html`<p>${message(translatableOf(refusal))}</p><p><a href="${request.baseUrl}/">${t`Back to the admin`}</a></p>`
    response.send(noticeScreen(t`That did not work`, body, language))
  }
}

/** Express and its body parser throw errors with a status and a type. */
function asRefusal(err: Error & { status?: number; type?: string; limit?: number }, log: Logger): Refusal {
  if (err instanceof Refusal && err.status < 500) return err
  if (err.type === "entity.too.large") {
    return new Refusal(413, msg`The request is too large. The limit is ${Math.round((err.limit ?? 0) / 2 ** 20)} MB.`)
  }
  if (err.status && err.status < 500)
    return new Refusal(err.status, msg`The request could not be read: ${err.message}.`)
  log.error({ err }, "A request to the admin failed")
  const outage = outageOf(err)
  if (outage === "full") return new Refusal(507, msg`The server’s disk is full, so nothing can be stored for now.`)
  if (outage === "busy")
    return new Refusal(503, msg`Another change is keeping the database busy. Try again in a moment.`)
  if (outage === "away") return new Refusal(503, msg`The database or the storage cannot be reached for now.`)
  if (outage === "read-only")
    return new Refusal(503, msg`The server cannot write to its disk, so nothing can be stored for now.`)
  if (outage === "denied") {
    const needed = "s3:GetObject, s3:PutObject, s3:DeleteObject, s3:ListBucket"
    return new Refusal(503, msg`The storage refuses access. The site needs valid credentials that allow ${needed}.`)
  }
  return err instanceof Refusal
    ? err
    : new Refusal(500, msg`Something went wrong on the server. Its log has the cause.`)
}
