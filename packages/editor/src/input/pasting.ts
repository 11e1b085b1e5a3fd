// Decides, while the event lasts, whether a paste makes blocks. The work itself is loaded on demand.
import type { Place } from "@quoin/core"
import { copyOf, OnDemand } from "@quoin/fields/kit"
import type { Transfer } from "@quoin/fields/pasting"
import type { Editor } from "../editor.ts"
import { type Text, textAround } from "../paste/text.ts"
import { focusedHandle, focusIn } from "./focus.ts"

export const pasting = new OnDemand(() => import("../paste/index.ts"))

/** Tells whether it takes the paste. `place` is the gap that the focus stands for. */
export function offerPaste(editor: Editor, clipboard: DataTransfer, place: Place): boolean {
  const { session, element } = editor
  if (session.locked) return false
  const data = copyOf(clipboard)
  const focus = focusIn(editor)
  // A field beside the editor may take files, though nothing can be typed in it.
  const isInField = document.activeElement?.closest("quoin-image-field, quoin-file-field, quoin-schema-form")
  const isEmptyPage = !session.rows.length && !isInField && element.offsetWidth > 0
  if (isEmptyPage || focusedHandle(editor) || focus?.matches(".q-insert")) {
    pasting.use(({ pasteAt }) => pasteAt(editor, place, data))
    return true
  }

  const text = textAround(editor, focus)
  return text !== undefined && text.view.dom === focus && offerPasteIn(editor, text, data)
}

/** The same for a paste at the caret. */
export function offerPasteIn(editor: Editor, text: Text, data: Transfer): boolean {
  if (data.files.length || /src=["']?(data|file):/i.test(data.getData("text/html"))) {
    pasting.use(({ pasteIn }) => pasteIn(editor, text, data))
    return true
  }
  const isEmptyLine = !text.view.state.selection.$head.parent.content.size
  if (isEmptyLine) pasting.use(({ embedAfterPaste }) => embedAfterPaste(editor, text, data))
  return false
}
