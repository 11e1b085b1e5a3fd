import { OnDemand } from "@quoin/fields/kit"
import type { Editor } from "../editor.ts"
import { select } from "../selection.ts"
import { blocksSurface, onPointer } from "../surface.ts"

const dragging = new OnDemand(() => import("../drag.ts"))
const prepareDragging = () => dragging.load().catch(reportError)

/** Selecting and dragging by a block's header. */
export function listenToPointer(editor: Editor, signal: AbortSignal): void {
  const { list } = editor
  const headerAt = ({ target }: Event) =>
    (target as Element).closest(".q-head") ? list.viewAround(target)?.id : undefined
  const surface = blocksSurface(editor)
  const onPress = (event: PointerEvent) => {
    const id = headerAt(event)
    if (!id) return
    if (dragging.loaded) return dragging.loaded.dragByHeader(editor, event, id, surface)
    const missed: PointerEvent[] = []
    const waiting = new AbortController()
    onPointer((later) => missed.push(later), waiting.signal)
    prepareDragging().then((module) => {
      waiting.abort()
      module?.dragByHeader(editor, event, id, surface, missed)
    })
  }
  const onClick = (event: MouseEvent) => {
    const id = headerAt(event)
    if (!id) return // Safari does not focus a button on a click. A click without a count comes from Space or Enter.
    ;(event.target as Element).closest("button")?.focus({ preventScroll: true })
    select(editor, id, event.shiftKey ? "range" : event.ctrlKey || event.metaKey || !event.detail ? "toggle" : "only")
  }
  // A finger gives no notice.
  if (matchMedia("(any-pointer: coarse)").matches) prepareDragging()
  else addEventListener("pointermove", prepareDragging, { once: true, signal })
  list.element.addEventListener("pointerdown", onPress, { capture: true, signal })
  list.element.addEventListener("click", onClick, { signal })
}
