import type { JsonSchema } from "@quoin/core"
import { inEnglish } from "@quoin/core/words"
import {
  assertShallowJson,
  isBlank,
  optionsOf,
  type ProseDocument,
  proseParser,
  proseSchema,
  readStored,
  storedForm,
} from "@quoin/prose/editing"
import { html, nothing, type PropertyValues, type TemplateResult } from "lit"
import { property, state } from "lit/decorators.js"
import gapCss from "prosemirror-gapcursor/style/gapcursor.css"
import type { Node, Schema } from "prosemirror-model"
import { EditorState, Plugin, Selection, type Transaction } from "prosemirror-state"
import { EditorView } from "prosemirror-view"
import viewCss from "prosemirror-view/style/prosemirror.css"
import { Announcer } from "../kit/announcer.ts"
import { isComposing } from "../kit/composing.ts"
import { FormControl } from "../kit/form-control.ts"
import { define } from "../kit/page.ts"
import { caretAfter } from "../kit/typed.ts"
import { errorText, t } from "../kit/words.ts"
import type { FieldServices } from "../services.ts"
import { FloatingToolbar } from "./floating-toolbar.ts"
import { type Away, awayHosts, aways, decorations, following } from "./host.ts"
import { extras } from "./later.ts"
import { clipboard } from "./paste/clipboard.ts"
import { pluginsFor } from "./plugins.ts"
import css from "./prose-editor.css"
import { type Button, toolbar } from "./toolbar.ts"
import { type Tool, toolsFor } from "./tools.ts"

/** Keeps the caret clear of the tabs and the toolbar, which stay at the top of the window. */
const BELOW_BARS = { top: 160, right: 5, bottom: 5, left: 5 }

/** Whether it is a single line with nothing on it. */
const isEmpty = (doc: Node) => doc.content.size === 2

/**
 * A rich text field. Its value is a ProseMirror document, or `undefined` while it is blank; it also reads HTML.
 *
 * @fires input - After each edit.
 * @fires change - When it is left after an edit.
 * @tag quoin-prose-editor
 */
export class ProseEditor extends FormControl<ProseDocument | string> {
  /** The field's schema, as `richText()` makes it. Its `prose` keyword says what the text may contain. */
  @property({ type: Object }) schema: JsonSchema = {}

  /** With `search` and `find`, the link dialog searches pages. */
  @property({ attribute: false }) services: FieldServices = {}

  @property({ type: Boolean, reflect: true }) required = false

  /** The text of the source view, while that is open. */
  @state() private source: string | undefined

  /**
   * Is offered each key that the field has no command for, and tells whether it took it. The content editor sets it.
   * @ignore
   */
  onUnusedKey: ((event: KeyboardEvent) => boolean) | undefined

  protected readonly css = [viewCss, gapCss, css]

  readonly #page = document.createElement("div")
  readonly #toolbar = new FloatingToolbar(this)
  readonly #announcer = new Announcer()
  #view: EditorView | undefined
  #tools: readonly Tool[] = []
  /** The value that the view shows. */
  #shown: unknown
  #dormant = false

  constructor() {
    super()
    extras.prepare()
    this.addEventListener("focusout", ({ relatedTarget }) => {
      if (this.popover && relatedTarget && !this.contains(relatedTarget as Element)) this.#fillScreen(false)
    })
    this.addEventListener("keydown", (event) => {
      if (event.key !== "Escape" || isComposing(event)) return
      if (!this.popover || (event.target as Element).closest("dialog")) return
      event.stopPropagation()
      this.#fillScreen(false)
    })
  }

  /**
   * For the content editor, which works at the caret.
   * @ignore
   */
  get view(): EditorView | undefined {
    return this.#view
  }

  override focus(): void {
    if (this.source === undefined) this.#view?.focus()
    else this.querySelector("textarea")?.focus()
  }

  /**
   * Lets go of the ProseMirror view while the field is out of sight: each view works on every change of the selection.
   * The content editor calls it.
   * @ignore
   */
  setDormant(dormant: boolean): void {
    if (dormant === this.#dormant) return
    this.#dormant = dormant
    if (dormant) this.#destroy()
    this.requestUpdate()
    if (!dormant) this.performUpdate()
  }

  override connectedCallback(): void {
    this.requestUpdate()
    super.connectedCallback()
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.#destroy()
  }

  protected fault() {
    const missing = this.required && this.#view && isBlank(this.#view.state.doc)
    return missing ? { flags: { valueMissing: true }, message: t`Enter some text` } : undefined
  }

  protected override willUpdate(changes: PropertyValues): void {
    if (!this.isConnected || this.#dormant) return
    // A form makes the schema anew whenever it resolves one, but the options within stay the same.
    const reconfigured = changes.has("schema") && changes.get("schema")?.prose !== this.schema.prose
    if (!this.#view || reconfigured) this.#create()
    else if (this.value !== this.#shown) this.#show(this.#view)
    if (this.#view?.editable === this.locked) this.#view.setProps({})
    this.#page.hidden = this.source !== undefined
  }

  protected override render(): TemplateResult {
    const view = this.#toolbar.isShown ? this.#view : undefined
    const inSource = this.source !== undefined
    const asButton = (view: EditorView, { run, active, ...tool }: Tool): Button => ({
      ...tool,
      pressed: active?.(view.state),
      usable: !inSource && (!tool.when || run(view.state) || inEnglish(tool.label).endsWith("…")),
      press: () => run(view.state, view.dispatch, view) && !this.querySelector("dialog") && view.focus(),
    })
    const buttons = (tools: readonly Tool[]) => (view && !this.locked ? tools.map((tool) => asButton(view, tool)) : [])
    const always = buttons(this.#tools.filter((tool) => !tool.when))
    const here = buttons(this.#tools.filter((tool) => view && !inSource && tool.when?.(view.state)))
    const views: Button[] = [
      {
        label: "Edit the HTML",
        icon: "code-xml",
        class: "q-apart",
        pressed: inSource,
        usable: true,
        press: () => this.#toggleSource(),
      },
      {
        label: "Full screen",
        icon: "maximize-2",
        pressed: Boolean(this.popover),
        usable: true,
        press: () => this.#fillScreen(!this.popover),
      },
    ]
    const source = html`<textarea class="q-input q-lines q-code" form="" aria-label=${t`HTML source`} spellcheck="false"
      ?readonly=${this.locked} .value=${this.source ?? ""} @input=${this.#onSource}></textarea>`
    const main = toolbar(
      t`Formatting`,
      always.length && !this.#away ? [...always, ...views] : always,
      this.#toolbar.floats ? "q-floating" : "",
    )
    return html`${main}${this.#away ? nothing : this.#page}${inSource ? source : nothing}
      ${toolbar(t`List and table`, here, "q-context")}
      ${this.#announcer.element}`
  }

  get #away(): Away | undefined {
    return aways.get(this)
  }

  #destroy(): void {
    this.#view?.destroy()
    this.#view = undefined
  }

  #create(): void {
    const options = optionsOf(this.schema)
    const schema = proseSchema(options)
    this.#tools = toolsFor(schema, options)
    this.#destroy()
    const doc = this.#read(schema)
    if (!doc) return
    const notify = (notice: string) => this.#announcer.say(notice, "refusal")
    const unusedKeys = new Plugin({ props: { handleKeyDown: (_, event) => this.onUnusedKey?.(event) } })
    const plugins = [clipboard(schema, notify), ...pluginsFor(schema, options.headings ?? [], this.#tools), unusedKeys]
    if (this.#away) {
      awayHosts.set(this.#away.mount, this)
      plugins.push(...this.#away.plugins)
    }
    this.#view = new EditorView(
      { mount: this.#away?.mount ?? this.#page },
      {
        state: EditorState.create({ doc, plugins }),
        domParser: proseParser(schema),
        decorations: ({ doc }) => decorations.of?.(this, doc),
        editable: () => !this.locked,
        attributes: ({ doc }) => this.#attributes(doc),
        ...(this.#toolbar.floats && { scrollThreshold: BELOW_BARS, scrollMargin: BELOW_BARS }),
        // The keymaps go by the key's name, which is “Enter” also where it ends a composition.
        handleKeyDown: (_, event) => event.key === "Enter" && isComposing(event),
        dispatchTransaction: (transaction) => this.#apply(transaction),
      },
    )
  }

  #apply(transaction: Transaction): void {
    const view = this.#view as EditorView
    const next = view.state.apply(transaction)
    const json = transaction.docChanged && storedForm(next.doc)
    if (json && !this.#attempt(() => assertShallowJson(json))) return
    view.updateState(next)
    this.requestUpdate()
    if (!json) return
    if (!transaction.getMeta("uiEvent")) this.#announcer.clear()
    this.#shown = isBlank(next.doc) ? undefined : json
    this.commit(this.#shown as ProseDocument | undefined)
  }

  /** Shows why a step fails, and tells whether it worked. */
  #attempt(step: () => void): boolean {
    try {
      step()
      return true
    } catch (error) {
      this.#announcer.say(`${errorText(error)}.`, "refusal")
      return false
    }
  }

  /** A value that has to be adapted may have to wait for the code that does so. */
  #read(schema: Schema): Node | undefined {
    const { value } = this
    this.#shown = value
    const stored = (value ?? "") === "" ? schema.topNodeType.createAndFill() : readStored(value, schema)
    const doc = stored ?? extras.loaded?.readValue(value, schema)
    if (!doc) extras.use(() => this.requestUpdate())
    return doc
  }

  /** Shows a value from outside. */
  #show(view: EditorView): void {
    const { schema, plugins, doc: old } = view.state
    const doc = this.#read(schema)
    if (!doc) {
      this.#destroy()
      return
    }
    const start = old.content.findDiffStart(doc.content)
    const end = old.content.findDiffEnd(doc.content)
    if (start === null || !end) return
    const overlap = Math.max(0, start - Math.min(end.a, end.b))
    const moved = caretAfter(this, view.state.selection.head, [start, end.a + overlap, end.b + overlap])
    const caret = Math.min(moved, doc.content.size)
    const selection = Selection.near(doc.resolve(caret), -1)
    view.updateState(following.state?.(view, doc) ?? EditorState.create({ doc, plugins, selection }))
    if (this.source !== undefined) this.source = extras.loaded?.sourceOf(doc)
  }

  #toggleSource(): void {
    extras.use(({ sourceOf }) => {
      this.source = this.source === undefined && this.#view ? sourceOf(this.#view.state.doc) : undefined
      this.performUpdate()
      this.focus()
    })
  }

  /** The value follows the source as it is typed, so that saving needs no further step. */
  readonly #onSource = ({ target }: { target: HTMLTextAreaElement }) => {
    this.source = target.value
    extras.use(({ readValue }) => {
      if (!this.#view) return
      const { tr, schema, doc } = this.#view.state
      this.#attempt(() => this.#apply(tr.replaceWith(0, doc.content.size, readValue(target.value, schema).content)))
    })
  }

  /** As a popover it covers the page without moving in the DOM. */
  #fillScreen(fill: boolean): void {
    this.popover = fill ? "manual" : null
    if (fill) this.showPopover()
    this.requestUpdate()
    if (fill) this.focus()
  }

  #attributes(doc: Node): Record<string, string> {
    const invites = this.#toolbar.floats && !this.locked && isEmpty(doc)
    const copied = ["aria-labelledby", "aria-describedby"].filter((name) => this.hasAttribute(name))
    return {
      ...(!this.#away && { class: "q-prose", dir: "auto" }),
      role: "textbox",
      "aria-multiline": "true",
      "aria-readonly": String(this.locked),
      ...(invites && { "aria-placeholder": t`Start writing` }),
      ...(!this.hasAttribute("aria-labelledby") && {
        "aria-label": this.ariaLabel ?? this.labels[0]?.textContent ?? this.schema.title ?? "Text",
      }),
      ...Object.fromEntries(copied.map((name) => [name, this.getAttribute(name) ?? ""])),
    }
  }
}

define("quoin-prose-editor", ProseEditor)

declare global {
  interface HTMLElementTagNameMap {
    "quoin-prose-editor": ProseEditor
  }
}
