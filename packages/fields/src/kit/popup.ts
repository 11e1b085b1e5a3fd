import { foldText } from "@quoin/core/words"
import { html, nothing, render } from "lit"
import { live } from "lit/directives/live.js"
import { isComposing } from "./composing.ts"
import { icon } from "./icons.ts"
import { adoptStyles, uniqueId } from "./page.ts"
import css from "./popup.css"
import { t } from "./words.ts"

export interface Choice {
  readonly label: string
  readonly icon: string
  readonly color?: string
  /** A description in the palette, a shortcut in a menu. */
  readonly hint?: string
  readonly group?: string
  run(): void
}

interface Offer {
  readonly anchor: HTMLElement
  readonly label: string
  readonly choices: readonly Choice[]
  readonly searchable: boolean
}

/** The list that opens beside a button: the palette, with a search field, or a menu, without one. */
export class Popup {
  readonly element = Object.assign(document.createElement("div"), { className: "q-popup", popover: "auto" })
  readonly #id = uniqueId()
  #offer: Offer | undefined
  #query = ""
  #active = 0

  constructor() {
    this.element.addEventListener("keydown", (event) => this.#onKey(event))
    // The browser closes it on Escape and on a click outside.
    this.element.addEventListener("beforetoggle", (event) => {
      if ((event as ToggleEvent).newState !== "closed") return
      this.#offer?.anchor.setAttribute("aria-expanded", "false")
      this.#offer = undefined
    })
  }

  open(offer: Offer): void {
    adoptStyles(this.element, [css])
    this.element.hidePopover()
    this.#offer = offer
    this.#query = ""
    this.#active = 0
    this.#draw()
    // Closing returns the focus to whatever had it, and Safari does not focus a button on a click.
    offer.anchor.focus({ preventScroll: true })
    offer.anchor.setAttribute("aria-expanded", "true")
    this.element.showPopover()
    this.#place(offer)
    this.element.querySelector<HTMLElement>("[autofocus]")?.focus({ preventScroll: true })
  }

  /** The choices that match the query, by group. While searching, the best matches come first instead. */
  get #groups(): [string, Choice[]][] {
    const query = foldText(this.#query.trim())
    const rank = ({ label, hint, group }: Choice) =>
      [
        foldText(label).startsWith(query),
        foldText(label).includes(query),
        foldText(`${hint ?? ""} ${group ?? ""}`).includes(query),
      ].indexOf(true)
    const groups = new Map<string, Choice[]>()
    for (const choice of (this.#offer?.choices ?? []).filter((c) => rank(c) >= 0).sort((a, b) => rank(a) - rank(b))) {
      const name = query ? "" : (choice.group ?? "")
      groups.set(name, [...(groups.get(name) ?? []), choice])
    }
    return [...groups]
  }

  get #shown(): Choice[] {
    return this.#groups.flatMap(([, choices]) => choices)
  }

  #draw(): void {
    if (!this.#offer) return
    const { label, searchable } = this.#offer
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
    const onInput = ({ target }: { target: HTMLInputElement }) => {
      this.#query = target.value
      this.#active = 0
      this.#draw()
    }
    const palette = html`<div class="q-palette" role="dialog" aria-label=${label}>
      <input class="q-input" form="" autofocus role="combobox" aria-label=${t`Search blocks`} placeholder=${t`Search blocks`}
        aria-expanded=${shown.length > 0} aria-controls=${this.#id} aria-activedescendant=${active} autocomplete="off"
        .value=${live(this.#query)} @input=${onInput}>
      <div class="q-options" id=${this.#id} role="listbox" aria-label=${t`Blocks`} ?hidden=${!shown.length}>${groups}</div>
      <p class="q-help" role="status">${shown.length ? nothing : this.#query ? t`No block matches.` : t`Nothing can be added here.`}</p>
    </div>`
    const menu = html`<div class="q-options" role="menu" tabindex="0" autofocus aria-label=${label}
      aria-activedescendant=${active}>${groups}</div>`
    render(searchable ? palette : menu, this.element)
  }

  /** Below the anchor, or above it if there is more room there. */
  #place({ anchor, searchable }: Offer): void {
    const { style, offsetWidth } = this.element
    const { top, bottom, left, right } = anchor.getBoundingClientRect()
    const { clientWidth, clientHeight } = document.documentElement
    style.maxHeight = ""
    const below = clientHeight - bottom >= Math.min(this.element.offsetHeight + 12, top)
    const x = searchable ? (left + right - offsetWidth) / 2 : right - offsetWidth
    style.left = `${Math.max(8, Math.min(x, clientWidth - offsetWidth - 8))}px`
    style.top = below ? `${bottom + 4}px` : "auto"
    style.bottom = below ? "auto" : `${clientHeight - top + 4}px`
    style.maxHeight = `${(below ? clientHeight - bottom : top) - 12}px`
  }

  #activate(index: number): void {
    if (index === this.#active) return
    this.#active = index
    this.#draw()
  }

  #choose(choice: Choice | undefined): void {
    if (!choice) return
    this.element.hidePopover()
    choice.run()
  }

  #onKey(event: KeyboardEvent): void {
    event.stopPropagation()
    const { length } = this.#shown
    const inMenu = !this.#offer?.searchable
    const step = { ArrowDown: 1, ArrowUp: length - 1 }[event.key]
    const jump = inMenu ? { Home: 0, End: length - 1 }[event.key] : undefined
    if (isComposing(event)) return
    if (event.key === "Enter" || (inMenu && event.key === " ")) this.#choose(this.#shown[this.#active])
    else if (event.key === "Tab") this.element.hidePopover()
    else if (length && (step ?? jump) !== undefined) {
      this.#activate(jump ?? (this.#active + (step ?? 0)) % length)
      this.element.querySelector("[data-active]")?.scrollIntoView({ block: "nearest" })
    } else return
    event.preventDefault()
  }
}
