import { pipeline as pipe } from "node:stream/promises"
import { msg } from "@quoin/core"
import { extensionOf, HEAD_BYTES, typesStarting, typeWithExtension } from "@quoin/core/forms"
import { Refusal } from "@quoin/engine"
import type { ByteRange, ImagePipeline } from "@quoin/images"
import type { Request, Response } from "express"
import { isKnown } from "./etags.ts"

interface Original {
  readonly name: string
  readonly hash: string
  readonly size: number
}

interface SendOptions {
  /** Lets the browser show a PDF, or play a sound or a video. Any other file is saved in any case. */
  readonly inline?: boolean
  readonly cacheControl?: string
}

const SAVED = { "Content-Type": "application/octet-stream", "Content-Security-Policy": "sandbox; default-src 'none'" }
/** A sandbox would stop the browser's own viewer and player. The type, which is never sniffed, keeps it from being a page. */
const SHOWN_POLICY =
  "default-src 'none'; media-src 'self'; object-src 'self'; img-src 'self' data:; style-src 'unsafe-inline'"

/** Sends a file as it was uploaded, or the part that is asked for, in such a way that nothing in it can run as part of the site. */
export async function sendOriginal(
  pipeline: ImagePipeline,
  original: Original,
  response: Response,
  { inline = false, cacheControl }: SendOptions = {},
): Promise<void> {
  const { name, hash, size } = original
  const request = response.req
  const etag = `"${hash}"`
  const kept = { ETag: etag, "Accept-Ranges": "bytes", ...(cacheControl && { "Cache-Control": cacheControl }) }
  if (isKnown(request, etag)) return void response.status(304).set(kept).end()
  const range = rangeOf(request, size, etag)
  if (range === "unsatisfiable") return void response.status(416).set("Content-Range", `bytes */${size}`).end()

  const type = inline ? await shownTypeOf(pipeline, original) : undefined
  const file = await pipeline.original(hash, range)
  if (!file) throw new Refusal(404, msg`The file of “${name}” is missing from the storage.`)
  response.attachment(name).set({ ...kept, ...SAVED, "X-Content-Type-Options": "nosniff" })
  if (type) {
    const disposition = String(response.get("Content-Disposition")).replace("attachment", "inline")
    response.set({ "Content-Type": type, "Content-Disposition": disposition, "Content-Security-Policy": SHOWN_POLICY })
  }
  if (range) response.status(206).set("Content-Range", `bytes ${range.start}-${range.end}/${size}`)
  response.set("Content-Length", String(range ? range.end - range.start + 1 : size))
  if (request.method === "HEAD") {
    file.destroy()
    return void response.end()
  }
  await pipe(file, response).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ERR_STREAM_PREMATURE_CLOSE") throw error
  })
}

/** Nothing stands for the whole file, which also answers a request for several parts, or one that makes no sense. */
function rangeOf(request: Request, size: number, etag: string): ByteRange | "unsatisfiable" | undefined {
  const asked = request.get("range") ?? ""
  const isCurrent = (request.get("if-range") ?? etag) === etag
  if (!isCurrent || !/^bytes=/i.test(asked)) return undefined
  // Express refuses to give more last bytes than there are, where HTTP asks for all of them.
  if (Number(/^bytes=-(\d+)$/i.exec(asked)?.[1]) > size) return { start: 0, end: size - 1 }
  const ranges = request.range(size, { combine: true })
  if (ranges === -1) return "unsatisfiable"
  return Array.isArray(ranges) && ranges.length === 1 ? ranges[0] : undefined
}

/** By the name; or by the first bytes, since an editor may have renamed “menu.pdf” to “Menu”. */
async function shownTypeOf(pipeline: ImagePipeline, { name, hash, size }: Original): Promise<string | undefined> {
  let type = typeWithExtension(extensionOf(name))?.mediaType
  if (!type) {
    const head = await pipeline.original(hash, { start: 0, end: Math.min(size, HEAD_BYTES) - 1 })
    type = sniff(Buffer.concat((await head?.toArray()) ?? []))
  }
  return type && /^(audio\/|video\/|application\/pdf$)/.test(type) ? type : undefined
}

function sniff(head: Uint8Array): string | undefined {
  const types = typesStarting(head).map(({ mediaType }) => mediaType)
  if (types[0]?.startsWith("image/")) return types[0]
  // Sounds and videos share containers, and a video's player plays both.
  return ["video/mp4", "audio/mpeg"].find((common) => types.includes(common)) ?? types[0]
}
