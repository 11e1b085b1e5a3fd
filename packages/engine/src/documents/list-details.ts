import type { ListDetails } from "@quoin/core"
import type { Reading } from "../operations/operation.ts"

/** What the admin's lists say of documents beyond their summaries, by id. The user must be allowed to read them. */
export async function listDetailsOf({ store }: Reading, ids: readonly string[]): Promise<Map<string, ListDetails>> {
  const authors = await store.revisions.lastAuthors(ids)
  const details = new Map<string, ListDetails>()
  for (const { id, scheduleFailure } of await store.documents.find(ids)) {
    const updatedBy = authors.get(id)
    details.set(id, {
      ...(updatedBy && { updatedBy }),
      ...(scheduleFailure && { scheduleFailed: true }),
    })
  }
  return details
}
