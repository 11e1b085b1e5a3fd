import { icon, t } from "@quoin/fields/kit"
import { html, type TemplateResult } from "lit"
import { ask } from "../dialog.ts"
import { FramedScreen } from "../framed-screen.ts"
import { Listing } from "../lists/listing.ts"
import { textField, tool } from "../parts.ts"
import type { CountedGroup } from "./group-choices.ts"

export default class GroupList extends FramedScreen {
  readonly #list = new Listing<CountedGroup>(this, () => this.api.get("/visitor-groups"))

  override connectedCallback(): void {
    super.connectedCallback()
    this.#list.load()
  }

  protected override render(): TemplateResult {
    const row = (group: CountedGroup) => html`<span class="leaf">${icon("users")}</span>
      <a href="${this.boot.base}/visitors?group=${group.id}" dir="auto">${group.name}</a>
      <span class="path is-needed">${group.members === 1 ? t`1 member` : t`${group.members} members`}</span>
      ${tool(t`Rename ${group.name}`, "pencil", () => this.#edit(group))}
      ${tool(t`Delete ${group.name}`, "trash-2", () => this.#delete(group))}`
    const tools = html`<button class="q-button q-primary" @click=${() => this.#edit()}>${icon("plus")}${t`New group`}</button>`
    const empty = t`There are no groups yet. With one, a page can be kept for some visitors, such as a board or paying members.`
    return this.frame(t`Visitor groups`, tools, this.#list.rows(row, empty))
  }

  async #edit(group?: CountedGroup): Promise<void> {
    await ask({
      title: group ? t`Rename ${group.name}` : t`New group`,
      body: textField(t`Name`, "name", group?.name, true),
      action: t`Save`,
      run: ({ name }) =>
        group
          ? this.api.send("PATCH", `/visitor-groups/${group.id}`, { name })
          : this.api.send("POST", "/visitor-groups", { name }),
    })
    await this.#list.load()
  }

  async #delete({ id, name }: CountedGroup): Promise<void> {
    await ask({
      title: t`Delete the group “${name}”?`,
      body: html`<p>${t`Its members keep their accounts. Pages that are only for this group stay closed: no visitor can see them until they get a new rule.`}</p>`,
      action: t`Delete`,
      run: () => this.api.send("DELETE", `/visitor-groups/${id}`),
    })
    await this.#list.load()
  }
}
