// What a list says of a page or an entry beside its title.
import type { DocumentSummary, ListDetails, PageSummary } from "@quoin/core"
import { icon, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import { when } from "../parts.ts"
import type { Names } from "../people/names.ts"

type Row = DocumentSummary & ListDetails & Pick<PageSummary, "hiddenBy">

export function lastChange({ updatedAt, updatedBy }: Row, names: Names): TemplateResult {
  const time = when(updatedAt)
  const name = updatedBy && names.of(updatedBy)
  const label = name ? t`Changed by ${name}, ${time}` : t`Changed ${time}`
  return html`<span class="last-change" title=${label}>${name ? html`<bdi>${name}</bdi>` : nothing}<time datetime=${updatedAt}>${time}</time></span>`
}

/** Why visitors do not see it, and what is scheduled. `readers` says who can see a page that is not for everyone. */
export function stateNotes(row: Row, readers?: string): TemplateResult | typeof nothing {
  const { status, hiddenBy, publishAt, unpublishAt, releaseAt, scheduleFailed } = row
  const note = (name: string, symbol: string, text: unknown) =>
    html`<span class=${name}>${icon(symbol)}<span>${text}</span></span>`
  const reason = hiddenBy?.title
    ? t`“${hiddenBy.title}” above it is not published`
    : t`A page above it is not published`
  const goesLive = (time: string) => (status === "draft" ? t`Goes live ${time}` : t`Changes go live ${time}`)
  const notes = [
    readers && note("", "lock", readers),
    hiddenBy &&
      (status !== "draft" || publishAt || releaseAt) &&
      note("is-reason", "eye-off", html`<span class="is-narrow">${t`Not visible`} · </span>${reason}`),
    hiddenBy && status === "changed" && note("", "pencil", t`Unpublished changes`),
    scheduleFailed && note("is-failed", "circle-alert", t`The schedule could not be carried out`),
    publishAt && note("is-scheduled", "calendar-clock", goesLive(when(publishAt))),
    releaseAt && note("is-scheduled", "package", t`Goes live ${when(releaseAt)} with a release`),
    unpublishAt && note("is-scheduled", "calendar-clock", t`Goes offline ${when(unpublishAt)}`),
  ].filter(Boolean)
  return notes.length ? html`<span class="notes">${notes}</span>` : nothing
}
