import type { JsonSchema } from "@quoin/core"
import { html, nothing, type PropertyValues, type TemplateResult } from "lit"
import { property, state } from "lit/decorators.js"
import { isComposing } from "../kit/composing.ts"
import { FormControl } from "../kit/form-control.ts"
import { icon } from "../kit/icons.ts"
import { uniqueId } from "../kit/page.ts"
import { type Codec, typed } from "../kit/typed.ts"
import { errorText, t } from "../kit/words.ts"
import type { FieldServices, Listed } from "../services.ts"
import css from "./picker.css"

/** The event that follows when Enter has chosen a result. A dialog takes it as Enter in any other field. */
export const ENTERED = "quoin-entered"

/** A text box that searches documents as you type, and shows the chosen one by its title. */
export abstract class Picker extends FormControl<string> {
  @property({ type: Object }) schema: JsonSchema = {}

  /** Needs `search` and `find`. */
  @property({ attribute: false }) services: FieldServices = {}

  @state() private results: readonly Listed[] | undefined
  @state() private active = -1
  @state() private note = ""
  /** The chosen document, or null if it does not exist. */
  @state() private found: { readonly id: string; readonly document: Listed | null | undefined } | undefined

  protected readonly css = [css]
  protected abstract readonly placeholder: string
  /** How the text in the box stands for a value, if it does. */
  protected abstract readonly codec: Codec | undefined

  readonly #id = uniqueId()
  #search = 0
  /** The search under way. It tells whether its results are the ones that are shown. */
  #searching: Promise<boolean> | undefined
  /** The last result of a search for a link: the text itself. */
  #asTyped: Listed | undefined

  override focus(options?: FocusOptions): void {
    this.querySelector<HTMLElement>("input, button")?.focus(options)
  }

  /** The value, if it names a document. */
  protected abstract get chosen(): string | undefined
  /** The `id` of a result is the value that choosing it gives. */
  protected abstract search(query: string): Promise<readonly Listed[] | undefined> | undefined
  protected abstract find(id: string): Promise<Listed | undefined> | undefined

  /** Whether Enter takes the first result for a text. If not, the text is meant as the value. */
  protected isSearch(_text: string): boolean {
    return true
  }

  protected fault(): undefined {
    return undefined
  }

  protected override willUpdate(changes: PropertyValues): void {
    const id = this.chosen
    if (!id || (id === this.found?.id && !changes.has("services"))) return
    this.found = { id, document: undefined }
    const show = (document: Listed | null) => {
      if (this.found?.id === id) this.found = { id, document }
    }
    // Without an answer the id is all there is to show.
    const asking = this.find(id) ?? Promise.reject()
    asking.then(
      (document) => show(document ?? null),
      () => show({ id, title: id }),
    )
  }

  protected override render(): TemplateResult {
    return this.chosen ? this.#chip() : this.#box()
  }

  #chip(): TemplateResult {
    const document = this.found?.document
    const title = document === null ? t`This no longer exists, or you may not see it` : (document?.title ?? "…")
    return html`<div class="q-input q-chip">
      ${icon(document === null ? "circle-alert" : "file-text")}<span dir="auto">${title}</span>
      <span class="q-help">${document?.detail}</span>
      ${document?.url ? html`<a class="q-tool" href=${document.url} aria-label=${t`Edit ${title}`} title=${t`Edit`}>${icon("pencil")}</a>` : nothing}
      <button type="button" class="q-tool" aria-label=${t`Remove ${title}`} title=${t`Remove`} ?hidden=${this.locked}
        @click=${() => this.#choose(undefined)}>${icon("x")}</button>
    </div>`
  }

  #box(): TemplateResult {
    const { results, codec, active } = this
    const onInput = ({ target }: { target: HTMLInputElement }) => {
      if (codec) this.commit((codec.parse(target.value) as string) || undefined)
      this.#look(target.value)
    }
    const option = ({ id, title, detail }: Listed, index: number) =>
      html`<div class="q-result" role="option" id="${this.#id}-${index}" aria-selected=${index === active}
        @click=${() => this.#choose(id)}><span dir="auto">${title}</span> <span class="q-help">${detail}</span></div>`
    const labelledBy = this.getAttribute("aria-labelledby")
    return html`<input class="q-input" form="" role="combobox" autocomplete="off" spellcheck="false"
        placeholder=${this.schema.ui?.placeholder ?? this.placeholder} aria-labelledby=${labelledBy ?? nothing}
        aria-label=${this.ariaLabel ?? this.placeholder}
        aria-describedby=${this.getAttribute("aria-describedby") ?? nothing} aria-controls=${this.#id}
        aria-expanded=${Boolean(results?.length)} aria-activedescendant=${results?.[active] ? `${this.#id}-${active}` : nothing}
        ?readonly=${this.readOnly} ?disabled=${this.isDisabled} .value=${codec ? typed(this.value, codec) : ""}
        @input=${onInput} @blur=${this.#onBlur} @keydown=${this.#onKey}
        @click=${({ target }: { target: HTMLInputElement }) => this.#look(target.value)}>
      <div class="q-results" ?hidden=${!results?.length && !this.note} @mousedown=${(event: Event) => event.preventDefault()}>
        <div role="listbox" id=${this.#id} aria-label=${t`Results`} ?hidden=${!results?.length}>${results?.map(option)}</div>
        <p class="q-help" role="status">${this.note}</p>
      </div>`
  }

  readonly #onKey = (event: KeyboardEvent) => {
    if (isComposing(event)) return
    const { results, active } = this
    const text = (event.target as HTMLInputElement).value
    const awaitsResults = this.#searching && text.trim() && this.isSearch(text)
    const stride = { ArrowDown: 1, ArrowUp: -1 }[event.key]
    if (stride && !results) this.#look(text)
    else if (stride && results?.length)
      this.active = (Math.max(active, -stride) + stride + results.length) % results.length
    else if (event.key === "Enter" && (results?.[active] || awaitsResults || this.#isWord(text))) this.#enter(text)
    else if (event.key === "Escape" && (results?.length || this.note)) this.#close()
    else return
    event.preventDefault()
    event.stopPropagation()
  }

  /** Words are no value. So that they are not lost, leaving them takes the highlighted result. */
  readonly #onBlur = async ({ target }: { target: HTMLInputElement }) => {
    const hasWords = this.#isWord(target.value) && document.hasFocus()
    if (hasWords && this.#searching && !(await this.#searching)) return
    const result = hasWords && this.results?.[this.active]
    if (result) return this.#take(result.id)
    this.#close()
    target.value = (this.codec && this.value) ?? ""
  }

  #isWord(text: string): boolean {
    return Boolean(text.trim()) && !this.codec?.parse(text) && text !== this.value
  }

  /** Enter may come before the results, or after Escape has closed them. */
  async #enter(text: string): Promise<void> {
    if (!this.#searching && !this.results) this.#look(text)
    if (this.#searching && !(await this.#searching)) return
    const result = this.results?.[this.active]
    if (result) this.#choose(result.id)
    else if (!this.codec?.parse(text)) return
    else this.#close()
    this.dispatchEvent(new Event(ENTERED, { bubbles: true }))
  }

  #look(text: string): void {
    this.active = -1
    if (!this.locked) this.#searching = this.#showResults(text.trim(), ++this.#search)
  }

  async #showResults(query: string, search: number): Promise<boolean> {
    let found: readonly Listed[] = []
    let note = ""
    const isValue = Boolean(this.codec?.parse(query))
    try {
      const results = await this.search(query)
      found = results ?? []
      if (!found.length && !isValue && (query || !this.codec))
        note = results ? t`Nothing matches.` : t`There is nothing to search here.`
    } catch (error) {
      note = errorText(error)
    }
    // An answer to an earlier query may come last.
    if (search !== this.#search) return false
    const takesFirst = Boolean(query && found.length) && this.isSearch(query)
    const offersText = this.codec && query && (takesFirst || !isValue)
    this.#asTyped = offersText ? { id: query, title: t`Use “${query}” as the address` } : undefined
    this.#searching = undefined
    this.results = this.#asTyped ? [...found, this.#asTyped] : found
    this.active = takesFirst ? 0 : -1
    this.note = note
    return true
  }

  #close(): void {
    this.#search++
    this.#searching = undefined
    this.results = undefined
    this.note = ""
  }

  #choose(id: string | undefined): void {
    this.#take(id)
    this.performUpdate()
    this.focus()
  }

  #take(id: string | undefined): void {
    const document = this.results?.find((result) => result.id === id)
    if (document && document !== this.#asTyped) this.found = { id: document.id, document }
    this.#close()
    this.commit(id)
    this.settle()
  }
}
