// Taking back an unpublish: the version that was live returns, whatever the draft has become.
import { msg, sameJson } from "@quoin/core"
import { Refusal } from "../model/refusal.ts"
import type { Operation } from "../operations/operation.ts"
import { loadLocked, lockRecord } from "./drafts.ts"
import type { Kind } from "./kind.ts"
import { finishPublish, type PendingPublish } from "./publishing.ts"
import { draftAt } from "./versions.ts"

export async function beginRepublish(operation: Operation, kind: Kind, id: string): Promise<PendingPublish> {
  const { documents, revisions } = operation.store
  const { title, liveVersion } = await lockRecord(operation, kind, id)
  if (liveVersion) throw new Refusal(409, msg`“${title}” is published already.`)
  // No version goes live after a later one, so the newest that was ever live is also the last.
  const last = (await revisions.list(id)).find(({ publishedAt }) => publishedAt)
  if (!last) throw new Refusal(409, msg`“${title}” has never been published.`)
  return { version: last.version, unpublishCount: await documents.unpublishCount(id) }
}

export async function finishRepublish(operation: Operation, kind: Kind, id: string, pending: PendingPublish) {
  await finishPublish(operation, kind, id, pending)
  const { record, draft } = await loadLocked(operation, kind, id)
  const isUnchanged = sameJson(draft, await draftAt(operation, id, record.liveVersion))
  if (isUnchanged) await operation.store.documents.set(id, { cleanVersion: record.version })
}
