import type { Mail } from "@quoin/auth/mail"
import {
  type Consequence,
  type JsonObject,
  type Plan,
  QuoinError,
  type SiteSummary,
  sitesOf,
  type User,
} from "@quoin/core"
import type { Kysely } from "@quoin/store"
import { Entries } from "./collections/entries.ts"
import { consequencesOf } from "./consequences/consequences.ts"
import { showing } from "./consequences/reach.ts"
import { Trash } from "./documents/trash.ts"
import type { Engine } from "./engine.ts"
import { Inbox } from "./inbox/inbox.ts"
import { describeSubmissions } from "./inbox/submissions.ts"
import { Attachments } from "./media/attachments.ts"
import { Library } from "./media/library.ts"
import type { CollectionModel } from "./model/collection.ts"
import { SHARED } from "./model/stock-collections.ts"
import type { Repository } from "./operations/access.ts"
import { Jobs } from "./operations/job-list.ts"
import { invalidate } from "./operations/operation.ts"
import { onEachSite } from "./operations/sites.ts"
import type { CacheTag } from "./operations/tags.ts"
import { urlsOf } from "./operations/urls.ts"
import { Pages } from "./pages/pages.ts"
import { Redirects } from "./pages/redirects.ts"
import { Releases } from "./releases/releases.ts"
import { Reviews } from "./reviews/reviews.ts"
import { Upkeep } from "./upkeep/upkeep.ts"
import { queueMail } from "./users/mail.ts"
import { Users } from "./users/users.ts"
import { VisitorGroups } from "./users/visitor-groups.ts"
import { Visitors } from "./users/visitors.ts"

/** All that a site keeps. */
export interface Data {
  readonly pages: Pages
  /** Blocks that are edited once, and shown wherever a block refers to them. Their one region is `main`. */
  readonly shared: Entries
  readonly releases: Releases
  readonly redirects: Redirects
  readonly reviews: Reviews
  readonly trash: Trash
  readonly media: Library
  readonly inbox: Inbox
  readonly users: Users
  readonly visitors: Visitors
  readonly visitorGroups: VisitorGroups
  readonly jobs: Jobs
  readonly upkeep: Upkeep
  collection<Fields = JsonObject, Index extends string = string>(
    collection: CollectionModel<Fields, Index> | string,
  ): Entries<Fields, Index>
  /** The private files of a collection's entries, such as those that visitors send with a form. */
  attachments(collection: CollectionModel | string): Attachments
  /** What an action would do to the site beyond the obvious, such as taking the pages below offline. It changes nothing. */
  consequences(plan: Plan): Promise<Consequence[]>
  /** Whether a user has a permission, such as `pages.publish` or one that an extension provides. */
  may(user: User, permission: string): boolean
  /** Stores a mail. A server sends it, and tries again for three days while that fails. */
  mail(mail: Mail): Promise<void>
  /** The sites of the installation, the main one first. A user gets those that they may work on. */
  sites(): Promise<SiteSummary[]>
  /** The admin's full address with a slash at its end, for links in mails. No request has a say in it. */
  adminUrl(): Promise<string>
  /** Drops the pages that depend on any of these tags from every cache. Within a transaction, once that has committed. */
  invalidate(...tags: CacheTag[]): Promise<void>
  /** Counts an attempt at something, and tells whether there have been more than `allowed` in a quarter of an hour. */
  isTooMany(key: string, allowed: number): Promise<boolean>
  /** The database, for an extension's own tables. */
  db<Tables>(): Kysely<Tables>
}

/** For scripts; or with a user, only what that user may see and do. */
export function dataOf(engine: Engine, user?: User): Data {
  const { site, store, renditions, kinds, jobs, signInLinks } = engine
  const operations = engine.operations.as(user)
  return {
    pages: new Pages(operations, renditions),
    shared: new Entries(operations, SHARED, renditions),
    releases: new Releases(operations, kinds, renditions),
    redirects: new Redirects(operations),
    reviews: new Reviews(operations),
    trash: new Trash(operations, kinds, describeSubmissions),
    media: new Library(operations, engine, showing),
    inbox: new Inbox(operations, { site, renditions, sendsMail: Boolean(signInLinks.send) }),
    users: new Users(operations, signInLinks, engine.log),
    visitors: new Visitors(operations, signInLinks),
    visitorGroups: new VisitorGroups(operations),
    jobs: new Jobs(operations),
    upkeep: new Upkeep(operations, engine, kinds, engine.contributions),
    collection(given) {
      const name = typeof given === "string" ? given : given.name
      const collection = site.collections.get(name)
      if (collection) return new Entries(operations, collection, renditions)
      throw new QuoinError(`There is no collection "${name}". There are: ${[...site.collections.keys()].join(", ")}.`)
    },
    attachments: (given) => new Attachments(operations, engine, kinds, typeof given === "string" ? given : given.name),
    consequences: (plan) => operations.read("account", undefined, (reading) => consequencesOf(reading, kinds, plan)),
    may: (user, permission) => Boolean(user) && operations.policy.allows(user, permission),
    async mail(mail) {
      if (!mail?.to?.length) throw new QuoinError("A mail needs a recipient in `to`.")
      await queueMail(jobs, mail)
    },
    sites() {
      const limit = user && sitesOf(user)
      const allowed = onEachSite(engine).filter(({ site }) => !limit || limit.includes(site.key))
      return Promise.all(allowed.map(describeSite))
    },
    adminUrl: async () => (await urlsOf(engine)).admin.href,
    async invalidate(...tags) {
      if (tags.some((tag) => typeof tag !== "string"))
        throw new QuoinError("Pass each tag from cacheTag() as an argument of its own.")
      await store.transaction(async () => invalidate(store, tags), { locks: [] })
    },
    isTooMany: (key, allowed) => signInLinks.accounts.isTooMany(key, allowed),
    db: () => store.query(),
  }
}

async function describeSite(repository: Repository): Promise<SiteSummary> {
  const { key, name, languages } = repository.site
  return { key, name, url: (await urlsOf(repository)).site.href, languages }
}
