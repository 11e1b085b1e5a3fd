import type { Stretch } from "@quoin/core/comments"
import { caretBox, inWindow } from "@quoin/fields/away"
import { icon, t } from "@quoin/fields/kit"
import { html, render } from "lit"
import { openTexts, type View } from "../document/text-decorations.ts"
import type { TextField } from "../preview/marks.ts"
import { type Discussion, NEW } from "./discussion.ts"
import { threadAtCaret } from "./highlights.ts"
import { selectedStretch } from "./positions.ts"
import { SHORTCUT } from "./shortcut.ts"

/** It waits for the selection to come to rest. */
const DELAY = 150
const MARGIN = 8

/** The text that the user is in, with the words that are selected, or else the thread whose words have the caret. */
export interface Caret extends TextField {
  readonly view: View
  readonly stretch?: Stretch
  readonly thread?: string
}

export function caretOf(discussion: Discussion): Caret | undefined {
  // A text that cannot be edited takes no focus, but its words can be selected.
  const isCurrent = ({ dom, editable }: View) => {
    const page = dom.ownerDocument
    const holder = editable ? page.activeElement : page.getSelection()?.anchorNode
    return (
      dom.contains(holder ?? null) && (page === document || document.activeElement === page.defaultView?.frameElement)
    )
  }
  const text = openTexts().find(({ view }) => isCurrent(view))
  if (!text) return undefined
  const { field, view } = text
  const stretch = selectedStretch(field, view)
  return stretch ? { ...field, view, stretch } : { ...field, view, thread: threadAtCaret(discussion, field, view) }
}

/** Stands at the side of a text: to comment on the selected words, or to read the thread at the caret. */
export class CaretButton {
  readonly #button = Object.assign(document.createElement("button"), { className: "q-button comment-button" })
  #timer: ReturnType<typeof setTimeout> | undefined
  #thread: string | undefined

  constructor(
    private readonly discussion: Discussion,
    press: () => void,
    /** Hears that the caret has entered a thread's words, and tells whether the thread is on screen. */
    private readonly enter: (thread: string) => boolean,
  ) {
    // The keyboard has the shortcut, and Tab would take the selection away.
    Object.assign(this.#button, { type: "button", tabIndex: -1, title: SHORTCUT })
    this.#button.addEventListener("mousedown", (event) => event.preventDefault())
    this.#button.addEventListener("click", press)
  }

  /** Follows the selection in a document. A frame has a selection of its own. */
  watch(page: Document): void {
    for (const type of ["selectionchange", "focusin", "focusout"]) page.addEventListener(type, this.later, true)
    page.addEventListener("scroll", this.#onScroll, { capture: true, passive: true })
  }

  readonly later = (): void => {
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => this.#update(), DELAY)
  }

  readonly #onScroll = (): void => {
    this.#button.remove()
    this.later()
  }

  #update(): void {
    const { view, stretch, thread } = caretOf(this.discussion) ?? {}
    const isEntered = thread !== undefined && thread !== NEW && (thread !== this.#thread || !this.discussion.active)
    const isShown = isEntered ? this.enter(thread) : thread === this.discussion.active
    this.#thread = thread
    if (!view || !(stretch || (thread && !isShown))) {
      this.#button.remove()
      return
    }

    const button = this.#button
    const content = stretch
      ? html`${icon("message-square-plus")}${t`Comment`}`
      : html`${icon("message-square")}${t`Show comment`}`
    render(content, button)
    if (!button.isConnected) document.body.append(button)
    const line = caretBox(view, view.state.selection.to)
    const text = inWindow(view.dom, view.dom.getBoundingClientRect())
    const frame = view.dom.ownerDocument.defaultView?.frameElement?.getBoundingClientRect()
    const panel = document.querySelector("quoin-comments")?.getBoundingClientRect().left
    const edge = Math.min(frame?.right ?? innerWidth, panel || innerWidth)
    const left = Math.min(text.right + MARGIN, edge - button.offsetWidth - MARGIN)
    // Without room beside the text, it must not cover the line of the selection.
    const top = left < text.right ? line.bottom + MARGIN : (line.top + line.bottom - button.offsetHeight) / 2
    Object.assign(button.style, { left: `${left}px`, top: `${top}px` })
  }
}
