import type { Credential } from "@quoin/core"
import { icon, t } from "@quoin/fields/kit"
import { html, type TemplateResult } from "lit"
import { ask, showSecret } from "../dialog.ts"
import { FramedScreen } from "../framed-screen.ts"
import { Listing } from "../lists/listing.ts"
import { field, textField } from "../parts.ts"
import { credentialRow } from "./credentials.ts"

export default class Account extends FramedScreen {
  readonly #list = new Listing<Credential>(this, () => this.api.get("/account/credentials"))

  override connectedCallback(): void {
    super.connectedCallback()
    this.#list.load()
  }

  protected override render(): TemplateResult {
    const { user, adminLanguages } = this.boot
    const onLanguage = async ({ target }: { target: HTMLSelectElement }) => {
      if (
        await this.attempt(t`Not saved`, () => this.api.send("PATCH", "/account", { language: target.value || null }))
      )
        location.reload()
    }
    const option = (code: string) =>
      html`<option value=${code} ?selected=${code === user.language}>${this.boot.languageNames[code]}</option>`
    const languages = html`<select class="q-input" @input=${onLanguage}><option value="">${t`That of the browser`}</option>${adminLanguages.map(option)}</select>`
    const revoke = (id: string) =>
      this.attempt(t`Not ended`, () => this.api.send("DELETE", `/account/credentials/${id}`)).then(() =>
        this.#list.load(),
      )
    const tools = html`<button class="q-button" @click=${this.#addToken}>${icon("plus")}${t`New API token`}</button>`
    const content = html`<div class="filters">${field(t`Language of the admin`, languages)}</div>
      ${this.#list.rows((credential) => credentialRow(credential, () => revoke(credential.id)), t`Nothing here yet.`)}`
    return this.frame(t`Your account`, tools, content)
  }

  readonly #addToken = async () => {
    const made = await ask({
      title: t`New API token`,
      body: textField(t`What it is for`, "label"),
      action: t`Create`,
      run: (values) => this.api.send<{ token: string }>("POST", "/account/tokens", values),
    })
    this.#list.load()
    if (made)
      await showSecret(
        t`New API token`,
        t`API token`,
        made.token,
        t`It has your rights for a year, and is shown only now.`,
      )
  }
}
