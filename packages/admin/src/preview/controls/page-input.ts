// What the pointer and the keys do within the frame.

import { chordOf, isMac, step } from "@quoin/editor/remote"
import { isComposing } from "@quoin/fields/kit"
import { blockAround } from "../blocks.ts"
import type { Controls } from "./controls.ts"
import { MOVES } from "./keys.ts"

/** `isText` tells whether a node is in a text that is typed in on the page. */
export function listenToPage(
  controls: Controls,
  page: Document,
  isText: (node: Node) => boolean,
  signal: AbortSignal,
): void {
  const { editor, layout, element } = controls
  let isTouch = false
  const blockAt = (node: Node) => {
    const id = blockAround(node)
    // The page may still show a block that has just been deleted.
    return id && editor.session.find(id) ? id : undefined
  }

  const onPress = ({ pointerType }: PointerEvent) => {
    isTouch = pointerType === "touch"
    // The browser closes a popup only on a click in its own document.
    editor.popup.close()
  }
  const onPoint = ({ type, pointerType, target, buttons }: PointerEvent) => {
    if (pointerType === "touch" || buttons) return
    // Scrolling by keys also brings blocks under the pointer. But a frame within the page keeps the moves to itself.
    if (type === "pointerover" && (target as Element).localName !== "iframe") return
    const id = blockAt(target as Node)
    // Between blocks the last one stays, so that the pointer can reach its controls.
    if (id) controls.hover(id)
  }
  const onClick = (event: MouseEvent) => {
    const target = event.target as Node
    // The page's own scripts click too.
    if (!event.isTrusted) return
    const id = blockAt(target)
    const region = id ? undefined : layout.regionAt(target)
    if (!id || isText(target)) controls.select(id)
    else if (isTouch && id !== controls.selected) controls.goTo(id)
    else controls.openFields(id)
    if (region) element.querySelector<HTMLElement>(`[data-region="${CSS.escape(region)}"]`)?.click()
  }
  const onFocus = ({ target }: FocusEvent) => {
    if (isText(target as Node)) controls.select(blockAt(target as Node))
  }
  // Before the text sees it, since ProseMirror takes the arrow keys whatever is held with them.
  const onMove = (event: KeyboardEvent) => {
    controls.hover(undefined)
    const direction = MOVES[chordOf(event)]
    // In text, Alt with left and right moves by words, and on a Mac up and down are taken too.
    const moves = !isMac && (direction === "up" || direction === "down")
    if (!moves || !controls.selected || !isText(event.target as Node)) return
    event.preventDefault()
    event.stopPropagation()
    step(editor, [controls.selected], direction)
  }
  const onEscape = (event: KeyboardEvent) => {
    if (event.key === "Escape" && !isComposing(event)) controls.goTo(blockAt(event.target as Node) ?? controls.selected)
  }
  // The admin hears no keys from within the frame.
  const onSearch = (event: KeyboardEvent) => {
    if (chordOf(event) !== "Mod+k" || event.defaultPrevented || isText(event.target as Node)) return
    event.preventDefault()
    dispatchEvent(new KeyboardEvent("keydown", event))
  }

  const capture = { capture: true, signal }
  page.addEventListener("pointerdown", onPress, capture)
  page.addEventListener("pointermove", onPoint, capture)
  page.addEventListener("pointerover", onPoint, capture)
  page.addEventListener("click", onClick, capture)
  page.addEventListener("focusin", onFocus, capture)
  page.addEventListener("keydown", onMove, capture)
  page.addEventListener("keydown", onEscape, { signal })
  page.addEventListener("keydown", onSearch, { signal })
}
