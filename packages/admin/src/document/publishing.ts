// Publishing a document, now or by a schedule, and what is said before and after.
import { type Consequence, findNode, type Problem } from "@quoin/core"
import { problemText, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import type { Listed } from "../api.ts"
import { consequenceList, consequencesOf } from "../consequences.ts"
import { ask } from "../dialog.ts"
import { hideNotice, showNotice } from "../notice.ts"
import { publishedText, sentences, undoneText } from "../outcomes.ts"
import { field, when } from "../parts.ts"
import { liveUrlOf } from "../site-actions.ts"
import type { OpenDocument } from "./open-document.ts"
import type { PartHost } from "./part.ts"
import { scheduleText } from "./schedule-notice.ts"
import { blockName } from "./values.ts"

/** What publishing needs of the screen. */
export interface PublishingHost extends OpenDocument, Pick<PartHost, "parts" | "siteUrl"> {
  showProblem(problem: Problem): void
  /** Leads to the first thing that the server has refused. */
  showRefusal(): Promise<void>
}

export async function publish(host: PublishingHost): Promise<void> {
  const { saving } = host
  if (!(await saving.save())) return
  const { status, publishAt, scheduleFailure } = saving.document
  if (status === "published" && !publishAt && !scheduleFailure) {
    return showNotice(t`There are no changes to publish.`, { view: liveUrlOf(host, saving.document) })
  }
  for (const part of host.parts) if ((await part.allowsPublishing?.()) === false) return
  const consequences = await confirmPublishing(host)
  if (!consequences) return
  hideNotice()
  if (!(await saving.act("publish", (version) => ({ version })))) return host.showRefusal()
  const { unpublishAt } = saving.document
  const text = [
    publishedText([saving.document], consequences),
    unpublishAt ? t`It goes offline ${when(unpublishAt)}.` : "",
  ]
  showNotice(sentences(text), { view: liveUrlOf(host, saving.document) })
}

/** Resolves to the consequences that were accepted, or to nothing if the user cancelled. */
async function confirmPublishing(host: PublishingHost, isEdited = false): Promise<readonly Consequence[] | undefined> {
  const { api, saving } = host
  const { id, version, problems } = saving.document
  // Problems come first, and the server names those.
  if (problems.length) return []
  const [warnings, consequences] = await Promise.all([
    warningsOf(host),
    consequencesOf(api, { action: "publish", ids: [id] }),
  ])
  if (!warnings.length && !consequences.length && !isEdited) return consequences
  const action = warnings.length ? t`Publish anyway` : t`Publish now`
  if (!(await confirm(host, action, { warnings, consequences, isEdited }))) return undefined
  // It asks only once more, or it could never be published while someone types.
  if (isEdited) return consequences
  await saving.refresh()
  return saving.document.version === version ? consequences : confirmPublishing(host, true)
}

async function warningsOf({ api, path }: PublishingHost): Promise<readonly Problem[]> {
  const { items } = await api.get<Listed<Problem>>(`${path}/warnings`).catch(() => ({ items: [] }))
  return items
}

interface Concerns {
  readonly warnings: readonly Problem[]
  readonly consequences?: readonly Consequence[]
  /** Others have saved while a dialog covered the draft. */
  readonly isEdited: boolean
}

/** Tells whether to go on. */
async function confirm(host: PublishingHost, action: string, concerns: Concerns): Promise<boolean> {
  const { saving, plugins, boot } = host
  const { warnings, consequences = [], isEdited } = concerns
  const edited = html`<p>${t`The draft has been edited while this question was open. Those edits go live too.`}</p>`
  const answer = await ask<true | Problem>({
    title: t`Before you publish`,
    action,
    body(_, close) {
      const item = (warning: Problem) => {
        const block = findNode(plugins, saving.draft.content, warning.block ?? "")?.node.block
        const link =
          block &&
          html`<button type="button" class="link" @click=${() => close(warning)}>${blockName(plugins, block)}</button>`
        return html`<li>${problemText(warning)}${link ? html`<br>${link}` : nothing}</li>`
      }
      return html`${isEdited ? edited : nothing}${consequenceList(boot.base, consequences)}
        ${warnings.length ? html`<ul class="uses">${warnings.map(item)}</ul>` : nothing}`
    },
  })
  if (typeof answer === "object") {
    host.showProblem(answer)
    requestAnimationFrame(() => goToLink(answer))
  }
  return answer === true
}

/** If a warning names a link of the text that has the focus, puts the caret in it. */
function goToLink({ i18n }: Problem): void {
  const links = document.activeElement?.querySelectorAll("a") ?? []
  const link = [...links].find((one) => i18n?.values.includes(one.getAttribute("href") ?? ""))
  if (!link) return
  const words = document.createTreeWalker(link, NodeFilter.SHOW_TEXT).nextNode()
  getSelection()?.collapse(words, 1)
  link.scrollIntoView({ block: "center" })
}

/** As a `datetime-local` input takes it. */
function localTime(time: string | null): string {
  if (!time) return ""
  return new Date(Date.parse(time) - new Date(time).getTimezoneOffset() * 60_000).toISOString().slice(0, 16)
}

const instant = (local: string) => (local ? new Date(local).toISOString() : null)

export async function schedule(host: PublishingHost): Promise<void> {
  const { api, path, saving, boot } = host
  if (!(await saving.save())) return
  const { id, version, scheduledVersion, publishAt, unpublishAt } = saving.document
  const forecast = async (action: "publish" | "unpublish") =>
    (await consequencesOf(api, { action, ids: [id] })).filter(({ type }) => !["early", "notPublished"].includes(type))
  const [onPublish, onUnpublish] = await Promise.all([forecast("publish"), forecast("unpublish")])
  const effects = { publishAt: onPublish, unpublishAt: onUnpublish }
  const stored = { publishAt: localTime(publishAt), unpublishAt: localTime(unpublishAt) }
  const times = { ...stored }
  const hasEarlierDraft = Boolean(publishAt) && scheduledVersion !== version

  function timeField(name: keyof typeof times, label: string, remove: string, redraw: () => void): TemplateResult {
    const onInput = ({ target }: { target: HTMLInputElement }) => {
      times[name] = target.value
      redraw()
    }
    const onRemove = ({ target }: { target: HTMLElement }) => {
      const input = target.closest("form")?.elements.namedItem(name) as HTMLInputElement
      input.value = ""
      input.focus()
      onInput({ target: input })
    }
    const input = html`<input class="q-input" type="datetime-local" name=${name} value=${stored[name]}
      ?autofocus=${name === "publishAt"} @input=${onInput}>`
    const list = effects[name].length
      ? html`<p class="q-help">${t`Unless the site changes first, this will happen at that time:`}</p>${consequenceList(boot.base, effects[name])}`
      : nothing
    const more = html`<p><button type="button" class="link" @click=${onRemove}>${remove}</button></p>${list}`
    return html`${field(label, input)}${times[name] ? more : nothing}`
  }

  const keepOrReplace = html`<label><input type="checkbox" name="replace">
    ${t`Publish the current draft then, instead of the earlier one that is scheduled`}</label>`
  const body = (redraw: () => void) => html`
    ${timeField("publishAt", t`Publish at`, t`Remove the time to publish`, redraw)}
    ${
      hasEarlierDraft && times.publishAt === stored.publishAt
        ? keepOrReplace
        : html`<p class="q-help">${t`The draft goes live as it is now. Later edits wait for you to publish or schedule again.`}</p>`
    }
    ${timeField("unpublishAt", t`Unpublish at`, t`Remove the time to unpublish`, redraw)}
    <p class="q-help">${t`Time zone: ${Intl.DateTimeFormat().resolvedOptions().timeZone}`}</p>`

  let keepsDraft = false

  async function run({ replace }: Record<string, string>): Promise<boolean> {
    // Sending the time again would schedule the current draft, which nobody may have looked at.
    keepsDraft = Boolean(publishAt) && times.publishAt === stored.publishAt && !replace
    await saving.refresh()
    if (times.publishAt && !keepsDraft && !saving.document.problems.length) {
      const warnings = await warningsOf(host)
      const isEdited = saving.document.version !== version
      const isToAsk = warnings.length > 0 || isEdited
      if (isToAsk && !(await confirm(host, t`Schedule anyway`, { warnings, isEdited }))) return false
    }
    await api.send("POST", `${path}/schedule`, {
      publishAt: keepsDraft ? undefined : instant(times.publishAt),
      unpublishAt: instant(times.unpublishAt),
      version: saving.document.version,
    })
    await saving.refresh()
    return true
  }

  if (!(await ask({ title: t`Schedule`, body, action: t`Save`, run }))) return
  const saved = saving.document

  async function undo(): Promise<void> {
    await saving.refresh()
    const now = saving.document
    if (now.publishAt !== saved.publishAt || now.unpublishAt !== saved.unpublishAt)
      throw new Error(t`The schedule has been changed since.`)
    const publication = publishAt ? { publishAt, version: saved.version } : { publishAt }
    await api.send("POST", `${path}/schedule`, { ...(!keepsDraft && publication), unpublishAt })
    await saving.refresh()
    showNotice(sentences([undoneText(), scheduleText(saving.document) || t`Nothing is scheduled.`]))
  }

  // Only the current draft can be scheduled, so an earlier one cannot get its place back.
  const canUndo = !publishAt || keepsDraft || scheduledVersion === saved.version
  showNotice(scheduleText(saved) || t`Nothing is scheduled.`, { undo: canUndo ? undo : undefined })
}
