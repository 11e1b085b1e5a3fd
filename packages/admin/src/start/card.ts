import { locale, t, uniqueId } from "@quoin/fields/kit"
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit"
import { explain, failureBanner } from "../parts.ts"

/** A line of a card. It leads to what it is about. */
export interface Row {
  readonly url: string
  readonly title: string
  readonly details: readonly string[]
  /** Shown at the end of the line. */
  readonly badge?: unknown
  readonly isTrouble?: boolean
}

export interface Found {
  readonly rows: readonly Row[]
  /** How many there are, if that may be more than those read. */
  readonly total?: number
  /** What to say instead, while the server is still finding out. It is then asked again. */
  readonly pending?: string
}

/** One list of the start screen. */
export interface CardSource {
  readonly title: string
  readonly empty: string
  /** How many it has is of no interest. */
  readonly isUncounted?: boolean
  /** It may give more than `limit`. */
  read(limit: number): Promise<Found>
}

const FIRST = 5
const STEP = 25
const MOST = 1000

/** Each card loads by itself, so a slow or failed one holds up no other. */
export class Card {
  readonly #id = uniqueId()
  #found: Found | undefined
  #failure = ""
  #limit: number
  #asked = 0

  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    private readonly source: CardSource,
  ) {
    this.#limit = source.isUncounted ? MOST : FIRST
  }

  async load(): Promise<void> {
    const asked = ++this.#asked
    try {
      const found = await this.source.read(this.#limit)
      if (asked !== this.#asked) return
      this.#found = found
      this.#failure = ""
      if (found.pending) setTimeout(() => this.load(), 200)
    } catch (error) {
      if (asked === this.#asked) this.#failure = explain(error)
    }
    this.host.requestUpdate()
  }

  render(): TemplateResult {
    const { title, empty, isUncounted } = this.source
    const { rows = [], total = rows.length, pending } = this.#found ?? {}
    const shown = rows.slice(0, this.#limit)
    const count = total && !isUncounted ? html` <span class="total">${total.toLocaleString(locale())}</span>` : nothing
    const note = this.#found ? (pending ?? empty) : t`Loading…`
    const hasMore = total > this.#limit && this.#limit < MOST
    const retry = html`${failureBanner(this.#failure)}
      <button type="button" class="q-button more" @click=${() => this.load()}>${t`Try again`}</button>`
    return html`<section class="card rows" id=${this.#id} aria-labelledby="${this.#id}-title">
      <h2 id="${this.#id}-title">${title}${count}</h2>
      ${shown.length ? html`<ul>${shown.map(rowOf)}</ul>` : nothing}
      ${this.#failure ? retry : shown.length ? nothing : html`<p class="q-help">${note}</p>`}
      ${hasMore ? html`<button type="button" class="q-button more" @click=${() => this.#showMore()}>${t`Show more`}</button>` : nothing}
    </section>`
  }

  /** The button may go, so the focus moves to the first new line. */
  async #showMore(): Promise<void> {
    const before = this.#limit
    this.#limit += STEP
    await this.load()
    await this.host.updateComplete
    document.getElementById(this.#id)?.querySelectorAll("a")[before]?.focus()
  }
}

function rowOf({ url, title, details, badge, isTrouble }: Row): TemplateResult {
  return html`<li><a class="entry ${isTrouble ? "is-trouble" : ""}" href=${url}>
    <span class="lines"><span class="name" dir="auto">${title}</span>
      ${details.filter(Boolean).map((detail) => html`<span class="q-help" dir="auto">${detail}</span>`)}</span>
    ${badge}</a></li>`
}
