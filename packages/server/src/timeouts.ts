import type { IncomingMessage, ServerOptions, ServerResponse } from "node:http"

const MINUTE = 60_000

export const TIMEOUTS = {
  // A load balancer reuses an idle connection for 1 minute (AWS) to 10 (Google). If we close it first, it answers 502.
  keepAliveTimeout: 10 * MINUTE + 20_000,
  // This also ends a connection that a load balancer has opened in advance, and has not used yet.
  headersTimeout: 11 * MINUTE,
  // Enough for the largest upload at 120 kbit/s.
  requestTimeout: 120 * MINUTE,
} satisfies ServerOptions

/** Ends a request whose body has stopped arriving. Once it is whole, the answer may take as long as it needs. */
export function endIfStalled(request: IncomingMessage, response: ServerResponse, timeout = 5 * MINUTE): void {
  response.setTimeout(timeout, () => {
    if (!request.complete) request.destroy()
  })
}
