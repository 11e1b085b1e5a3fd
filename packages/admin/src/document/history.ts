import type { Draft, Revision } from "@quoin/core"
import { type BlockChange, compareContent, compareValues, type ValueChange } from "@quoin/core/changes"
import { t } from "@quoin/fields/kit"
import { diffWordsWithSpace } from "diff"
import { html, LitElement, nothing, type TemplateResult } from "lit"
import { state } from "lit/decorators.js"
import type { Listed } from "../api.ts"
import { explain, failureBanner, field, when } from "../parts.ts"
import type { OpenDocument } from "./open-document.ts"
import { blockName, fieldName, picturesIn, valueTemplate, wordsFor } from "./values.ts"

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
    const settings = compareValues({ ...before, content: null }, { ...after, content: null })
    const blocks = compareContent(this.host.plugins, before.content, after.content)
    if (!settings.length && !blocks.length) return html`<p class="blank">${t`These two are the same.`}</p>`
    return html`<ul class="changes" aria-label=${t`Changes`}>
      ${settings.length ? html`<li><h3>${t`Settings`}</h3>${settings.map((change) => this.#value(change))}</li>` : nothing}
      ${blocks.map((change) => this.#block(change))}
    </ul>`
  }

  #block({ id, before, after, moved, values }: BlockChange): TemplateResult {
    const { api, plugins } = this.host
    const block = (after ?? before) as NonNullable<typeof after>
    const name = blockName(plugins, block)
    const what = !before ? [t`Added`] : !after ? [t`Removed`] : [moved && t`Moved`, values.length && t`Changed`]
    const whole = html`<span dir="auto">${valueTemplate(api, block, "")}</span>`
    const restore = html`<button class="q-button" aria-label=${t`Restore ${name}`} @click=${() => this.#restore(id)}>${t`Restore`}</button>`
    return html`<li>
      <h3><span class="tag">${what.filter(Boolean).join(", ")}</span><span class="name">${name}</span>${before && this.host.boot.screen.mayWrite && (!after || values.length) ? restore : nothing}</h3>
      ${before && after ? values.map((change) => this.#value(change)) : html`<p class="words">${after ? html`<ins>${whole}</ins>` : html`<del>${whole}</del>`}</p>`}
    </li>`
  }

  #value({ pointer, before, after }: ValueChange): TemplateResult {
    const { api } = this.host
    const [old, now] = [wordsFor(before, pointer), wordsFor(after, pointer)]
    // Two long texts with nothing in common would take too long.
    const parts = diffWordsWithSpace(old, now, { timeout: 200 }) ?? [
      { value: old, removed: true },
      { value: now, added: true },
    ]
    const marked = parts.map((part) => {
      const { value, added, removed } = { added: false, removed: false, ...part }
      return added ? html`<ins>${value}</ins>` : removed ? html`<del>${value}</del>` : value
    })
    const [gone, come] = [picturesIn(api, before), picturesIn(api, after)]
    const pictures = gone.length + come.length ? html`<del>${gone}</del><ins>${come}</ins> ` : undefined
    const same = !pictures && old === now && html`<em>${t`The formatting or a link has changed.`}</em>`
    return html`<p class="q-label">${fieldName(pointer)}</p><p class="words" dir="auto">${pictures}${same || marked}</p>`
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
