import type { Content } from "./content.ts"
import type { Message } from "./i18n.ts"
import type { JsonObject } from "./json.ts"
import type { Problem } from "./problem.ts"
import type { ReviewState, ReviewStep } from "./review.ts"

/** What a content manager edits of a document, such as a page or shared blocks. Publishing takes a snapshot of it. */
export interface Draft {
  readonly title: string
  readonly content: Content
}

/** A document as lists show it. Times are ISO 8601 in UTC. */
export interface DocumentSummary {
  readonly id: string
  readonly title: string
  /** Counts the saves. */
  readonly version: number
  /** `changed` is a published document whose draft has been saved since. */
  readonly status: "draft" | "published" | "changed"
  readonly updatedAt: string
  /** When it last went live, even if it has been taken down since. */
  readonly publishedAt: string | null
  readonly publishAt: string | null
  readonly unpublishAt: string | null
  /** Missing unless its draft is under review. */
  readonly review?: ReviewState
}

export type Document<D extends Draft = Draft> = DocumentSummary &
  D & {
    /** What stands in the way of publishing. */
    readonly problems: readonly Problem[]
    /** The version that goes live at `publishAt`. */
    readonly scheduledVersion: number | null
    /** Why the last schedule could not be carried out. */
    readonly scheduleFailure: string | null
    /** The template and the values of `scheduleFailure`, if that has any. */
    readonly scheduleFailureI18n?: Message
  }

/** The end of a stretch of editing, or a version that was published. */
export interface Revision {
  readonly version: number
  readonly savedAt: string
  /** Their addresses. */
  readonly authors: readonly string[]
  readonly publishedAt: string | null
  readonly publishedBy: string | null
  readonly live: boolean
}

/** A document that links to, shows or includes something. */
export interface Use {
  readonly id: string
  readonly kind: string
  readonly title: string
  /** Null for a document that is no page, or that is in the trash. */
  readonly path: string | null
  readonly trashed: boolean
}

/** Something that was done. It is written to the log, and is an event for extensions. */
export interface SiteEvent {
  readonly action:
    | ("created" | "published" | "unpublished" | "scheduled" | "moved")
    | ("deleted" | "restored" | "purged" | "changed" | "replaced")
    | ReviewStep["action"]
  /** A kind of document, or `media`, `redirect` or `user`. */
  readonly kind: string
  readonly id: string
  readonly title: string
  /** Such as the paths of a move. */
  readonly detail?: string
  /** An address; null for a script. */
  readonly by: string | null
  readonly at: string
}

/** @deprecated Use {@link SiteEvent}. */
export type Happening = SiteEvent

/** The draft of an entry in a collection. */
export interface EntryDraft<Fields = JsonObject> extends Draft {
  readonly fields: Fields
}
