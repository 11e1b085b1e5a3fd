import type { IncomingMessage } from "node:http"
import type { Application, Request } from "express"

/**
 * Whether a request that changes something comes from another site's page. Browsers name the origin of every such
 * request, so one that names none comes from a program, which holds its own credentials.
 */
export function isCrossOriginWrite(request: Request, trusted?: string): boolean {
  if (["GET", "HEAD", "OPTIONS"].includes(request.method)) return false
  const origin = request.get("origin")
  const site = request.get("sec-fetch-site")
  if (origin && origin === trusted) return false
  if (site) return site !== "same-origin" && site !== "none"
  return origin !== undefined && !(URL.canParse(origin) && new URL(origin).host === hostOf(request, request.app))
}

/** The host with its port, as a trusted proxy has forwarded it. That is `request.host` in Express 5, but 4 drops the port. */
export function hostOf({ headers, socket }: IncomingMessage, app: Application): string | undefined {
  const forwarded = headers["x-forwarded-host"]
  const isForwarded = forwarded && app.get("trust proxy fn")(socket.remoteAddress, 0)
  return isForwarded ? String(forwarded).split(",")[0]?.trimEnd() : headers.host
}

export const originOf = (request: Request) => `${request.protocol}://${hostOf(request, request.app)}`
