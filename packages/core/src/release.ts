import type { Consequence } from "./consequence.ts"
import type { Message } from "./i18n.ts"
import type { ReviewState } from "./review.ts"

/** Pages and entries that go live together, as lists show them. Times are ISO 8601 in UTC. */
export interface ReleaseSummary {
  readonly id: string
  readonly title: string
  /** An `open` release follows the drafts. Scheduling fixes their versions, and one that has `failed` keeps those. */
  readonly status: "open" | "scheduled" | "failed" | "published"
  readonly createdAt: string
  readonly createdBy: string | null
  /** When it goes live, was to go live, or went live. Null while it is open. */
  readonly publishAt: string | null
  /** The address of whoever has scheduled or published it. */
  readonly publishedBy: string | null
  /** Why its schedule could not be carried out. While it is still `scheduled`, that is being tried again. */
  readonly failure: string | null
  /** The template and the values of `failure`, if that has any. */
  readonly failureI18n?: Message
  /** How many of its items the reader may see. */
  readonly count: number
  /** Whether it has others too. */
  readonly isPartial: boolean
  /** In a list of the releases that hold a document: that document. */
  readonly item?: ReleaseItem
}

export interface ReleaseItem {
  readonly id: string
  readonly kind: string
  readonly title: string
  /** The version that goes live. */
  readonly version: number
  /** Whether the draft has been saved since that version. */
  readonly isEdited: boolean
  /**
   * The release leaves alone what is `live` already, in this version or a later one. It cannot go live while an item is
   * `trashed`, or has been `withdrawn`: unpublished by hand since the release was scheduled.
   */
  readonly state: "new" | "changed" | "live" | "trashed" | "withdrawn"
}

interface DescribedItem extends ReleaseItem {
  /** Its address once the release is live, without the site's prefix. */
  readonly url: string | null
  /** Missing unless the version that goes live is the draft, and that is under review. */
  readonly review?: ReviewState
  /** Whether that version still lacks an approval that it requires. */
  readonly needsApproval: boolean
}

export interface Release extends ReleaseSummary {
  readonly items: readonly DescribedItem[]
  /** Whether the reader may rename and delete it. */
  readonly mayChange: boolean
  readonly mayPublish: boolean
}

/** Why one item of a release cannot go live. */
export interface ReleaseNote {
  readonly id: string
  readonly kind: string
  readonly detail: string
  readonly i18n?: Message
}

/** What would happen if a release were published now. */
export interface ReleaseCheck {
  /** The items that were checked. */
  readonly items: readonly ReleaseItem[]
  /** Nothing goes live while there is one of these. */
  readonly obstacles: readonly ReleaseNote[]
  /** What changes for visitors beyond the items themselves, and what they will not see. */
  readonly consequences: readonly Consequence[]
}
