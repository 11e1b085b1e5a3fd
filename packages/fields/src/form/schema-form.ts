import { type JsonSchema, messageOf, type Problem, type Validator } from "@quoin/core"
import { resolveSchema, typesOf, upgradeSchema } from "@quoin/core/forms"
import type { PropertyValues, TemplateResult } from "lit"
import { property } from "lit/decorators.js"
import { isComposing } from "../kit/composing.ts"
import { FormControl } from "../kit/form-control.ts"
import { define, uniqueId } from "../kit/page.ts"
import { problemText, t } from "../kit/words.ts"
import type { FieldServices } from "../services.ts"
import { draw } from "./draw.ts"
import css from "./schema-form.css"
import { type Form, FormMemory, isWithin } from "./slot.ts"

/**
 * A form made from a JSON Schema. Showing a value never changes it.
 *
 * @fires input - After each edit.
 * @fires change - When an edited field is left.
 * @tag quoin-schema-form
 */
export class SchemaForm extends FormControl<unknown> {
  /** JSON Schema 2020-12. The spellings of draft-07 and draft-04 work too. */
  @property({ type: Object }) schema: JsonSchema = {}

  /** The value's problems, if the host finds them. Otherwise the form loads a validator and finds them itself. */
  @property({ attribute: false }) problems: readonly Problem[] | undefined

  /** Shows all problems. Otherwise a field shows its own once it has been left. */
  @property({ type: Boolean, attribute: "show-problems" }) showProblems = false

  @property({ attribute: false }) services: FieldServices = {}

  protected readonly css = [css]

  readonly #id = uniqueId()
  readonly #left = new Set<string>()
  #memory = new FormMemory()
  /** The field being typed in, if it showed no problem when the typing began. */
  #typing: string | undefined
  #validate: Validator | undefined
  #failure: HTMLElement | undefined

  constructor() {
    super()
    const holderOf = ({ target }: Event) => (target as Element).closest<HTMLElement>("[data-pointer]")
    const onInput = (event: Event) => {
      const pointer = holderOf(event)?.dataset.pointer
      if (event.target === this || pointer === undefined) return
      if (!this.#shown(this.#all()).some((problem) => isWithin(problem.pointer, pointer))) this.#typing = pointer
    }
    this.addEventListener("input", onInput, { capture: true })
    // Enter says that the typing is done, as leaving does.
    const onKey = (event: KeyboardEvent) => {
      if (event.key !== "Enter" || isComposing(event) || !(event.target instanceof HTMLInputElement)) return
      this.#typing = undefined
      this.requestUpdate()
    }
    this.addEventListener("keydown", onKey, { capture: true })
    this.addEventListener("focusout", (event) => {
      const holder = holderOf(event)
      // A button that removes or moves itself has not been left by the user.
      if (!holder || holder.contains(event.relatedTarget as Node | null) || this.isUpdatePending) return
      this.#left.add(holder.dataset.pointer ?? "")
      this.#typing = undefined
      this.requestUpdate()
      this.settle()
    })
    this.addEventListener("invalid", () => {
      this.showProblems = true
    })
  }

  /** Focuses the first field, or the one that holds the value at a JSON Pointer. Tells whether there is one. */
  focusField(pointer = ""): boolean {
    this.performUpdate()
    const holders = [...this.querySelectorAll<HTMLElement>("[data-pointer]")]
    const holder = holders.findLast(({ dataset }) => isWithin(pointer, dataset.pointer ?? "")) ?? this
    if (!holder.matches(":focus-within")) focusWithin(holder, { preventScroll: true })
    return holder.matches(":focus-within")
  }

  override focus(): void {
    this.focusField()
  }

  /** @internal */
  override formResetCallback(): void {
    if (!this.isPart) this.#forget()
    super.formResetCallback()
  }

  protected fault() {
    const unread = [...this.#memory.faults].find(([id]) => this.#byId(id))?.[1]
    const [problem] = this.#all()
    const text = unread ?? (problem && problemText(problem))
    return text ? { flags: { customError: true }, message: text } : undefined
  }

  protected override willUpdate(changes: PropertyValues): void {
    if (!changes.has("schema") || this.problems) return
    const { schema } = this
    if (this.hasUpdated) this.#forget()
    this.#validate = undefined
    import("@quoin/core/compile")
      .then(({ compileSchema }) => {
        if (schema === this.schema) this.#validate = compileSchema(schema)
        this.requestUpdate()
      })
      .catch((error: unknown) => this.#fail(t`These fields cannot be checked.`, error))
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes)
    if (changes.has("value")) for (const image of this.querySelectorAll("quoin-image-field")) image.askForFormats()
  }

  /** A widget that throws spoils this form alone, and the value stays as it is. */
  protected override update(changes: PropertyValues): void {
    try {
      super.update(changes)
    } catch (error) {
      this.#fail(t`These fields could not be shown. Their content is kept.`, error)
    }
  }

  protected override render(): TemplateResult {
    const root = upgradeSchema(this.schema)
    const problems = this.#all()
    const form: Form = {
      root,
      readOnly: this.readOnly,
      disabled: this.isDisabled,
      services: this.services,
      problems,
      shown: this.#shown(problems),
      memory: this.#memory,
      draw,
      refresh: (focus) => {
        this.requestUpdate()
        this.performUpdate()
        const element = focus && this.#byId(focus)
        if (element) focusWithin(element)
        else if (focus && !this.matches(":focus-within")) focusWithin(this)
      },
    }
    const set = (value: unknown) => this.commit(value)
    return draw(form, {
      id: this.#id,
      pointer: "",
      part: root,
      name: "Value",
      value: this.value,
      required: true,
      bare: this.#isGroup,
      around: [],
      set,
    })
  }

  get #isGroup(): boolean {
    const root = upgradeSchema(this.schema)
    return typesOf(resolveSchema(root, this.value, root))[0] === "object"
  }

  #byId(id: string): HTMLElement | null {
    return this.querySelector(`#${CSS.escape(id)}`)
  }

  #all(): readonly Problem[] {
    return this.problems ?? this.#validate?.(this.value === undefined && this.#isGroup ? {} : this.value) ?? []
  }

  #shown(problems: readonly Problem[]): Problem[] {
    return problems.filter(({ pointer }) => {
      if (this.#typing !== undefined && isWithin(pointer, this.#typing)) return false
      return this.showProblems || [...this.#left].some((left) => isWithin(pointer, left) || isWithin(left, pointer))
    })
  }

  #forget(): void {
    this.#memory = new FormMemory()
    this.#left.clear()
    this.#failure?.remove()
    this.#failure = undefined
  }

  #fail(text: string, error: unknown): void {
    console.error(error)
    this.#failure ??= this.appendChild(
      Object.assign(document.createElement("p"), { className: "q-error", role: "alert" }),
    )
    this.#failure.textContent = `${text} (${messageOf(error)})`
  }
}

function focusWithin(element: HTMLElement, options?: FocusOptions): void {
  const control = element.querySelector<HTMLElement>("[data-control]") ?? element.querySelector("button") ?? element
  if (!(control instanceof SchemaForm)) control.focus(options)
  if (control instanceof HTMLInputElement && control.parentElement?.matches(".q-entry-name")) control.select()
}

define("quoin-schema-form", SchemaForm)

declare global {
  interface HTMLElementTagNameMap {
    "quoin-schema-form": SchemaForm
  }
}
