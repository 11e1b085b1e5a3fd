import { readFile, stat } from "node:fs/promises"
import { extname, join } from "node:path"
import type { TaggedCache } from "@quoin/engine"
import { decodePath } from "@quoin/site"
import type { Request, RequestHandler, Response } from "express"
import { encodingFor, LEAST_COMPRESSED } from "../compression.ts"
import { CachedResponse } from "./responses.ts"

const COMPRESSIBLE = /\.(css|m?js|svg|json|map|html|xml|txt|ttf|otf|wasm)$/i
const MOST_BYTES = 2e6

/** Sends the static files that compress well to those who take that. All else is left to `express.static`. */
export function compressedStatic(folder: string, cache: TaggedCache): RequestHandler {
  return async (request, response, next) => {
    const path = decodePath(request.path)
    // Hidden files, and ways out of the folder.
    const isPlain = path && !/\/\.|[\\\0]/.test(path)
    if (!isPlain || !(await sendCompressed(cache, join(folder, path), request, response))) next()
  }
}

/** Tells whether it has. The compressed copies are kept among the pages, under the time of the file's last change. */
export async function sendCompressed(
  cache: TaggedCache,
  file: string,
  request: Request,
  response: Response,
): Promise<boolean> {
  const stats = COMPRESSIBLE.test(file) ? await stat(file).catch(() => undefined) : undefined
  if (!stats?.isFile() || stats.size <= LEAST_COMPRESSED || stats.size > MOST_BYTES) return false
  if (!encodingFor(request) || request.headers.range) {
    response.vary("Accept-Encoding")
    return false
  }
  const type = response.type(extname(file)).get("Content-Type") as string
  const ready = await cache.through(`file ${stats.ctimeMs} ${stats.size} ${file}`, undefined, async () => {
    const value = new CachedResponse(await readFile(file), type, () => "public, max-age=0")
    return { value, size: value.size }
  })
  ready?.send(request, response)
  return Boolean(ready)
}
