// What a user does in a browser, on top of either driver. Pointing waits for its target, as Playwright's does.
import { vi } from "vitest"
import type { Driver } from "./driver.ts"

/** A CSS selector, in which ` >> ` leads into a frame or a shadow root, and perhaps a text that the element contains. */
export type Target = string | [selector: string, text: string]
/** A place within an element, from 0 to 1. */
type Place = [x: number, y: number]

const KEYS = {
  Backspace: "\uE003",
  Tab: "\uE004",
  Enter: "\uE006",
  Shift: "\uE008",
  Control: "\uE009",
  Alt: "\uE00A",
  Escape: "\uE00C",
  End: "\uE010",
  Home: "\uE011",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
  Delete: "\uE017",
}

/** Runs in the browser: the elements that are shown and match. */
function findAll(target: Target): Element[] {
  const [selector, text = ""] = [target].flat()
  const steps = selector.split(" >> ")
  let root = document
  for (const step of steps.slice(0, -1)) {
    const host = root?.querySelector(step)
    root = host?.contentDocument ?? host?.shadowRoot
  }
  const all = [...(root?.querySelectorAll(steps.at(-1)) ?? [])]
  return all.filter((element) => element.getClientRects().length && element.textContent.includes(text))
}

/** Runs in the browser: the point in the window, if the element is at rest there and nothing covers it. */
async function pointIn([element]: Element[], [across, down]: Place, mayBeCovered: boolean) {
  if (!element) throw new Error("It is not shown.")
  const measure = () => {
    const { left, top, width, height } = element.getBoundingClientRect()
    return [left + width * across, top + height * down]
  }
  let [x, y] = measure()
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
  if (`${measure()}` !== `${[x, y]}`) throw new Error("It is moving.")

  const topmost = element.getRootNode().elementFromPoint(x, y)
  if (!mayBeCovered && !element.contains(topmost)) {
    element.scrollIntoView({ block: "center", behavior: "instant" })
    throw new Error(`In its place is ${topmost?.cloneNode().outerHTML}.`)
  }
  const frame = element.ownerDocument.defaultView.frameElement
  if (frame) {
    const { left, top, width } = frame.getBoundingClientRect()
    const scale = width / frame.offsetWidth
    x = left + x * scale
    y = top + y * scale
  }
  return { x: Math.round(x), y: Math.round(y) }
}

const DOWN = { type: "pointerDown", button: 0 }
const UP = { type: "pointerUp", button: 0 }
const moveTo = (point: object) => ({ type: "pointerMove", duration: 0, ...point })

export class Tab {
  constructor(readonly driver: Driver) {}

  /** Calls a function in the browser, with the elements that match and these values. */
  async read<T>(target: Target, reader: (elements: Element[], ...values: never[]) => T, ...values: unknown[]) {
    const call = `(${reader})((${findAll})(${JSON.stringify(target)}), ...${JSON.stringify(values)})`
    const json = await this.driver.evaluate(`(async () => JSON.stringify([await ${call}]))()`)
    return JSON.parse(json)[0] as Awaited<T>
  }

  texts(target: Target) {
    return this.read(target, (elements) => elements.map(({ textContent }) => textContent.trim()))
  }

  async waitFor(target: Target) {
    await this.#retry(target, async () => {
      if (!(await this.texts(target)).length) throw new Error("It is not shown.")
    })
  }

  async waitForImage(target: Target) {
    await this.#retry(target, () => this.read(target, ([image]) => image.decode()))
  }

  async hover(target: Target) {
    await this.#mouse(moveTo(await this.#point(target)))
  }

  async click(target: Target, place?: Place) {
    await this.#mouse(moveTo(await this.#point(target, place)), DOWN, UP)
  }

  /** Presses the mouse on one element and moves it to another, without letting go. */
  async dragOver(from: Target, to: Target, place?: Place) {
    const start = await this.#point(from)
    const end = await this.#point(to, place, true)
    const between = (share: number) => ({
      x: Math.round(start.x + (end.x - start.x) * share),
      y: Math.round(start.y + (end.y - start.y) * share),
    })
    await this.#mouse(moveTo(start), DOWN, ...[0.25, 0.5, 0.75, 1].map(between).map(moveTo))
  }

  drop() {
    return this.#mouse(UP)
  }

  /** Presses keys and chords, such as "Control+z", one after the other. */
  async press(...chords: string[]) {
    for (const chord of chords) await this.#keys([chord.split("+").map((name) => KEYS[name] ?? name)])
  }

  type(text: string) {
    return this.#keys([...text].map((character) => [character]))
  }

  #keys(chords: string[][]) {
    const actions = chords.flatMap((keys) => [
      ...keys.map((value) => ({ type: "keyDown", value })),
      ...keys.toReversed().map((value) => ({ type: "keyUp", value })),
    ])
    return this.driver.perform({ type: "key", id: "keyboard", actions })
  }

  #mouse(...actions: object[]) {
    return this.driver.perform({ type: "pointer", id: "mouse", parameters: { pointerType: "mouse" }, actions })
  }

  #point(target: Target, place: Place = [0.5, 0.5], mayBeCovered = false) {
    return this.#retry(target, () => this.read(target, pointIn, place, mayBeCovered))
  }

  async #retry<T>(target: Target, attempt: () => Promise<T>) {
    try {
      return await vi.waitFor(attempt, 20_000)
    } catch (error) {
      throw new Error(`Waiting for ${JSON.stringify(target)}: ${error.message}`)
    }
  }
}
