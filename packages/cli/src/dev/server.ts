import { createServer, type ServerResponse } from "node:http"
import { type ListenOptions, takePort } from "@quoin/server/port"
import { SCRIPT, SCRIPT_PATH, STATE_PATH } from "./browser.ts"
import { answer } from "./proxy.ts"
import { Reloader } from "./reloader.ts"

/** Takes the port for good, and passes requests on to whichever process has the site. They wait for the first reload. */
export async function startDevServer(config: string, address: ListenOptions): Promise<Reloader> {
  // An upload may be held for as long as a debugger stands still.
  const server = createServer({ requestTimeout: 0 })
  const reloader = new Reloader({ config, origin: await takePort(server, address) })
  server.on("request", async (request, response) => {
    const { run, fault } = reloader.state
    if (request.url === SCRIPT_PATH) send(response, "text/javascript", SCRIPT)
    else if (request.url === STATE_PATH) send(response, "application/json", JSON.stringify({ run, fault }))
    else answer(request, response, await reloader.settled())
  })
  return reloader
}

function send(response: ServerResponse, type: string, body: string): void {
  response.writeHead(200, { "Content-Type": `${type}; charset=utf-8`, "Cache-Control": "no-store" }).end(body)
}
