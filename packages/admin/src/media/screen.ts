import type { MediaItem, Use } from "@quoin/core"
import { adoptStyles, icon, message, ppoiCss, ppoiPicker, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import type { Listed, UploadNote } from "../api.ts"
import { ask } from "../dialog.ts"
import { FramedScreen } from "../framed-screen.ts"
import { field, textField, usesList } from "../parts.ts"
import { Library, sizeOf } from "./library.ts"

/** The library as a screen of its own, where choosing an item opens its details. */
export default class MediaScreen extends FramedScreen {
  readonly #library = new Library(this.api, (item) => this.#show(item), this.may("media.add"))

  protected override render(): TemplateResult {
    adoptStyles(this, [ppoiCss])
    return this.frame(t`Media`, "", this.#library)
  }

  async #show(chosen: MediaItem): Promise<void> {
    const { api } = this
    const path = `/media/${chosen.id}`
    const locked = !this.may("media.manage")
    let [item, ppoi, status] = [chosen, chosen.ppoi, ""]
    let uses: readonly Use[] | undefined
    let redraw = () => {}
    const asking = api.get<Listed<Use>>(`${path}/uses`).then(({ items }) => {
      uses = items
      redraw()
    })
    asking.catch(() => {})

    const replace = async ({ target }: { target: HTMLInputElement }) => {
      const [file] = target.files ?? []
      if (!file) return
      status = t`Uploading ${file.name}…`
      redraw()
      status = ""
      await this.attempt(t`Not replaced`, async () => {
        const { note, noteI18n, ...replaced } = await api.upload<MediaItem & UploadNote>(`${path}/replace`, file, {})
        item = replaced
        status = note ? message(noteI18n ?? note) : t`Replaced, wherever it is used.`
        if (item.kind === "image") status += ` ${t`Check that its alternative texts still fit.`}`
      })
      target.value = ""
      redraw()
    }
    const remove = async (close: () => void) => {
      const sure =
        uses?.length || (await ask({ title: t`Delete “${item.name}” for good?`, action: t`Delete for good` }))
      if (sure && (await this.attempt(t`Not deleted`, () => api.send("DELETE", path)))) close()
    }
    const onPoint = (point: MediaItem["ppoi"]) => {
      ppoi = point
      redraw()
    }
    const body = (draw: () => void, close: () => void) => {
      redraw = draw
      const isImage = item.kind === "image"
      const folders = html`<input class="q-input" name="folder" value=${item.folder} list="folders" autocomplete="off">
        <datalist id="folders">${this.#library.folders.map((name) => html`<option value=${name}></option>`)}</datalist>`
      const choose = ({ currentTarget }: Event) =>
        ((currentTarget as Element).nextElementSibling as HTMLElement).click()
      return html`<div class="details">
          ${isImage ? ppoiPicker(api.url(`${path}/preview`, { file: item.hash.slice(0, 8) }), ppoi, locked, onPoint) : nothing}
          <fieldset ?disabled=${locked}>
            ${textField(t`Name`, "name", item.name, true)}${field(t`Folder`, folders)}
            ${isImage ? textField(t`Alternative text`, "alt", item.alt) : nothing}
            <p class="q-help">${isImage ? t`The text stands in wherever a use has none. New uses start with this point of interest.` : nothing}</p>
          </fieldset>
        </div>
        <div class="library-tools">
          <a class="q-button" href=${api.url(`${path}/original`)}>${icon("download")}${t`Original`}</a>
          <button type="button" class="q-button" ?hidden=${locked} @click=${choose}>${t`Replace`}</button>
          <input type="file" hidden @change=${replace}>
          <button type="button" class="q-button" ?hidden=${locked} @click=${() => remove(close)}>${t`Delete`}</button>
          <span class="q-help" role="status">${status || sizeOf(item)}</span>
        </div>
        <div><h3 class="q-label">${t`Used on`}</h3>${uses?.length ? usesList(this.boot.base, uses) : html`<p class="q-help">${uses ? t`Nowhere that you can see.` : "…"}</p>`}</div>`
    }
    const run = (values: object) => api.send<void>("PATCH", path, { ...values, ppoi })
    await ask({ title: item.name, class: "roomy", body, action: locked ? undefined : t`Save`, run })
    await this.#library.list.load()
  }
}
