import type { IncomingMessage, ServerResponse } from "node:http"
import { promisify } from "node:util"
import { brotliCompress, constants, gzip } from "node:zlib"

export type Encoding = "br" | "gzip"

/** A smaller body fits in one packet as it is. */
export const LEAST_COMPRESSED = 1000

const COMPRESSORS: Record<Encoding, (plain: Buffer) => Promise<Buffer>> = {
  // About as quick as gzip. The highest quality saves a tenth more, and takes fifty times as long.
  br: (plain) =>
    promisify(brotliCompress)(plain, {
      params: { [constants.BROTLI_PARAM_QUALITY]: 5, [constants.BROTLI_PARAM_SIZE_HINT]: plain.length },
    }),
  gzip: (plain) => promisify(gzip)(plain),
}

/** Nearly all browsers send the same header. */
let last: { header: string; encoding: Encoding | undefined } = { header: "", encoding: undefined }

/** The encoding that a request rates highest. Of equals it is Brotli. */
export function encodingFor({ headers }: Pick<IncomingMessage, "headers">): Encoding | undefined {
  const header = String(headers["accept-encoding"] ?? "")
  if (header !== last.header) last = { header, encoding: preferredIn(header) }
  return last.encoding
}

function preferredIn(header: string): Encoding | undefined {
  const weights = new Map<string, number>()
  for (const item of header.toLowerCase().split(",")) {
    const [name = "", ...parameters] = item.split(";").map((part) => part.trim())
    const weight = parameters.find((parameter) => parameter.startsWith("q="))?.slice(2) ?? 1
    weights.set(name, Number(weight) || 0)
  }
  const weightOf = (name: string) => weights.get(name) ?? weights.get("*") ?? 0
  const best = weightOf("br") >= weightOf("gzip") ? "br" : "gzip"
  return weightOf(best) > 0 && weightOf(best) >= weightOf("identity") ? best : undefined
}

/** A body that is compressed when first asked for, once for each encoding, and off the main thread. */
export class Compressible {
  readonly #copies: { [encoding in Encoding]?: Buffer | Promise<Buffer | undefined> } = {}

  constructor(readonly plain: Buffer) {}

  /** Ends a response with it. The caller sets `Vary`, which a 304 needs too. */
  send(request: IncomingMessage, response: ServerResponse): void {
    const encoding = this.plain.length > LEAST_COMPRESSED ? encodingFor(request) : undefined
    const end = (copy?: Buffer) => {
      const body = copy ?? this.plain
      if (copy && encoding) response.setHeader("Content-Encoding", encoding)
      response.setHeader("Content-Length", body.length).end(body)
    }
    const copy = encoding && (this.#copies[encoding] ?? this.#compress(encoding))
    // The surrounding application may answer meanwhile, with a time-out.
    if (copy instanceof Promise) copy.then((ready) => response.headersSent || end(ready))
    else end(copy)
  }

  /** If that fails, for lack of memory, the body goes as it is. */
  #compress(encoding: Encoding): Promise<Buffer | undefined> {
    const compressing = COMPRESSORS[encoding](this.plain)
      // zlib's result is a slice of a buffer of 16 kB, which it would keep alive.
      .then((copy) => Buffer.from(new Uint8Array(copy).buffer))
      .catch(() => undefined)
      .then((copy) => {
        this.#copies[encoding] = copy
        return copy
      })
    this.#copies[encoding] = compressing
    return compressing
  }
}
