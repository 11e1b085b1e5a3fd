import type { ReactiveController, ReactiveElement } from "lit"

/** Within a content editor, a field has a toolbar only while it has the focus. The editor's styles place it. */
export class FloatingToolbar implements ReactiveController {
  /** Whether the field is within a content editor. */
  floats = false
  #focused = false
  #observed: Element | null = null
  #resizes: ResizeObserver | undefined

  constructor(private readonly host: ReactiveElement) {
    host.addController(this)
    host.addEventListener("focusin", () => this.#setFocused(true))
    host.addEventListener("focusout", ({ relatedTarget }) => {
      // When the whole window loses the focus, the active element stays.
      const { activeElement } = host.getRootNode() as Document | ShadowRoot
      this.#setFocused(host.contains((relatedTarget as Node | null) ?? activeElement))
    })
  }

  get isShown(): boolean {
    return !this.floats || this.#focused || Boolean(this.host.popover)
  }

  hostConnected(): void {
    this.floats = Boolean(this.host.closest("quoin-content-editor"))
    this.#focused = false
  }

  /** The toolbar may wrap, and CSS cannot raise a sticky element by its own height. */
  hostUpdated(): void {
    const toolbar = this.host.querySelector<HTMLElement>(":scope > .q-floating")
    if (toolbar === this.#observed) return
    this.#observed = toolbar
    this.#resizes?.disconnect()
    if (!toolbar) return
    const measure = () => toolbar.style.setProperty("--toolbar-height", `${toolbar.offsetHeight}px`)
    measure()
    this.#resizes = new ResizeObserver(measure)
    this.#resizes.observe(toolbar)
  }

  #setFocused(focused: boolean): void {
    this.#focused = focused
    this.host.requestUpdate()
  }
}
