import type { Credential, User } from "@quoin/core"
import { icon, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import type { Listed } from "../api.ts"
import { ask, showSecret } from "../dialog.ts"
import { FramedScreen } from "../framed-screen.ts"
import { Listing } from "../lists/listing.ts"
import { field, tool } from "../parts.ts"
import { fieldServices } from "../services.ts"
import { credentialRow } from "./credentials.ts"
import { nameField } from "./name-field.ts"

export default class UserList extends FramedScreen {
  readonly #list = new Listing<User>(this, () => this.api.get("/users"))

  override connectedCallback(): void {
    super.connectedCallback()
    this.#list.load().then(() => this.#openLinked())
  }

  /** The search links to a user. */
  #openLinked(): void {
    const id = new URLSearchParams(location.search).get("open")
    const user = this.#list.items?.find((user) => user.id === id)
    if (!user) return
    history.replaceState(null, "", location.pathname)
    this.#edit(user)
  }

  protected override render(): TemplateResult {
    const row = (user: User) => {
      const facts = [
        user.name && user.email,
        this.#roleTitle(user.role),
        user.sites?.map((key) => this.#siteName(key)).join(", "),
        user.subtree && t`some pages only`,
        !user.active && t`deactivated`,
      ]
      return html`<span class="name" dir="auto">${user.name ?? user.email}</span><span class="path is-needed">${facts.filter(Boolean).join(" · ")}</span>
        ${tool(t`More for ${user.name ?? user.email}`, "ellipsis", (button) => this.#offer(button, user))}`
    }
    const tools = html`<button class="q-button q-primary" @click=${() => this.#edit()}>${icon("plus")}${t`Invite`}</button>`
    return this.frame(t`Users`, tools, this.#list.rows(row, t`Nothing here yet.`))
  }

  /** A user may still have the role of an extension that has been removed. */
  #roleTitle(role: string): string {
    return this.boot.roles.find(({ key }) => key === role)?.title ?? role
  }

  #siteName(key: string): string {
    return this.boot.sites.find((site) => site.key === key)?.name ?? key
  }

  #sitesField(keys: readonly string[], user?: User): TemplateResult {
    const boxes = keys.map(
      (key) =>
        html`<label><input type="checkbox" name="site:${key}" ?checked=${user?.sites?.includes(key)}>${this.#siteName(key)}</label>`,
    )
    return html`<fieldset class="q-field site-choices"><legend class="q-label">${t`Sites`}</legend>${boxes}
      <span class="q-help">${t`Tick some, and this user can work only on those. Leave all unticked for every site.`}</span></fieldset>`
  }

  #offer(anchor: HTMLElement, user: User): void {
    const toggle = async () => {
      await this.attempt(t`Not saved`, () => this.api.send("PATCH", `/users/${user.id}`, { active: !user.active }))
      await this.#list.load()
    }
    this.menu(anchor, user.email, [
      { label: t`Change the name or role…`, icon: "pencil", run: () => this.#edit(user) },
      { label: t`Sessions and tokens…`, icon: "lock", run: () => this.#showCredentials(user) },
      { label: user.active ? t`Deactivate` : t`Activate`, icon: user.active ? "eye-off" : "eye", run: toggle },
    ])
  }

  async #edit(user?: User): Promise<void> {
    const current = user?.role ?? "editor"
    const keys = new Set([...this.boot.roles.map(({ key }) => key), current])
    const roles = [...keys].map(
      (role) => html`<option value=${role} ?selected=${role === current}>${this.#roleTitle(role)}</option>`,
    )
    const subtree = html`<quoin-reference-field name="subtree" aria-label=${t`Limit to part of the site`} .value=${user?.subtree ?? undefined}
      .services=${fieldServices(this.api, this.boot)}></quoin-reference-field>`
    const sites = [...new Set([...this.boot.sites.map(({ key }) => key), ...(user?.sites ?? [])])]
    const saved = await ask({
      title: user?.email ?? t`Invite`,
      body: html`${user ? nothing : field(t`Email address`, html`<input class="q-input" name="email" inputmode="email" autocapitalize="none" spellcheck="false" required autocomplete="off">`)}
        ${nameField(user?.name)}
        ${field(t`Role`, html`<select class="q-input" name="role">${roles}</select>`, t`An author writes drafts. An editor also publishes. An admin also manages users.`)}
        ${sites.length > 1 ? this.#sitesField(sites, user) : nothing}
        ${field(t`Limit to part of the site`, subtree, t`Choose a page, and this user can edit only that page and those below it. Leave it empty for the whole site.`)}`,
      action: user ? t`Save` : t`Invite`,
      run: ({ email, name, role, subtree, ...ticked }) =>
        this.api.send<User & { link?: string }>(user ? "PATCH" : "POST", user ? `/users/${user.id}` : "/users", {
          email,
          name,
          role,
          sites: sites.filter((key) => ticked[`site:${key}`]),
          subtree: JSON.parse(subtree || "null"),
        }),
    })
    await this.#list.load()
    if (saved?.link)
      await showSecret(
        t`The invitation could not be emailed`,
        t`Link`,
        saved.link,
        t`Send them this link yourself. It signs them in once, within a week.`,
      )
    else if (saved && !user) this.notify(t`An invitation is on its way to ${saved.email}.`)
  }

  #showCredentials({ id, email }: User): Promise<boolean> {
    const path = `/users/${id}/credentials`
    return this.attempt(email, async () => {
      let { items } = await this.api.get<Listed<Credential>>(path)
      const body = (redraw: () => void) => {
        const revoke = async (credential: Credential) => {
          if (await this.attempt(t`Not revoked`, () => this.api.send("DELETE", `${path}/${credential.id}`)))
            items = items.filter((one) => one !== credential)
          redraw()
        }
        const rows = items.map(
          (credential) => html`<div class="row">${credentialRow(credential, () => revoke(credential))}</div>`,
        )
        return html`<div>${rows.length ? rows : t`Not signed in anywhere.`}</div>`
      }
      await ask({ title: email, class: "roomy", body })
    })
  }
}
