import type { MediaItem } from "@quoin/core"
import { icon, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import type { Api } from "../api.ts"
import { ask } from "../dialog.ts"
import { showNotice } from "../notice.ts"
import { explain, failureText } from "../parts.ts"
import { folderField } from "./folder-field.ts"
import type { Library, Managing } from "./library.ts"

/** As many as the API moves at once. */
const BATCH = 1000

/** Selects tiles, and moves or deletes them. Only what is listed counts, so nothing out of sight is changed. */
export class Selection implements Managing {
  readonly #ids = new Set<string>()
  #lastToggled: string | undefined

  constructor(
    private readonly api: Api,
    private readonly library: Library,
    private readonly attempt: (title: string, action: () => Promise<unknown>) => Promise<boolean>,
  ) {}

  checkbox(item: MediaItem): TemplateResult {
    return html`<label class="pick"><input type="checkbox" aria-label=${t`Select ${item.name}`} .checked=${this.#ids.has(item.id)}
      @click=${(event: MouseEvent) => this.#toggle(item.id, event.shiftKey)}></label>`
  }

  toolbar(items: readonly MediaItem[], folder: string | undefined): unknown {
    const selected = items.filter(({ id }) => this.#ids.has(id))
    if (!items.length) {
      if (!folder || this.library.list.search) return nothing
      return html`<div class="library-tools"><button type="button" class="q-button" @click=${() => this.#deleteFolder(folder)}>
        ${icon("trash-2")}${t`Delete this folder`}</button></div>`
    }
    const areAll = selected.length === items.length
    return html`<div class="library-tools selection">
      <label><input type="checkbox" .checked=${areAll} .indeterminate=${selected.length > 0 && !areAll}
        @input=${() => this.#set(items, !areAll)}>${this.library.list.isComplete ? t`Select all` : t`Select the first ${items.length}`}</label>
      <span class="q-help" role="status">${selected.length ? t`${selected.length} selected` : nothing}</span>
      ${
        selected.length
          ? html`<button type="button" class="q-button" @click=${() => this.#move(selected)}>${t`Move`}</button>
            <button type="button" class="q-button" @click=${() => this.#delete(selected)}>${t`Delete`}</button>`
          : nothing
      }
    </div>`
  }

  /** With Shift, all since the one before take the same state. */
  #toggle(id: string, isRange: boolean): void {
    const items = this.library.list.items ?? []
    const here = items.findIndex((item) => item.id === id)
    const before = isRange ? items.findIndex((item) => item.id === this.#lastToggled) : -1
    const other = before < 0 ? here : before
    this.#lastToggled = id
    this.#set(items.slice(Math.min(here, other), Math.max(here, other) + 1), !this.#ids.has(id))
  }

  #set(items: readonly MediaItem[], isSelected: boolean): void {
    for (const { id } of items) this.#ids[isSelected ? "add" : "delete"](id)
    this.library.requestUpdate()
  }

  async #move(items: readonly MediaItem[]): Promise<void> {
    const { library } = this
    const moved = await ask({
      title: t`Move to a folder`,
      body: folderField(library.folders, "", t`Choose a folder or type a new name. Leave it empty for no folder.`),
      action: t`Move`,
      run: ({ folder = "" }) => this.#putInto(folder, items).then(() => ({ folder: folder.trim() })),
    })
    if (!moved) return
    const undo = async () => {
      for (const folder of new Set(items.map((item) => item.folder))) {
        await this.#putInto(
          folder,
          items.filter((item) => item.folder === folder),
        )
      }
      await library.list.load()
    }
    this.#set(items, false)
    const what = countOf(items.length)
    showNotice(moved.folder ? t`Moved ${what} to “${moved.folder}”.` : t`Moved ${what} out of any folder.`, { undo })
    await library.list.load()
  }

  async #putInto(folder: string, items: readonly MediaItem[]): Promise<void> {
    for (let start = 0; start < items.length; start += BATCH) {
      const ids = items.slice(start, start + BATCH).map(({ id }) => id)
      await this.api.send("POST", "/media/move", { ids, folder })
    }
  }

  async #delete(items: readonly MediaItem[]): Promise<void> {
    const failures: TemplateResult[] = []
    const stop = new AbortController()
    let deleted = 0
    const deleteEach = async () => {
      for (const { id, name } of items) {
        if (stop.signal.aborted) return
        try {
          await this.api.send("DELETE", `/media/${id}`)
          this.#ids.delete(id)
          deleted++
        } catch (error) {
          failures.push(html`<li><strong dir="auto">${name}</strong><br>${failureText(explain(error))}</li>`)
        }
      }
    }
    let deleting: Promise<void> | undefined
    await ask({
      title: t`Delete ${countOf(items.length)} permanently?`,
      body: html`<p>${t`Earlier versions are deleted too, and public addresses stop working. Whatever a page or an entry uses is kept.`}</p>`,
      action: t`Delete permanently`,
      run: () => (deleting = deleteEach()),
    })
    // Cancel stops it after the one that is under way.
    stop.abort()
    if (!deleting) return
    await deleting
    await this.library.list.load()
    if (deleted) showNotice(t`Deleted ${countOf(deleted)}.`)
    if (failures.length) await ask({ title: t`Not deleted`, body: html`<ul class="uses">${failures}</ul>` })
  }

  async #deleteFolder(name: string): Promise<void> {
    const { api, library } = this
    const path = `/media-folders?${new URLSearchParams({ name })}`
    if (!(await this.attempt(t`Not deleted`, () => api.send("DELETE", path)))) return
    library.open(undefined)
    const undo = () => api.send("POST", "/media-folders", { name }).then(() => library.open(name))
    showNotice(t`Deleted the folder “${name}”.`, { undo })
  }
}

const countOf = (count: number) => (count === 1 ? t`1 file` : t`${count} files`)
