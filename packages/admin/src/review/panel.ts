import type { Draft, ReleaseSummary, Review, ReviewStep } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import { html, LitElement, nothing, type TemplateResult } from "lit"
import { state } from "lit/decorators.js"
import { live } from "lit/directives/live.js"
import type { Listed } from "../api.ts"
import { differences } from "../document/differences.ts"
import type { PartHost } from "../document/part.ts"
import { explain, failureBanner, field, tool } from "../parts.ts"
import type { Names } from "../people/names.ts"
import { NOTE_LENGTH, quote, stepText } from "./wording.ts"

/** The version that the reviewer has before them. It changes only when they ask, so that they approve what they have read. */
interface Shown {
  readonly version: number
  readonly liveVersion: number | null
  readonly changes: TemplateResult
  /** The scheduled releases that are to publish this version. */
  readonly releases: readonly ReleaseSummary[]
}

/** Stands in for the live version, so that the title and the fields show as added too. */
const NOTHING_LIVE = { title: "", fields: {}, content: {} }

/** The changes against the live version, the steps so far, and the verdict. */
export class ReviewPanel extends LitElement {
  @state() private review: Review | undefined
  @state() private shown: Shown | undefined
  @state() private isOvertaken = false
  @state() private isBusy = false
  @state() private note = ""
  @state() private failure = ""

  constructor(
    private readonly host: PartHost,
    private readonly names: Names,
    private readonly onDecided: () => Promise<void>,
  ) {
    super()
    this.#showLatest()
  }

  sync(): void {
    const { document, dirty } = this.host.saving
    this.isOvertaken = Boolean(this.shown && (dirty || document.version > this.shown.version))
  }

  async receive(review: Review): Promise<void> {
    const { shown } = this
    if (!shown) return
    await this.#loadNames(review)
    if (review.version === shown.version) this.review = review
    if (review.version === shown.version && review.liveVersion !== shown.liveVersion) await this.#showLatest()
  }

  protected override createRenderRoot(): HTMLElement {
    return this
  }

  protected override firstUpdated(): void {
    this.querySelector("h2")?.focus()
  }

  protected override render(): TemplateResult {
    const { review, shown } = this
    const retry = html`<button class="q-button" @click=${() => this.#showLatest()}>${t`Try again`}</button>`
    const waiting = this.failure
      ? html`${failureBanner(this.failure)}${retry}`
      : html`<p class="blank">${t`Loading…`}</p>`
    return html`<header><h2 tabindex="-1">${t`Review`}</h2>${tool(t`Close`, "x", () => this.#close())}</header>
      <div class="review-body" tabindex="0" role="group" aria-label=${t`Changes and earlier reviews`}>
        ${review && shown ? this.#body(review, shown) : waiting}
      </div>
      ${review && shown ? this.#footer(review, shown) : nothing}`
  }

  #body({ writers, steps, liveVersion }: Review, shown: Shown): TemplateResult {
    const names = writers.map((email) => this.names.of(email)).join(", ")
    const earlier = html`<span class="tag">${t`Earlier version`}</span>`
    const item = (step: ReviewStep) =>
      html`<li>${stepText(step, this.names)} ${step.version < shown.version ? earlier : nothing}${quote(step.note)}</li>`
    return html`<p class="q-help">
        ${liveVersion ? t`The draft is compared with the live version.` : t`Nothing of this is live, so all of it is shown.`}
        ${names && t`Written by ${names}.`}
      </p>
      ${shown.changes}
      ${steps.length ? html`<h3>${t`Reviews so far`}</h3>` : nothing}
      <ol class="review-steps">${steps.map(item)}</ol>`
  }

  #footer(review: Review, { releases }: Shown): unknown {
    const { boot, saving } = this.host
    if (this.isOvertaken) {
      return html`<footer><p class="notice" role="status"><span>${t`The draft has been changed since you opened this.`}</span>
        <button class="q-button" @click=${() => this.#showLatest()}>${t`Show the latest changes`}</button></p></footer>`
    }
    if (!boot.screen.mayPublish || saving.document.status === "published") return nothing
    const me = boot.user.email.toLowerCase()
    const isWriter = review.writers.includes(me)
    if (isWriter && review.writers.length === 1) {
      return html`<footer><p>${t`You wrote these changes yourself, so someone else has to approve them.`}</p></footer>`
    }

    const onInput = ({ target }: { target: HTMLTextAreaElement }) => {
      this.note = target.value
    }
    const note = html`<textarea class="q-input" rows="2" maxlength=${NOTE_LENGTH} dir="auto" .value=${live(this.note)} @input=${onInput}></textarea>`
    const needsSecond = review.required && review.mayApprove && isWriter && !review.approvers.length
    const remarks = [
      review.isApproved && t`This version is approved. Sending it back ends the approval.`,
      !review.isApproved &&
        review.approvers.includes(me) &&
        t`You have approved this version. It needs a second approval.`,
      needsSecond && t`You wrote part of this, so it needs a second approval besides yours.`,
      saving.document.scheduledVersion === review.version && t`Sending it back cancels its scheduled publication.`,
      ...releases.map(({ title }) => t`Sending it back holds up the release “${title}”.`),
    ].filter(Boolean)
    return html`<footer>
      ${remarks.length ? html`<p>${remarks.join(" ")}</p>` : nothing}
      ${field(t`Note for the writers`, note)}${failureBanner(this.failure)}
      <div class="review-verdicts">
        <button class="q-button" aria-disabled=${this.isBusy} @click=${() => this.#sendBack()}>${t`Send back`}</button>
        ${review.mayApprove ? html`<button class="q-button q-primary" aria-disabled=${this.isBusy} @click=${() => this.#decide("approve")}>${t`Approve`}</button>` : nothing}
      </div>
    </footer>`
  }

  #showLatest(): Promise<void> {
    const { host } = this
    const draftAt = (version: number) => host.api.get<Draft>(`${host.path}/revisions/${version}`)
    return this.#guard(async () => {
      if (host.saving.dirty) await host.saving.save()
      const review = await host.api.get<Review>(`${host.path}/review`)
      const { version, liveVersion } = review
      const [before, after] = await Promise.all([liveVersion ? draftAt(liveVersion) : undefined, draftAt(version)])
      await this.#loadNames(review)
      const changes = before ? differences(host, before, after) : differences(host, NOTHING_LIVE, withoutBlanks(after))
      this.review = review
      this.shown = { version, liveVersion, changes, releases: await this.#releasesOf(version) }
      this.sync()
    })
  }

  async #releasesOf(version: number): Promise<ReleaseSummary[]> {
    const { host } = this
    if (!host.may("releases.read")) return []
    const query = { document: host.saving.document.id, status: "scheduled" }
    const { items } = await host.api.get<Listed<ReleaseSummary>>("/releases", query)
    return items.filter(({ item }) => item?.version === version)
  }

  #loadNames({ writers, steps }: Review): Promise<void> {
    return this.names.load([...writers, ...steps.map(({ by }) => by)])
  }

  async #sendBack(): Promise<void> {
    if (this.note.trim()) return this.#decide("send-back")
    this.failure = `${t`Say what should be changed`}.`
    this.querySelector("textarea")?.focus()
  }

  async #decide(verdict: "approve" | "send-back"): Promise<void> {
    const { host, shown, note } = this
    if (this.isBusy) return
    this.isBusy = true
    await this.#guard(() => host.api.send("POST", `${host.path}/${verdict}`, { version: shown?.version, note }))
    // Also after a refusal, whose cause may be a change that this screen has not heard of yet.
    await host.saving.refresh()
    await this.onDecided()
    this.isBusy = false
    if (this.failure) return
    host.notify(verdict === "approve" ? t`You have approved this version.` : t`You have sent it back with your note.`)
    this.#close()
  }

  async #close(): Promise<void> {
    const { host } = this
    host.showPanel()
    await host.updateComplete
    host.querySelector<HTMLElement>(".review-notice button")?.focus()
  }

  async #guard(action: () => Promise<unknown>): Promise<void> {
    this.failure = await action().then(() => "", explain)
  }
}

/** Settings that have never been filled in are no news. */
function withoutBlanks(draft: Draft): Draft {
  return { ...NOTHING_LIVE, ...Object.fromEntries(Object.entries(draft).filter(([, value]) => value)) }
}

customElements.define("quoin-review", ReviewPanel)
