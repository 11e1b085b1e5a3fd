import { t } from "@quoin/fields/kit"
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit"
import type { Listed } from "../api.ts"
import { explain, failureBanner } from "../parts.ts"

/** A list that is read from the server a part at a time, and can be searched. */
export class Listing<Item> {
  items: readonly Item[] | undefined
  /** The admin's search links to a list that is narrowed already. */
  search = new URLSearchParams(location.search).get("search") ?? ""
  #next: string | null | undefined
  #failure = ""
  #asked = 0
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly read: (query: { search?: string; cursor?: string }) => Promise<Listed<Item>>,
  ) {}

  get isComplete(): boolean {
    return Boolean(this.items) && !this.#next
  }

  /** Reads it anew, at least as far as it has been read. With `more`, it reads the next part instead. */
  async load(more = false, atLeast = this.items?.length ?? 0): Promise<void> {
    const asked = ++this.#asked
    let [items, next] = more ? [this.items ?? [], this.#next] : [[], undefined]
    try {
      do {
        const part = await this.read({ search: this.search.trim() || undefined, cursor: next ?? undefined })
        ;[items, next] = [[...items, ...part.items], part.next]
      } while (next && items.length < atLeast)
      // An answer to an earlier question may come last.
      if (asked === this.#asked) [this.items, this.#next, this.#failure] = [items, next, ""]
    } catch (error) {
      if (asked === this.#asked) this.#failure = explain(error)
    }
    this.host.requestUpdate()
  }

  searchBox(label: string): TemplateResult {
    const onInput = ({ target }: { target: HTMLInputElement }) => {
      this.search = target.value
      clearTimeout(this.#timer)
      this.#timer = setTimeout(() => this.load(false, 0), 150)
      this.host.requestUpdate()
    }
    return html`<input class="q-input search" type="search" value=${this.search} aria-label=${label} placeholder=${label} @input=${onInput}>`
  }

  /** What goes below the items: a failure, a word on why there are none, or a button for more. */
  footer(empty: string): TemplateResult {
    const blank = this.items ? (this.search.trim() ? t`Nothing matches.` : empty) : !this.#failure && t`Loading…`
    return html`${failureBanner(this.#failure)}
      ${blank && !this.items?.length ? html`<p class="blank">${blank}</p>` : nothing}
      ${this.#next ? html`<button type="button" class="q-button more" @click=${() => this.load(true)}>${t`Show more`}</button>` : nothing}`
  }

  /** The whole list, in a box. */
  rows(row: (item: Item) => TemplateResult, empty: string): TemplateResult {
    return html`<div class="rows"><ul>${this.items?.map((item) => html`<li class="row">${row(item)}</li>`)}</ul>${this.footer(empty)}</div>`
  }
}
