import type { Content } from "@quoin/core"
import type { ProseEditor } from "@quoin/fields"
import type { Popup } from "@quoin/fields/kit"
import type { FieldRef, History } from "./history.ts"
import type { Drop, Row } from "./rows.ts"
import type { Session } from "./session.ts"
import type { LazyView, Viewport } from "./viewport.ts"

/** The element of one block, and its place on screen. */
export interface RowView extends LazyView {
  readonly id: string
  /** Its place among the visible rows, or -1. */
  readonly index: number
  /** Missing while it is in another tab or in a collapsed section. */
  readonly row: Row | undefined
}

/** The layout of sections whose children stand side by side. */
export interface Columns {
  /** Collapses the blocks in columns, except those being edited. `wanted` is about to be. */
  collapseCards(wanted: string | undefined): void
  /** Places the blocks, once their elements are in line with the session. */
  arrange(): void
  /** Where blocks would land at a point of the window, if that is among columns. */
  dropAt(x: number, y: number, ids: readonly string[]): Drop | undefined
  /** Moves blocks to the next column, and tells whether it did. */
  step(ids: readonly string[], side: "left" | "right"): boolean
}

/** Finds the elements of blocks, and leads the user to them. */
export interface RowList {
  readonly element: HTMLElement
  readonly viewport: Viewport
  /** It is loaded when a section first needs it. */
  readonly columns?: Columns
  /** The views of the session's rows, in their order. */
  readonly visible: readonly RowView[]
  /** Otherwise a block that moves to another region leaves the screen. */
  readonly showsAllRegions?: boolean
  viewOf(id: string | undefined): RowView | undefined
  /** The view that an event's target is in. */
  viewAround(target: EventTarget | null): RowView | undefined
  /**
   * Brings a block into view, opening whatever hides it, and focuses its header, or with `pointer` one of its fields.
   * Without a block, the focus goes to the end of the region.
   */
  reveal(id: string | undefined, pointer?: string): void
  /** Brings a block into view, and leaves the focus where it is. */
  follow(id: string | undefined): void
}

/** The texts of a view that takes the place of the form view. */
export interface RemoteTexts {
  /** The document that shows them. */
  readonly page: Document | undefined
  /** Puts the focus in a block that is just a text, and gives its ProseMirror view, up to date. */
  open(id: string): ProseEditor["view"]
  /** Whether the user is still at a block, with the focus or the pointer on this node. */
  isAt(id: string, target: Node): boolean
}

/** One editor as its parts see it. */
export interface Editor {
  readonly element: HTMLElement
  readonly session: Session
  readonly list: RowList
  readonly popup: Popup
  readonly history: History
  /** Set if the results of its actions show in another view. */
  readonly remote?: RemoteTexts
  /** Makes an edit the editor's value, as a step of the history. `field` is given for an edit within a field. */
  commit(content: Content, field?: FieldRef): void
  /** Makes a step of the history the editor's value. */
  restore(content: Content): void
  /** Brings the screen into line with the session, at once. */
  draw(): void
  /** Tells screen readers what happened. A refusal is also shown. */
  announce(message: string, kind?: "refusal"): void
}
