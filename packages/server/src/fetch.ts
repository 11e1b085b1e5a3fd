// Standard requests reach Express over an HTTP connection in memory. So routes, templates and extensions meet Node's own
// request and response, with their streams, aborts and back pressure, and not imitations of them.
import { type ClientRequest, type IncomingMessage, type Server, request as send } from "node:http"
// Importing `duplexPair` by name would keep all of Quoin from loading in a Node that lacks it.
import stream, { type Duplex, type Readable } from "node:stream"
import { setImmediate as nextTurn } from "node:timers/promises"
import { QuoinError } from "@quoin/core"

export interface FetchOptions {
  /** The IP address that the connection comes from. Without it, all visitors count as one in rate limits. */
  readonly clientAddress?: string | undefined
}

/** These describe one connection, and the host has its own. */
const HOP_BY_HOP = new Set(["connection", "keep-alive", "transfer-encoding", "upgrade", "expect", "te", "trailer"])
const WITHOUT_BODY = [204, 205, 304]
/** The host has applied a limit of its own. */
export const MAX_HEADER_SIZE = 2 ** 20
/** How much of a refused upload is read and dropped. A browser reads no answer until it has sent everything. */
const MOST_DROPPED = 500e6

/** Has a server that listens on no port answer standard requests. */
export class FetchBridge {
  /** The requests whose answer has not begun. */
  readonly #waiting = new Map<ClientRequest, Promise<Response>>()
  #isOpen = true

  constructor(private readonly server: Server) {
    // Event streams end when their server no longer listens.
    Object.defineProperty(server, "listening", { get: () => this.#isOpen })
  }

  async fetch(request: Request, { clientAddress }: FetchOptions = {}): Promise<Response> {
    assertUsable(request)
    const url = new URL(request.url)
    const outgoing = send({
      method: request.method,
      path: url.pathname + url.search,
      headers: headersOf(request, url),
      signal: request.signal,
      maxHeaderSize: MAX_HEADER_SIZE,
      createConnection: () => this.#connect({ remoteAddress: clientAddress, encrypted: url.protocol === "https:" }),
    })
    const answer = new Promise<IncomingMessage>((resolve, reject) => {
      outgoing.on("response", resolve).on("error", (error) => reject(request.signal.reason ?? error))
    }).then((incoming) => responseOf(incoming, request.method))
    upload(request, outgoing).catch((error: Error) => outgoing.destroy(error))
    this.#waiting.set(outgoing, answer)
    return answer.finally(() => this.#waiting.delete(outgoing))
  }

  /** Waits until the requests under way have their answers, and cuts those that take longer than `milliseconds`. */
  async close(milliseconds: number): Promise<void> {
    this.#isOpen = false
    const deadline = setTimeout(() => {
      for (const outgoing of this.#waiting.keys()) outgoing.destroy(new QuoinError("The site has been closed."))
    }, milliseconds)
    await Promise.allSettled(this.#waiting.values())
    clearTimeout(deadline)
  }

  #connect(details: { remoteAddress: string | undefined; encrypted: boolean }): Duplex {
    const [near, far] = stream.duplexPair()
    near.on("close", () => far.destroy())
    // What has been written before must still arrive.
    far.on("close", () => near.readableEnded || near.push(null))
    // Time-outs are the host's.
    this.server.emit("connection", Object.assign(far, details, { setTimeout: () => far }))
    return near
  }
}

function assertUsable(request: Request): void {
  if (!stream.duplexPair) {
    throw new QuoinError(`Node ${process.versions.node} cannot run quoin.fetch() or a build. Use 22.6 or newer.`)
  }
  if (typeof request?.headers?.get !== "function") {
    throw new QuoinError("quoin.fetch() takes a standard Request. Write: quoin.fetch(new Request(url))")
  }
  if (request.bodyUsed || request.body?.locked) {
    throw new QuoinError("The body of this request has been read before quoin.fetch(). Read a clone() of it instead.")
  }
}

function headersOf(request: Request, url: URL): Record<string, string> {
  const headers = Object.fromEntries([...request.headers].filter(([name]) => !HOP_BY_HOP.has(name)))
  headers.host = url.host
  // Or else the server would hang up on a refused upload before its answer has been read.
  headers.connection = "keep-alive"
  if (!request.body) delete headers["content-length"]
  return headers
}

async function upload({ body, headers }: Request, outgoing: ClientRequest): Promise<void> {
  if (!body) return void outgoing.end()
  const declared = headers.has("content-length") ? Number(headers.get("content-length")) : undefined
  const mismatch = () => new QuoinError(`The body of this request is not the ${declared} bytes of its Content-Length.`)
  if (declared !== undefined) outgoing.flushHeaders()
  let length = 0
  for await (const chunk of body) {
    // Only now, since hosts give a POST that has no body an empty stream, which must not count as one.
    if (!outgoing.headersSent) outgoing.setHeader("transfer-encoding", "chunked")
    length += chunk.length
    if (declared !== undefined && length > declared) throw mismatch()
    if (!outgoing.socket?.destroyed && !outgoing.destroyed) await write(outgoing, chunk)
    else if (length < MOST_DROPPED) await nextTurn()
    else return
  }
  if (declared !== undefined && length < declared) throw mismatch()
  outgoing.end()
}

/** Resolves once the chunk has been taken, or nobody is left to take it. */
function write(outgoing: ClientRequest, chunk: Uint8Array): Promise<void> {
  return new Promise((resolve) => {
    const done = () => {
      outgoing.off("close", done)
      resolve()
    }
    outgoing.on("close", done).write(chunk, done)
  })
}

function responseOf(incoming: IncomingMessage, method: string): Response {
  const { statusCode: status = 500, headersDistinct, socket } = incoming
  const headers = new Headers()
  for (const [name, values = []] of Object.entries(headersDistinct)) {
    if (!HOP_BY_HOP.has(name)) for (const value of values) headers.append(name, value)
  }
  incoming.on("close", () => socket.destroy())
  if (method !== "HEAD" && !WITHOUT_BODY.includes(status)) return new Response(streamOf(incoming), { status, headers })
  incoming.resume()
  return new Response(null, { status, headers })
}

/** It reads only when asked. `Readable.toWeb` reads thousands of chunks ahead, and throws if one follows a cancel. */
function streamOf(incoming: Readable): ReadableStream<Uint8Array> {
  const chunks = incoming[Symbol.asyncIterator]()
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next()
      if (done) controller.close()
      else controller.enqueue(value)
    },
    cancel: () => void incoming.destroy(),
  })
}
