import { finished } from "node:stream"
import { isCrossOriginWrite, noticeScreen } from "@quoin/auth"
import { msg } from "@quoin/core"
import { POST_LIMITS } from "@quoin/core/forms"
import { translatableOf } from "@quoin/core/words"
import { Refusal } from "@quoin/engine"
import { html } from "@quoin/render"
import type { Posted, Site } from "@quoin/site"
import express, { type Request, type Response } from "express"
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

/** Whether it is a form that has been posted from this site. */
export function isOwnPost(site: Site, request: Request): boolean {
  const origin = site.config.url && site.urls().site.origin
  const isForm = request.method === "POST" && request.is(["urlencoded", "multipart/form-data"])
  return Boolean(isForm) && !isCrossOriginWrite(request, origin)
}

/**
 * The fields of a form that has been posted from this site. A post that cannot be taken is answered here, with its cause.
 * `isExpected` says that a route takes whatever is posted to this address. `language` is the page's.
 */
export async function readPosted(
  site: Site,
  request: Request,
  response: Response,
  { isExpected, language }: { isExpected: boolean; language: string },
): Promise<Posted | undefined> {
  if (!isOwnPost(site, request)) return undefined
  // An upload that is for the surrounding application must reach it unread.
  if (!request.is("urlencoded") && !isExpected && !(await namesBlock(request, response))) return undefined
  try {
    return await readForm(request, response)
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    refusePost(site, response, language, error)
    return undefined
  }
}

export const formIsGone = (): Refusal =>
  new Refusal(
    409,
    msg`The form is no longer on this page, so nothing has been sent. Go back to copy what you have entered.`,
  )

export function refusePost(site: Site, response: Response, pageLanguage: string, refusal: Refusal): void {
  const { t, message, language } = site.translator(pageLanguage)
  const cause = html`<p>${message(translatableOf(refusal))}</p>`
  sendPrivate(response.status(refusal.status), noticeScreen(t`That did not work`, cause, language))
}

/** Looks at the start of a body, and leaves it to be read again. */
export function namesBlock(request: Request, response: Response): Promise<boolean> {
  if (request.readableEnded) return Promise.resolve(Boolean(request.body?._block))
  const field = request.is("urlencoded") ? /(?:^|&)_block=/ : /name="?_block\b/
  // Node discards only a body that nobody has begun to read.
  response.once("finish", () => request.resume())
  return new Promise((resolve) => {
    function look(): void {
      const start: Buffer | null = request.read(POST_LIMITS.textBytes)
      if (!start && !request.complete) return
      request.off("readable", look)
      if (start) request.unshift(start)
      resolve(field.test(start?.toString("latin1") ?? ""))
    }
    finished(request, () => resolve(false))
    request.on("readable", look)
  })
}
