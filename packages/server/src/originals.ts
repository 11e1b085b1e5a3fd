import { pipeline as pipe } from "node:stream/promises"
import { msg } from "@quoin/core"
import { Refusal } from "@quoin/engine"
import type { ImagePipeline } from "@quoin/images"
import type { MediaRecord } from "@quoin/store"
import type { Response } from "express"

/** Sends a file as it was uploaded, in such a way that nothing in it can run as part of the site. */
export async function sendOriginal(pipeline: ImagePipeline, record: MediaRecord, response: Response): Promise<void> {
  const file = await pipeline.original(record.hash)
  if (!file) throw new Refusal(404, msg`The file of “${record.name}” is missing from the storage.`)
  response.attachment(record.name).set({
    "Content-Type": "application/octet-stream",
    "Content-Length": String(record.size),
    "Content-Security-Policy": "sandbox; default-src 'none'",
    "X-Content-Type-Options": "nosniff",
  })
  await pipe(file, response).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ERR_STREAM_PREMATURE_CLOSE") throw error
  })
}
