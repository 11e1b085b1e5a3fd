// Releases as the API shows them to one actor.
import { msg, type Release, type ReleaseSummary } from "@quoin/core"
import { inEnglish } from "@quoin/core/words"
import type { ReleaseQuery, ReleaseRecord } from "@quoin/store"
import { lacksApproval } from "../documents/approval.ts"
import { reviewStateOf } from "../documents/summary.ts"
import { readFailure } from "../model/failures.ts"
import type { Access } from "../operations/access.ts"
import type { Reading } from "../operations/operation.ts"
import { actionToChange, findRelease, goesLive, isVisible, itemOf, mayAll, memberOf } from "./members.ts"
import { outlookOf, urlIn } from "./outlook.ts"

const BATCH = 200

function summarize(access: Access, release: ReleaseRecord, all: number, count: number): ReleaseSummary {
  const isPartial = count < all
  // A cause may name any page that the one who has scheduled the release can see.
  const isOwn = access.user?.email === release.publishedBy
  const hidesCause = release.failure && !isOwn && (isPartial || access.subtree)
  const { text, i18n } = readFailure(
    hidesCause ? inEnglish(msg`One of its items could not be published.`) : release.failure,
  )
  return { ...release, failure: text, ...(i18n && { failureI18n: i18n }), count, isPartial }
}

export async function describeRelease(reading: Reading, id: string): Promise<Release> {
  const found = await findRelease(reading, id)
  const { release, members, readable } = found
  const isPublished = release.status === "published"
  const outlook = await outlookOf(reading, isPublished ? [] : readable)
  const items: Release["items"][number][] = []
  for (const member of readable) {
    const { record, version, isEdited } = member
    const isAhead = !isPublished && goesLive(member)
    const review = isAhead && !isEdited && reviewStateOf(record)
    const needsApproval = isAhead && (await lacksApproval(reading, record, version))
    items.push({ ...itemOf(member), url: await urlIn(outlook, member), ...(review && { review }), needsApproval })
  }
  return {
    ...summarize(reading.access, release, members.length, readable.length),
    items,
    mayChange: mayAll(reading, actionToChange(release), found),
    mayPublish: !isPublished && mayAll(reading, "publish", found),
  }
}

/** The releases that the actor may see are picked before the list is cut. */
export async function listReleases(reading: Reading, query: ReleaseQuery, offset: number, limit: number) {
  const { store, access } = reading
  const [document] = await access.readable(await store.documents.find(query.document ? [query.document] : []))
  if (query.document !== undefined && !document) return []
  const summaries: ReleaseSummary[] = []
  for (let start = 0; summaries.length < offset + limit; start += BATCH) {
    const releases = await store.releases.list(query, start, BATCH)
    const items = await store.releases.itemsOf(releases.map(({ id }) => id))
    const readable = new Set(await access.readable(items))
    for (const release of releases) {
      const own = items.filter((item) => item.release === release.id)
      const count = own.filter((item) => readable.has(item)).length
      if (!isVisible(access, release, own.length, count)) continue
      const item =
        document &&
        itemOf(
          memberOf(
            document,
            own.find(({ id }) => id === document.id),
          ),
        )
      summaries.push({ ...summarize(access, release, own.length, count), ...(item && { item }) })
    }
    if (releases.length < BATCH) break
  }
  return summaries.slice(offset, offset + limit)
}
