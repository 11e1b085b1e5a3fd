import type { JsonSchema } from "@quoin/core"
import { html, nothing, type PropertyValues, type TemplateResult } from "lit"
import { property, state } from "lit/decorators.js"
import { FormControl } from "../kit/form-control.ts"
import { icon } from "../kit/icons.ts"
import { errorText, message, t } from "../kit/words.ts"
import type { FieldServices, Medium } from "../services.ts"

/** A field that holds one file, which is chosen, dropped, pasted or picked from a library. */
export abstract class MediaField<Value> extends FormControl<Value> {
  @property({ type: Object }) schema: JsonSchema = {}

  @property({ attribute: false }) services: FieldServices = {}

  @property({ type: Boolean, reflect: true }) required = false

  /** What is known of the file that the value names. */
  @state() protected medium: Medium | undefined
  @state() private uploading: { readonly name: string; readonly stop: AbortController } | undefined
  @state() private progress = 0
  @state() private error = ""
  @state() private isOver = false

  protected abstract readonly kind: "image" | "file"

  #uploaded: Medium | undefined
  /** Sends the file that failed once more. A pasted picture may exist nowhere else. */
  #retry: (() => void) | undefined

  constructor() {
    super()
    this.addEventListener("paste", (event) => {
      const [file] = event.clipboardData?.files ?? []
      // Word processors put a picture of any copied text on the clipboard too.
      if (!file || (event.target instanceof HTMLInputElement && event.clipboardData?.getData("text/plain"))) return
      event.preventDefault()
      this.upload(file)
    })
  }

  override focus(options?: FocusOptions): void {
    this.querySelector("button")?.focus(options)
  }

  /** Uploads a file as if the user had chosen it. It takes the place of any upload that is under way. */
  upload(file: File): Promise<void> {
    return this.uploadFor(file, (medium) => this.#take(medium))
  }

  /**
   * Shows an upload whose result someone else stores: the content editor, for which it is part of an earlier step.
   * @ignore
   */
  async uploadFor(file: File, store: (medium: Medium) => void): Promise<void> {
    if (this.locked) return
    this.uploading?.stop.abort()
    const stop = new AbortController()
    const { signal } = stop
    const onProgress = (share: number) => {
      if (!signal.aborted) this.progress = share
    }
    Object.assign(this, { uploading: { name: file.name, stop }, progress: 0, error: "" })
    try {
      const medium = await this.services[this.#uploader]?.(file, { signal, onProgress })
      if (medium && !signal.aborted) {
        this.#uploaded = medium
        store(medium)
      }
    } catch (error) {
      if (!signal.aborted) this.#fail(`${file.name}: ${errorText(error)}`, () => this.uploadFor(file, store))
    }
    if (!signal.aborted) this.uploading = undefined
  }

  protected abstract get chosen(): string | undefined
  protected abstract valueFor(medium: Medium): Value
  /** Draws the field while it holds a file. */
  protected abstract filled(actions: TemplateResult): TemplateResult

  protected fault() {
    const text = this.kind === "image" ? t`Choose an image` : t`Choose a file`
    return this.required && !this.chosen ? { flags: { valueMissing: true }, message: text } : undefined
  }

  protected override willUpdate(_: PropertyValues): void {
    const id = this.chosen
    if (id === this.medium?.id) return
    if (id && id === this.#uploaded?.id) {
      this.medium = this.#uploaded
      return
    }
    this.medium = id ? { id } : undefined
    // Without an answer the field still works.
    const asking = id ? this.services.findMedium?.(id).catch(() => undefined) : undefined
    asking?.then((medium) => {
      if (medium && medium.id === this.chosen) this.medium = medium
    })
  }

  protected override render(): TemplateResult {
    const { uploading, locked } = this
    const onDrag = (event: DragEvent) => {
      if (locked || !event.dataTransfer?.types.includes("Files")) return
      event.preventDefault()
      this.isOver = event.type === "dragover"
      const [file] = event.type === "drop" ? event.dataTransfer.files : []
      if (file) this.upload(file)
    }
    const onPick = ({ target }: { target: HTMLInputElement }) => {
      const [file] = target.files ?? []
      if (file) this.upload(file)
      target.value = ""
    }
    const cancel = () => {
      uploading?.stop.abort()
      this.uploading = undefined
      this.focus()
    }
    const retry = () => {
      this.focus()
      this.#retry?.()
    }
    // Some systems do not know HEIC as an image.
    const accept = this.kind === "image" ? "image/*,.heic,.heif" : nothing
    return html`<div class="q-image ${this.isOver ? "is-over" : ""}" aria-busy=${Boolean(uploading)}
        @dragover=${onDrag} @dragleave=${onDrag} @drop=${onDrag}>${this.chosen ? this.filled(this.#actions()) : this.#empty()}</div>
      <input type="file" form="" accept=${accept} hidden ?disabled=${locked} @change=${onPick}>
      <div class="q-upload" ?hidden=${!uploading}>
        <span class="q-help" role="status">${uploading ? t`Uploading ${uploading.name}…` : nothing}</span>
        <progress aria-label=${t`Upload`} value=${this.progress < 1 ? this.progress : nothing}></progress>
        <button type="button" class="q-button" @click=${cancel}>${t`Cancel`}</button>
      </div>
      <p class="q-help" role="status" ?hidden=${!this.medium?.note}>${message(this.medium?.noteI18n ?? this.medium?.note ?? "")}</p>
      <div class="q-upload" ?hidden=${!this.error}>
        <p class="q-error" role="alert">${this.error}</p>
        <button type="button" class="q-button" ?hidden=${locked} @click=${retry}>${t`Try again`}</button>
      </div>`
  }

  async #fail(error: string, retry: () => void): Promise<void> {
    this.error = error
    this.#retry = retry
    const loaded = await import("./unseen-failure.ts").catch(() => undefined)
    await this.updateComplete
    const shown = this.querySelector<HTMLElement>(".q-upload > .q-error")
    if (shown && this.isConnected) loaded?.repeatIfUnseen(shown)
  }

  get #uploader(): "uploadImage" | "uploadFile" {
    return this.kind === "image" ? "uploadImage" : "uploadFile"
  }

  #empty(): TemplateResult {
    const canUpload = Boolean(this.services[this.#uploader])
    const [symbol, invitation] =
      this.kind === "image"
        ? ["image-up", t`Choose an image, or drop one here`]
        : ["upload", t`Choose a file, or drop one here`]
    return html`<button type="button" class="q-dropzone" ?disabled=${this.locked || !canUpload} @click=${this.#choose}>
      ${icon(symbol)}${canUpload ? invitation : t`Nothing can be uploaded here`}</button>${this.#libraryButton()}`
  }

  #actions(): TemplateResult {
    return html`<div class="q-image-actions" ?hidden=${this.locked}>
      <button type="button" class="q-button" ?disabled=${!this.services[this.#uploader]} @click=${this.#choose}>${t`Replace`}</button>
      ${this.#libraryButton()}
      <button type="button" class="q-button" @click=${() => this.#take(undefined)}>${t`Remove`}</button>
    </div>`
  }

  #libraryButton(): TemplateResult | typeof nothing {
    const pick = async () => {
      const medium = await this.services.pickMedium?.(this.kind)
      if (medium) this.#take(medium)
    }
    if (!this.services.pickMedium || this.locked) return nothing
    return html`<button type="button" class="q-button" @click=${pick}>${icon("images")}${t`Library`}</button>`
  }

  readonly #choose = () => this.querySelector<HTMLInputElement>("input[type=file]")?.click()

  /** Swaps the file. The control that had the focus may go with it, so the focus is handed on. */
  #take(medium: Medium | undefined): void {
    const focused = this.matches(":focus-within")
    this.medium = medium
    this.error = ""
    this.commit(medium && this.valueFor(medium))
    this.settle()
    this.performUpdate()
    if (focused && !this.matches(":focus-within")) this.focus({ preventScroll: true })
  }
}
