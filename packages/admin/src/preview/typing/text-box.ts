import { uniqueId } from "@quoin/fields/kit"
import caretCss from "../../document/together/carets.css"
import { elementsOfText } from "../marks.ts"
import css from "./frame.css"
import { rulesFor, rulesForBox, UNSEEN } from "./look.ts"

const TAG = "quoin-text"
const HEADINGS = "h1, h2, h3, h4, h5, h6"

export const isTextBox = (element: Element): boolean => element.localName === TAG

/**
 * The element on the page in which a text is typed. The server's own elements stay behind it, unseen: they are kept up
 * to date like all others, and selectors such as `p + figure` go on finding them.
 */
export class TextBox {
  readonly element: HTMLElement
  readonly #sheet: CSSStyleSheet
  readonly #fixedRules: string
  /** The tags that the rules were made for. */
  #outline = ""

  constructor(readonly start: Comment) {
    const page = start.ownerDocument
    this.element = Object.assign(page.createElement(TAG), { id: uniqueId() })
    this.#sheet = new (page.defaultView as typeof window).CSSStyleSheet()
    this.#fixedRules = css + caretCss + rulesForBox(TAG, this.#selector, this.#originals).join("")
    this.#sheet.replaceSync(this.#fixedRules)
    page.adoptedStyleSheets.push(this.#sheet)
  }

  /** Whether its text is still on the page. */
  get isInPlace(): boolean {
    return this.element.isConnected && this.element.previousSibling === this.start && this.#originals.length > 0
  }

  /** The ids of the text's headings, in their order. */
  get headingIds(): string[] {
    const headings = this.#originals.flatMap((one) =>
      one.matches(HEADINGS) ? one : [...one.querySelectorAll(HEADINGS)],
    )
    return headings.map(({ id }) => id).filter(Boolean)
  }

  show(): void {
    this.start.after(this.element)
    this.refresh()
  }

  /** Call it when the text or the page has changed. It measures only if elements have come or gone, or with `force`. */
  refresh(force = false): void {
    const originals = this.#originals
    for (const original of originals) original.toggleAttribute(UNSEEN, true)
    const tags = [...this.element.querySelectorAll("*")].map((one) => `${one.localName}#${one.id}.${one.className}`)
    const outline = [...tags, this.element.childElementCount, originals.at(-1)?.localName].join()
    if (outline === this.#outline && !force) return
    this.#outline = outline
    this.#sheet.replaceSync(this.#fixedRules + rulesFor(this.element, this.#selector, originals).join(""))
  }

  remove(): void {
    const page = this.start.ownerDocument
    for (const original of this.#originals) original.removeAttribute(UNSEEN)
    this.element.remove()
    page.adoptedStyleSheets = page.adoptedStyleSheets.filter((sheet) => sheet !== this.#sheet)
  }

  get #selector(): string {
    return `#${this.element.id}`
  }

  get #originals(): HTMLElement[] {
    return elementsOfText(this.start).filter((element) => !isTextBox(element))
  }
}
