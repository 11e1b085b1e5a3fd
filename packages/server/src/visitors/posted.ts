import { finished } from "node:stream"
import { isCrossOriginWrite, noticeScreen } from "@quoin/auth"
import { POST_LIMITS } from "@quoin/core/forms"
import { translatableOf } from "@quoin/core/words"
import { Refusal } from "@quoin/engine"
import { html } from "@quoin/render"
import type { Posted, Site } from "@quoin/site"
import express, { type Request, type Response } from "express"
import { translatorFor } from "../sign-in.ts"
import { readMultipart, tooManyFields, tooMuchText } from "./multipart.ts"
import { sendPrivate } from "./responses.ts"

const parseUrlencoded = express.urlencoded({ limit: POST_LIMITS.textBytes, parameterLimit: POST_LIMITS.fields })

/**
 * Reads a posted form, with its files, in a route of your own. Pass the result to a form's `bind`. A post that is too
 * large or malformed throws a `Refusal` that names the cause.
 */
export async function readForm(request: Request, response: Response): Promise<Posted> {
  // The surrounding application may have parsed it already.
  if (request.is("multipart/form-data") && !request.readableEnded) return readMultipart(request, response)
  const error = await new Promise<{ type?: string } | undefined>((done) => parseUrlencoded(request, response, done))
  if (error?.type === "entity.too.large") throw tooMuchText()
  if (error?.type === "parameters.too.many") throw tooManyFields()
  if (error) throw error
  return request.body ?? {}
}

/**
 * The fields of a form that has been posted from this site. A post that cannot be taken is answered here, with its cause.
 * `isExpected` says that a route takes whatever is posted to this address.
 */
export async function readPosted(
  site: Site,
  request: Request,
  response: Response,
  isExpected: boolean,
): Promise<Posted | undefined> {
  const origin = site.config.url && site.urls().site.origin
  const type = request.is(["urlencoded", "multipart/form-data"])
  if (request.method !== "POST" || !type || isCrossOriginWrite(request, origin)) return undefined
  // An upload that is for the surrounding application must reach it unread.
  if (type !== "urlencoded" && !isExpected && !(await namesBlock(request, response))) return undefined
  try {
    return await readForm(request, response)
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    const { t, message, language } = translatorFor(site, request)
    const cause = html`<p>${message(translatableOf(error))}</p>`
    sendPrivate(response.status(error.status), noticeScreen(t`That did not work`, cause, language))
    return undefined
  }
}

/** Looks at the start of a multipart body, and leaves it to be read again. */
function namesBlock(request: Request, response: Response): Promise<boolean> {
  if (request.readableEnded) return Promise.resolve(Boolean(request.body?._block))
  // Node discards only a body that nobody has begun to read.
  response.once("finish", () => request.resume())
  return new Promise((resolve) => {
    function look(): void {
      const start: Buffer | null = request.read(POST_LIMITS.textBytes)
      if (!start && !request.complete) return
      request.off("readable", look)
      if (start) request.unshift(start)
      resolve(/name="?_block\b/.test(start?.toString("latin1") ?? ""))
    }
    finished(request, () => resolve(false))
    request.on("readable", look)
  })
}
