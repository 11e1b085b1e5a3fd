// Publishing, unpublishing and trashing, as lists and the editor both do them: ask, do, and say what was done.
import type { Consequence, DocumentSummary, LiveAddress, Plan } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import { html } from "lit"
import { ApiError } from "./api.ts"
import { rootOf } from "./boot.ts"
import { confirmPlan, countOf } from "./consequences.ts"
import { ask } from "./dialog.ts"
import { hideNotice, showNotice } from "./notice.ts"
import { explain, failureText, usesList } from "./parts.ts"
import type { Screen } from "./screen.ts"

export interface SiteHost extends Pick<Screen, "api" | "attempt" | "may" | "siteUrl"> {
  readonly boot: { readonly base: string }
}

export type Subject = Pick<DocumentSummary, "id" | "title">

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
    const rows = selected.filter(({ status, publishAt }) => status !== "published" || publishAt)
    if (!rows.length) return showNotice(t`There are no changes to publish.`)
    const title = about(rows, (name) => t`Publish “${name}”?`, t`Publish the ${rows.length} selected?`)
    const consequences = await this.confirm({ action: "publish" }, rows, title, t`Publish`)
    if (!consequences) return
    let last: Partial<DocumentSummary> = {}
    const done = await this.each(rows, t`Not published`, async ({ id, version }) => {
      last = await this.host.api.send("POST", `${this.#path(id)}/publish`, { version })
    })
    if (!done.length) return
    const view = done.length === 1 ? liveUrlOf(this.host, last) : undefined
    const wereDrafts = done.every(
      ({ status, publishAt, unpublishAt }) => status === "draft" && !publishAt && !unpublishAt,
    )
    const takeDown = ({ id }: Subject) => this.host.api.send("POST", `${this.#path(id)}/unpublish`)
    const undo = wereDrafts ? () => this.undo(done, takeDown) : undefined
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
    const republish = async ({ id, status, unpublishAt }: DocumentSummary) => {
      if (status === "draft") return
      await api.send("POST", `${this.#path(id)}/republish`)
      if (unpublishAt) await api.send("POST", `${this.#path(id)}/schedule`, { unpublishAt })
    }
    const gone = done.filter(({ status }) => status !== "draft")
    const hadSchedules = done.some(({ publishAt }) => publishAt)
    const text = [
      gone.length > 0 &&
        about(gone, (name) => t`“${name}” is no longer on the site.`, t`${gone.length} are no longer on the site.`),
      done.length === rows.length && below(countOf(consequences, "offline")),
      hadSchedules && t`What was scheduled is cancelled.`,
    ]
    const isFinal = countOf(consequences, "approvalToReturn") >= done.length
    showNotice(sentences(text), { undo: isFinal ? undefined : () => this.undo(done, republish, hadSchedules) })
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
    if (trashed) this.#showTrashed(trashed)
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
    await refresh()
    const failure = ([{ title }, error]: [
      Row,
      unknown,
    ]) => html`<li><strong dir="auto">${title}</strong><br>${failureText(explain(error))}
      ${error instanceof ApiError ? usesList(this.host.boot.base, error.uses) : ""}</li>`
    const title = done.length ? t`Some items could not be changed` : failed
    if (failures.size) await ask({ title, body: html`<ul class="uses">${[...failures].map(failure)}</ul>` })
    return done
  }

  /** Takes back what was done, the last first. */
  async undo<Row extends Subject>(done: readonly Row[], send: (row: Row) => Promise<unknown>, hadSchedules = false) {
    const undone = await this.each(done.toReversed(), t`Not undone`, send)
    if (undone.length < done.length) return
    showNotice(hadSchedules ? t`Undone, but what was scheduled stays cancelled.` : t`Undone.`)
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
      about(done, (name) => t`“${name}” is in the trash.`, t`${done.length} are in the trash.`),
      isAsForetold && below(countOf(consequences, "trashed")),
    ]
    const hadSchedules = countOf(consequences, "notPublished") + countOf(consequences, "notUnpublished") > 0
    return { text: sentences(text), subjects: done.map(({ id, title }) => ({ id, title })), hadSchedules }
  }

  #showTrashed({ text, subjects, hadSchedules }: Trashed): void {
    const restore = ({ id }: Subject) => this.host.api.send("POST", `/trash/${id}/restore`)
    const undo = () => this.undo(subjects, restore, hadSchedules)
    showNotice(text, { undo: this.host.may("trash.read") ? undo : undefined })
  }

  #path(id: string): string {
    return `${rootOf(this.kind)}/${id}`
  }
}

/** Names one by its title, and several by their number. */
export function about(rows: readonly Subject[], one: (title: string) => string, several: string): string {
  return rows.length === 1 ? one((rows[0] as Subject).title) : several
}

export const sentences = (parts: readonly (string | false)[]): string => parts.filter(Boolean).join(" ")

/** Follows a sentence about what has happened to a page. */
export function below(count: number): string {
  if (!count) return ""
  return count === 1 ? t`The same goes for 1 page below.` : t`The same goes for ${count} pages below.`
}

export function publishedText(done: readonly Subject[], consequences: readonly Consequence[]): string {
  const isHidden = countOf(consequences, "hidden") > 0
  const appeared = countOf(consequences, "online")
  const changed = countOf(consequences, "shared") + countOf(consequences, "inherited")
  return sentences([
    about(done, (name) => t`“${name}” is published.`, t`${done.length} are published.`),
    isHidden && t`What is under an unpublished page is not visible yet.`,
    appeared === 1 && t`1 page below is visible too.`,
    appeared > 1 && t`${appeared} pages below are visible too.`,
    changed === 1 && t`1 other page has changed with it.`,
    changed > 1 && t`${changed} other pages have changed with it.`,
    countOf(consequences, "early") > 0 && t`What was scheduled is cancelled.`,
  ])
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
