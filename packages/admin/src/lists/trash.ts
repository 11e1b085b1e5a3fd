import { icon, t } from "@quoin/fields/kit"
import { html, type TemplateResult } from "lit"
import { ask } from "../dialog.ts"
import { FramedScreen } from "../framed-screen.ts"
import { tool, when } from "../parts.ts"
import { Listing } from "./listing.ts"

interface Entry {
  readonly id: string
  readonly title: string
  readonly count: number
  readonly trashedAt: string
  readonly trashedBy: string | null
}

export default class TrashList extends FramedScreen {
  readonly #list = new Listing<Entry>(this, (query) => this.api.get("/trash", query))

  override connectedCallback(): void {
    super.connectedCallback()
    this.#list.load()
  }

  protected override render(): TemplateResult {
    const row = (entry: Entry) => {
      const { title, count, trashedAt, trashedBy } = entry
      const details = [count > 1 && t`with ${count - 1} below it`, when(trashedAt), trashedBy]
      return html`<span class="leaf">${icon("file-text")}</span><span class="name" dir="auto">${title}</span>
        <span class="path">${details.filter(Boolean).join(" · ")}</span>
        <button class="q-button" aria-label=${t`Restore ${title}`} @click=${() => this.#restore(entry)}>${t`Restore`}</button>
        ${this.may("trash.purge") ? tool(t`Delete ${title} for good`, "trash-2", () => this.#purge(entry)) : ""}`
    }
    return this.frame(t`Trash`, "", this.#list.rows(row, t`The trash is empty.`))
  }

  async #restore({ id, title }: Entry): Promise<void> {
    if (await this.attempt(t`Not restored`, () => this.api.send("POST", `/trash/${id}/restore`))) {
      this.notify(t`“${title}” is back where it was.`)
    }
    await this.#list.load()
  }

  async #purge({ id, title }: Entry): Promise<void> {
    await ask({
      title: t`Delete “${title}” for good?`,
      body: html`<p>${t`Its history goes too. This cannot be undone.`}</p>`,
      action: t`Delete for good`,
      run: () => this.api.send("DELETE", `/trash/${id}`),
    })
    await this.#list.load()
  }
}
