import { type Content, EditError, moveBlocks, type Place } from "@quoin/core"
import { errorText, t } from "@quoin/fields/kit"
import Sortable from "sortablejs"
import { attempt, inOrder, move } from "./actions.ts"
import type { Editor } from "./editor.ts"
import { isWithin } from "./rows.ts"
import { dropLine, gapNear, onPointer, type Surface } from "./surface.ts"
import { scrollerOf } from "./viewport.ts"

const TOLERANCE = 4
const EDGE = 56

/**
 * Drags blocks by their header. SortableJS supplies the gesture: the hold on touch screens, the threshold and the
 * ghost. It is bound to the one header being pressed, so it never clones or moves a block, and the place to drop is
 * found from the pointer.
 *
 * `missed` is given if the press came before this module, and has the pointer's events since. It is too late for
 * SortableJS then, so a mouse drags without a ghost.
 */
export function dragByHeader(
  editor: Editor,
  down: PointerEvent,
  id: string,
  surface: Surface,
  missed?: readonly PointerEvent[],
): void {
  const target = down.target as Element
  const handle = target.closest("button")?.parentElement
  if (!handle || down.button !== 0 || editor.session.locked || Sortable.get(handle)) return
  const drag = new Drag(editor, editor.session.targets(id), surface, down)
  if (missed) {
    if (down.pointerType !== "touch") drag.arm()
    for (const event of missed) drag.follow(event)
    return
  }
  const sortable = new Sortable(handle, {
    draggable: "button",
    sort: false,
    group: { name: "quoin", put: false },
    onMove: () => false,
    forceFallback: true,
    fallbackOnBody: true,
    fallbackClass: "q-ghost",
    fallbackTolerance: TOLERANCE,
    scroll: false,
    // A finger on the header may mean to scroll, so it has to rest first, unless it is on the grip.
    delay: target.closest(".q-grip") ? 0 : 250,
    delayOnTouchOnly: true,
    touchStartThreshold: 8,
    onChoose: () => drag.arm(),
  })
  // After Sortable's own listeners on the document, which tidy up its ghost.
  drag.ended.then((dragged) =>
    setTimeout(() => {
      sortable.destroy()
      // Sortable swallows the click that follows a drag. A finger sends none, and the next real one would be lost.
      if (dragged) editor.element.dispatchEvent(new Event("click"))
    }),
  )
}

class Drag {
  /** Resolves when the pointer is lifted, to whether it has dragged. */
  readonly ended: Promise<boolean>
  readonly #listeners = new AbortController()
  readonly #line = dropLine()
  #state: "pressed" | "armed" | "dragging" | "cancelled" = "pressed"
  #pointer: PointerEvent
  #target: { place: Place; moved: () => Content; key: string; tab: Element | undefined } | undefined

  constructor(
    private readonly editor: Editor,
    private readonly ids: readonly string[],
    private readonly surface: Surface,
    private readonly down: PointerEvent,
  ) {
    this.#pointer = down
    const options = { capture: true, signal: this.#listeners.signal }
    this.ended = new Promise((resolve) =>
      options.signal.addEventListener("abort", () => resolve(Boolean(this.#target))),
    )
    onPointer((event) => this.follow(event), options.signal)
    addEventListener("keydown", (event) => this.#onKey(event), options)
  }

  arm(): void {
    this.#state = "armed"
  }

  follow(event: PointerEvent): void {
    if (event.pointerId !== this.down.pointerId) return
    if (event.type === "pointermove") this.#onMove(event)
    else this.#onEnd(event)
  }

  #onMove(event: PointerEvent): void {
    this.#pointer = event
    const distance = Math.max(Math.abs(event.clientX - this.down.clientX), Math.abs(event.clientY - this.down.clientY))
    if (this.#state === "armed" && distance >= TOLERANCE) {
      this.#state = "dragging"
      this.#mark(true)
      this.#scroll(performance.now())
    }
    if (this.#state === "dragging") this.#aim()
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== "Escape" || this.#state !== "dragging") return
    event.stopPropagation()
    this.#stop()
    if (Sortable.ghost) Sortable.ghost.hidden = true
    this.editor.announce(t`Move cancelled`)
  }

  #onEnd(event: PointerEvent): void {
    const target = this.#state === "dragging" && event.type === "pointerup" && this.#target
    this.#stop()
    this.#listeners.abort()
    if (!target) return
    const result = attempt(target.moved)
    move(this.editor, this.ids, target.place, result instanceof EditError ? undefined : result)
  }

  #stop(): void {
    if (this.#state === "dragging") this.#mark(false)
    this.#state = "cancelled"
    this.#line.remove()
    this.#target?.tab?.removeAttribute("data-drop")
  }

  #mark(dragging: boolean): void {
    const { session, list, element } = this.editor
    // Over everything, so that an iframe or a text field under the pointer takes no part in the drag.
    element.toggleAttribute("data-dragging", dragging)
    const nodes = session.find(this.ids[0] ?? "")?.region === session.region ? inOrder(session, this.ids) : []
    for (const { row, element } of list.visible) {
      if (row && isWithin(row, nodes)) element.toggleAttribute("data-dragged", dragging)
    }
  }

  /** Finds the tab or the gap under the pointer, and draws the line there. */
  #aim(): void {
    const { session, element: host } = this.editor
    const { clientX: x, clientY: y } = this.#pointer
    const tab = [...(host.querySelector(".q-tabs")?.querySelectorAll("button") ?? [])].find((tab) => {
      const { left, right, top, bottom } = tab.getBoundingClientRect()
      return left <= x && x <= right && top <= y && y <= bottom
    })
    const gap = gapNear(this.surface, y, x, this.ids)
    const place = tab ? { region: tab.dataset.region as string } : gap.place
    const key = JSON.stringify([place, Boolean(gap.moved)])

    if (key !== this.#target?.key) {
      this.#target?.tab?.removeAttribute("data-drop")
      const moved = (!tab && gap.moved) || (() => moveBlocks(session.model, session.content, this.ids, place))
      this.#target = { place, moved, key, tab }
      const result = attempt(moved)
      const verdict = result instanceof EditError ? "refused" : "allowed"
      this.#line.textContent = result instanceof EditError ? errorText(result) : ""
      this.#line.hidden = Boolean(tab)
      for (const marked of [this.#line, tab]) marked?.setAttribute("data-drop", verdict)
    }
    gap.mark(this.#line)
  }

  /** Scrolls while the pointer is near an edge, the faster the nearer. */
  #scroll(last: number): void {
    requestAnimationFrame(() => {
      if (this.#state !== "dragging") return
      const now = performance.now()
      const scroller = scrollerOf(this.surface.element)
      const frame = scroller === document.documentElement ? undefined : scroller.getBoundingClientRect()
      const toolbar = this.editor.element.querySelector(".q-top")?.getBoundingClientRect().bottom ?? 0
      const top = Math.max(frame?.top ?? 0, toolbar, 0)
      const bottom = Math.min(frame?.bottom ?? Infinity, innerHeight)
      const y = this.#pointer.clientY
      const push =
        y < top + EDGE ? Math.max(y - top - EDGE, -2 * EDGE) : Math.min(Math.max(0, y - bottom + EDGE), 2 * EDGE)
      if (push && !this.#target?.tab)
        scroller.scrollBy({ top: (push / EDGE) * Math.min(now - last, 50) * 1.5, behavior: "instant" })
      this.#aim()
      this.#scroll(now)
    })
  }
}
