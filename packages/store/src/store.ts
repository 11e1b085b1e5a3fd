import { MAIN_SITE, messageOf, QuoinError } from "@quoin/core"
import type { Kysely } from "kysely"
import { Attachments } from "./attachments.ts"
import type { Backend } from "./backend.ts"
import { Broadcasts } from "./broadcasts.ts"
import { Changes } from "./changes.ts"
import { Comments } from "./comments.ts"
import { Database } from "./database.ts"
import { Documents } from "./documents.ts"
import type { DraftForm } from "./draft-form.ts"
import { Dump } from "./dump.ts"
import { Imports } from "./imports.ts"
import { Inbox } from "./inbox.ts"
import { Indexes } from "./indexes.ts"
import { Jobs } from "./jobs.ts"
import { LiveSearch } from "./live-search.ts"
import { Log } from "./log.ts"
import { Media } from "./media.ts"
import { MediaVersions } from "./media-versions.ts"
import { migrate } from "./migrate.ts"
import { type Overlay, overlaidParts } from "./overlay.ts"
import { Overview } from "./overview.ts"
import { Presence } from "./presence.ts"
import { PreviewLinks } from "./preview-links.ts"
import { prune } from "./pruning.ts"
import { Redirects } from "./redirects.ts"
import { References } from "./references.ts"
import { Releases } from "./releases.ts"
import { Reviews } from "./reviews.ts"
import { Revisions } from "./revisions.ts"
import { Search } from "./search.ts"
import { Settings } from "./settings.ts"
import { SharedTexts } from "./shared-texts.ts"
import { sqliteBackend } from "./sqlite.ts"
import type { Db } from "./tables.ts"
import { type Join, type TransactionOptions, Transactions } from "./transactions.ts"
import { Trash } from "./trash.ts"
import { Tree } from "./tree.ts"
import { Users } from "./users.ts"
import { Visitors } from "./visitors.ts"

/** Ways into one transaction that do not depend on the async context. */
export interface TransactionHandle {
  readonly join: Join
  query<Own>(): Kysely<Own>
}

/** All that a site keeps in its database. */
export class Store {
  /** The key of the site whose tree, redirects and entries it reads and writes. See {@link forSite}. */
  readonly site: string = MAIN_SITE
  private readonly overlay?: Overlay
  private readonly form?: DraftForm
  readonly documents: Documents
  readonly revisions: Revisions
  readonly reviews: Reviews
  readonly references: References
  readonly releases: Releases
  readonly search: Search
  readonly liveSearch: LiveSearch
  readonly comments: Comments
  readonly trash: Trash
  readonly presence: Presence
  readonly broadcasts: Broadcasts
  readonly sharedTexts: SharedTexts
  readonly tree: Tree
  readonly redirects: Redirects
  readonly media: Media
  readonly mediaVersions: MediaVersions
  readonly attachments: Attachments
  readonly inbox: Inbox
  readonly users: Users
  readonly visitors: Visitors
  readonly settings: Settings
  readonly indexes: Indexes
  readonly log: Log
  readonly overview: Overview
  readonly jobs: Jobs
  readonly previewLinks: PreviewLinks
  readonly imports: Imports
  readonly dump: Dump
  readonly changes: Changes

  /** @internal */
  constructor(
    private readonly backend: Backend,
    private readonly transactions: Transactions,
    private readonly db: Db,
  ) {
    this.changes = new Changes(db, transactions)
    this.documents = new Documents(db)
    this.revisions = new Revisions(db)
    this.reviews = new Reviews(db)
    this.references = new References(db)
    this.releases = new Releases(db)
    this.search = new Search(db)
    this.liveSearch = new LiveSearch(db)
    this.comments = new Comments(db)
    this.trash = new Trash(db)
    this.presence = new Presence(db)
    this.broadcasts = new Broadcasts(db, transactions)
    this.sharedTexts = new SharedTexts(db)
    this.tree = new Tree(db)
    this.redirects = new Redirects(db)
    this.media = new Media(db)
    this.mediaVersions = new MediaVersions(db)
    this.attachments = new Attachments(db)
    this.inbox = new Inbox(db)
    this.users = new Users(db)
    this.visitors = new Visitors(db)
    this.settings = new Settings(db)
    this.indexes = new Indexes(db)
    this.log = new Log(db)
    this.overview = new Overview(db)
    this.jobs = new Jobs(db)
    this.previewLinks = new PreviewLinks(db)
    this.imports = new Imports(db)
    this.dump = new Dump(db)
  }

  /**
   * Runs `work` as one transaction, which is on disk when the promise resolves and undone if `work` throws. All that is
   * called inside joins it.
   */
  transaction<Result>(work: () => Promise<Result>, options?: TransactionOptions): Promise<Result> {
    return this.transactions.run(work, options)
  }

  /** All that `work` reads is of one moment. It takes no lock, waits for no writer, and cannot write. */
  snapshot<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.transactions.snapshot(work)
  }

  /** Whether the caller sees changes that are not committed, or only those of an earlier moment. */
  get isInTransaction(): boolean {
    return this.transactions.reading !== undefined
  }

  /** Within a transaction: waits for these named locks, and holds them until it ends. */
  lock(...names: string[]): Promise<void> {
    return this.transactions.lock(names)
  }

  /** Within a transaction: notes what it changes for visitors, with `*` for everything. See {@link Changes}. */
  changed(tags: Iterable<string>): void {
    const scope = this.transactions.current
    for (const tag of tags) scope.tags.add(tag)
  }

  /** Runs an action once the caller's transaction has committed, or at once if there is none. */
  afterCommit(action: () => void): void {
    const scope = this.transactions.writing
    if (scope) scope.afterCommit.push(action)
    else this.transactions.outside(action)
  }

  /** For reading only: the same store, in which the live site is as it would be after some changes. */
  overlaid(overlay: Overlay): Store {
    return Object.assign(Object.create(this), { overlay }, overlaidParts(this.db, this.site, overlay, this.form))
  }

  /** The same store, for another site of the installation. */
  forSite(site: string): Store {
    if (site === this.site) return this
    const { db, overlay } = this
    const parts = overlay
      ? overlaidParts(db, site, overlay, this.form)
      : { tree: new Tree(db, site), redirects: new Redirects(db, site), indexes: new Indexes(db, site) }
    return Object.assign(Object.create(this), { site }, parts)
  }

  /** The same store, which converts the drafts that it reads and writes. Without a form, it takes them as they are stored. */
  withDraftForm(form: DraftForm | undefined): Store {
    if (form === this.form) return this
    const parts = { documents: new Documents(this.db, form), revisions: new Revisions(this.db, form) }
    return Object.assign(Object.create(this), { form }, parts)
  }

  /** For tables that are not Quoin's. */
  query<Own>(): Kysely<Own> {
    return this.db as Kysely<unknown> as Kysely<Own>
  }

  /** Within a transaction: for callbacks that may lose the async context. */
  handle(): TransactionHandle {
    const { backend, transactions } = this
    const join = transactions.joiner()
    const scopes = {
      get reading() {
        return join(() => transactions.reading)
      },
      get writing() {
        return join(() => transactions.writing)
      },
      run: <Result>(work: () => Promise<Result>) => join(() => transactions.run(work)),
    }
    return { join, query: <Own>() => new Database(backend, scopes) as unknown as Kysely<Own> }
  }

  /** Deletes what has expired, and the entries of the log that are older than so many days. */
  prune(logDays: number): Promise<void> {
    return prune(this.db, logDays)
  }

  /** Resolves if the database answers. */
  async ping(): Promise<void> {
    await this.settings.get("")
  }

  close(): Promise<void> {
    return this.backend.close()
  }
}

/** Opens a SQLite file or a `postgres://` URL, creating the tables and migrating them as needed. */
export async function openStore(location: string): Promise<Store> {
  let backend: Backend | undefined
  const isUrl = /^postgres(ql)?:\/\//i.test(location)
  try {
    backend = isUrl ? (await import("./postgres.ts")).postgresBackend(location) : sqliteBackend(location)
    const transactions = new Transactions(backend)
    const db = new Database(backend, transactions)
    await migrate(db)
    const store = new Store(backend, transactions, db)
    await store.changes.poll()
    return store
  } catch (error) {
    await backend?.close()
    // A URL may hold a password.
    const name = isUrl ? withoutCredentials(location) : location
    throw new QuoinError(
      `Cannot open the database ${name}: ${messageOf(error) || (error as { code?: string }).code}.`,
      { cause: error },
    )
  }
}

function withoutCredentials(url: string): string {
  const scheme = url.slice(0, url.indexOf("//") + 2)
  const [place] = url.slice(Math.max(scheme.length, url.lastIndexOf("@") + 1)).split("?")
  return scheme + place
}
