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

  override focus(options?: FocusOptions): void {
    this.querySelector<HTMLElement>("input, button")?.focus(options)
  }

  protected abstract get kind(): string
  /** The id of the document that the value names, if it names one. */
  protected abstract get chosen(): string | undefined
  protected abstract valueFor(id: string): string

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
    const asking = this.services.find?.(this.kind, id) ?? Promise.reject()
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
    const onBlur = ({ target }: { target: HTMLInputElement }) => {
      this.#close()
      target.value = (codec && this.value) ?? ""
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
        @input=${onInput} @blur=${onBlur} @keydown=${this.#onKey}
        @click=${({ target }: { target: HTMLInputElement }) => this.#look(target.value)}>
      <div class="q-results" ?hidden=${!results?.length && !this.note} @mousedown=${(event: Event) => event.preventDefault()}>
        <div role="listbox" id=${this.#id} aria-label=${t`Results`} ?hidden=${!results?.length}>${results?.map(option)}</div>
        <p class="q-help" role="status">${this.note}</p>
      </div>`
  }

  readonly #onKey = (event: KeyboardEvent) => {
    if (isComposing(event)) return
    const { results, active } = this
    const stride = { ArrowDown: 1, ArrowUp: -1 }[event.key]
    if (stride && !results) this.#look((event.target as HTMLInputElement).value)
    else if (stride && results?.length)
      this.active = (Math.max(active, -stride) + stride + results.length) % results.length
    else if (event.key === "Enter" && results?.[active]) this.#choose(results[active].id)
    else if (event.key === "Escape" && (results?.length || this.note)) this.#close()
    else return
    event.preventDefault()
    event.stopPropagation()
  }

  async #look(query: string): Promise<void> {
    const search = ++this.#search
    this.active = -1
    if (this.locked) return
    try {
      const results = await this.services.search?.(this.kind, query.trim())
      // An answer to an earlier query may come last.
      if (search !== this.#search) return
      this.results = results
      // Where the text is itself a value, Enter must not swap it for a result, and finding none is no news.
      this.active = this.codec || !query ? -1 : 0
      this.note =
        this.codec || results?.length ? "" : results ? t`Nothing matches.` : t`There is nothing to search here.`
    } catch (error) {
      if (search === this.#search) this.note = errorText(error)
    }
  }

  #close(): void {
    this.#search++
    this.results = undefined
    this.note = ""
  }

  #choose(id: string | undefined): void {
    const document = this.results?.find((result) => result.id === id)
    if (document) this.found = { id: document.id, document }
    this.#close()
    this.commit(id && this.valueFor(id))
    this.settle()
    this.performUpdate()
    this.focus()
  }
}
