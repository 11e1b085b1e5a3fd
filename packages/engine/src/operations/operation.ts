// Every change takes one way: authorise, lock, change, record events and cache tags, commit, and then jobs.

import type { SiteEvent, User } from "@quoin/core"
import type { Store } from "@quoin/store"
import { Access, type Repository } from "./access.ts"
import type { Events } from "./events.ts"
import type { JobQueue } from "./jobs.ts"
import type { Policy, Requirement } from "./policy.ts"
import { onSite } from "./sites.ts"
import { type CacheTag, withSite } from "./tags.ts"

/** What a read works with. */
export interface Reading extends Repository {
  readonly access: Access
}

/** What a change works with, within its transaction. */
export interface Operation extends Reading {
  readonly jobs: JobQueue
  readonly events: Events
}

/**
 * The named locks. A change takes its documents' rows first, then these in this order, and last the rows of what it refers
 * to. So two changes do not wait for each other.
 */
export const locks = {
  /** The one that comes before the rows: it guards which documents those are. */
  release: (id: string) => `release ${id}`,
  /** Paths, positions, translations and redirects. */
  tree: "tree",
  /** Shared blocks must not include each other. */
  sharedBlocks: "shared blocks",
  singleton: (collection: string) => `singleton ${collection}`,
  unique: (collection: string, field: string, key: string) => `unique ${collection} ${field} ${key}`,
  media: (id: string) => `media ${id}`,
  file: (hash: string) => `file ${hash}`,
  /** How long submissions are kept. */
  retention: "retention",
  /** There must be an admin. */
  users: "users",
  /** The index that visitors search. It is taken when all else is done. */
  search: "search",
}

/** Runs operations for scripts, or with `user` for that user alone. */
export class Operations {
  constructor(
    private readonly parts: Omit<Operation, "access"> & { readonly policy: Policy },
    readonly user?: User,
  ) {}

  get policy(): Policy {
    return this.parts.policy
  }

  as(user: User | undefined): Operations {
    return new Operations(this.parts, user)
  }

  on(site: string): Operations {
    return new Operations(onSite(this.parts, site), this.user)
  }

  /** Refuses, or gives what to work with. `named` is the user that a script says it acts for. */
  authorise(requirement: Requirement, named?: User): Operation {
    const { site, store, jobs, events, policy } = this.parts
    const access = new Access(this.parts, policy, { user: this.user ?? named, isScript: !this.user })
    access.require(requirement)
    return { site, store, jobs, events, access }
  }

  /** Reads from one snapshot, and takes no lock. */
  async read<Result>(
    requirement: Requirement,
    named: User | undefined,
    work: (reading: Reading) => Promise<Result>,
  ): Promise<Result> {
    const reading = this.authorise(requirement, named)
    return reading.store.snapshot(() => work(reading))
  }

  /** One transaction, beside those of others. `work` locks what it changes, and may be run again after a deadlock. */
  async write<Result>(
    requirement: Requirement,
    named: User | undefined,
    work: (operation: Operation) => Promise<Result>,
  ): Promise<Result> {
    const operation = this.authorise(requirement, named)
    return operation.store.transaction(() => work(operation), { locks: [] })
  }
}

export function recordEvent(
  { events, access }: Operation,
  action: SiteEvent["action"],
  { kind, id, title }: Pick<SiteEvent, "kind" | "id" | "title">,
  { detail, by = access.user?.email ?? null }: Partial<Pick<SiteEvent, "detail" | "by">> = {},
): Promise<void> {
  return events.record({ action, kind, id, title, detail, by })
}

/** Drops what has read any of these from every process's cache, once the transaction has committed. */
export function invalidate(store: Store, changed: Iterable<CacheTag>): void {
  store.changed([...changed].map((tag) => withSite(tag, store.site)))
}

/** Tells the editors that have a document open, in every process, that something beside its draft has changed. Call it last. */
export function announce({ store }: Repository, id: string, topic: string): Promise<void> {
  return store.broadcasts.post([{ id, message: JSON.stringify({ type: "topic", topic }) }])
}
