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
  /** In lists: when a scheduled release publishes it. */
  readonly releaseAt?: string
  /** Missing unless its draft is under review. */
  readonly review?: ReviewState
}

/** What only lists say of a page or an entry. */
export interface ListDetails {
  /** The address of whoever saved it last, unless that was a script. */
  readonly updatedBy?: string
  /** A schedule could not be carried out. */
  readonly scheduleFailed?: true
}

export type Document<D extends Draft = Draft> = DocumentSummary &
  D & {
    /** What stands in the way of publishing. */
    readonly problems: readonly Problem[]
    /** The version of its page type's or collection's fields, unless that is 1. */
    readonly fieldsVersion?: number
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

/** What sets a revision apart from the one before it, in short. */
export interface ChangeSummary {
  /** The pointers of the settings and fields that differ. */
  readonly settings: readonly string[]
  /** How many blocks each kind of change concerns, with the type and the label of the first. */
  readonly blocks: readonly {
    readonly change: "changed" | "added" | "removed" | "moved"
    readonly count: number
    readonly type: string
    readonly label: string
  }[]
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
    | ("deleted" | "restored" | "purged" | "changed" | "replaced" | "restricted" | "opened")
    | ReviewStep["action"]
  /** A kind of document, or `media`, `redirect`, `user`, `visitor` or `visitorGroup`. */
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
  /** These three are as for a page. Only the entries of a translatable collection have them. */
  readonly language?: string
  readonly translationOf?: string | null
  readonly translatedVersion?: number | null
}

/** Where visitors find an entry now. Both are null unless it is live. */
export interface LiveAddress {
  /** From the root of the site, as for a page. It is null too if the URL has a query or a fragment, or leaves the site. */
  readonly livePath: string | null
  readonly liveUrl: string | null
}

/** One of the entries that say the same in different languages. */
export interface EntryTranslation extends DocumentSummary, Partial<LiveAddress> {
  readonly language: string
  /** Whether the original has changed since. */
  readonly outdated: boolean
  /** It is beyond the entries that the user is limited to, and so is described only as visitors know it. */
  readonly outside?: true
}

/** What there is to translate in a page or an entry. */
export interface Wording extends Draft {
  readonly description?: string
  readonly fields: JsonObject
}

/** What a translation is made from. */
export interface Original {
  readonly id: string
  readonly version: number
  readonly current: Wording
  /** What it said when the translation was last up to date; null if that is not known. */
  readonly translated: Wording | null
}
