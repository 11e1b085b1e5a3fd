import {
  type Content,
  type EntryTranslation,
  mergeContent,
  newViolations,
  type Original,
  removeBlocks,
  type Translation,
} from "@quoin/core"
import { editorOf } from "@quoin/editor/remote"
import { icon, problemText, t, word } from "@quoin/fields/kit"
import { html, LitElement, nothing, type TemplateResult } from "lit"
import { failureBanner, tool } from "../../parts.ts"
import type { PartHost } from "../part.ts"
import { counterpartsOf } from "./counterparts.ts"
import { Following } from "./following.ts"
import { type Reader, wordingTemplate } from "./wording.ts"

export type Member = Translation | EntryTranslation

/** Where the panel gets the original from. */
export interface OriginalSource {
  /** Missing until it has been read, and null if there is none to show. */
  readonly original: Original | null | undefined
  /** The original among the translations. */
  readonly member: Member | undefined
  readonly isOutdated: boolean
  readonly failure: string
  urlOf(member: Member): string | undefined
  read(): unknown
  markUpToDate(): void
  close(): void
}

/** The original beside its translation, to be read. What has changed in it since it was translated is marked. */
export class OriginalPanel extends LitElement {
  #counterparts = new Map<string, string>()
  #drawnFor = ""
  #listening: AbortController | undefined
  #hasStarted = false
  /** The change that “Next change” has last led to. */
  #visited = -1
  readonly #following: Following

  constructor(
    private readonly host: PartHost,
    private readonly source: OriginalSource,
  ) {
    super()
    this.#following = new Following({
      screen: host,
      scroller: () => this.querySelector(".original-text"),
      counterpartOf: (id) => this.#counterparts.get(id),
    })
  }

  /** Typing changes nothing here. Only adding, removing and moving blocks does. */
  sync(): void {
    const { original, member, isOutdated, failure } = this.source
    const { content } = this.host.saving.draft
    const ids = Object.values(content).map((blocks) => blocks.map(({ id }) => id))
    const state = [original?.version, original === null, member?.id, isOutdated, failure, ids].join()
    if (state === this.#drawnFor) return
    this.#drawnFor = state
    if (original) this.#counterparts = counterpartsOf(content, original.current.content, this.#earlier?.content)
    this.requestUpdate()
  }

  override connectedCallback(): void {
    super.connectedCallback()
    this.#listening = new AbortController()
    this.#following.listen(this.#listening.signal)
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.#listening?.abort()
  }

  protected override createRenderRoot(): HTMLElement {
    return this
  }

  protected override render(): TemplateResult {
    const { source } = this
    const { member } = source
    const url = member && source.urlOf(member)
    const language = member && (this.host.boot.languageNames[member.language] ?? member.language)
    const label = t`Open the original in a new tab`
    return html`<header>
        <h2>${t`Original`}</h2><span class="q-help">${language}</span>
        ${url ? html`<a class="q-tool" href=${url} target="_blank" title=${label} aria-label=${label}>${icon("external-link")}</a>` : nothing}
        ${tool(t`Close`, "x", () => source.close())}
      </header>
      ${source.isOutdated ? this.#notice() : nothing}${this.#text()}`
  }

  protected override updated(): void {
    this.#following.mark()
    if (this.#hasStarted || !this.source.original) return
    this.#hasStarted = true
    this.#following.start()
  }

  get #earlier(): Original["current"] | undefined {
    return (this.source.isOutdated && this.source.original?.translated) || undefined
  }

  #notice(): TemplateResult {
    return html`<div class="notice">
      <span>${this.#earlier ? t`What has changed since this was translated is marked.` : t`The original has changed since this was translated.`}</span>
      <button class="q-button" ?hidden=${!this.#earlier} @click=${() => this.#nextChange()}>${t`Next change`}</button>
      <button class="q-button" ?hidden=${!this.host.boot.screen.mayWrite} @click=${() => this.#markUpToDate()}>${t`Mark as up to date`}</button>
    </div>`
  }

  #text(): TemplateResult {
    const { host, source } = this
    const { original, failure, member } = source
    if (original === null)
      return html`<p class="blank">${t`The original has been deleted, or is not yours to see.`}</p>`
    if (!original && !failure) return html`<p class="blank">${t`Loading…`}</p>`
    if (!original) {
      return html`<div class="blank">${failureBanner(failure)}<button class="q-button" @click=${() => source.read()}>${t`Try again`}</button></div>`
    }
    const reader: Reader = {
      api: host.api,
      plugins: host.plugins,
      schema: host.schema,
      regions: host.content ? editorOf(host.content).session.model.regions : undefined,
      paired: new Set(this.#counterparts.values()),
      language: member?.language,
      goTo: (id) => this.#goTo(id),
      copy: host.boot.screen.mayWrite ? (id) => this.#copy(original.current.content, id) : undefined,
    }
    return html`<div class="original-text" tabindex="0" role="group" aria-label=${t`Original`}>
      ${wordingTemplate(reader, original.current, this.#earlier)}</div>`
  }

  /** The id in the translation for each block of the original that it has. */
  get #ownIds(): Map<string, string> {
    return new Map([...this.#counterparts].map(([own, counterpart]) => [counterpart, own]))
  }

  #goTo(id: string): void {
    this.host.content?.showBlock(this.#ownIds.get(id) ?? "")
  }

  #nextChange(): void {
    const changes = this.querySelectorAll<HTMLElement>(".is-changed")
    this.#visited = (this.#visited + 1) % (changes.length || 1)
    const change = changes[this.#visited]
    change?.scrollIntoView({ block: "nearest" })
    change?.animate({ outline: ["3px solid var(--quoin-accent)", "3px solid transparent"] }, 900)
  }

  #markUpToDate(): void {
    // The button is about to go.
    this.querySelector<HTMLElement>(".original-text")?.focus()
    this.source.markUpToDate()
  }

  /** The block comes to the place that it has in the original, a section with its contents. */
  #copy(original: Content, id: string): void {
    const { content, plugins } = this.host
    if (!content) return
    const editor = editorOf(content)
    const { session } = editor
    const aligned = withIds(original, this.#ownIds)
    const without = removeBlocks(session.model, aligned, [id])
    const next = mergeContent(plugins, without, session.content, aligned)
    const [violation] = newViolations(session.model, session.content, next)
    const added = Object.values(next)
      .flat()
      .filter((block) => !session.find(block.id))
    const barred = added.map(({ type }) => plugins.get(type)).find((plugin) => !session.mayEdit(plugin))
    const byRole = barred && t`Only an ${word(barred.role ?? "")} can add “${word(barred.title)}”`
    const refusal = violation ? problemText(violation) : byRole
    if (refusal) {
      editor.announce(refusal, "refusal")
      return
    }
    editor.commit(next)
    content.showBlock(id)
  }
}

function withIds(content: Content, ids: ReadonlyMap<string, string>): Content {
  const regions = Object.entries(content).map(([region, blocks]) => [
    region,
    blocks.map((block) => ({ ...block, id: ids.get(block.id) ?? block.id })),
  ])
  return Object.fromEntries(regions)
}

customElements.define("quoin-original", OriginalPanel)
