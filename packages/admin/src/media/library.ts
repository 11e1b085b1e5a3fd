import type { MediaItem } from "@quoin/core"
import { adoptStyles, icon, t } from "@quoin/fields/kit"
import { html, LitElement, nothing, type TemplateResult } from "lit"
import { repeat } from "lit/directives/repeat.js"
import type { Api, Listed } from "../api.ts"
import { ask } from "../dialog.ts"
import { Listing } from "../lists/listing.ts"
import css from "../styles/media.css"
import { sizeOf } from "./sizes.ts"
import { Uploads } from "./uploads.ts"

/** What the library's own screen adds to the grid. */
export interface Managing {
  /** Above the grid. */
  toolbar(items: readonly MediaItem[], folder: string | undefined): unknown
  /** On a tile. */
  checkbox(item: MediaItem): unknown
}

/** The grid of images and downloads, with its search, its folders and its uploads. */
export class Library extends LitElement {
  folders: readonly string[] = []
  managing: Managing | undefined
  folder: string | undefined
  sort = "newest"
  /** Hears that the user has chosen another folder or order. */
  onViewChange = () => {}

  readonly list: Listing<MediaItem> = new Listing(this, async (query) => {
    const all = { ...query, kind: this.kind, folder: this.folder, sort: this.sort }
    const answer = await this.api.get<Listed<MediaItem> & { folders: string[] }>("/media", all)
    this.folders = answer.folders
    return answer
  })
  readonly #uploads: Uploads
  readonly #nearEnd = new IntersectionObserver(
    (entries) => entries.map(({ target, isIntersecting }) => isIntersecting && (target as HTMLElement).click()),
    { rootMargin: "600px" },
  )

  constructor(
    private readonly api: Api,
    private readonly onChoose: (item: MediaItem) => void,
    private readonly mayUpload: boolean,
    private readonly kind?: MediaItem["kind"],
  ) {
    super()
    this.#uploads = new Uploads(this, api, () => this.list.load(), onChoose)
    for (const type of ["dragover", "drop"] as const) {
      this.addEventListener(type, (event) => {
        if (!mayUpload || !event.dataTransfer?.types.includes("Files")) return
        event.preventDefault()
        if (type === "drop") this.#add(event.dataTransfer.files)
      })
    }
  }

  override connectedCallback(): void {
    super.connectedCallback()
    adoptStyles(this, [css])
    this.list.load()
  }

  protected override createRenderRoot(): HTMLElement {
    return this
  }

  protected override render(): TemplateResult {
    const folder = this.folder
    const folders = [...new Set([...this.folders, ...(folder ? [folder] : [])])]
    const onPick = ({ target }: { target: HTMLInputElement }) => {
      this.#add(target.files)
      target.value = ""
    }
    const chip = (label: string, name: string | undefined) =>
      html`<button type="button" class="q-tool" aria-pressed=${name === folder} @click=${() => this.open(name)}>${label}</button>`
    const orders = { newest: t`Newest first`, oldest: t`Oldest first`, name: t`By name`, largest: t`Largest first` }
    const onSort = ({ target }: { target: HTMLSelectElement }) => {
      this.sort = target.value
      this.onViewChange()
      this.list.load(false, 0)
    }
    return html`<div class="library-tools">
        ${this.list.searchBox(t`Search names and descriptions`)}
        <select class="q-input" aria-label=${t`Sort`} @change=${onSort}>
          ${Object.entries(orders).map(([value, label]) => html`<option value=${value} ?selected=${value === this.sort}>${label}</option>`)}</select>
        <button type="button" class="q-button q-primary" ?hidden=${!this.mayUpload} @click=${() => this.querySelector<HTMLElement>("[type=file]")?.click()}>
          ${icon("upload")}${t`Upload`}</button>
        <input type="file" multiple hidden @change=${onPick}>
      </div>
      <div class="folders" role="group" aria-label=${t`Folders`}>
        ${chip(t`All`, undefined)}${folders.map((name) => chip(name, name))}
        <button type="button" class="q-tool" ?hidden=${!this.mayUpload} @click=${this.#newFolder}>${icon("plus")}${t`New folder`}</button>
      </div>
      ${this.#uploads.render()}${this.managing?.toolbar(this.list.items ?? [], folder)}
      <ul class="tiles">${repeat(this.list.items ?? [], ({ id }) => id, this.#tile)}</ul>
      ${this.list.footer(this.mayUpload ? t`Nothing here yet. Drop files here, or upload them.` : t`Nothing here yet.`)}`
  }

  protected override updated(): void {
    this.#nearEnd.disconnect()
    const more = !this.querySelector(".failure:not([hidden])") && this.querySelector(".more")
    if (more) this.#nearEnd.observe(more)
  }

  readonly #tile = (item: MediaItem) => {
    const preview = this.api.url(`/media/${item.id}/preview`, { size: "small", file: item.hash.slice(0, 8) })
    const extension = /\.(\w{1,5})$/.exec(item.name)?.[1]?.toUpperCase() ?? nothing
    return html`<li><button type="button" class="tile" title=${item.name} @click=${() => this.onChoose(item)}>
      <span class="thumb">${item.kind === "image" ? html`<img src=${preview} alt="" loading="lazy" draggable="false">` : html`${icon("file")}${extension}`}</span>
      <span class="name" dir="auto">${item.name}</span><span class="q-help">${sizeOf(item)}</span>
    </button>${this.managing?.checkbox(item)}</li>`
  }

  #add(files: FileList | null): void {
    for (const file of files ?? []) this.#uploads.add(file, this.kind, this.folder)
  }

  open(folder: string | undefined): void {
    this.folder = folder
    this.onViewChange()
    this.list.load(false, 0)
  }

  readonly #newFolder = async () => {
    const folder = await ask({
      title: t`New folder`,
      body: html`<input class="q-input" name="name" aria-label=${t`Name`} required maxlength="200" autocomplete="off">`,
      action: t`Create`,
      run: (values) => this.api.send<{ name: string }>("POST", "/media-folders", values),
    })
    if (folder) this.open(folder.name)
  }
}

customElements.define("quoin-library", Library)

export function pickMedium(api: Api, kind: MediaItem["kind"], mayUpload: boolean): Promise<MediaItem | undefined> {
  let library: Library | undefined
  return ask<MediaItem>({
    title: kind === "image" ? t`Choose an image` : t`Choose a file`,
    class: "wide",
    body(_, close) {
      library ??= new Library(api, close, mayUpload, kind)
      return html`${library}`
    },
  })
}
