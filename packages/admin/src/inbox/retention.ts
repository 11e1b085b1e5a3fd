import type { InboxOverview, Retention } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import { html, nothing } from "lit"
import type { Api } from "../api.ts"
import { ask } from "../dialog.ts"
import { showNotice } from "../notice.ts"
import { field } from "../parts.ts"

const USUAL_DAYS = [7, 30, 90, 180, 365, 730]
const NEVER = "never"
const AS_ALL = "default"

export const submissionsText = (count: number): string => (count === 1 ? t`1 submission` : t`${count} submissions`)

/** The rule for one form, or for all, in a sentence. */
export function retentionText({ days, forms }: Retention, form: string | undefined): string {
  if (form === undefined && forms.length) return t`How long submissions are kept depends on their form.`
  const own = forms.find((one) => one.form === form)
  const kept = own ? own.days : days
  if (kept === null) return t`Submissions are kept until someone deletes them.`
  return kept === 1 ? t`Submissions are deleted after a day.` : t`Submissions are deleted after ${kept} days.`
}

/** Lets the user set for how long submissions are kept. What that deletes at once is counted first. */
export async function editRetention(api: Api, { forms, retention }: InboxOverview): Promise<boolean> {
  const names = [...new Set([...forms, ...retention.forms].map(({ form }) => form))]
  const ownOf = (name: string) => retention.forms.find(({ form }) => form === name)?.days
  const perForm = names.map((name, index) => field(name || t`Untitled`, select(`form-${index}`, ownOf(name), true)))
  const body = html`<p>${t`Old submissions are deleted permanently, with their files and replies. They do not go to the trash.`}</p>
    ${field(t`All forms`, select("days", retention.days, false))}${names.length > 1 || retention.forms.length ? perForm : nothing}`

  const daysOf = (value: string | undefined) => (value === NEVER ? null : Number(value))
  const chosen = await ask({
    title: t`Delete old submissions`,
    body,
    action: t`Save`,
    async run(values) {
      const own = names.map((form, index) => ({ form, value: values[`form-${index}`] ?? AS_ALL }))
      const next: Retention = {
        days: daysOf(values.days),
        forms: own.filter(({ value }) => value !== AS_ALL).map(({ form, value }) => ({ form, days: daysOf(value) })),
      }
      const { expired } = await api.send<{ expired: number }>("POST", "/inbox/retention?dryRun", next)
      if (expired && !(await confirmDeleting(expired))) return undefined
      await api.send("POST", "/inbox/retention", next)
      return { next, expired }
    },
  })
  if (!chosen) return false
  const deleting = chosen.expired ? ` ${t`Being deleted now: ${submissionsText(chosen.expired)}.`}` : ""
  showNotice(retentionText(chosen.next, undefined) + deleting)
  return true
}

function confirmDeleting(count: number): Promise<true | undefined> {
  return ask({
    title: t`Delete ${submissionsText(count)} permanently?`,
    body: html`<p>${t`These submissions, in the inbox or in the trash, are already older than the time you chose. This cannot be undone.`}</p>`,
    action: t`Delete permanently`,
  })
}

/** `undefined` stands for the time of all forms. */
function select(name: string, days: number | null | undefined, isForOneForm: boolean) {
  const current = days === undefined ? AS_ALL : String(days ?? NEVER)
  const option = (value: string, label: string) =>
    html`<option value=${value} ?selected=${value === current}>${label}</option>`
  const offered = [...new Set([...USUAL_DAYS, ...(days ? [days] : [])])].sort((a, b) => a - b)
  return html`<select class="q-input" name=${name}>
    ${isForOneForm ? option(AS_ALL, t`The same as for all forms`) : nothing}${option(NEVER, t`Never delete`)}
    ${offered.map((count) => option(String(count), count === 1 ? t`Delete after a day` : t`Delete after ${count} days`))}
  </select>`
}
