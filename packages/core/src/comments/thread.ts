import type { Anchor } from "./anchors.ts"

/** People are named by their address. Times are ISO 8601 in UTC. */
export interface Comment {
  readonly id: string
  readonly author: string
  /** Plain text. */
  readonly text: string
  readonly mentions: readonly string[]
  readonly createdAt: string
  readonly editedAt: string | null
}

/** A comment and its replies, the oldest first. */
export interface Thread {
  readonly id: string
  /** Null for one about the whole document. */
  readonly anchor: Anchor | null
  /** The words or the block are not in the draft. The anchor then says where they last were. */
  readonly detached: boolean
  readonly resolvedAt: string | null
  readonly resolvedBy: string | null
  readonly comments: readonly Comment[]
}

/** Someone who can be mentioned. */
export interface Person {
  readonly email: string
  readonly name?: string
}

/** An open thread that mentions someone, with the latest comment that does. */
export interface Mention extends Pick<Comment, "author" | "text" | "createdAt"> {
  /** The thread's id. The document's screen opens it with `?comment=`. */
  readonly thread: string
  /** The document's kind, id and title. */
  readonly kind: string
  readonly id: string
  readonly title: string
}
