import { chordOf, deleteAtEdge, type Editor, textFieldIn, travel } from "@quoin/editor/remote"
import { loadLinkBubble, seams, selectBetween, watchActionsIn } from "@quoin/fields/away"
import { adoptStyles, isComposing, t } from "@quoin/fields/kit"
import { elementsOfText, fieldOf, type TextField, textAround, textsIn } from "../marks.ts"
import { cross } from "./crossing.ts"
import { listenToKeys, type Typist } from "./keys.ts"
import { OpenText, type View } from "./open-text.ts"
import { tabThrough } from "./tab-stops.ts"
import { TextBox } from "./text-box.ts"
import { sourceOf, type TypingHost } from "./text-source.ts"
import css from "./typing.css"

/** What typing needs of the preview. */
interface Preview {
  /** Missing if there are no blocks that the user may edit. */
  readonly editor: Editor | undefined
  /** Whether the server's markup on the page is that of the latest draft. */
  readonly isCurrent: boolean
  catchUp(): void
  /** Puts the focus on a block's handle, and tells whether there are such controls. */
  goToControls(block: string | undefined): boolean
}

/** Lets the user type in the rich texts of the rendered page, one at a time. */
export class Typing implements Typist {
  /** It is to lie over the frame. */
  readonly element = Object.assign(document.createElement("div"), { className: "page-typing" })
  open: OpenText | undefined

  /** That of the open text, and those of texts that were left before the page had caught up. */
  readonly #boxes = new Map<Comment, TextBox>()
  #page: Document | undefined
  #connection = new AbortController()
  #press = new AbortController()

  constructor(
    readonly host: TypingHost,
    private readonly preview: Preview,
  ) {
    adoptStyles(document, [css])
    // While there is a connection: a browser never asks again for a module that it once failed to get.
    loadLinkBubble().catch(console.warn)
  }

  get editor(): Editor | undefined {
    return this.preview.editor
  }

  connect(page: Document): void {
    this.disconnect()
    this.#page = page
    this.#connection = new AbortController()
    const { signal } = this.#connection
    const capture = { capture: true, signal }
    // A finger may be about to scroll. Browsers send this event for a tap only once it is one.
    page.addEventListener("mousedown", (event) => this.#onPress(event), capture)
    page.addEventListener("scroll", () => this.open?.placeTools(), capture)
    const onResize = () => {
      this.open?.box.refresh(true)
      this.open?.placeTools()
    }
    page.defaultView?.addEventListener("resize", onResize, { signal })
    const onFocus = ({ target }: FocusEvent) => {
      const parts = [this.open?.prose, this.open?.box.element, page.defaultView?.frameElement]
      if (!parts.some((part) => part?.contains(target as Node))) this.#close()
    }
    for (const root of [page, document]) root.addEventListener("focusin", onFocus, capture)
    listenToKeys(this, page, signal)
    watchActionsIn(page, signal)
  }

  disconnect(): void {
    this.#connection.abort()
    this.#close()
    this.#boxes.clear()
  }

  isText(node: Node): boolean {
    const start = textAround(node)
    return Boolean(start && this.#isEditable(start))
  }

  /** Without `block` it is a field of the page or entry. A text that is not open yet gets the caret at its end. */
  focus(block: string | undefined, pointer?: string): boolean {
    const isWanted = (start: Comment) => {
      const field = fieldOf(start)
      return field && field.block === block && (!pointer || field.pointer === pointer) && this.#isEditable(start)
    }
    const { open } = this
    if (open && isWanted(open.box.start)) {
      open.view.focus()
      return true
    }
    const start = this.#page && textsIn(this.#page).find(isWanted)
    if (!start) return false
    seams.enter(this.#openAt(start).view, "end")
    return true
  }

  /** Call it when the draft has changed. */
  sync(caretFollows = false): void {
    const source = this.open?.source
    if (source && !source.refusal) this.open?.receive(source.value, caretFollows)
    else this.#close()
  }

  travel(direction: "undo" | "redo"): void {
    if (this.editor) travel(this.editor, direction)
    else this.host.undo.travel(direction)
    this.sync(true)
  }

  /** Whether new markup would take the open text from under the caret, because all of it has been deleted. */
  wouldLose(markup: string): boolean {
    const { open } = this
    return Boolean(open && open.prose.value === undefined && !markup.includes(open.box.start.data))
  }

  /** Runs an update of the page, and sees to it that the caret outlasts that. */
  across(update: () => void): void {
    const { open } = this
    const hadFocus = open?.view.hasFocus() && this.#page?.hasFocus()
    const caret = this.#caret
    const selection = open?.view.state.selection
    update()
    for (const box of this.#boxes.values()) {
      if (box.isInPlace) box.refresh()
      else if (box === open?.box) this.#close()
    }
    this.#release()
    if (!open || !selection) return
    if (!this.open) {
      if (hadFocus) this.#reopen(open.field, selection)
      return
    }
    // Its headings may have new ids.
    open.view.setProps({})
    open.box.refresh()
    open.placeTools()
    // A text that has been moved may keep the focus, but not the selection.
    const hasCaret = open.view.hasFocus() && this.#caret.every((part, index) => part === caret[index])
    if (hadFocus && !hasCaret) open.view.focus()
  }

  /** The ends of the browser's own selection. */
  get #caret(): unknown[] {
    const { anchorNode, anchorOffset, focusNode, focusOffset } = this.#page?.getSelection() ?? {}
    return [anchorNode, anchorOffset, focusNode, focusOffset]
  }

  #reopen({ block, pointer }: TextField, selection: View["state"]["selection"]): void {
    if (this.focus(block, pointer) && this.open) seams.resume(this.open.view, selection)
  }

  #onPress(event: MouseEvent): void {
    const target = event.target as Element
    this.#press.abort()
    this.#press = new AbortController()
    // A press on the scroll bar has the root for its target.
    if (!event.isTrusted || target === this.#page?.documentElement) return
    const start = textAround(target)
    if (start && start === this.open?.box.start) return
    if (!start || !this.#isEditable(start)) {
      this.#close()
      const refusal = start && this.#refusalOf(start)
      if (refusal) this.host.notify(refusal)
      return
    }
    // Until the button is let go, the browser is busy with the element under it, and would take the focus back.
    const onRelease = (release: MouseEvent) => {
      if (this.#isEditable(start)) selectBetween(this.#openAt(start).view, event, release)
    }
    if (event.button === 0)
      this.#page?.addEventListener("mouseup", onRelease, { capture: true, once: true, signal: this.#press.signal })
  }

  #isEditable(start: Comment): boolean {
    const field = fieldOf(start)
    const source = field && sourceOf(this.host, this.editor, field)
    return Boolean(source && !this.#refusalOf(start) && elementsOfText(start).length)
  }

  #refusalOf(start: Comment): string | undefined {
    const field = fieldOf(start)
    if (!this.host.boot.screen.mayWrite) return t`This text cannot be changed.`
    if (!field) return t`This text is shared with other pages. Change it in the shared blocks.`
    return sourceOf(this.host, this.editor, field)?.refusal
  }

  #openAt(start: Comment): OpenText {
    this.#close()
    const box = this.#boxes.get(start) ?? new TextBox(start)
    this.#boxes.set(start, box)
    const open = new OpenText(this.host, this.editor, box, fieldOf(start) as TextField, this.element)
    const tab = (event: KeyboardEvent) => tabThrough(open, event, () => this.preview.goToControls(open.field.block))
    open.prose.onUnusedKey = (event) =>
      tab(event) || this.#deleteAtEdge(open, event) || cross(open.view, event, (edge) => this.#openBeside(start, edge))
    open.prose.addEventListener("keydown", (event) => tab(event) && event.preventDefault())
    this.open = open
    return open
  }

  #deleteAtEdge({ field: { block: id }, view }: OpenText, event: KeyboardEvent): boolean {
    const { editor } = this
    if (!editor || !id || isComposing(event) || !textFieldIn(editor, id)) return false
    return deleteAtEdge(editor, seams, { id, view }, chordOf(event))
  }

  #openBeside(start: Comment, edge: "start" | "end"): View | undefined {
    const texts = textsIn(start.ownerDocument)
    if (edge === "start") texts.reverse()
    const isShown = (text: Comment) => elementsOfText(text)[0]?.checkVisibility()
    const next = texts.slice(texts.indexOf(start) + 1).find((text) => isShown(text) && this.#isEditable(text))
    return next && this.#openAt(next).view
  }

  #close(): void {
    const { open } = this
    if (!open) return
    this.open = undefined
    open.close()
    this.#release()
    this.preview.catchUp()
  }

  /** Gives the page its own elements back. */
  #release(): void {
    for (const [start, box] of this.#boxes) {
      if (box === this.open?.box || (box.isInPlace && !this.preview.isCurrent)) continue
      box.remove()
      this.#boxes.delete(start)
    }
  }
}
