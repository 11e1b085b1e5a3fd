import { request as ask, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from "node:http"
import { pipeline } from "node:stream"
import { setTimeout as sleep } from "node:timers/promises"
import { errorPage, scriptTag } from "./browser.ts"
import { FAULTS_HEADER, type Fault } from "./faults.ts"
import type { Running, State } from "./reloader.ts"
import { say } from "./terminal.ts"

interface Exchange {
  readonly request: IncomingMessage
  readonly response: ServerResponse
  readonly run: string
}

/** Answers through the site's process, or with the reason why there is none. */
export function answer(request: IncomingMessage, response: ServerResponse, { run, site, fault }: State): void {
  const exchange = { request, response, run }
  if (response.destroyed) return
  if (isNavigation(request)) logWhenDone(exchange)
  if (site && (!fault || keepsOpenPageWorking(request, site))) forward(exchange, site)
  else sendFaults(exchange, fault ? [fault] : [])
}

/** Browsers say what a request is for only to secure origins, which a laptop that a phone visits is not. */
function isNavigation({ headers }: IncomingMessage): boolean {
  const destination = headers["sec-fetch-dest"]
  return destination ? destination === "document" : Boolean(headers.accept?.startsWith("text/html"))
}

const isInAdmin = ({ url = "" }: IncomingMessage, { adminPath }: Running) => `${url}/`.startsWith(adminPath)

function keepsOpenPageWorking(request: IncomingMessage, site: Running): boolean {
  const isAsset = ["image", "style", "script", "font"].includes(String(request.headers["sec-fetch-dest"]))
  return isAsset || (isInAdmin(request, site) && !isNavigation(request))
}

function forward(exchange: Exchange, site: Running): void {
  const { request, response } = exchange
  const { method, url: path } = request
  // A page must come whole and uncompressed, for the script to be added.
  const unwanted = isNavigation(request) ? ["accept-encoding", "if-none-match", "if-modified-since"] : []
  const headers = without(request.headers, "connection", ...unwanted)
  const { port, process } = site
  const asked = ask({ host: "127.0.0.1", port, agent: process.agent, method, path, headers, maxHeaderSize: 2 ** 20 })
  asked.on("response", (answered) => relay(exchange, answered, site))
  asked.on("error", async ({ message }) => {
    const unexplained = sleep(1000, { title: "The site did not answer", message })
    const fault = await Promise.race([process.ended, unexplained])
    if (!response.headersSent) sendFaults(exchange, [fault])
  })
  response.on("close", () => response.writableFinished || asked.destroy())
  request.pipe(asked)
}

function relay(exchange: Exchange, answered: IncomingMessage, site: Running): void {
  const { request, response, run } = exchange
  const { statusCode: status = 500 } = answered
  const headers = without(answered.headers, "connection", "keep-alive", "transfer-encoding", FAULTS_HEADER)
  const faults = faultsIn(answered)
  if (isNavigation(request) && status >= 500 && faults.length) {
    answered.resume()
    sendFaults(exchange, faults, status)
  } else if (isNavigation(request) && headers["content-type"]?.startsWith("text/html")) {
    const script = scriptTag({ run, faults, isAdmin: isInAdmin(request, site), isPosted: request.method === "POST" })
    const withScript = async function* (page: AsyncIterable<Buffer>) {
      yield* page
      yield String(script)
    }
    response.writeHead(status, { ...without(headers, "content-length", "etag"), "cache-control": "no-store" })
    pipeline(answered, withScript, response, ignoreHangUp)
  } else {
    // A stream of events may have nothing to say for a while.
    response.writeHead(status, headers).flushHeaders()
    pipeline(answered, response, ignoreHangUp)
  }
}

/** The pipeline has closed the other side by then. */
function ignoreHangUp(): void {}

function faultsIn({ headers }: IncomingMessage): Fault[] {
  const header = headers[FAULTS_HEADER]
  return header ? JSON.parse(Buffer.from(String(header), "base64").toString()) : []
}

function sendFaults({ request, response, run }: Exchange, faults: readonly Fault[], status = 500): void {
  const page = errorPage({ run, faults, isAdmin: false, isPosted: request.method === "POST" })
  response.writeHead(status, { "Content-Type": "text/html; charset=utf-8", "Cache-Control": "no-store" })
  response.end(String(page))
}

function logWhenDone({ request, response }: Exchange): void {
  const began = performance.now()
  // The rest of such a path is a secret.
  const path = request.url?.replace(/(\/_preview|\/sign-in)\/.*/, "$1/…")
  response.once("finish", () => {
    say("info", `${request.method} ${path} ${response.statusCode} in ${Math.round(performance.now() - began)} ms`)
  })
}

function without(headers: IncomingHttpHeaders, ...names: string[]): IncomingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !names.includes(name)))
}
