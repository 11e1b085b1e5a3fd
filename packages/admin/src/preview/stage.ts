import type { ProseEditor } from "@quoin/fields"

/** The rendered page, as the parts that edit on it see it. */
export interface Stage {
  readonly frame: HTMLIFrameElement | null
  /** Missing while the frame shows the browser's own error page. */
  readonly page: Document | undefined
  /** Where each block is, by its id. Sections come before what they hold. */
  blocks(): ReadonlyMap<string, Range>
  /** Calls back whenever the frame has a new document. */
  onLoad(listener: (page: Document) => void): void
  /** Calls back after that too, and whenever the page has been brought up to date. */
  onChange(listener: () => void): void
  /** Whether a node is part of a text that can be typed in. */
  isText(target: EventTarget | null): boolean
  /** Puts the caret into a block's first text, or the one at `pointer`. Tells whether the page shows such a text. */
  focusText(id: string, pointer?: string): boolean
  /** The ProseMirror view of a block's text, up to date, while that is being typed in. */
  typedText(id: string): ProseEditor["view"]
  isTypedIn(id: string): boolean
}
