// A release in a content manager's words.
import type { ReleaseItem, ReleaseSummary } from "@quoin/core"
import { icon, message, t } from "@quoin/fields/kit"
import { html, type TemplateResult } from "lit"
import { when } from "../parts.ts"

export const releaseUrl = (base: string, id: string): string => `${base}/releases/${id}`

export function previewUrl(base: string, id: string, path?: string | null): string {
  return `${releaseUrl(base, id)}/preview${path ? `?${new URLSearchParams({ path })}` : ""}`
}

export const itemCount = (count: number): string => (count === 1 ? t`1 item` : t`${count} items`)

export function releaseStatus({ status, publishAt }: ReleaseSummary): TemplateResult {
  const time = when(publishAt ?? 0)
  const [symbol, text] = {
    open: ["pencil", t`Not scheduled`],
    scheduled: ["calendar-clock", t`Goes live ${time}`],
    failed: ["circle-alert", t`Did not go live ${time}`],
    published: ["check", t`Went live ${time}`],
  }[status] as [string, string]
  return html`<span class="release-status is-${status}">${icon(symbol)}${text}</span>`
}

/** Why a schedule has failed, and what comes of that. */
export function failureOf({ title, status, failure, failureI18n }: ReleaseSummary): string {
  if (!failure) return ""
  const cause = message(failureI18n ?? failure)
  return status === "failed"
    ? `${t`Nothing in the release “${title}” has been published.`} ${cause}`
    : `${t`The release “${title}” is late, and is being tried again.`} ${cause}`
}

export function itemState({ state }: ReleaseItem): string {
  return {
    new: t`New`,
    changed: t`Changed`,
    live: t`Live already`,
    trashed: t`In the trash`,
    withdrawn: t`Unpublished in the meantime`,
  }[state]
}
