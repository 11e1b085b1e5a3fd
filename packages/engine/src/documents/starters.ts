// Starters are documents that are never published. Whoever uses one gets a copy.
import { type Draft, msg, type Problem } from "@quoin/core"
import { slicesOf, yieldIfDue } from "@quoin/store"
import { indexQuery } from "../model/queries.ts"
import { fieldRefusal, Refusal, refuseIfAny } from "../model/refusal.ts"
import { STARTERS, type StarterDraft } from "../model/stock-collections.ts"
import type { Reading } from "../operations/operation.ts"
import { permissionTo } from "../operations/policy.ts"
import { beyondReach, beyondRole, changedBlocks, misplaced } from "./accept.ts"
import { migrated } from "./versions.ts"

/** What it takes to offer a starter, without its content. */
export interface OfferedStarter {
  readonly id: string
  readonly title: string
  /** The types of a selection's blocks, in their order. They tell where it may go. */
  readonly blockTypes?: readonly string[]
}

const BATCH = 50
const EMPTY: Draft = { title: "", content: {} }

/** The starters that the actor can use, by title: those for a page type, or without one those that are a selection. */
export async function offeredStarters(reading: Reading, type: string | undefined): Promise<OfferedStarter[]> {
  const { site, store } = reading
  const query = indexQuery(STARTERS, { where: { type: type ?? null } }, false)
  const offered: OfferedStarter[] = []
  for (const ids of slicesOf(await store.indexes.all(STARTERS.name, query), BATCH)) {
    const drafts = await store.documents.drafts<StarterDraft>(ids)
    for (const id of ids) {
      await yieldIfDue()
      const draft = migrated(site, drafts.get(id) as StarterDraft)
      const blockTypes = type ? undefined : (draft.content.main ?? []).map((block) => block.type)
      const isEmpty = blockTypes?.length === 0
      if (!isEmpty && !(await obstaclesIn(reading, draft)).length) offered.push({ id, title: draft.title, blockTypes })
    }
  }
  return offered
}

/** What a new page takes from a starter. Its blocks have no ids, and so get new ones. */
export async function pageFromStarter(reading: Reading, id: string, wantedType: string | undefined) {
  const { site, store, access } = reading
  const isOn = site.hasKind(STARTERS.name)
  if (isOn) access.require(permissionTo("read", STARTERS.name))
  const [record] = isOn ? await store.documents.find([id]) : []
  if (record?.kind !== STARTERS.name || record.trashId) {
    throw fieldRefusal("/starter", msg`There is no starter with the id “${id}”`)
  }
  const { title, type, fields, content } = migrated(site, await store.documents.draft<StarterDraft>(id))
  if (!type) throw fieldRefusal("/starter", msg`“${title}” is no starter for a whole page`)
  if (wantedType && wantedType !== type) throw fieldRefusal("/starter", msg`“${title}” is for another page type`)
  const regions = Object.entries(content).map(
    ([key, blocks]) => [key, blocks.map(({ id: _, ...block }) => block)] as const,
  )
  return { type, fields, content: Object.fromEntries(regions) }
}

/** A preview shows the titles of the entries that a starter refers to, and starters are open to more people than those. */
export async function assertMayPreview(reading: Reading, draft: Draft): Promise<void> {
  refuseIfAny(await beyondReach(reading, reading.site.shapeOf(STARTERS.name, draft), EMPTY, draft), 403)
}

export function refusePublishing(): never {
  throw new Refusal(409, msg`A starter is never published. Pages get copies of it.`)
}

/** Why a copy could not be saved: a plugin that is gone, a rule that is new, or what the actor may not add. */
async function obstaclesIn(reading: Reading, draft: StarterDraft): Promise<Problem[]> {
  const shape = reading.site.shapeOf(STARTERS.name, draft)
  const { content } = draft
  return [
    ...misplaced(reading.site, shape, {}, content),
    ...beyondRole(reading, content, changedBlocks({}, content)),
    ...(await beyondReach(reading, shape, EMPTY, draft)),
  ]
}
