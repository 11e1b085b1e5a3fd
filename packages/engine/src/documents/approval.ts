// Which versions need an approval to go live, and whether they have it.
import {
  blocksOf,
  type Draft,
  type Message,
  msg,
  type PageDraft,
  type Review,
  type ReviewStep,
  sameJson,
} from "@quoin/core"
import type { DocumentRecord, TreeNode } from "@quoin/store"
import { Refusal } from "../model/refusal.ts"
import { SHARED } from "../model/stock-collections.ts"
import type { Repository } from "../operations/access.ts"
import { draftAt } from "./versions.ts"
import { personOf, writersOf } from "./writers.ts"

/** A version that is the same as the live one changes nothing for visitors. */
export function isLiveAlready({ liveVersion, cleanVersion }: DocumentRecord, version: number): boolean {
  return version === liveVersion || version === cleanVersion
}

/** Those who have approved a version since it was last sent back. `steps` are the newest first. */
export function approversOf(steps: readonly ReviewStep[], version: number): string[] {
  const approvers = new Set<string>()
  for (const step of steps) {
    if (step.version !== version) continue
    if (step.action === "sentBack") break
    if (step.action === "approved" && step.by) approvers.add(personOf(step.by))
  }
  return [...approvers].reverse()
}

/** Each writer's words need the approval of another person. So two who wrote together can approve for each other. */
export function coversAll(approvers: readonly string[], writers: readonly string[]): boolean {
  return approvers.length > 0 && writers.every((writer) => approvers.some((approver) => approver !== writer))
}

/** Whether the last verdict on a version was to send it back. */
export function isSentBack(steps: readonly ReviewStep[], version: number): boolean {
  const verdicts = steps.filter(({ action }) => action === "approved" || action === "sentBack")
  return verdicts.find((step) => step.version === version)?.action === "sentBack"
}

export async function refuseIfUnapproved(
  repository: Repository,
  record: DocumentRecord,
  version: number,
  draft: Draft,
): Promise<void> {
  const missing = await missingApproval(repository, record, version, draft)
  if (missing) throw new Refusal(409, missing)
}

/** Whether a version would be refused for want of an approval. */
export async function lacksApproval(repository: Repository, record: DocumentRecord, version: number): Promise<boolean> {
  if (!repository.site.requiresApprovals) return false
  const draft = await draftAt(repository, record.id, version)
  return Boolean(draft && (await missingApproval(repository, record, version, draft)))
}

async function missingApproval(
  repository: Repository,
  record: DocumentRecord,
  version: number,
  draft: Draft,
): Promise<Message | undefined> {
  if (isLiveAlready(record, version)) return undefined
  const required = await approvalRequired(repository, record, draft)
  if (!required) return undefined
  const steps = await repository.store.reviews.steps(record.id)
  const approvers = approversOf(steps, version)
  if (coversAll(approvers, await writersOf(repository, record, version))) return undefined

  const { title } = draft
  if (approvers.length) return msg`“${title}” needs a second approval, since the first is by one of its writers.`
  if (record.reviewState === "approved") {
    return msg`The approval of “${title}” is for another version. Ask for a review again.`
  }
  if (record.reviewState === "waiting")
    return msg`“${title}” is still in review, and must be approved before it goes live.`
  return required === "own"
    ? msg`“${title}” must be approved by someone else before it goes live. Ask for a review.`
    : msg`“${title}” shows in content that needs approval, so someone else must approve it too. Ask for a review.`
}

export async function approvalRequired(
  repository: Repository,
  record: DocumentRecord,
  draft: Draft,
): Promise<Review["required"]> {
  const { site } = repository
  if (!site.requiresApprovals) return null
  if (record.kind === SHARED.name) return (await isIncludedInGuarded(repository, record.id)) ? "included" : null
  if (record.kind !== "page") return site.collections.get(record.kind)?.requiresApproval ? "own" : null
  // The type that it was last published with counts too, or changing the type would be a way round.
  const published = await lastPublished(repository, record.id)
  if (isGuarded(repository, draft as PageDraft) || (published && isGuarded(repository, published))) return "own"
  const live = record.liveVersion ? published : undefined
  const differs = (region: string) =>
    !sameJson(handedDown(repository, live, region), handedDown(repository, draft as PageDraft, region))
  return (await hasGuardedHeirs(repository, record.id, differs)) ? "included" : null
}

function isGuarded({ site }: Repository, { type }: { readonly type: string }): boolean {
  return Boolean(site.typeOf(type).requiresApproval)
}

async function lastPublished(repository: Repository, id: string): Promise<PageDraft | undefined> {
  const revision = (await repository.store.revisions.list(id)).find(({ publishedAt }) => publishedAt)
  return revision && draftAt<PageDraft>(repository, id, revision.version)
}

function handedDown({ site }: Repository, page: PageDraft | undefined, region: string) {
  return page && site.pageShape(page.type).model.regions.has(region) ? blocksOf(page.content, region) : []
}

/** Whether a page below this one needs approval, and inherits one of the regions that are concerned. */
async function hasGuardedHeirs({ site, store }: Repository, id: string, isConcerned: (region: string) => boolean) {
  const types = site.pageTypes.filter(
    (type) => type.requiresApproval && type.regions.some(({ key, inherited }) => inherited && isConcerned(key)),
  )
  if (!types.length) return false
  return (await store.tree.subtree(id)).some((node) => node.id !== id && types.includes(site.typeOf(node.type)))
}

/** Drafts that include the shared blocks count too: one that has been approved must not change before it goes live. */
async function isIncludedInGuarded(repository: Repository, id: string): Promise<boolean> {
  const { store } = repository
  const reached = new Set([id])
  // A set visits what is added while it is iterated.
  for (const shared of reached) {
    const uses = await store.references.usesOf([shared])
    for (const use of uses) if (use.kind === SHARED.name) reached.add(use.id)
    const others = uses.filter(({ kind }) => kind !== SHARED.name).map((use) => use.id)
    const free = await plainlyFree(repository, others)
    for (const record of await store.documents.find(others.filter((other) => !free.has(other)))) {
      if (await showsInGuarded(repository, record, shared)) return true
    }
  }
  return false
}

/** Shared blocks may be on thousands of pages. Of most, the tree tells enough, and their versions need not be read. */
async function plainlyFree(repository: Repository, ids: readonly string[]): Promise<Set<string>> {
  const { tree, releases } = repository.store
  const inReleases = await releases.withFixedVersion(ids)
  const hasOneVersion = ({ id, version, cleanVersion, publishAt }: TreeNode) =>
    version === cleanVersion && !publishAt && !inReleases.has(id)
  const nodes = (await tree.find("id", ids)).filter(hasOneVersion)
  return new Set(nodes.filter((node) => !node.hasChildren && !isGuarded(repository, node)).map(({ id }) => id))
}

/** Whether a document that includes shared blocks needs approval in any state, or hands them down to a page that does. */
async function showsInGuarded(repository: Repository, record: DocumentRecord, shared: string): Promise<boolean> {
  const { id, kind, version, liveVersion, scheduledVersion } = record
  if (kind !== "page") return Boolean(repository.site.collections.get(kind)?.requiresApproval)
  const inReleases = await repository.store.releases.fixedVersions(id)
  for (const at of new Set([liveVersion, scheduledVersion, ...inReleases, version])) {
    const page = await draftAt<PageDraft>(repository, id, at)
    if (!page) continue
    const includes = (region: string) => JSON.stringify(blocksOf(page.content, region)).includes(shared)
    if (isGuarded(repository, page) || (await hasGuardedHeirs(repository, id, includes))) return true
  }
  return false
}
