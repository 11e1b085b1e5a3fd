import { firstWhere } from "./rows.ts"

/** How many blocks stay awake besides those near the viewport. */
const SPARE = 12

const whenIdle = globalThis.requestIdleCallback ?? ((run: () => void) => setTimeout(run, 20))

/** An element that is drawn only while it is awake. */
export interface LazyView {
  readonly element: HTMLElement
  readonly awake: boolean
  /** The element that spans it and those beside it. They wake together, since their order is not that of their heights. */
  frame?: HTMLElement
  wake(): void
  /** `height` is the one that it has now, or 0 if it is hidden. */
  sleep(height: number): void
}

/** The element that scrolls another one. */
export function scrollerOf(element: Element): Element {
  for (let parent = element.parentElement; parent && parent !== document.body; parent = parent.parentElement) {
    if (parent.scrollHeight > parent.clientHeight && /auto|scroll/.test(getComputedStyle(parent).overflowY))
      return parent
  }
  return document.documentElement
}

/**
 * Wakes the blocks on screen, and lets those far from it sleep. It does so in the scroll event, which comes before
 * the frame is painted; an IntersectionObserver reports after it, and would show an empty block for one frame.
 */
export class Viewport {
  readonly #resizes = new ResizeObserver(() => this.#scheduleMount())
  /** The longest unseen first. */
  readonly #awake = new Set<LazyView>()
  /** What was on screen last. That is what the eye follows, so it is what must not shift. */
  #seen: readonly LazyView[] = []
  #frame = 0
  #idling = false

  constructor(
    private readonly list: HTMLElement,
    private readonly views: () => readonly LazyView[],
  ) {}

  connect(signal: AbortSignal): void {
    addEventListener("scroll", () => this.mount(), { capture: true, passive: true, signal })
    addEventListener("resize", () => this.mount(), { signal })
    this.#resizes.observe(this.list)
    signal.addEventListener("abort", () => this.#resizes.disconnect())
  }

  /** Call it when rows come, go or change places. */
  rearranged(): void {
    // The browser would scroll along with whichever block it had anchored on, and that may be the one that moved.
    this.list.style.overflowAnchor = "none"
    this.#scheduleMount()
  }

  /** The first block that reaches below a height in the viewport. */
  indexAt(y: number): number {
    const views = this.views()
    return firstWhere(views.length, (index) => extentOf(views[index] as LazyView).bottom > y)
  }

  /** Wakes what is on screen, and keeps `steady`, or else what the user was looking at, where it is meanwhile. */
  mount(steady?: LazyView): void {
    // Real heights differ from the guessed ones, so waking some blocks may bring others on screen.
    for (let round = 0; round < 20; round++) {
      const onScreen = this.#within(0)
      const asleep = onScreen.filter((view) => !view.awake)
      if (!asleep.length) {
        this.#seen = onScreen
        break
      }
      this.#wakeInPlace(asleep, steady)
    }
    this.#wakeAhead()
  }

  wake(view: LazyView): void {
    view.wake()
    this.#awake.add(view)
  }

  /** Wakes a block and scrolls as little as it takes to show it, or its top if it is tall. */
  scrollTo(view: LazyView): void {
    this.wake(view)
    const tall = rectOf(view).height > innerHeight / 2
    const options = { block: "nearest", behavior: "instant" } as const
    view.element.scrollIntoView(options)
    if (tall) view.element.querySelector(".q-bar")?.scrollIntoView(options)
    this.mount(view)
  }

  /** The blocks on screen or within a distance of it. */
  #within(margin: number): LazyView[] {
    if (!this.list.offsetWidth) return []
    const views = this.views()
    const end = firstWhere(views.length, (index) => extentOf(views[index] as LazyView).top >= innerHeight + margin)
    return views.slice(this.indexAt(-margin), end)
  }

  #wakeInPlace(views: readonly LazyView[], steady?: LazyView): void {
    const onScreen = this.#within(0)
    const anchor = steady ?? onScreen.find((view) => this.#seen.includes(view)) ?? onScreen[0]
    const top = anchor && rectOf(anchor).top
    for (const view of views) this.wake(view)
    // Browsers with scroll anchoring have made up for the difference already.
    const shift = anchor ? rectOf(anchor).top - (top as number) : 0
    if (Math.abs(shift) >= 1) scrollerOf(this.list).scrollBy({ top: shift, behavior: "instant" })
  }

  /** In idle time, and one at a time so that no key waits long, wakes the blocks that scrolling would reach next. */
  #wakeAhead(): void {
    if (this.#idling) return
    this.#idling = true
    whenIdle(() => {
      this.#idling = false
      const near = this.#within(innerHeight)
      const next = near.find((view) => !view.awake)
      if (next) {
        this.#wakeInPlace([next])
        this.mount()
        return
      }
      for (const view of near) this.#awake.delete(view)
      const far = [...this.#awake].slice(0, -SPARE).filter((view) => !view.element.matches(":focus-within"))
      // All are measured before any changes, so that the browser lays the page out once.
      const measured = far.map((view) => ({ view, height: rectOf(view).height }))
      for (const { view, height } of measured) {
        view.sleep(height)
        this.#awake.delete(view)
      }
      for (const view of near) this.#awake.add(view)
    })
  }

  #scheduleMount(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0
      this.mount()
      this.list.style.overflowAnchor = ""
    })
  }
}

const rectOf = (view: LazyView) => view.element.getBoundingClientRect()
const extentOf = (view: LazyView) => (view.frame ?? view.element).getBoundingClientRect()
