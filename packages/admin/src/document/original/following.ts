// Keeps the original in step with its translation: the same block is marked, and stands at the same height.

/** What following needs of the panel. */
interface Followed {
  /** The screen, with the translation in it. */
  readonly screen: HTMLElement
  scroller(): HTMLElement | null
  counterpartOf(id: string): string | undefined
}

/** How much of a block stays in view, at least. */
const VISIBLE = 160

export class Following {
  /** The block of the translation, or the field outside any, that was last worked on. */
  #edited: HTMLElement | undefined

  constructor(private readonly panel: Followed) {}

  listen(signal: AbortSignal): void {
    const { screen } = this.panel
    screen.addEventListener("focusin", ({ target }) => this.#enter(target), { signal })
    addEventListener("scroll", () => this.#scrolled(), { signal, passive: true })
  }

  /** Marks the counterpart of what is being edited. Call it after the original has been drawn. */
  mark(): void {
    const counterpart = this.#counterpart(this.#edited)
    const block = counterpart?.closest(".original-block")
    this.panel.scroller()?.querySelector("[aria-current]")?.removeAttribute("aria-current")
    block?.setAttribute("aria-current", "true")
  }

  start(): void {
    this.#enter(document.activeElement)
    if (scrollY) this.#scrolled()
  }

  #enter(target: EventTarget | null): void {
    const edited = target instanceof Element && placeOf(target)
    if (!edited) return
    this.#edited = edited
    this.mark()
    this.#align(edited)
  }

  /** Once the edited block has left the screen, the original follows the reader's eye. */
  #scrolled(): void {
    const { top = 0, bottom = 0 } = this.#edited?.getBoundingClientRect() ?? {}
    const isOnScreen = bottom > VISIBLE / 2 && top < innerHeight
    const place = isOnScreen ? this.#edited : this.#inView()
    if (place) this.#align(place)
  }

  #inView(): HTMLElement | null | undefined {
    const column = this.panel.screen.querySelector(".writing")?.getBoundingClientRect()
    const seen = column && document.elementFromPoint(column.left + column.width / 2, innerHeight / 3)
    return seen && placeOf(seen)
  }

  #align(place: HTMLElement): void {
    const scroller = this.panel.scroller()
    const counterpart = this.#counterpart(place)
    if (!scroller || !counterpart) return
    const view = scroller.getBoundingClientRect()
    const own = place.getBoundingClientRect()
    const theirs = counterpart.getBoundingClientRect()
    // On a narrow screen the original is below the translation, and no height is the same in both.
    const isBeside = view.left >= own.right || view.right <= own.left
    // A long text that has begun above the screen is shown from as far into it.
    const isLong = theirs.height > view.height / 2
    const passed = isLong ? Math.max(0, view.top - own.top) / (own.height || 1) : 0
    const level = Math.min(Math.max(own.top, view.top), view.bottom - VISIBLE) - passed * theirs.height
    scroller.scrollTop += theirs.top - (isBeside ? level : view.top)
  }

  #counterpart(place: HTMLElement | undefined): HTMLElement | null | undefined {
    const find = (selector: string) => this.panel.scroller()?.querySelector<HTMLElement>(selector)
    if (!place) return undefined
    const { blockId, pointer = "/title" } = place.dataset
    if (blockId) {
      const id = this.panel.counterpartOf(blockId)
      return id ? find(`[data-original="${CSS.escape(id)}"]`) : undefined
    }
    return find(`[data-original=""] [data-field$="${CSS.escape(pointer)}"]`) ?? find('[data-original=""]')
  }
}

function placeOf(element: Element): HTMLElement | null {
  if (!element.closest(".writing")) return null
  return element.closest<HTMLElement>("[data-block-id]") ?? element.closest(".q-field[data-pointer], .title")
}
