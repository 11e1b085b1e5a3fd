// The questions before a release is published or scheduled.
import type { Release, ReleaseCheck, ReleaseNote } from "@quoin/core"
import { message, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import type { Api } from "../api.ts"
import { consequenceList } from "../consequences.ts"
import { ask } from "../dialog.ts"
import { editUrl, field, when } from "../parts.ts"

interface Host {
  readonly api: Api
  readonly boot: { readonly base: string }
}

export const checkRelease = (api: Api, id: string): Promise<ReleaseCheck> => api.send("POST", `/releases/${id}/check`)

export function obstacleList(base: string, { obstacles, items }: ReleaseCheck): TemplateResult {
  const entry = ({ id, kind, detail, i18n }: ReleaseNote) => {
    const isTrashed = items.some((item) => item.id === id && item.state === "trashed")
    const link = html`<a class="link" href=${isTrashed ? `${base}/trash` : editUrl(base, kind, id)}>${isTrashed ? t`Trash` : t`Edit`}</a>`
    return html`<li>${message(i18n ?? detail)} ${link}</li>`
  }
  return html`<ul class="uses">${obstacles.map(entry)}</ul>`
}

/** Resolves to the check, unless something stands in the way. That it says itself. */
async function passedCheck({ api, boot }: Host, { id }: Release): Promise<ReleaseCheck | undefined> {
  const check = await checkRelease(api, id)
  if (!check.obstacles.length) return check
  const body = html`<p>${t`A release goes live as a whole, and this stands in the way:`}</p>${obstacleList(boot.base, check)}`
  await ask({ title: t`The release cannot go live yet`, body })
  return undefined
}

/** What was shown is what goes live: the server refuses if anything has been edited since. */
const versionsIn = ({ items }: ReleaseCheck) => Object.fromEntries(items.map(({ id, version }) => [id, version]))

function summaryOf({ boot }: Host, { items, consequences }: ReleaseCheck): TemplateResult {
  const going = items.filter(({ state }) => state !== "live").length
  const lead = [t`All of it is live already.`, t`1 item goes live.`][going] ?? t`${going} items go live together.`
  return html`<p>${lead}</p>${consequenceList(boot.base, consequences)}`
}

export async function askToPublish(host: Host, release: Release): Promise<Release | undefined> {
  const { id, title, status, publishAt } = release
  const check = await passedCheck(host, release)
  if (!check) return undefined
  const early =
    status === "scheduled" && html`<p>${t`It is scheduled for ${when(publishAt ?? 0)}, and goes live now instead.`}</p>`
  return ask({
    title: t`Publish “${title}” now?`,
    body: html`${early || nothing}${summaryOf(host, check)}`,
    action: t`Publish now`,
    run: () => host.api.send<Release>("POST", `/releases/${id}/publish`, { versions: versionsIn(check) }),
  })
}

export async function askToSchedule(host: Host, release: Release): Promise<Release | undefined> {
  const { id, title, status, publishAt } = release
  const check = await passedCheck(host, release)
  if (!check) return undefined
  const value = status === "scheduled" && publishAt ? localTime(publishAt) : ""
  const input = html`<input class="q-input" type="datetime-local" name="publishAt" value=${value} required autofocus>`
  const zone = t`Time zone: ${Intl.DateTimeFormat().resolvedOptions().timeZone}`
  const fixes = html`<p class="q-help">${t`The drafts go live as they are now. Later edits are left out, unless you choose “Use the latest draft”.`}</p>`
  return ask({
    title: t`Schedule “${title}”`,
    body: html`${field(t`Publish at`, input, zone)}${summaryOf(host, check)}${status === "open" ? fixes : nothing}`,
    action: t`Schedule`,
    run(values) {
      const schedule = { publishAt: new Date(values.publishAt ?? "").toISOString(), versions: versionsIn(check) }
      return host.api.send<Release>("POST", `/releases/${id}/schedule`, schedule)
    },
  })
}

function localTime(time: string): string {
  const date = new Date(time)
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16)
}
