const SHOWN_FOR = 8000

/** Where the pointer was let go, unless the keyboard has been used since. */
let pointer: DOMRect | undefined

/** Two refusals would cover each other. */
let lastToRefuse: Announcer | undefined

function notePointer(event: Event): void {
  pointer = event instanceof MouseEvent ? new DOMRect(event.clientX, event.clientY - 12, 0, 24) : undefined
}

/**
 * Says what happened. Screen readers hear all of it. A notice is also shown for a while, at the foot of the window, and
 * a refusal next to where the user acted.
 */
export class Announcer {
  readonly element = Object.assign(document.createElement("div"), { className: "q-unseen", role: "status" })
  #saying: AbortController | undefined

  constructor() {
    // The same listener is added only once.
    for (const type of ["pointerup", "drop", "dragend", "keydown", "paste"]) addEventListener(type, notePointer, true)
  }

  say(message: string, kind?: "refusal" | "notice"): void {
    this.clear()
    if (!message) return
    if (kind === "refusal") lastToRefuse?.clear()
    this.#saying = new AbortController()
    const { signal } = this.#saying
    // A new text node, so that the same words are read out again.
    this.element.replaceChildren(message)
    setTimeout(() => signal.aborted || this.clear(), SHOWN_FOR)
    if (kind === "notice") this.element.className = "q-toast"
    if (kind === "refusal") this.#showNearAction(signal)
  }

  clear(): void {
    if (!this.#saying) return
    this.#saying.abort()
    this.#saying = undefined
    this.element.className = "q-unseen"
    this.element.replaceChildren()
  }

  async #showNearAction(signal: AbortSignal): Promise<void> {
    lastToRefuse = this
    // Offline, the foot of the window will do.
    const loaded = await import("./near-action.ts").catch(() => undefined)
    if (signal.aborted) return
    this.element.className = "q-toast"
    loaded?.showNearAction(this.element, pointer, signal)
  }
}
