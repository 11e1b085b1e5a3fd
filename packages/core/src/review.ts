/** `outdated` is a draft that has been changed since it was approved. */
export type ReviewState = "waiting" | "approved" | "outdated" | "sentBack"

/** Something that a person has done in the review of a document. */
export interface ReviewStep {
  readonly action: "reviewRequested" | "reviewWithdrawn" | "approved" | "sentBack"
  /** The version that the draft was at. */
  readonly version: number
  /** An address; null for a script. */
  readonly by: string | null
  readonly note: string
  readonly at: string
}

/** How far the review of a draft has come. People are named by their addresses. */
export interface Review {
  /** The draft's. */
  readonly version: number
  readonly liveVersion: number | null
  readonly state: ReviewState | null
  /** Why it cannot go live without approval, if that is so: by its own type, or as part of a document of such a type. */
  readonly required: "own" | "included" | null
  /** Whether this version has all the approvals that it needs. */
  readonly isApproved: boolean
  /** Those who have changed it since it was last published. */
  readonly writers: readonly string[]
  /** Those who have approved this version. */
  readonly approvers: readonly string[]
  /** Whether the user who asks could add an approval. */
  readonly mayApprove: boolean
  /** The newest first. */
  readonly steps: readonly ReviewStep[]
}

/** A document that waits for review. */
export interface ReviewRequest {
  readonly id: string
  readonly kind: string
  readonly title: string
  /** An address; null for a script. */
  readonly requestedBy: string | null
  readonly requestedAt: string
  readonly note: string
}
