import { adoptStyles, t } from "@quoin/fields/kit"
import { html, type TemplateResult } from "lit"
import type { StartScreen } from "../boot.ts"
import { FramedScreen } from "../framed-screen.ts"
import { Card } from "./card.ts"
import { brokenLinks, mentions, recentWork, reviews, scheduled, submissions } from "./sources.ts"
import css from "./start.css"

/** What concerns the user comes first, and what concerns the site second. */
export default class Start extends FramedScreen<StartScreen> {
  readonly #columns = [
    [this.boot.screen.mayReview && reviews(this), mentions(this), recentWork(this)],
    [scheduled(this), this.boot.screen.inbox && submissions(this, this.boot.screen.inbox), brokenLinks(this)],
  ].map((sources) => sources.flatMap((source) => (source ? new Card(this, source) : [])))

  override connectedCallback(): void {
    super.connectedCallback()
    adoptStyles(this, [css])
    this.#load()
    // People come back to this tab after dealing with something in another.
    document.addEventListener("visibilitychange", () => document.hidden || this.#load())
  }

  protected override render(): TemplateResult {
    const columns = this.#columns.map((cards) => html`<div>${cards.map((card) => card.render())}</div>`)
    return this.frame(t`Dashboard`, "", html`<div class="cards">${columns}</div>`)
  }

  #load(): void {
    for (const card of this.#columns.flat()) card.load()
  }
}
