import { t } from "@quoin/fields/kit"
import { html, type ReactiveControllerHost, type TemplateResult } from "lit"
import { live } from "lit/directives/live.js"

/** The rows of a list that are ticked. Only those count that the list shows, so nothing is acted on unseen. */
export class Selection<Row extends { readonly id: string; readonly title: string }> {
  readonly #ids = new Set<string>()
  #last: string | undefined

  constructor(
    private readonly host: ReactiveControllerHost,
    readonly shown: () => readonly Row[],
  ) {}

  get rows(): Row[] {
    return this.shown().filter(({ id }) => this.#ids.has(id))
  }

  clear(): void {
    this.#ids.clear()
    this.host.requestUpdate()
  }

  /** With Shift, a click reaches back to the box that was clicked before. */
  box(row: Row): TemplateResult {
    const onClick = ({ shiftKey }: MouseEvent) => {
      const all = this.shown()
      const here = all.findIndex(({ id }) => id === row.id)
      const before = shiftKey ? all.findIndex(({ id }) => id === this.#last) : -1
      const range = before < 0 ? [row] : all.slice(Math.min(here, before), Math.max(here, before) + 1)
      this.#last = row.id
      this.#set(range, !this.#ids.has(row.id))
    }
    return html`<input type="checkbox" aria-label=${t`Select ${row.title}`} .checked=${live(this.#ids.has(row.id))} @click=${onClick}>`
  }

  boxForAll(): TemplateResult {
    const all = this.shown()
    const { length } = this.rows
    const isAll = length > 0 && length === all.length
    return html`<input type="checkbox" aria-label=${t`Select all`} .checked=${live(isAll)}
      .indeterminate=${live(length > 0 && !isAll)} @click=${() => this.#set(all, !isAll)}>`
  }

  #set(rows: readonly Row[], isSelected: boolean): void {
    for (const { id } of rows) {
      if (isSelected) this.#ids.add(id)
      else this.#ids.delete(id)
    }
    this.host.requestUpdate()
  }
}
