import { once } from "node:events"
import { join } from "node:path"
import WebSocket from "ws"
import { write } from "../support/folders.ts"
import type { Desktop } from "./desktop.ts"
import { type Driver, WINDOW } from "./driver.ts"

/** All that would call home. Firefox adds more such settings by itself when it is remote-controlled. */
const QUIET = {
  "app.normandy.enabled": false,
  "app.update.disabledForTesting": true,
  "browser.newtab.preload": false,
  "browser.newtabpage.enabled": false,
  "browser.region.network.url": "",
  "browser.region.update.enabled": false,
  "browser.safebrowsing.blockedURIs.enabled": false,
  "browser.safebrowsing.downloads.enabled": false,
  "browser.safebrowsing.malware.enabled": false,
  "browser.safebrowsing.phishing.enabled": false,
  "browser.safebrowsing.update.enabled": false,
  "browser.search.update": false,
  "browser.startup.homepage_override.mstone": "ignore",
  "browser.startup.page": 0,
  "browser.topsites.contile.enabled": false,
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "datareporting.usage.uploadEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.getAddons.cache.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disablePrefetch": true,
  "network.trr.mode": 5,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "toolkit.telemetry.enabled": false,
}

const proxied = (port: number) => ({
  "network.proxy.type": 1,
  "network.proxy.http": "127.0.0.1",
  "network.proxy.http_port": port,
  "network.proxy.ssl": "127.0.0.1",
  "network.proxy.ssl_port": port,
  "network.proxy.allow_bypass": false,
  "network.proxy.failover_direct": false,
})

/** Resolves to a function that sends a command of WebDriver BiDi, and resolves to its result. */
async function connect(url: string) {
  const socket = new WebSocket(url)
  await once(socket, "open")
  const waiting = new Map<number, (answer: object) => void>()
  let lastId = 0
  socket.on("message", (message) => {
    const answer = JSON.parse(message)
    waiting.get(answer.id)?.(answer)
    waiting.delete(answer.id)
  })
  socket.on("close", () => {
    for (const resolve of waiting.values()) resolve({ error: "closed", message: "The browser has ended." })
  })
  return async (method: string, params: object) => {
    const id = ++lastId
    socket.send(JSON.stringify({ id, method, params }))
    const { error, message, result } = await new Promise((resolve) => waiting.set(id, resolve))
    if (error) throw new Error(`Firefox, ${method}: ${error}. ${message}`)
    return result
  }
}

export async function firefox(desktop: Desktop): Promise<Driver> {
  const settings = Object.entries({ ...QUIET, ...proxied(desktop.proxyPort) })
  const lines = settings.map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`)
  const profile = write(join(desktop.home, "profile"), { "user.js": lines.join("\n") })
  const size = ["--width", `${WINDOW.width}`, "--height", `${WINDOW.height}`]
  // Only with the first of these does Firefox heed "services.settings.server".
  const env = { MOZ_DISABLE_NONLOCAL_CONNECTIONS: "1", MOZ_CRASHREPORTER_DISABLE: "1", LANG: "en_US.UTF-8" }
  const program = desktop.start("firefox-esr", ["--profile", profile, "--remote-debugging-port=0", ...size], env)

  const send = await connect(`${await program.printed(/BiDi listening on (\S+)\n/)}/session`)
  await send("session.new", { capabilities: {} })
  // In the first tab, the focus stays in the address bar.
  const { context } = await send("browsingContext.create", { type: "tab" })

  return {
    goto: (url) => send("browsingContext.navigate", { context, url, wait: "complete" }),
    perform: (source) => send("input.performActions", { context, actions: [source] }),
    screenshot: async () => (await send("browsingContext.captureScreenshot", { context })).data,
    async evaluate(expression) {
      const answer = await send("script.evaluate", { expression, target: { context }, awaitPromise: true })
      if (answer.exceptionDetails) throw new Error(answer.exceptionDetails.text)
      return answer.result.value
    },
  }
}
