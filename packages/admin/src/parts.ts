// Small pieces that several screens show.
import type { DocumentSummary, PageSummary, ReviewState, SiteEvent, Use } from "@quoin/core"
import { errorText, icon, locale, problemText, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import { ApiError, signedOut } from "./api.ts"
import { rootOf } from "./boot.ts"

export function when(time: string | number): string {
  const date = new Date(time)
  const year = date.getFullYear() === new Date().getFullYear() ? undefined : "numeric"
  return date.toLocaleString(locale(), {
    year,
    month: "short",
    day: "numeric",
    hour: "numeric",
    minute: "2-digit",
  })
}

export function reviewName(state: ReviewState): string {
  return {
    waiting: t`In review`,
    approved: t`Approved`,
    outdated: t`Changed since approval`,
    sentBack: t`Sent back`,
  }[state]
}

/** An address as people write it, without percent signs for what is not ASCII. */
export function readable(url: string): string {
  try {
    return decodeURI(url)
  } catch {
    return url
  }
}

export function statusBadge(document: DocumentSummary & Pick<PageSummary, "hiddenBy">): TemplateResult {
  const { hiddenBy, review, publishAt, releaseAt, unpublishAt } = document
  const status = hiddenBy && document.status !== "draft" ? "hidden" : document.status
  const words = { draft: t`Draft`, published: t`Published`, changed: t`Unpublished changes`, hidden: t`Not visible` }
  const plans = [
    publishAt && t`Goes live ${when(publishAt)}`,
    releaseAt && t`Goes live ${when(releaseAt)} with a release`,
    unpublishAt && t`Goes offline ${when(unpublishAt)}`,
  ]
  const plan = plans.filter(Boolean).join(". ")
  return html`${plan ? html`<span class="plan" role="img" title=${plan} aria-label=${plan}>${icon("calendar-clock")}</span>` : nothing}
    ${review ? html`<span class="tag review-state">${reviewName(review)}</span>` : nothing}
    <span class="status is-${status}" title=${words[status]}>${words[status]}</span>`
}

export function actionNames(): Record<SiteEvent["action"], string> {
  return {
    created: t`Added`,
    changed: t`Changed`,
    replaced: t`Replaced`,
    moved: t`Moved`,
    restricted: t`Restricted`,
    opened: t`Restriction lifted`,
    scheduled: t`Scheduled`,
    published: t`Published`,
    unpublished: t`Unpublished`,
    reviewRequested: t`Review requested`,
    reviewWithdrawn: t`Review request withdrawn`,
    approved: t`Approved`,
    sentBack: t`Sent back`,
    deleted: t`Deleted`,
    restored: t`Restored`,
    purged: t`Deleted permanently`,
  }
}

/** A failure, with the way to sign in if that is what it asks for. Another tab leaves what is unsaved in this one. */
export function failureText(text: string): TemplateResult {
  // The scripts are one folder below the admin's start, which leads to whichever sign-in the site has.
  const start = import.meta.url.split("/").slice(0, -2).join("/")
  const link = html` <a class="link" href="${start}/" target="_blank">${t`Open the sign-in page`}</a>`
  return html`${text}${text.includes(signedOut()) ? link : nothing}`
}

export function failureBanner(text: string): TemplateResult {
  return html`<p class="failure" role="alert" ?hidden=${!text}>${icon("circle-alert")}<span>${failureText(text)}</span></p>`
}

/** An error in a content manager's words: those about fields come without their pointers. */
export function explain(error: unknown): string {
  const problems = error instanceof ApiError ? error.errors : []
  if (!problems.length) return errorText(error)
  const sentences = [...new Set(problems.map((problem) => `${problemText(problem)}.`))]
  const rest = sentences.splice(3).length
  return [...sentences, rest ? t`Further problems: ${rest}.` : ""].join(" ").trim()
}

export function tool(label: string, symbol: string, run: (button: HTMLElement) => unknown, pressed?: boolean) {
  return html`<button type="button" class="q-tool" title=${label} aria-label=${label} aria-pressed=${pressed ?? nothing}
    @click=${(event: Event) => run(event.currentTarget as HTMLElement)}>${icon(symbol)}</button>`
}

export function field(label: string, control: TemplateResult, help?: string): TemplateResult {
  return html`<div class="q-field"><label class="q-field"><span class="q-label">${label}</span>${control}</label>
    ${help ? html`<span class="q-help">${help}</span>` : nothing}</div>`
}

export const textField = (label: string, name: string, value = "", required = false): TemplateResult =>
  field(
    label,
    html`<input class="q-input" name=${name} value=${value} ?required=${required} dir="auto" autocomplete="off">`,
  )

/** Where a document is edited. */
export const editUrl = (base: string, kind: string, id: string): string => `${base}${rootOf(kind)}/${id}`

export function usesList(base: string, uses: readonly Use[]): TemplateResult {
  const item = ({ id, kind, title, path, trashed }: Use) =>
    html`<li><a class="link" href=${trashed ? `${base}/trash` : editUrl(base, kind, id)} dir="auto">${title}</a>
      <span class="q-help">${trashed ? t`in the trash` : path}</span></li>`
  return html`<ul class="uses">${uses.map(item)}</ul>`
}
