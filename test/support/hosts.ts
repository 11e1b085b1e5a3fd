import { once } from "node:events"
import { type IncomingMessage, request } from "node:http"
import { text } from "node:stream/consumers"

interface Sent {
  readonly method?: string
  readonly headers?: Record<string, string>
  readonly body?: string
}

/** Asks the server at `server` for a URL of any host, which `fetch` cannot: it drops the Host header. */
export async function askAt(server: string, url: string, { method, headers, body }: Sent = {}) {
  const { host, pathname, search } = new URL(url)
  const sent = request(new URL(pathname + search, server), { method, headers: { host, ...headers } }).end(body)
  const [response] = (await once(sent, "response")) as [IncomingMessage]
  return { status: response.statusCode, headers: response.headers, text: await text(response) }
}
