import { keyOf } from "@quoin/fields/kit"
import type { Editor } from "../editor.ts"

/**
 * Makes Tab follow the visual order. Without `reading-flow` a browser follows the DOM, in which blocks never move; and
 * no browser finds a block that is not mounted yet. Each block starts and ends with a control of the editor's own, so
 * only the step between two blocks needs steering, whatever widgets lie within.
 */
export function steerTab({ element, list }: Editor, signal: AbortSignal): void {
  const stop = (selector: string, within: Element) => within.querySelector<HTMLElement>(selector)
  const edge = (index: number, side: "first" | "last") => {
    const view = list.visible[index]
    if (!view) return stop(index < 0 ? ".q-prepend" : ".q-append", element)
    list.viewport.wake(view)
    return (side === "first" && stop(".q-head", view.element)) || stop(":scope > .q-gap > .q-insert", view.element)
  }
  const onKey = (event: KeyboardEvent) => {
    if (keyOf(event) !== "Tab" || event.defaultPrevented || !list.visible.length) return
    const view = list.viewAround(event.target)
    const back = event.shiftKey
    const index = view ? view.index : back ? list.visible.length : -1
    if (event.target !== edge(index, back ? "first" : "last")) return
    const next = edge(index + (back ? -1 : 1), back ? "last" : "first")
    event.preventDefault()
    next?.focus({ preventScroll: true })
    next?.scrollIntoView({ block: "nearest" })
  }
  element.addEventListener("keydown", onKey, { signal })
}
