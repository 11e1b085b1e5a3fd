import type { Thread } from "@quoin/core/comments"
import { define, icon, isComposing, t } from "@quoin/fields/kit"
import { html, LitElement, nothing, type TemplateResult } from "lit"
import { state } from "lit/decorators.js"
import { repeat } from "lit/directives/repeat.js"
import type { PartHost } from "../document/part.ts"
import { failureBanner, tool } from "../parts.ts"
import { type Discussion, NEW } from "./discussion.ts"
import { goTo, point, previewOf } from "./revealing.ts"
import { SHORTCUT } from "./shortcut.ts"
import { type CardHost, threadCard } from "./thread-card.ts"

const NAME = "comments"

/** The threads, beside the editor. While the preview has that place, they lie in a drawer next to it. */
export class CommentsPanel extends LitElement implements CardHost {
  @state() private showsResolved = false

  readonly #drawer = Object.assign(document.createElement("section"), { className: "comments-drawer" })
  #giveFocusBack: (() => void) | undefined

  constructor(
    readonly host: PartHost,
    readonly discussion: Discussion,
  ) {
    super()
    this.#drawer.ariaLabel = t`Comments`
    this.addEventListener("keydown", (event) => {
      if (event.key === "Escape" && !isComposing(event)) this.close()
    })
  }

  get isOpen(): boolean {
    return this.#drawer.isConnected || this.host.panel?.name === NAME
  }

  /** `giveFocusBack` is for when the user is done here. */
  async open(thread: string | undefined, giveFocusBack?: () => void): Promise<void> {
    const { host, discussion } = this
    this.#giveFocusBack = giveFocusBack
    if (previewOf(host)) {
      this.#drawer.append(this)
      host.append(this.#drawer)
    } else host.showPanel({ name: NAME, label: t`Comments`, element: this })
    if (discussion.failure) discussion.load()
    discussion.activate(thread)
    host.requestUpdate()
    await host.updateComplete
    this.focusOn(thread, thread)
  }

  /** What has been typed stays for the next time. */
  close(): void {
    const { host, discussion } = this
    if (host.panel?.name === NAME) host.showPanel()
    this.#drawer.remove()
    if (!discussion.unsent.get(NEW)) discussion.cancel(NEW)
    discussion.activate(undefined)
    host.requestUpdate()
    host.updateComplete.then(this.#giveFocusBack)
  }

  /** The screen has been drawn. */
  sync(): void {
    if (!this.#drawer.isConnected || previewOf(this.host)) return
    this.#drawer.remove()
    this.host.requestUpdate()
  }

  leave(): void {
    if (this.discussion.open.length) this.focusOn(undefined)
    else this.close()
  }

  focusOn(thread: string | undefined, box?: string): void {
    this.requestUpdate()
    this.performUpdate()
    const card = this.querySelector<HTMLElement>(`[data-thread="${thread}"]`)
    const target = card?.querySelector<HTMLElement>(`[data-for="${box}"]`) ?? card ?? this.querySelector("h2")
    target?.focus()
  }

  /** Scrolls to a thread, and leaves the focus where it is. */
  async follow(thread: string): Promise<void> {
    await this.updateComplete
    this.querySelector(`[data-thread="${thread}"]`)?.scrollIntoView({ block: "nearest" })
  }

  goTo(thread: Thread): void {
    goTo(this.host, thread)
  }

  point(thread: Thread): void {
    point(this.host, thread)
  }

  protected override createRenderRoot(): HTMLElement {
    return this
  }

  protected override render(): TemplateResult {
    const { discussion } = this
    const { active, unsent, failure } = discussion
    const threads = discussion.inOrder
    const resolved = threads.filter(({ resolvedAt }) => resolvedAt).length
    // One that someone else resolves does not vanish from under its reader.
    const isShown = ({ id, resolvedAt }: Thread) => !resolvedAt || this.showsResolved || id === active || unsent.get(id)
    const shown = threads.filter(isShown)
    const onNew = () => {
      discussion.begin(null)
      this.focusOn(NEW, NEW)
    }
    const onToggle = () => {
      this.showsResolved = !this.showsResolved
    }
    return html`<div class="comments-head">
        <h2 tabindex="-1">${t`Comments`}</h2>
        ${resolved ? html`<button type="button" class="q-tool" aria-pressed=${this.showsResolved} @click=${onToggle}>${t`Resolved (${resolved})`}</button>` : nothing}
        ${tool(t`New comment`, "plus", onNew)}
        ${tool(t`Close`, "x", () => this.close())}
      </div>
      <div class="threads">
        ${failureBanner(failure)}
        ${failure ? html`<button type="button" class="q-button" @click=${() => discussion.load()}>${t`Try again`}</button>` : nothing}
        ${repeat(
          shown,
          ({ id }) => id,
          (thread) => threadCard(this, thread),
        )}
        ${shown.length || failure ? nothing : this.#empty()}
      </div>`
  }

  #empty(): TemplateResult {
    if (!this.discussion.isLoaded) return html`<p class="q-help">${t`Loading…`}</p>`
    return html`<div class="comments-empty">${icon("message-square")}
      <b>${t`No open comments`}</b>
      <p>${t`Select some words and press “Comment”, or choose “Comment” in a block’s menu. ${SHORTCUT} does both.`}</p>
      <p>${t`Visitors never see comments.`}</p></div>`
  }
}

define("quoin-comments", CommentsPanel)
