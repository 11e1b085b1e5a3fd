import { createHash } from "node:crypto"
import type { IncomingMessage, ServerResponse } from "node:http"
import { foldCase } from "@quoin/core/words"
import { type Delivery, isBehind, type Reader, type TaggedCache, withQuery } from "@quoin/engine"
import { type Host, queryOf, type Site } from "@quoin/site"
import type { Store, TreeNode } from "@quoin/store"
import type { Request, Response } from "express"
import { Compressible } from "../compression.ts"
import { isKnown } from "../etags.ts"
import { utf8Of } from "./utf8.ts"

/** What visitors' requests are answered with. */
export interface Serving {
  readonly host: Host
  readonly delivery: Delivery
  readonly cacheControl: () => string
  /** In a preview: whom a page is shown to, in place of the visitor who is signed in. */
  readonly readerAt?: (line: readonly TreeNode[]) => Reader | undefined
}

/** The header of what may be cached. `polled` is missing in a process that does not ask for others' changes. */
export function cacheControlOf({ config }: Site, polled: Store | undefined): () => string {
  const { control = "no-cache", onChange } = config.cache ?? {}
  return () => (onChange && polled && isBehind(polled) ? "no-store" : control)
}

// No Content-Security-Policy: what a site's pages load is the site's decision.
const HEADERS = Object.entries({
  "X-Content-Type-Options": "nosniff",
  "X-Frame-Options": "SAMEORIGIN",
  "Referrer-Policy": "strict-origin-when-cross-origin",
})

/** Sets the headers that the surrounding application has not set itself. */
export function secure<Sent extends ServerResponse>(response: Sent): Sent {
  for (const [name, value] of HEADERS) if (!response.hasHeader(name)) response.setHeader(name, value)
  return response
}

export const isRead = ({ method }: IncomingMessage): boolean => method === "GET" || method === "HEAD"

/** A response that is ready to be sent any number of times. */
export class CachedResponse {
  readonly #body: Compressible
  /** Weak, since it stands for every encoding. */
  readonly #etag: string

  constructor(
    content: string | Buffer,
    private readonly type: string,
    private readonly control: () => string,
    /** It is not for a request that has one of these parameters. */
    readonly unless?: readonly string[],
  ) {
    this.#body = new Compressible(typeof content === "string" ? Buffer.from(content) : content)
    this.#etag = `W/"${createHash("sha1").update(this.#body.plain).digest("base64url")}"`
  }

  /** The names of parameters count in any letter case, as they do for redirects. */
  suits(request: Request): boolean {
    if (!this.unless?.length) return true
    const given = new Set([...queryOf(request).keys()].map(foldCase))
    return !given.size || !this.unless.some((name) => given.has(foldCase(name)))
  }

  /** With room for the compressed copies. */
  get size(): number {
    return this.#body.plain.length * 1.4
  }

  send(request: IncomingMessage, response: ServerResponse): void {
    secure(response).setHeader("ETag", this.#etag)
    if (!response.hasHeader("Cache-Control")) response.setHeader("Cache-Control", this.control())
    response.appendHeader("Vary", "Accept-Encoding")
    if (isKnown(request, this.#etag.slice(2))) return void response.writeHead(304).end()
    this.#body.send(request, response.setHeader("Content-Type", this.type))
  }
}

/** `url` is the path with its prefix. */
export const pageKey = (url: string): string => `html ${url}`

export const cachedPage = (cache: TaggedCache, url: string): CachedResponse | undefined => cache.get(pageKey(url))

/** Sends what was made for this visitor alone. */
export function sendPrivate(response: Response, body: string | readonly string[], type = HTML): void {
  const buffers = utf8Of(typeof body === "string" ? [body] : body)
  const length = buffers.reduce((sum, buffer) => sum + buffer.length, 0)
  if (!response.hasHeader("Cache-Control")) response.setHeader("Cache-Control", "private, no-store")
  secure(response).setHeader("Content-Type", type).setHeader("Content-Length", length)
  const last = buffers.pop()
  for (const buffer of buffers) response.write(buffer)
  response.end(last)
}

export const HTML = "text/html; charset=utf-8"

/** The path with its prefix, as it was sent. */
export function askedFor({ originalUrl }: Request): string {
  const end = originalUrl.indexOf("?")
  return end < 0 ? originalUrl : originalUrl.slice(0, end)
}

/** The query as it was sent, without its question mark. */
export const queryIn = (request: Request): string => request.originalUrl.slice(askedFor(request).length + 1)

/** The visitor's query goes along. */
export function redirect(response: Response, status: number, url: string | undefined): boolean {
  return sendTo(response, status, url && withQuery(url, queryIn(response.req)))
}

/** Tells whether there was a URL to send the visitor to. */
export function sendTo(response: Response, status: number, url: string | undefined): boolean {
  if (!url) return false
  // Browsers keep a 301 for good unless told otherwise, and would go round in a circle once a page has moved back.
  if (!response.get("Cache-Control")?.includes("no-store")) response.set("Cache-Control", "no-cache")
  secure(response).redirect(status, url)
  return true
}
