import { type Content, type Draft, findNode, mergeContent, msg, removeBlocks } from "@quoin/core"
import { fieldRefusal, Refusal, refuseIfAny } from "../model/refusal.ts"
import type { Shape } from "../model/shapes.ts"
import type { Repository } from "../operations/access.ts"
import type { Operation } from "../operations/operation.ts"
import { beyondRole, changedBlocks } from "./accept.ts"
import { loadLocked, write } from "./drafts.ts"
import type { Kind } from "./kind.ts"
import { endReview } from "./review-notices.ts"
import { callOffPublishing } from "./schedules.ts"
import { draftAt } from "./versions.ts"
import { carryWriters } from "./writers.ts"

export async function revisionOf<D extends Draft>(repository: Repository, id: string, version: number): Promise<D> {
  const draft = Number.isSafeInteger(version) && (await draftAt<D>(repository, id, version))
  if (!draft) throw new Refusal(404, msg`There is no version ${String(version)} in the history.`)
  return draft
}

/** Makes an earlier version the draft again, or only one block of it. What the draft was stays in the history. */
export async function restore(
  operation: Operation,
  kind: Kind,
  id: string,
  version: number,
  block?: string,
): Promise<void> {
  const stored = await loadLocked(operation, kind, id)
  const { draft } = stored
  const old = await revisionOf(operation, id, version)
  const shape = operation.site.shapeOf(kind.name, draft)
  const next = block === undefined ? old : { ...draft, content: withBlock(shape, draft.content, old.content, block) }
  refuseIfAny(beyondRole(operation, next.content, changedBlocks(draft.content, next.content)), 403)
  await write(operation, kind, stored, next, true)
  await carryWriters(operation, stored.record, version, id)
}

export async function discard(operation: Operation, kind: Kind, id: string): Promise<void> {
  const stored = await loadLocked(operation, kind, id)
  const live = await draftAt(operation, id, stored.record.liveVersion)
  if (!live)
    throw new Refusal(
      409,
      kind.name === "page"
        ? msg`This page is not published, so there is no version to go back to.`
        : msg`This entry is not published, so there is no version to go back to.`,
    )
  await write(operation, kind, stored, live, true)
  // Whoever discards is no writer of what others type next.
  await operation.store.revisions.seal(id, stored.record.version + 1)
  await endReview(operation, stored.record)
  await callOffPublishing(operation, stored.record)
}

/** A block that is still there gets its old data. One that is gone returns to its place, a section with its contents. */
function withBlock({ model }: Shape, current: Content, old: Content, id: string): Content {
  const was = findNode(model.plugins, old, id)?.node.block
  if (!was) throw fieldRefusal("/block", msg`That version has no block “${id}”`)
  if (!findNode(model.plugins, current, was.id)) {
    return mergeContent(model.plugins, removeBlocks(model, old, [id]), old, current, () => "theirs")
  }
  const regions = Object.entries(current)
  return Object.fromEntries(regions.map(([key, blocks]) => [key, blocks.map((now) => (now.id === was.id ? was : now))]))
}
