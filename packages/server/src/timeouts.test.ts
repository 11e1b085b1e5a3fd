import { subscribe, unsubscribe } from "node:diagnostics_channel"
import { once } from "node:events"
import { request } from "node:http"
import { text } from "node:stream/consumers"
import { MAX_BYTES } from "@quoin/images"
import { expect, onTestFinished, test } from "vitest"
import { listening } from "../../../test/support/servers.ts"
import { startSite } from "../../../test/support/site.ts"
import { endIfStalled } from "./timeouts.ts"

test("the server outwaits a load balancer's idle connections, and the largest upload on a slow line", async () => {
  const url = await (await startSite()).quoin.listen({ port: 0 })
  let seen: { server; socket }
  const note = (message) => (seen = message)
  subscribe("http.server.request.start", note)
  onTestFinished(() => void unsubscribe("http.server.request.start", note))
  expect((await fetch(`${url}healthz`)).headers.get("keep-alive")).toBe("timeout=620")
  expect(seen.server.requestTimeout / 1000).toBeGreaterThan((MAX_BYTES * 8) / 120_000)

  const upload = request(`${url}admin/sign-in`, {
    method: "POST",
    headers: { "content-type": "application/x-www-form-urlencoded" },
  })
  upload.on("error", () => {}).write("email=")
  await expect.poll(() => seen.socket.timeout).toBe(300_000)
  upload.destroy()
})

test("a body that stops arriving is cut off, and a slow answer is not", async () => {
  const url = await listening(() => (request, response) => {
    endIfStalled(request.resume(), response, 200)
    response.once("timeout", () => request.complete && response.end("Late"))
  })
  const stalled = request(url, { method: "POST" })
  stalled.write("half")
  expect((await once(stalled, "error"))[0].code).toBe("ECONNRESET")
  const [response] = await once(request(url, { method: "POST" }).end("whole"), "response")
  expect(await text(response)).toBe("Late")
})
