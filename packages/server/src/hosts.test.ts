import { randomBytes } from "node:crypto"
import fastifyExpress from "@fastify/express"
import { getRequestListener } from "@hono/node-server"
import { getConnInfo } from "@hono/node-server/conninfo"
import express from "express"
import express4 from "express4"
import Fastify from "fastify"
import { Hono } from "hono"
import { describe, expect, onTestFinished, test } from "vitest"
import { gate } from "../../../test/support/gate.ts"
import { askAt } from "../../../test/support/hosts.ts"
import { browser, listening } from "../../../test/support/servers.ts"
import { config, startSite, text } from "../../../test/support/site.ts"

async function fastifyWith(plugin) {
  const app = Fastify()
  await plugin(app)
  await app.ready()
  onTestFinished(() => app.close())
  return app.routing
}

/** Each much as the manual has it, with a route of its own that echoes JSON. */
const HOSTS = {
  Hono(quoin) {
    const app = new Hono()
    app.post("/echo", async (c) => c.json(await c.req.json()))
    app.all("/blog/*", (c) => quoin.fetch(c.req.raw, { clientAddress: getConnInfo(c).remote.address }))
    return getRequestListener(app.fetch, { overrideGlobalObjects: false })
  },
  Fastify: (quoin) =>
    fastifyWith((app) => {
      app.post("/echo", (request) => request.body)
      app.register(async (scope) => {
        scope.removeAllContentTypeParsers()
        scope.addContentTypeParser("*", (_request, _body, done) => done(null))
        scope.all("/blog/*", ({ protocol, host, url, method, headers, raw, ip }) => {
          const body = method === "GET" || method === "HEAD" ? null : raw
          const request = new Request(`${protocol}://${host}${url}`, { method, headers, body, duplex: "half" })
          return quoin.fetch(request, { clientAddress: ip })
        })
      })
    }),
  "@fastify/express": (quoin) =>
    fastifyWith(async (app) => {
      await app.register(fastifyExpress)
      app.use("/blog/admin", quoin.admin).use("/blog", quoin.site).use("/blog", quoin.notFound)
      app.post("/echo", (request) => request.body)
    }),
  "Express behind its parsers": (quoin) =>
    express()
      .use(express.json(), express.urlencoded({ extended: true }))
      .use("/blog/admin", quoin.admin)
      .use("/blog", quoin.site, quoin.notFound)
      .post("/echo", (request, response) => response.json(request.body)),
  "Express 4": (quoin) =>
    express4()
      .use(express4.json(), express4.urlencoded({ extended: true }))
      .use("/blog/admin", quoin.admin)
      .use("/blog", quoin.site, quoin.notFound)
      .post("/echo", (request, response) => response.json(request.body)),
  "a Router behind express.json()": (quoin) =>
    express()
      .use(express.json())
      .use("/blog", express.Router().use("/admin", quoin.admin).use(quoin.site, quoin.notFound))
      .post("/echo", (request, response) => response.json(request.body)),
}

const showsClient = {
  key: "client",
  regions: [{ key: "main" }],
  template: ({ request }) => `${request.ip} ${request.protocol} ${request.get("host")}`,
}
const pageTypes = [...config.pageTypes, showsClient]
const JSON_TYPE = { "content-type": "application/json" }

test.each(Object.keys(HOSTS))("under %s, an editor signs in, saves, uploads and publishes", async (name) => {
  let site: Awaited<ReturnType<typeof startSite>>
  const origin = await listening(async (origin) => {
    site = await startSite({ url: `${origin}/blog/`, pageTypes })
    return HOSTS[name](site.quoin)
  })
  const go = browser()
  const link = await site.quoin.users.signInLink("admin@example.com")
  expect((await go(link)).headers.get("content-type")).toBe("text/html; charset=utf-8")
  const admin = await go(link, {})
  expect([admin.status, admin.headers.get("content-type")]).toEqual([200, "text/html; charset=utf-8"])
  const script = await go(origin + /type="module" src="(.*?)"/.exec(admin.text)[1])
  expect(script.headers.get("content-type")).toMatch(/^(text|application)\/javascript/)
  expect(script.text).toContain("customElements")

  const cookie = [...go.jar].map((pair) => pair.join("=")).join("; ")
  const api = (path: string, body?, headers = {}) =>
    fetch(`${origin}/blog/admin/api${path}`, {
      method: body ? "POST" : "GET",
      body,
      headers: { cookie, origin, ...headers },
    })
  const main = Array.from({ length: 4 }, () => text(`<p>${"Größe ".repeat(8000)}</p>`))
  const saved = await api("/pages", JSON.stringify({ title: "Über uns", content: { main } }), JSON_TYPE)
  expect(saved.status).toBe(201)
  const { id } = await saved.json()
  const { path } = await (await api(`/pages/${id}/publish`, "{}", JSON_TYPE)).json()
  for (const _ of ["rendered", "cached"]) {
    const page = await fetch(`${origin}/blog${path}`)
    expect(page.headers.get("content-type")).toBe("text/html; charset=utf-8")
    expect((await page.text()).match(/Größe/g)).toHaveLength(32_000)
    const again = await fetch(page.url, { headers: { "if-none-match": page.headers.get("etag") } })
    expect(again.status).toBe(304)
  }
  expect((await go(`${origin}/blog/missing/`)).status).toBe(404)
  await site.quoin.pages.publish((await site.quoin.pages.create({ title: "Client", type: "client" })).id)
  expect((await go(`${origin}/blog/client/`)).text).toContain(`127.0.0.1 http ${new URL(origin).host}`)

  const bytes = randomBytes(3e6)
  const form = new FormData()
  form.append("file", new Blob([bytes]), "data.bin")
  expect((await api("/files", form, { cookie: "" })).status).toBe(401)
  const file = await (await api("/files", form)).json()
  const { hash } = await site.quoin.media.get(file.id)
  const download = `${origin}/blog/media/${file.id}/${hash.slice(0, 12)}/data.bin`
  expect(bytes.equals(Buffer.from(await (await fetch(download)).arrayBuffer()))).toBe(true)
  const part = await fetch(download, { headers: { range: "bytes=5-9" } })
  expect([part.status, Buffer.from(await part.arrayBuffer())]).toEqual([206, bytes.subarray(5, 10)])
  const head = await fetch(download, { method: "HEAD" })
  expect([head.status, head.headers.get("content-length")]).toEqual([200, "3000000"])

  const events = (await api(`/pages/${id}/live?client=a`)).body.pipeThrough(new TextDecoderStream()).getReader()
  await site.quoin.pages.update(id, { version: (await site.quoin.pages.get(id)).version, title: "Pushed" })
  for (let heard = ""; !heard.includes("Pushed"); ) heard += (await events.read()).value.toString()
  await events.cancel()

  await go(`${origin}/blog/admin/sign-out`, {}, { follow: false })
  expect([...go.jar.keys()]).toEqual([])
  const echo = (body: object) =>
    fetch(`${origin}/echo`, { method: "POST", headers: JSON_TYPE, body: JSON.stringify(body) })
  expect(await (await echo({ own: true })).json()).toEqual({ own: true })
  expect(site.logs.filter(({ level }) => level >= 50)).toEqual([])
})

test("a large save may be the first request, and the application's own routes keep their parser and its limit", async () => {
  const { quoin, tokens, logs } = await startSite()
  const origin = await listening(() =>
    express()
      .use(express.json())
      .post("/admin/login", (request, response) => response.json(request.body))
      .use("/admin", quoin.admin)
      .use(quoin.site),
  )
  const headers = { ...JSON_TYPE, authorization: `Bearer ${tokens.admin}` }
  const post = (path: string, body: object) =>
    fetch(origin + path, { method: "POST", headers, body: JSON.stringify(body) })
  const large = { title: "Large", content: { main: [text("word ".repeat(30_000))] } }
  expect((await post("/admin/api/pages", large)).status).toBe(201)
  expect((await post("/admin/login", large)).status).toBe(413)
  expect(await (await post("/admin/login", { name: "Ada" })).json()).toEqual({ name: "Ada" })

  const warnings = () => logs.filter(({ msg }) => msg.includes("express.urlencoded()"))
  express().use(quoin.site).use(express.urlencoded())
  expect(warnings()).toHaveLength(0)
  express().use(express.urlencoded()).use(quoin.site)
  expect(warnings()).toHaveLength(1)
})

test.each([
  [4, express4],
  [5, express],
])("under Express %i, the port counts as part of the host", async (_, application) => {
  const mounted = ({ quoin }) => listening(() => application().set("trust proxy", 1).use(quoin.site, quoin.notFound))
  const template = ({ site, absolute }) => `${site.key} ${absolute("/")}`
  const pageTypes = [{ ...config.pageTypes[0], template }]

  const single = await startSite({ pageTypes })
  await single.publish({})
  const origin = await mounted(single)
  for (const path of ["/page/", "/sitemap.xml", "/robots.txt"]) {
    expect(await (await fetch(origin + path)).text()).toContain(`${origin}/`)
  }

  const sites = [{ key: "shop", url: "http://site.test:8001/" }]
  const several = await startSite({ pageTypes, url: "http://site.test:8000/", sites })
  const { pages } = several.quoin.forSite("shop")
  await pages.publish((await pages.create({ title: "Cart" })).id)
  const server = await mounted(several)
  expect((await askAt(server, "http://site.test:8001/cart/")).text).toContain("shop")
  expect((await askAt(server, "http://site.test:8000/cart/")).status).toBe(404)
  const headers = { "x-forwarded-host": "site.test:8001, proxy.test" }
  expect((await askAt(server, "http://site.test:8000/cart/", { headers })).text).toContain("shop")
})

describe("quoin.fetch", () => {
  const ORIGIN = "https://example.com"

  test("takes the protocol and the host from the URL, and the client from the host or a trusted proxy", async () => {
    const { quoin, data, publish } = await startSite({ pageTypes })
    await publish({ title: "Client", type: "client" })
    const request = () => new Request(`${ORIGIN}/client/`, { headers: { "x-forwarded-for": "192.0.2.7" } })
    const direct = await quoin.fetch(request(), { clientAddress: "192.0.2.1" })
    expect(await direct.text()).toContain("192.0.2.1 https example.com")
    const proxied = await startSite({ pageTypes, trustProxy: 1 }, { data })
    expect(await (await proxied.quoin.fetch(request())).text()).toContain("192.0.2.7 https")
  })

  test("names what is wrong with a request, and passes on aborts and failing bodies", async () => {
    const { quoin, tokens } = await startSite()
    const post = (body, init = {}, headers = {}) =>
      new Request(`${ORIGIN}/admin/api/pages`, {
        method: "POST",
        body,
        duplex: "half",
        headers: { ...JSON_TYPE, authorization: `Bearer ${tokens.admin}`, ...headers },
        ...init,
      })
    await expect(quoin.fetch("/" as never)).rejects.toThrow("takes a standard Request")
    const used = post("{}")
    await used.text()
    await expect(quoin.fetch(used)).rejects.toThrow("has been read before")
    for (const length of ["1", "9"]) {
      await expect(quoin.fetch(post("{}", {}, { "content-length": length }))).rejects.toThrow("Content-Length")
    }
    const failing = new ReadableStream({ pull: (controller) => controller.error(new Error("Cut off")) })
    await expect(quoin.fetch(post(failing))).rejects.toThrow("Cut off")

    const aborter = new AbortController()
    const stalled = quoin.fetch(post(new ReadableStream(), { signal: aborter.signal }))
    aborter.abort(new Error("Gone"))
    await expect(stalled).rejects.toThrow("Gone")
    await expect(quoin.fetch(post("{}", { signal: aborter.signal }))).rejects.toThrow("Gone")
    const { id } = await (await quoin.fetch(post('{"title": "Fine"}'))).json()
    const empty = { method: "POST", body: new Blob([]).stream(), duplex: "half" }
    const headers = { authorization: `Bearer ${tokens.admin}` }
    const published = await quoin.fetch(new Request(`${ORIGIN}/admin/api/pages/${id}/publish`, { ...empty, headers }))
    expect(published.status).toBe(200)
  })

  test("an event stream that is cancelled or aborted leaves its document, and closing ends the others", async () => {
    const { quoin, tokens, create } = await startSite()
    const { id } = await create({})
    async function open(client: string, signal?: AbortSignal) {
      const headers = { authorization: `Bearer ${tokens.admin}` }
      const { body } = await quoin.fetch(
        new Request(`${ORIGIN}/admin/api/pages/${id}/live?client=${client}`, { headers, signal }),
      )
      return body.pipeThrough(new TextDecoderStream()).getReader()
    }
    const aborter = new AbortController()
    const watcher = await open("watcher")
    const cancelled = await open("cancelled")
    const aborted = await open("aborted", aborter.signal)
    async function untilPresent(count: number) {
      let people = []
      while (people.length !== count) {
        const events = (await watcher.read()).value.trim().split("\n\n")
        const messages = events.flatMap((event) => JSON.parse(event.slice("data: ".length)))
        people = messages.findLast(({ type }) => type === "people")?.people ?? people
      }
      return people.map(({ client }) => client).sort()
    }
    async function drain(reader) {
      while (!(await reader.read()).done);
    }
    expect(await untilPresent(3)).toEqual(["aborted", "cancelled", "watcher"])
    await cancelled.cancel()
    aborter.abort()
    await expect(drain(aborted)).rejects.toThrow()
    expect(await untilPresent(1)).toEqual(["watcher"])
    await Promise.all([quoin.close(), drain(watcher)])
  })

  test("closing finishes the requests under way, and turns later ones away", async () => {
    const { wait, reached, open } = gate()
    const template = () => wait().then(() => "Finished")
    const { quoin, publish } = await startSite({ pageTypes: [{ ...config.pageTypes[0], template }] })
    await publish({})
    const underWay = quoin.fetch(new Request(`${ORIGIN}/page/`))
    await reached
    const closed = quoin.close()
    expect((await quoin.fetch(new Request(`${ORIGIN}/page/`))).status).toBe(503)
    open()
    await closed
    expect(await (await underWay).text()).toContain("Finished")
  })
})
