import type { InboxOverview, Submission, SubmissionSummary } from "@quoin/core"
import { adoptStyles, icon, locale, t, word } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import { repeat } from "lit/directives/repeat.js"
import type { Listed } from "../api.ts"
import { type InboxScreen, type MenuEntry, rootOf } from "../boot.ts"
import { FramedScreen } from "../framed-screen.ts"
import { Listing } from "../lists/listing.ts"
import { showNotice } from "../notice.ts"
import { failureBanner, tool } from "../parts.ts"
import { Names } from "../people/names.ts"
import css from "../styles/inbox.css"
import { Reader } from "./reader.ts"
import { ReplyForm } from "./reply-form.ts"
import { editRetention, retentionText, submissionsText } from "./retention.ts"
import { contentOf, headingOf, summaryOf } from "./submission.ts"

/** As many as the API marks at once. */
const BATCH = 1000

/** What visitors have sent: a list, and beside it the submission that is open. */
export default class Inbox extends FramedScreen<InboxScreen> {
  readonly #root = rootOf(this.boot.screen.kind)
  readonly #mayDelete = this.may(`collections.${this.boot.screen.kind}.publish`)
  readonly #selected = new Set<string>()
  readonly #names = new Names(this.api, () => this.requestUpdate())
  readonly #reader = new Reader(
    this,
    this.sectionUrl,
    (submission) => this.#onOpened(submission),
    ({ id, isAnswered, hasFailedReply }) => this.#patchRows([id], { isAnswered, hasFailedReply }),
  )
  readonly #replies = new ReplyForm(this, this.#reader)
  readonly #list = new Listing<SubmissionSummary>(this, async (query) => {
    const filters = { form: this.#form, unread: this.#onlyUnread ? "true" : undefined }
    const [answer] = await Promise.all([
      this.api.get<Listed<SubmissionSummary>>("/inbox", { ...query, ...filters }),
      query.cursor ? undefined : this.#count(),
    ])
    return answer
  })
  #overview: InboxOverview | undefined
  #form = new URLSearchParams(location.search).get("form") ?? undefined
  #onlyUnread = false

  override connectedCallback(): void {
    super.connectedCallback()
    adoptStyles(this, [css])
    this.#list.load()
    this.#reader.show(this.boot.screen.opened)
    // An inbox is left open, and more has come in when the user returns to it.
    document.addEventListener("visibilitychange", () => document.hidden || this.#list.load())
  }

  protected override get sectionUrl(): string {
    return this.boot.base + rootOf(this.boot.screen.kind)
  }

  protected override countOf(entry: MenuEntry): number | undefined {
    return entry.url === this.sectionUrl ? (this.#overview?.unread ?? entry.count) : entry.count
  }

  protected override render(): TemplateResult {
    const list = this.#list
    const query = { "where.form": this.#form, search: list.search || undefined, locale: locale() }
    const tools = html`${list.searchBox(t`Search`)}
      <a class="q-button" href=${this.api.url(`${this.#root}/export.csv`, query)}>${icon("download")}${t`Export CSV`}</a>`
    const empty = this.#onlyUnread
      ? t`Everything has been read.`
      : t`Nothing has been sent yet. What visitors send with a form arrives here.`
    const content = html`<div class="inbox ${this.#reader.id ? "is-reading" : ""}">
      ${this.#filters()}
      <div class="rows"><ul aria-label=${t`Submissions`}>${repeat(list.items ?? [], ({ id }) => id, this.#row)}</ul>${list.footer(empty)}</div>
      ${this.#reader.id || list.items?.length ? html`<article class="rows reading">${this.#reading()}</article>` : nothing}
    </div>`
    return this.frame(t`Inbox`, tools, html`${this.#retention()}${content}`)
  }

  #filters(): TemplateResult {
    const forms = this.#overview?.forms ?? []
    const names = [...new Set([...forms.map(({ form }) => form), ...(this.#form === undefined ? [] : [this.#form])])]
    const option = (name: string) => {
      const unread = forms.find(({ form }) => form === name)?.unread
      const label = name || t`Untitled`
      return html`<option .selected=${name === this.#form}>${unread ? `${label} (${unread})` : label}</option>`
    }
    const onForm = ({ target }: { target: HTMLSelectElement }) => {
      this.#form = names[target.selectedIndex - 1]
      const search = this.#form === undefined ? "" : `?${new URLSearchParams({ form: this.#form })}`
      history.replaceState(null, "", location.pathname + search)
      this.#list.load(false, 0)
    }
    const onUnread = () => {
      this.#onlyUnread = !this.#onlyUnread
      this.#list.load(false, 0)
    }
    const rows = this.#list.items ?? []
    const selected = rows.map(({ id }) => id).filter((id) => this.#selected.has(id))
    const areAll = rows.length > 0 && selected.length === rows.length
    const hasUnread = forms.some(({ form, unread }) => unread && (this.#form ?? form) === form)
    return html`<div class="filters">
      <input type="checkbox" aria-label=${this.#list.isComplete ? t`Select all` : t`Select the first ${rows.length}`} .checked=${areAll} ?disabled=${!rows.length} @input=${() => this.#select(rows, !areAll)}>
      <select class="q-input" aria-label=${t`Form`} @change=${onForm}><option>${t`All forms`}</option>${names.map(option)}</select>
      <button type="button" class="q-tool" aria-pressed=${this.#onlyUnread} @click=${onUnread}>${t`Only unread`}</button>
      <button type="button" class="q-button" ?hidden=${selected.length > 0 || !hasUnread || Boolean(this.#list.search)} @click=${this.#markAll}>${t`Mark all as read`}</button>
      <button type="button" class="q-button" aria-haspopup="menu" ?hidden=${!selected.length}
        @click=${(event: Event) => this.#offer(event.currentTarget as HTMLElement, selected)}>${t`${selected.length} selected`}${icon("chevron-down")}</button>
    </div>`
  }

  readonly #row = (submission: SubmissionSummary) => {
    const { id, unread } = submission
    const isSelected = this.#selected.has(id)
    const open = (event: MouseEvent) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return
      event.preventDefault()
      this.#reader.go(id)
    }
    return html`<li class=${unread ? "is-unread" : ""}>
      <input type="checkbox" aria-label=${t`Select ${headingOf(submission)}`} .checked=${isSelected} @input=${() => this.#select([submission], !isSelected)}>
      <a class="summary" href=${this.#reader.urlOf(id)} aria-current=${id === this.#reader.id} @click=${open}>${summaryOf(submission)}</a>
    </li>`
  }

  #reading(): unknown {
    const { id, submission, failure } = this.#reader
    if (!id) return html`<p class="blank">${t`Choose a submission to read it.`}</p>`
    const back = tool(t`Back to the list`, "arrow-left", () => this.#close())
    if (!submission)
      return html`<header>${back}</header>${failure ? failureBanner(failure) : html`<p class="blank">${t`Loading…`}</p>`}`
    const { kind, toolbarActions } = this.boot.screen
    const markUnread = () => this.#close().then(() => this.#mark([id], true))
    const fileUrl = (file: string) => this.api.url(`${this.#root}/${id}/attachments/${file}`)
    return html`<header>${back}<h2 tabindex="-1" dir="auto">${headingOf(submission)}</h2>
        ${toolbarActions.map(({ key, title }) => html`<button type="button" class="q-tool" @click=${() => this.runAction(`toolbar/${key}`, kind, [id])}>${word(title)}</button>`)}
        <button type="button" class="q-tool" @click=${markUnread}>${t`Mark as unread`}</button>
        ${this.#mayDelete ? tool(t`Move to the trash`, "trash-2", () => this.#trash([id])) : nothing}
      </header>
      ${failureBanner(failure)}${contentOf(submission, this.#names, fileUrl)}
      ${this.#overview ? this.#replies.render(submission, this.#overview.sendsMail && this.may("inbox.reply")) : nothing}`
  }

  #retention(): unknown {
    const overview = this.#overview
    if (!overview) return html`<p class="q-help">&nbsp;</p>`
    const edit = async () => {
      if (!(await editRetention(this.api, overview))) return
      if (this.#reader.id) await this.#close()
      await this.#list.load()
      // A job does the deleting, just after the answer.
      setTimeout(() => this.#list.load(), 2000)
    }
    const mayEdit = this.#mayDelete && this.may("trash.purge")
    return html`<p class="q-help">${retentionText(overview.retention, this.#form)}
      ${mayEdit ? html`<button type="button" class="link" @click=${edit}>${t`Change how long they are kept`}</button>` : nothing}</p>`
  }

  #offer(anchor: HTMLElement, ids: readonly string[]): void {
    const { kind, bulkActions } = this.boot.screen
    this.menu(
      anchor,
      t`${ids.length} selected`,
      [
        { label: t`Mark as read`, icon: "eye", run: () => this.#mark(ids, false) },
        { label: t`Mark as unread`, icon: "eye-off", run: () => this.#mark(ids, true) },
      ],
      bulkActions.map(({ key, title }) => ({
        label: word(title),
        icon: "puzzle",
        run: () => this.runAction(`bulk/${key}`, kind, ids).then(() => this.#list.load()),
      })),
      [this.#mayDelete && { label: t`Move to the trash`, icon: "trash-2", run: () => this.#trash(ids) }],
    )
  }

  async #onOpened({ id, unread }: Submission): Promise<void> {
    await this.updateComplete
    this.querySelector<HTMLElement>(".reading h2")?.focus()
    if (unread) await this.#mark([id], false)
  }

  async #close(): Promise<void> {
    const row = this.querySelector<HTMLElement>(".summary[aria-current=true]")
    await this.#reader.go(undefined)
    await this.updateComplete
    row?.focus()
  }

  #select(rows: readonly SubmissionSummary[], isSelected: boolean): void {
    for (const { id } of rows) this.#selected[isSelected ? "add" : "delete"](id)
    this.requestUpdate()
  }

  async #count(): Promise<void> {
    this.#overview = await this.api.get<InboxOverview>("/inbox/overview")
    this.requestUpdate()
  }

  /** The list is not read anew, so that a row does not vanish from the unread ones while it is being read. */
  #patchRows(ids: readonly string[], change: Partial<SubmissionSummary>): void {
    const changed = new Set(ids)
    this.#list.items = this.#list.items?.map((row) => (changed.has(row.id) ? { ...row, ...change } : row))
    this.requestUpdate()
  }

  async #mark(ids: readonly string[], unread: boolean): Promise<void> {
    await this.attempt(t`That did not work`, async () => {
      for (let start = 0; start < ids.length; start += BATCH) {
        await this.api.send("POST", "/inbox/marks", { ids: ids.slice(start, start + BATCH), unread })
      }
      // A list that is still on its way may have been read before the change.
      if (this.#list.items) this.#patchRows(ids, { unread })
      else await this.#list.load()
      await this.#count()
    })
  }

  readonly #markAll = async () => {
    await this.attempt(t`That did not work`, async () => {
      const marks = { form: this.#form, unread: false }
      const { changed } = await this.api.send<{ changed: string[] }>("POST", "/inbox/marks", marks)
      const undo = () => this.#mark(changed, true).then(() => this.#list.load())
      showNotice(t`Marked ${submissionsText(changed.length)} as read, for everyone.`, { undo })
    })
    await this.#list.load()
  }

  async #trash(ids: readonly string[]): Promise<void> {
    const trashed: string[] = []
    await this.attempt(t`Not deleted`, async () => {
      for (const id of ids) {
        await this.api.send("DELETE", `${this.#root}/${id}`)
        this.#selected.delete(id)
        trashed.push(id)
      }
    })
    const undo = async () => {
      for (const id of trashed) await this.api.send("POST", `/trash/${id}/restore`)
      await this.#list.load()
    }
    if (trashed.includes(this.#reader.id ?? "")) await this.#close()
    const offers = this.may("trash.read") ? { undo } : {}
    if (trashed.length) showNotice(t`Moved ${submissionsText(trashed.length)} to the trash.`, offers)
    await this.#list.load()
  }
}
