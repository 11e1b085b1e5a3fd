import type { Draft, Revision } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import { html, LitElement, nothing, type TemplateResult } from "lit"
import { state } from "lit/decorators.js"
import type { Listed } from "../api.ts"
import { explain, failureBanner, field, when } from "../parts.ts"
import { differences } from "./differences.ts"
import type { OpenDocument } from "./open-document.ts"

/** What the history needs of the screen. */
interface HistoryHost extends OpenDocument {
  /** The version that the address asks the history to start from. */
  readonly since: number
  notify(message: string): void
  showBlock(id: string): void
}

/** Compares any two revisions block by block, and brings back either one or a single block. */
export default class HistoryPanel extends LitElement {
  @state() private revisions: readonly Revision[] | undefined
  /** The versions that are compared, the earlier first. */
  @state() private pair: readonly [number, number] | undefined
  @state() private drafts: readonly Draft[] = []
  @state() private failure = ""

  /** What the document was at when the list was read. */
  #listed = ""
  /** Whether the later of the pair is to stay the newest. */
  #follows = true

  constructor(private readonly host: HistoryHost) {
    super()
  }

  /** The editor calls it after each change. */
  sync(): void {
    const { version, publishedAt } = this.host.saving.document
    if (this.#listed === `${version} ${publishedAt}`) return
    this.#listed = `${version} ${publishedAt}`
    this.#guard(async () => {
      const { api, path } = this.host
      const { items } = await api.get<Listed<Revision>>(`${path}/revisions`)
      const [newest = 1, previous = newest] = items.map(({ version }) => version)
      const since = items.find(({ version }) => version === this.host.since)?.version
      const [from = since ?? previous, to = newest] =
        this.pair?.filter((one) => items.some(({ version }) => version === one)) ?? []
      this.revisions = items
      await this.#compare(from, this.#follows ? newest : to)
    })
  }

  protected override createRenderRoot(): HTMLElement {
    return this
  }

  protected override render(): TemplateResult {
    const { revisions, pair } = this
    if (!revisions || !pair) return html`${failureBanner(this.failure)}<p class="blank">${t`Loading…`}</p>`
    const select = (index: 0 | 1) => {
      const onInput = ({ target }: { target: HTMLSelectElement }) => {
        const [from = 1, to = 1] = pair.with(index, Number(target.value))
        this.#follows = to === revisions[0]?.version
        this.#guard(() => this.#compare(from, to))
      }
      const option = (revision: Revision, at: number) =>
        html`<option value=${revision.version} .selected=${revision.version === pair[index]}>${nameOf(revision, !at)}</option>`
      return html`<select class="q-input" @input=${onInput}>${revisions.map(option)}</select>`
    }
    const isCurrent = pair[0] === this.host.saving.document.version
    return html`<div class="pair">${field(t`Compare`, select(0))}${field(t`With`, select(1))}</div>
      <button class="q-button" ?hidden=${!this.host.boot.screen.mayWrite} ?disabled=${isCurrent} @click=${() => this.#restore()}>${t`Restore the first of these`}</button>
      ${failureBanner(this.failure)}${this.#changes()}`
  }

  #changes(): TemplateResult {
    const [before, after] = this.drafts as [Draft, Draft]
    return differences(this.host, before, after, ({ id, before, after, values }, name) =>
      before && this.host.boot.screen.mayWrite && (!after || values.length)
        ? html`<button class="q-button" aria-label=${t`Restore ${name}`} @click=${() => this.#restore(id)}>${t`Restore`}</button>`
        : nothing,
    )
  }

  async #compare(from: number, to: number): Promise<void> {
    const { api, path } = this.host
    this.drafts = await Promise.all([from, to].map((version) => api.get<Draft>(`${path}/revisions/${version}`)))
    this.pair = [from, to]
  }

  async #restore(block?: string): Promise<void> {
    const { host } = this
    if (!(await host.saving.act("restore", () => ({ version: this.pair?.[0], block })))) return
    host.notify(t`Restored. What was there before stays in the history.`)
    if (block) host.showBlock(block)
  }

  async #guard(action: () => Promise<void>): Promise<void> {
    this.failure = await action().then(() => "", explain)
  }
}

function nameOf({ savedAt, authors, live, publishedAt, publishedBy }: Revision, isNewest: boolean): string {
  const published = publishedAt && (publishedBy ? t`published by ${publishedBy}` : t`published`)
  const states = [isNewest && t`the draft`, live && t`live`, published].filter(Boolean).join(", ")
  return [when(savedAt), authors.join(", "), states].filter(Boolean).join(" · ")
}

customElements.define("quoin-history", HistoryPanel)
