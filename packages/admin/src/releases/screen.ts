import type { Release, ReleaseCheck } from "@quoin/core"
import { adoptStyles, icon, t, word } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import { repeat } from "lit/directives/repeat.js"
import type { ReleaseScreen } from "../boot.ts"
import { ask } from "../dialog.ts"
import { FramedScreen } from "../framed-screen.ts"
import { showNotice } from "../notice.ts"
import { editUrl, explain, failureBanner, readable, reviewName, textField, tool, when } from "../parts.ts"
import { Names } from "../people/names.ts"
import { askForItems } from "./picker.ts"
import { askToPublish, askToSchedule, checkRelease, obstacleList } from "./publishing.ts"
import css from "./releases.css"
import { askForReviews } from "./reviews.ts"
import { failureOf, itemState, previewUrl, releaseStatus } from "./wording.ts"

type Item = Release["items"][number]

const SHORTEST_PAUSE = 2000
const LONGEST_PAUSE = 3_600_000

/** One release: what is in it, and the ways to look at it and to publish it. */
export default class ReleaseView extends FramedScreen<ReleaseScreen> {
  readonly #names = new Names(this.api, () => this.requestUpdate())
  readonly #path = `/releases/${this.boot.screen.release.id}`
  #release = this.boot.screen.release
  /** Of a scheduled release, so that what would stop it shows while there is time. */
  #check: ReleaseCheck | undefined
  #failure = ""
  #timer: ReturnType<typeof setTimeout> | undefined

  override connectedCallback(): void {
    adoptStyles(this, [css])
    super.connectedCallback()
    this.#show(this.#release)
    // Its items are edited in other tabs.
    document.addEventListener("visibilitychange", () => document.hidden || this.#reload())
  }

  protected override render(): TemplateResult {
    const release = this.#release
    const rows = repeat(
      release.items,
      ({ id }) => id,
      (item) => this.#row(item),
    )
    const empty = html`<p class="blank">${t`Nothing is in this release yet.`}</p>`
    const add = html`<button class="q-button" @click=${this.#add}>${icon("plus")}${t`Add pages or entries…`}</button>`
    const content = html`<p class="release-state">${releaseStatus(release)}<span class="q-help">${this.#byline()}</span></p>
      ${failureBanner(this.#failure || failureOf(release))}${this.#obstacles()}
      ${release.isPartial ? html`<p class="notice">${t`This release also holds things that you may not see. They are left out here and in the preview.`}</p>` : nothing}
      <div class="rows release-items" tabindex="-1"><ul>${rows}</ul>${release.items.length ? nothing : empty}</div>
      ${this.#kinds().length ? html`<div>${add}</div>` : nothing}`
    return this.frame(release.title, this.#tools(), content)
  }

  #byline(): string {
    const { status, createdBy, publishedBy } = this.#release
    const email = status === "open" ? createdBy : publishedBy
    if (!email) return ""
    const name = this.#names.of(email)
    if (status === "open") return t`Started by ${name}`
    return status === "published" ? t`Published by ${name}` : t`Scheduled by ${name}`
  }

  #tools(): TemplateResult {
    const { id, status, items, mayChange, mayPublish } = this.#release
    const hasContent = items.length > 0 && status !== "published"
    const preview = html`<a class="q-button" href=${previewUrl(this.boot.base, id)}>${icon("eye")}${t`Preview the site`}</a>`
    const publish = html`<button class="q-button" @click=${this.#schedule}>${status === "scheduled" ? t`Change the time…` : t`Schedule…`}</button>
      <button class="q-button q-primary" @click=${this.#publish}>${t`Publish…`}</button>`
    const review = html`<button class="q-button q-primary" @click=${this.#askForReview}>${t`Ask for review…`}</button>`
    return html`${hasContent ? preview : nothing}${!mayPublish && this.#unreviewed().length ? review : nothing}${hasContent && mayPublish ? publish : nothing}
      ${mayChange ? tool(t`More`, "ellipsis", (button) => this.#openMenu(button)) : nothing}`
  }

  #obstacles(): TemplateResult | typeof nothing {
    const check = this.#check
    if (!check?.obstacles.length) return nothing
    return html`<div class="release-obstacles" role="alert">
      <strong>${t`As things stand, the release cannot go live:`}</strong>${obstacleList(this.boot.base, check)}</div>`
  }

  #row(item: Item): TemplateResult {
    const { base, screen } = this.boot
    const { id, status, mayPublish } = this.#release
    const { kind, title, url, state, isEdited } = item
    const isPublished = status === "published"
    const kindTitle = screen.kinds.find((one) => one.kind === kind)?.title
    const details = [kind !== "page" && kindTitle && word(kindTitle), url && readable(url)].filter(Boolean).join(" · ")
    const name =
      state === "trashed"
        ? html`<span dir="auto">${title}</span>`
        : html`<a href=${editUrl(base, kind, item.id)} dir="auto">${title}</a>`
    const look = isPublished
      ? html`<a class="q-tool" href=${this.#liveUrl(url)} target="_blank" title=${t`View`} aria-label=${t`View ${title}`}>${icon("external-link")}</a>`
      : html`<a class="q-tool" href=${previewUrl(base, id, url)} title=${t`Preview`} aria-label=${t`Preview ${title}`}>${icon("eye")}</a>`
    const isBehind = !isPublished && state !== "trashed" && (isEdited || state === "withdrawn")
    const takeIn = html`<button class="link" @click=${() => this.#takeIn(item)}>${t`Use the latest draft`}</button>`
    const behind = html`<p class="release-behind">${isEdited ? t`Edited since it was scheduled.` : nothing} ${mayPublish ? takeIn : nothing}</p>`
    const mayRemove = !isPublished && (status === "open" ? this.#mayWrite(kind) : mayPublish)
    return html`<li class="release-row">
      <div>${name}<span class="q-help">${details}</span>${isBehind ? behind : nothing}</div>
      ${this.#reviewLink(item)}
      ${isPublished ? nothing : html`<span class="release-status is-${state}">${itemState(item)}</span>`}
      <span class="release-tools">${url ? look : nothing}${mayRemove ? tool(t`Take ${title} out of the release`, "x", () => this.#remove(item)) : nothing}</span>
    </li>`
  }

  #reviewLink({ id, kind, review, needsApproval }: Item): TemplateResult | typeof nothing {
    if (!review && !needsApproval) return nothing
    const isPlain = review && !(review === "approved" && needsApproval)
    const name = isPlain ? reviewName(review) : t`Needs approval`
    return html`<a class="tag" href="${editUrl(this.boot.base, kind, id)}?review">${name}</a>`
  }

  /** The items whose review the user could ask for. */
  #unreviewed(): Item[] {
    const { status, items } = this.#release
    if (status === "published") return []
    const isDraft = ({ state, isEdited }: Item) => (state === "new" || state === "changed") && !isEdited
    const isOpen = ({ review }: Item) => review !== "waiting" && review !== "approved"
    return items.filter((item) => isDraft(item) && isOpen(item) && this.#mayWrite(item.kind))
  }

  readonly #askForReview = () => this.#change(t`That did not work`, () => askForReviews(this.api, this.#unreviewed()))

  #mayWrite(kind: string): boolean {
    return this.may("releases.write") && this.boot.screen.kinds.some((one) => one.kind === kind && one.mayWrite)
  }

  /** Those that the user may add. */
  #kinds(): ReleaseScreen["kinds"] {
    const { status, mayPublish } = this.#release
    return status === "open" || mayPublish ? this.boot.screen.kinds.filter(({ kind }) => this.#mayWrite(kind)) : []
  }

  #liveUrl(url: string | null | undefined): string {
    return !url || url.startsWith("/") ? this.boot.site.url + (url ?? "/") : url
  }

  #openMenu(anchor: HTMLElement): void {
    const { status, mayPublish } = this.#release
    const cancel = { label: t`Cancel the schedule…`, icon: "calendar-x", run: () => this.#cancelSchedule() }
    const review = { label: t`Ask for review…`, icon: "send", run: this.#askForReview }
    this.menu(
      anchor,
      t`More`,
      [mayPublish && this.#unreviewed().length > 0 && review],
      [{ label: t`Rename…`, icon: "pencil", run: () => this.#rename() }, mayPublish && status !== "open" && cancel],
      [{ label: t`Delete the release…`, icon: "trash-2", run: () => this.#delete() }],
    )
  }

  readonly #add = async () => {
    const release = await askForItems(this.api, this.#release, this.#kinds())
    if (release) await this.#show(release)
  }

  readonly #publish = () =>
    this.#change(t`Not published`, async () => {
      const release = await askToPublish(this, this.#release)
      const view = this.#liveUrl(release?.items.find(({ url }) => url)?.url)
      if (release) showNotice(t`The release “${release.title}” is live.`, { view })
    })

  readonly #schedule = () =>
    this.#change(t`Not scheduled`, async () => {
      const { status, publishAt } = this.#release
      const release = await askToSchedule(this, this.#release)
      if (!release) return
      const undo = () => this.#setTime(status === "scheduled" ? publishAt : null)
      const text = t`The release “${release.title}” goes live ${when(release.publishAt ?? 0)}.`
      showNotice(text, status === "failed" ? {} : { undo })
    })

  async #setTime(publishAt: string | null): Promise<void> {
    await this.#show(await this.api.send("POST", `${this.#path}/schedule`, { publishAt }))
  }

  async #cancelSchedule(): Promise<void> {
    const isCancelled = await ask({
      title: t`Cancel the schedule?`,
      body: html`<p>${t`The release will not go live until you publish or schedule it again. It will then use the latest drafts.`}</p>`,
      action: t`Cancel the schedule`,
      run: () => this.#setTime(null).then(() => true),
    })
    if (isCancelled) showNotice(t`The schedule is cancelled.`)
  }

  #takeIn({ id, title }: Item): Promise<void> {
    return this.#change(t`Not added`, async () => {
      await this.api.send("POST", `${this.#path}/items`, { items: [id] })
      showNotice(t`The release has the latest draft of “${title}”.`)
    })
  }

  async #remove({ id, title, state }: Item): Promise<void> {
    const { status, items } = this.#release
    if (status === "scheduled") {
      const effect =
        items.length > 1
          ? t`The rest goes live on schedule without it.`
          : t`The release is then empty, and its schedule is cancelled.`
      if (!(await ask({ title: t`Take “${title}” out?`, body: html`<p>${effect}</p>`, action: t`Take out` }))) return
    }
    await this.#change(t`Not taken out`, async () => {
      await this.api.send("DELETE", `${this.#path}/items/${id}`)
      const undo = async () => this.#show(await this.api.send("POST", `${this.#path}/items`, { items: [id] }))
      // A scheduled release would take the latest draft, which may not be the one that it had.
      const isUndoable = status === "open" && state !== "trashed"
      showNotice(t`“${title}” is no longer in the release.`, isUndoable ? { undo } : {})
    })
  }

  async #rename(): Promise<void> {
    await ask({
      title: t`Rename the release`,
      body: textField(t`Title`, "title", this.#release.title, true),
      action: t`Save`,
      run: async ({ title }) => this.#show(await this.api.send("PATCH", this.#path, { title })),
    })
  }

  async #delete(): Promise<void> {
    const { title, status } = this.#release
    const isDeleted = await ask({
      title: t`Delete the release “${title}”?`,
      body: html`<p>${t`Its pages and entries stay as they are.`} ${status === "scheduled" ? t`Its scheduled publication is cancelled.` : nothing}</p>`,
      action: t`Delete`,
      run: () => this.api.send("DELETE", this.#path).then(() => true),
    })
    if (isDeleted) location.assign(`${this.boot.base}/releases`)
  }

  async #change(failed: string, action: () => Promise<unknown>): Promise<void> {
    await this.attempt(failed, action)
    await this.#reload()
    await this.updateComplete
    // The button that had the focus may have gone.
    if (document.activeElement === document.body) this.querySelector<HTMLElement>(".release-items")?.focus()
  }

  async #reload(): Promise<void> {
    try {
      await this.#show(await this.api.get(this.#path))
    } catch (error) {
      this.#failure = explain(error)
      this.requestUpdate()
    }
  }

  async #show(release: Release): Promise<void> {
    const { id, title, status, publishAt, mayPublish } = release
    this.#release = release
    this.#failure = ""
    document.title = `${title} · ${this.boot.site.name}`
    const isChecked = status === "scheduled" && mayPublish && !release.failure
    if (!isChecked) this.#check = undefined
    this.requestUpdate()

    clearTimeout(this.#timer)
    const left = Date.parse(publishAt ?? "") - Date.now()
    if (status === "scheduled")
      this.#timer = setTimeout(() => this.#reload(), Math.min(Math.max(left, SHORTEST_PAUSE), LONGEST_PAUSE))
    if (!isChecked || left < SHORTEST_PAUSE) return
    checkRelease(this.api, id).then(
      (check) => {
        if (this.#release === release) this.#check = check
        this.requestUpdate()
      },
      // The release is still shown, and publishing checks again.
      () => {},
    )
  }
}
