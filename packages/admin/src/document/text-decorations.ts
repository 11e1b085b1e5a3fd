// The rich texts that are on screen, in the form or on the page, and what the screen's parts draw in them.
import type { ProseEditor } from "@quoin/fields"
import { type Decoration, DecorationSet, decorations } from "@quoin/fields/away"
import type { TextField } from "../preview/marks.ts"

export type View = NonNullable<ProseEditor["view"]>

/** On the page the text is in a frame that has none of the admin's styles, so decorations need inline ones. */
export type Decorator = (field: TextField, doc: View["state"]["doc"]) => Decoration[]

const decorators: Decorator[] = []

/** The field that a text shows. One in a dialog has none. */
export function fieldOfText(prose: Element): TextField | undefined {
  const pointer = prose.closest<HTMLElement>("[data-pointer]")?.dataset.pointer
  if (pointer === undefined || prose.closest("dialog")) return undefined
  const block = prose.getAttribute("data-text-of") ?? prose.closest<HTMLElement>("[data-block-id]")?.dataset.blockId
  // The form of an entry is given only its fields.
  return { block, pointer: prose.closest(".details-form") ? `/fields${pointer}` : pointer }
}

/** Those that have a ProseMirror view just now. */
export function openTexts(): { field: TextField; view: View }[] {
  return [...document.querySelectorAll("quoin-prose-editor")].flatMap((prose) => {
    const field = prose.view && fieldOfText(prose)
    return field && prose.view ? [{ field, view: prose.view }] : []
  })
}

/** The decorator is asked whenever a text is drawn, so with every key. */
export function decorateTexts(decorator: Decorator): void {
  decorators.push(decorator)
  decorations.of = (prose, doc) => {
    const field = fieldOfText(prose)
    const all = field ? decorators.flatMap((decorate) => decorate(field, doc)) : []
    return DecorationSet.create(doc, all)
  }
}

/** ProseMirror hears of an arrow key's work a moment later. If it drew before that, it would put the caret back. */
export function readSelection(view: View): void {
  if (view.hasFocus()) view.dom.ownerDocument.dispatchEvent(new Event("selectionchange"))
}

/** Asks the decorators again, for all texts or for some. */
export function redrawTexts(isConcerned: (field: TextField) => boolean = () => true): void {
  for (const { view } of openTexts().filter(({ field }) => isConcerned(field))) {
    readSelection(view)
    view.setProps({})
  }
}
