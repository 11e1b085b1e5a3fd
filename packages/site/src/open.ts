import { join } from "node:path"
import { checkSmtpUrl, consoleMailer, type Mailer, smtpMailer } from "@quoin/auth/mail"
import { QuoinError, type SiteEvent, type User } from "@quoin/core"
import { dataOf, type Engine, openEngine } from "@quoin/engine"
import { fileStorage, s3Storage } from "@quoin/images"
import type { Logger } from "pino"
import { boundTo } from "./binding.ts"
import type { SiteConfig } from "./config.ts"
import type { SiteData } from "./data.ts"
import { Site } from "./site.ts"
import { Transfer } from "./transfer.ts"

export interface OpenOptions {
  readonly folder: string
  readonly database: string | undefined
  readonly development: boolean
  readonly log: Logger
}

/** Checks a configuration, and opens the engine for it. */
export async function openSite(
  config: SiteConfig,
  options: OpenOptions,
): Promise<{ site: Site; engine: Engine; quoin: SiteData }> {
  const { folder, database, development, log } = options
  const site = new Site(config, {
    showErrors: development,
    warn: development ? (message) => log.warn(message) : undefined,
    onError(err, { id, type }, context) {
      log.error({ err, block: id, type }, "A block could not be rendered")
      context.uncacheable()
    },
  })
  const { registry } = site
  const storage = config.images?.s3 ? s3Storage(config.images.s3) : fileStorage(join(folder, "media"))
  const engine = await openEngine(site, {
    folder,
    database,
    log,
    policy: site.policy,
    storage: config.services?.storage?.(storage) ?? storage,
    processors: Object.fromEntries(registry.byName("processors")),
    send: mailerOf(site, options),
    signInTemplate: config.signIn?.template,
    cacheMegabytes: config.cache?.megabytes,
    purge: config.cache?.onChange,
    webhooks: new Map([...site.sites].map(([key, { config }]) => [key, config.webhooks ?? []])),
    logDays: config.logDays,
    subscriptions: registry.of("events").map(({ id, name, value: handle }) => {
      return { id, action: name, handle: (event: SiteEvent) => handle(event, quoin) }
    }),
    migrations: new Map(registry.of("migrations").map(({ id, value }) => [id, value])),
    contributions: [...registry.ids, ...registry.blocked]
      .sort()
      .map((id) => ({ id, blocked: registry.blocked.includes(id) })),
  })
  for (const [key, { assets }] of site.sites) assets.onChange = () => engine.forSite(key).cache.drop()
  const quoin: SiteData = siteDataOf(site, engine)
  return { site, engine, quoin }
}

function siteDataOf(site: Site, engine: Engine, user?: User): SiteData {
  const data: SiteData = {
    ...dataOf(engine, user),
    transfer: new Transfer(engine, user, site.registry.byName("wordpress")),
    as(user) {
      // A lookup that has found nobody must not give a script's rights.
      if (!user?.role) throw new QuoinError("quoin.as() needs a user, such as one from quoin.users.list().")
      return siteDataOf(site, engine, user)
    },
    forSite: (key) => siteDataOf(site.sites.get(key) ?? site, engine.forSite(key), user),
    provided: (category) => site.registry.byName(category),
    transaction: (work, options) => engine.store.transaction(() => work(boundTo(engine.store.handle(), data)), options),
  }
  return data
}

/** Through `SMTP_URL`, or in development to the console; and then through whatever the site makes of that. */
function mailerOf({ config }: Site, { development, log }: OpenOptions): Mailer | undefined {
  const url = process.env.SMTP_URL?.trim()
  const warning = url && checkSmtpUrl(url)
  if (warning) log.warn(warning)
  const host = config.url ? new URL(config.url).hostname : "localhost"
  const from = config.mailFrom ?? (process.env.MAIL_FROM || `noreply@${host}`)
  const fallback = development ? consoleMailer : undefined
  const stock = url ? smtpMailer(url, from) : fallback
  const missing: Mailer = () => Promise.reject(new QuoinError("No mail server is set. Set SMTP_URL."))
  return config.services?.mail?.(stock ?? missing) ?? stock
}
