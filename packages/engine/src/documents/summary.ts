import type { Document, DocumentSummary, Message } from "@quoin/core"
import { inEnglish } from "@quoin/core/words"
import type { DocumentRecord, DocumentState } from "@quoin/store"

export function summarize(document: DocumentState & { id: string; title: string }): DocumentSummary {
  const { id, title, version, liveVersion, cleanVersion, updatedAt, publishedAt, publishAt, unpublishAt } = document
  const status = liveVersion === null ? "draft" : cleanVersion === version ? "published" : "changed"
  return { id, title, version, status, updatedAt, publishedAt, publishAt, unpublishAt }
}

/** Why a schedule has failed. That is stored as a message, or by format 1 as English text. */
export function failureOf(record: DocumentRecord): Pick<Document, "scheduleFailure" | "scheduleFailureI18n"> {
  const { scheduleFailure } = record
  if (!scheduleFailure?.startsWith('{"template":')) return { scheduleFailure }
  const message: Message = JSON.parse(scheduleFailure)
  return { scheduleFailure: inEnglish(message), scheduleFailureI18n: message }
}
