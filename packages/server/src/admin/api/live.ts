import type { Server } from "node:http"
import { rootOf } from "@quoin/admin"
import { msg } from "@quoin/core"
import { type Channels, type Listener, permissionTo, Refusal } from "@quoin/engine"
import { type Call, type Caller, type Route, route } from "./route.ts"

/** Proxies close a silent connection, and the browser takes one for dead. */
const HEARTBEAT = 5000
/** A browser that is this far behind catches up sooner by connecting again. */
const MOST_UNSENT = 20e6

export const TEXTS_SINCE = {
  textsSince: "For the admin's editor: adds the Yjs states of the texts saved after this version",
}

export function versionIn({ textsSince = "0" }: Call["query"]): number {
  if (!/^\d{1,9}$/.test(textsSince)) throw new Refusal(400, msg`“${textsSince}” is not a version.`)
  return Number(textsSince)
}

/** The routes by which the admin's editors hear of each other. */
export function liveRoutes(channels: Channels, kind: string): Route[] {
  const path = `${rootOf(kind)}/:id/live` as const
  const needs = permissionTo("read", kind)
  return [
    route({
      at: `GET ${path}`,
      needs,
      summary: "For the admin's editor: saves, keys and carets as they happen, as server-sent events",
      query: { client: "Tells one browser tab from another", ...TEXTS_SINCE },
      answer: "text/event-stream",
      run: (call) => stream(channels, kind, call),
    }),
    route({
      at: `POST ${path}`,
      needs,
      summary: "For the admin's editor: show keys and the caret to the others, ahead of the save",
      body: "Relay",
      run: async ({ id, body, editing }) => channels.relay(id, await editing.together(kind, id).vouchFor(body)),
    }),
  ]
}

async function stream(channels: Channels, kind: string, call: Call): Promise<void> {
  const { id, user, query, request, response } = call
  const opening = await call.editing.together(kind, id).opening(versionIn(query))
  const { client = "" } = query
  if (!/^[\w-]{1,100}$/.test(client)) throw new Refusal(400, msg`Name the browser tab, with the parameter “client”.`)
  if (request.socket.destroyed) return
  response.set({
    "Content-Type": "text/event-stream",
    // These two keep compressing middleware and nginx from holding events back.
    "Cache-Control": "no-store, no-transform",
    "X-Accel-Buffering": "no",
    Connection: "close",
  })
  if (request.method === "HEAD") return void response.end()
  const listener: Listener = {
    client,
    email: user.email,
    send(messages) {
      if (response.writableLength > MOST_UNSENT) response.destroy()
      else if (!response.writableEnded) response.write(`data: [${messages.join(",")}]\n\n`)
    },
    end: () => response.end(),
  }
  listener.send([JSON.stringify(opening)])
  const leave = channels.join(id, listener)
  const beat = async () => ((await mayGoOn(kind, call)) ? listener.send([]) : listener.end())
  const heartbeat = setInterval(beat, HEARTBEAT)
  response.on("close", () => {
    clearInterval(heartbeat)
    leave()
  })
}

/** Not once the user has been signed out or has lost the right, nor while a site's own server waits to close. */
async function mayGoOn(kind: string, { id, request, response }: Call): Promise<boolean> {
  if ((request.socket as { server?: Server }).server?.listening === false) return false
  try {
    const caller: Caller | undefined = await response.locals.identify()
    await caller?.editing.assertReadable(kind, [id])
    return Boolean(caller)
  } catch {
    return false
  }
}
