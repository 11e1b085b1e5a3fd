import type { Document, Draft, Problem } from "@quoin/core"
import type { DocumentRecord, Place } from "@quoin/store"
import type { DraftInput } from "../model/inputs.ts"
import type { Repository } from "../operations/access.ts"
import type { Operation, Reading } from "../operations/operation.ts"

/** A document as it is stored, with its blocks at their plugins' versions. */
export interface Stored<D extends Draft = Draft> {
  readonly record: DocumentRecord
  readonly draft: D
}

/** What sets one kind of document apart from the others. A hook that gets an operation may refuse it. */
export interface Kind<D extends Draft = Draft, Described extends Document<D> = Document<D>> {
  readonly name: string
  /** The definition in `api.schema.json` that a change must fit. */
  readonly change: "PageChange" | "EntryChange"
  /** It has no drafts: a save is live at once. */
  readonly plain?: boolean
  /** Its title is made of its fields, and so cannot clash by itself. */
  readonly labelled?: boolean
  /** Visitors never see it. */
  readonly private?: boolean
  /** What stands in the way of publishing, besides what the draft's own shape finds. */
  problems?(repository: Repository, id: string, draft: D): Promise<Problem[]>
  /** What deserves a look before publishing, besides what any draft is searched for. */
  warnings?(repository: Repository, id: string, draft: D): Promise<Problem[]>
  describe?(reading: Reading, document: Document<D>): Promise<Described>
  /** Applies what was sent to a draft, the content aside. */
  revise(repository: Repository, stored: Stored<D>, input: DraftInput): Promise<D>
  saving?(operation: Operation, stored: Stored<D>, next: D): Promise<void>
  saved?(operation: Operation, id: string, draft: D): Promise<void>
  /** Before a version is made ready to go live, now or by a schedule. */
  publishing?(): void
  scheduling?(reading: Reading, stored: Stored<D>): Promise<void>
  /** The named locks that it takes to make a version live, or to take it down. */
  liveLocks(draft?: D): string[]
  /** `draft` is what goes live, and `live` what it replaces. The record is as it was before. */
  published?(operation: Operation, stored: Stored<D>, live: D | undefined): Promise<void>
  unpublished?(operation: Operation, id: string): Promise<void>
  /** Takes it out of the tree, with all below it, and says where they were. */
  remove(operation: Operation, id: string): Promise<Place[]>
  putBack(operation: Operation, places: readonly Place[], record: DocumentRecord): Promise<void>
}

export type Kinds = ReadonlyMap<string, Kind>
