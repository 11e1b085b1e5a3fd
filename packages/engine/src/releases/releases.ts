import { msg, type Release, type ReleaseCheck, type ReleaseSummary } from "@quoin/core"
import type { Kinds } from "../documents/kind.ts"
import type { Renditions } from "../documents/renditions.ts"
import { check, type NewRelease, type ReleaseSchedule, type ReleaseVersions } from "../model/inputs.ts"
import { fieldRefusal, Refusal } from "../model/refusal.ts"
import type { Operation, Operations } from "../operations/operation.ts"
import { type Listed, pagedByCount } from "../operations/paging.ts"
import { addItems, assertVersions, deleteRelease, removeItem, reopen, scheduleRelease } from "./changes.ts"
import { consequencesOf } from "./consequences.ts"
import { describeRelease, listReleases } from "./descriptions.ts"
import { prepareImages, publishRelease, refuseIfBlocked, refuseIfEmpty, rehearse } from "./going-live.ts"
import {
  actionToChange,
  type Found,
  itemOf,
  lockRelease,
  logRelease,
  type Member,
  memberOf,
  refuseIfPublished,
  requireAll,
  tellEditors,
} from "./members.ts"

const STATUSES = ["open", "scheduled", "failed", "published"] as const

export interface ReleaseFilter {
  /** Only those with one of these. */
  readonly status?: readonly ReleaseSummary["status"][]
  /** Only those that hold the page or the entry with this id. */
  readonly document?: string
  readonly cursor?: string
}

/** A version that is to go live once its renditions are made. Much can happen meanwhile. */
interface Pending extends Member {
  readonly unpublishCount: number | undefined
}

/**
 * Groups of pages and entries that go live together, or not at all.
 *
 * @example
 * const { id } = await quoin.releases.create({ title: "Spring", items: [page.id, article.id] })
 * await quoin.releases.schedule(id, { publishAt: "2030-03-01T07:00:00Z" })
 */
export class Releases {
  readonly #operations: Operations
  readonly #kinds: Kinds
  readonly #renditions: Renditions

  /** @internal */
  constructor(operations: Operations, kinds: Kinds, renditions: Renditions) {
    this.#operations = operations
    this.#kinds = kinds
    this.#renditions = renditions
  }

  /** Those that have failed, the scheduled ones by their time, and then the open and the published ones, the latest first. */
  list({ status, document, cursor }: ReleaseFilter = {}): Promise<Listed<ReleaseSummary>> {
    return this.#operations.read("releases.read", undefined, async (reading) => {
      const statuses = status?.length ? status : STATUSES
      const unknown = statuses.find((one) => !STATUSES.includes(one))
      if (unknown !== undefined) {
        throw new Refusal(400, msg`A release has no status “${unknown}”. Choose from: ${STATUSES.join(", ")}.`)
      }
      return pagedByCount(cursor, (offset, limit) => listReleases(reading, { statuses, document }, offset, limit))
    })
  }

  get(id: string): Promise<Release> {
    return this.#operations.read("releases.read", undefined, (reading) => describeRelease(reading, id))
  }

  /** `items` are the ids of pages and entries. */
  async create(input: NewRelease): Promise<Release> {
    const id = await this.#operations.write("releases.write", undefined, async (operation) => {
      const { items = [], ...named } = check("NewRelease", input)
      const title = cleanTitle(named.title)
      const id = await operation.store.releases.create(title, operation.access.user?.email)
      await logRelease(operation, "created", { id, title })
      await addItems(operation, this.#kinds, await lockRelease(operation, id), items)
      return id
    })
    return this.get(id)
  }

  async update(id: string, change: { readonly title: string }): Promise<Release> {
    await this.#change("releases.write", id, async (operation, found) => {
      requireAll(operation, actionToChange(found.release), found)
      await operation.store.releases.set(id, { title: cleanTitle(check("ReleaseChange", change).title) })
      await tellEditors(operation, found.members)
    })
    return this.get(id)
  }

  /** Its pages and entries stay as they are. */
  delete(id: string): Promise<void> {
    return this.#change("releases.write", id, (operation, found) => {
      requireAll(operation, actionToChange(found.release), found)
      return deleteRelease(operation, found)
    })
  }

  /** Adds pages and entries by their ids. A scheduled release takes their drafts as they are now, also of those it has. */
  async add(id: string, items: readonly string[]): Promise<Release> {
    await this.#change("releases.write", id, (operation, found) => {
      refuseIfPublished(found)
      return addItems(operation, this.#kinds, found, check("ReleaseItems", { items }).items)
    })
    return this.get(id)
  }

  /** The page or the entry itself stays as it is. */
  remove(id: string, item: string): Promise<void> {
    return this.#change("releases.write", id, (operation, found) => {
      refuseIfPublished(found)
      return removeItem(operation, found, item)
    })
  }

  /** Tells what publishing it now would do, and what stands in the way. It changes nothing. */
  check(id: string): Promise<ReleaseCheck> {
    return this.#asPublisher(id, async (operation, { members }) => ({
      items: members.map(itemOf),
      obstacles: await rehearse(operation, this.#kinds, members),
      consequences: await consequencesOf(operation, this.#kinds, members),
    }))
  }

  /** Makes all its items live in one transaction, once their renditions exist. With `versions`, only if it has just those. */
  async publish(id: string, options: ReleaseVersions = {}): Promise<Release> {
    const repository = this.#operations.authorise("releases.publish")
    const { versions } = check("ReleaseVersions", options)
    const steps = async () => {
      const pending = await this.#asPublisher(id, (operation, found) => this.#begin(operation, found, versions))
      await prepareImages(repository, this.#kinds, this.#renditions, pending)
      await this.#asPublisher(id, (operation, found) => this.#finish(operation, found, pending))
    }
    // Within a transaction the steps are one, so that it cannot end between them.
    await (repository.store.isInTransaction ? this.#operations.write("releases.publish", undefined, steps) : steps())
    return this.get(id)
  }

  /** Has the drafts, as they are now, go live at a time. With `publishAt: null` it cancels that. */
  async schedule(id: string, schedule: ReleaseSchedule): Promise<Release> {
    await this.#asPublisher(id, (operation, found) => {
      const { publishAt, versions } = check("ReleaseSchedule", schedule)
      assertVersions(found, versions)
      return publishAt === null ? reopen(operation, found) : scheduleRelease(operation, this.#kinds, found, publishAt)
    })
    return this.get(id)
  }

  /** Seals the versions, so that editing can go on while their renditions are made. */
  async #begin(operation: Operation, found: Found, versions: ReleaseVersions["versions"]): Promise<Pending[]> {
    const { documents, revisions } = operation.store
    assertVersions(found, versions)
    refuseIfEmpty(found)
    refuseIfBlocked(await rehearse(operation, this.#kinds, found.members))
    const pending: Pending[] = []
    for (const member of found.members) {
      await revisions.seal(member.id, member.version)
      pending.push({ ...member, unpublishCount: await documents.unpublishCount(member.id) })
    }
    return pending
  }

  async #finish(operation: Operation, found: Found, pending: readonly Pending[]): Promise<void> {
    const { store, access } = operation
    const begun = new Map(pending.map((member) => [member.id, member]))
    const members: Member[] = []
    for (const { id, record } of found.members) {
      const isWithdrawn = begun.get(id)?.unpublishCount !== (await store.documents.unpublishCount(id))
      members.push(memberOf(record, { version: begun.get(id)?.version ?? null, isWithdrawn }))
    }
    const sealed = { ...found, members }
    assertVersions(sealed, Object.fromEntries(pending.map(({ id, version }) => [id, version])))
    await publishRelease(operation, this.#kinds, sealed, access.user?.email)
  }

  #change<Result>(permission: string, id: string, work: (operation: Operation, found: Found) => Promise<Result>) {
    return this.#operations.write(permission, undefined, async (operation) => {
      return work(operation, await lockRelease(operation, id))
    })
  }

  #asPublisher<Result>(id: string, work: (operation: Operation, found: Found) => Promise<Result>) {
    return this.#change("releases.publish", id, (operation, found) => {
      requireAll(operation, "publish", found)
      refuseIfPublished(found)
      return work(operation, found)
    })
  }
}

/** It also stands in the subject of a mail. */
function cleanTitle(given: string): string {
  const title = given.replace(/\s+/g, " ").trim()
  if (!title) throw fieldRefusal("/title", msg`Enter a title`)
  return title
}
