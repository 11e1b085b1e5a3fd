import type { ReviewStep } from "@quoin/core"
import type { DocumentRecord } from "@quoin/store"
import type { JobType } from "../operations/jobs.ts"
import type { Operation } from "../operations/operation.ts"

/** What people are to be told of a review. */
export interface ReviewNotice extends Pick<ReviewStep, "by" | "note"> {
  readonly action: "reviewRequested" | "approved" | "partlyApproved" | "sentBack" | "published"
  readonly id: string
  /** Their addresses. Without them it is for all who could approve. */
  readonly to?: readonly string[]
  readonly holdsUpRelease?: boolean
}

export const REVIEW_NOTICE: JobType<ReviewNotice> = { name: "review-notice", attempts: 10, backoff: 10_000 }

export function queueNotice({ jobs }: Operation, record: DocumentRecord, notice: Omit<ReviewNotice, "id">) {
  return jobs.add(REVIEW_NOTICE, { ...notice, id: record.id }, { title: record.title })
}

/** The request that the steps, the newest first, have led from, unless that was of what is live by now. */
export function lastRequest(steps: readonly ReviewStep[], { liveVersion }: DocumentRecord): ReviewStep | undefined {
  return steps.find(({ action, version }) => action === "reviewRequested" && version > (liveVersion ?? 0))
}

/** For a locked document: a review is over once its draft is discarded or live. */
export async function endReview({ store }: Operation, record: DocumentRecord): Promise<void> {
  if (record.reviewState) await store.documents.set(record.id, { reviewState: null, reviewVersion: null })
}

/** Publishing answers a request too, and so whoever still waits hears of it. `record` is as it was before. */
export async function endReviewByPublishing(
  operation: Operation,
  record: DocumentRecord,
  version: number,
  by: string | undefined,
): Promise<void> {
  if (!record.reviewState || version < (record.reviewVersion ?? 0)) return
  await endReview(operation, record)
  if (record.reviewState !== "waiting") return
  const asker = lastRequest(await operation.store.reviews.steps(record.id), record)?.by
  if (asker) await queueNotice(operation, record, { action: "published", by: by ?? null, note: "", to: [asker] })
}
