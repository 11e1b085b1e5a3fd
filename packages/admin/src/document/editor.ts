import {
  type Content,
  type Draft,
  type EntryDraft,
  findNode,
  type JsonSchema,
  newId,
  type Page,
  type PageDraft,
  type Plugins,
  type Problem,
  type Validators,
} from "@quoin/core"
import "@quoin/editor/element"
import type { ContentEditor } from "@quoin/editor"
import type { FieldServices } from "@quoin/fields"
import { afterStart, OnDemand, t, word } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import { state } from "lit/decorators.js"
import { live } from "lit/directives/live.js"
import { type Boot, type DocumentScreen, type Form, rootOf, STARTERS } from "../boot.ts"
import { editUrl } from "../parts.ts"
import { Screen } from "../screen.ts"
import { fieldServices } from "../services.ts"
import { Autosave } from "./autosave.ts"
import { unreachable } from "./connection.ts"
import { masthead } from "./masthead.ts"
import type { Panel, Part, PartHost } from "./part.ts"
import { prefixOf, Recovery } from "./recovery.ts"
import { Saving } from "./saving.ts"
import { scheduleNotice } from "./schedule-notice.ts"
import { documentSettings, errorOf, propertiesForm, revealField, withSlug, withStoredTexts } from "./settings.ts"
import { starterServices } from "./starter-services.ts"
import { Undo } from "./undo.ts"

type PanelName = "preview" | "frontEnd" | "history"

const actions = new OnDemand(() => import("./actions.ts"))
const submissions = new OnDemand(() => import("./submissions.ts"))
const PANEL = "quoin:panel"
const isNarrow = () => innerWidth <= 860

/** The screen on which a document of any kind is edited and published. */
export class DocumentEditor extends Screen<DocumentScreen> implements PartHost {
  readonly path: string
  readonly plugins: Plugins
  readonly saving: Saving
  readonly recovery: Recovery
  readonly client = newId()
  readonly services: FieldServices
  readonly undo: Undo = new Undo(this)
  /** The version that the address asks the history to start from. */
  readonly since = Number(new URLSearchParams(location.search).get("since"))

  /** What is open beside the editor. The settings then fold up below the title. */
  @state() panel: Panel | undefined

  /** Whether the preview takes the whole window. */
  @state() isPageView = false

  @state() parts: readonly Part[] = []

  /** They load after the start, or at the first edit. Until then, the problems are those that the server has found. */
  @state() private validators: Validators = new Map()

  #validatorsAsked = false
  readonly #plugins: DocumentScreen["plugins"]
  readonly #inherited: ContentEditor["inherited"]

  constructor(boot: Boot<DocumentScreen>) {
    super(boot)
    const { screen } = boot
    this.path = `${rootOf(screen.kind)}/${screen.document.id}`
    this.plugins = new Map(screen.plugins.map((plugin) => [plugin.type, plugin]))
    this.saving = new Saving<Draft>(this, screen.document)
    this.services = {
      ...fieldServices(this.api, boot),
      imageFormats: (field) => this.#formatsOf(field),
      share: this.may("collections.shared.write")
        ? async (blocks) => (await actions.load()).shareBlocks(this, blocks)
        : undefined,
      starters: this.may(`collections.${STARTERS}.read`) ? starterServices(this) : undefined,
    }
    new Autosave(this, this.saving, !screen.plain)
    // The rules that plugins have for a page and its regions do not bind the blocks of an entry.
    this.#plugins =
      "type" in screen.document ? screen.plugins : screen.plugins.map(({ regions: _, min: __, ...plugin }) => plugin)
    this.recovery = new Recovery(this, this.saving, prefixOf(boot) + this.client)
    this.#inherited = Object.fromEntries(
      Object.entries(screen.inherited).map(([key, donor]) => [
        key,
        { ...donor, url: editUrl(boot.base, "page", donor.id) },
      ]),
    )
    addEventListener("keydown", (event) => {
      if (event.key?.toLowerCase() !== "s" || !(event.ctrlKey || event.metaKey) || event.altKey) return
      event.preventDefault()
      this.saving.save()
    })
    if (screen.details || screen.attachments.length) submissions.use(() => this.requestUpdate())
    const view = screen.plain || isNarrow() ? null : sessionStorage.getItem(PANEL)
    if (this.since) this.toggle("history")
    else if (view === "page") this.toggle("preview", true)
    else if (view === "preview" || view === "frontEnd") this.toggle(screen.preview)
  }

  get content(): ContentEditor | null {
    return this.querySelector("quoin-content-editor")
  }

  get schema(): JsonSchema {
    return this.#form.schema
  }

  received({ content }: Draft): void {
    this.content?.receive(content)
    // As the content editor does for its own fields, so that their carets stay.
    this.toggleAttribute("data-receiving", true)
    setTimeout(() => this.removeAttribute("data-receiving"))
  }

  outgoing(draft: Draft): Draft {
    const { saved, document } = this.saving
    if (this.boot.screen.kind === "page") return withSlug(draft as PageDraft, saved as PageDraft, document as Page)
    return withStoredTexts(draft as EntryDraft, saved as EntryDraft, document as Draft as EntryDraft)
  }

  showPanel(panel?: Panel): void {
    this.panel = panel
    this.isPageView = false
  }

  showBlock(id: string): void {
    this.#uncoverForm()
    this.updateComplete.then(() => this.content?.showBlock(id))
  }

  showProblem(problem: Problem): void {
    this.#uncoverForm()
    this.updateComplete.then(() => this.content?.showProblem(problem))
  }

  async showRefusal(): Promise<void> {
    const pointer = this.saving.refusal?.errors[0]?.pointer
    if (!pointer) return
    if (!pointer.startsWith("/content")) return this.showField(pointer)
    this.#uncoverForm()
    await this.updateComplete
    this.content?.showProblem()
  }

  async showField(pointer: string): Promise<void> {
    if (this.panel?.element.keepsField?.(pointer)) return
    this.#uncoverForm()
    await this.updateComplete
    revealField(this, pointer)
  }

  protected override render(): TemplateResult {
    const { saving, panel } = this
    const { screen } = this.boot
    const { draft, document } = saving
    const form = this.#form
    const isPage = screen.kind === "page"
    const onTitle = ({ target }: { target: HTMLInputElement }) => this.undo.edit({ title: target.value })
    const onContent = ({ target }: { target: ContentEditor }) => saving.change({ content: target.value })
    const label = isPage ? t`Page title` : t`Title`
    const properties = propertiesForm(this, form, this.validators.get(form.type))
    const title = html`<h1 class="q-unseen">${t`Edit ${document.title}`}</h1>
      <input aria-label=${label} placeholder=${label} dir="auto" ?readonly=${!screen.mayWrite} .value=${live(draft.title)} @input=${onTitle}>`
    // For blocks, whoever may write counts as an author.
    const userRole = this.boot.rank === "visitor" ? "author" : this.boot.rank
    const blocks = html`<quoin-content-editor .validators=${this.validators} .plugins=${this.#plugins} .regions=${form.regions}
      .inherited=${this.#inherited} .services=${this.services} .userRole=${userRole} .readOnly=${!screen.mayWrite}
      .value=${draft.content} .reportedProblems=${this.#serverProblems()} @input=${onContent}></quoin-content-editor>`
    const fields = () =>
      screen.details
        ? submissions.loaded?.detailList(screen.details)
        : html`<div class="details-form">${properties}</div>`
    const hasSettings = isPage || screen.translatable
    const settings = () => html`<section class="settings" aria-label=${t`Settings`}>
      ${documentSettings(this)}${isPage ? properties : nothing}</section>`
    return html`${masthead(this)}
      <main class="document ${panel ? "has-panel" : hasSettings ? "" : "is-single"} ${this.isPageView ? "is-page-view" : ""}">
        <div class="writing">
          ${scheduleNotice(document)}${this.parts.map((part) => part.notice?.())}
          ${screen.kind === "shared" ? html`<p class="notice">${t`Publishing these blocks changes every page that shows them.`}</p>` : nothing}
          ${screen.kind === STARTERS ? html`<p class="notice">${t`Changing a starter changes no page that has a copy of it.`}</p>` : nothing}
          <div class="q-field title">${screen.titled ? title : html`<h1 dir="auto">${word(document.title)}</h1>`}${errorOf(saving, "title")}</div>
          ${hasSettings && panel ? html`<details class="settings-fold"><summary>${t`Settings`}</summary>${settings()}</details>` : nothing}
          ${!isPage && form.schema.properties?.fields ? fields() : nothing}
          ${submissions.loaded?.attachmentList(screen.attachments, (id) => this.api.url(`${this.path}/attachments/${id}`))}
          ${isPage || form.regions.length ? blocks : nothing}
        </div>
        ${hasSettings && !panel ? settings() : nothing}
        ${panel ? html`<section class="panel" aria-label=${panel.label}>${panel.element}</section>` : nothing}
      </main>`
  }

  protected override firstUpdated(): void {
    this.undo.listen()
    afterStart(() => this.#loadValidators())
    // The original opens beside a translation, which should not move once someone is typing in it.
    if ((this.saving.draft as PageDraft).translationOf) this.#startParts()
    else afterStart(() => this.#startParts())
    actions.prepare()
  }

  protected override updated(): void {
    if (this.saving.dirty) this.#loadValidators()
    this.panel?.element.sync()
    for (const part of this.parts) part.updated?.()
  }

  act(name: string, action: (module: typeof import("./actions.ts")) => unknown): void {
    this.attempt(name, async () => action(actions.loaded ?? (await actions.load())))
  }

  async #startParts(): Promise<void> {
    if (await unreachable()) return afterStart(() => this.#startParts())
    // Editing and saving work without them.
    const parts = await import("./parts.ts").catch(console.warn)
    this.parts = parts?.startParts(this) ?? []
  }

  async #loadValidators(): Promise<void> {
    if (this.#validatorsAsked) return
    this.#validatorsAsked = true
    try {
      const { validatorsOf } = await import("../validators.ts")
      this.validators = await validatorsOf(this.boot)
    } catch (error) {
      // Each save still brings the server's verdict.
      console.warn(error)
    }
  }

  get #form(): Form {
    const { forms } = this.boot.screen
    return (forms.find(({ type }) => type === `/page/${(this.saving.draft as PageDraft).type}`) ?? forms[0]) as Form
  }

  /** In the page view, and on a narrow screen, a panel covers the form. */
  #uncoverForm(): void {
    this.isPageView = false
    if (isNarrow()) this.panel = undefined
  }

  async toggle(name: PanelName, asPageView = false): Promise<void> {
    const isOpen = this.panel?.name === name
    if (!isOpen) await this.attempt(name === "history" ? t`History` : t`Preview`, () => this.#open(name))
    else if (asPageView === this.isPageView) this.panel = undefined
    this.isPageView = asPageView && this.panel?.name === "preview"
    sessionStorage.setItem(PANEL, this.isPageView ? "page" : (this.panel?.name ?? ""))
  }

  async #open(name: PanelName): Promise<void> {
    const failure = await unreachable()
    if (failure) throw new Error(failure)
    const panels = await import("../later.ts")
    this.panel = { name, label: name === "history" ? t`History` : t`Preview`, element: new panels[name](this) }
  }

  async #formatsOf(field: HTMLElement) {
    const id = field.closest<HTMLElement>("[data-block-id]")?.dataset.blockId
    const block = findNode(this.plugins, this.saving.draft.content, id ?? "")?.node.block
    const formats =
      block && (await this.api.send<Record<string, Record<string, unknown[]>>>("POST", "/formats", { block }))
    return formats?.[field.closest<HTMLElement>("[data-pointer]")?.dataset.pointer ?? ""]
  }

  /** What the server found in blocks that have not been edited since: in the last save, or when it refused one. */
  #serverProblems(): Problem[] {
    const { document, saved, refusal, draft } = this.saving
    const blockOf = (content: Content, id = "") => findNode(this.plugins, content, id)?.node.block
    const stillThere = (problems: readonly Problem[], checked: Content) =>
      problems.filter(
        ({ block }) => blockOf(checked, block) && blockOf(checked, block) === blockOf(draft.content, block),
      )
    // Placement depends on other blocks too, so the editor works that out itself.
    const isOwn = ({ field, block: id }: Problem) => {
      const block = blockOf(document.content, id)
      return field !== undefined || (block?.version ?? 1) !== (this.plugins.get(block?.type ?? "")?.version ?? 1)
    }
    const refused = refusal && refusal.draft !== saved ? stillThere(refusal.errors, refusal.draft.content) : []
    return [...stillThere(document.problems.filter(isOwn), saved.content), ...refused]
  }
}
