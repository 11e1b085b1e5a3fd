import { placePopup } from "./placing.ts"

/** Shows a message beside the pointer, or else beside the caret or the focus, until the signal ends it. */
export function showNearAction(message: HTMLElement, pointer: DOMRect | undefined, signal: AbortSignal): void {
  const anchor = pointer ?? focusRect(message)
  if (!anchor || !message.isConnected) return
  // As a popover it is above a text that fills the screen, and no block cuts it off.
  message.popover = "manual"
  message.showPopover()
  placePopup(message, anchor, "suggestions")

  const follow = () => placePopup(message, pointer ?? focusRect(message) ?? anchor, "suggestions")
  addEventListener("scroll", follow, { capture: true, passive: true, signal })
  addEventListener("keyup", follow, { capture: true, signal })
  signal.addEventListener("abort", () => {
    message.popover = null
    message.removeAttribute("style")
  })
}

function focusRect(near: Node): DOMRect | undefined {
  const focus = (near.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement
  if (!(focus instanceof HTMLElement) || focus === document.body) return undefined
  return (focus.isContentEditable && caretRect(focus)) || focus.getBoundingClientRect()
}

function caretRect(text: HTMLElement): DOMRect | undefined {
  const { focusNode, focusOffset = 0 } = getSelection() ?? {}
  if (!focusNode || !text.contains(focusNode)) return undefined
  const caret = new Range()
  caret.setStart(focusNode, focusOffset)
  // On an empty line the caret has no box of its own.
  const line = focusNode instanceof Element ? focusNode : focusNode.parentElement
  return caret.getClientRects()[0] ?? line?.getBoundingClientRect()
}
