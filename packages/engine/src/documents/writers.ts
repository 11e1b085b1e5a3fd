// Who has had a hand in a version, which decides who counts as “someone else”.
import type { DocumentRecord } from "@quoin/store"
import type { Repository } from "../operations/access.ts"

/** A site's own sign-in may spell an address differently each time. */
export const personOf = (email: string): string => email.toLowerCase()

/** All who have saved between a version and the last one before it that was published, or was the same as that. */
export async function writersOf({ store }: Repository, record: DocumentRecord, version: number): Promise<string[]> {
  const revisions = (await store.revisions.list(record.id)).toReversed()
  const published = revisions.filter(({ publishedAt }) => publishedAt).map((revision) => revision.version)
  const since = [...published, record.cleanVersion ?? 0].reduce(
    (last, one) => (one < version && one > last ? one : last),
    0,
  )
  // A revision is named for the last version of its stretch, so the one that holds this version may have a higher number.
  const until = revisions.find((revision) => revision.version >= version)?.version ?? version
  const stretches = revisions.filter((revision) => revision.version > since && revision.version <= until)
  const copied = await store.reviews.copiedWriters(record.id, since, version)
  return [...new Set([...stretches.flatMap(({ authors }) => authors), ...copied].map(personOf))]
}

/** Words stay their writers' when someone else restores or copies them. Call it once the copy is the draft of `id`. */
export async function carryWriters(
  repository: Repository,
  source: DocumentRecord,
  version: number,
  id: string,
): Promise<void> {
  const { site, store } = repository
  if (!site.requiresApprovals || version === source.cleanVersion) return
  const revisions = await store.revisions.list(source.id)
  if (revisions.some((revision) => revision.version === version && revision.publishedAt)) return
  const [copy] = await store.documents.find([id])
  if (copy) await store.reviews.addCopiedWriters(id, copy.version, await writersOf(repository, source, version))
}
