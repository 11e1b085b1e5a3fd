import { chordOf, copy, duplicate, remove, step, travel } from "@quoin/editor/remote"
import { travelOf } from "@quoin/editor/undo"
import { isComposing } from "@quoin/fields/kit"
import type { Controls } from "./controls.ts"

export const MOVES: Record<string, Parameters<typeof step>[2]> = {
  "Alt+ArrowUp": "up",
  "Alt+ArrowDown": "down",
  "Alt+ArrowLeft": "out",
  "Alt+ArrowRight": "in",
}

/** The keys on a block's bar. They are those of its header in the form view. */
export function onBarKey(controls: Controls, id: string, event: KeyboardEvent): void {
  const { editor, layout, element } = controls
  if (element.hasAttribute("data-dragging")) return
  const node = editor.session.find(id)?.node
  const goTo = (target: string | undefined) => controls.goTo(target ?? id)
  const goBy = (stride: number) => {
    const ids = layout.nodes().map(({ block }) => block.id)
    goTo(ids[ids.indexOf(id) + stride])
  }
  // A key that is held to empty a text must not go on to delete the blocks around it.
  const removeOnce = () => event.repeat || remove(editor, [id])
  const actions: Record<string, () => void> = {
    ArrowUp: () => goBy(-1),
    ArrowDown: () => goBy(1),
    ArrowLeft: () => goTo(node?.parent?.block.id),
    ArrowRight: () => goTo(node?.children[0]?.block.id),
    Home: () => goTo(layout.nodes()[0]?.block.id),
    End: () => goTo(layout.nodes().at(-1)?.block.id),
    Escape: () => controls.goTo(undefined),
    Delete: removeOnce,
    Backspace: removeOnce,
    "Mod+d": () => duplicate(editor, [id]),
  }
  const chord = chordOf(event)
  const direction = MOVES[chord]
  const action = direction ? () => step(editor, [id], direction) : actions[chord]
  if (!action) return
  event.preventDefault()
  event.stopPropagation()
  action()
}

/** Takes undo and copying at the window. The form view listens at the document, and would take the focus along. */
export function listenToShortcuts(controls: Controls, signal: AbortSignal): void {
  const { element, editor } = controls
  const take = (event: Event) => {
    event.preventDefault()
    event.stopImmediatePropagation()
  }
  const hasFocus = () =>
    element.contains(document.activeElement) && !document.activeElement?.closest("dialog, [popover]")
  const focusedBar = () => (hasFocus() && document.activeElement?.closest(".page-bar") ? controls.selected : undefined)

  const onUndo = (event: KeyboardEvent | InputEvent) => {
    const isKey = event instanceof KeyboardEvent
    const direction = travelOf(event)
    if (!direction || (isKey && isComposing(event)) || !hasFocus()) return
    take(event)
    travel(editor, direction)
  }
  const onCopy = (event: ClipboardEvent) => {
    const id = focusedBar()
    if (!id || !event.clipboardData) return
    take(event)
    copy(
      editor,
      [id],
      event.type === "cut" ? "cut" : "copy",
      (text) => void event.clipboardData?.setData("text/plain", text),
    )
  }
  // Safari offers to copy without selected text only if these are cancelled.
  const onAsk = (event: Event) => focusedBar() && event.preventDefault()
  const options = { capture: true, signal }
  addEventListener("keydown", onUndo, options)
  addEventListener("beforeinput", onUndo, options)
  for (const type of ["copy", "cut"] as const) {
    addEventListener(type, onCopy, options)
    addEventListener(`before${type}`, onAsk, options)
  }
}
