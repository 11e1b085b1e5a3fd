// Review on the document screen: where it stands, asking for one, and the way to the changes.
import type { PageDraft, Review } from "@quoin/core"
import { adoptStyles, type Choice, t } from "@quoin/fields/kit"
import { html, nothing } from "lit"
import { STARTERS } from "../boot.ts"
import { ask } from "../dialog.ts"
import type { Part, PartHost } from "../document/part.ts"
import { Names } from "../people/names.ts"
import type { ReviewPanel } from "./panel.ts"
import css from "./review.css"
import { noteField, quote, requirementText, stepText } from "./wording.ts"

export function reviewPart(host: PartHost): Part | undefined {
  const { plain, kind } = host.boot.screen
  return plain || kind === STARTERS ? undefined : new ReviewPart(host)
}

class ReviewPart implements Part {
  readonly #names: Names
  #review: Review | undefined
  #panel: ReviewPanel | undefined
  /** What the document was like when the review was last asked for. */
  #loadedFor = ""
  #requests = 0

  constructor(private readonly host: PartHost) {
    adoptStyles(document, [css])
    this.#names = new Names(host.api, () => host.requestUpdate())
    if (new URLSearchParams(location.search).has("review")) this.#open()
  }

  updated(): void {
    const { document, failure } = this.host.saving
    // Not the version, or each save would bring a second request.
    const now = [document.review, document.status, document.publishedAt, (document as Partial<PageDraft>).type, failure]
    if (now.join() === this.#loadedFor) return
    this.#loadedFor = now.join()
    this.#load()
  }

  heard(topic?: string): void {
    if (topic && topic !== "review") return
    this.#load()
    this.host.saving.refresh()
  }

  /** Those who cannot publish have this in its place. */
  masthead(): unknown {
    if (this.host.boot.screen.mayPublish || !this.#mayAsk || this.#state === "waiting") return nothing
    return html`<button class="q-button ask-review" @click=${() => this.#ask()}>${t`Ask for review`}</button>`
  }

  notice(): unknown {
    const review = this.#review
    const state = this.#state
    if (!review || !(state || review.required)) return nothing
    // The state may be ahead of the steps for a moment.
    const isCurrent = review.state === state || (state === "outdated" && review.state === "approved")
    const [step] = state && isCurrent ? review.steps : []
    const { mayPublish } = this.host.boot.screen
    const asks = this.#mayAsk && state !== "waiting" && mayPublish
    const label = state === "waiting" && review.mayApprove ? t`Review the changes` : t`Show the changes`
    return html`<section class="notice review-notice is-${state ?? "required"}" aria-label=${t`Review status`}>
      <span>
        ${step ? html`<strong>${stepText(step, this.#names)}</strong>` : nothing}
        ${this.#outlook(review)}${quote(step?.note)}
      </span>
      ${state && !this.#isOpen ? html`<button class="q-button" @click=${() => this.#open()}>${label}</button>` : nothing}
      ${asks ? html`<button class="q-button" @click=${() => this.#ask()}>${t`Ask for review`}</button>` : nothing}
    </section>`
  }

  menu(): Choice[] {
    const { mayWrite } = this.host.boot.screen
    const isWaiting = this.#state === "waiting"
    const choices = [
      this.#mayAsk && {
        label: isWaiting ? t`Remind the reviewers…` : t`Ask for review…`,
        icon: "send",
        run: () => this.#ask(),
      },
      mayWrite && isWaiting && { label: t`Withdraw the review request`, icon: "undo-2", run: () => this.#withdraw() },
      this.#hasChanges && { label: t`Review the changes`, icon: "file-diff", run: () => this.#open() },
    ]
    return choices.filter((choice) => choice !== false)
  }

  /** The engine would refuse. Saying so first spares the questions that come before publishing. */
  async allowsPublishing(): Promise<boolean> {
    await this.#load()
    const review = this.#review
    if (!review?.required || review.isApproved || !this.#hasChanges) return true
    const isWaiting = this.#state === "waiting"
    const action = review.mayApprove ? t`Review the changes` : isWaiting ? undefined : t`Ask for review`
    const body = html`<p>${requirementText(review)} ${isWaiting ? t`It is waiting for a review.` : nothing}</p>`
    const goesOn = await ask({ title: t`Approval is needed`, body, action })
    if (goesOn) await (review.mayApprove ? this.#open() : this.#ask())
    return false
  }

  get #state() {
    return this.host.saving.document.review
  }

  get #hasChanges(): boolean {
    const { saving } = this.host
    return saving.document.status !== "published" || saving.dirty
  }

  get #mayAsk(): boolean {
    const isApproved = this.#state === "approved" && this.#review?.isApproved !== false
    return this.host.boot.screen.mayWrite && this.#hasChanges && !isApproved
  }

  get #isOpen(): boolean {
    return this.host.panel?.name === "review"
  }

  /** What follows from the state. */
  #outlook(review: Review): string {
    const { saving, boot } = this.host
    const state = this.#state
    if (state === "sentBack") return ""
    if (state === "outdated") return t`It has been changed since, and that approval does not cover the changes.`
    if (review.required && review.approvers.length && !review.isApproved) {
      return t`It needs a second approval, since the first is by one of its writers.`
    }
    if (state === "waiting") return ""
    if (state !== "approved") return requirementText(review)
    if (saving.document.scheduledVersion === review.version) return ""
    const next = boot.screen.mayPublish ? t`You can publish it now.` : t`An editor can publish it now.`
    return review.required ? `${next} ${t`Any further change needs a new approval.`}` : next
  }

  /** After a failure the notice stays as it was, and the engine still has the last word. */
  async #load(): Promise<void> {
    const { api, path } = this.host
    const request = ++this.#requests
    const review = await api.get<Review>(`${path}/review`).catch(() => undefined)
    await this.#names.load([review?.steps[0]?.by])
    if (review && request === this.#requests) {
      this.#review = review
      if (this.#isOpen) this.#panel?.receive(review)
    }
    this.host.requestUpdate()
  }

  #open(): Promise<boolean> {
    const { host } = this
    return host.attempt(t`Review`, async () => {
      const { ReviewPanel } = await import("./panel.ts")
      this.#panel = new ReviewPanel(host, this.#names, () => this.#load())
      host.showPanel({ name: "review", label: t`Review`, element: this.#panel })
    })
  }

  async #ask(): Promise<void> {
    const { host } = this
    const { api, path, saving } = host
    if (!(await saving.save())) return
    const isUnfinished = saving.document.problems.length > 0
    const isSent = await ask({
      title: t`Ask for review`,
      body: html`<p>${t`Those who may publish this are told, and can approve it or send it back. You can go on editing meanwhile.`}</p>
        ${isUnfinished ? html`<p class="notice">${t`Some fields are still incomplete. It cannot be approved until they are filled in.`}</p>` : nothing}
        ${noteField()}`,
      action: t`Send the request`,
      run: (values) => api.send("POST", `${path}/request-review`, values),
    })
    if (isSent) await this.#done(t`Your request has been sent.`)
  }

  async #withdraw(): Promise<void> {
    const { host } = this
    const isDone = await host.attempt(t`That did not work`, () => host.api.send("POST", `${host.path}/withdraw-review`))
    if (isDone) await this.#done(t`The request has been withdrawn.`)
  }

  async #done(message: string): Promise<void> {
    await this.host.saving.refresh()
    await this.#load()
    this.host.notify(message)
  }
}
