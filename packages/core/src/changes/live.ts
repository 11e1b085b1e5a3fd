// What the editors that have one document open exchange with the server. Binary parts are in base64.
import type { DocumentSummary } from "../document.ts"
import type { Role } from "../roles.ts"
import type { Patch } from "./patch.ts"
import type { Spot } from "./spots.ts"

/** A Yjs update of a rich text. It fits only copies that have grown from the same `seed`. */
export interface TextUpdate extends Spot {
  readonly seed: string
  readonly update: string
}

/** What a save from the editor has besides the draft. */
export interface SharedInput {
  /** The answer has the texts that were stored after this version. */
  readonly since: number
  /** Each with its whole state. With `relayed`, it has only other people's edits. */
  readonly texts: readonly (TextUpdate & { readonly relayed?: boolean })[]
}

/** Where someone is: in a block, and maybe in a text. */
export interface Caret {
  readonly block?: string
  readonly pointer?: string
  /** Yjs's relative positions. In a text that is not shared, they are ProseMirror's. */
  readonly anchor?: string | number
  readonly head?: string | number
}

/** What one editor tells the others ahead of its save. Any of it may get lost. */
export interface Relay {
  readonly client: string
  readonly caret: Caret
  readonly texts: readonly TextUpdate[]
}

export interface Peer {
  /** Tells one browser tab from another. */
  readonly client: string
  readonly email: string
  readonly name: string
}

/** The document is now as the summary says. `patch` and `texts` lead there from the version `from`. */
export interface Progress {
  readonly from: number
  readonly summary: DocumentSummary
  readonly patch?: Patch
  readonly texts: readonly TextUpdate[]
}

export type LiveMessage =
  | ({ readonly type: "opened" | "saved" } & Progress)
  | ({ readonly type: "relay"; readonly role: Role } & Relay)
  | { readonly type: "people"; readonly people: readonly Peer[] }
  | { readonly type: "topic"; readonly topic: string }
