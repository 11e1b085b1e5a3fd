import { once } from "node:events"
import { createServer } from "node:http"
import { connect, createServer as createTcpServer, type Socket } from "node:net"
import { pipeline } from "node:stream"
import { onTestFinished } from "vitest"

/** An HTTP server on a free port of loopback. `handlerFor` gets its origin. It is closed when the test ends. */
export async function listening(handlerFor: (origin: string) => unknown): Promise<string> {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  onTestFinished(() => void server.close().closeAllConnections())
  const origin = `http://127.0.0.1:${server.address().port}`
  server.on("request", await handlerFor(origin))
  return origin
}

/** Keeps cookies and follows redirects, as a browser would. */
export function browser() {
  const jar = new Map<string, string>()
  async function go(url: string, form?: object, { follow = true, headers = {} } = {}) {
    const cookie = [...jar].map((pair) => pair.join("=")).join("; ")
    const body = form && new URLSearchParams(form as never)
    const response = await fetch(url, {
      method: form ? "POST" : "GET",
      body,
      redirect: "manual",
      headers: { cookie, ...headers },
    })
    for (const [, name, value] of response.headers.getSetCookie().map((line) => /^(.*?)=([^;]*)/.exec(line))) {
      if (value) jar.set(name, value)
      else jar.delete(name)
    }
    const location = response.headers.get("location")
    if (location && follow) return go(new URL(location, url).href)
    return { url, status: response.status, location, headers: response.headers, text: await response.text() }
  }
  return Object.assign(go, { jar })
}

/** Passes connections on to another port of loopback. While it is cut, it drops them all. */
export async function relay(target: number) {
  const sockets = new Set<Socket>()
  let isCut = false
  const server = createTcpServer((near) => {
    if (isCut) return near.resetAndDestroy()
    const far = connect(target, "127.0.0.1")
    for (const socket of [near, far]) sockets.add(socket)
    pipeline(near, far, near, () => {})
  }).listen(0, "127.0.0.1")
  await once(server, "listening")
  onTestFinished(() => {
    server.close()
    for (const socket of sockets) socket.destroy()
  })
  return {
    port: server.address().port,
    cut() {
      isCut = true
      for (const socket of sockets) socket.destroy()
    },
    /** The connections that are open stay so, and pass nothing on. New ones work. */
    silence() {
      for (const socket of sockets) socket.unpipe().pause()
    },
    mend() {
      isCut = false
    },
  }
}

/** The body of an answer. Of an event stream, which never ends, it is the first event. */
export async function bodyOf(response: Response): Promise<string> {
  if (!response.headers.get("content-type")?.startsWith("text/event-stream")) return response.text()
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader()
  const { value } = await reader.read()
  await reader.cancel()
  return value
}

/** The routes that Express really has, whatever any table says. */
export function routesOf(router, prefix = "") {
  return router.stack.flatMap((layer) => {
    if (layer.handle.stack) return routesOf(layer.handle, layer.slash ? prefix : `${prefix}/api`)
    return (layer.route?.stack ?? []).map(({ method }) => ({
      method: method.toUpperCase(),
      path: prefix + layer.route.path,
    }))
  })
}
