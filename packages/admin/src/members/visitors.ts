import type { Visitor, VisitorGroup } from "@quoin/core"
import { icon, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import { ask, showSecret } from "../dialog.ts"
import { FramedScreen } from "../framed-screen.ts"
import { Listing } from "../lists/listing.ts"
import { field, textField, tool } from "../parts.ts"
import { adoptMemberStyles, groupChoices, groupsOf } from "./group-choices.ts"

type Invited = Visitor & { readonly link?: string }

const isStaff = ({ role }: Visitor) => role !== "visitor"

export default class VisitorList extends FramedScreen {
  #groups: readonly VisitorGroup[] = []
  /** The id of the one whose members are shown. */
  #group = new URLSearchParams(location.search).get("group") ?? ""
  readonly #list = new Listing<Visitor>(this, (query) => this.api.get("/visitors", { ...query, group: this.#group }))

  override async connectedCallback(): Promise<void> {
    super.connectedCallback()
    adoptMemberStyles()
    await Promise.all([this.#list.load(), this.#loadGroups()])
  }

  #loadGroups(): Promise<boolean> {
    return this.attempt(t`That did not work`, async () => {
      this.#groups = await groupsOf(this.api)
      this.requestUpdate()
    })
  }

  protected override render(): TemplateResult {
    const row = (visitor: Visitor) => {
      const { name, email, groups } = visitor
      const facts = [name && email, isStaff(visitor) && t`staff`, groups.map((group) => group.name).join(", ")]
      return html`<span class="name" dir="auto">${name ?? email}</span><span class="path is-needed">${facts.filter(Boolean).join(" · ")}</span>
        ${tool(t`More for ${name ?? email}`, "ellipsis", (button) => this.#offer(button, visitor))}`
    }
    const tools = html`${this.#list.searchBox(t`Search visitors`)}${this.#groups.length ? this.#filter() : nothing}
      <button class="q-button q-primary" @click=${() => this.#add()}>${icon("plus")}${t`Add a visitor`}</button>`
    const empty = this.#group ? t`This group has no members yet.` : t`No visitor has an account yet.`
    return this.frame(t`Visitors`, tools, this.#list.rows(row, empty))
  }

  #filter(): TemplateResult {
    const onInput = ({ target }: { target: HTMLSelectElement }) => {
      this.#group = target.value
      history.replaceState(null, "", this.#group ? `?group=${this.#group}` : location.pathname)
      this.#list.load(false, 0)
    }
    const option = ({ id, name }: VisitorGroup) =>
      html`<option value=${id} ?selected=${id === this.#group}>${name}</option>`
    return html`<select class="q-input group-filter" aria-label=${t`Group`} @input=${onInput}>
      <option value="">${t`All visitors`}</option>${this.#groups.map(option)}</select>`
  }

  #offer(anchor: HTMLElement, visitor: Visitor): void {
    const invite = () =>
      this.attempt(t`That did not work`, async () => {
        await this.#invited(await this.api.send<Invited>("POST", "/visitors/invite", { email: visitor.email }))
      })
    this.menu(
      anchor,
      visitor.email,
      [
        { label: t`Change the name or groups…`, icon: "pencil", run: () => this.#edit(visitor) },
        { label: t`Send an invitation`, icon: "mail", run: invite },
      ],
      [{ label: t`Remove…`, icon: "trash-2", run: () => this.#remove(visitor) }],
    )
  }

  #groupField(chosen: Set<string>): TemplateResult | typeof nothing {
    if (!this.#groups.length) return nothing
    return html`<fieldset class="members-choices"><legend class="q-label">${t`Groups`}</legend>${groupChoices(this.#groups, chosen)}</fieldset>`
  }

  async #add(): Promise<void> {
    if (!(await this.#loadGroups())) return
    const chosen = new Set(this.#groups.map(({ id }) => id).filter((id) => id === this.#group))
    const address = html`<input class="q-input" name="email" inputmode="email" autocapitalize="none" spellcheck="false" required autocomplete="off">`
    const done = await ask({
      title: t`Add a visitor`,
      body: html`${field(t`Email address`, address)}${textField(t`Name`, "name")}${this.#groupField(chosen)}
        <div class="members-choices"><label><input type="checkbox" name="invites" checked>${t`Send an invitation`}</label></div>`,
      action: t`Add`,
      run: async ({ invites, ...values }) => {
        const path = invites ? "/visitors/invite" : "/visitors"
        return { invites, visitor: await this.api.send<Invited>("POST", path, { ...values, groups: [...chosen] }) }
      },
    })
    await this.#list.load()
    if (done?.invites) await this.#invited(done.visitor)
    else if (done) this.notify(t`${done.visitor.email} can now sign in.`)
  }

  async #invited({ email, link }: Invited): Promise<void> {
    if (!link) return this.notify(t`An invitation is on its way to ${email}.`)
    const help = t`Send them this link yourself. It signs them in once, within a week.`
    await showSecret(t`The invitation could not be emailed`, t`Link`, link, help)
  }

  async #edit(visitor: Visitor): Promise<void> {
    if (!(await this.#loadGroups())) return
    const existing = visitor.groups.filter(({ id }) => this.#groups.some((group) => group.id === id))
    const chosen = new Set(existing.map(({ id }) => id))
    await ask({
      title: visitor.email,
      body: html`${isStaff(visitor) ? nothing : textField(t`Name`, "name", visitor.name)}${this.#groupField(chosen)}`,
      action: t`Save`,
      run: ({ name }) => this.api.send("PATCH", `/visitors/${visitor.id}`, { name, groups: [...chosen] }),
    })
    await this.#list.load()
  }

  async #remove(visitor: Visitor): Promise<void> {
    const effect = isStaff(visitor)
      ? t`They leave all their groups. Their access to the admin stays as it is.`
      : t`Their account is deleted, and they are signed out at once.`
    const mayReturn = !isStaff(visitor) && this.boot.visitors === true
    await ask({
      title: t`Remove ${visitor.email}?`,
      body: html`<p>${effect} ${mayReturn ? t`They can register again, but are then in no group.` : nothing}</p>`,
      action: t`Remove`,
      run: () => this.api.send("DELETE", `/visitors/${visitor.id}`),
    })
    await this.#list.load()
  }
}
