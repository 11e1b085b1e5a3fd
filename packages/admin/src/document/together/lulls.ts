/** From the start of a key's frame. By then it has been painted, and the next key is furthest away. */
const AFTER_KEY = 40
/** A user whose last key is this old has stopped typing. */
const PAUSE = 250

/** Drawing what others have typed costs as much as a key. So while the user types, such work is done between two keys. */
export class Lulls {
  readonly #waiting: (() => void)[] = []
  /** Runs for as long as the user is typing. */
  #pause: ReturnType<typeof setTimeout> | undefined

  constructor() {
    addEventListener("keydown", () => this.#onKey(), true)
  }

  /** Runs a step just after the user's next key, or at once if they are not typing. Steps keep their order. */
  run(step: () => void): void {
    this.#waiting.push(step)
    if (!this.#pause) this.#release()
  }

  #onKey(): void {
    requestAnimationFrame(() => setTimeout(() => this.#release(), AFTER_KEY))
    clearTimeout(this.#pause)
    this.#pause = setTimeout(() => {
      this.#pause = undefined
      this.#release()
    }, PAUSE)
  }

  #release(): void {
    while (this.#waiting.length) this.#waiting.shift()?.()
  }
}
