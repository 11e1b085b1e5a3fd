import { type Draft, type Message, msg, type PageDraft, pointerTo, type ReleaseNote } from "@quoin/core"
import { described, term, translatableOf } from "@quoin/core/words"
import { isSentBack } from "../documents/approval.ts"
import type { Kind, Kinds } from "../documents/kind.ts"
import { goLive, makeRenditions, pin } from "../documents/publishing.ts"
import type { Renditions } from "../documents/renditions.ts"
import { draftAt } from "../documents/versions.ts"
import { Refusal } from "../model/refusal.ts"
import type { Repository } from "../operations/access.ts"
import { RELEASE_JOB } from "../operations/jobs.ts"
import type { Operation } from "../operations/operation.ts"
import { arrive, depart, settle } from "../pages/readdressing.ts"
import { dropReferences, type Found, goesLive, logRelease, type Member, tellEditors } from "./members.ts"

const noteOn = ({ id, kind }: Member, message: Message): ReleaseNote => ({ id, kind, ...described(message) })

const messageIn = ({ detail, i18n }: { detail: string; i18n?: Message }) => i18n ?? term(detail)

/** A pointer into a draft says nothing on a release's screen, so a refusal with problems is told by the first. */
function obstacleOf({ title }: Member, refusal: Refusal): Message {
  const [problem] = refusal.members.errors ?? []
  const cause = problem ? messageIn(problem) : translatableOf(refusal)
  const sentence = problem ? { template: "{0}.", values: [cause] } : cause
  const namesItem = cause.template.startsWith("“{0}”") && cause.values[0] === title
  return namesItem ? sentence : msg`“${title}” cannot be published: ${sentence}`
}

/** What stands in the way whatever the draft is like. */
function hindranceOf(kinds: Kinds, { title, kind, state }: Member): Message | undefined {
  if (!kinds.has(kind)) return msg`“${title}” is of a kind that this site no longer has. Take it out of the release.`
  if (state === "trashed") return msg`“${title}” is in the trash. Restore it, or take it out of the release.`
  if (state !== "withdrawn") return undefined
  return msg`“${title}” has been unpublished in the meantime. Add it again, or take it out of the release.`
}

/** Sending back cancels a document's own schedule. A release must not carry that version past the reviewer either. */
async function refuseIfSentBack({ store }: Operation, { id, title, version }: Member): Promise<void> {
  if (!isSentBack(await store.reviews.steps(id), version)) return
  throw new Refusal(409, msg`“${title}” has been sent back. The release needs a later draft of it, or an approval.`)
}

/** Makes locked members live, and returns what has stood in the way. If that is anything, the caller must undo it all. */
async function goLiveTogether(
  operation: Operation,
  kinds: Kinds,
  members: readonly Member[],
  by: string | undefined,
): Promise<ReleaseNote[]> {
  const { store } = operation
  const obstacles = new Map<string, ReleaseNote>()
  const kindOf = (member: Member) => kinds.get(member.kind) as Kind

  async function forEach(some: readonly Member[], step: (member: Member) => Promise<unknown>): Promise<void> {
    for (const member of some) {
      try {
        if (!obstacles.has(member.id)) await step(member)
      } catch (error) {
        if (!(error instanceof Refusal)) throw error
        obstacles.set(member.id, noteOn(member, obstacleOf(member, error)))
      }
    }
  }

  for (const member of members) {
    const hindrance = hindranceOf(kinds, member)
    if (hindrance) obstacles.set(member.id, noteOn(member, hindrance))
  }
  await forEach(members.filter(goesLive), (member) => refuseIfSentBack(operation, member))
  const going = members.filter((member) => goesLive(member) && !obstacles.has(member.id))
  const pages = new Map<string, PageDraft>()
  const locks: string[] = []
  for (const member of going) {
    const draft = (await draftAt(operation, member.id, member.version)) as Draft
    if (member.kind === "page") pages.set(member.id, draft as PageDraft)
    locks.push(...kindOf(member).liveLocks(draft))
  }
  await store.lock(...locks)

  // Entries give up their unique values, and pages their addresses, before any takes a new one.
  for (const { id, kind } of going) if (kind !== "page") await store.indexes.set(id, kind, true, {})
  const following = going.filter(({ isFixed }) => !isFixed)
  await forEach(following, (member) => pin(operation, kindOf(member), member.id, member.version))
  const departed = new Set(await depart(operation, pages))
  const moving = going.filter(({ id }) => departed.has(id))
  await forEach(moving, ({ id }) => arrive(operation, id))
  // With pages between two addresses, further steps would only find faults that are none.
  if (moving.some(({ id }) => obstacles.has(id))) return [...obstacles.values()]

  // Pages come first, since the addresses of entries are made of theirs.
  await forEach(going, (member) => goLive(operation, kindOf(member), member.record, member.version, by))
  await forEach(moving, ({ id }) => settle(operation, id))
  return [...obstacles.values()]
}

/** Finds what stands in the way by going the whole way, and undoing that. So no rule of publishing is written twice. */
export async function rehearse(operation: Operation, kinds: Kinds, members: readonly Member[]): Promise<ReleaseNote[]> {
  const undo = new Error("The rehearsal is over")
  let obstacles: ReleaseNote[] = []
  async function work(): Promise<never> {
    obstacles = await goLiveTogether(operation, kinds, members, operation.access.user?.email)
    throw undo
  }
  await operation.store.transaction(work, { locks: [] }).catch((error: unknown) => {
    if (error !== undo) throw error
  })
  return obstacles
}

/** The refusal names the first obstacle, and lists them all. */
export function refuseIfBlocked(obstacles: readonly ReleaseNote[]): void {
  const [first] = obstacles
  if (!first) return
  const errors = obstacles.map(({ id, detail, i18n }) => ({ pointer: pointerTo("items", id), detail, i18n }))
  throw new Refusal(422, messageIn(first), { errors })
}

export function refuseIfEmpty({ members }: Found): void {
  if (!members.length) throw new Refusal(422, msg`This release is empty. Add a page or an entry first.`)
}

/** Outside any transaction, since it may take long. */
export async function prepareImages(
  repository: Repository,
  kinds: Kinds,
  renditions: Renditions,
  members: readonly Member[],
): Promise<void> {
  for (const member of members.filter(goesLive)) {
    const kind = kinds.get(member.kind)
    try {
      if (kind) await makeRenditions(repository, renditions, kind, member.id, member.version)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      const named = new Refusal(error.status, obstacleOf(member, error))
      throw Object.assign(named, { cause: error.cause })
    }
  }
}

/** For a locked release whose versions are sealed, and have their renditions. */
export async function publishRelease(operation: Operation, kinds: Kinds, found: Found, by: string | undefined) {
  const { store } = operation
  const { release, members } = found
  refuseIfEmpty(found)
  refuseIfBlocked(await goLiveTogether(operation, kinds, members, by))
  for (const { id, version } of members) {
    await store.releases.setItem(release.id, id, version)
    await dropReferences(operation, release.id, id)
  }
  const publishAt = new Date().toISOString()
  await store.releases.set(release.id, { status: "published", publishAt, publishedBy: by ?? null, failure: null })
  await dropJobs(operation, release.id)
  await logRelease(operation, "published", release)
  await tellEditors(operation, members)
}

export async function dropJobs({ store }: Operation, id: string): Promise<void> {
  await store.jobs.cancel(RELEASE_JOB, id)
  await store.jobs.removeFailed(RELEASE_JOB, id)
}
