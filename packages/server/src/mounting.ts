// What Quoin's handlers need when they stand in someone else's Express application.
import type { NextFunction, Request, RequestHandler, Response } from "express"
import type { Logger } from "pino"

/** An entry of an Express router's stack. */
interface Layer {
  readonly name: string
  handle: RequestHandler & { stack?: Layer[] }
}

/** Express 4 has `_router`, and throws when asked for `router`. */
interface Application {
  readonly _router?: { stack: Layer[] }
  readonly router?: { stack: Layer[] }
  readonly parent?: Application
}

const BODY_PARSERS = ["jsonParser", "urlencodedParser", "textParser", "rawParser"]

/**
 * The admin reads its own bodies, once it knows who sends them. A parser in front would refuse a save of more than
 * 100 kB, and drop it before any error handler could take over. So those parsers are made to pass the admin's API by.
 */
export function mountableAdmin(admin: RequestHandler): RequestHandler {
  function bypassParsers(app: Application, prefix: string): void {
    const roots = ["api", "screens"].map((name) => `${prefix.replace(/\/$/, "")}/${name}/`.toLowerCase())
    const isOurs = ({ originalUrl }: Request) => roots.some((root) => originalUrl.toLowerCase().startsWith(root))
    for (const layer of layersOf(app).filter(({ name }) => BODY_PARSERS.includes(name))) {
      const parse = layer.handle
      layer.handle = (request, response, next) => (isOurs(request) ? next() : parse(request, response, next))
    }
  }
  let isKnown = false
  const handler: RequestHandler = (request, response, next) => {
    // Within a `Router` or a nested application, only a request tells the whole prefix.
    if (!isKnown) bypassParsers(request.app as Application, request.baseUrl)
    isKnown = true
    return admin(request, response, withOwnSend(response, next))
  }
  return onMount(Object.assign(handler, admin), bypassParsers)
}

/** Any address may be the application's own, so a parser in front of the site has to stay. */
export function mountableSite(site: RequestHandler, log: Logger): RequestHandler {
  const handler: RequestHandler = (request, response, next) => {
    asDictionary(request, "httpVersion")
    asDictionary(response, "sendDate")
    return site(request, response, withOwnSend(response, next))
  }
  return onMount(handler, (app) => {
    if (!layersOf(app).some(({ name }) => name === "urlencodedParser")) return
    log.warn(
      "express.urlencoded() comes before quoin.site, so its limit (100 kB unless you have raised it) holds for " +
        "visitors' forms, which may have 1 MB. Mount quoin.site first, or give the parser only to your own routes.",
    )
  })
}

/**
 * Once Express has swapped an object's prototype, V8 makes a new hidden class for each property that is added to it, and
 * every access misses its caches. Deleting a property turns the object into a hash table, and those share one class.
 */
function asDictionary<Held extends object>(object: Held, key: keyof Held): void {
  const value = object[key]
  delete object[key]
  object[key] = value
}

/** `app.use` takes whatever has `handle` and `set` for an application, and tells it where it has been mounted. */
function onMount(handler: RequestHandler, listener: (app: Application, prefix: string) => void): RequestHandler {
  const mountable = Object.assign(handler, {
    handle: handler,
    set() {},
    mountpath: "/" as unknown,
    emit(_event: "mount", app: Application) {
      const prefixes = [mountable.mountpath].flat().filter((path) => typeof path === "string")
      for (const prefix of prefixes) listener(app, prefix)
    },
  })
  return mountable
}

function layersOf(app: Application | undefined): Layer[] {
  const within = (layers: Layer[] = []): Layer[] => layers.flatMap((layer) => [layer, ...within(layer.handle.stack)])
  return app ? [...within((app._router ?? app.router)?.stack), ...layersOf(app.parent)] : []
}

/**
 * `@fastify/express` gives each response Fastify's `send`, which calls every string text/plain, and a `headersSent` that
 * knows only of that. This uncovers Express's own, until the request is passed on.
 */
function withOwnSend(response: Response, next: NextFunction): NextFunction {
  if (!Object.hasOwn(response, "headersSent") || !Object.hasOwn(response, "send")) return next
  const { send, headersSent } = Object.getOwnPropertyDescriptors(response)
  Reflect.deleteProperty(response, "send")
  Reflect.deleteProperty(response, "headersSent")
  return (error?: unknown) => {
    Object.defineProperties(response, { send, headersSent })
    next(error)
  }
}
