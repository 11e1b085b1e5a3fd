// Publishing, unpublishing and trashing, as lists and the editor both do them: ask, do, and say what was done.
import { type Consequence, type DocumentSummary, type LiveAddress, type Plan, sameJson } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import { html } from "lit"
import { ApiError } from "./api.ts"
import { rootOf } from "./boot.ts"
import { confirmPlan, consequenceList, consequencesOf, countOf } from "./consequences.ts"
import { ask } from "./dialog.ts"
import { hideNotice, showNotice } from "./notice.ts"
import {
  about,
  addressesText,
  below,
  publishedText,
  returnedText,
  type Subject,
  sentences,
  trashedText,
  undoneText,
  unpublishedText,
} from "./outcomes.ts"
import { explain, failureText, usesList } from "./parts.ts"
import type { Screen } from "./screen.ts"

export interface SiteHost extends Pick<Screen, "api" | "attempt" | "may" | "siteUrl"> {
  readonly boot: { readonly base: string }
}

/** How an action is taken back. */
interface Reversal<Row> {
  /** What that would do beyond the obvious, as the site is at the moment. */
  forecast(): Promise<readonly Consequence[]>
  send(row: Row): Promise<unknown>
  /** Says what it has done. */
  readonly text: string
  readonly hadSchedules?: boolean
}

/** What it takes to say that documents are in the trash, and to bring them back, also on the next screen. */
export interface Trashed {
  readonly text: string
  readonly subjects: readonly Subject[]
  readonly hadSchedules: boolean
}

const TRASHED = "quoin:trashed"

/** Publishes, unpublishes and trashes documents of one kind. `refresh` reads anew what the screen shows. */
export class SiteActions {
  constructor(
    private readonly host: SiteHost,
    private readonly kind: string,
    private readonly refresh: () => Promise<unknown>,
  ) {}

  /** Only the versions that the list shows: one that has been saved since is refused. */
  async publish(selected: readonly DocumentSummary[]): Promise<void> {
    const { api } = this.host
    const rows = selected.filter(({ status, publishAt }) => status !== "published" || publishAt)
    if (!rows.length) return showNotice(t`There are no changes to publish.`)
    const title = about(rows, (name) => t`Publish “${name}”?`, t`Publish the ${rows.length} selected?`)
    const consequences = await this.confirm({ action: "publish" }, rows, title, t`Publish`)
    if (!consequences) return
    const published = new Map<string, DocumentSummary>()
    const done = await this.each(rows, t`Not published`, async ({ id, version }) => {
      published.set(id, await api.send("POST", `${this.#path(id)}/publish`, { version }))
    })
    if (!done.length) return
    const [first = {}] = published.values()
    const view = done.length === 1 ? liveUrlOf(this.host, first) : undefined
    const wereDrafts = done.every(
      ({ status, publishAt, unpublishAt }) => status === "draft" && !publishAt && !unpublishAt,
    )
    const takeDown = async ({ id }: Subject) => {
      const { publishedAt } = await api.get<DocumentSummary>(this.#path(id))
      if (publishedAt !== published.get(id)?.publishedAt) throw new Error(t`It has been published again since.`)
      await api.send("POST", `${this.#path(id)}/unpublish`)
    }
    const forecast = () => this.forecast({ action: "unpublish" }, done)
    const undo = wereDrafts
      ? await this.undoOf(done, { forecast, send: takeDown, text: unpublishedText(done) })
      : undefined
    const isAsForetold = done.length === rows.length - countOf(consequences, "unapproved")
    showNotice(publishedText(done, isAsForetold ? consequences : []), { view, undo })
  }

  async unpublish(selected: readonly DocumentSummary[]): Promise<void> {
    const { api } = this.host
    const rows = selected.filter(({ status, publishAt }) => status !== "draft" || publishAt)
    if (!rows.length) return showNotice(t`None of these is published.`)
    const title = about(rows, (name) => t`Unpublish “${name}”?`, t`Unpublish the ${rows.length} selected?`)
    const consequences = await this.confirm({ action: "unpublish" }, rows, title, t`Unpublish`)
    if (!consequences) return
    const done = await this.each(rows, t`Not unpublished`, ({ id }) => api.send("POST", `${this.#path(id)}/unpublish`))
    if (!done.length) return
    const republish = async ({ id, unpublishAt }: DocumentSummary) => {
      await api.send("POST", `${this.#path(id)}/republish`)
      if (unpublishAt) await api.send("POST", `${this.#path(id)}/schedule`, { unpublishAt })
    }
    const gone = done.filter(({ status }) => status !== "draft")
    const hadSchedules = done.some(({ publishAt }) => publishAt)
    const text = [
      gone.length > 0 && unpublishedText(gone),
      done.length === rows.length && below(countOf(consequences, "offline")),
      done.length === rows.length && addressesText(consequences),
      hadSchedules && t`What was scheduled is cancelled.`,
    ]
    // A plan to publish is about the draft. Only what it says of the pages below holds for the earlier version too.
    const forecast = async () =>
      (await this.forecast({ action: "publish" }, gone)).filter(({ type }) => type === "online")
    const reversal = { forecast, send: republish, text: publishedText(gone), hadSchedules }
    const isFinal = countOf(consequences, "approvalToReturn") >= gone.length
    showNotice(sentences(text), { undo: isFinal ? undefined : await this.undoOf(gone, reversal) })
  }

  async addToRelease(rows: readonly Subject[], mayPublish: boolean): Promise<void> {
    const { host } = this
    const adding = { ids: rows.map(({ id }) => id), mayPublish: mayPublish && host.may("releases.publish") }
    await host.attempt(t`Not added`, async () => {
      const { addToRelease } = await import("./releases/adding.ts")
      await addToRelease(host.api, adding, this.refresh)
    })
  }

  async trash(rows: readonly Subject[]): Promise<void> {
    const trashed = await this.#trash(rows, this.refresh)
    if (trashed) await this.#showTrashed(trashed)
  }

  /** For the editor, which has nothing left to show. The list at `url` says what happened. */
  async trashAndLeave(row: Subject, url: string): Promise<void> {
    const trashed = await this.#trash([row], async () => {})
    if (!trashed) return
    sessionStorage.setItem(TRASHED, JSON.stringify(trashed))
    location.assign(url)
  }

  /** A list calls this as it opens. */
  showWhatWasTrashed(): void {
    const stored = sessionStorage.getItem(TRASHED)
    sessionStorage.removeItem(TRASHED)
    if (stored) this.#showTrashed(JSON.parse(stored))
  }

  /** Resolves to the consequences that were accepted; to nothing if the user cancelled, or the plan was refused. */
  async confirm(plan: Omit<Plan, "ids">, rows: readonly Subject[], title: string, action: string) {
    let accepted: readonly Consequence[] | undefined
    await this.host.attempt(t`That did not work`, async () => {
      accepted = await confirmPlan(this.host, { ...plan, ids: rows.map(({ id }) => id) }, { title, action })
    })
    return accepted
  }

  forecast(plan: Omit<Plan, "ids">, rows: readonly Subject[]): Promise<readonly Consequence[]> {
    // If the plan is refused, so is the action, which then says why.
    return consequencesOf(this.host.api, { ...plan, ids: rows.map(({ id }) => id) }).catch(() => [])
  }

  /** Does something to each, and resolves to those for which it worked. A dialog names the others, with the reasons. */
  async each<Row extends Subject>(
    rows: readonly Row[],
    failed: string,
    send: (row: Row) => Promise<unknown>,
    refresh = this.refresh,
  ): Promise<Row[]> {
    const done: Row[] = []
    const failures = new Map<Row, unknown>()
    hideNotice()
    // Leaving would stop it halfway.
    const warn = (event: Event) => event.preventDefault()
    if (rows.length > 1) addEventListener("beforeunload", warn)
    // One may stand in the way of another, by a link to it or by its address. So a round that got anywhere has a next.
    for (let left = rows, before = -1; left.length && done.length > before; left = [...failures.keys()]) {
      before = done.length
      for (const row of left) {
        try {
          await send(row)
          failures.delete(row)
          done.push(row)
          if (done.length % 10 === 0) showNotice(t`${done.length} of ${rows.length} done…`)
        } catch (error) {
          failures.set(row, error)
        }
      }
    }
    removeEventListener("beforeunload", warn)
    await refresh()
    hideNotice()
    const failure = ([{ title }, error]: [
      Row,
      unknown,
    ]) => html`<li><strong dir="auto">${title}</strong><br>${failureText(explain(error))}
      ${error instanceof ApiError ? usesList(this.host.boot.base, error.uses) : ""}</li>`
    const title = done.length ? t`Some items could not be changed` : failed
    if (failures.size) await ask({ title, body: html`<ul class="uses">${[...failures].map(failure)}</ul>` })
    return done
  }

  /**
   * For a notice: a function that takes back what was done, the last first. If by then that does more than it would now,
   * as when someone has put a page below one of these, it asks.
   */
  async undoOf<Row extends Subject>(done: readonly Row[], reversal: Reversal<Row>): Promise<() => Promise<void>> {
    const { forecast, send, text, hadSchedules } = reversal
    const reach = ({ type, count, items }: Consequence) => [type, count, items.map(({ id }) => id)]
    const expected = (await forecast()).map(reach)
    return async () => {
      const news = (await forecast()).filter((one) => !expected.some((other) => sameJson(reach(one), other)))
      const body = html`<p>${t`The site has changed since.`}</p>${consequenceList(this.host.boot.base, news)}`
      if (news.length && !(await ask({ title: t`Undo anyway?`, body, action: t`Undo` }))) return
      const undone = await this.each(done.toReversed(), t`Not undone`, send)
      if (undone.length === done.length) showNotice(sentences([undoneText(hadSchedules), text]))
    }
  }

  async #trash(rows: readonly Subject[], refresh: () => Promise<unknown>): Promise<Trashed | undefined> {
    const title = about(
      rows,
      (name) => t`Move “${name}” to the trash?`,
      t`Move the ${rows.length} selected to the trash?`,
    )
    const consequences = await this.confirm({ action: "trash" }, rows, title, t`Move to the trash`)
    if (!consequences) return undefined
    const done = await this.each(
      rows,
      t`Not deleted`,
      ({ id }) => this.host.api.send("DELETE", this.#path(id)),
      refresh,
    )
    if (!done.length) return undefined
    const isAsForetold = done.length === rows.length - countOf(consequences, "kept")
    const text = [
      trashedText(done),
      isAsForetold && below(countOf(consequences, "trashed")),
      isAsForetold && addressesText(consequences),
    ]
    const hadSchedules = countOf(consequences, "notPublished") + countOf(consequences, "notUnpublished") > 0
    return { text: sentences(text), subjects: done.map(({ id, title }) => ({ id, title })), hadSchedules }
  }

  async #showTrashed({ text, subjects, hadSchedules }: Trashed): Promise<void> {
    if (!this.host.may("trash.read")) return showNotice(text)
    const undo = await this.undoOf(subjects, {
      forecast: () => this.forecast({ action: "restore" }, subjects),
      send: ({ id }) => this.host.api.send("POST", `/trash/${id}/restore`),
      text: returnedText(subjects),
      hadSchedules,
    })
    showNotice(text, { undo })
  }

  #path(id: string): string {
    return `${rootOf(this.kind)}/${id}`
  }
}

/** An entry of a collection with addresses has none while the page of its application is offline. */
export function lacksAddress(document: DocumentSummary): boolean {
  return document.status !== "draft" && (document as Partial<LiveAddress>).liveUrl === null
}

/** Where visitors find a document, if anywhere. */
export function liveUrlOf(host: Pick<SiteHost, "siteUrl">, document: Partial<DocumentSummary>): string | undefined {
  const { livePath, liveUrl } = document as Partial<LiveAddress>
  return livePath ? host.siteUrl(livePath) : (liveUrl ?? undefined)
}
