// Asking for a review, and answering.
import { msg, type Review, type ReviewStep } from "@quoin/core"
import type { DocumentRecord } from "@quoin/store"
import { check, type Inputs } from "../model/inputs.ts"
import { Refusal } from "../model/refusal.ts"
import { announce, type Operation, type Reading, recordEvent } from "../operations/operation.ts"
import { permissionTo } from "../operations/policy.ts"
import { approvalRequired, approversOf, coversAll, isLiveAlready } from "./approval.ts"
import { loadLocked, lockRecord, outdated } from "./drafts.ts"
import type { Kind, Stored } from "./kind.ts"
import { refuseIfUnfit } from "./publishing.ts"
import { endReview, lastRequest, queueNotice } from "./review-notices.ts"
import { callOffPublishing } from "./schedules.ts"
import { reviewStateOf } from "./summary.ts"
import { personOf, writersOf } from "./writers.ts"

/** Whether someone's approval would add anything: they have not given it yet, and did not write all of it. */
export function couldApprove(email: string, { writers, approvers }: Pick<Review, "writers" | "approvers">): boolean {
  const person = personOf(email)
  return !approvers.includes(person) && !isSoleWriter(person, writers)
}

const isSoleWriter = (person: string, writers: readonly string[]) => writers.length === 1 && writers[0] === person

function isEnough({ required, writers, approvers }: Pick<Review, "required" | "writers" | "approvers">): boolean {
  return required ? coversAll(approvers, writers) : approvers.length > 0
}

export async function reviewOf(reading: Reading, { record, draft }: Stored): Promise<Review> {
  const { store, access } = reading
  const { id, version, liveVersion } = record
  const isLive = isLiveAlready(record, version)
  const steps = await store.reviews.steps(id)
  const required = await approvalRequired(reading, record, draft)
  const writers = isLive ? [] : await writersOf(reading, record, version)
  const approvers = approversOf(steps, version)
  const isApproved = isEnough({ required, writers, approvers })
  const isOpen = !isLive && !isApproved && access.holds(permissionTo("publish", record.kind))
  const mayApprove = Boolean(isOpen && access.user && couldApprove(access.user.email, { writers, approvers }))
  const state = reviewStateOf(record) ?? null
  return { version, liveVersion, state, required, isApproved, writers, approvers, mayApprove, steps }
}

/** Asking again while it waits is a reminder. */
export async function requestReview(operation: Operation, kind: Kind, id: string, input: Inputs["NewReview"]) {
  const { version, note = "" } = check("NewReview", input)
  const stored = await lockForReview(operation, kind, id, version)
  const { record } = stored
  const { isApproved } = await reviewOf(operation, stored)
  if (isApproved) throw new Refusal(409, msg`This version of “${record.title}” has been approved already.`)
  const step = await addStep(operation, record, "reviewRequested", note)
  await setState(operation, record, "waiting")
  await queueNotice(operation, record, { ...step, action: "reviewRequested" })
  await announce(operation, id, "review")
}

export async function withdrawReview(operation: Operation, kind: Kind, id: string): Promise<void> {
  const record = await lockRecord(operation, kind, id)
  if (record.reviewState !== "waiting") throw new Refusal(409, msg`“${record.title}” is not waiting for a review.`)
  await addStep(operation, record, "reviewWithdrawn", "")
  await endReview(operation, record)
  await announce(operation, id, "review")
}

export async function approve(operation: Operation, kind: Kind, id: string, input: Inputs["Approval"]) {
  const reviewer = reviewerOf(operation, kind)
  const { version, note = "" } = check("Approval", input)
  const stored = await lockForReview(operation, kind, id, version)
  const { record, draft } = stored
  const review = await reviewOf(operation, stored)
  if (isSoleWriter(reviewer, review.writers)) {
    throw new Refusal(403, msg`You wrote these changes yourself, so someone else has to approve them.`)
  }
  if (review.approvers.includes(reviewer)) return
  // Mending it would make another version, and the approval would be in vain.
  await refuseIfUnfit(operation, kind, id, draft)

  const isApproved = isEnough({ ...review, approvers: [...review.approvers, reviewer] })
  const step = await addStep(operation, record, "approved", note)
  await setState(operation, record, isApproved ? "approved" : "waiting")
  const to = authorsOf(record, review)
  await queueNotice(operation, record, { ...step, action: isApproved ? "approved" : "partlyApproved", to })
  await announce(operation, id, "review")
}

/** It ends the approvals of this version and a schedule to publish it, and holds up the releases that have it. */
export async function sendBack(operation: Operation, kind: Kind, id: string, input: Inputs["SendBack"]) {
  reviewerOf(operation, kind)
  const { version, note } = check("SendBack", input)
  const stored = await lockForReview(operation, kind, id, version)
  const { record } = stored
  const releases = (await operation.store.releases.scheduledWith([id])).filter((item) => item.version === version)
  const schedulers = releases.flatMap(({ publishedBy }) => (publishedBy ? personOf(publishedBy) : []))
  const to = [...new Set([...authorsOf(record, await reviewOf(operation, stored)), ...schedulers])]
  const step = await addStep(operation, record, "sentBack", note)
  await setState(operation, record, "sentBack")
  if (record.scheduledVersion === version) await callOffPublishing(operation, record)
  await queueNotice(operation, record, { ...step, action: "sentBack", to, holdsUpRelease: releases.length > 0 })
  await announce(operation, id, "review")
}

/** A verdict is a person's, and so their role counts even where a script acts in their name. */
function reviewerOf({ access }: Operation, kind: Kind): string {
  if (!access.user) throw new Refusal(403, msg`Only a person can approve or send back. Name the user who does.`)
  access.require(permissionTo("publish", kind.name), { always: true })
  return personOf(access.user.email)
}

/** The version is kept as a revision, so that it can be looked at later, and later edits are not counted as its own. */
async function lockForReview(operation: Operation, kind: Kind, id: string, expected?: number): Promise<Stored> {
  const stored = await loadLocked(operation, kind, id)
  const { record } = stored
  kind.publishing?.()
  if (expected !== undefined && expected !== record.version) throw outdated(kind, record.version, expected)
  if (kind.plain || isLiveAlready(record, record.version)) {
    throw new Refusal(409, msg`“${record.title}” has no unpublished changes to review.`)
  }
  await operation.store.revisions.seal(id, record.version)
  return stored
}

async function addStep(operation: Operation, record: DocumentRecord, action: ReviewStep["action"], typed: string) {
  const note = typed.replaceAll("\0", "").trim()
  const by = operation.access.user?.email ?? null
  await operation.store.reviews.add(record.id, { action, version: record.version, by, note })
  await recordEvent(operation, action, record, { detail: note || undefined })
  return { by, note }
}

function setState({ store }: Operation, record: DocumentRecord, reviewState: DocumentRecord["reviewState"]) {
  return store.documents.set(record.id, { reviewState, reviewVersion: record.version })
}

function authorsOf(record: DocumentRecord, { steps, writers }: Review): string[] {
  const asker = lastRequest(steps, record)?.by
  return [...new Set(asker ? [personOf(asker), ...writers] : writers)]
}
