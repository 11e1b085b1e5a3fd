import { once } from "node:events"
import { createServer } from "node:net"
import { vi } from "vitest"
import type { Desktop } from "./desktop.ts"
import { type Driver, WINDOW } from "./driver.ts"

/** WebKit's driver does not say which port it got, so it has to be given one. */
async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address()
  await once(server.close(), "close")
  return port
}

async function send(url: string, body?: object, timeout = 60_000) {
  const request = body && { method: "POST", body: JSON.stringify(body) }
  const response = await fetch(url, { ...request, signal: AbortSignal.timeout(timeout) })
  const { value } = await response.json()
  if (!response.ok) throw new Error(`WebKit, ${url}: ${value.error}. ${value.message}`)
  return value
}

/** Resolves to the URL of a session. About one start in 25 crashes before any page, and the driver then waits for ever. */
async function startSession(desktop: Desktop, retries = 3): Promise<string> {
  const port = await freePort()
  // Without a graphics card, compositing is emulated, and slow.
  const env = { LANG: "C.UTF-8", WEBKIT_DISABLE_COMPOSITING_MODE: "1" }
  const program = desktop.start("webkit2gtk-driver", [`--port=${port}`, "--host=127.0.0.1"], env)
  const origin = `http://127.0.0.1:${port}`
  await vi.waitFor(() => send(`${origin}/status`), 30_000)

  const address = `127.0.0.1:${desktop.proxyPort}`
  const proxy = { proxyType: "manual", httpProxy: address, sslProxy: address, noProxy: ["localhost", "127.0.0.1"] }
  try {
    const { sessionId } = await send(`${origin}/session`, { capabilities: { alwaysMatch: { proxy } } }, 20_000)
    return `${origin}/session/${sessionId}`
  } catch (cause) {
    const { stderr } = await program.stop()
    if (!retries) throw new Error(`WebKit did not start. ${stderr}`, { cause })
    return startSession(desktop, retries - 1)
  }
}

/** WebKitGTK's MiniBrowser, which has neither telemetry nor updates. Its language is `C`, which `Intl` refuses. */
export async function webkit(desktop: Desktop): Promise<Driver> {
  const session = await startSession(desktop)
  await send(`${session}/window/rect`, WINDOW)

  return {
    goto: (url) => send(`${session}/url`, { url }),
    perform: (source) => send(`${session}/actions`, { actions: [source] }),
    screenshot: () => send(`${session}/screenshot`),
    evaluate: (expression) => send(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
  }
}
