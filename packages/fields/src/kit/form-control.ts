import { LitElement, type PropertyValues } from "lit"
import { property } from "lit/decorators.js"
import { adoptStyles } from "./page.ts"

/**
 * An element that takes part in a form as a native control does, and posts its value as JSON.
 *
 * It renders into light DOM, because labels, foreign widgets and Safari's selection all suffer in a shadow root. The
 * native controls inside it carry `form=""`, which keeps them out of the form's data, validation and reset.
 */
export abstract class FormControl<Value> extends LitElement {
  static readonly formAssociated = true

  /** The name that the value is posted under. */
  @property({ reflect: true }) name: string | undefined

  /** Shows the value without letting it be changed. It is still posted. */
  @property({ type: Boolean, attribute: "readonly", reflect: true }) readOnly = false

  /** Neither editable nor posted. */
  @property({ type: Boolean, reflect: true }) disabled = false

  /** What resetting the form brings back: the `value` attribute, or else the first value that a script set. */
  @property({ attribute: "value", converter: (text) => parse(text) }) defaultValue: Value | undefined

  protected abstract readonly css: readonly string[]

  readonly #internals = this.attachInternals()
  #value: Value | undefined
  #followsDefault = true
  #changed = false
  #updating = false

  constructor() {
    super()
    // From outside this is one control, so the events of its parts end here.
    for (const type of ["input", "change"]) {
      this.addEventListener(type, (event) => event.target !== this && event.stopImmediatePropagation())
    }
    this.addEventListener("focusout", ({ relatedTarget }) => {
      if (!this.contains(relatedTarget as Node | null)) this.settle()
    })
  }

  /** Setting it fires no event. */
  get value(): Value | undefined {
    return this.#followsDefault ? this.defaultValue : this.#value
  }

  set value(value: Value | undefined) {
    if (this.#followsDefault && !this.hasAttribute("value")) this.defaultValue = value
    this.#store(value)
  }

  get form(): HTMLFormElement | null {
    return this.#internals.form
  }

  get labels(): NodeList {
    return this.#internals.labels
  }

  get willValidate(): boolean {
    return this.#current.willValidate
  }

  get validity(): ValidityState {
    return this.#current.validity
  }

  get validationMessage(): string {
    return this.#current.validationMessage
  }

  checkValidity(): boolean {
    return this.#current.checkValidity()
  }

  reportValidity(): boolean {
    return this.#current.reportValidity()
  }

  /**
   * Shows at once what it has just been given.
   * @ignore
   */
  flush(): void {
    if (this.isConnected) this.performUpdate()
  }

  /** @internal */
  formResetCallback(): void {
    if (this.isPart) return
    this.#followsDefault = true
    this.#changed = false
    this.#refresh()
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate()
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state === "string") this.#store(parse(state))
  }

  override connectedCallback(): void {
    super.connectedCallback()
    adoptStyles(this, this.css)
    // At once, so that whoever inserted the element can measure and focus it.
    this.performUpdate()
  }

  /** Why the value cannot be submitted, if it cannot. */
  protected abstract fault(): { flags: ValidityStateFlags; message: string; anchor?: HTMLElement } | undefined

  /** Whether it is a part of another control, which then resets it. */
  protected get isPart(): boolean {
    return !this.name && this.getAttribute("form") === ""
  }

  protected get isDisabled(): boolean {
    return this.disabled || Boolean(this.closest("fieldset:disabled"))
  }

  protected get locked(): boolean {
    return this.readOnly || this.isDisabled
  }

  /** Takes a value that the user gave. `input` fires now, and `change` on {@link settle} or when the focus leaves. */
  protected commit(value: Value | undefined): void {
    this.#store(value)
    this.dispatchEvent(new Event("input", { bubbles: true, composed: true }))
    // Only now: showing the value may drop the focus, and `change` must not come before `input`.
    this.#changed = true
  }

  protected settle(): void {
    if (!this.#changed) return
    this.#changed = false
    this.dispatchEvent(new Event("change", { bubbles: true }))
  }

  protected override createRenderRoot(): HTMLElement {
    return this
  }

  protected override updated(changes: PropertyValues): void {
    if (["value", "defaultValue", "name"].some((key) => changes.has(key))) {
      // Writing a large value as JSON takes a while, and only a control with a name is posted.
      this.#internals.setFormValue(this.name ? (JSON.stringify(this.value) ?? "") : null)
    }
    const fault = this.fault()
    const anchor = fault && (fault.anchor ?? this.querySelector<HTMLElement>(FOCUSABLE) ?? undefined)
    this.#internals.setValidity(fault?.flags ?? {}, fault?.message, anchor)
  }

  /** An event that fires during an update may ask for another at once. That one follows in its own time. */
  protected override performUpdate(): void {
    if (this.#updating) return
    this.#updating = true
    try {
      super.performUpdate()
    } finally {
      this.#updating = false
    }
  }

  #store(value: Value | undefined): void {
    const same = value === this.value
    this.#followsDefault = false
    this.#value = value
    if (!same) this.#refresh()
  }

  /** A script may set the value and read the form's data in one go, so a control that is posted updates at once. */
  #refresh(): void {
    this.requestUpdate("value", Symbol())
    if (this.name && this.hasUpdated) this.performUpdate()
  }

  get #current(): ElementInternals {
    this.flush()
    return this.#internals
  }
}

const FOCUSABLE =
  ":is(input, select, textarea, button, [contenteditable=true]):not(:disabled, [tabindex='-1'], [hidden])"

/** Text that is not JSON is a string, such as the HTML of a rich text. */
function parse<Value>(text: string | null): Value | undefined {
  try {
    return text ? JSON.parse(text) : undefined
  } catch {
    return text as Value
  }
}
