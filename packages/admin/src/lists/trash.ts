import type { Document } from "@quoin/core"
import { icon, t } from "@quoin/fields/kit"
import { html, type TemplateResult } from "lit"
import { rootOf } from "../boot.ts"
import { consequenceList, consequencesOf } from "../consequences.ts"
import { ask } from "../dialog.ts"
import { FramedScreen } from "../framed-screen.ts"
import { showNotice } from "../notice.ts"
import { below, returnedText, sentences, trashedText } from "../outcomes.ts"
import { tool, when } from "../parts.ts"
import { Names } from "../people/names.ts"
import { liveUrlOf, SiteActions } from "../site-actions.ts"
import { Listing } from "./listing.ts"

interface Entry {
  readonly id: string
  readonly kind: string
  readonly title: string
  readonly detail?: string
  readonly count: number
  readonly trashedAt: string
  readonly trashedBy: string | null
}

const nameOf = ({ title, detail }: Entry) => (detail ? `${title}: ${detail}` : title)

export default class TrashList extends FramedScreen {
  readonly #names = new Names(this.api, () => this.requestUpdate())
  readonly #list = new Listing<Entry>(this, (query) => this.api.get("/trash", query))

  override connectedCallback(): void {
    super.connectedCallback()
    this.#list.load()
  }

  protected override render(): TemplateResult {
    const row = (entry: Entry) => {
      const { count, trashedAt, trashedBy } = entry
      const title = nameOf(entry)
      const details = [
        count === 2 && t`with 1 page below it`,
        count > 2 && t`with ${count - 1} pages below it`,
        when(trashedAt),
        trashedBy && this.#names.of(trashedBy),
      ]
      return html`<span class="leaf">${icon("file-text")}</span><span class="name" dir="auto">${title}</span>
        <span class="path">${details.filter(Boolean).join(" · ")}</span>
        <button class="q-button" aria-label=${t`Restore ${title}`} @click=${() => this.#restore(entry)}>${t`Restore`}</button>
        ${this.may("trash.purge") ? tool(t`Delete ${title} permanently`, "trash-2", () => this.#purge(entry)) : ""}`
    }
    return this.frame(t`Trash`, this.#list.searchBox(t`Search`), this.#list.rows(row, t`The trash is empty.`))
  }

  async #restore(entry: Entry): Promise<void> {
    const { id, kind, count } = entry
    const title = nameOf(entry)
    const { api } = this
    const path = `${rootOf(kind)}/${id}`
    const actions = new SiteActions(this, kind, () => this.#list.load())
    if (!(await actions.confirm({ action: "restore" }, [entry], t`Restore “${title}”?`, t`Restore`))) return
    const done = await actions.each([entry], t`Not restored`, () => api.send("POST", `/trash/${id}/restore`))
    if (!done.length) return
    const restored = await api.get<Document>(path).catch(() => undefined)
    showNotice(sentences([returnedText(done), below(count - 1)]), {
      view: restored && liveUrlOf(this, restored),
      undo: await actions.undoOf(done, {
        forecast: () => actions.forecast({ action: "trash" }, done),
        send: () => api.send("DELETE", path),
        text: trashedText(done),
      }),
    })
  }

  async #purge(entry: Entry): Promise<void> {
    const { id, count } = entry
    const title = nameOf(entry)
    const consequences = await consequencesOf(this.api, { action: "purge", ids: [id] })
    await ask({
      title: t`Delete “${title}” permanently?`,
      body: html`<p>${sentences([t`Its history goes too. This cannot be undone.`, below(count - 1)])}</p>
        ${consequenceList(this.boot.base, consequences)}`,
      action: t`Delete permanently`,
      run: () => this.api.send("DELETE", `/trash/${id}`),
    })
    await this.#list.load()
  }
}
