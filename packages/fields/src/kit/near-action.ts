import { inWindow } from "./frames.ts"
import { placePopup } from "./placing.ts"

/** Set while the user's last action was in a frame. It has a pointer unless that was done with the keyboard. */
let inFrame: { readonly pointer: DOMRect | undefined } | undefined

/** Lets messages appear beside what is done in a frame, whose events do not reach this window. */
export function watchActionsIn(page: Document, signal: AbortSignal): void {
  const note = (event: Event) => {
    const { clientX: x, clientY: y = 0 } = event as Partial<MouseEvent>
    inFrame = { pointer: x === undefined ? undefined : inWindow(page.documentElement, new DOMRect(x, y - 12, 0, 24)) }
  }
  const forget = () => {
    inFrame = undefined
  }
  for (const type of ["pointerup", "drop", "keydown", "paste"]) {
    page.defaultView?.addEventListener(type, note, { capture: true, signal })
    addEventListener(type, forget, { capture: true, signal })
  }
  signal.addEventListener("abort", forget)
}

/** Shows a message beside the pointer, or else beside the caret or the focus, until the signal ends it. */
export function showNearAction(message: HTMLElement, ownPointer: DOMRect | undefined, signal: AbortSignal): void {
  const pointer = inFrame ? inFrame.pointer : ownPointer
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
  const outer = (near.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement
  const focus = (
    outer instanceof HTMLIFrameElement ? outer.contentDocument?.activeElement : outer
  ) as HTMLElement | null
  if (!focus || focus === focus.ownerDocument.body) return undefined
  return inWindow(focus, (focus.isContentEditable && caretRect(focus)) || focus.getBoundingClientRect())
}

function caretRect(text: HTMLElement): DOMRect | undefined {
  const { focusNode, focusOffset = 0 } = text.ownerDocument.getSelection() ?? {}
  if (!focusNode || !text.contains(focusNode)) return undefined
  const caret = text.ownerDocument.createRange()
  caret.setStart(focusNode, focusOffset)
  // On an empty line the caret has no box of its own.
  const line = focusNode.nodeType === Node.ELEMENT_NODE ? (focusNode as Element) : focusNode.parentElement
  return caret.getClientRects()[0] ?? line?.getBoundingClientRect()
}
