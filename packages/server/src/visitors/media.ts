import { extname } from "node:path"
import { downloadOf, guardsOfDownload, previewsOf, publicKeyOf, renditionReader } from "@quoin/engine"
import type { RequestHandler, Response } from "express"
import { sendOriginal } from "../originals.ts"
import { admit, turnAway } from "./members.ts"
import { type Serving, secure } from "./responses.ts"

const FOR_GOOD = "public, max-age=31536000, immutable"
const TYPES: Record<string, string> = { ".jpg": "jpeg", ".svg": "svg+xml" }

/** Serves renditions, downloads and images' public addresses. A middleware, since a route would make an error of a badly encoded name. */
export function mediaHandler(serving: Serving): RequestHandler {
  const { host, delivery } = serving
  const { site, store, pipeline } = delivery
  const read = renditionReader(delivery)
  return async (request, response, next) => {
    const [, name = "", key] = request.path.split("/")
    if (!key) {
      const file = await read(name)
      return file ? sendRendition(response, name, file, FOR_GOOD) : next()
    }
    const record = (await store.media.find([name])).get(name)
    if (record?.kind === "file") {
      const base = request.baseUrl.slice(0, -"/media".length)
      const visit = { host, delivery, base, language: site.languages[0], request, cacheable: false }
      const guards = await guardsOfDownload(visit, record.id)
      if (guards && !(await admit(visit, response, ...guards))) return turnAway(serving, visit, response)
      const { url } = downloadOf(record, base)
      // Someone may have kept a link from before the file was replaced.
      if (key !== record.hash.slice(0, 12)) return response.redirect(302, url)
      return sendOriginal(pipeline, record, secure(response), {
        inline: true,
        cacheControl: guards ? undefined : FOR_GOOD,
      })
    }
    if (!record || key !== publicKeyOf(record)) return next()
    const rendition = previewsOf(pipeline, record).public
    await pipeline.make([rendition])
    const file = await pipeline.read(rendition.name)
    // The address stays when the picture is replaced, so caches must ask.
    return file ? sendRendition(response, rendition.name, file, "public, no-cache") : next()
  }
}

function sendRendition(response: Response, name: string, file: Buffer, cacheControl: string): void {
  const extension = extname(name)
  secure(response).set({ "Cache-Control": cacheControl, ETag: `"${name}"` })
  // An SVG has been cleaned. This holds even if that missed something.
  response.set("Content-Security-Policy", "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:")
  response.type(`image/${TYPES[extension] ?? extension.slice(1)}`).send(file)
}
