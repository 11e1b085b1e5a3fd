import type { SiteEvent } from "@quoin/core"
import { t, word } from "@quoin/fields/kit"
import { html, type TemplateResult } from "lit"
import { FramedScreen } from "../framed-screen.ts"
import { Listing } from "../lists/listing.ts"
import { actionNames, when } from "../parts.ts"
import { Names } from "./names.ts"

export default class Log extends FramedScreen {
  readonly #list = new Listing<SiteEvent>(this, (query) => this.api.get("/log", query))
  readonly #names = new Names(this.api, () => this.requestUpdate())

  override connectedCallback(): void {
    super.connectedCallback()
    this.#list.load()
  }

  protected override render(): TemplateResult {
    const actions = actionNames()
    const row = (event: SiteEvent) =>
      html`<tr><td>${when(event.at)}</td><td>${event.by ? this.#names.of(event.by) : t`System`}</td><td><span class="tag">${actions[event.action]}</span></td>
        <td dir="auto">${event.title || t`(title removed)`} <span class="q-help">${detailOf(event)}</span></td></tr>`
    const table = html`<div class="table is-log" tabindex="0" role="group" aria-label=${t`Activity log`}><table><tbody>${this.#list.items?.map(row)}</tbody></table></div>`
    return this.frame(
      t`Activity log`,
      "",
      html`<div class="rows">${table}${this.#list.footer(t`Nothing here yet.`)}</div>`,
    )
  }
}

function detailOf({ action, kind, detail = "" }: SiteEvent): string {
  if (action === "scheduled") return scheduleOf(detail)
  // For a user it starts with their role, or says that they are deactivated.
  return kind === "user" ? detail.replace(/^\S+/, word) : detail
}

/** A schedule is recorded as two times, with “…” for one that is not set. */
function scheduleOf(detail: string): string {
  const [start, end] = detail.split(" – ").map((time) => (Number.isNaN(Date.parse(time)) ? "" : when(time)))
  const plans = [start && t`Goes live ${start}`, end && t`Goes offline ${end}`]
  return plans.filter(Boolean).join(" · ") || t`The schedule is cancelled.`
}
