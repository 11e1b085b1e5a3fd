import { type Editor, editorOf, remoteEditor, type Text, textFieldIn } from "@quoin/editor/remote"
import { seams } from "@quoin/fields/away"
import { Announcer, adoptStyles, Popup, t } from "@quoin/fields/kit"
import { html, render, type TemplateResult } from "lit"
import { repeat } from "lit/directives/repeat.js"
import type { Stage } from "../stage.ts"
import { blockControls, hasDetails, KEYS_HELP } from "./bar.ts"
import css from "./controls.css"
import type { Controls } from "./controls.ts"
import { type FieldsHost, FieldsPanel } from "./fields.ts"
import { listenToFiles } from "./files.ts"
import { listenToShortcuts } from "./keys.ts"
import { Layout } from "./layout.ts"
import { listenToPage } from "./page-input.ts"
import { listenToPaste } from "./pasting.ts"
import { standInTemplate, vacancyTemplate } from "./stand-ins.ts"

/** The room that a block is given above and below when it is scrolled to. Its bar and the help on keys are in it. */
const MARGIN = 64

/** Arranges blocks on the rendered page. All is drawn over the frame, so the site's markup and styles are untouched. */
export class PageControls implements Controls {
  /** It is to lie over the frame. */
  readonly element = Object.assign(document.createElement("div"), { className: "page-controls" })
  readonly editor: Editor
  readonly layout: Layout
  selected: string | undefined

  readonly #formView: Editor
  readonly #layer = Object.assign(document.createElement("div"), { className: "page-layer" })
  readonly #fields: FieldsPanel
  #hovered: string | undefined
  /** The block to scroll to once the page has caught up with an edit, and whether its text is to get the caret. */
  #awaited: { id: string; caret: boolean } | undefined
  #connection = new AbortController()
  #frameRequest = 0

  constructor(
    private readonly stage: Stage,
    contentEditor: Element,
    host: FieldsHost,
  ) {
    const popup = new Popup()
    const announcer = new Announcer()
    this.#formView = editorOf(contentEditor)
    this.editor = remoteEditor(this.#formView, {
      popup,
      reveal: (id, pointer) => this.#reveal(id, pointer),
      follow: (id) => this.#follow(id),
      announce: (message, kind) => {
        announcer.say(message, kind)
        // An upload that fails changes no content, but its label must go.
        this.sync()
      },
      texts: {
        get page() {
          return stage.page
        },
        open: (id) => this.#openText(id),
        isAt: (id, target) =>
          id === this.selected && [stage.page, stage.frame?.parentElement].some((area) => area?.contains(target)),
      },
    })
    this.layout = new Layout(stage, this.editor.session)
    this.#fields = new FieldsPanel(this, host)
    this.element.append(this.#layer, this.#fields.element, popup.element, announcer.element)
    adoptStyles(document, [css])
    stage.onLoad((page) => this.#connect(page))
    stage.onChange(() => this.#onPageChange())
  }

  disconnect(): void {
    this.#connection.abort()
  }

  /** Call it when the content has changed. */
  sync(): void {
    this.#frameRequest ||= requestAnimationFrame(() => this.#draw())
    // After the editor has worked out the problems, and before the next key.
    queueMicrotask(() => this.#fields.draw())
  }

  hover(id: string | undefined): void {
    const isBusy = this.element.matches("[data-dragging], :has(:popover-open:not(.q-toast))")
    if (id === this.#hovered || isBusy) return
    this.#hovered = id
    this.sync()
  }

  select(id: string | undefined): void {
    const { session } = this.editor
    if (id !== this.#fields.id) this.#fields.close()
    if (id !== session.fresh) session.fresh = undefined
    this.selected = id
    // Actions work on the form view's open region.
    if (id) session.uncover(id)
    this.editor.draw()
    this.#draw()
  }

  goTo(id: string | undefined): void {
    this.#hovered = undefined
    this.select(id)
    if (id) this.#scrollTo(id)
    const target = id ? ".is-selected .page-handle" : ".page-start"
    this.#layer.querySelector<HTMLElement>(target)?.focus({ preventScroll: true })
  }

  enter(id: string): void {
    if (!this.#isText(id) || !this.stage.focusText(id)) this.openFields(id)
  }

  openFields(id: string, pointer?: string): void {
    const node = this.editor.session.find(id)?.node
    if (!node || !hasDetails(this, node)) {
      this.goTo(id)
      return
    }
    this.select(id)
    this.#fields.open(id, pointer)
    // As a sheet, the panel takes room from the page.
    this.#scrollTo(id)
    if (this.#formView.element.offsetParent) this.#formView.list.follow(id)
  }

  textAt(target: Node): Text | undefined {
    const id = this.selected ?? ""
    const field = textFieldIn(this.editor, id)
    const view = field ? this.#viewOf(id) : undefined
    return field && view?.dom.contains(target) ? { id, field, view } : undefined
  }

  scrollBy(distance: number): void {
    // Not scrollIntoView, which would scroll the admin too.
    this.stage.page?.defaultView?.scrollBy({ top: distance / this.layout.scale, behavior: "instant" })
  }

  #connect(page: Document): void {
    this.disconnect()
    this.#connection = new AbortController()
    const { signal } = this.#connection
    listenToPage(this, page, (node) => this.stage.isText(node), signal)
    listenToShortcuts(this, signal)
    listenToPaste(this, page, signal)
    listenToFiles(this, page, (node) => this.stage.isText(node), signal)
    const reflow = () => {
      this.layout.invalidate()
      this.sync()
    }
    const sizes = new ResizeObserver(reflow)
    sizes.observe(this.element)
    sizes.observe(page.documentElement)
    signal.addEventListener("abort", () => sizes.disconnect())
    for (const type of ["toggle", "load", "transitionend"])
      page.addEventListener(type, reflow, { capture: true, signal })
    page.addEventListener("scroll", () => this.sync(), { capture: true, signal })
    this.stage.frame?.parentElement?.addEventListener("pointerleave", () => this.hover(undefined), { signal })
    // A wheel over a control would scroll the admin.
    const onWheel = (event: WheelEvent) => {
      event.preventDefault()
      this.scrollBy(event.deltaY)
    }
    this.#layer.addEventListener("wheel", onWheel, { passive: false, signal })
    // Two forms of one block would confuse, so the panel gives way to the form view.
    this.#formView.element.addEventListener("focusin", () => this.#fields.close(), { signal })
  }

  #onPageChange(): void {
    const awaited = this.#awaited
    this.layout.invalidate()
    this.sync()
    // This may be the answer to an earlier edit.
    if (awaited?.caret && !this.stage.blocks().has(awaited.id)) return
    this.#awaited = undefined
    if (!awaited || awaited.id !== this.selected) return
    this.#scrollTo(awaited.id)
    if (awaited.caret && awaited.id === this.#fields.id) this.#moveCaretToPage(awaited.id)
  }

  #moveCaretToPage(id: string): void {
    const selection = this.#fields.text?.state.selection
    if (!this.stage.focusText(id)) return
    const view = this.stage.typedText(id)
    if (view && selection) seams.resume(view, selection)
    this.#fields.close()
  }

  #viewOf(id: string): Text["view"] | undefined {
    return id === this.#fields.id ? this.#fields.text : this.stage.typedText(id)
  }

  #openText(id: string): Text["view"] | undefined {
    const { session } = this.editor
    const node = session.find(id)?.node
    if (id === this.#fields.id) this.#fields.draw()
    else if (node && !node.hidden && session.mayEdit(node.plugin)) this.#reveal(id, "")
    return this.#viewOf(id)
  }

  #isText(id: string): boolean {
    return Boolean(textFieldIn(this.editor, id))
  }

  #reveal(target: string | undefined, pointer: string | undefined): void {
    // A closer stands for its section.
    const id = this.editor.session.find(target ?? "")?.node.block.id
    this.#awaited = id ? { id, caret: false } : undefined
    if (!id || pointer === undefined) {
      this.goTo(id)
      return
    }
    const isNew = pointer === ""
    const onPage = id !== this.#fields.id && (!isNew || this.#isText(id))
    this.select(id)
    if (onPage && this.stage.focusText(id, pointer || undefined)) return
    // Until a new text is on the page, its field in the panel takes what is typed.
    this.#awaited = { id, caret: onPage && isNew }
    this.openFields(id, pointer)
    this.#fields.element.classList.toggle("is-interim", onPage && isNew)
  }

  #follow(id: string | undefined): void {
    if (!id) return
    this.#awaited = { id, caret: false }
    this.#hovered = undefined
    this.select(id)
  }

  #scrollTo(id: string): void {
    const { layout } = this
    layout.unfold(id)
    layout.update(id)
    const box = layout.boxNear(id)
    if (!box) return
    const { window } = layout
    const tooHigh = box.top - window.top - MARGIN
    const tooLow = box.bottom - window.bottom + MARGIN
    const fillsWindow = box.top < window.top + 2 * MARGIN && box.bottom > window.bottom - 2 * MARGIN
    if (fillsWindow) return
    if (tooHigh < 0) this.scrollBy(tooHigh)
    else if (tooLow > 0) this.scrollBy(Math.min(tooLow, tooHigh))
    this.#draw()
  }

  #draw(): void {
    cancelAnimationFrame(this.#frameRequest)
    this.#frameRequest = 0
    this.layout.update(this.selected)
    // Boxes are in the window's coordinates.
    const { left, top } = this.element.getBoundingClientRect()
    this.element.style.setProperty("--origin", `${-left}px ${-top}px`)
    render(this.#template(), this.#layer)
    this.#fields.draw()
  }

  #template(): TemplateResult {
    const { layout } = this
    const start = () => {
      const nodes = layout.nodes().map(({ block }) => block.id)
      const isInSight = (id: string) => (layout.boxOf(id)?.top ?? -Infinity) >= layout.window.top
      this.goTo(nodes.find(isInSight) ?? nodes[0])
    }
    // In a fixed order, so that a control is never moved while it has the focus or the pointer.
    const marked = [...new Set([this.selected, this.#hovered])].filter((id) => id !== undefined).sort()
    const isSelected = this.editor.session.find(this.selected ?? "")
    return html`<button type="button" class="q-button page-start" ?hidden=${Boolean(isSelected)} @click=${start}>${t`Go to the blocks on the page`}</button>
      <div class="page-boxes">
        ${layout.standIns.map((standIn) => standInTemplate(this, standIn))}
        ${repeat(
          marked,
          (id) => id,
          (id) => blockControls(this, id),
        )}
        ${layout.vacancies.map((vacancy) => vacancyTemplate(this, vacancy))}
      </div>
      <p class="page-keys" id=${KEYS_HELP}>${t`The arrow keys go from block to block, and with Alt they move this one. Enter edits it, and Escape returns.`}</p>`
  }
}
