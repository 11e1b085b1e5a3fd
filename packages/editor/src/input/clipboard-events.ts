import type { Place } from "@quoin/core"
import { inOrder, insert } from "../actions.ts"
import { copy, decodeBlocks } from "../clipboard.ts"
import type { Editor } from "../editor.ts"
import { gapAfter } from "../rows.ts"
import { focusedHandle, focusIn, isAddressed } from "./focus.ts"
import { offerPaste, pasting } from "./pasting.ts"

/** These events go to wherever the text selection is, not to the focused header, so they are caught at the document. */
export function listenToClipboard(editor: Editor, signal: AbortSignal): void {
  const take = (event: Event) => {
    event.preventDefault()
    event.stopPropagation()
  }
  const onCopy = (event: ClipboardEvent) => {
    const id = focusedHandle(editor)
    if (!id || !event.clipboardData) return
    take(event)
    const write = (text: string) => void event.clipboardData?.setData("text/plain", text)
    copy(editor, editor.session.targets(id), event.type === "cut" ? "cut" : "copy", write)
  }
  const onPaste = (event: ClipboardEvent) => {
    const { clipboardData } = event
    if (!clipboardData || !isAddressed(editor, event)) return
    const blocks = decodeBlocks(clipboardData.getData("text/plain"))
    if (blocks) insert(editor, blocks, placeOfFocus(editor), "pasted")
    if (blocks || offerPaste(editor, clipboardData, placeOfFocus(editor))) take(event)
  }
  // Safari offers to copy without selected text only if these are cancelled.
  const onAsk = (event: Event) => focusedHandle(editor) && event.preventDefault()
  const options = { capture: true, signal }
  for (const type of ["copy", "cut"] as const) {
    document.addEventListener(type, onCopy, options)
    document.addEventListener(`before${type}`, onAsk, options)
  }
  document.addEventListener("paste", onPaste, options)
  editor.element.addEventListener("focusin", () => pasting.prepare(), { signal })
}

function placeOfFocus(editor: Editor): Place {
  const { session, list } = editor
  const focus = focusIn(editor)
  const handle = focusedHandle(editor)
  const row = list.viewAround(focus ?? null)?.row
  if (handle) return { after: inOrder(session, session.targets(handle)).at(-1)?.block.id ?? handle }
  return row || focus?.matches(".q-prepend") ? gapAfter(row, session.region).place : { region: session.region }
}
