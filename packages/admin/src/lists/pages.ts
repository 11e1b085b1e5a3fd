import type { PageSummary } from "@quoin/core"
import { adoptStyles, type Choice, icon, t, word } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import { repeat } from "lit/directives/repeat.js"
import type { TreeScreen } from "../boot.ts"
import { ask } from "../dialog.ts"
import { FramedScreen } from "../framed-screen.ts"
import { changeRule } from "../members/rule-dialog.ts"
import { RuleWording } from "../members/rule-wording.ts"
import { showNotice } from "../notice.ts"
import { about } from "../outcomes.ts"
import { editUrl, field, statusBadge, tool } from "../parts.ts"
import { Names } from "../people/names.ts"
import { fieldServices } from "../services.ts"
import { SiteActions } from "../site-actions.ts"
import css from "../styles/tree.css"
import { Listing } from "./listing.ts"
import { movePages } from "./moving.ts"
import { askForPage } from "./new-page.ts"
import { PageDrag, type Target, targetOfKey } from "./page-moves.ts"
import { lastChange, stateNotes } from "./row-state.ts"
import { Selection } from "./selection.ts"

const OPEN = "quoin:open-pages"

/** The tree of pages, which loads a level when it is opened. */
export default class PageTree extends FramedScreen<TreeScreen> {
  /** The open levels, by the id of their parent. The top level's is empty. */
  readonly #levels = new Map<string, Listing<PageSummary>>()
  readonly #found = new Listing<PageSummary>(this, async ({ search }) =>
    search ? this.api.get("/pages", { search }) : { items: [] },
  )
  readonly #drag = new PageDrag((page, target) => this.#move([page], target))
  readonly #names = new Names(this.api, () => this.requestUpdate())
  readonly #rules = new RuleWording(this)
  readonly #selection = new Selection(this, () =>
    this.#isSearching ? (this.#found.items ?? []) : this.#shownUnder(""),
  )
  readonly #actions = new SiteActions(this, "page", () => {
    this.#selection.clear()
    return this.#refresh()
  })
  readonly #mayRelease = this.may("pages.write") && this.may("releases.write")
  readonly #isSelectable = this.may("pages.publish") || this.#mayRelease || this.boot.screen.actions.length > 0

  override async connectedCallback(): Promise<void> {
    super.connectedCallback()
    adoptStyles(this, [css])
    this.#actions.showWhatWasTrashed()
    // Pages are edited and published in other tabs, and the Back button shows this one as it was left.
    document.addEventListener("visibilitychange", () => document.hidden || this.#refresh())
    const remembered: string[] | null = JSON.parse(sessionStorage.getItem(OPEN) ?? "null")
    await Promise.all(["", ...(remembered ?? [])].map((id) => this.#open(id)))
    if (this.#home && !remembered) await this.#open(this.#home.id)
  }

  get #home(): PageSummary | undefined {
    return this.#levels.get("")?.items?.find(({ id, path }) => path === "/" || id === this.boot.user.subtree)
  }

  protected override render(): TemplateResult {
    const found = this.#found
    const add = html`<button class="q-button q-primary" @click=${() => this.#add(this.#home)}>${icon("plus")}${t`New page`}</button>`
    const tools = html`${found.searchBox(t`Search pages`)}${this.may("pages.write") ? add : nothing}`
    const row = (page: PageSummary) => html`<li class="row" data-page=${page.id}>${this.#cells(page, false)}</li>`
    const rows = this.#isSearching ? html`<ul>${found.items?.map(row)}</ul>${found.footer("")}` : this.#level("", 0)
    const hasBar = this.#isSelectable && this.#selection.shown().length > 0
    return this.frame(
      t`Pages`,
      tools,
      html`<div class="rows tree ${this.#isSelectable ? "is-selectable" : ""}">${hasBar ? this.#bar() : nothing}${rows}</div>`,
    )
  }

  get #isSearching(): boolean {
    return Boolean(this.#found.search.trim())
  }

  #shownUnder(parent: string): PageSummary[] {
    const pages = this.#levels.get(parent)?.items ?? []
    return pages.flatMap((page) => [page, ...this.#shownUnder(page.id)])
  }

  /** What can be done with the pages that are ticked. */
  #bar(): TemplateResult {
    const pages = this.#selection.rows
    const label = pages.length ? t`${pages.length} selected` : t`Select all`
    const groups = this.#choicesFor(pages)
    const shortcut = ({ label, run }: Choice) =>
      html`<button class="q-button is-shortcut" @click=${run}>${label}</button>`
    const openMenu = ({ currentTarget }: Event) => this.menu(currentTarget as HTMLElement, label, ...groups)
    const buttons = html`${groups[0].map(shortcut)}
      <button class="q-button" aria-haspopup="menu" @click=${openMenu}>${t`Actions`}${icon("chevron-down")}</button>`
    return html`<div class="bulk">
      <label>${this.#selection.boxForAll()}<span aria-live="polite">${label}</span></label>${pages.length ? buttons : nothing}
    </div>`
  }

  /** The groups of a menu: what changes the site, releases and what extensions offer, and the trash. */
  #choicesFor(pages: readonly PageSummary[]): [Choice[], Choice[], Choice[]] {
    const actions = this.#actions
    const ids = pages.map(({ id }) => id)
    const offered: Choice[] = this.boot.screen.actions.map(({ key, title }) => ({
      label: word(title),
      icon: "puzzle",
      run: () => this.runAction(`bulk/${key}`, "page", ids).then(() => this.#refresh()),
    }))
    const mayPublish = this.may("pages.publish")
    const release = { label: t`Add to a release…`, icon: "package", run: () => actions.addToRelease(pages, mayPublish) }
    if (this.#mayRelease) offered.unshift(release)
    if (!mayPublish) return [[], offered, []]
    // A limited user's own page stays where it is. Pages that are below another of these go along with that.
    const movable = pages.filter(({ id }) => id !== this.boot.user.subtree)
    const roots = movable.filter((page) => !this.#isBelowAny(page, movable))
    const deepestFirst = roots.toSorted((a, b) => b.path.split("/").length - a.path.split("/").length)
    const publish = { label: t`Publish`, icon: "eye", run: () => actions.publish(pages) }
    const unpublish = { label: t`Unpublish`, icon: "eye-off", run: () => actions.unpublish(pages) }
    const hint = pages.length === 1 ? "Alt+↑↓←→" : undefined
    const move = { label: t`Move to…`, icon: "corner-down-right", hint, run: () => this.#moveTo(roots) }
    const trash = { label: t`Move to the trash`, icon: "trash-2", run: () => actions.trash(deepestFirst) }
    return [
      [
        ...(pages.some(({ status }) => status !== "published") ? [publish] : []),
        ...(pages.some(({ status }) => status !== "draft") ? [unpublish] : []),
        ...(roots.length ? [move] : []),
      ],
      offered,
      roots.length ? [trash] : [],
    ]
  }

  #isBelowAny(page: PageSummary, others: readonly PageSummary[]): boolean {
    if (others.some(({ id }) => id === page.parent)) return true
    const parent = this.#parentOf(page)
    return parent !== undefined && this.#isBelowAny(parent, others)
  }

  #level(parent: string, depth: number): TemplateResult | typeof nothing {
    const level = this.#levels.get(parent)
    const pages = level?.items ?? []
    const item = (page: PageSummary, index: number) => {
      const onKey = (event: KeyboardEvent) => {
        const target =
          this.may("pages.publish") &&
          targetOfKey(event, page, (id) => this.#levels.get(id ?? "")?.items ?? [], this.#parentOf(page))
        if (target) this.#move([page], target)
      }
      const onDrag = (event: DragEvent) => this.#drag.handle(event, page, pages[index + 1])
      return html`<li>
        <div class="row" data-page=${page.id} draggable=${this.may("pages.publish")} @keydown=${onKey}
          @dragstart=${onDrag} @dragover=${onDrag} @dragleave=${onDrag} @drop=${onDrag}>${this.#cells(page, true)}</div>
        ${page.hasChildren ? this.#level(page.id, depth + 1) : nothing}
      </li>`
    }
    if (!level) return nothing
    return html`<ul style="--depth: ${depth}">${repeat(pages, ({ id }) => id, item)}</ul>${level.footer(t`This site has no pages yet.`)}`
  }

  #cells(page: PageSummary, folds: boolean): TemplateResult {
    const { id, title } = page
    const open = this.#levels.has(id)
    const mayWrite = this.may("pages.write")
    const hasMenu = this.#isSelectable || (mayWrite && id !== this.boot.user.subtree)
    const fold = html`<button class="q-tool" aria-label=${t`Pages under ${title}`} aria-expanded=${open}
      @click=${() => (open ? this.#close(id) : this.#open(id))}>${icon(open ? "chevron-down" : "chevron-right")}</button>`
    return html`${this.#isSelectable ? this.#selection.box(page) : nothing}
      ${folds && page.hasChildren ? fold : html`<span class="leaf">${icon("file-text")}</span>`}
      <a href=${editUrl(this.boot.base, "page", id)} draggable="false" dir="auto">${title}</a>
      ${this.boot.site.languages.length > 1 ? html`<span class="tag language">${page.language}</span>` : nothing}
      <span class="path">${page.path}</span>
      ${lastChange(page, this.#names)}${statusBadge(page)}
      ${mayWrite ? tool(t`New page under ${title}`, "plus", () => this.#add(page)) : nothing}
      ${hasMenu ? tool(t`More for ${title}`, "ellipsis", (button) => this.#offer(button, page)) : nothing}
      ${stateNotes(page, this.#rules.of(page))}`
  }

  #offer(anchor: HTMLElement, page: PageSummary): void {
    const { id, title } = page
    const mayCopy = this.may("pages.write") && id !== this.boot.user.subtree
    const copy = (children: boolean) => async () => {
      const duplicate = () => this.api.send("POST", `/pages/${id}/duplicate`, { children })
      if (await this.attempt(t`Not duplicated`, duplicate)) showNotice(t`“${title}” has been duplicated as a draft.`)
      await this.#refresh()
    }
    const copies = [
      mayCopy && { label: t`Duplicate`, icon: "copy-plus", run: copy(false) },
      mayCopy && page.hasChildren && { label: t`Duplicate with the pages below`, icon: "copy-plus", run: copy(true) },
    ]
    const mayRestrict = this.may("pages.publish") && Boolean(this.boot.visitors || page.accessRule)
    const restrict = { label: t`Who can see it…`, icon: "lock", run: () => changeRule(this, id, () => this.#refresh()) }
    this.menu(anchor, title, copies, [mayRestrict && restrict], ...this.#choicesFor([page]))
  }

  async #add(parent: PageSummary | undefined): Promise<void> {
    // A site's first page is its home page.
    const staticPath = this.#levels.get("")?.items?.length === 0 ? "/" : null
    const heading = parent && parent !== this.#home ? t`New page under “${parent.title}”` : t`New page`
    const page = await askForPage(this, heading, { staticPath, parent: parent?.id ?? null })
    if (page) location.assign(editUrl(this.boot.base, "page", page.id))
  }

  async #moveTo(pages: readonly PageSummary[]): Promise<void> {
    const picker = html`<quoin-reference-field name="parent" aria-label=${t`New parent`} .services=${fieldServices(this.api, this.boot)}></quoin-reference-field>`
    const target = await ask({
      title: about(pages, (title) => t`Move “${title}”`, t`Move ${pages.length} pages`),
      body: field(t`New parent`, picker, t`Leave it empty for the top level. The old addresses will redirect.`),
      action: t`Move`,
      run: ({ parent }) => ({ parent: parent ? JSON.parse(parent) : null }),
    })
    if (target) await this.#move(pages, target)
  }

  async #move(pages: readonly PageSummary[], target: Target): Promise<void> {
    if (await movePages(this, this.#actions, pages, target)) await this.#open(target.parent ?? "")
    await this.updateComplete
    this.querySelector<HTMLElement>(`[data-page="${pages[0]?.id}"] > a`)?.focus()
  }

  #parentOf({ parent }: PageSummary): PageSummary | undefined {
    return [...this.#levels.values()].flatMap(({ items = [] }) => items).find(({ id }) => id === parent)
  }

  #refresh(): Promise<unknown> {
    return Promise.all([this.#found, ...this.#levels.values()].map((level) => level.load()))
  }

  async #open(parent: string): Promise<void> {
    if (this.#levels.has(parent)) return
    const level = new Listing<PageSummary>(this, ({ cursor }) => this.api.get("/pages", { parent, cursor }))
    this.#levels.set(parent, level)
    if (parent) this.#remember()
    await level.load()
  }

  #close(parent: string): void {
    this.#levels.delete(parent)
    this.#remember()
  }

  #remember(): void {
    sessionStorage.setItem(OPEN, JSON.stringify([...this.#levels.keys()].slice(-30)))
    this.requestUpdate()
  }
}
