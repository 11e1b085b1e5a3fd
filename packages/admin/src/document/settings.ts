import {
  type Draft,
  type EntryDraft,
  type JsonObject,
  type Page,
  type PageDraft,
  slugify,
  titleOf,
  type Validator,
  valueAt,
} from "@quoin/core"
import type { FieldServices, SchemaForm } from "@quoin/fields"
import { problemText, t, word } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import { guard } from "lit/directives/guard.js"
import { live } from "lit/directives/live.js"
import type { Form } from "../boot.ts"
import type { OpenDocument } from "./open-document.ts"
import type { Part } from "./part.ts"
import type { Saving } from "./saving.ts"
import type { Undo } from "./undo.ts"

/** What the settings need of the screen. */
interface SettingsHost extends Pick<OpenDocument, "boot" | "saving"> {
  readonly services: FieldServices
  readonly undo: Undo
  readonly parts: readonly Part[]
}

type Setting = "type" | "language" | "menu" | "slug" | "staticPath"

/** The server's complaint about a property of the draft, to go below its control. */
export function errorOf(saving: Saving, name: string): TemplateResult | typeof nothing {
  const error = saving.refusal?.errors.find(({ pointer }) => pointer === `/${name}`)
  return error ? html`<span class="q-error">${problemText(error)}</span>` : nothing
}

/** Until a page is first published, a slug that was made of the title follows it. An empty one asks for that. */
export function withSlug(edited: PageDraft, saved: PageDraft, { slug, title, publishedAt }: Page): PageDraft {
  // The draft may still hold the slug from before the server made one, and sending that would bring it back.
  const draft = edited.slug === saved.slug ? { ...edited, slug } : edited
  const fromTitle = slugify(title) || "page"
  const follows = !publishedAt && draft.slug === slug && [slug, slug.replace(/-\d+$/, "")].includes(fromTitle)
  return follows && draft.title.trim() !== title ? { ...draft, slug: "" } : draft
}

/** The same for an entry, whose slug is one of its fields: a text that has not been edited goes back as the server has it. */
export function withStoredTexts(edited: EntryDraft, saved: EntryDraft, stored: EntryDraft): EntryDraft {
  const isKept = ([key, value]: [string, unknown]) =>
    typeof value === "string" && edited.fields[key] === saved.fields[key]
  return {
    ...edited,
    fields: { ...edited.fields, ...Object.fromEntries(Object.entries(stored.fields).filter(isKept)) },
  }
}

/** Where a page is, and how it is listed. An entry has only its language. */
export function documentSettings({ boot, saving, undo, parts }: SettingsHost): TemplateResult {
  const { pageTypes, menus, site, languageNames, screen } = boot
  const [draft, page] = [saving.draft as PageDraft, saving.document as Page]
  const onInput = (name: Setting, blank: "" | null) => (event: Event) =>
    undo.edit({ [name]: (event.target as HTMLInputElement).value || blank })
  const field = (name: Setting, label: string, control: TemplateResult, help?: string) =>
    html`<div class="q-field"><label class="q-label" for=${name}>${label}</label>${control}${errorOf(saving, name)}
      ${help && html`<span class="q-help" id="${name}-help">${help}</span>`}</div>`
  // Once it is saved and left, a box shows what the server has made of it.
  const shown = (name: Setting) =>
    (draft[name] === (saving.saved as PageDraft)[name] && document.activeElement?.id !== name ? page : draft)[name]
  const text = (name: Setting, blank: "" | null) =>
    html`<input class="q-input" id=${name} aria-describedby="${name}-help" autocomplete="off" spellcheck="false"
      ?readonly=${!screen.mayWrite} data-holds-autosave .value=${live(shown(name) ?? "")} @input=${onInput(name, blank)}>`
  const select = (name: Setting, options: readonly { key: string; title?: string }[]) =>
    html`<select class="q-input" id=${name} ?disabled=${!screen.mayWrite} @input=${onInput(name, null)}>
      ${options.map((option) => html`<option value=${option.key} .selected=${option.key === (draft[name] ?? "")}>${word(titleOf(option))}</option>`)}
    </select>`
  const languages = [...new Set([...site.languages, draft.language])].map((key) => ({
    key,
    title: languageNames[key],
  }))
  const language = html`${languages.length > 1 ? field("language", t`Language`, select("language", languages)) : nothing}
    ${parts.map((part) => part.settings?.())}`
  if (screen.kind !== "page") return language
  const isWaiting = page.status !== "draft" && !page.livePath
  return html`<div class="q-field">
      <span class="q-label">${t`Address`}</span><span class="address">${page.path}</span>
      ${isWaiting ? html`<span class="q-help">${t`Visitors will see it once the pages above it are published.`}</span>` : nothing}
    </div>
    ${pageTypes.length > 1 ? field("type", t`Page type`, select("type", pageTypes)) : nothing}
    ${language}
    ${menus.length ? field("menu", t`Menu`, select("menu", [{ key: "", title: t`Not in a menu` }, ...menus])) : nothing}
    ${field("slug", t`Slug`, text("slug", ""), t`The last part of the address.`)}
    ${field("staticPath", t`Fixed address`, text("staticPath", null), t`Optional. Replaces the whole address, such as /imprint/. For the home page, enter /.`)}`
}

/** What a draft holds for a property that has been emptied. */
const BLANKS: JsonObject = { description: "", noindex: false, fields: {} }

/** The properties of a draft that a schema describes. An entry has only its fields, which then stand in no box. */
export function propertiesForm(host: SettingsHost, form: Form, validate: Validator | undefined): unknown {
  const { saving, services, boot, undo } = host
  const draft = saving.draft as Draft & JsonObject
  const names = Object.keys(form.schema.properties ?? {})
  const inner = boot.screen.kind === "page" ? "" : "/fields"
  const onInput = ({ target }: { target: SchemaForm }) => {
    const value = (inner ? { fields: target.value } : (target.value ?? {})) as JsonObject
    const properties = Object.fromEntries(names.map((name) => [name, value[name] ?? BLANKS[name] ?? null]))
    const field = target.querySelector<HTMLElement>(".q-field[data-pointer]:focus-within")
    undo.edit(properties, inner + (field?.dataset.pointer ?? ""))
  }
  // Typing in a block leaves all of these as they are.
  return guard([form, validate, saving.refusal, ...names.map((name) => draft[name])], () => {
    if (!names.length) return nothing
    const value = Object.fromEntries(names.flatMap((name) => (draft[name] ? [[name, draft[name]]] : [])))
    const { errors = [], draft: refused } = saving.refusal ?? {}
    const reported = errors.filter(({ pointer }) => names.includes(pointer.split("/")[1] ?? ""))
    const standing = reported.filter(({ pointer }) => valueAt(refused, pointer) === valueAt(draft, pointer))
    const problems = [...standing, ...(validate?.(value) ?? [])].map((one) => ({
      ...one,
      pointer: one.pointer.slice(inner.length),
    }))
    return html`<quoin-schema-form .problems=${[...new Map(problems.map((one) => [one.pointer, one])).values()]}
      .schema=${inner ? form.schema.properties?.fields : form.schema} .services=${services} .value=${inner ? value.fields : value}
      .readOnly=${!boot.screen.mayWrite} .showProblems=${reported.length > 0} @input=${onInput}></quoin-schema-form>`
  })
}

/** Scrolls to the title, setting or field at a pointer into the draft, and gives it the focus. */
export function revealField(screen: HTMLElement, pointer: string): void {
  const focus = document.activeElement
  if (pointer !== "/title") screen.querySelector(".settings-fold")?.setAttribute("open", "")
  const form = screen.querySelector<SchemaForm>(":is(.settings, .details-form) quoin-schema-form")
  const selector = pointer === "/title" ? ".title > input" : `.settings [id="${CSS.escape(pointer.slice(1))}"]`
  const control = screen.querySelector<HTMLElement>(selector)
  if (control) control.focus({ preventScroll: true })
  else form?.focusField(form.closest(".settings") ? pointer : pointer.replace("/fields", ""))
  if (document.activeElement !== focus) document.activeElement?.scrollIntoView({ block: "center" })
  // The Undo button keeps the focus, so that it can be pressed again.
  if (focus instanceof HTMLElement && focus.closest(".q-tools")) focus.focus({ preventScroll: true })
}
