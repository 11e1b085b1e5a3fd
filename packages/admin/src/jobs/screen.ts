import { message, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import { repeat } from "lit/directives/repeat.js"
import type { MenuEntry } from "../boot.ts"
import { ask } from "../dialog.ts"
import { FramedScreen } from "../framed-screen.ts"
import { Listing } from "../lists/listing.ts"
import { attemptsOf, type Job, outlookOf, purposeOf, stateOf } from "./wording.ts"

const SHORTEST_PAUSE = 250
const LONGEST_PAUSE = 10_000

const nameOf = (job: Job) => [purposeOf(job), job.title].filter(Boolean).join(" · ")

/** The background work that has failed, or that no process takes. */
export default class JobList extends FramedScreen {
  readonly #list = new Listing<Job>(this, (query) => this.api.get("/jobs", query))
  /** The job that was retried last. It is off the list while it runs, and stays off if it works. */
  #retried: Job | undefined
  #timer: ReturnType<typeof setTimeout> | undefined

  override connectedCallback(): void {
    super.connectedCallback()
    this.#watch(LONGEST_PAUSE)
  }

  protected override countOf(entry: MenuEntry): number | undefined {
    const isOwn = entry.url === `${this.boot.base}/jobs`
    return isOwn && this.#list.isComplete ? this.#list.items?.length : entry.count
  }

  protected override render(): TemplateResult {
    const rows = repeat(
      this.#list.items ?? [],
      ({ id }) => id,
      (job) => this.#row(job),
    )
    const content = html`<p class="q-help">${t`The site does some work in the background, such as sending email. What fails or gets stuck is listed here.`}</p>
      <div class="job-outcome" role="status" tabindex="-1">${this.#outcome()}</div>
      <div class="rows"><ul>${rows}</ul>${this.#list.footer(t`No job has failed, and none is stuck.`)}</div>`
    return this.frame(t`Background jobs`, "", content)
  }

  #row(job: Job): TemplateResult {
    const name = nameOf(job)
    const hasFailed = job.error !== null
    const retry = html`<button class="q-button" aria-label=${t`Retry: ${name}`} @click=${() => this.#retry(job)}>${t`Retry`}</button>`
    return html`<li class="job">
      <div>
        <h2>${purposeOf(job)}</h2>
        ${job.title ? html`<p><bdi>${job.title}</bdi></p>` : nothing}
        ${hasFailed ? html`<p class="cause">${message(job.errorI18n ?? job.error ?? "")}</p>` : nothing}
        <p class="q-help"><span class="is-${stateOf(job)}">${outlookOf(job)}</span> · ${attemptsOf(job)}</p>
      </div>
      <div class="job-actions">
        ${hasFailed ? retry : nothing}
        <button class="q-button" aria-label=${t`Delete: ${name}`} @click=${() => this.#delete(job)}>${t`Delete`}</button>
      </div>
    </li>`
  }

  #outcome(): TemplateResult | typeof nothing {
    const retried = this.#retried
    if (!retried) return nothing
    const name = nameOf(retried)
    const hasFailedAgain = this.#list.items?.some(({ id, error }) => id === retried.id && error !== null)
    const text = hasFailedAgain
      ? t`“${name}” has failed again.`
      : t`“${name}” has been started again. Unless it comes back to this list, it has worked.`
    return html`<p class=${hasFailedAgain ? "failure" : "notice"}>${text}</p>`
  }

  async #retry(job: Job): Promise<void> {
    const isStarted = await this.attempt(t`Not started`, () => this.api.send("POST", `/jobs/${job.id}/retry`))
    await this.#watch(SHORTEST_PAUSE)
    this.#retried = isStarted ? job : undefined
    this.requestUpdate()
    await this.updateComplete
    // The button that had the focus may have gone with its row.
    this.querySelector<HTMLElement>(".job-outcome")?.focus()
  }

  async #delete(job: Job): Promise<void> {
    const isDeleted = await ask({
      title: t`Delete this job?`,
      body: html`<p dir="auto">${nameOf(job)}</p><p>${t`It will not be carried out. This cannot be undone.`}</p>`,
      action: t`Delete`,
      run: () => this.api.send("DELETE", `/jobs/${job.id}`).then(() => true),
    })
    if (isDeleted) {
      this.#retried = undefined
      this.notify(t`The job has been deleted.`)
    }
    await this.#list.load()
  }

  /** Reads the list now, and again after pauses that grow: most jobs fail at once, and some only after a time-out. */
  async #watch(pause: number): Promise<void> {
    if (!document.hidden || !this.#list.items) await this.#list.load()
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => this.#watch(Math.min(2 * pause, LONGEST_PAUSE)), pause)
  }
}
