import { EditError, moveBlocks } from "@quoin/core"
import { attempt, move, nameOf } from "@quoin/editor/remote"
import { errorText, t } from "@quoin/fields/kit"
import { clamp, distance, heightOf, type Point, styleOf, widthOf } from "./boxes.ts"
import type { Controls } from "./controls.ts"
import { type Drop, dropAt } from "./drop.ts"

const TOLERANCE = 4
const EDGE = 56
/** This far outside the frame, letting go drops nothing. */
const REACH = 48

/** Drags a block by its handle. The page stays as it is until the drop, and a line shows where that will be. */
export class Drag {
  readonly #listeners = new AbortController()
  readonly #line = Object.assign(document.createElement("div"), { className: "page-drop", hidden: true })
  readonly #reason = this.#line.appendChild(document.createElement("span"))
  readonly #ghost = Object.assign(document.createElement("div"), { className: "page-ghost", ariaHidden: "true" })
  #state: "pressed" | "dragging" | "ended" = "pressed"
  #point: Point
  #drop: Drop | undefined

  constructor(
    private readonly controls: Controls,
    private readonly id: string,
    private readonly down: PointerEvent,
  ) {
    this.#point = { x: down.clientX, y: down.clientY }
    // The frame would take the pointer's events otherwise.
    ;(down.currentTarget as Element).setPointerCapture(down.pointerId)
    const options = { capture: true, signal: this.#listeners.signal }
    addEventListener("pointermove", (event) => this.#onMove(event), options)
    addEventListener("pointerup", (event) => this.#onEnd(event), options)
    addEventListener("pointercancel", (event) => this.#onEnd(event), options)
    addEventListener("keydown", (event) => this.#onKey(event), options)
  }

  #onMove({ pointerId, clientX: x, clientY: y }: PointerEvent): void {
    if (pointerId !== this.down.pointerId) return
    this.#point = { x, y }
    if (this.#state !== "pressed" || Math.hypot(x - this.down.clientX, y - this.down.clientY) < TOLERANCE) return
    this.#state = "dragging"
    this.controls.element.toggleAttribute("data-dragging", true)
    this.controls.element.querySelector(".page-layer")?.after(this.#line, this.#ghost)
    this.#ghost.textContent = nameOf(this.controls.editor.session, [this.id])
    this.#eachFrame(performance.now())
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== "Escape" || this.#state !== "dragging") return
    event.stopImmediatePropagation()
    this.#stop()
    this.controls.editor.announce(t`Move cancelled`)
  }

  #onEnd({ pointerId, type }: PointerEvent): void {
    if (pointerId !== this.down.pointerId) return
    const drops = this.#state === "dragging" && type === "pointerup"
    if (drops) this.#aim()
    this.#stop()
    if (drops && this.#drop) move(this.controls.editor, [this.id], this.#drop.place)
  }

  #stop(): void {
    this.#state = "ended"
    this.#listeners.abort()
    this.#line.remove()
    this.#ghost.remove()
    this.controls.element.removeAttribute("data-dragging")
  }

  /** Scrolls while the pointer is near an edge, the faster the nearer, and keeps the line in place. */
  #eachFrame(last: number): void {
    requestAnimationFrame(() => {
      if (this.#state !== "dragging") return
      const now = performance.now()
      const { top, bottom } = this.controls.layout.window
      const { x, y } = this.#point
      const push = clamp(y - clamp(y, top + EDGE, bottom - EDGE), -2 * EDGE, 2 * EDGE)
      // A handle may be near an edge to begin with.
      if (Math.sign(push) === Math.sign(y - this.down.clientY))
        this.controls.scrollBy((push / EDGE) * Math.min(now - last, 50))
      this.#ghost.style.cssText = `left: ${x}px; top: ${y}px`
      this.#aim()
      this.#eachFrame(now)
    })
  }

  #aim(): void {
    const { layout, editor } = this.controls
    const { model, content } = editor.session
    layout.update(this.id)
    const isNear = distance(layout.window, this.#point) < REACH
    const drop = isNear ? dropAt(this.#point, layout.regionShapes(), layout.vacancies, this.id) : undefined
    const isNew = JSON.stringify(drop?.place) !== JSON.stringify(this.#drop?.place)
    this.#drop = drop
    this.#line.hidden = !drop
    if (!drop) return
    this.#line.style.cssText = styleOf(drop.mark)
    this.#line.classList.toggle("is-area", widthOf(drop.mark) > 0 && heightOf(drop.mark) > 0)
    if (!isNew) return
    const result = attempt(() => moveBlocks(model, content, [this.id], drop.place))
    this.#line.dataset.drop = result instanceof EditError ? "refused" : "allowed"
    this.#reason.textContent = result instanceof EditError ? errorText(result) : ""
  }
}
