// The items of a release, and who may do what with them.
import { msg, type ReleaseItem } from "@quoin/core"
import type { DocumentRecord, ReleaseItemRecord, ReleaseRecord } from "@quoin/store"
import { idsOf, referencesIn } from "../documents/references.ts"
import { draftAt } from "../documents/versions.ts"
import { Refusal } from "../model/refusal.ts"
import { RELEASES } from "../model/stock-collections.ts"
import type { Access } from "../operations/access.ts"
import { announce, locks, type Operation, type Reading } from "../operations/operation.ts"
import { type DocumentAction, permissionTo } from "../operations/policy.ts"

/** An item, with its document. */
export interface Member extends ReleaseItem {
  readonly record: DocumentRecord
  /** Its version no longer follows the draft. */
  readonly isFixed: boolean
}

/** A release as one actor finds it. */
export interface Found {
  readonly release: ReleaseRecord
  /** Pages first, and then by kind and title. */
  readonly members: readonly Member[]
  /** Those that the actor may read. */
  readonly readable: readonly Member[]
}

export function memberOf(record: DocumentRecord, item?: Pick<ReleaseItemRecord, "version" | "isWithdrawn">): Member {
  const { id, kind, title } = record
  const version = item?.version ?? record.version
  const state = stateOf(record, version, item?.isWithdrawn ?? false)
  return {
    id,
    kind,
    title,
    version,
    state,
    isEdited: version < record.version,
    isFixed: Boolean(item?.version),
    record,
  }
}

function stateOf(record: DocumentRecord, version: number, isWithdrawn: boolean): Member["state"] {
  if (record.trashId) return "trashed"
  if (record.liveVersion === null) return isWithdrawn ? "withdrawn" : "new"
  return version <= record.liveVersion || version === record.cleanVersion ? "live" : "changed"
}

export const goesLive = ({ state }: Member): boolean => state === "new" || state === "changed"

export function itemOf({ id, kind, title, version, isEdited, state }: Member): ReleaseItem {
  return { id, kind, title, version, isEdited, state }
}

/** A title may give a plan away. So a release shows to its maker, and to those who may read something in it. */
export function isVisible({ user, subtree }: Access, release: ReleaseRecord, all: number, readable: number): boolean {
  return !user || user.email === release.createdBy || readable > 0 || (!all && !subtree)
}

/** Refuses a release that is not there, or not for the actor to see. */
export function findRelease(reading: Reading, id: string): Promise<Found> {
  return load(reading, id, (ids) => reading.store.documents.find(ids))
}

/** The same, and nobody else changes the release or its documents until the transaction ends. */
export async function lockRelease(operation: Operation, id: string): Promise<Found> {
  await operation.store.lock(locks.release(id))
  return load(operation, id, (ids) => operation.store.documents.lock(ids))
}

async function load(
  { store, access }: Reading,
  id: string,
  recordsOf: (ids: string[]) => Promise<DocumentRecord[]>,
): Promise<Found> {
  const release = await store.releases.find(id)
  const records = await recordsOf((await store.releases.itemsOf([id])).map((item) => item.id))
  // An item may have been withdrawn while its document was being waited for.
  const items = new Map((await store.releases.itemsOf([id])).map((item) => [item.id, item]))
  const members = records.map((record) => memberOf(record, items.get(record.id))).sort(inOrder)
  const readable = await access.readable(members)
  if (release && isVisible(access, release, members.length, readable.length)) return { release, members, readable }
  throw new Refusal(404, msg`There is no release with the id “${id}”.`)
}

function inOrder(a: Member, b: Member): number {
  const pagesFirst = Number(b.kind === "page") - Number(a.kind === "page")
  return pagesFirst || a.kind.localeCompare(b.kind) || a.title.localeCompare(b.title)
}

/** Whether the actor may do something with every item. */
export function mayAll({ site, access }: Reading, action: DocumentAction, { members, readable }: Found): boolean {
  const holds = ({ kind }: Member) => !site.hasKind(kind) || access.holds(permissionTo(action, kind))
  // Nobody reaches a document whose collection is gone, and yet someone must be able to clear its release away.
  const existing = access.subtree ? members : members.filter(({ kind }) => site.hasKind(kind))
  return access.holds(`releases.${action}`) && readable.length >= existing.length && members.every(holds)
}

/** To change what is scheduled is to publish. */
export const actionToChange = ({ status }: ReleaseRecord): DocumentAction => (status === "open" ? "write" : "publish")

export function requireAll(reading: Reading, action: DocumentAction, found: Found): void {
  reading.access.require(`releases.${action}`)
  if (mayAll(reading, action, found)) return
  throw new Refusal(
    403,
    action === "publish"
      ? msg`This release holds something that you may not publish.`
      : msg`This release holds something that you may not change.`,
  )
}

export function refuseIfPublished({ release }: Found): void {
  if (release.status === "published") throw new Refusal(409, msg`“${release.title}” has been published already.`)
}

/** For a locked document: this version is the one that goes live, and what it refers to cannot be deleted meanwhile. */
export async function fix(operation: Operation, release: string, { id, kind, version }: Member): Promise<void> {
  const { site, store } = operation
  await store.revisions.seal(id, version)
  await store.releases.setItem(release, id, version)
  const draft = await draftAt(operation, id, version)
  const references = draft ? await referencesIn(site.shapeOf(kind, draft), draft) : []
  await store.references.set(id, `release ${release}`, idsOf(references))
}

export function dropReferences({ store }: Operation, release: string, id: string): Promise<void> {
  return store.references.set(id, `release ${release}`, new Set())
}

export async function tellEditors(operation: Operation, members: readonly { id: string }[]): Promise<void> {
  for (const { id } of members) await announce(operation, id, "releases")
}

/** Only in the log. Extensions hear of each item, and take what is published to be a document. */
export async function logRelease(
  { store, access }: Operation,
  action: "created" | "scheduled" | "published" | "deleted",
  { id, title }: Pick<ReleaseRecord, "id" | "title">,
  detail?: string,
): Promise<void> {
  await store.log.add({ action, kind: RELEASES, id, title, detail, by: access.user?.email ?? null })
}
