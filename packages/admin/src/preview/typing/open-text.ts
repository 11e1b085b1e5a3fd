import { type Editor, openSlashPalette, textFieldIn } from "@quoin/editor/remote"
import type { ProseEditor } from "@quoin/fields"
import { aways, headingIds, inWindow } from "@quoin/fields/away"
import { slashQuery, t, word } from "@quoin/fields/kit"
import type { TextField } from "../marks.ts"
import type { TextBox } from "./text-box.ts"
import { sourceOf, type TextSource, type TypingHost } from "./text-source.ts"

export type View = NonNullable<ProseEditor["view"]>

/** The room between the toolbar and the text. The block's own bar is in it. */
const ABOVE_TEXT = 40
const MARGIN = 4

/** The text that is being typed in: the form view's own field, with its text on the page and its tools over the frame. */
export class OpenText {
  readonly prose: ProseEditor = document.createElement("quoin-prose-editor")
  /** The tools for lists and tables come and go. */
  readonly #sizes = new ResizeObserver(() => this.placeTools())

  constructor(
    private readonly host: TypingHost,
    private readonly editor: Editor | undefined,
    readonly box: TextBox,
    readonly field: TextField,
    private readonly layer: HTMLElement,
  ) {
    const { prose } = this
    const { schema, value } = this.source as TextSource
    aways.set(prose, { mount: box.element, plugins: [headingIds(() => box.headingIds)] })
    Object.assign(prose, { schema, value, services: host.services })
    prose.ariaLabel = schema.title ? word(schema.title) : t`Text`
    prose.setAttribute("form", "")
    prose.dataset.pointer = field.pointer
    if (field.block) prose.dataset.textOf = field.block
    prose.addEventListener("input", () => {
      this.source?.write(prose.value)
      box.refresh()
      this.#offerBlocks()
    })
    layer.append(prose)
    box.show()
    this.placeTools()
    this.#sizes.observe(prose)
  }

  get view(): View {
    return this.prose.view as View
  }

  get source(): TextSource | undefined {
    return sourceOf(this.host, this.editor, this.field)
  }

  /** Shows an edit from elsewhere. The caret stays with its text, unless it is to go to the change. */
  receive(value: unknown, caretFollows: boolean): void {
    const { prose } = this
    if (value === prose.value) return
    prose.toggleAttribute("data-receiving", !caretFollows)
    prose.value = value as ProseEditor["value"]
    prose.flush()
    this.box.refresh()
  }

  /** Above the text, and within the frame while a long text scrolls by. */
  placeTools(): void {
    const { prose, layer, box } = this
    const room = layer.getBoundingClientRect()
    const text = inWindow(box.element, box.element.getBoundingClientRect())
    const above = text.top - room.top - ABOVE_TEXT - prose.offsetHeight
    const below = text.bottom - room.top + ABOVE_TEXT
    // At the very top it would cover a short text.
    const covers = above < MARGIN && text.top > room.top && below + prose.offsetHeight < room.height
    prose.style.top = `${covers ? below : Math.max(MARGIN, above)}px`
    prose.style.left = `${Math.max(MARGIN, Math.min(text.left - room.left, room.width - prose.offsetWidth - MARGIN))}px`
  }

  /** The box goes on showing what was typed, since the server's elements may not have caught up. */
  close(): void {
    const { element } = this.box
    const shown = this.#lasting().map((child) => child.cloneNode(true))
    this.#sizes.disconnect()
    this.prose.remove()
    for (const { name } of [...element.attributes]) if (name !== "id") element.removeAttribute(name)
    element.replaceChildren(...shown)
  }

  /** The nodes that still stand for something: none of a deleted text, and not a query that has become a block. */
  #lasting(): Node[] {
    const { source, view } = this
    if (!source) return []
    const isAnswered = source.value !== this.prose.value && slashQuery(view.state) !== undefined
    const query = isAnswered && view.nodeDOM(view.state.selection.$head.before(1))
    return [...view.dom.childNodes].filter((child) => child !== query)
  }

  #offerBlocks(): void {
    const { editor, view } = this
    const { block } = this.field
    if (!editor || !block || slashQuery(view.state) !== "") return
    if (textFieldIn(editor, block)) openSlashPalette(editor, block, view)
  }
}
