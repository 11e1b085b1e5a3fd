import { html, nothing, render } from "lit"
import { live } from "lit/directives/live.js"
import { type Choice, groupChoices } from "./choices.ts"
import { isComposing } from "./composing.ts"
import { icon } from "./icons.ts"
import { keyOf } from "./key-name.ts"
import { adoptStyles, uniqueId } from "./page.ts"
import { placePopup } from "./placing.ts"
import css from "./popup.css"
import { t } from "./words.ts"

interface Offer {
  readonly anchor: HTMLElement
  readonly label: string
  readonly choices: readonly Choice[]
  readonly searchable: boolean
  /** Where the query starts, if it is typed in the anchor. That then keeps the focus, and calls `search` and `onKey`. */
  readonly caret?: () => DOMRect
}

/** The list that opens beside a button or at the caret: the palette, which is searched, or a menu. */
export class Popup {
  readonly element = Object.assign(document.createElement("div"), { className: "q-popup", popover: "auto" })
  readonly #id = uniqueId()
  #offer: Offer | undefined
  #opening = new AbortController()
  #query = ""
  #active = 0
  #more: ((query: string) => readonly Choice[]) | undefined
  #groups: [string, Choice[]][] = []

  constructor() {
    this.element.addEventListener("keydown", (event) => {
      event.stopPropagation()
      this.onKey(event)
    })
    this.element.addEventListener("mousedown", (event) => this.#offer?.caret && event.preventDefault())
    // The browser closes it on Escape and on a click outside.
    this.element.addEventListener("beforetoggle", (event) => {
      if ((event as ToggleEvent).newState !== "closed") return
      this.#describeAnchor(false)
      this.#offer = undefined
      this.#groups = []
      this.#opening.abort()
    })
  }

  /** The signal that it returns is aborted when the popup closes. */
  open(offer: Offer): AbortSignal {
    adoptStyles(this.element, [css])
    this.close()
    this.#offer = offer
    this.#more = undefined
    this.#opening = new AbortController()
    // Closing returns the focus to whatever had it, and Safari does not focus a button on a click.
    if (!offer.caret) offer.anchor.focus({ preventScroll: true })
    this.search("")
    this.element.showPopover()
    this.#place()
    this.#scrollToTop()
    this.element.querySelector<HTMLElement>("[autofocus]")?.focus({ preventScroll: true })

    const { signal } = this.#opening
    window.visualViewport?.addEventListener("resize", () => this.#place(), { signal })
    const onScroll = ({ target }: Event) => this.element.contains(target as Node) || this.#place()
    if (offer.caret) document.addEventListener("scroll", onScroll, { capture: true, signal })
    return signal
  }

  close(): void {
    this.element.hidePopover()
  }

  get hasMatches(): boolean {
    return this.#groups.length > 0
  }

  /** Adds choices that have arrived since it opened. The highlight stays, so Enter does what the user has seen. */
  extend(more: (query: string) => readonly Choice[]): void {
    const highlighted = this.#shown[this.#active]
    this.#more = more
    this.#match()
    this.#active = highlighted ? this.#shown.indexOf(highlighted) : 0
    this.#draw()
    this.#place()
  }

  /** Shows the choices that match a query. */
  search(query: string): void {
    this.#query = query
    this.#match()
    this.#active = 0
    this.#draw()
    this.#scrollToTop()
  }

  /** Runs the highlighted choice. */
  accept(): void {
    this.#choose(this.#shown[this.#active])
  }

  /** Cancels the event if the key means something here. */
  onKey(event: KeyboardEvent): void {
    const { length } = this.#shown
    const inMenu = !this.#offer?.searchable
    const step = { ArrowDown: 1, ArrowUp: length - 1 }[event.key]
    const jump = inMenu ? { Home: 0, End: length - 1 }[event.key] : undefined
    if (isComposing(event)) return
    if (event.key === "Enter" || (inMenu && event.key === " ")) this.accept()
    else if (keyOf(event) === "Tab") this.close()
    else if (length && (step ?? jump) !== undefined) {
      this.#activate(jump ?? (this.#active + (step ?? 0)) % length)
      this.element.querySelector("[data-active]")?.scrollIntoView({ block: "nearest" })
    } else return
    event.preventDefault()
  }

  #match(): void {
    const choices = [...(this.#offer?.choices ?? []), ...(this.#more?.(this.#query) ?? [])]
    this.#groups = groupChoices(choices, this.#query)
  }

  get #shown(): Choice[] {
    return this.#groups.flatMap(([, choices]) => choices)
  }

  #draw(): void {
    if (!this.#offer) return
    const { label, searchable, caret } = this.#offer
    const shown = this.#shown
    const active = shown.length ? `${this.#id}-${this.#active}` : nothing
    const item = (choice: Choice) => {
      const index = shown.indexOf(choice)
      const current = index === this.#active
      return html`<div class="q-choice" id="${this.#id}-${index}" role=${searchable ? "option" : "menuitem"}
        aria-label=${choice.label} aria-description=${choice.hint ?? nothing}
        aria-selected=${searchable ? current : nothing} ?data-active=${current}
        @pointermove=${() => this.#activate(index)} @click=${() => this.#choose(choice)}>
        <span class="q-glyph" style=${choice.color ? `--plugin-color: ${choice.color}` : nothing}>${icon(choice.icon)}</span>
        <span>${choice.label}</span><span class="q-hint">${choice.hint}</span>
      </div>`
    }
    const groups = this.#groups.map(
      ([name, choices]) => html`<div class="q-choices" role="group" aria-label=${(searchable && name) || nothing}>
        ${searchable && name ? html`<div class="q-label" aria-hidden="true">${name}</div>` : nothing}${choices.map(item)}
      </div>`,
    )
    const onInput = ({ target }: { target: HTMLInputElement }) => this.search(target.value)
    const field = html`<input class="q-input" form="" autofocus role="combobox" aria-label=${t`Search blocks`}
      placeholder=${t`Search blocks`} aria-expanded=${shown.length > 0} aria-controls=${this.#id}
      aria-activedescendant=${active} autocomplete="off" .value=${live(this.#query)} @input=${onInput}>`
    const palette = html`<div class="q-palette" role="dialog" aria-label=${label}>
      ${caret ? nothing : field}
      <div class="q-options" id=${this.#id} role="listbox" aria-label=${t`Blocks`} tabindex=${caret ? 0 : nothing}
        ?hidden=${!shown.length}>${groups}</div>
      <p class="q-help" role="status">${shown.length ? nothing : this.#query ? t`No block matches.` : t`Nothing can be added here.`}</p>
    </div>`
    const menu = html`<div class="q-options" role="menu" tabindex="0" autofocus aria-label=${label}
      aria-activedescendant=${active}>${groups}</div>`
    render(searchable ? palette : menu, this.element)
    this.#describeAnchor(true)
  }

  /** Tells screen readers what the anchor has opened. */
  #describeAnchor(isOpen: boolean): void {
    if (!this.#offer) return
    const { anchor, caret } = this.#offer
    if (!caret) {
      anchor.setAttribute("aria-expanded", String(isOpen))
      return
    }
    const attributes = {
      "aria-autocomplete": "list",
      "aria-controls": this.#id,
      "aria-activedescendant": `${this.#id}-${this.#active}`,
    }
    for (const [name, value] of Object.entries(attributes)) {
      if (isOpen && this.#shown.length) anchor.setAttribute(name, value)
      else anchor.removeAttribute(name)
    }
  }

  #place(): void {
    if (!this.#offer) return
    const { anchor, searchable, caret } = this.#offer
    if (caret) placePopup(this.element, caret(), "suggestions")
    else placePopup(this.element, anchor.getBoundingClientRect(), searchable ? "palette" : "menu")
  }

  #scrollToTop(): void {
    this.element.querySelector(".q-options")?.scrollTo(0, 0)
  }

  #activate(index: number): void {
    if (index === this.#active) return
    this.#active = index
    this.#draw()
  }

  #choose(choice: Choice | undefined): void {
    if (!choice) return
    this.close()
    choice.run()
  }
}
