import type { Page, PageDraft, Translation } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import { html, nothing, type ReactiveController, type ReactiveControllerHost, type TemplateResult } from "lit"
import type { Listed } from "../api.ts"
import { editUrl, statusBadge } from "../parts.ts"
import type { Screen } from "../screen.ts"
import type { OpenDocument } from "./open-document.ts"

type TranslationsHost = OpenDocument & ReactiveControllerHost & Pick<Screen, "attempt">

/** A page's translations: where they are, which are missing, and whether this one has fallen behind its original. */
export class Translations implements ReactiveController {
  #items: readonly Translation[] = []
  #readFor = ""

  constructor(private readonly host: TranslationsHost) {
    host.addController(this)
  }

  hostUpdated(): void {
    const { api, path, saving } = this.host
    const { language, translatedVersion, status } = saving.document as Page
    const state = `${language} ${translatedVersion} ${status}`
    if (state === this.#readFor) return
    this.#readFor = state
    const show = ({ items }: Listed<Translation>) => {
      this.#items = items
      this.host.requestUpdate()
    }
    // The page can be edited without them.
    api.get<Listed<Translation>>(`${path}/translations`).then(show, () => {})
  }

  list(): TemplateResult | typeof nothing {
    const { boot, saving } = this.host
    const row = (code: string) => {
      const page = this.#items.find(({ language }) => language === code)
      if (page?.id === saving.document.id) return nothing
      if (!page && !boot.screen.mayWrite) return nothing
      const name = boot.languageNames[code]
      return page
        ? html`<li><a class="link" href=${page.outside ? boot.site.url + page.path : editUrl(boot.base, "page", page.id)}>${name}</a>${page.outdated ? html`<span class="tag">${t`behind`}</span>` : nothing}${statusBadge(page)}</li>`
        : html`<li><button class="link" @click=${() => this.#translate(code)}>${t`Translate into ${name}`}</button></li>`
    }
    if (!this.#items.length) return nothing
    return html`<div class="q-field"><span class="q-label">${t`Translations`}</span><ul class="uses translations">${boot.site.languages.map(row)}</ul></div>`
  }

  notice(): TemplateResult | typeof nothing {
    const { boot, saving } = this.host
    const { translationOf, translatedVersion } = saving.draft as PageDraft
    const original = this.#items.find(({ id }) => id === translationOf)
    const isBehind = this.#items.some(({ id, outdated }) => id === saving.document.id && outdated)
    if (!original || !isBehind || original.version === translatedVersion) return nothing
    const caughtUp: Partial<PageDraft> = { translatedVersion: original.version }
    const look = original.outside
      ? html`<a class="q-button" target="_blank" href=${boot.site.url + original.path}>${t`View the original`}</a>`
      : html`<a class="q-button" target="_blank" href="${editUrl(boot.base, "page", original.id)}?since=${translatedVersion}">${t`Show what`}</a>`
    return html`<div class="notice"><span>${t`The original has changed since this was translated.`}</span>
      ${look}
      <button class="q-button" ?hidden=${!boot.screen.mayWrite} @click=${() => saving.change(caughtUp)}>${t`Mark as up to date`}</button></div>`
  }

  async #translate(language: string): Promise<void> {
    const { api, path, saving, boot } = this.host
    if (!(await saving.save())) return
    await this.host.attempt(t`Not translated`, async () => {
      const translation = await api.send<Page>("POST", `${path}/translate`, { language })
      location.assign(editUrl(boot.base, "page", translation.id))
    })
  }
}
