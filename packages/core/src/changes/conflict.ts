/** A value that both sides changed, each in its own way. A side that deleted it has `undefined`. */
export interface Conflict {
  /** The id of the block concerned, unless the value is another property of the draft. */
  readonly block?: string
  /** Points at the value from that block, or from the draft. It is empty for an edit against a delete. */
  readonly pointer: string
  readonly mine: unknown
  readonly theirs: unknown
}

/** In rich text and lists it applies only to the words or items that clash. Where both cannot be kept, mine is. */
export type Choice = "mine" | "theirs" | "both"

/** Gives the value for one that both sides have changed. */
export type Settle = (conflict: Conflict, base: unknown) => unknown
