import type { ReactiveController, ReactiveControllerHost } from "lit"
import type { Saving } from "./saving.ts"

/** It saves after this pause in editing, and at the latest after this long. */
const [PAUSE, LONGEST] = [1000, 8000]
/** So much sooner, if others are waiting to see the edit. */
const HASTE = 8
const RETRY = 2000

/** Saves edits, and tries again after failures. */
export class Autosave implements ReactiveController {
  #seen = 0
  #timer: ReturnType<typeof setTimeout> | undefined
  #waitingSince: number | undefined

  constructor(
    host: ReactiveControllerHost,
    private readonly saving: Saving,
    /** Where a save is live at once, it waits to be asked for. */
    private readonly byItself: boolean,
  ) {
    host.addController(this)
  }

  hostConnected(): void {
    const { saving } = this
    const retry = () => saving.retries && !saving.busy && saving.save(true)
    addEventListener("beforeunload", (event) => saving.dirty && event.preventDefault())
    addEventListener("online", retry)
    setInterval(retry, RETRY)
    document.addEventListener(
      "visibilitychange",
      () => document.hidden && this.byItself && saving.dirty && saving.save(true),
    )
  }

  hostUpdated(): void {
    const { edits, merger } = this.saving
    if (edits === this.#seen || !this.byItself) return
    this.#seen = edits
    this.#waitingSince ??= Date.now()
    const haste = merger?.isUrgent ? HASTE : 1
    this.#saveIn(Math.min(PAUSE / haste, this.#waitingSince + LONGEST / haste - Date.now()))
  }

  #saveIn(milliseconds: number): void {
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => {
      // Half an address would be refused, or worse, taken.
      if (document.activeElement?.matches("[data-holds-autosave]")) return this.#saveIn(PAUSE)
      this.#waitingSince = undefined
      if (this.saving.dirty || this.saving.failure) this.saving.save(true)
    }, milliseconds)
  }
}
