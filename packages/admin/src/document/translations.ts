import type { EntryDraft, Original } from "@quoin/core"
import { adoptStyles, icon, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import type { Listed } from "../api.ts"
import { editUrl, explain, statusBadge } from "../parts.ts"
import css from "../styles/translations.css"
import { type Member, OriginalPanel, type OriginalSource } from "./original/panel.ts"
import type { Part, PartHost } from "./part.ts"

const PANEL = "original"
/** Set while the user would rather translate without the original. */
const CLOSED = "quoin:original-closed"

export function translationsPart(host: PartHost): Part | undefined {
  return host.boot.screen.translatable ? new Translations(host) : undefined
}

/** The translations of a page or an entry: where they are, which are missing, and how this one stands to its original. */
class Translations implements Part, OriginalSource {
  original: Original | null | undefined
  failure = ""
  #members: readonly Member[] = []
  #readFor = ""
  #asked = 0

  constructor(private readonly host: PartHost) {
    adoptStyles(host, [css])
    // The original is mostly edited in another tab.
    addEventListener("focus", () => this.read())
    const hasRoom = !host.panel && !matchMedia("(max-width: 860px)").matches
    if (this.#draft.translationOf && hasRoom && !localStorage.getItem(CLOSED)) this.#open()
  }

  get member(): Member | undefined {
    return this.#members.find(({ id }) => id === this.#draft.translationOf)
  }

  get isOutdated(): boolean {
    const { id } = this.host.saving.document
    const isMarked = this.original?.version === this.#draft.translatedVersion
    return Boolean(this.original) && !isMarked && this.#members.some((member) => member.id === id && member.outdated)
  }

  get #draft(): EntryDraft {
    return this.host.saving.draft as EntryDraft
  }

  get #isOpen(): boolean {
    return this.host.panel?.name === PANEL
  }

  updated(): void {
    const { document } = this.host.saving
    const { language, translationOf, translatedVersion } = document as Partial<EntryDraft>
    // Each save of an original may put its translations out of date, until they all are.
    const mayOutdate = !translationOf && this.#members.some(({ id, outdated }) => id !== document.id && !outdated)
    const state = [language, translationOf, translatedVersion, document.status, mayOutdate && document.version].join()
    if (state === this.#readFor) return
    this.#readFor = state
    this.read()
  }

  async read(): Promise<void> {
    const { api, path } = this.host
    const asked = ++this.#asked
    try {
      const [{ items }, answer] = await Promise.all([
        api.get<Listed<Member>>(`${path}/translations`),
        this.#draft.translationOf ? api.get<{ original: Original | null }>(`${path}/original`) : undefined,
      ])
      // An answer to an earlier question may come last.
      if (asked !== this.#asked) return
      this.#members = items
      this.original = answer?.original ?? null
      this.failure = ""
    } catch (error) {
      this.failure = explain(error)
    }
    this.host.requestUpdate()
  }

  masthead(): unknown {
    if (!this.#draft.translationOf) return nothing
    const label = t`Show the original beside this translation`
    return html`<button type="button" class="q-tool original-toggle" title=${label} aria-pressed=${this.#isOpen}
      @click=${() => (this.#isOpen ? this.close() : this.#open())}>${icon("languages")}<span>${t`Original`}</span></button>`
  }

  notice(): unknown {
    if (!this.isOutdated || this.#isOpen) return nothing
    return html`<div class="notice"><span>${t`The original has changed since this was translated.`}</span>
      <button class="q-button" @click=${() => this.#open()}>${t`See what has changed`}</button>
      <button class="q-button" ?hidden=${!this.host.boot.screen.mayWrite} @click=${() => this.markUpToDate()}>${t`Mark as up to date`}</button></div>`
  }

  settings(): unknown {
    const rows = this.host.boot.site.languages.flatMap((language) => this.#row(language) ?? [])
    if (!this.#members.length || !rows.length) return nothing
    return html`<div class="q-field"><span class="q-label">${t`Translations`}</span><ul class="uses translations">${rows}</ul></div>`
  }

  urlOf(member: Member): string | undefined {
    const { base, screen } = this.host.boot
    if (!member.outside) return editUrl(base, screen.kind, member.id)
    const path = "path" in member ? member.path : member.livePath
    return path ? this.host.siteUrl(path) : undefined
  }

  /** It is the version on screen that the translator has seen, whatever has been saved since. */
  markUpToDate(): void {
    const caughtUp: Partial<EntryDraft> = { translatedVersion: this.original?.version }
    this.host.saving.change(caughtUp)
    this.host.notify(t`Marked as up to date.`)
  }

  close(): void {
    localStorage.setItem(CLOSED, "yes")
    this.host.showPanel()
    this.host.querySelector<HTMLElement>(".original-toggle")?.focus()
  }

  #open(): void {
    localStorage.removeItem(CLOSED)
    this.host.showPanel({ name: PANEL, label: t`Original`, element: new OriginalPanel(this.host, this) })
  }

  #row(language: string): TemplateResult | undefined {
    const { boot, saving } = this.host
    const name = boot.languageNames[language]
    const member = this.#members.find((member) => member.language === language)
    if (member?.id === saving.document.id) return undefined
    if (!member && !boot.screen.mayWrite) return undefined
    if (!member) {
      return html`<li><button class="link" @click=${() => this.#translate(language)}>${t`Translate into ${name}`}</button></li>`
    }
    return html`<li><a class="link" href=${this.urlOf(member) ?? nothing}>${name}</a>${statusBadge(member)}
      ${member === this.member ? html`<span class="tag">${t`Original`}</span>` : nothing}
      ${member.outdated ? html`<span class="tag" title=${t`The original has changed since this was translated.`}>${t`Needs updating`}</span>` : nothing}</li>`
  }

  async #translate(language: string): Promise<void> {
    const { api, path, saving, boot } = this.host
    if (!(await saving.save())) return
    await this.host.attempt(t`Not translated`, async () => {
      const { id } = await api.send<{ id: string }>("POST", `${path}/translate`, { language })
      location.assign(editUrl(boot.base, boot.screen.kind, id))
    })
  }
}
