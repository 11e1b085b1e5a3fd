// Where a plan meets a review.
import type { Affected, Plan } from "@quoin/core"
import type { DocumentRecord } from "@quoin/store"
import { lacksApproval } from "../documents/approval.ts"
import { reviewStateOf } from "../documents/summary.ts"
import type { Reading } from "../operations/operation.ts"
import type { Effects } from "./effects.ts"

export const affectedBy = ({ id, kind, title }: DocumentRecord): Affected => ({ id, kind, title })

/** Those that publishing would refuse. */
export async function unapprovedAmong(reading: Reading, records: readonly DocumentRecord[]): Promise<DocumentRecord[]> {
  const unapproved: DocumentRecord[] = []
  for (const record of records) if (await lacksApproval(reading, record, record.version)) unapproved.push(record)
  return unapproved
}

/** Publishing overrules a reviewer, and unpublishing may be more than one person can take back. */
export async function onReviews(
  reading: Reading,
  action: Plan["action"],
  records: readonly DocumentRecord[],
): Promise<Effects> {
  if (action === "publish") return { sentBack: records.filter(overrulesReviewer).map(affectedBy) }
  if (action !== "unpublish") return {}
  const approvalToReturn: Affected[] = []
  for (const record of records) {
    const offline = { ...record, liveVersion: null, cleanVersion: null }
    const isStuck = record.liveVersion && (await lacksApproval(reading, offline, record.liveVersion))
    if (isStuck) approvalToReturn.push(affectedBy(record))
  }
  return { approvalToReturn }
}

/** A release may hold an earlier version than the one that was sent back. */
function overrulesReviewer(record: DocumentRecord): boolean {
  return reviewStateOf(record) === "sentBack" && record.version >= (record.reviewVersion ?? 0)
}
