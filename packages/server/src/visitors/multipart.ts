import { randomUUID } from "node:crypto"
import { type FileHandle, open, rm } from "node:fs/promises"
import type { IncomingMessage, ServerResponse } from "node:http"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { finished, type Readable } from "node:stream"
import { messageOf, msg } from "@quoin/core"
import { HEAD_BYTES, POST_LIMITS, POSTED_FILES, type ReceivedFile } from "@quoin/core/forms"
import { normalized } from "@quoin/core/words"
import { Refusal } from "@quoin/engine"
import type { Posted } from "@quoin/site"
import busboy from "busboy"

export const tooMuchText = (): Refusal =>
  new Refusal(413, msg`A form can take up to 1 MB. Go back, and shorten what you have entered.`)

export const tooManyFields = (): Refusal => new Refusal(413, msg`A form can have up to ${POST_LIMITS.fields} fields.`)

const malformed = (error: unknown) => new Refusal(400, msg`The upload could not be read: ${messageOf(error)}.`)

/**
 * Reads a form with files. A file field's value is the file's name. A file over the limits is read and dropped, so that
 * the form can be shown again with all that was typed.
 */
export async function readMultipart(request: IncomingMessage, response: ServerResponse): Promise<Posted> {
  const spool = new Spool()
  const values = new Map<string, string[]>()
  const files: ReceivedFile[] = []
  let received = Promise.resolve()
  let textBytes = 0
  const parser = parserFor(request)

  function add(field: string, value: string): void {
    textBytes += Buffer.byteLength(field + value)
    if (textBytes > POST_LIMITS.textBytes) parser.destroy(tooMuchText())
    values.set(field, [...(values.get(field) ?? []), value])
  }

  async function receive(field: string, name: string, stream: Readable): Promise<void> {
    const file = await spool.add(stream, files.length < POST_LIMITS.files)
    // A browser sends this for a field in which nothing was chosen.
    if (!name && !file.size) return
    files.push({ ...file, field, name: name || "file" })
    add(field, name || "file")
  }

  try {
    await new Promise((resolve, reject) => {
      parser.on("field", (field = "", value) => add(field, value))
      parser.on("file", (field = "", stream, { filename = "" }) => {
        stream.on("error", () => {})
        received = received.then(() => receive(field, fileName(filename), stream))
        received.catch(reject)
      })
      parser.on("partsLimit", () => parser.destroy(tooManyFields()))
      parser.on("error", (error) => reject(error instanceof Refusal ? error : malformed(error))).on("close", resolve)
      finished(request, (error) => error && parser.destroy(error))
      request.pipe(parser)
    })
    await received
  } catch (error) {
    // A browser reads no answer until it has sent everything.
    request.unpipe(parser).resume()
    parser.destroy()
    await received.catch(() => {})
    throw error
  } finally {
    finished(response, () => spool.close())
  }
  const posted = [...values].map(([field, all]) => [field, all.length > 1 ? all : all[0]])
  return { ...Object.fromEntries(posted), [POSTED_FILES]: files }
}

function parserFor({ headers }: IncomingMessage): busboy.Busboy {
  const limits = { fieldSize: POST_LIMITS.textBytes + 1, parts: POST_LIMITS.fields + 1 }
  try {
    return busboy({ headers, defParamCharset: "utf8", limits })
  } catch (error) {
    throw malformed(error)
  }
}

/** One short line, without the marks that reverse text and so could disguise its ending. Browsers write `"` as `%22`. */
function fileName(sent: string): string {
  const plain = normalized(sent.replaceAll("%22", '"')).replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, "")
  const letters = [...plain.trim()]
  return (letters.length > 200 ? [...letters.slice(0, 180), "…", ...letters.slice(-19)] : letters).join("")
}

/** Keeps the files of one post in a temporary file. That has no name, so not even a crash leaves it behind. */
class Spool {
  #file: FileHandle | undefined
  #length = 0

  async add(stream: Readable, hasRoom: boolean): Promise<Omit<ReceivedFile, "field" | "name">> {
    const start = this.#length
    const fits = (size: number) => hasRoom && start + size <= POST_LIMITS.fileBytes
    let size = 0
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      if (fits(size + chunk.length)) await this.#write(chunk, start + size)
      size += chunk.length
    }
    const isKept = fits(size)
    const kept = isKept ? size : 0
    this.#length += kept
    const head = await this.#read(start, Math.min(kept, HEAD_BYTES))
    return { size, isKept, head, bytes: () => this.#read(start, kept) }
  }

  close(): void {
    this.#file?.close().catch(() => {})
  }

  async #write(chunk: Buffer, position: number): Promise<void> {
    if (!this.#file) {
      const path = join(tmpdir(), `quoin-post-${randomUUID()}`)
      this.#file = await open(path, "wx+", 0o600)
      await rm(path)
    }
    const { bytesWritten } = await this.#file.write(chunk, 0, chunk.length, position)
    // On a disk that is nearly full, the next attempt names the cause.
    if (bytesWritten < chunk.length) await this.#write(chunk.subarray(bytesWritten), position + bytesWritten)
  }

  async #read(position: number, length: number): Promise<Buffer> {
    const bytes = Buffer.alloc(length)
    if (length) await this.#file?.read(bytes, 0, length, position)
    return bytes
  }
}
