import { adoptStyles, icon, t } from "@quoin/fields/kit"
import { html, LitElement, nothing, type TemplateResult } from "lit"
import { state } from "lit/decorators.js"
import { keyed } from "lit/directives/keyed.js"
import type { OpenDocument } from "../document/open-document.ts"
import { explain, failureBanner } from "../parts.ts"
import css from "./front-end.css"

/** A link works for an hour, and one that is opened in a tab should have some of that left. */
const RENEW_AFTER = 30 * 60_000

/** The saved draft as the site's front end shows it. That is on another origin, so all there is to do is to load it again. */
export default class FrontEndPanel extends LitElement {
  @state() private link: { readonly url: string; readonly madeAt: number } | undefined
  @state() private failure = ""
  /** The version that the frame shows. */
  #version: number | undefined

  constructor(private readonly host: OpenDocument) {
    super()
    adoptStyles(document, [css])
    host.saving.save()
  }

  async sync(): Promise<void> {
    const { api, path, saving } = this.host
    if (this.#version === saving.document.version) return
    this.#version = saving.document.version
    const { link } = this
    // Unlike a new `src`, this adds no step to the history.
    if (link && Date.now() - link.madeAt < RENEW_AFTER) return this.#frame?.location.replace(link.url)
    try {
      const { url } = await api.send<{ url: string }>("POST", `${path}/share?brief=1`)
      this.link = { url, madeAt: Date.now() }
      this.failure = ""
    } catch (error) {
      this.failure = explain(error)
    }
  }

  get #frame(): Window | null | undefined {
    return this.querySelector("iframe")?.contentWindow
  }

  protected override createRenderRoot(): HTMLElement {
    return this
  }

  protected override render(): TemplateResult {
    const url = this.link?.url
    const tab = html`<a class="q-tool" href=${url} target="_blank">${icon("external-link")}${t`Open in a new tab`}</a>`
    return html`<div class="front-end-bar">
        <span class="q-help">${t`This shows the draft as it was last saved.`}</span>${url ? tab : nothing}
      </div>
      ${failureBanner(this.failure)}
      ${url ? keyed(url, html`<iframe title=${t`Preview`} src=${url}></iframe>`) : nothing}`
  }
}

customElements.define("quoin-front-end", FrontEndPanel)
