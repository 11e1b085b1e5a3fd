// Wires comments into the document screen.
import { labelOf } from "@quoin/core"
import type { BlockAnchor, Thread } from "@quoin/core/comments"
import { editorOf } from "@quoin/editor/remote"
import { adoptStyles, type Choice, icon, t, word } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import { STARTERS } from "../boot.ts"
import { noteBlocks } from "../document/block-notes.ts"
import type { Part, PartHost } from "../document/part.ts"
import { decorateTexts, redrawTexts } from "../document/text-decorations.ts"
import type PreviewPanel from "../preview/panel.ts"
import { CaretButton, caretOf } from "./caret-button.ts"
import css from "./comments.css"
import { Discussion, NEW } from "./discussion.ts"
import { decoratorFor, highlightPage } from "./highlights.ts"
import { CommentsPanel } from "./panel.ts"
import { point, previewOf } from "./revealing.ts"
import { isShortcut, SHORTCUT } from "./shortcut.ts"

export function commentsPart(host: PartHost): Part | undefined {
  const { plain, kind } = host.boot.screen
  return plain || kind === STARTERS ? undefined : new CommentsPart(host)
}

class CommentsPart implements Part {
  readonly #discussion: Discussion
  readonly #panel: CommentsPanel
  readonly #button: CaretButton
  #preview: PreviewPanel | undefined
  #hasHadThreads = false

  constructor(private readonly host: PartHost) {
    const discussion = new Discussion(host, () => this.#draw())
    this.#discussion = discussion
    this.#panel = new CommentsPanel(host, discussion)
    this.#button = new CaretButton(
      discussion,
      () => this.#commentHere(),
      (thread) => this.#enter(thread),
    )
    adoptStyles(document, [css])
    decorateTexts(decoratorFor(discussion))
    this.#watch(document)
    addEventListener("beforeunload", (event) => [...discussion.unsent.values()].some(Boolean) && event.preventDefault())
    this.#start()
  }

  masthead(): TemplateResult {
    const panel = this.#panel
    const count = this.#stored.length
    const label = count ? t`Comments (${count} open)` : t`Comments`
    const onClick = () => (panel.isOpen ? panel.close() : this.#open(undefined))
    return html`<button type="button" class="q-tool comments-tool" title=${label} aria-label=${label} aria-pressed=${panel.isOpen}
      @click=${onClick}>${icon("message-square")}${count || nothing}</button>`
  }

  blockMenu([id, another]: readonly string[]): Choice[] {
    if (!id || another) return []
    return [{ label: t`Comment`, icon: "message-square-plus", hint: SHORTCUT, run: () => this.#commentOnBlock(id) }]
  }

  updated(): void {
    this.#discussion.followDraft()
    this.#panel.sync()
    const preview = previewOf(this.host)
    if (preview === this.#preview) return
    this.#preview = preview
    const connect = (page: Document) => {
      this.#watch(page)
      this.#highlightPage()
    }
    if (preview?.page) connect(preview.page)
    preview?.onLoad(connect)
    preview?.onChange(() => this.#highlightPage())
  }

  heard(topic = "comments"): void {
    if (topic === "comments") this.#discussion.load()
  }

  /** The open threads, without one that is being started. */
  get #stored(): Thread[] {
    return this.#discussion.open.filter(({ id }) => id !== NEW)
  }

  /** A link in a mail or on the dashboard names a thread. */
  async #start(): Promise<void> {
    const discussion = this.#discussion
    await discussion.load()
    const wanted = new URLSearchParams(location.search).get("comment")
    if (!wanted) return
    // An announcement may have overtaken the first answer.
    if (!discussion.isLoaded) await discussion.load()
    const thread = discussion.find(wanted)
    await this.#open(thread?.id)
    if (thread) point(this.host, thread)
    else if (discussion.isLoaded) this.host.notify(t`This comment has been deleted.`)
  }

  #watch(page: Document): void {
    this.#button.watch(page)
    page.addEventListener("keydown", this.#onKey, true)
  }

  readonly #onKey = (event: KeyboardEvent) => {
    if (!isShortcut(event) || document.activeElement?.closest("dialog, quoin-comments")) return
    event.preventDefault()
    event.stopPropagation()
    // ProseMirror hears of a moved caret only in a later task.
    ;(event.currentTarget as Document).dispatchEvent(new Event("selectionchange"))
    this.#commentHere()
  }

  /** On the selected words, or else on the block with the focus, or else on the document. At a thread's words, it opens that. */
  #commentHere(): void {
    const caret = caretOf(this.#discussion)
    const block = caret?.block ?? this.#focusedBlock
    if (caret?.stretch) this.#discussion.begin(caret.stretch)
    else if (!caret?.thread) this.#discussion.begin(block ? this.#anchorAt(block) : null)
    this.#open(caret?.thread ?? NEW)
  }

  get #focusedBlock(): string | undefined {
    const focused = document.activeElement
    if (focused?.closest(".page-block")) return this.#preview?.selectedBlock
    return focused?.closest<HTMLElement>("[data-block-id]")?.dataset.blockId
  }

  #commentOnBlock(id: string): void {
    this.#discussion.begin(this.#anchorAt(id))
    this.#open(NEW)
  }

  #anchorAt(id: string): BlockAnchor | null {
    const { content } = this.host
    const node = content && editorOf(content).session.find(id)?.node
    if (!node) return null
    const { plugin, block } = node
    return { block: id, quote: (plugin && (labelOf(plugin, block) || word(plugin.title))) || block.type }
  }

  #open(thread: string | undefined): Promise<void> {
    const caret = caretOf(this.#discussion)
    const focused = document.activeElement as HTMLElement | null
    const giveFocusBack = () => {
      // A text on the page is closed when it is left.
      if (caret?.view.isDestroyed) this.#preview?.focusText(caret.block, caret.pointer)
      else if (caret) caret.view.focus()
      else if (focused?.isConnected && focused !== document.body) focused.focus()
      else this.host.querySelector<HTMLElement>(".comments-tool")?.focus()
    }
    return this.#panel.open(thread, giveFocusBack)
  }

  #enter(thread: string): boolean {
    if (!this.#panel.isOpen) return false
    this.#discussion.activate(thread)
    this.#panel.follow(thread)
    return true
  }

  #draw(): void {
    this.#panel.requestUpdate()
    // Most documents have no comments, and are spared a second drawing of all their blocks.
    this.#hasHadThreads ||= this.#discussion.threads.length > 0
    if (!this.#hasHadThreads) return
    this.#noteBlocks()
    redrawTexts()
    this.#highlightPage()
    this.#button.later()
    this.host.requestUpdate()
  }

  #highlightPage(): void {
    const page = this.#preview?.page
    if (page) highlightPage(this.#discussion, page)
  }

  #noteBlocks(): void {
    const byBlock = new Map<string, Thread[]>()
    for (const thread of this.#discussion.inOrder) {
      const block = thread.anchor?.block
      if (block && !thread.resolvedAt && thread.id !== NEW) byBlock.set(block, [...(byBlock.get(block) ?? []), thread])
    }
    const notes = [...byBlock].map(([block, threads]) => [block, this.#note(threads)] as const)
    noteBlocks(this.host, this, new Map(notes))
  }

  #note(threads: readonly Thread[]): TemplateResult {
    const isActive = threads.some(({ id }) => id === this.#discussion.active)
    const label = threads.length === 1 ? t`1 comment` : t`${threads.length} comments`
    return html`<button type="button" class="comment-note ${isActive ? "is-active" : ""}" title=${label} aria-label=${label}
      @click=${() => this.#open(threads[0]?.id)}>${icon("message-square")}${threads.length}</button>`
  }
}
