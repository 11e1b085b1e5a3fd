// What can be done with a locked release, short of publishing it.
import { msg } from "@quoin/core"
import { lockRecord } from "../documents/drafts.ts"
import type { Kinds } from "../documents/kind.ts"
import type { ReleaseVersions } from "../model/inputs.ts"
import { fieldRefusal, Refusal } from "../model/refusal.ts"
import type { Operation } from "../operations/operation.ts"
import { permissionTo } from "../operations/policy.ts"
import { dropJobs, refuseIfBlocked, refuseIfEmpty, rehearse } from "./going-live.ts"
import {
  actionToChange,
  dropReferences,
  type Found,
  fix,
  lockRelease,
  logRelease,
  requireAll,
  tellEditors,
} from "./members.ts"
import { queueRelease } from "./schedule.ts"

/** All of them go live in one transaction, during which SQLite has no other writer. */
const MAX_ITEMS = 500

export async function addItems(operation: Operation, kinds: Kinds, found: Found, ids: readonly string[]) {
  const { store, access } = operation
  const { release } = found
  const action = actionToChange(release)
  if (action === "publish") requireAll(operation, action, found)
  if (new Set([...found.members.map(({ id }) => id), ...ids]).size > MAX_ITEMS) {
    throw new Refusal(422, msg`A release can hold ${MAX_ITEMS} pages and entries at most.`)
  }
  const records = new Map((await store.documents.lock(ids)).map((record) => [record.id, record]))
  for (const id of ids) {
    const kind = kinds.get(records.get(id)?.kind ?? "")
    if (!kind) throw new Refusal(404, msg`There is no page or entry with the id “${id}”.`)
    access.require(permissionTo(action, kind.name))
    const { title } = await lockRecord(operation, kind, id)
    kind.publishing?.()
    if (kind.plain) throw new Refusal(422, msg`“${title}” has no drafts: it is live as soon as it is saved.`)
    await store.releases.setItem(release.id, id, null)
  }
  if (release.status !== "open") await fixAdded(operation, kinds, release.id, new Set(ids))
  await tellEditors(operation, [...records.values()])
}

/** Only the obstacles of these items refuse them, so that several can be mended one by one. */
async function fixAdded(operation: Operation, kinds: Kinds, id: string, added: ReadonlySet<string>): Promise<void> {
  const found = await lockRelease(operation, id)
  const obstacles = await rehearse(operation, kinds, found.members)
  refuseIfBlocked(obstacles.filter((obstacle) => added.has(obstacle.id)))
  for (const member of found.members) if (added.has(member.id)) await fix(operation, id, member)
  await takeOver(operation, found)
}

/** Whoever has last changed a schedule answers for it, and it is their limits that hold. */
async function takeOver(operation: Operation, { release }: Found): Promise<void> {
  await operation.store.releases.set(release.id, { publishedBy: operation.access.user?.email ?? null })
  // One that has failed must not go live just because it has been mended.
  if (release.status === "scheduled") await queueRelease(operation, release)
  else await dropJobs(operation, release.id)
}

export async function removeItem(operation: Operation, found: Found, id: string): Promise<void> {
  const { site, store, access } = operation
  const { release, members, readable } = found
  const member = members.find((member) => member.id === id)
  const isReached = member && (readable.includes(member) || !(site.hasKind(member.kind) || access.subtree))
  if (!isReached) throw new Refusal(404, msg`This release has no item with the id “${id}”.`)
  const affected = release.status === "open" ? { release, members: [member], readable: [member] } : found
  requireAll(operation, actionToChange(release), affected)
  await store.releases.removeItem(release.id, id)
  await dropReferences(operation, release.id, id)
  if (release.status !== "open") {
    if (members.length > 1) await takeOver(operation, found)
    else await reopen(operation, { ...found, members: [] })
  }
  await tellEditors(operation, [member])
}

/** Refuses if the items are not the ones that the caller has seen. */
export function assertVersions({ members }: Found, expected: ReleaseVersions["versions"]): void {
  if (!expected) return
  const edited = members.find(({ id, version }) => Object.hasOwn(expected, id) && expected[id] !== version)
  if (edited)
    throw new Refusal(409, msg`“${edited.title}” has been changed in the meantime. Look at the release again.`)
  if (members.length === Object.keys(expected).length && members.every(({ id }) => Object.hasOwn(expected, id))) return
  throw new Refusal(409, msg`Items have been added or taken out in the meantime. Look at the release again.`)
}

/** A release that is scheduled already keeps its versions, so that a new time takes no unseen edits along. */
export async function scheduleRelease(operation: Operation, kinds: Kinds, found: Found, time: string): Promise<void> {
  const { store, access } = operation
  const { release, members } = found
  if (!(Date.parse(time) > Date.now())) throw fieldRefusal("/publishAt", msg`Choose a time in the future`)
  refuseIfEmpty(found)
  refuseIfBlocked(await rehearse(operation, kinds, members))
  for (const member of members) if (!member.isFixed) await fix(operation, release.id, member)
  const publishAt = new Date(time).toISOString()
  const publishedBy = access.user?.email ?? null
  await store.releases.set(release.id, { status: "scheduled", publishAt, publishedBy, failure: null })
  await queueRelease(operation, { ...release, publishAt })
  await logRelease(operation, "scheduled", release, `${publishAt} – …`)
  await tellEditors(operation, members)
}

/** Cancels the schedule. The items follow their drafts again. */
export async function reopen(operation: Operation, { release, members }: Found): Promise<void> {
  const { store } = operation
  if (release.status === "open") return
  for (const { record } of members) {
    await store.releases.setItem(release.id, record.id, null)
    await dropReferences(operation, release.id, record.id)
  }
  await store.releases.set(release.id, { status: "open", publishAt: null, publishedBy: null, failure: null })
  await dropJobs(operation, release.id)
  await logRelease(operation, "scheduled", release, "… – …")
  await tellEditors(operation, members)
}

export async function deleteRelease(operation: Operation, { release, members }: Found): Promise<void> {
  for (const { id } of members) await dropReferences(operation, release.id, id)
  await operation.store.releases.delete(release.id)
  await dropJobs(operation, release.id)
  await logRelease(operation, "deleted", release)
  await tellEditors(operation, members)
}
