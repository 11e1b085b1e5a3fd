import { msg, sitesOf, type User } from "@quoin/core"
import { type IndexQuery, type Store, type Subtree, slicesOf } from "@quoin/store"
import { type CollectionModel, isPerSite } from "../model/collection.ts"
import { conditionsOf, indexQuery } from "../model/queries.ts"
import { Refusal } from "../model/refusal.ts"
import type { SiteModel } from "../model/site-model.ts"
import { type Policy, permissionTo, type Requirement } from "./policy.ts"

/** A site's model and its data. */
export interface Repository {
  readonly site: SiteModel
  readonly store: Store
}

/** Who acts. Without a user it is a script, which may do anything. */
export interface Actor {
  readonly user?: User
  /** A script that acts in a user's name is held to that user's documents and blocks, but not to the role. */
  readonly isScript: boolean
}

/** The policy, applied to one actor: as a verdict on one thing, and as a filter for many. */
export class Access {
  readonly user: User | undefined
  /** The pages that the actor is limited to: those from one page down, or those of some sites. */
  readonly subtree: Subtree | undefined
  /** The keys of the sites that the actor is limited to. */
  readonly sites: readonly string[] | undefined

  constructor(
    private readonly repository: Repository,
    private readonly policy: Policy,
    private readonly actor: Actor,
  ) {
    this.user = actor.user
    this.sites = actor.user && sitesOf(actor.user)
    this.subtree = actor.user?.subtree ?? (this.sites && { sites: this.sites })
  }

  /** The same actor, on another site. */
  on(repository: Repository): Access {
    return new Access(repository, this.policy, this.actor)
  }

  /** Whether the actor is limited to no part of a site, and is not kept from it. */
  hasSite(key = this.repository.store.site): boolean {
    const { subtree } = this
    return !subtree || (typeof subtree !== "string" && subtree.sites.includes(key))
  }

  /** Refuses a user who is limited to other sites. */
  requireSite(): void {
    if (!this.sites || this.sites.includes(this.repository.store.site)) return
    throw new Refusal(403, msg`This is not among the sites that you may work on.`)
  }

  /** Whether the user, if there is one, has a permission. */
  holds(requirement: Requirement): boolean {
    return !this.user || this.policy.allows(this.user, requirement)
  }

  /** Refuses a user who lacks a permission. With `always`, also when a script acts in their name. */
  require(requirement: Requirement, { always = false } = {}): void {
    if (!this.user || (this.actor.isScript && !always)) return
    const objection = this.policy.objection(this.user, requirement)
    if (objection) throw new Refusal(403, objection)
  }

  /** Narrows a query to the entries in the actor's scope. */
  narrow(collection: CollectionModel, query: IndexQuery): IndexQuery {
    const only = this.user && collection.access?.only?.(this.user)
    const sites = isPerSite(collection) ? this.sites : undefined
    // An entry that has a site stays with that when its page is gone.
    const goesByPage = collection.access?.page && (!sites || this.user?.subtree)
    const subtree = goesByPage ? this.subtree : undefined
    return { ...query, where: [...query.where, ...conditionsOf(collection, only)], subtree, sites }
  }

  /** Those of the documents of a kind that are the actor's to work on, given the role for it. */
  async inScope(kind: string, ids: readonly string[]): Promise<Set<string>> {
    const { site, store } = this.repository
    if (kind === "page") return new Set(this.subtree ? await store.tree.within(this.subtree, ids) : ids)
    const collection = site.collections.get(kind)
    if (!collection) return new Set(this.user ? [] : ids)
    const query = this.narrow(collection, { ...indexQuery(collection, {}, false), ownSite: false })
    if (!query.where.length && !query.subtree && !query.sites) return new Set(ids)
    const found: string[] = []
    for (const batch of slicesOf(ids, 1000)) {
      found.push(...(await store.indexes.all(kind, { ...query, ids: batch, trashed: true })))
    }
    return new Set(found)
  }

  async reaches(kind: string, id: string): Promise<boolean> {
    return (await this.inScope(kind, [id])).has(id)
  }

  /** `null` stands for the top level of the tree. */
  async requireScope(kind: string, id: string | null): Promise<void> {
    if (id === null ? this.hasSite() : await this.reaches(kind, id)) return
    if (kind === "page") throw new Refusal(403, msg`This is outside the pages that you may work on.`)
    throw new Refusal(403, msg`This entry is not among those that you may work on.`)
  }

  /** Those of some documents, of any kinds, whose drafts the actor may read. */
  async readable<Item extends { readonly id: string; readonly kind: string }>(items: readonly Item[]): Promise<Item[]> {
    if (!this.user) return [...items]
    const allowed = new Set<string>()
    for (const kind of new Set(items.map(({ kind }) => kind))) {
      if (!this.repository.site.hasKind(kind) || !this.holds(permissionTo("read", kind))) continue
      const ids = items.filter((item) => item.kind === kind).map(({ id }) => id)
      for (const id of await this.inScope(kind, ids)) allowed.add(id)
    }
    return items.filter(({ id }) => allowed.has(id))
  }
}
