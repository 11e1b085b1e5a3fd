import type { Page, PageSummary } from "@quoin/core"
import { icon, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import { repeat } from "lit/directives/repeat.js"
import { ask } from "../dialog.ts"
import { FramedScreen } from "../framed-screen.ts"
import { editUrl, field, statusBadge, tool } from "../parts.ts"
import { fieldServices } from "../services.ts"
import { Listing } from "./listing.ts"
import { askForPage } from "./new-page.ts"
import { PageDrag, type Target, targetOfKey } from "./page-moves.ts"

const OPEN = "quoin:open-pages"

/** The tree of pages, which loads a level when it is opened. */
export default class PageTree extends FramedScreen {
  /** The open levels, by the id of their parent. The top level's is empty. */
  readonly #levels = new Map<string, Listing<PageSummary>>()
  readonly #found = new Listing<PageSummary>(this, async ({ search }) =>
    search ? this.api.get("/pages", { search }) : { items: [] },
  )
  readonly #drag = new PageDrag((page, target) => this.#move(page, target))

  override async connectedCallback(): Promise<void> {
    super.connectedCallback()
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
    const results = () => found.rows((page) => this.#cells(page, false), "")
    return this.frame(
      t`Pages`,
      tools,
      found.search.trim() ? results() : html`<div class="rows">${this.#level("", 0)}</div>`,
    )
  }

  #level(parent: string, depth: number): TemplateResult | typeof nothing {
    const level = this.#levels.get(parent)
    const pages = level?.items ?? []
    const item = (page: PageSummary, index: number) => {
      const onKey = (event: KeyboardEvent) => {
        const target =
          this.may("pages.publish") &&
          targetOfKey(event, page, (id) => this.#levels.get(id ?? "")?.items ?? [], this.#parentOf(page))
        if (target) this.#move(page, target)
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
    const hasMenu = (mayWrite || this.may("pages.publish")) && id !== this.boot.user.subtree
    const fold = html`<button class="q-tool" aria-label=${t`Pages under ${title}`} aria-expanded=${open}
      @click=${() => (open ? this.#close(id) : this.#open(id))}>${icon(open ? "chevron-down" : "chevron-right")}</button>`
    return html`${folds && page.hasChildren ? fold : html`<span class="leaf">${icon("file-text")}</span>`}
      <a href=${editUrl(this.boot.base, "page", id)} draggable="false" dir="auto">${title}</a>
      <span class="path">${page.path}</span>
      ${this.boot.site.languages.length > 1 ? html`<span class="tag">${page.language}</span>` : nothing}${statusBadge(page)}
      ${mayWrite ? tool(t`New page under ${title}`, "plus", () => this.#add(page)) : nothing}
      ${hasMenu ? tool(t`More for ${title}`, "ellipsis", (button) => this.#offer(button, page)) : nothing}`
  }

  #offer(anchor: HTMLElement, page: PageSummary): void {
    const { id, title } = page
    const mayWrite = this.may("pages.write")
    const change = (failed: string, done: string, action: () => Promise<unknown>) => async () => {
      if (await this.attempt(failed, action)) this.notify(done)
      await this.#refresh()
    }
    const copy = (children: boolean) =>
      change(t`Not duplicated`, t`“${title}” has been duplicated as a draft.`, () =>
        this.api.send("POST", `/pages/${id}/duplicate`, { children }),
      )
    const remove = change(t`Not deleted`, t`“${title}” is in the trash.`, () => this.api.send("DELETE", `/pages/${id}`))
    this.menu(
      anchor,
      title,
      [
        mayWrite && { label: t`Duplicate`, icon: "copy-plus", run: copy(false) },
        mayWrite &&
          page.hasChildren && { label: t`Duplicate with the pages below`, icon: "copy-plus", run: copy(true) },
        this.may("pages.publish") && {
          label: t`Move to…`,
          icon: "corner-down-right",
          hint: "Alt+↑↓←→",
          run: () => this.#moveTo(page),
        },
      ],
      [this.may("pages.publish") && { label: t`Move to the trash`, icon: "trash-2", run: remove }],
    )
  }

  async #add(parent: PageSummary | undefined): Promise<void> {
    // A site's first page is its home page.
    const staticPath = this.#levels.get("")?.items?.length === 0 ? "/" : null
    const heading = parent && parent !== this.#home ? t`New page under “${parent.title}”` : t`New page`
    const page = await askForPage(this, heading, { staticPath, parent: parent?.id ?? null })
    if (page) location.assign(editUrl(this.boot.base, "page", page.id))
  }

  async #moveTo(page: PageSummary): Promise<void> {
    const picker = html`<quoin-reference-field name="parent" aria-label=${t`New parent`} .services=${fieldServices(this.api, this.boot)}></quoin-reference-field>`
    const target = await ask({
      title: t`Move “${page.title}”`,
      body: field(t`New parent`, picker, t`Leave it empty for the top level. The old addresses will redirect.`),
      action: t`Move`,
      run: ({ parent }) => ({ parent: parent ? JSON.parse(parent) : null }),
    })
    if (target) await this.#move(page, target)
  }

  async #move(page: PageSummary, target: Target): Promise<void> {
    await this.attempt(t`Not moved`, async () => {
      const { path, livePath } = await this.api.send<Page>("POST", `/pages/${page.id}/move`, target)
      await Promise.all([this.#open(target.parent ?? ""), this.#refresh()])
      const position = (this.#levels.get(target.parent ?? "")?.items ?? []).findIndex(({ id }) => id === page.id) + 1
      const moved = (livePath ?? path) !== page.path || !position
      this.notify(
        moved ? t`“${page.title}” is now at ${livePath ?? path}` : t`“${page.title}” is now at position ${position}`,
      )
    })
    await this.updateComplete
    this.querySelector<HTMLElement>(`[data-page="${page.id}"] > a`)?.focus()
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
