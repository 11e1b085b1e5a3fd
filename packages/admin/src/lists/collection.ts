import {
  type Document,
  type DocumentSummary,
  type EntryTranslation,
  isObject,
  type JsonObject,
  type JsonSchema,
  type ListDetails,
  type LiveAddress,
  type Problem,
  titleOf,
  type Validators,
} from "@quoin/core"
import { textOf } from "@quoin/core/changes"
import { choicesOf, defaultsOf, humanize, typesOf } from "@quoin/core/forms"
import type { SchemaForm } from "@quoin/fields"
import { icon, locale, t, word } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import { ApiError, type Listed } from "../api.ts"
import { type Boot, type CollectionScreen, type Form, rootOf, STARTERS } from "../boot.ts"
import { dateText } from "../dates.ts"
import { ask } from "../dialog.ts"
import { FramedScreen } from "../framed-screen.ts"
import { editUrl, field, statusBadge, textField } from "../parts.ts"
import { Names } from "../people/names.ts"
import { fieldServices } from "../services.ts"
import { lacksAddress, SiteActions } from "../site-actions.ts"
import { importSpreadsheet } from "./import.ts"
import { Listing } from "./listing.ts"
import { lastChange, stateNotes } from "./row-state.ts"
import { Selection } from "./selection.ts"

interface Row extends DocumentSummary, ListDetails, Partial<LiveAddress> {
  readonly fields: JsonObject
  readonly type?: string
  readonly language?: string
  readonly outdated?: boolean
  readonly translations?: readonly EntryTranslation[]
}

/** The entries of a collection as a table, to search, filter, sort, export, and act on several at a time. */
export default class CollectionList extends FramedScreen<CollectionScreen> {
  readonly #root = rootOf(this.boot.screen.kind)
  readonly #form = this.boot.screen.forms[0] as Form
  readonly #query: Record<string, string | undefined> = { sort: this.boot.screen.sort }
  readonly #areStarters = this.boot.screen.kind === STARTERS
  readonly #goLive = !this.boot.screen.plain && !this.#areStarters
  readonly #mayRelease = this.#goLive && this.boot.screen.mayWrite && this.may("releases.write")
  readonly #selection = new Selection(this, () => this.#list.items ?? [])
  readonly #actions = new SiteActions(this, this.boot.screen.kind, () => {
    this.#selection.clear()
    return this.#list.load()
  })
  readonly #names = new Names(this.api, () => this.requestUpdate())
  #total = 0
  readonly #list = new Listing<Row>(this, async (query) => {
    const answer = await this.api.get<Listed<Row> & { total: number }>(this.#root, { ...this.#query, ...query })
    this.#total = answer.total
    return answer
  })

  constructor(
    boot: Boot<CollectionScreen>,
    private readonly validators: Validators,
  ) {
    super(boot)
    this.#list.load()
    this.#actions.showWhatWasTrashed()
  }

  protected override render(): TemplateResult {
    const { title, filters, mayWrite, kind, translatable } = this.boot.screen
    const list = this.#list
    const rows = list.items ?? []
    const selected = this.#selection.rows
    const csv = this.api.url(`${this.#root}/export.csv`, {
      ...this.#query,
      search: list.search || undefined,
      locale: locale(),
    })
    const tools = html`${list.searchBox(t`Search`)}
      ${this.#areStarters ? nothing : html`<a class="q-button" href=${csv}>${icon("download")}CSV</a>`}
      ${mayWrite && kind !== "shared" && !this.#areStarters ? html`<button class="q-button" @click=${this.#import}>${icon("upload")}${t`Import`}</button>` : nothing}
      ${mayWrite ? html`<button class="q-button q-primary" @click=${this.#add}>${icon("plus")}${t`New`}</button>` : nothing}`
    const intro = introOf(kind)
    const content = html`${intro ? html`<p class="q-help">${intro}</p>` : nothing}
      <div class="filters">
        ${translatable ? this.#languageFilter() : nothing}
        ${filters.map((name) => this.#filter(name))}
        <span class="q-help" role="status">${list.items ? t`Entries: ${this.#total}` : nothing}</span>
        <button class="q-button" aria-haspopup="menu" ?hidden=${!selected.length}
          @click=${(event: Event) => this.#offer(event.currentTarget as HTMLElement, selected)}>${t`${selected.length} selected`}${icon("chevron-down")}</button>
      </div>
      <div class="rows">${rows.length ? this.#table(rows) : nothing}${list.footer(emptyTextOf(kind))}</div>`
    return this.frame(word(title), tools, content)
  }

  #table(rows: readonly Row[]): TemplateResult {
    const { columns, indexes, kind, mayPublish, actions, translatable } = this.boot.screen
    const haveAddresses = rows.some(({ liveUrl }) => liveUrl !== undefined)
    const isSelectable = mayPublish || this.#mayRelease || actions.length > 0
    const head = (name: string, label: string) => {
      const order = { [name]: "ascending", [`-${name}`]: "descending" }[this.#query.sort ?? ""]
      const sort = () => this.#narrow("sort", order === "ascending" ? `-${name}` : name)
      const button = html`<button class="q-tool" @click=${sort}>${label}${order ? icon(order === "ascending" ? "arrow-up" : "arrow-down") : nothing}</button>`
      return html`<th aria-sort=${order ?? nothing}>${indexes.includes(name) ? button : label}</th>`
    }
    const row = (entry: Row) => html`<tr>
      <td>${isSelectable ? this.#selection.box(entry) : nothing}</td>
      <td class="entry-title"><a href=${editUrl(this.boot.base, kind, entry.id)} dir="auto">${entry.title}</a>${stateNotes(entry)}</td>
      ${columns.map((name) => html`<td dir="auto">${cellOf(entry.fields[name], this.#field(name))}</td>`)}
      ${this.#areStarters ? html`<td>${this.#purposeOf(entry.type)}</td>` : nothing}
      ${translatable ? this.#languageCell(entry) : nothing}
      <td>${lastChange(entry, this.#names)}</td>${this.#goLive ? html`<td><div class="badges">${statusBadge(entry)}${lacksAddress(entry) ? html`<span class="tag">${t`No address`}</span>` : nothing}</div></td>` : nothing}
      ${haveAddresses ? html`<td>${this.#liveLink(entry)}</td>` : nothing}
    </tr>`
    return html`<div class="table entries" tabindex="0" role="group" aria-label=${t`Entries`}><table>
      <thead><tr><td>${isSelectable ? this.#selection.boxForAll() : nothing}</td>${head("title", t`Title`)}
        ${columns.map((name) => head(name, this.#label(name)))}${this.#areStarters ? head("type", t`Offered for`) : nothing}
        ${translatable ? head("language", t`Language`) : nothing}
        ${head("updatedAt", t`Changed`)}${this.#goLive ? html`<th>${t`Status`}</th>` : nothing}${haveAddresses ? html`<td></td>` : nothing}</tr></thead>
      <tbody>${rows.map(row)}</tbody>
    </table></div>`
  }

  #liveLink({ title, livePath, liveUrl }: Row): unknown {
    const url = livePath ? this.siteUrl(livePath) : liveUrl
    if (!url) return nothing
    return html`<a class="q-tool" href=${url} target="_blank" title=${t`View the live page`}
      aria-label=${t`View “${title}” on the site`}>${icon("external-link")}</a>`
  }

  /** Its own language by name, and then those of its translations by code. */
  #languageCell({ language = "", outdated, translations = [] }: Row): TemplateResult {
    const { base, screen, languageNames } = this.boot
    const nameOf = (code: string) => languageNames[code] ?? code
    const mark = html`<span class="needs-updating" role="img" title=${t`Needs updating`} aria-label=${t`Needs updating`}>${icon("circle-alert")}</span>`
    const link = ({ id, title, language, outside, outdated }: EntryTranslation) =>
      html`<a class="tag translation" href=${outside ? nothing : editUrl(base, screen.kind, id)}
        title="${nameOf(language)}: ${title}">${language}${outdated ? mark : nothing}</a>`
    return html`<td><div class="badges">${nameOf(language)}${outdated ? mark : nothing}${translations.map(link)}</div></td>`
  }

  #languageOptions(chosen?: string): TemplateResult[] {
    const { site, languageNames } = this.boot
    return site.languages.map(
      (code) => html`<option value=${code} ?selected=${code === chosen}>${languageNames[code]}</option>`,
    )
  }

  #languageFilter(): TemplateResult {
    const onInput = ({ target }: { target: HTMLSelectElement }) =>
      this.#narrow("where.language", target.value || undefined)
    return html`<label><span class="q-label">${t`Language`}</span>
      <select class="q-input" @input=${onInput}><option value="">${t`All`}</option>${this.#languageOptions()}</select></label>`
  }

  #languageField(): TemplateResult {
    const options = this.#languageOptions(this.#query["where.language"])
    return field(t`Language`, html`<select class="q-input" name="language">${options}</select>`)
  }

  /** Where a starter with this page type, or with none, is offered. */
  #purposeOf(type: string | undefined): string {
    if (!type) return t`The list of blocks`
    const pageType = this.boot.pageTypes.find(({ key }) => key === type) ?? { key: type }
    return t`New pages: ${word(titleOf(pageType))}`
  }

  #purposeField(): TemplateResult {
    const types = ["", ...this.boot.pageTypes.map(({ key }) => key)]
    const options = types.map((type) => html`<option value=${type}>${this.#purposeOf(type)}</option>`)
    return field(t`Offered for`, html`<select class="q-input" name="type">${options}</select>`)
  }

  #filter(name: string): TemplateResult {
    const field = this.#field(name)
    const schema = isObject(field.items) ? field.items : field
    const choices = choicesOf(typesOf(schema)[0] === "boolean" ? { enum: [true, false] } : schema)
    const onInput = ({ target }: { target: HTMLInputElement }) =>
      this.#narrow(`where.${name}`, target.value || undefined)
    const option = ({ value, title }: { value: unknown; title: string }) =>
      html`<option value=${String(value)}>${word(title)}</option>`
    const control = choices
      ? html`<select class="q-input" @input=${onInput}><option value="">${t`All`}</option>${choices.map(option)}</select>`
      : schema.format === "reference"
        ? html`<quoin-reference-field aria-label=${this.#label(name)} .schema=${schema} .services=${fieldServices(this.api, this.boot)} @input=${onInput}></quoin-reference-field>`
        : html`<input class="q-input" type=${schema.format === "date" ? "date" : "search"} @input=${onInput}>`
    return html`<label><span class="q-label">${this.#label(name)}</span>${control}</label>`
  }

  #narrow(name: string, value: string | undefined): void {
    this.#query[name] = value
    this.#list.load(false, 0)
  }

  #field(name: string): JsonSchema {
    const field = (this.#form.schema.properties?.fields as JsonSchema | undefined)?.properties?.[name]
    return isObject(field) ? field : {}
  }

  #label(name: string): string {
    return word(this.#field(name).title ?? humanize(name))
  }

  #offer(anchor: HTMLElement, rows: readonly Row[]): void {
    const { mayPublish, actions, kind } = this.boot.screen
    const ids = rows.map(({ id }) => id)
    const addToRelease = () => this.#actions.addToRelease(rows, mayPublish)
    this.menu(
      anchor,
      t`${rows.length} selected`,
      mayPublish && this.#goLive
        ? [
            { label: t`Publish`, icon: "eye", run: () => this.#actions.publish(rows) },
            { label: t`Unpublish`, icon: "eye-off", run: () => this.#actions.unpublish(rows) },
          ]
        : [],
      [this.#mayRelease && { label: t`Add to a release…`, icon: "package", run: addToRelease }],
      actions.map(({ key, title }) => ({
        label: word(title),
        icon: "puzzle",
        run: () => this.runAction(`bulk/${key}`, kind, ids).then(() => this.#list.load()),
      })),
      [mayPublish && { label: t`Move to the trash`, icon: "trash-2", run: () => this.#actions.trash(rows) }],
    )
  }

  readonly #import = async () => {
    const { plain, mayPublish } = this.boot.screen
    const help = t`One entry in each row, and above them the titles of the fields. Nothing changes until you have seen a preview.`
    await importSpreadsheet(this, { root: this.#root, help, offersPublishing: mayPublish && !plain })
    await this.#list.load()
  }

  /** A plain record is live from its first save, so it is filled in before it is made. */
  readonly #add = async () => {
    const { plain, titled, kind, translatable } = this.boot.screen
    const schema = plain && (this.#form.schema.properties?.fields as JsonSchema | undefined)
    const services = fieldServices(this.api, this.boot)
    let fields = schema ? (defaultsOf(schema, schema) ?? {}) : {}
    let refused: readonly Problem[] | undefined
    const body = (redraw: () => void) => {
      const all = [...(refused ?? []), ...(this.validators.get(this.#form.type)?.({ fields }) ?? [])]
      const problems = new Map(
        all.map((problem) => [problem.pointer, { ...problem, pointer: problem.pointer.replace("/fields", "") }]),
      )
      const onInput = ({ target }: { target: SchemaForm }) => {
        ;[fields, refused] = [target.value ?? {}, refused && []]
        redraw()
      }
      const form = html`<quoin-schema-form .problems=${[...problems.values()]} .schema=${schema} .services=${services} .value=${fields}
        .showProblems=${Boolean(refused)} form="" @input=${onInput}></quoin-schema-form>`
      return html`${titled ? textField(t`Title`, "title", "", true) : nothing}${schema ? form : nothing}
        ${this.#areStarters ? this.#purposeField() : nothing}${translatable ? this.#languageField() : nothing}`
    }
    const run = ({ title, type, language }: Record<string, string>) =>
      this.api
        .send<Document>("POST", this.#root, { title, fields, language, type: type || undefined })
        .catch((error: unknown) => {
          refused = error instanceof ApiError ? error.errors.filter(({ pointer }) => pointer.startsWith("/fields")) : []
          throw error
        })
    const created = await ask({
      title: this.#areStarters ? t`New starter` : t`New entry`,
      class: schema ? "roomy" : "",
      body,
      action: t`Create`,
      run,
    })
    if (created && !plain) location.assign(editUrl(this.boot.base, kind, created.id))
    else await this.#list.load()
  }
}

/** What one of Quoin's own collections is for. */
function introOf(kind: string): string | undefined {
  if (kind === "shared") return t`These blocks are edited in one place, for all pages that show them.`
  if (kind === STARTERS) return t`A starter is a ready-made page or set of blocks. Whoever uses it gets a copy to edit.`
  if (kind === "keyed-urls")
    return t`The site’s design has these links in fixed places, such as its footer. Here you choose where they lead.`
  return undefined
}

function emptyTextOf(kind: string): string {
  if (kind === "shared")
    return t`Nothing is shared yet. On any page, choose “Share with other pages” in a block’s menu.`
  if (kind === STARTERS)
    return t`There are no starters yet. Choose “Save as a starter” in the menu of a block or a page.`
  return t`Nothing here yet.`
}

function cellOf(value: unknown, schema: JsonSchema): string {
  const choice = choicesOf(typeof value === "boolean" ? { enum: [true, false] } : schema)?.find(
    (one) => one.value === value,
  )
  if (choice) return word(choice.title)
  if (typeof value === "number") return value.toLocaleString(locale(), { maximumFractionDigits: 10 })
  if (Array.isArray(value))
    return value.map((item) => cellOf(item, isObject(schema.items) ? schema.items : {})).join(", ")
  return dateText(value, schema) ?? textOf(value).replaceAll("\n", " · ").slice(0, 200)
}
