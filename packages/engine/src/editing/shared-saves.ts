// A save from the editor. Its rich texts come with their Yjs states, and are merged by those where the server has their like.

import { type Draft, msg, sameJson } from "@quoin/core"
import { type SharedInput, type Spot, spotKey, textIn, withValues } from "@quoin/core/changes"
import type { SharedText } from "@quoin/prose/shared"
import { beyondRole, changedBlocks, cleanMerged } from "../documents/accept.ts"
import { loadLocked, revise, write } from "../documents/drafts.ts"
import type { Kind, Stored } from "../documents/kind.ts"
import type { DraftInput, Versioned } from "../model/inputs.ts"
import { Refusal, refuseIfAny } from "../model/refusal.ts"
import type { Operation } from "../operations/operation.ts"
import { onSiteOf } from "../operations/sites.ts"

interface Taken {
  readonly spot: Spot
  readonly text: SharedText
  readonly authors: readonly string[]
  /** Whether it has all that was stored before. If not, the text is merged by word like any other. */
  readonly isMerged: boolean
}

export async function saveShared(
  operation: Operation,
  kind: Kind,
  id: string,
  change: DraftInput & Versioned,
  sent: SharedInput["texts"],
): Promise<void> {
  const { store, access } = operation
  const stored = await loadLocked(operation, kind, id)
  const taken: Taken[] = []
  for (const text of sent) taken.push(await take(operation, stored, text))
  const merged = taken.filter(({ isMerged }) => isMerged)
  const settled = new Set(merged.map(({ spot }) => spotKey(spot)))
  const revised = await revise(operation, kind, stored, change, (conflict) => settled.has(spotKey(conflict)))
  const next = await withTexts(operation, kind, stored, revised, merged)

  const isChanged = !sameJson(stored.draft, next)
  const version = stored.record.version + Number(isChanged)
  for (const { spot, text, authors } of taken) {
    const now = textIn(next, spot)
    if (!now) continue
    text.set(now.value)
    await store.sharedTexts.set(id, version, { ...spot, seed: text.seed, update: text.state, authors })
  }
  if (isChanged) return write(operation, kind, stored, next)
  // Someone who has seen these words may have saved them first.
  if (access.user && sent.some(({ relayed }) => !relayed)) await store.revisions.credit(id, version, access.user.email)
}

async function take({ store, access }: Operation, stored: Stored, sent: SharedInput["texts"][number]): Promise<Taken> {
  const { block, pointer, seed, update, relayed } = sent
  const spot = { block, pointer }
  const { SharedText } = await import("@quoin/prose/shared")
  const known = await store.sharedTexts.find(stored.record.id, spot)
  const text = known && new SharedText(known.seed, known.update)
  const current = textIn(stored.draft, spot)
  // A migration may have rewritten the draft.
  if (current) text?.set(current.value)
  const author = !relayed && access.user ? [access.user.email] : []
  const authors = [...new Set([...(known?.authors ?? []), ...author])]
  try {
    if (text?.seed === seed) text.apply(update)
    const isMerged = text?.seed === seed && Boolean(current)
    return { spot, authors, isMerged, text: text ?? new SharedText(seed, update) }
  } catch {
    throw new Refusal(422, msg`The state of the text at “${pointer}” cannot be read.`)
  }
}

async function withTexts(operation: Operation, kind: Kind, stored: Stored, revised: Draft, merged: readonly Taken[]) {
  const differing = merged.filter(({ spot, text }) => {
    const now = textIn(revised, spot)
    return now && !text.equals(now.value)
  })
  if (!differing.length) return revised
  const values = differing.map(({ spot, text }) => [spot, text.value] as const)
  const draft = withValues(revised, values)
  refuseIfAny(beyondRole(operation, draft.content, changedBlocks(revised.content, draft.content)), 403)
  const cleaned = await cleanMerged(operation, operation.site.shapeOf(kind.name, draft), draft, revised)
  return kind.labelled ? kind.revise(onSiteOf(operation, stored.record), { ...stored, draft: cleaned }, {}) : cleaned
}
