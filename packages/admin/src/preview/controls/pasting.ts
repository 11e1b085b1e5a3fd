// Finds where on the page a paste is meant to go. What becomes of it is the form view's code.
import type { Place } from "@quoin/core"
import { decodeBlocks, insert, isEditable, offerPasteIn, pasteAt } from "@quoin/editor/remote"
import { copyOf } from "@quoin/fields/kit"
import type { Controls } from "./controls.ts"

/** It listens at the window, to come before the form view, which would take the focus along. */
export function listenToPaste(controls: Controls, page: Document, signal: AbortSignal): void {
  const { editor } = controls
  const takes = (clipboard: DataTransfer, focus: Element): boolean => {
    const text = controls.textAt(focus)
    const place = text ? { after: text.id } : placeOf(controls, focus)
    if (!place) return false
    const data = copyOf(clipboard)
    const blocks = decodeBlocks(data.getData("text/plain"))
    if (blocks) insert(editor, blocks, place, "pasted")
    else if (text) return offerPasteIn(editor, text, data)
    else pasteAt(editor, place, data)
    return true
  }
  for (const root of [document, page]) {
    const onPaste = (event: ClipboardEvent) => {
      // The event goes to wherever the text selection is, not to a focused button.
      const focus = root.activeElement
      if (!event.clipboardData || !focus || editor.session.locked || !takes(event.clipboardData, focus)) return
      event.preventDefault()
      event.stopImmediatePropagation()
    }
    root.defaultView?.addEventListener("paste", onPaste, { capture: true, signal })
  }
}

/** The gap that the focus stands for, outside of any text. */
function placeOf({ editor, element, selected }: Controls, focus: Element): Place | undefined {
  const { session } = editor
  const isOnPage = focus.ownerDocument !== document
  const isTyping = isOnPage ? focus.closest("input, textarea, [contenteditable]") : isEditable(focus)
  if (isTyping || focus.closest("dialog, [popover], .page-fields")) return undefined

  const isControl = element.contains(focus)
  const place = isControl && focus.getAttribute("data-place")
  if (place) return JSON.parse(place)
  if (selected && session.find(selected) && (isOnPage || isControl)) return { after: selected }
  // While the form view shows, it takes what is pasted on nothing in particular.
  const isMeant = isOnPage || isControl || !editor.element.offsetParent
  return isMeant && !session.rows.length ? { region: session.region } : undefined
}
