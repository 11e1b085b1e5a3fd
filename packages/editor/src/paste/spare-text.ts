import { removeBlocks } from "@quoin/core"
import type { Editor } from "../editor.ts"

/**
 * Removes the empty text that was added for typing on, once the user goes elsewhere without having used it. It would
 * stand in the way of publishing. That is no step of the history, since the user did not ask for the text.
 */
export function removeIfLeftEmpty(editor: Editor, id: string, field: string): void {
  const { session, list, element, remote } = editor
  const watching = new AbortController()
  const options = { capture: true, signal: watching.signal }
  let isPressed = false

  const onLeave = (target: EventTarget | null) => {
    if (!element.isConnected) return watching.abort()
    // While it is undone it may yet come back. A menu or the palette may be about to act on it.
    const block = session.find(id)?.node.block
    const isAt = remote ? remote.isAt(id, target as Node) : list.viewAround(target)?.id === id
    const isAway = !isAt && !(target as Element | null)?.closest?.("dialog, [popover]")
    if (!block || !isAway || session.locked) return
    watching.abort()
    if (block.data[field] === undefined) editor.restore(removeBlocks(session.model, session.content, [id]))
  }
  const onPress = ({ target }: Event) => {
    // Blocks must not shift under a click that has begun.
    isPressed = [element, remote?.page].some((area) => area?.contains(target as Node))
    if (!isPressed) onLeave(target)
  }
  const onRelease = () => {
    if (isPressed) setTimeout(() => watching.signal.aborted || onLeave(document.activeElement))
    isPressed = false
  }
  for (const root of [document, remote?.page]) {
    root?.addEventListener("pointerdown", onPress, options)
    root?.addEventListener("click", onRelease, options)
    root?.addEventListener("keydown", onRelease, options)
    root?.addEventListener("focusin", ({ target }) => isPressed || onLeave(target), options)
  }
}
