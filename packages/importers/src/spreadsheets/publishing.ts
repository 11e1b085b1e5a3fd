// Whether the entry of a row goes live.
import { type Message, msg } from "@quoin/core"
import type { EntrySummary, SiteModel } from "@quoin/engine"
import { titlesIn } from "./fields.ts"
import { keyword } from "./keyword.ts"

const TITLES = { draft: "Draft", published: "Published", changed: "Unpublished changes" }

type Status = keyof typeof TITLES

/** Reads a status as the export writes it, or as the admin shows it in any language. */
export function statusReader(site: SiteModel): (text: string) => Status | "unknown" | undefined {
  const pairs = Object.entries(TITLES).flatMap(([status, title]) =>
    [status, ...titlesIn(site, { titles: [title] })].map((text) => [keyword(text), status as Status] as const),
  )
  const statuses = new Map(pairs)
  return (text) => (text ? (statuses.get(keyword(text)) ?? "unknown") : undefined)
}

interface Situation {
  readonly status: Status | "unknown" | undefined
  readonly old: EntrySummary | undefined
  readonly isChanged: boolean
  /** The user has asked to publish all rows. */
  readonly isAsked: boolean
  readonly mayPublish: boolean
  /** Its collection requires approval, and the entry has none as the row leaves it. */
  readonly lacksApproval: boolean
  /** The row is from an export of this site, and its entry has been changed, withdrawn or deleted since. */
  readonly isOutdated: boolean
}

/** Yes, no, or why not after all. What others have left unpublished or have taken offline does not go live with a row. */
export function goesLive(situation: Situation): boolean | Message {
  const { status, old, isChanged, isAsked, mayPublish, lacksApproval, isOutdated } = situation
  const isLive = Boolean(old && old.status !== "draft")
  if (status === "draft" && isLive) return msg`It stays live: an import unpublishes nothing`
  if (old?.status === "published" && !isChanged) return false
  if (status && status !== "published")
    return isAsked && msg`It is not published, since its status in the file is not “published”`
  if (!status && !isAsked) return false
  if (!mayPublish) return msg`It is not published, since you may not publish`
  if (lacksApproval) return msg`It is not published, since someone else must approve it first`
  if (old?.publishAt) return msg`It is not published, since it is scheduled`
  if (old?.status === "changed") return msg`It is not published, since it has other unpublished changes`
  return isLive || !isOutdated || msg`It is not published, since it has been changed or taken offline after the export`
}
