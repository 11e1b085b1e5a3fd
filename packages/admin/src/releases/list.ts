import type { Release, ReleaseSummary } from "@quoin/core"
import { adoptStyles, icon, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import { ask } from "../dialog.ts"
import { FramedScreen } from "../framed-screen.ts"
import { Listing } from "../lists/listing.ts"
import { textField } from "../parts.ts"
import css from "./releases.css"
import { itemCount, releaseStatus, releaseUrl } from "./wording.ts"

export default class ReleaseList extends FramedScreen {
  readonly #list = new Listing<ReleaseSummary>(this, (query) => this.api.get("/releases", query))

  override connectedCallback(): void {
    adoptStyles(this, [css])
    super.connectedCallback()
    this.#list.load()
  }

  protected override render(): TemplateResult {
    const add = html`<button class="q-button q-primary" @click=${this.#create}>${icon("plus")}${t`New release`}</button>`
    const row = (release: ReleaseSummary) => html`<li class="release-row">
      <div><a href=${releaseUrl(this.boot.base, release.id)} dir="auto">${release.title}</a>
        <span class="q-help">${itemCount(release.count)}</span></div>
      ${releaseStatus(release)}
    </li>`
    const content = html`<p class="q-help">${t`A release is a group of pages and entries that go live together, such as those of a campaign.`}</p>
      <div class="rows"><ul>${this.#list.items?.map(row)}</ul>${this.#list.footer(t`There are no releases yet.`)}</div>`
    return this.frame(t`Releases`, this.may("releases.write") ? add : nothing, content)
  }

  readonly #create = async () => {
    const release = await ask({
      title: t`New release`,
      body: textField(t`Title`, "title", "", true),
      action: t`Create`,
      run: ({ title }) => this.api.send<Release>("POST", "/releases", { title }),
    })
    if (release) location.assign(releaseUrl(this.boot.base, release.id))
  }
}
