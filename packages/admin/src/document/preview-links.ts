import { icon, t } from "@quoin/fields/kit"
import { html, type TemplateResult } from "lit"
import { repeat } from "lit/directives/repeat.js"
import { type Api, ApiError, type Listed } from "../api.ts"
import { ask } from "../dialog.ts"
import { explain, failureBanner, when } from "../parts.ts"
import { Names } from "../people/names.ts"

interface PreviewLink {
  readonly id: string
  readonly url: string
  readonly createdBy: string
  readonly expiresAt: string
}

/** The dialog with the links at which anyone can see a document's draft. */
export default class PreviewLinks {
  #links: readonly PreviewLink[] = []
  #status = ""
  #failure = ""
  #isBusy = false
  #redraw = () => {}
  readonly #names: Names

  constructor(
    private readonly api: Api,
    private readonly path: string,
  ) {
    this.#names = new Names(api, () => this.#redraw())
  }

  /** Whoever opens it wants a link, so one is made if there is none. */
  async open(): Promise<void> {
    const { items } = await this.api.get<Listed<PreviewLink>>(`${this.path}/shares`)
    this.#links = items
    if (!items.length) await this.#add()
    await ask({
      title: t`Share a preview`,
      class: "roomy",
      body: (redraw) => {
        this.#redraw = redraw
        return this.#body()
      },
    })
  }

  #body(): TemplateResult {
    const onAdd = () => this.#change(() => this.#add(), t`The new link is at the top.`)
    const rows = repeat(
      this.#links,
      ({ id }) => id,
      (link) => this.#row(link),
    )
    return html`<p>${this.#links.length ? t`Anyone who has one of these links sees the latest saved draft.` : t`There is no link to this draft now.`}</p>
      <ul class="preview-links">${rows}</ul>
      <div class="preview-tools">
        <button type="button" class="q-button" aria-disabled=${this.#isBusy} @click=${onAdd}>${icon("plus")}${t`New link`}</button>
        <span class="q-help" role="status">${this.#status}</span>
      </div>
      ${failureBanner(this.#failure)}`
  }

  #row(link: PreviewLink): TemplateResult {
    const onFocus = ({ target }: { target: HTMLInputElement }) => target.select()
    const onCopy = ({ target }: { target: Element }) => this.#copy(link, target)
    const onEnd = ({ target }: { target: Element }) => {
      // The button that has the focus is about to go.
      target.closest("dialog")?.querySelector<HTMLElement>(".preview-tools button")?.focus()
      return this.#change(() => this.#end(link), t`That link no longer works.`)
    }
    const about = `about-${link.id}`
    return html`<li>
      <input class="q-input" readonly aria-label=${t`Link`} aria-describedby=${about} value=${link.url} @focus=${onFocus}>
      <button type="button" class="q-button" aria-describedby=${about} @click=${onCopy}>${t`Copy`}</button>
      <button type="button" class="q-button" aria-describedby=${about} @click=${onEnd}>${t`Revoke`}</button>
      <span class="q-help" id=${about}>${t`Made by ${this.#names.of(link.createdBy)}. It works until ${when(link.expiresAt)}.`}</span>
    </li>`
  }

  async #add(): Promise<void> {
    const link = await this.api.send<PreviewLink>("POST", `${this.path}/share`)
    this.#links = [link, ...this.#links]
  }

  async #end(link: PreviewLink): Promise<void> {
    try {
      await this.api.send("DELETE", `${this.path}/shares/${link.id}`)
    } catch (error) {
      const hasEndedAlready = error instanceof ApiError && error.status === 404
      if (!hasEndedAlready) throw error
    }
    this.#links = this.#links.filter((other) => other !== link)
  }

  async #copy({ url }: PreviewLink, button: Element): Promise<void> {
    try {
      await navigator.clipboard.writeText(url)
      this.#status = t`The link has been copied.`
    } catch {
      // An admin without HTTPS has no clipboard.
      button.closest("li")?.querySelector("input")?.focus()
      this.#status = t`The link is selected. Copy it from there.`
    }
    this.#redraw()
  }

  async #change(action: () => Promise<void>, done: string): Promise<void> {
    if (this.#isBusy) return
    this.#isBusy = true
    this.#status = ""
    this.#failure = ""
    this.#redraw()
    try {
      await action()
      this.#status = done
    } catch (error) {
      this.#failure = explain(error)
    }
    this.#isBusy = false
    this.#redraw()
  }
}
