import type { Document, DocumentSummary, ReviewState } from "@quoin/core"
import type { DocumentRecord, DocumentState } from "@quoin/store"
import { readFailure } from "../model/failures.ts"

export function summarize(document: DocumentState & { id: string; title: string }): DocumentSummary {
  const { id, title, version, liveVersion, cleanVersion, updatedAt, publishedAt, publishAt, unpublishAt } = document
  const status = liveVersion === null ? "draft" : cleanVersion === version ? "published" : "changed"
  const review = reviewStateOf(document)
  return { id, title, version, status, updatedAt, publishedAt, publishAt, unpublishAt, ...(review && { review }) }
}

export function reviewStateOf(document: DocumentState): ReviewState | undefined {
  const { version, cleanVersion, reviewState, reviewVersion } = document
  if (!reviewState || cleanVersion === version) return undefined
  return reviewState === "approved" && reviewVersion !== version ? "outdated" : reviewState
}

export function failureOf(record: DocumentRecord): Pick<Document, "scheduleFailure" | "scheduleFailureI18n"> {
  const { text, i18n } = readFailure(record.scheduleFailure)
  return { scheduleFailure: text, ...(i18n && { scheduleFailureI18n: i18n }) }
}
