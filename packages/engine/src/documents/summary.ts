import type { Document, DocumentSummary } from "@quoin/core"
import type { DocumentRecord, DocumentState } from "@quoin/store"
import { readFailure } from "../model/failures.ts"

export function summarize(document: DocumentState & { id: string; title: string }): DocumentSummary {
  const { id, title, version, liveVersion, cleanVersion, updatedAt, publishedAt, publishAt, unpublishAt } = document
  const status = liveVersion === null ? "draft" : cleanVersion === version ? "published" : "changed"
  return { id, title, version, status, updatedAt, publishedAt, publishAt, unpublishAt }
}

export function failureOf(record: DocumentRecord): Pick<Document, "scheduleFailure" | "scheduleFailureI18n"> {
  const { text, i18n } = readFailure(record.scheduleFailure)
  return { scheduleFailure: text, ...(i18n && { scheduleFailureI18n: i18n }) }
}
