import type { Schema } from "prosemirror-model"
import { Plugin } from "prosemirror-state"
import type { EditorView } from "prosemirror-view"
import { copyOf } from "../../kit/transfer.ts"
import { extras } from "../later.ts"
import { asWords, signing } from "./copying.ts"
import type { PasteReader } from "./reading.ts"

/** Copying, pasting and dropping. `notify` tells the user what was left out. */
export function clipboard(schema: Schema, notify: (notice: string) => void): Plugin {
  let made: PasteReader | undefined
  const reader = () => (made ??= extras.loaded && new extras.loaded.PasteReader(schema, notify))
  return new Plugin({
    props: {
      clipboardSerializer: signing(schema),
      transformCopied: (slice, { state: { selection } }) => asWords(slice, selection.$from, selection.$to),
      handleDOMEvents: {
        paste: (view, event) => reader()?.onPaste(event) ?? postpone(view, event, "clipboardData"),
        drop: (view, event) =>
          reader()?.onDrop(view, event) ?? (!view.dragging && postpone(view, event, "dataTransfer")),
      },
      transformPastedHTML: (html) => reader()?.transformHtml(html) ?? html,
      transformPastedText: (text, staysPlain) => reader()?.transformText(text, staysPlain) ?? text,
      transformPasted: (slice, view) => reader()?.transformSlice(slice, view) ?? slice,
      handlePaste: (view, event, slice) => reader()?.insert(view, event, slice),
    },
  })
}

/** Sends the event again once it can be read. */
function postpone(
  view: EditorView,
  event: Event & Partial<ClipboardEvent & DragEvent>,
  member: "clipboardData" | "dataTransfer",
): boolean {
  const data = event[member]
  if (!data) return false
  const { type, clientX, clientY } = event
  const again = Object.assign(new Event(type, { cancelable: true }), { [member]: copyOf(data), clientX, clientY })
  event.preventDefault()
  extras.use(() => view.isDestroyed || view.dispatchEvent(again))
  return true
}
