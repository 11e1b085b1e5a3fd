import type { ChangeSummary, Draft, Revision } from "@quoin/core"
import type { BlockChange } from "@quoin/core/changes"
import { adoptStyles, icon, locale, t } from "@quoin/fields/kit"
import { html, LitElement, nothing, type TemplateResult } from "lit"
import { state } from "lit/decorators.js"
import type { Listed } from "../api.ts"
import { explain, failureBanner, when } from "../parts.ts"
import { Names } from "../people/names.ts"
import css from "../styles/history.css"
import { summaryLines } from "./change-summary.ts"
import { differences } from "./differences.ts"
import type { OpenDocument } from "./open-document.ts"
import { replaceDraft } from "./replacing.ts"
import { previewVersion } from "./version-preview.ts"

/** What the history needs of the screen. */
interface HistoryHost extends OpenDocument {
  /** The version that the address asks the history to start from. */
  readonly since: number
  showBlock(id: string): void
}

/** The version that is unfolded, and what it is compared with. */
interface Comparison {
  readonly version: number
  /** The first version has nothing before it. */
  readonly other: number | undefined
  /** The earlier and the later of the two. */
  readonly drafts: readonly [Draft | undefined, Draft]
}

const AT_A_TIME = 15

/** A timeline of the versions. One unfolds to show what it changed, and to be previewed or brought back. */
export default class HistoryPanel extends LitElement {
  @state() private revisions: readonly Revision[] | undefined
  @state() private comparison: Comparison | undefined
  @state() private shown = AT_A_TIME
  @state() private failure = ""

  readonly #names: Names
  /** By version. One that is being fetched is there without a value. */
  readonly #summaries = new Map<number, ChangeSummary | undefined>()
  /** What the document was at when the list was read. */
  #listed = ""
  /** The newest version gets a new number with each save, so it is not asked for by one. */
  #unfolded: number | "newest" | undefined = "newest"
  /** What the user has chosen to compare with, in place of the version before. */
  #chosen: number | undefined
  #asked = 0

  constructor(private readonly host: HistoryHost) {
    super()
    adoptStyles(document, [css])
    this.#names = new Names(host.api, () => this.requestUpdate())
    this.#chosen = host.since || undefined
  }

  /** The editor calls it after each change. */
  sync(): void {
    const { version, publishedAt, status, scheduledVersion } = this.host.saving.document
    const current = [version, publishedAt, status, scheduledVersion].join()
    if (this.#listed === current) return
    this.#listed = current
    this.#guard(async () => {
      const { items } = await this.host.api.get<Listed<Revision>>(`${this.host.path}/revisions`)
      await this.#names.load(items.flatMap(({ authors, publishedBy }) => [...authors, publishedBy]))
      if (this.#listed === current) await Promise.all([this.#compare(items), this.#summarize(items)])
    })
  }

  protected override createRenderRoot(): HTMLElement {
    return this
  }

  protected override render(): TemplateResult {
    const { revisions, failure, shown } = this
    const loading = failure ? nothing : html`<p class="blank">${t`Loading…`}</p>`
    if (!revisions) return html`${failureBanner(failure)}${loading}`
    const days = new Map<string, Revision[]>()
    for (const revision of revisions.slice(0, shown)) {
      const day = dayOf(revision.savedAt)
      days.set(day, [...(days.get(day) ?? []), revision])
    }
    const showMore = () => {
      this.shown += AT_A_TIME
      this.#guard(() => this.#summarize(revisions))
    }
    const timeline = ([day, some]: [string, Revision[]]) =>
      html`<h2>${day}</h2><ol class="timeline">${some.map((revision) => this.#entry(revision, revisions))}</ol>`
    return html`${failureBanner(failure)}${[...days].map(timeline)}
      ${revisions.length > shown ? html`<button class="q-button" @click=${showMore}>${t`Show older versions`}</button>` : nothing}`
  }

  #entry(revision: Revision, all: readonly Revision[]): TemplateResult {
    const { version, savedAt, authors, live, publishedAt, publishedBy } = revision
    const { status, scheduledVersion, publishAt } = this.host.saving.document
    const isNewest = revision === all[0]
    const comparison = this.comparison?.version === version ? this.comparison : undefined
    const toggle = () => {
      this.#unfolded = comparison ? undefined : isNewest ? "newest" : version
      this.#chosen = undefined
      this.#guard(() => this.#compare(all))
    }
    const summary = this.#summaries.get(version)
    const lines = [
      ...(revision === all.at(-1) ? [t`First version`] : summary ? summaryLines(this.host.plugins, summary) : ["…"]),
      publishedAt &&
        (publishedBy
          ? t`Published by ${this.#names.of(publishedBy)}, ${when(publishedAt)}`
          : t`Published ${when(publishedAt)}`),
      publishAt && version === scheduledVersion && t`Goes live ${when(publishAt)}`,
    ]
    const time = new Date(savedAt).toLocaleTimeString(locale(), { timeStyle: "short" })
    return html`<li class=${live ? "is-live" : publishedAt ? "was-live" : ""}>
      <button class="entry" aria-expanded=${Boolean(comparison)} @click=${toggle}>
        <span class="who"><time datetime=${savedAt}>${time}</time>
          <bdi class="name">${authors.map((email) => this.#names.of(email)).join(", ") || t`A script or an import`}</bdi>
          ${isNewest && status !== "published" ? html`<span class="tag">${t`Current draft`}</span>` : nothing}
          ${live ? html`<span class="tag is-live">${t`Published version`}</span>` : nothing}
          ${icon(comparison ? "chevron-down" : "chevron-right")}</span>
        ${lines.filter(Boolean).map((line) => html`<span class="q-help" dir="auto">${line}</span>`)}
      </button>
      ${comparison ? this.#details(revision, comparison, all) : nothing}
    </li>`
  }

  #details(revision: Revision, { version, other, drafts }: Comparison, all: readonly Revision[]): TemplateResult {
    const { mayWrite } = this.host.boot.screen
    const mayRestore = mayWrite && revision !== all[0]
    const preview = async () => {
      if (await previewVersion(this.host, revision, mayRestore)) await this.#restore(version)
    }
    const onChoose = ({ target }: { target: HTMLSelectElement }) => {
      this.#chosen = Number(target.value) || undefined
      this.#guard(() => this.#compare(all))
    }
    const option = (one: Revision) =>
      html`<option value=${one.version} .selected=${one.version === other}>${this.#nameOf(one, all)}</option>`
    const choice = html`<label><span class="q-label">${t`Compared with`}</span><select class="q-input" @input=${onChoose}>
      ${revision === all.at(-1) ? html`<option value="" .selected=${!other}>${t`Nothing`}</option>` : nothing}
      ${all.filter((one) => one !== revision).map(option)}</select></label>`
    const earlier = Math.min(version, other ?? version)
    const restoreBlock = ({ id, before, after, values }: BlockChange, name: string) =>
      mayWrite && before && (!after || values.length)
        ? html`<button class="q-button" aria-label=${t`Restore ${name}`} title=${t`Bring this block back as it was before this change`}
            @click=${() => this.#restore(earlier, id)}>${t`Restore`}</button>`
        : nothing
    return html`<div class="unfolded">
      <div class="version-tools">
        <button class="q-button" @click=${preview}>${icon("eye")}${t`Preview this version`}</button>
        ${mayRestore ? html`<button class="q-button" @click=${() => this.#restore(version)}>${icon("rotate-ccw")}${t`Restore this version`}</button>` : nothing}
      </div>
      ${all.length > 1 ? choice : nothing}${differences(this.host, ...drafts, restoreBlock)}
    </div>`
  }

  #nameOf(revision: Revision, [newest]: readonly Revision[]): string {
    const { savedAt, authors, live } = revision
    const state = live ? t`Published version` : revision === newest && t`Current draft`
    return [when(savedAt), authors.map((email) => this.#names.of(email)).join(", "), state].filter(Boolean).join(" · ")
  }

  /** The list and the comparison change together, so that the unfolded version does not fold up at each save. */
  async #compare(revisions: readonly Revision[]): Promise<void> {
    const { api, path } = this.host
    const asked = ++this.#asked
    const versions = revisions.map(({ version }) => version)
    const version = this.#unfolded === "newest" ? versions[0] : versions.find((one) => one === this.#unfolded)
    let comparison: Comparison | undefined
    if (version) {
      const chosen = versions.find((one) => one === this.#chosen && one !== version)
      const other = chosen ?? versions.find((one) => one < version)
      const draftAt = (at: number) => api.get<Draft>(`${path}/revisions/${at}`)
      const earlier = other ? draftAt(Math.min(version, other)) : undefined
      comparison = { version, other, drafts: await Promise.all([earlier, draftAt(Math.max(version, other ?? 0))]) }
    }
    if (asked !== this.#asked) return
    this.revisions = revisions
    this.comparison = comparison
  }

  /** One after the other, so that a long history does not hold up a save. */
  async #summarize(revisions: readonly Revision[]): Promise<void> {
    const { api, path } = this.host
    for (const { version } of revisions.slice(0, -1).slice(0, this.shown)) {
      if (this.#summaries.has(version)) continue
      this.#summaries.set(version, undefined)
      try {
        this.#summaries.set(version, await api.get<ChangeSummary>(`${path}/revisions/${version}/changes`))
      } catch (error) {
        this.#summaries.delete(version)
        throw error
      }
      this.requestUpdate()
    }
  }

  async #restore(version: number, block?: string): Promise<void> {
    const done = t`Restored to the draft. What was there before stays in the history.`
    const isRestored = await replaceDraft(this.host.saving, "restore", { version, block }, done)
    if (isRestored && block) this.host.showBlock(block)
  }

  async #guard(action: () => Promise<unknown>): Promise<void> {
    this.failure = await action().then(() => "", explain)
  }
}

function dayOf(time: string): string {
  const date = new Date(time)
  if (date.toDateString() === new Date().toDateString()) return t`Today`
  return date.toLocaleDateString(locale(), { dateStyle: "full" })
}

customElements.define("quoin-history", HistoryPanel)
