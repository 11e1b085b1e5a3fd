import type { Draft, EntryDraft, Original, Wording } from "@quoin/core"
import { type DocumentRecord, isPublished } from "@quoin/store"
import { hasAddresses } from "../collections/addresses.ts"
import { load } from "../documents/drafts.ts"
import type { Kind } from "../documents/kind.ts"
import { isShown } from "../documents/problems.ts"
import { publicPartOf } from "../documents/public-fields.ts"
import { wordingOf } from "../documents/translations.ts"
import { draftAt } from "../documents/versions.ts"
import type { Reading } from "../operations/operation.ts"

/**
 * What a translation is made from. Of an original that is not the user's to work on, they get what visitors get: only
 * versions that were published, without hidden blocks and fields.
 */
export async function originalOf(reading: Reading, kind: Kind, id: string): Promise<Original | null> {
  const { site, store, access } = reading
  const { translationOf, translatedVersion = null } = (await load(reading, kind, id)).draft as EntryDraft
  const [record] = await store.documents.find(translationOf ? [translationOf] : [])
  if (record?.kind !== kind.name || record.trashId) return null
  const isOwn = await access.reaches(kind.name, record.id)
  if (!isOwn && !(await isOnSite(reading, record))) return null

  const version = (isOwn ? record.version : record.liveVersion) as number
  const wordingAt = async (version: number | null): Promise<Wording | null> => {
    const draft = await draftAt(reading, record.id, version)
    return draft ? wordingOf(site, kind.name, isOwn ? draft : asVisitorsGetIt(reading, kind, draft)) : null
  }
  const current = await wordingAt(version)
  const mayCompare = isOwn || (await wasPublished(reading, record.id, translatedVersion))
  const translated = mayCompare ? await wordingAt(translatedVersion) : null
  return current && { id: record.id, version, current, translated }
}

async function isOnSite({ site, store }: Reading, { id, kind, liveVersion }: DocumentRecord): Promise<boolean> {
  const collection = site.collections.get(kind)
  if (collection) return Boolean(liveVersion) && hasAddresses(collection)
  return (await store.tree.lineage("id", id)).every((node) => isPublished(node) && !node.accessRule)
}

async function wasPublished({ store }: Reading, id: string, version: number | null): Promise<boolean> {
  const revisions = await store.revisions.list(id)
  return revisions.some((revision) => revision.version === version && revision.publishedAt)
}

function asVisitorsGetIt({ site }: Reading, kind: Kind, draft: Draft): Draft {
  const shape = site.shapeOf(kind.name, draft)
  const regions = Object.entries(draft.content).map(([region, blocks]) => [
    region,
    blocks.filter(({ id }) => isShown(shape, draft, { region, block: id })),
  ])
  return publicPartOf(shape, { ...draft, content: Object.fromEntries(regions) })
}
