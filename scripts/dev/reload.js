// Loaded into the demo's process, where it makes open tabs reload after a restart.
// It hooks into Node's HTTP server, so that the product needs no code for it.
import { randomUUID } from "node:crypto"
import { Server } from "node:http"

const RUN = randomUUID()
// A file, as the admin allows no inline script. It polls, as six tabs with open streams would block all other requests.
const SCRIPT = `setInterval(async () => {
  if (document.hidden || window.quoinReloading) return
  const response = await fetch("/_dev/run").catch(() => undefined)
  if (!response?.ok || (await response.text()) === new URL(import.meta.url).searchParams.get("run")) return
  window.quoinReloading = true
  location.reload()
}, 500)`
const TAG = `<script type="module" src="/_dev/reload.js?run=${RUN}"></script>`
const FILES = new Map([
  ["/_dev/run", { type: "text/plain", body: RUN }],
  ["/_dev/reload.js", { type: "text/javascript", body: SCRIPT }],
])

function appendScript(request, response) {
  // The page must come whole and uncompressed.
  for (const name of ["accept-encoding", "if-none-match", "if-modified-since"]) delete request.headers[name]
  const isHtml = () => String(response.getHeader("content-type")).startsWith("text/html")
  const { writeHead, end } = response
  response.writeHead = (...args) => {
    if (isHtml()) response.removeHeader("content-length")
    return writeHead.apply(response, args)
  }
  response.end = (...args) => {
    if (!isHtml()) return end.apply(response, args)
    const [body, encoding] = args.filter((argument) => typeof argument !== "function")
    const done = args.find((argument) => typeof argument === "function")
    if (body) response.write(body, encoding)
    return end.call(response, TAG, done)
  }
}

const { emit } = Server.prototype

Server.prototype.emit = function (event, ...args) {
  if (event !== "request") return emit.call(this, event, ...args)
  const [request, response] = args
  const file = FILES.get(request.url.split("?")[0])
  if (file) {
    response.writeHead(200, { "Content-Type": file.type, "Cache-Control": "no-store" }).end(file.body)
    return true
  }
  if (request.headers["sec-fetch-dest"] === "document") appendScript(request, response)
  return emit.call(this, event, ...args)
}

// Closing would wait ten seconds for the spare connections that browsers hold.
Server.prototype.closeIdleConnections = Server.prototype.closeAllConnections

// The watcher may be killed outright, and the port must not stay taken.
process.once("disconnect", () => process.exit())
