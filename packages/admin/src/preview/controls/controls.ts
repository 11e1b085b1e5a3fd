import type { Editor, Text } from "@quoin/editor/remote"
import type { Layout } from "./layout.ts"

/** The controls over the page, as their parts see them. */
export interface Controls {
  readonly element: HTMLElement
  /** Its actions show their results on the page. */
  readonly editor: Editor
  readonly layout: Layout
  readonly selected: string | undefined
  hover(id: string | undefined): void
  /** Marks a block as the one being worked on, and leaves the focus where it is. */
  select(id: string | undefined): void
  /** Selects a block, scrolls to it and focuses its handle. Without a block, the focus goes to where the keys start. */
  goTo(id: string | undefined): void
  /** Puts the caret in a text on the page, or opens the fields of any other block. */
  enter(id: string): void
  openFields(id: string): void
  /** The block that is just a text and has the caret, be that on the page or among its fields. */
  textAt(target: Node): Text | undefined
  /** Scrolls the page, by pixels of the admin's window. */
  scrollBy(distance: number): void
}
