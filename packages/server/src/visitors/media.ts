import { extname } from "node:path"
import { downloadOf, type Files, renditionReader } from "@quoin/engine"
import type { RequestHandler } from "express"
import { sendOriginal } from "../originals.ts"
import { secure } from "./responses.ts"

const FOR_GOOD = "public, max-age=31536000, immutable"
const TYPES: Record<string, string> = { ".jpg": "jpeg", ".svg": "svg+xml" }

/** Serves renditions and downloads. A middleware, since a route would make an error of a badly encoded name. */
export function mediaHandler(files: Files): RequestHandler {
  const read = renditionReader(files)
  return async (request, response, next) => {
    const [, name = "", hash] = request.path.split("/")
    if (hash) {
      const record = (await files.store.media.find([name])).get(name)
      if (record?.kind !== "file") return next()
      const { url } = downloadOf(record, request.baseUrl.slice(0, -"/media".length))
      // Someone may have kept a link from before the file was replaced.
      if (hash !== record.hash.slice(0, 12)) return response.redirect(302, url)
      return sendOriginal(files.pipeline, record, secure(response), { inline: true, cacheControl: FOR_GOOD })
    }
    const file = await read(name)
    if (!file) return next()
    const extension = extname(name)
    secure(response).set({ "Cache-Control": FOR_GOOD, ETag: `"${name}"` })
    // An SVG has been cleaned. This holds even if that missed something.
    response.set("Content-Security-Policy", "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:")
    response.type(`image/${TYPES[extension] ?? extension.slice(1)}`).send(file)
  }
}
