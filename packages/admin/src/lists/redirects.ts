import type { Redirect } from "@quoin/core"
import { icon, t } from "@quoin/fields/kit"
import { html, type TemplateResult } from "lit"
import { ask } from "../dialog.ts"
import { FramedScreen } from "../framed-screen.ts"
import { field, textField, tool } from "../parts.ts"
import { fieldServices } from "../services.ts"
import { importSpreadsheet } from "./import.ts"
import { Listing } from "./listing.ts"

export default class RedirectList extends FramedScreen {
  readonly #list = new Listing<Redirect>(this, (query) => this.api.get("/redirects", query))

  override connectedCallback(): void {
    super.connectedCallback()
    this.#list.load()
  }

  protected override render(): TemplateResult {
    const tools = html`${this.#list.searchBox(t`Search addresses`)}
      <button class="q-button" @click=${this.#import}>${icon("upload")}${t`Import`}</button>
      <button class="q-button q-primary" @click=${() => this.#edit()}>${icon("plus")}${t`New redirect`}</button>`
    const row = (redirect: Redirect) => html`<span class="leaf">${icon("corner-down-right")}</span>
      <span class="name">${redirect.from}</span>
      <span class="path is-needed">→ ${redirect.target ?? t`a page in the trash`}</span>
      ${tool(t`Change ${redirect.from}`, "pencil", () => this.#edit(redirect))}
      ${tool(t`Delete ${redirect.from}`, "trash-2", () => this.#delete(redirect))}`
    const empty = t`There are no redirects. Renaming or moving a published page leaves one by itself.`
    return this.frame(t`Redirects`, tools, this.#list.rows(row, empty))
  }

  readonly #import = async () => {
    const help = t`One redirect in each row: the old address, and where it leads. Nothing changes until you have seen a preview.`
    await importSpreadsheet(this, { root: "/redirects", help, offersPublishing: false })
    await this.#list.load()
  }

  async #edit(old?: Redirect): Promise<void> {
    // A redirect cannot follow a file, so only pages are offered.
    const services = { ...fieldServices(this.api, this.boot), searchLinks: undefined }
    const link = html`<quoin-link-field name="to" aria-label=${t`Leads to`} .value=${old?.to}
      .services=${services}></quoin-link-field>`
    await ask({
      title: old ? t`Change the redirect` : t`New redirect`,
      body: html`${textField(t`Old address`, "from", old?.from, true)}${field(t`Leads to`, link)}`,
      action: t`Save`,
      run: async ({ from, to }) => {
        const { id } = await this.api.send<Redirect>("POST", "/redirects", { from, to: to ? JSON.parse(to) : "" })
        if (old && old.id !== id) await this.api.send("DELETE", `/redirects/${old.id}`)
      },
    })
    await this.#list.load()
  }

  async #delete({ id, from }: Redirect): Promise<void> {
    await ask({
      title: t`Delete the redirect from ${from}?`,
      body: html`<p>${t`Links to that address will stop working.`}</p>`,
      action: t`Delete`,
      run: () => this.api.send("DELETE", `/redirects/${id}`),
    })
    await this.#list.load()
  }
}
