import { join } from "node:path"
import { Accounts } from "@quoin/auth/accounts"
import type { Mailer, MailTemplate } from "@quoin/auth/mail"
import { QuoinError, type SiteEvent } from "@quoin/core"
import { ImagePipeline, type Processors, type Storage } from "@quoin/images"
import { openStore } from "@quoin/store"
import type { Logger } from "pino"
import { updateIndexes } from "./collections/indexing.ts"
import { kindOf } from "./collections/kind.ts"
import { TaggedCache } from "./delivery/cache.ts"
import type { ChangedUrls } from "./delivery/changed-urls.ts"
import { PURGE, purgeHandler, queuePurge } from "./delivery/purging.ts"
import type { Delivery } from "./delivery/view.ts"
import { draftFormOf } from "./documents/field-versions.ts"
import type { Kind, Kinds } from "./documents/kind.ts"
import { RENDITIONS, renditionsHandler } from "./documents/rendition-jobs.ts"
import { Renditions } from "./documents/renditions.ts"
import { REVIEW_NOTICE } from "./documents/review-notices.ts"
import { SCHEDULE, scheduleHandler } from "./documents/schedules.ts"
import { Channels } from "./editing/channels.ts"
import { assertWebhooks, handleWebhooks, queueWebhooks, type Webhook } from "./headless/webhooks.ts"
import { REPLY, replyHandler } from "./inbox/replies.ts"
import { EXPIRE, expiryHandler } from "./inbox/retention.ts"
import { inboxOf } from "./inbox/submissions.ts"
import { REMOVE_FILE, removeFileHandler } from "./media/files.ts"
import type { SiteModel } from "./model/site-model.ts"
import { deliveryTo, Events, type Subscription } from "./operations/events.ts"
import { JobRunner } from "./operations/job-runner.ts"
import { JobQueue } from "./operations/jobs.ts"
import { Operations } from "./operations/operation.ts"
import type { Policy } from "./operations/policy.ts"
import { onSite } from "./operations/sites.ts"
import { withoutSite } from "./operations/tags.ts"
import { PAGE } from "./pages/kind.ts"
import { RELEASE, releaseHandler } from "./releases/schedule.ts"
import { reviewNoticeHandler } from "./reviews/review-mail.ts"
import { FILL_SEARCH, fillingHandler, renewSearchIfOutdated } from "./search/filling.ts"
import { indexChanges } from "./search/indexing.ts"
import { type Migration, migrateExtensions } from "./upkeep/migrations.ts"
import { PRUNE, pruneHandler } from "./upkeep/pruning.ts"
import { MAIL, mailHandler } from "./users/mail.ts"
import { loadSecret } from "./users/secret.ts"
import { SIGN_IN_MAIL, SignInLinks } from "./users/sign-in-mail.ts"

export interface EngineOptions {
  /** For the secret, and for the database unless that is given. */
  readonly folder: string
  /** A `postgres://` URL. */
  readonly database?: string
  readonly log: Logger
  readonly policy: Policy
  readonly storage: Storage
  readonly processors: Processors
  readonly send?: Mailer
  readonly signInTemplate?: MailTemplate
  readonly cacheMegabytes?: number
  readonly purge?: (changed: ChangedUrls) => unknown
  /** By the key of their site. */
  readonly webhooks: ReadonlyMap<string, readonly Webhook[]>
  readonly logDays?: number
  readonly subscriptions: readonly (Subscription & { handle(event: SiteEvent): unknown })[]
  /** By an id that never changes. */
  readonly migrations: ReadonlyMap<string, Migration>
  readonly contributions: readonly { id: string; blocked: boolean }[]
}

/** The parts of a running site. Only the files beside this one know them all. */
export interface Engine extends Delivery, Pick<EngineOptions, "folder" | "processors" | "contributions"> {
  readonly operations: Operations
  readonly kinds: Kinds
  readonly jobs: JobQueue
  readonly runner: JobRunner
  readonly channels: Channels
  readonly signInLinks: SignInLinks
  readonly secret: string
  /** The same engine for one of the installation's sites, with a cache of that site's own. */
  forSite(key: string): Engine
  /** Finishes the jobs under way, and closes the database. */
  close(): Promise<void>
}

/** Puts the parts of a site together, and brings its data up to date. */
export async function openEngine(site: SiteModel, options: EngineOptions): Promise<Engine> {
  const { folder, log, policy, processors, contributions } = options
  const database = options.database?.trim()
  if (database && !/^postgres(ql)?:\/\//i.test(database))
    throw new QuoinError("DATABASE_URL must start with postgres://.")
  for (const webhooks of options.webhooks.values()) assertWebhooks(webhooks)
  const pipeline = new ImagePipeline(options.storage, { processors })
  site.imageFields.check(pipeline)
  const secret = loadSecret(folder)
  const renditions = new Renditions(pipeline)
  await Promise.all([renditions.addFallbacks(site.imageFields), site.loadWords()])

  const store = (await openStore(database || join(folder, "quoin.db"))).withDraftForm(draftFormOf(site, log))
  function newCache(): TaggedCache {
    const cache = new TaggedCache((options.cacheMegabytes ?? 64) * 1e6, () => store.isInTransaction)
    store.changes.listen((tags) => cache.drop(tags && [...tags].map(withoutSite)))
    return cache
  }
  const jobs = new JobQueue(store)
  const runner = new JobRunner(store, jobs, log)
  const events = new Events(store, jobs, options.subscriptions)
  const accounts = new Accounts(store.users, secret)
  const kinds: Kind[] = [PAGE, ...[...site.collections.values()].map(kindOf)]
  const engine: Engine = {
    site,
    store,
    pipeline,
    renditions,
    cache: newCache(),
    log,
    folder,
    secret,
    processors,
    contributions,
    jobs,
    runner,
    channels: new Channels({ site, store }, log),
    operations: new Operations({ site, store, jobs, events, policy }),
    kinds: new Map(kinds.map((kind) => [kind.name, kind])),
    signInLinks: new SignInLinks({ site, store }, accounts, options.send, options.signInTemplate),
    forSite(key) {
      const found = bySite.get(key)
      if (!found) throw new QuoinError(`There is no site "${key}". There are: ${[...bySite.keys()].join(", ")}.`)
      return found
    },
    async close() {
      await engine.channels.close()
      await runner.stop()
      await pipeline.idle()
      await store.close()
    },
  }
  const bySite = new Map([[site.key, engine]])
  for (const key of [...site.sites.keys()].slice(1)) {
    bySite.set(key, { ...onSite(engine, key), operations: engine.operations.on(key), cache: newCache() })
  }
  handleJobs(engine, options)
  if (site.hasSearch) store.changes.derive = (changed) => indexChanges(engine, changed)

  try {
    await migrateExtensions(store, options.migrations)
    await updateIndexes(engine)
    await renewSearchIfOutdated(engine, jobs)
  } catch (error) {
    await engine.close()
    throw error
  }
  return engine
}

function handleJobs(engine: Engine, { send, purge, webhooks, subscriptions, logDays = 365 }: EngineOptions): void {
  const { store, runner, jobs, renditions } = engine
  runner.handle(RENDITIONS, renditionsHandler(engine, renditions))
  runner.handle(SCHEDULE, scheduleHandler(engine.operations, engine.kinds, renditions))
  runner.handle(REVIEW_NOTICE, reviewNoticeHandler(engine.operations, Boolean(send)))
  runner.handle(RELEASE, releaseHandler(engine.operations, engine.kinds, renditions, Boolean(send)))
  runner.handle(REMOVE_FILE, removeFileHandler(engine))
  runner.handle(EXPIRE, expiryHandler(engine.operations, inboxOf(engine.site)))
  runner.handle(FILL_SEARCH, fillingHandler(engine, jobs))
  runner.handle(PRUNE, pruneHandler(store, jobs, logDays))
  for (const subscription of subscriptions) {
    runner.handle(deliveryTo(subscription), { run: async (event) => subscription.handle(event) })
  }
  if (send) {
    runner.handle(MAIL, mailHandler(send, jobs))
    runner.handle(REPLY, replyHandler(store, send))
    runner.handle(SIGN_IN_MAIL, engine.signInLinks)
  }
  if (purge) runner.handle(PURGE, purgeHandler(engine, purge))
  const hasWebhooks = [...webhooks.values()].some(({ length }) => length)
  if (hasWebhooks) handleWebhooks(engine, webhooks)
  store.changes.beforeCommit = async (changed) => {
    if (purge) await queuePurge(jobs, changed)
    if (hasWebhooks) await queueWebhooks(jobs, changed)
  }
}
