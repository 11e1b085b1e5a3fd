import type { Server } from "node:http"
import { resolve } from "node:path"
import { QuoinError } from "@quoin/core"
import { PreviewLinks, startBackground } from "@quoin/engine"
import { openSite, type Site, type SiteConfig, type SiteData } from "@quoin/site"
import type { RequestHandler } from "express"
import { destination, type Logger, pino } from "pino"
import { adminHandler } from "./admin/handler.ts"
import { FetchBridge, type FetchOptions, MAX_HEADER_SIZE } from "./fetch.ts"
import { mountableAdmin, mountableSite } from "./mounting.ts"
import type { ListenOptions } from "./port.ts"
import { listen, serverFor } from "./serve.ts"
import { identifyVisitor, signInsOf } from "./sign-in.ts"
import { byHost, perSite } from "./sites.ts"
import { notFound } from "./visitors/error-pages.ts"
import { siteHandler } from "./visitors/handler.ts"
import { cacheControlOf } from "./visitors/responses.ts"

export interface QuoinOptions {
  /** The folder for the database, the media and the secret. `QUOIN_DATA`, or else `.quoin`, unless given. */
  readonly data?: string
  /** A `postgres://` URL. `DATABASE_URL` unless given, and without that a SQLite file in the data folder. */
  readonly database?: string
  /** Shows errors in the page where they happen. It never waives signing in. */
  readonly development?: boolean
  /** A pino logger. Logs go to standard error unless given. */
  readonly log?: Logger
  /**
   * Whether it runs all jobs, such as schedules and mail, hears of other processes' changes and catches up with changed
   * image formats. Pass `false` in a script that serves nothing.
   */
  readonly background?: boolean
  /**
   * For `quoin serve --workers`. It is given a function that takes in other processes' changes, and gives one that each
   * change of this process then waits for.
   * @ignore
   */
  readonly siblings?: (catchUp: () => Promise<void>) => () => Promise<void>
}

/** How long closing waits for the requests under way. */
const GRACE = 10_000

/** A running site. */
export interface Quoin extends SiteData {
  /** Serves live pages, and passes on all other requests. Mount it under any prefix. */
  readonly site: RequestHandler
  /** The admin and its API. Mount it before `site`, under any prefix. */
  readonly admin: RequestHandler
  /** Answers with the site's page for a missing address. Mount it last, under the same prefix as `site`. */
  readonly notFound: RequestHandler
  /**
   * Answers a standard request as `listen` would: the site under the path of `url`, the admin under that of `adminUrl`.
   * Bodies stream both ways. It rejects if the request is aborted, or its body fails, before the answer has begun.
   */
  fetch(request: Request, options?: FetchOptions): Promise<Response>
  /** Serves the three handlers and `/healthz` without an application of yours. Resolves to the site's local URL. */
  listen(options?: ListenOptions): Promise<string>
  /** Finishes the requests and jobs under way, and closes the database. */
  close(): Promise<void>
}

/**
 * Checks a configuration, and opens the site's data, creating and migrating it as needed.
 *
 * @example
 * const quoin = await createQuoin(config)
 * express().use("/admin", quoin.admin).use(quoin.site, quoin.notFound).listen(3000)
 */
export async function createQuoin(config: SiteConfig, options: QuoinOptions = {}): Promise<Quoin> {
  const { development = false, background = true, log = pino(destination({ dest: 2, sync: true })) } = options
  const folder = resolve(options.data ?? (process.env.QUOIN_DATA || ".quoin"))
  const database = options.database ?? process.env.DATABASE_URL
  const { site, engine, quoin } = await openSite(config, { folder, database, development, log })
  function makeParts(key: string) {
    const own = site.sites.get(key) as Site
    const delivery = engine.forSite(key)
    const signIn = signInsOf(own, delivery)
    const host = {
      site: own,
      quoin: quoin.forSite(key),
      identifyVisitor: signIn.visitors && identifyVisitor.bind(null, engine.store, signIn.visitors),
    }
    const serving = { host, delivery, cacheControl: cacheControlOf(own, background ? engine.store : undefined) }
    const previewLinks = new PreviewLinks(delivery.operations, engine.kinds, engine.secret)
    const handler = siteHandler(serving, signIn.visitors, previewLinks)
    return { host, engine: delivery, signIn, serving, previewLinks, handler }
  }
  let handlers: Pick<Quoin, "site" | "admin" | "notFound">
  try {
    const partsOf = perSite(makeParts)
    handlers = {
      site: byHost(site, (key) => partsOf(key).handler),
      admin: adminHandler(partsOf, partsOf(site.key).signIn.staff),
      notFound: byHost(site, (key) => (request, response) => notFound(partsOf(key).serving, request, response)),
    }
  } catch (error) {
    await engine.close()
    throw error
  }
  if (options.siblings) engine.store.changes.announceWith(options.siblings(() => engine.store.changes.poll()))
  const stopBackground = background ? startBackground(engine) : undefined
  const servers: Server[] = []
  let bridge: FetchBridge | undefined
  let closed: Promise<void> | undefined

  return {
    ...quoin,
    site: mountableSite(handlers.site, log),
    admin: mountableAdmin(handlers.admin),
    notFound: handlers.notFound,
    async fetch(request, options) {
      if (closed) return new Response("The site has been closed.\n", { status: 503 })
      bridge ??= new FetchBridge(serverFor(site, engine, handlers, { development, maxHeaderSize: MAX_HEADER_SIZE }))
      return bridge.fetch(request, options)
    },
    async listen(options) {
      const server = serverFor(site, engine, handlers, { development })
      const url = await listen(server, site, engine, { ...options, announce: background })
      servers.push(server)
      return url
    },
    close() {
      if (engine.store.isInTransaction)
        return Promise.reject(new QuoinError("close() would wait for the transaction that calls it."))
      closed ??= Promise.all([
        engine.channels.close(),
        ...servers.map(stop),
        bridge?.close(GRACE),
        stopBackground?.(),
      ]).then(engine.close)
      return closed
    },
  }
}

/** Browsers hold connections open, some without ever sending a request, so those that stay are cut after a while. */
async function stop(server: Server): Promise<void> {
  const sweep = setInterval(() => server.closeIdleConnections(), 50)
  const deadline = setTimeout(() => server.closeAllConnections(), GRACE)
  await new Promise((closed) => server.close(closed))
  clearInterval(sweep)
  clearTimeout(deadline)
}
