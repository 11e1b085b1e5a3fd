import {
  type Content,
  createModel,
  definePlugin,
  messageOf,
  type PluginOptions,
  type Problem,
  type Region,
  type Role,
  sameJson,
  type Validators,
} from "@quoin/core"
import "@quoin/fields/elements"
import type { FieldServices } from "@quoin/fields"
import { Announcer, define, FormControl, OnDemand, Popup, problemText, t, uniqueId } from "@quoin/fields/kit"
import { html, nothing, type PropertyValues, type TemplateResult } from "lit"
import { property } from "lit/decorators.js"
import { adoptContent } from "./adopt.ts"
import { BlockList } from "./block-list.ts"
import type { Editor } from "./editor.ts"
import { editors } from "./editors.ts"
import { History, rebasing } from "./history.ts"
import { listenToClipboard } from "./input/clipboard-events.ts"
import { listenToFiles } from "./input/files.ts"
import { focusIn, trackFocus } from "./input/focus.ts"
import { listenToKeys } from "./input/keys.ts"
import { listenToPointer } from "./input/pointer.ts"
import { listenToSlash } from "./input/slash.ts"
import { steerTab } from "./input/tab-order.ts"
import { warnOnLeaving } from "./leave-warning.ts"
import { menu } from "./menu-button.ts"
import { regionTemplate } from "./region.ts"
import { type Inherited, Session } from "./session.ts"
import blocksCss from "./styles/blocks.css"
import editorCss from "./styles/editor.css"
import textCss from "./styles/text.css"
import { tabsTemplate } from "./tabs.ts"
import { showProblem, toolbarTemplate } from "./toolbar.ts"
import { ViewMemory } from "./view-memory.ts"

const outline = new OnDemand(() => import("./outline.ts"))

/** Only the element may sync the list. */
interface AssembledEditor extends Editor {
  readonly list: BlockList
}

/**
 * Edits content: blocks in regions, with nested sections. It needs no server.
 *
 * @fires input - After each edit.
 * @fires change - After an edit of the structure, and when an edited field is left.
 * @fires {BlockEvent} quoin-block-mount - A block's form has been put in the DOM. It stays until the block is deleted.
 * @fires {BlockEvent} quoin-block-activate - A block's form has become visible: after mounting, expanding or a change of tab.
 * @fires {BlockEvent} quoin-block-deactivate - A block's form has been hidden, or is about to be removed.
 * @fires {BlockEvent} quoin-block-remove - A mounted block is about to leave the DOM.
 * @cssprop --quoin-sticky-top - The height of whatever the page keeps above the tabs while scrolling.
 * @cssprop --quoin-backdrop - The colour behind the tabs, which should be that of the page.
 * @tag quoin-content-editor
 */
export class ContentEditor extends FormControl<Content> {
  /** The block types, as `definePlugin` takes or returns them. */
  @property({ type: Array }) plugins: readonly PluginOptions[] = []

  @property({ type: Array }) regions: readonly Region[] = [{ key: "main" }]

  /** What each region with `inherited` shows while it is empty, by key. */
  @property({ type: Object }) inherited: { readonly [region: string]: Inherited } = {}

  /** The plugins' validators. Without them the editor loads Ajv and compiles its own, which needs `unsafe-eval`. */
  @property({ attribute: false }) validators: Validators | undefined

  /** Problems that only the host can find, each with its `region`, `block` and `field`. They show beside the others. */
  @property({ attribute: false, hasChanged: (now, old) => !sameJson(now, old) }) reportedProblems: readonly Problem[] =
    []

  @property({ attribute: false }) services: FieldServices = {}

  /** Blocks whose plugin asks for a higher role can be moved, but not added or changed. */
  @property({ attribute: "user-role" }) userRole: Role = "admin"

  protected readonly css = [editorCss, blocksCss, textCss]

  readonly #id = uniqueId()
  readonly #announcer = new Announcer()
  readonly #editor = this.#assemble()
  readonly #memory = new ViewMemory(this.#editor)
  #connection = new AbortController()
  /** The value that the session's content stands for. */
  #loaded: Content | undefined
  /** Why there is nothing to edit, if the plugins, the regions or the value are unusable. */
  #failures = { model: "", value: "" }

  /** What stands in the way of publishing the value. */
  get problems(): readonly Problem[] {
    if (this.isConnected) this.performUpdate()
    return this.#editor.session.problems
  }

  /** Opens whatever hides a problem, the first unless one is given, and puts the focus on its field. */
  showProblem(problem: Problem | undefined = this.problems[0]): void {
    if (problem) showProblem(this.#editor, problem)
  }

  /** Opens whatever hides a block, scrolls to it, and puts the focus on its first field. */
  showBlock(id: string): void {
    if (this.#editor.session.find(id)) this.#editor.list.reveal(id, "")
  }

  /**
   * Takes the value with someone else's edits merged in. Unlike setting `value`, it keeps the caret and the history, and
   * undoing leaves those edits alone. It fires no event.
   */
  receive(content: Content): void {
    const { session, history } = this.#editor
    if (content === this.value) return
    if (rebasing.past) rebasing.past(history, session.model.plugins, session.content, content)
    else history.clear()
    this.value = content
    this.#loaded = content
    session.content = content
    // Fields update in microtasks, and look for this.
    this.toggleAttribute("data-receiving", true)
    setTimeout(() => this.removeAttribute("data-receiving"))
  }

  override focus(): void {
    this.#editor.list.reveal(this.#editor.session.rows[0]?.block.id)
  }

  override connectedCallback(): void {
    super.connectedCallback()
    this.#connection = new AbortController()
    const { signal } = this.#connection
    const editor = this.#editor
    for (const connect of [
      trackFocus,
      listenToPointer,
      listenToKeys,
      listenToClipboard,
      listenToFiles,
      listenToSlash,
      steerTab,
    ])
      connect(editor, signal)
    menu.prepare()
    outline.prepare()
    warnOnLeaving(this, signal)
    this.#memory.connect(signal)
    editor.list.viewport.connect(signal)
    editor.list.element.addEventListener("change", () => this.settle(), { signal })
    const onInvalid = () => {
      editor.session.fresh = undefined
      editor.draw()
    }
    this.addEventListener("invalid", onInvalid, { signal })
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.#connection.abort()
  }

  protected fault() {
    const [problem] = this.#editor.session.problems
    const text = this.#failure || (problem && problemText(problem))
    // A form that refuses to be sent points at the summary, which leads to each problem.
    const anchor = text && this.querySelector<HTMLElement>(".q-problems:not([hidden])")
    return text ? { flags: { customError: true }, message: text, anchor: anchor || undefined } : undefined
  }

  protected override willUpdate(changes: PropertyValues): void {
    const { session } = this.#editor
    if (changes.has("plugins") || changes.has("regions")) this.#failures.model = failureOf(() => this.#configure())
    if (this.validators) session.validators = this.validators
    else if (changes.has("plugins")) this.#compile()
    if (this.value !== this.#loaded && !sameJson(this.value, this.#loaded)) {
      this.#failures.value = failureOf(() => {
        session.content = adoptContent(this.value ?? {})
      })
      this.#editor.history.clear()
    }
    this.#loaded = this.value
    if (this.value && this.plugins.length) this.#memory.restore()
    const { services, inherited, readOnly, reportedProblems: reported, userRole: role } = this
    Object.assign(session, { services, inherited, readOnly, reported, role, disabled: this.isDisabled }).derive()
  }

  protected override render(): TemplateResult {
    const editor = this.#editor
    return html`<p class="q-notice q-error" role="alert" ?hidden=${!this.#failure}>${this.#failure}</p>
      <div class="q-editor" ?hidden=${Boolean(this.#failure)}>
        <div class="q-top">${tabsTemplate(editor, this.#id)}${toolbarTemplate(editor)}</div>
        <div class="q-panes">
          ${regionTemplate(editor, this.#id)}${editor.session.outline ? this.#outline() : nothing}
        </div>
      </div>
      ${editor.popup.element}${this.#announcer.element}`
  }

  protected override updated(changes: PropertyValues): void {
    this.#editor.list.sync()
    super.updated(changes)
  }

  #outline(): TemplateResult | typeof nothing {
    if (outline.loaded) return outline.loaded.outlineTemplate(this.#editor)
    outline.use(() => this.requestUpdate())
    return nothing
  }

  get #failure(): string {
    return this.#failures.model || this.#failures.value
  }

  #assemble(): AssembledEditor {
    const session = new Session()
    const change = (content: Content) => {
      session.content = content
      this.#loaded = content
      this.commit(content)
    }
    const editor: AssembledEditor = {
      element: this,
      session,
      get list() {
        return list
      },
      popup: new Popup(),
      history: new History(),
      commit: (content, field) => {
        const focus = list.viewAround(focusIn(editor) ?? null)?.id
        editor.history.record({ content: session.content, field, focus })
        change(content)
        if (!field) this.settle()
      },
      restore: (content) => {
        change(content)
        this.settle()
      },
      draw: () => {
        this.requestUpdate()
        this.performUpdate()
      },
      announce: (message, kind) => this.#announcer.say(message, kind),
    }
    const list = new BlockList(editor)
    editors.set(this, editor)
    return editor
  }

  #configure(): void {
    this.#editor.session.model = createModel(this.plugins.map(definePlugin), this.regions)
  }

  async #compile(): Promise<void> {
    if (!this.plugins.length) return
    const { session } = this.#editor
    const { compilePlugins } = await import("@quoin/core/compile")
    this.#failures.model ||= failureOf(() => {
      session.validators = this.validators ?? compilePlugins(session.model.plugins.values())
    })
    this.requestUpdate()
  }
}

function failureOf(step: () => void): string {
  try {
    step()
    return ""
  } catch (error) {
    console.error(error)
    return t`The editor cannot start. ${messageOf(error)}`
  }
}

define("quoin-content-editor", ContentEditor)

declare global {
  interface HTMLElementTagNameMap {
    "quoin-content-editor": ContentEditor
  }
}
