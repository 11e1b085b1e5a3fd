import type { Person } from "@quoin/core/comments"
import { define, isComposing, t, uniqueId } from "@quoin/fields/kit"
import { html, LitElement, nothing, type TemplateResult } from "lit"
import { property, state } from "lit/decorators.js"
import { live } from "lit/directives/live.js"
import { explain, failureBanner } from "../parts.ts"
import type { Discussion } from "./discussion.ts"
import { handleOf, mentionStart, suggest } from "./mentions.ts"

/** What a box is for. */
export interface Purpose {
  readonly discussion: Discussion
  /** Its text's key among the discussion's unsent ones. */
  readonly id: string
  readonly label: string
  readonly action: string
  send(text: string): Promise<void>
  cancel(): void
}

/** Where a comment is typed. After an “@” it suggests people. If sending fails, the text stays. */
export class CommentBox extends LitElement {
  @property({ attribute: false }) purpose!: Purpose

  @state() private failure = ""
  @state() private isBusy = false

  /** The mention that is being typed, and the suggestion that Enter would take. */
  @state() private mention: { readonly start: number; readonly typed: string } | undefined
  @state() private chosen = 0

  /** Where the mention starts that has been completed, or dismissed. */
  #settled: number | undefined
  readonly #id = uniqueId()

  override focus(): void {
    this.performUpdate()
    this.#field.focus()
    this.scrollIntoView({ block: "nearest" })
  }

  protected override createRenderRoot(): HTMLElement {
    return this
  }

  protected override render(): TemplateResult {
    const { label, action, cancel } = this.purpose
    const people = this.#suggestions
    const option = (person: Person, index: number) =>
      html`<li role="option" id="${this.#id}-${index}" aria-selected=${index === this.chosen} @click=${() => this.#complete(person)}>
        <span dir="auto">${person.name ?? person.email}</span> ${person.name ? html`<span class="q-help">${person.email}</span>` : nothing}</li>`
    const isUnknown = this.mention && !people.length && !/\s/.test(this.mention.typed)
    const help = isUnknown ? t`Nobody of that name can open this.` : t`Type @ to mention someone.`
    return html`<textarea class="q-input" rows="2" dir="auto" maxlength="10000" form="" aria-label=${label}
        aria-describedby="${this.#id}-help" aria-autocomplete="list" aria-controls=${people.length ? this.#id : nothing}
        aria-activedescendant=${people.length ? `${this.#id}-${this.chosen}` : nothing} ?readonly=${this.isBusy}
        .value=${live(this.#text)} @input=${this.#onInput} @keydown=${this.#onKey} @click=${this.#lookAtCaret}
        @blur=${() => (this.mention = undefined)}></textarea>
      ${
        people.length
          ? html`<ul role="listbox" id=${this.#id} aria-label=${t`People to mention`}
              @mousedown=${(event: Event) => event.preventDefault()}>${people.map(option)}</ul>`
          : nothing
      }
      <p class="q-help" id="${this.#id}-help" aria-live="polite">${help}</p>
      ${failureBanner(this.failure)}
      <div class="comment-actions">
        <button type="button" class="q-button q-primary" aria-disabled=${this.isBusy || !this.#text.trim()} @click=${this.#send}>${action}</button>
        <button type="button" class="q-button" @click=${cancel}>${t`Cancel`}</button>
      </div>`
  }

  protected override updated(): void {
    this.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: "nearest" })
  }

  get #field(): HTMLTextAreaElement {
    return this.querySelector("textarea") as HTMLTextAreaElement
  }

  get #text(): string {
    return this.purpose.discussion.unsent.get(this.purpose.id) ?? ""
  }

  get #suggestions(): Person[] {
    return this.mention ? suggest(this.mention.typed, this.purpose.discussion.readers) : []
  }

  readonly #onInput = () => {
    this.purpose.discussion.unsent.set(this.purpose.id, this.#field.value)
    this.#lookAtCaret()
    this.requestUpdate()
  }

  readonly #lookAtCaret = () => {
    const { discussion } = this.purpose
    const text = this.#field.value.slice(0, this.#field.selectionStart)
    const start = mentionStart(text)
    if (start !== this.#settled) this.#settled = undefined
    const isOpen = start !== undefined && start !== this.#settled
    // People come and go while an editor is open. If this fails, sending says so.
    if (isOpen && !this.mention) discussion.loadReaders().then(() => this.requestUpdate(), console.warn)
    this.mention = isOpen ? { start, typed: text.slice(start + 1) } : undefined
    this.chosen = 0
  }

  readonly #onKey = (event: KeyboardEvent) => {
    if (isComposing(event)) return
    const { key } = event
    const people = this.#suggestions
    const person = people[this.chosen]
    if (key === "Enter" && (event.ctrlKey || event.metaKey)) this.#send()
    else if (person && (key === "Enter" || key === "Tab")) this.#complete(person)
    else if (person && key === "ArrowDown") this.chosen = (this.chosen + 1) % people.length
    else if (person && key === "ArrowUp") this.chosen = (this.chosen || people.length) - 1
    else if (person && key === "Escape") this.#settle()
    else {
      if (/^(Arrow|Home|End)/.test(key)) this.mention = undefined
      return
    }
    event.preventDefault()
    event.stopPropagation()
  }

  #complete(person: Person): void {
    const field = this.#field
    const mention = `@${handleOf(person, this.purpose.discussion.readers)} `
    field.setRangeText(mention, this.mention?.start ?? 0, field.selectionStart, "end")
    this.#settle()
    this.#onInput()
  }

  #settle(): void {
    this.#settled = this.mention?.start
    this.mention = undefined
  }

  readonly #send = async () => {
    if (this.isBusy || !this.#text.trim()) return
    this.isBusy = true
    this.failure = ""
    try {
      await this.purpose.send(this.#text)
    } catch (error) {
      this.failure = explain(error)
    }
    this.isBusy = false
  }
}

define("quoin-comment-box", CommentBox)
