import { type Draft, type DraftField, sameJson, valueAt } from "@quoin/core"
import type { Shape } from "../model/shapes.ts"
import type { Repository } from "../operations/access.ts"
import type { JobHandler, JobQueue, JobType } from "../operations/jobs.ts"
import { changedBlocks } from "./accept.ts"
import { fieldsIn } from "./fields.ts"
import type { Renditions } from "./renditions.ts"
import { migrated } from "./versions.ts"

/** The images outside any block count always. Without `blocks`, all others do too. */
type Payload = { readonly id: string; readonly blocks?: readonly string[] }

/** Its lease is short: making a rendition twice does no harm, and an editor may be waiting for it. */
export const RENDITIONS: JobType<Payload> = { name: "renditions", attempts: 5, backoff: 30_000, lease: 4000 }

/** Has the renditions made that are new to a draft, so that publishing need not wait for them. */
export async function queueRenditions(jobs: JobQueue, shape: Shape, id: string, before: Draft, draft: Draft) {
  const changed = changedBlocks(before.content, draft.content)
  const isNew = ({ block, pointer, value }: DraftField) =>
    block ? changed.has(block) : !before.title || !sameJson(valueAt(before, pointer), value)
  const images = (await fieldsIn(shape, draft, "image")).filter(isNew)
  if (!images.length) return
  const blocks = [...new Set(images.flatMap(({ block }) => block?.id ?? []))]
  await jobs.add(RENDITIONS, { id, blocks }, { title: draft.title })
}

export function renditionsHandler({ site, store }: Repository, renditions: Renditions): JobHandler<Payload> {
  return {
    async run({ id, blocks }) {
      const [record] = await store.documents.find([id])
      if (!record || !site.hasKind(record.kind)) return
      const draft = migrated(site, await store.documents.draft(id))
      const named = blocks && new Set(blocks)
      const isWanted = ({ block }: DraftField) => !block || !named || named.has(block.id)
      await renditions.make(await renditions.plan(store, site.shapeOf(record.kind, draft), draft, isWanted))
    },
  }
}
