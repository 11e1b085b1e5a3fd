import type { MediaItem, MediaVersion, Use } from "@quoin/core"
import { icon, message, ppoiPicker, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import { live } from "lit/directives/live.js"
import type { Listed } from "../api.ts"
import { ask } from "../dialog.ts"
import { showNotice } from "../notice.ts"
import { explain, failureBanner, field, tool, usesList, when } from "../parts.ts"
import { Names } from "../people/names.ts"
import type { Screen } from "../screen.ts"
import { Changes, type Edits } from "./changes.ts"
import { folderField } from "./folder-field.ts"
import type { Library } from "./library.ts"
import { bytesText, sizeOf } from "./sizes.ts"

interface Reach {
  readonly pages: number
  readonly entries: number
}

interface Facts {
  readonly uses: readonly Use[]
  readonly versions: readonly MediaVersion[]
  readonly url: string
  readonly reach?: Reach
}

/** The dialog of one item: its texts, its address, its uses and its earlier versions. */
export class Details {
  readonly #path: string
  readonly #locked: boolean
  readonly #changes: Changes
  readonly #names: Names
  #facts: Facts | undefined
  #failure = ""
  #isCopied = false
  /** Of a new file, if the browser can show it. */
  #localPicture: string | undefined
  #redraw = () => {}

  constructor(
    private readonly screen: Screen,
    private readonly library: Library,
    private readonly item: MediaItem,
  ) {
    this.#path = `/media/${item.id}`
    this.#locked = !screen.may("media.manage")
    this.#changes = new Changes(screen.api, item)
    this.#names = new Names(screen.api, () => this.#redraw())
  }

  async show(): Promise<void> {
    this.#load()
    await ask<unknown>({
      title: this.item.name,
      class: "roomy",
      body: (redraw, close) => {
        this.#redraw = redraw
        return this.#body(close)
      },
      action: this.#locked ? undefined : t`Save`,
      // Nobody replaces a file without having been told what that changes.
      isReady: () => !this.#changes.replacement || Boolean(this.#facts),
      canCancel: () => this.#changes.canCancel,
      run: () => this.#save(),
    })
    this.#changes.cancel()
    this.#forgetPicture()
    await this.library.list.load()
  }

  async #load(): Promise<void> {
    const get = <Answer>(part: string) => this.screen.api.get<Answer>(`${this.#path}/${part}`)
    try {
      const [uses, versions, { url }, reach] = await Promise.all([
        get<Listed<Use>>("uses"),
        get<Listed<MediaVersion>>("versions"),
        get<{ url: string }>("address"),
        this.#locked ? undefined : get<Reach>("reach"),
      ])
      this.#facts = { uses: uses.items, versions: versions.items, url, reach }
      this.#failure = ""
    } catch (error) {
      this.#failure = explain(error)
    }
    this.#redraw()
  }

  async #save(): Promise<void> {
    const changes = this.#changes
    if (changes.isEmpty) return
    try {
      await changes.save(() => this.#redraw())
    } catch (error) {
      // The file may be live although the texts were refused.
      if (changes.replaced) this.#tell()
      throw error
    }
    this.#tell()
  }

  #tell(): void {
    const { replaced, result } = this.#changes
    const reach = this.#facts?.reach
    const where = reach && placesOf(reach)
    const replacedText = where ? t`Replaced “${this.item.name}” on ${where}.` : t`Replaced “${this.item.name}”.`
    const said = replaced ? replacedText : t`Saved “${result.name}”.`
    const note = replaced?.note ? ` ${message(replaced.noteI18n ?? replaced.note)}` : ""
    const undo = async () => {
      await this.#changes.undo()
      showNotice(t`The changes to “${this.item.name}” have been undone.`)
      await this.library.list.load()
    }
    showNotice(said + note, { undo })
    this.library.list.load()
  }

  #body(close: () => void): TemplateResult {
    const { item, screen } = this
    const { uses } = this.#facts ?? {}
    // The new picture, what it will change and Save are to be seen together.
    const isReplacing = Boolean(this.#changes.replacement)
    const noUses = html`<p class="q-help">${uses ? t`It is not used in any content that you can see.` : t`Loading…`}</p>`
    const browse = ({ currentTarget }: Event) => ((currentTarget as Element).nextElementSibling as HTMLElement).click()
    return html`<div class="details">${item.kind === "image" ? this.#picture() : nothing}${this.#fields()}</div>
      <div class="library-tools" ?hidden=${isReplacing}>
        <a class="q-button" href=${screen.api.url(`${this.#path}/original`)}>${icon("download")}${t`Download the original`}</a>
        <button type="button" class="q-button" ?hidden=${this.#locked} @click=${browse}>${t`Replace`}</button>
        <input type="file" hidden @change=${this.#onFile}>
        <button type="button" class="q-button" ?hidden=${this.#locked} @click=${() => this.#delete(close)}>${t`Delete`}</button>
        <span class="q-help">${sizeOf(item)}</span>
      </div>
      ${isReplacing ? nothing : this.#address()}
      <div class="used-on"><h3 class="q-label">${t`Used on`}</h3>${uses?.length ? usesList(screen.boot.base, uses) : noUses}</div>
      ${isReplacing ? nothing : this.#versions()}${failureBanner(this.#failure)}
      <div class="pending" role="status" tabindex="-1">${this.#pending()}</div>`
  }

  #picture(): TemplateResult {
    const { replacement, result } = this.#changes
    const version = replacement instanceof File ? undefined : replacement?.id
    const stored = this.screen.api.url(`${this.#path}/preview`, { file: this.item.hash.slice(0, 8), version })
    const url = replacement instanceof File ? this.#localPicture : stored
    if (!url) return html`<div class="q-stage q-help">${t`There is no preview of this file before it is saved.`}</div>`
    return ppoiPicker(url, result.ppoi, this.#locked, (ppoi) => this.#edit({ ppoi }))
  }

  #fields(): TemplateResult {
    const { result } = this.#changes
    const box = (name: "name" | "alt" | "credit", maxLength: number) =>
      html`<input class="q-input" name=${name} .value=${live(result[name])} ?required=${name === "name"} maxlength=${maxLength} dir="auto" autocomplete="off">`
    const onInput = ({ target }: { target: HTMLInputElement }) => this.#edit({ [target.name]: target.value })
    const ofImage = html`${field(t`Alternative text`, box("alt", 2000), t`Describes the picture for people who cannot see it, unless a page has its own text.`)}
      ${field(t`Credit`, box("credit", 255), t`Shown with the picture, such as “Photo: Ada Okafor”.`)}`
    return html`<fieldset ?disabled=${this.#locked || !this.#changes.canCancel} @input=${onInput}>
      ${field(t`Name`, box("name", 255))}${folderField(this.library.folders, this.item.folder)}
      ${this.item.kind === "image" ? ofImage : nothing}
    </fieldset>`
  }

  #address(): TemplateResult {
    const url = this.#facts?.url ?? ""
    const copy = async ({ currentTarget }: Event) => {
      const box = (currentTarget as Element).previousElementSibling as HTMLInputElement
      box.select()
      // Without HTTPS there is no clipboard to write to, and the selected address is left to be copied by hand.
      await navigator.clipboard?.writeText(url).then(
        () => (this.#isCopied = true),
        () => {},
      )
      this.#redraw()
    }
    return html`<div class="q-field"><label class="q-label" for="public-address">${t`Public address`}</label>
      <div class="address"><input id="public-address" class="q-input" readonly .value=${url}>
        <button type="button" class="q-button" ?disabled=${!url} @click=${copy}>${icon(this.#isCopied ? "check" : "copy")}${t`Copy`}</button></div>
      <span class="q-help" role="status">${this.#isCopied ? t`The address has been copied.` : t`Anyone who has it can open this. It keeps working when the file is replaced.`}</span>
    </div>`
  }

  #versions(): unknown {
    const versions = this.#facts?.versions ?? []
    if (!versions.length) return nothing
    const row = (version: MediaVersion) => {
      const { id, name, kind, replacedAt, replacedBy } = version
      const urlOf = (part: string, size?: string) => this.screen.api.url(`${this.#path}/${part}`, { version: id, size })
      const picture = html`<a href=${urlOf("preview")} target="_blank"><img src=${urlOf("preview", "small")} alt=${t`View`} loading="lazy"></a>`
      const replaced = replacedBy
        ? t`Replaced ${when(replacedAt)} by ${this.#names.of(replacedBy)}`
        : t`Replaced ${when(replacedAt)}`
      const actions = html`<button type="button" class="q-button" @click=${() => this.#stage(version)}>${t`Restore`}</button>
        ${tool(t`Delete this version`, "trash-2", () => this.#deleteVersion(version))}`
      return html`<li>${kind === "image" ? picture : nothing}
        <div><span class="name" dir="auto">${name}</span><span class="q-help">${sizeOf(version)} · ${replaced}</span></div>
        <a class="q-tool" href=${urlOf("original")} title=${t`Download this version`} aria-label=${t`Download this version`}>${icon("download")}</a>
        ${this.#locked ? nothing : actions}</li>`
    }
    return html`<div><h3 class="q-label" id="versions">${t`Earlier versions`}</h3><ul class="versions" aria-labelledby="versions">${versions.map(row)}</ul></div>`
  }

  /** What saving will do. */
  #pending(): unknown {
    const { replacement, edits } = this.#changes
    const reach = this.#facts?.reach
    const where = reach && placesOf(reach)
    const isVisible = this.item.kind === "file" ? "name" in edits : "alt" in edits || "credit" in edits
    if (!replacement) return where && isVisible ? html`<p>${t`Saving will change ${where} immediately.`}</p>` : nothing
    const effect = where ? t`Saving will change ${where} immediately.` : t`No live page shows it.`
    const isNewPicture = replacement instanceof File && this.item.kind === "image"
    return html`<p>${t`“${replacement.name}” (${bytesText(replacement.size)}) will replace the file.`}
        <strong>${reach ? effect : nothing}</strong> ${t`The current file is kept as an earlier version.`}
        ${isNewPicture ? t`Check that the alternative text and the credit still fit.` : nothing}</p>
      ${this.#progress(replacement.name)}`
  }

  #progress(name: string): TemplateResult {
    const { progress, canCancel } = this.#changes
    if (!canCancel)
      return html`<progress aria-label=${name}></progress><p>${t`Saving. It is too late to cancel, but you can undo it afterwards.`}</p>`
    if (progress !== undefined) return html`<progress aria-label=${name} value=${progress}></progress>`
    return html`<button type="button" class="link" @click=${() => this.#stage(undefined)}>${t`Keep the current file`}</button>`
  }

  #edit(edits: Edits): void {
    this.#changes.edits = { ...this.#changes.edits, ...edits }
    this.#redraw()
  }

  readonly #onFile = async ({ target }: { target: HTMLInputElement }) => {
    const [file] = target.files ?? []
    target.value = ""
    if (!file) return
    this.#stage(file)
    if (this.item.kind !== "image") return
    const url = URL.createObjectURL(file)
    const picture = Object.assign(new Image(), { src: url })
    const isShown = await picture.decode().then(
      () => this.#changes.replacement === file,
      () => false,
    )
    if (isShown) this.#localPicture = url
    else URL.revokeObjectURL(url)
    this.#redraw()
  }

  #stage(replacement: File | MediaVersion | undefined): void {
    this.#forgetPicture()
    this.#changes.replacement = replacement
    // Pages may have been published since the dialog opened.
    if (replacement) this.#load()
    this.#redraw()
    document.querySelector<HTMLElement>("dialog .pending")?.focus()
  }

  #forgetPicture(): void {
    if (this.#localPicture) URL.revokeObjectURL(this.#localPicture)
    this.#localPicture = undefined
  }

  async #delete(close: () => void): Promise<void> {
    const { screen, item } = this
    const body = html`<p>${t`Its earlier versions are deleted too, and its public address stops working.`}</p>`
    const question = { title: t`Delete “${item.name}” permanently?`, body, action: t`Delete permanently` }
    // The server refuses what is in use, and says where that is.
    const isSure = this.#facts?.uses.length || (await ask(question))
    if (!isSure || !(await screen.attempt(t`Not deleted`, () => screen.api.send("DELETE", this.#path)))) return
    close()
    showNotice(t`Deleted “${item.name}” permanently.`)
  }

  async #deleteVersion({ id, name }: MediaVersion): Promise<void> {
    const isDeleted = await ask({
      title: t`Delete the earlier version “${name}” permanently?`,
      action: t`Delete permanently`,
      run: () => this.screen.api.send("DELETE", `${this.#path}/versions/${id}`).then(() => true),
    })
    if (isDeleted) await this.#load()
  }
}

/** Such as “3 live pages and 1 live entry”. Empty if there are none. */
function placesOf({ pages, entries }: Reach): string {
  const pagesText = pages === 1 ? t`1 live page` : t`${pages} live pages`
  const entriesText = entries === 1 ? t`1 live entry` : t`${entries} live entries`
  if (pages && entries) return t`${pagesText} and ${entriesText}`
  if (entries) return entriesText
  return pages ? pagesText : ""
}
