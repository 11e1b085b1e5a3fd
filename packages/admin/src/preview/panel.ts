import type { Draft } from "@quoin/core"
import type { Editor } from "@quoin/editor/remote"
import { adoptStyles, t } from "@quoin/fields/kit"
import { html, LitElement, nothing, type TemplateResult } from "lit"
import { state } from "lit/decorators.js"
import { ApiError } from "../api.ts"
import { unreachable } from "../document/connection.ts"
import { explain, failureBanner, tool } from "../parts.ts"
import { blockAround, blocksIn, elementsOf } from "./blocks.ts"
import { PageControls } from "./controls/page-controls.ts"
import css from "./panel.css"
import type { Stage } from "./stage.ts"
import type { View } from "./typing/open-text.ts"
import type { TypingHost } from "./typing/text-source.ts"
import { Typing } from "./typing/typing.ts"
import { undoButtons } from "./undo-buttons.ts"
import { Updater } from "./updating/updater.ts"

/** What the preview needs of the screen. */
interface PreviewHost extends TypingHost, Pick<HTMLElement, "addEventListener"> {
  readonly content: HTMLElement | null
  showBlock(id: string): void
}

const WIDTHS = { smartphone: 390, tablet: 820, monitor: 1280 }
const RETRY = 2000

/** The unsaved draft through the site's renderers. The page is changed in place, so it neither flashes nor scrolls. */
export default class PreviewPanel extends LitElement implements Stage {
  @state() private device: keyof typeof WIDTHS = innerWidth < 600 ? "smartphone" : "monitor"
  @state() private room = 0
  @state() private failure = ""

  /** Missing if there are no blocks that the user may edit. */
  @state() private controls: PageControls | undefined

  /** The draft that was last sent, and the one that the page shows. */
  #shown: Draft | undefined
  #drawn: Draft | undefined
  /** Whether an update was left out for the sake of the caret. */
  #withheld = false
  #updater: Updater | undefined
  readonly #typing: Typing
  #busy = true
  #focused: string | undefined
  #retry: ReturnType<typeof setTimeout> | undefined
  #blocks: Map<string, Range> | undefined
  readonly #loadListeners: ((page: Document) => void)[] = []
  readonly #changeListeners: (() => void)[] = []

  constructor(private readonly host: PreviewHost) {
    super()
    adoptStyles(document, [css])
    this.#shown = host.saving.saved
    this.#drawn = this.#shown
    this.#typing = new Typing(host, this)
    new ResizeObserver(() => {
      this.room = this.clientWidth
    }).observe(this)
    host.addEventListener("focusin", ({ target }) => {
      if (this.contains(target as Node)) return
      const id = (target as Element).closest<HTMLElement>("[data-block-id]")?.dataset.blockId
      if (id && id !== this.#focused) this.#point(id)
      this.#focused = id
    })
  }

  get frame(): HTMLIFrameElement | null {
    return this.querySelector("iframe")
  }

  get page(): Document | undefined {
    return this.frame?.contentDocument ?? undefined
  }

  get editor(): Editor | undefined {
    return this.controls?.editor
  }

  get selectedBlock(): string | undefined {
    return this.controls?.selected
  }

  get isCurrent(): boolean {
    return this.#drawn === this.host.saving.draft
  }

  blocks(): ReadonlyMap<string, Range> {
    this.#blocks ??= this.page && blocksIn(this.page)
    return this.#blocks ?? new Map()
  }

  onLoad(listener: (page: Document) => void): void {
    this.#loadListeners.push(listener)
  }

  onChange(listener: () => void): void {
    this.#changeListeners.push(listener)
  }

  isText(target: EventTarget | null): boolean {
    return target !== null && this.#typing.isText(target as Node)
  }

  focusText(id: string | undefined, pointer?: string): boolean {
    return this.#typing.focus(id, pointer)
  }

  typedText(id: string): View | undefined {
    this.#typing.sync()
    return this.isTypedIn(id) ? this.#typing.open?.view : undefined
  }

  isTypedIn(id: string): boolean {
    return this.#typing.open?.field.block === id
  }

  goToControls(id: string | undefined): boolean {
    this.controls?.goTo(id)
    return Boolean(this.controls)
  }

  keepsField(pointer: string): boolean {
    const field = this.#typing.open?.field
    return field !== undefined && !field.block && field.pointer === pointer
  }

  /** Call it when a text has been left. It makes up for an update that was withheld. */
  catchUp(): void {
    this.controls?.sync()
    if (!this.#withheld) return
    this.#withheld = false
    this.#redraw()
  }

  /** The editor calls it after each change. One request is under way at a time, and the next has the latest draft. */
  async sync(): Promise<void> {
    const { api, path, saving } = this.host
    this.controls?.sync()
    this.#typing.sync()
    // For the buttons that undo and redo.
    this.requestUpdate()
    if (this.#busy || !this.host.boot.screen.mayWrite || this.#shown === saving.draft) return
    this.#busy = true
    await new Promise((resolve) => setTimeout(resolve, 150))
    const { draft, document } = saving
    this.#shown = draft
    try {
      const body = { ...draft, title: draft.title.trim() || document.title, version: document.version }
      const answer = await api.send<{ html: string }>("POST", `${path}/preview`, body)
      this.#show(answer.html, draft)
      this.failure = ""
    } catch (error) {
      this.failure = explain(error)
      if (error instanceof ApiError && error.isPassing) this.#tryAgain(() => this.#redraw())
    }
    this.#busy = false
    if (this.isConnected) this.sync()
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.controls?.disconnect()
    this.#typing.disconnect()
  }

  protected override createRenderRoot(): HTMLElement {
    return this
  }

  protected override render(): TemplateResult {
    const width = WIDTHS[this.device]
    const labels = { smartphone: t`Phone`, tablet: t`Tablet`, monitor: t`Desktop` }
    const devices = (Object.keys(WIDTHS) as (keyof typeof WIDTHS)[]).map((device) => {
      const choose = () => {
        this.device = device
      }
      return tool(labels[device], device, choose, device === this.device)
    })
    return html`<div class="preview-bar">
        <div class="devices" role="group" aria-label=${t`Width`}>${devices}</div>
        ${this.host.boot.screen.mayWrite ? undoButtons(this.#typing) : nothing}
      </div>
      ${failureBanner(this.failure)}
      <div class="viewport" style="--width: ${width}px; --scale: ${Math.min(1, (this.room || width) / width)}">
        ${this.controls?.element}${this.#updater && this.#typing.element}
        <iframe title=${t`Preview`} src=${this.host.api.url(`${this.host.path}/preview`)} @load=${this.#onFrameLoad}></iframe>
      </div>`
  }

  #changed(): void {
    this.#blocks = undefined
    for (const listener of this.#changeListeners) listener()
  }

  #tryAgain(attempt: () => void): void {
    clearTimeout(this.#retry)
    this.#retry = setTimeout(() => this.isConnected && attempt(), RETRY)
  }

  #redraw(): void {
    this.#shown = undefined
    this.sync()
  }

  /** Loads the frame anew once the server answers. */
  async #reload(): Promise<void> {
    const frame = this.querySelector("iframe")
    this.failure = await unreachable()
    if (this.failure) this.#tryAgain(() => this.#reload())
    else frame?.setAttribute("src", frame.src)
  }

  readonly #onFrameLoad = () => {
    // The browser's own error page is closed to scripts.
    if (!this.page) {
      this.#busy = true
      this.#shown = undefined
      this.#tryAgain(() => this.#reload())
      return
    }
    const onClick = (event: MouseEvent) => {
      const target = event.target as Element
      if (target.closest("a")) event.preventDefault()
      if (this.controls || this.isText(target)) return
      const id = blockAround(target)
      this.#focused = id
      if (id) this.host.showBlock(id)
    }
    this.page?.addEventListener("click", onClick, { capture: true })
    this.page?.addEventListener("submit", (event) => event.preventDefault(), { capture: true })
    this.#blocks = undefined
    const { content, boot } = this.host
    if (content && boot.screen.mayWrite) this.controls ??= new PageControls(this, content, this.host)
    // A page that has loaded itself anew shows the saved draft.
    if (this.#updater) this.#shown = undefined
    this.#updater = new Updater(this.page)
    this.#typing.connect(this.page)
    this.requestUpdate()
    for (const listener of this.#loadListeners) listener(this.page)
    this.#changed()
    this.#busy = false
    this.sync()
  }

  #show(markup: string, draft: Draft): void {
    if (!this.page || this.#typing.wouldLose(markup)) {
      this.#withheld = true
      return
    }
    this.#drawn = draft
    this.#typing.across(() => this.#updater?.update(markup))
    this.#changed()
  }

  /** Scrolls to a block and outlines it for a moment. */
  #point(id: string): void {
    const range = this.blocks().get(id)
    const holder = range?.commonAncestorContainer as Element | undefined
    const elements = range ? elementsOf(range) : []
    for (let shut = holder?.closest("details:not([open])"); shut; shut = shut.closest("details:not([open])")) {
      shut.setAttribute("open", "")
    }
    const [view, box] = [this.page?.defaultView, range?.getBoundingClientRect()]
    // Not scrollIntoView, which would scroll the editor too.
    if (view && box && (box.top < 0 || box.bottom > view.innerHeight))
      view.scrollBy({ top: box.top - 80, behavior: "smooth" })
    const outline = (color: string) => ({ outline: `3px solid ${color}`, outlineOffset: "4px" })
    for (const element of elements)
      element.animate([outline("#2f5bd7"), outline("#2f5bd7"), outline("#2f5bd700")], 1600)
  }
}

customElements.define("quoin-preview", PreviewPanel)
