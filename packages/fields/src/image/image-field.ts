import { html, nothing, type PropertyValues, type TemplateResult } from "lit"
import { state } from "lit/decorators.js"
import { define } from "../kit/page.ts"
import { type Point, ppoiCss, ppoiPicker } from "../kit/ppoi-picker.ts"
import { typed } from "../kit/typed.ts"
import { t } from "../kit/words.ts"
import type { Medium } from "../services.ts"
import { cropPreviews } from "./crops.ts"
import css from "./image-field.css"
import { MediaField } from "./media-field.ts"

/** The use of an image. `ppoi` is its point of interest, in fractions of the width and the height. */
export interface ImageFieldValue {
  readonly id: string
  readonly ppoi?: Point
  readonly alt?: string
  readonly decorative?: boolean
}

const CENTRE: Point = [0.5, 0.5]

/**
 * Holds an image, with its point of interest and its alternative text. The crops among the `formats` of its `schema`
 * follow that point. Its `services` need `uploadImage` and `imagePreview`.
 *
 * @fires input - After each edit.
 * @fires change - After an upload, or when it is left after an edit.
 * @tag quoin-image-field
 */
export class ImageField extends MediaField<ImageFieldValue> {
  /** The formats that functions have chosen. */
  @state() private resolved: object | undefined

  /** The alternative text of the picture that the one with this id has replaced. */
  @state() private replaced: { readonly id: string; readonly alt: string } | undefined

  protected readonly css = [css, ppoiCss]
  protected readonly kind = "image"

  #asking: ReturnType<typeof setTimeout> | undefined

  constructor() {
    super()
    // Without the library's word, the picture itself tells its shape.
    this.addEventListener("load", () => this.requestUpdate(), { capture: true })
  }

  /**
   * Asks the host again for the formats that functions choose, since they may depend on the rest of the block.
   * @internal
   */
  askForFormats(): void {
    if (!this.chosen || !Object.values(this.schema.formats ?? {}).includes(null)) return
    clearTimeout(this.#asking)
    this.#asking = setTimeout(async () => {
      this.resolved = (await this.services.imageFormats?.(this).catch(() => undefined)) ?? this.resolved
    }, 200)
  }

  protected get chosen(): string | undefined {
    return this.value?.id
  }

  protected valueFor({ id, ppoi = CENTRE }: Medium): ImageFieldValue {
    const { id: oldId, alt = "", decorative } = this.value ?? {}
    // A text about another picture is worse than none, so it is only offered.
    this.replaced = { id, alt: alt || this.#offeredAlt }
    return { id, ppoi, alt: id === oldId ? alt : "", ...(decorative && { decorative }) }
  }

  protected override willUpdate(changes: PropertyValues): void {
    if (this.chosen !== this.medium?.id || changes.has("medium")) this.askForFormats()
    super.willUpdate(changes)
  }

  protected filled(actions: TemplateResult): TemplateResult {
    const { locked, medium } = this
    const value = this.value as ImageFieldValue
    const { decorative: _, ...described } = value
    const url = this.services.imagePreview?.(value.id)
    const ppoi = value.ppoi ?? medium?.ppoi ?? CENTRE
    const picture = this.querySelector<HTMLImageElement>(".q-picture > img")
    const { width = picture?.naturalWidth, height = picture?.naturalHeight } = medium ?? {}
    const formats = { ...(this.schema.formats as object), ...this.resolved }
    type Typing = { target: HTMLInputElement }
    return html`${ppoiPicker(url, ppoi, locked, (ppoi) => this.commit({ ...value, ppoi }))}
      <div class="q-image-details">
        <label class="q-field"><span class="q-label">${t`Alternative text`}</span>
          <input class="q-input" form="" dir="auto" placeholder=${medium?.alt || t`What the picture shows`}
            ?readonly=${locked || Boolean(value.decorative)}
            .value=${typed(value.alt || undefined, { print: String, parse: String })}
            @input=${({ target }: Typing) => this.commit({ ...value, alt: target.value })}>
        </label>
        ${this.#offer(value)}
        <label class="q-decorative"><input type="checkbox" form="" ?disabled=${locked} .checked=${Boolean(value.decorative)}
          @input=${({ target }: Typing) => this.commit(target.checked ? { ...value, decorative: true } : described)}>
          ${t`Decorative, so it needs no text`}</label>
        ${url && width && height ? cropPreviews(url, { width, height }, ppoi, formats) : nothing}
        <div class="q-image-use">
          <p class="q-help" ?hidden=${locked}>${t`Click what matters most in the picture. Crops keep that point in view.`}</p>
          ${actions}
        </div>
      </div>`
  }

  get #offeredAlt(): string {
    const { replaced, value } = this
    return replaced && replaced.id === value?.id && !value.alt ? replaced.alt : ""
  }

  #offer(value: ImageFieldValue): TemplateResult {
    const alt = this.locked || value.decorative ? "" : this.#offeredAlt
    const keep = () => {
      this.querySelector<HTMLElement>(".q-image-details .q-input")?.focus()
      this.commit({ ...value, alt })
    }
    return html`<div class="q-image-actions" ?hidden=${!alt}>
      <span class="q-help" role="status">${alt && t`The previous picture was described as “${alt}”. Does that still fit?`}</span>
      <button type="button" class="q-button" @click=${keep}>${t`Keep this text`}</button>
    </div>`
  }
}

define("quoin-image-field", ImageField)

declare global {
  interface HTMLElementTagNameMap {
    "quoin-image-field": ImageField
  }
}
