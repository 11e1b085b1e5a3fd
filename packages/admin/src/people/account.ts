import type { Credential, User } from "@quoin/core"
import { adoptStyles, icon, t } from "@quoin/fields/kit"
import { html, type TemplateResult } from "lit"
import { ask, showSecret } from "../dialog.ts"
import { FramedScreen } from "../framed-screen.ts"
import { Listing } from "../lists/listing.ts"
import { field, textField } from "../parts.ts"
import css from "./account.css"
import { credentialRow } from "./credentials.ts"
import { nameField } from "./name-field.ts"

export default class Account extends FramedScreen {
  readonly #list = new Listing<Credential>(this, () => this.api.get("/account/credentials"))

  override connectedCallback(): void {
    super.connectedCallback()
    adoptStyles(this, [css])
    this.#list.load()
  }

  protected override render(): TemplateResult {
    const { user, adminLanguages } = this.boot
    const option = (code: string) =>
      html`<option value=${code} ?selected=${code === user.language}>${this.boot.languageNames[code]}</option>`
    const languages = html`<select class="q-input" name="language"><option value="">${t`Same as the browser`}</option>${adminLanguages.map(option)}</select>`
    const revoke = (id: string) =>
      this.attempt(t`Not revoked`, () => this.api.send("DELETE", `/account/credentials/${id}`)).then(() =>
        this.#list.load(),
      )
    const content = html`<form class="rows account" @submit=${this.#save}>
        ${nameField(user.name, "name")}
        ${field(t`Language of the admin`, languages)}
        <button class="q-button q-primary">${t`Save`}</button>
      </form>
      <div class="heading"><h2>${t`Where you are signed in`}</h2>
        <button class="q-button" @click=${this.#addToken}>${icon("plus")}${t`New API token`}</button></div>
      ${this.#list.rows((credential) => credentialRow(credential, () => revoke(credential.id)), t`Nothing here yet.`)}`
    return this.frame(t`Your account`, "", content)
  }

  readonly #save = async (event: SubmitEvent) => {
    event.preventDefault()
    const form = new FormData(event.target as HTMLFormElement)
    const change = { name: form.get("name"), language: form.get("language") || null }
    await this.attempt(t`Not saved`, async () => {
      const saved = await this.api.send<User>("PATCH", "/account", change)
      // The server sends the words of one language only.
      if (saved.language !== this.boot.user.language) return location.reload()
      Object.assign(this.boot.user, { name: saved.name })
      this.requestUpdate()
      this.notify(t`Saved`)
    })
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
        t`Copy it now: it is not shown again. For a year, a program that has it can do all that you can.`,
      )
  }
}
