import type { Message } from "./i18n.ts"
import type { AccessRule } from "./members.ts"

/** Something that is about to be done to some documents, of any kinds. */
export interface Plan {
  readonly action: "publish" | "unpublish" | "move" | "trash" | "restore" | "restrict" | "purge"
  readonly ids: readonly string[]
  /** For a move: the new parent, or null for the top level. */
  readonly parent?: string | null
  /** For `restrict`: the new rule, or null for none. */
  readonly rule?: AccessRule | null
}

/** A document or a redirect that a consequence concerns. */
export interface Affected {
  readonly id: string
  readonly kind: string
  readonly title: string
  readonly path?: string
  readonly newPath?: string
  /** The time of its schedule. */
  readonly at?: string
}

/** One thing that a plan would do beyond the obvious. */
export interface Consequence {
  readonly type:
    | ("offline" | "online" | "readdressed" | "hidden" | "trashed" | "kept")
    | ("entriesOffline" | "entriesOnline" | "entriesReaddressed")
    | ("early" | "notPublished" | "notUnpublished")
    | ("unapproved" | "sentBack" | "approvalToReturn")
    | ("inRelease" | "leftOut" | "unseen" | "unlinked" | "displaced")
    | ("closed" | "opened" | "otherReaders" | "closedLinks" | "openTranslations" | "openDownloads")
    | ("entriesOpened" | "entriesClosed" | "openEntries")
    | ("shared" | "inherited" | "deadLinks" | "redirects")
  /** A sentence that says what and how many. */
  readonly detail: string
  readonly i18n?: Message
  readonly count: number
  /** The first few, and only such as the user may read. */
  readonly items: readonly Affected[]
}
