import type { DocumentSummary } from "@quoin/core"
import type { DocumentRecord } from "@quoin/store"
import type { Reading } from "../operations/operation.ts"

/** When scheduled releases next publish a new version of each of some documents, by id. */
export async function releaseTimes(
  { store, access }: Reading,
  records: readonly DocumentRecord[],
): Promise<Map<string, Pick<DocumentSummary, "releaseAt">>> {
  const times = new Map<string, { releaseAt: string }>()
  if (!access.holds("releases.read")) return times
  const byId = new Map(records.map((record) => [record.id, record]))
  for (const { document, version, publishAt } of await store.releases.scheduledWith(byId.keys())) {
    const { liveVersion, cleanVersion } = byId.get(document) as DocumentRecord
    if (!publishAt || !version || version <= (liveVersion ?? 0) || version === cleanVersion) continue
    const known = times.get(document)?.releaseAt
    if (!known || publishAt < known) times.set(document, { releaseAt: publishAt })
  }
  return times
}
