import { createWriteStream } from "node:fs"
import { mkdtemp, readFile, rm } from "node:fs/promises"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { finished } from "node:stream/promises"
import { type Message, msg } from "@quoin/core"
import { fieldRefusal, Refusal, tooLarge } from "@quoin/engine"
import { MAX_BYTES } from "@quoin/images"
import busboy from "busboy"
import type { Request } from "express"
import pLimit from "p-limit"

const inMemory = pLimit(2)

/** Passes on the field `file` of a multipart request. Uploads wait on disk, so that only two are in memory at a time. */
export async function withUpload<Result>(request: Request, use: (bytes: Buffer, name: string) => Promise<Result>) {
  const folder = await mkdtemp(join(tmpdir(), "quoin-upload-"))
  try {
    const path = join(folder, "file")
    const name = await receive(request, path)
    return await inMemory(async () => use(await readFile(path), name))
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 2 })
  }
}

/** Resolves to the name of the file. */
function receive(request: Request, path: string): Promise<string> {
  const malformed = (cause: string | Message) => new Refusal(400, msg`The upload could not be read: ${cause}.`)
  return new Promise((resolve, reject) => {
    if (!request.is("multipart/form-data"))
      throw new Refusal(415, msg`Send the file as multipart/form-data, in the field “file”.`)
    // The margin is for the multipart framing.
    if (Number(request.get("content-length")) > MAX_BYTES + 65_536) throw tooLarge()
    if (!/boundary=/i.test(request.get("content-type") ?? "")) throw malformed(msg`its Content-Type names no boundary`)
    if (request.destroyed) throw malformed(msg`it was cancelled`)

    const parser = busboy({ headers: request.headers, defParamCharset: "utf8", limits: { fileSize: MAX_BYTES + 1 } })
    let written: Promise<string> | undefined
    const fail = (error: Error) => {
      reject(malformed(error.message))
      parser.destroy()
    }
    parser.on("file", (field, file, info) => {
      file.on("error", fail)
      if (field !== "file" || written) return void file.resume()
      const target = createWriteStream(path)
      file.on("limit", () => reject(tooLarge())).on("error", () => target.destroy())
      written = finished(file.pipe(target)).then(() => info.filename ?? "")
      written.catch(reject)
    })
    parser.on("error", fail).on("close", () => (written ? resolve(written) : reject(noFile())))
    request.on("error", fail).pipe(parser)
  })
}

const noFile = () => fieldRefusal("/file", msg`Send a file in the field “file”`)
