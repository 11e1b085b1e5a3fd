// A submission as it is read, and as a row of the list.
import type { Reply, Submission, SubmissionSummary } from "@quoin/core"
import { icon, locale, t } from "@quoin/fields/kit"
import { html, nothing, type TemplateResult } from "lit"
import { attachmentList } from "../document/attachments.ts"
import { detailList } from "../document/details.ts"
import { readable, when } from "../parts.ts"
import type { Names } from "../people/names.ts"

export const headingOf = ({ sender, form }: SubmissionSummary): string => sender ?? (form || t`Untitled`)

export function summaryOf(submission: SubmissionSummary): TemplateResult {
  const { form, sender, receivedAt, unread, excerpt, hasAttachments, isAnswered, hasFailedReply } = submission
  const sign = (symbol: string, label: string) =>
    html`<span role="img" title=${label} aria-label=${label}>${icon(symbol)}</span>`
  return html`<span class="line">
      ${unread ? html`<span class="dot" role="img" aria-label=${t`Unread`}></span>` : nothing}
      <span class="name" dir="auto">${headingOf(submission)}</span>
      ${isAnswered ? sign("reply", t`Replied to`) : nothing}${hasAttachments ? sign("paperclip", t`Has files`) : nothing}
      <time class="q-help" datetime=${receivedAt}>${when(receivedAt)}</time>
    </span>
    <span class="q-help excerpt">${sender ? html`<bdi class="form-name">${form}</bdi> ` : nothing}<bdi>${excerpt}</bdi></span>
    ${hasFailedReply ? html`<span class="q-error">${t`Reply not sent`}</span>` : nothing}`
}

export function contentOf(submission: Submission, names: Names, fileUrl: (id: string) => string): TemplateResult {
  const { form, receivedAt, page, answers, attachments, replies, expiresAt } = submission
  const source = /^\/(?![/\\])/.test(page)
    ? html` · <a class="link" href=${page} target="_blank">${readable(page)}</a>`
    : nothing
  const expiry = expiresAt && new Date(expiresAt).toLocaleDateString(locale(), { dateStyle: "long" })
  return html`<p class="q-help"><bdi>${form}</bdi> · <time datetime=${receivedAt}>${when(receivedAt)}</time>${source}
      ${expiry ? html`<br>${t`It will be deleted permanently on ${expiry}.`}` : nothing}</p>
    ${detailList(answers, { areLabelsTranslated: false })}${attachmentList(attachments, fileUrl)}
    ${replies.map((reply) => replyOf(reply, names))}`
}

function replyOf({ by, at, subject, text, delivery }: Reply, names: Names): TemplateResult {
  const states = {
    waiting: html`<p class="q-help">${t`Waiting to be sent.`}</p>`,
    failed: html`<p class="q-error">${t`This reply could not be sent. An admin finds the cause under “Background jobs”.`}</p>`,
  }
  return html`<section class="sent-reply">
    <p class="q-help">${t`${by ? names.of(by) : t`System`} replied, ${when(at)}`}</p>
    <h3 dir="auto">${subject}</h3><p class="text" dir="auto">${text}</p>${delivery ? states[delivery] : nothing}
  </section>`
}
