import type { Submission } from "@quoin/core"
import { icon, t } from "@quoin/fields/kit"
import { html, type LitElement, nothing } from "lit"
import { live } from "lit/directives/live.js"
import { type Api, ApiError } from "../api.ts"
import type { Boot } from "../boot.ts"
import { showNotice } from "../notice.ts"
import { explain, failureBanner, field } from "../parts.ts"
import type { Reader } from "./reader.ts"

interface Draft {
  subject: string
  text: string
  /** How many replies there were when the user began, or was last told of another. */
  repliesSeen: number
  failure: string
  isSending: boolean
}

interface Host extends LitElement {
  readonly api: Api
  readonly boot: Pick<Boot, "user" | "site">
}

/** Writes replies. Each submission keeps its unsent one while the user looks at others. */
export class ReplyForm {
  readonly #drafts = new Map<string, Draft>()

  constructor(
    private readonly host: Host,
    private readonly reader: Reader,
  ) {
    addEventListener("beforeunload", (event) => {
      if ([...this.#drafts.values()].some(({ text }) => text.trim())) event.preventDefault()
    })
  }

  /** Without `sendsMail`, only the user's own mail program can reply. */
  render(submission: Submission, sendsMail: boolean): unknown {
    const { id, form, sender } = submission
    if (!sender) return html`<p class="q-help">${t`This submission has no email address to reply to.`}</p>`
    const draft = this.#drafts.get(id)
    const subject = draft?.subject ?? `Re: ${form} (${this.host.boot.site.name})`
    const mailto = `mailto:${encodeURIComponent(sender).replace("%40", "@")}?subject=${encodeURIComponent(subject)}`
    if (!sendsMail)
      return html`<div class="actions"><a class="q-button" href=${mailto}>${icon("reply")}${t`Reply in your mail program`}</a></div>`
    if (draft) return this.#form(submission, draft)
    return html`<div class="actions">
      <button type="button" class="q-button q-primary reply" @click=${() => this.#begin(submission, subject)}>${icon("reply")}${t`Reply`}</button>
      <a class="link" href=${mailto}>${t`Reply in your mail program`}</a></div>`
  }

  #form(submission: Submission, draft: Draft): unknown {
    const { id, sender } = submission
    const quote = () => {
      draft.text = `${draft.text.trimEnd()}\n\n${quoteOf(submission)}`
      this.#redraw(".reply-form textarea")
    }
    const onInput = ({ target }: { target: HTMLInputElement }) => {
      draft[target.name as "subject" | "text"] = target.value
    }
    const onSubmit = (event: Event) => {
      event.preventDefault()
      if (!draft.isSending) this.#send(id, draft)
    }
    const help = t`It goes to ${sender}. If they answer, that goes to ${this.host.boot.user.email}.`
    return html`<form class="reply-form" aria-label=${t`Reply`} @input=${onInput} @submit=${onSubmit}>
      ${field(t`Subject`, html`<input class="q-input" name="subject" .value=${live(draft.subject)} required maxlength="300" dir="auto" autocomplete="off">`)}
      ${field(t`Message`, html`<textarea class="q-input" name="text" .value=${live(draft.text)} required rows="7" dir="auto"></textarea>`, help)}
      ${draft.failure ? failureBanner(draft.failure) : nothing}
      <div class="actions"><button class="q-button q-primary" aria-disabled=${draft.isSending}>${t`Send`}</button>
        <button type="button" class="q-button" @click=${() => this.#cancel(id, draft)}>${t`Cancel`}</button>
        <button type="button" class="link" @click=${quote}>${t`Quote what they sent`}</button></div>
    </form>`
  }

  #begin({ id, replies }: Submission, subject: string): void {
    this.#resume(id, { subject, text: "", repliesSeen: replies.length, failure: "", isSending: false })
  }

  #resume(id: string, draft: Draft): void {
    this.#drafts.set(id, draft)
    this.#redraw(".reply-form textarea")
  }

  #cancel(id: string, draft: Draft): void {
    // It would be sent all the same.
    if (draft.isSending) return
    this.#end(id)
    const undo = () => this.reader.go(id).then(() => this.#resume(id, draft))
    if (draft.text.trim()) showNotice(t`Your reply has been discarded.`, { undo })
  }

  #end(id: string): void {
    this.#drafts.delete(id)
    this.#redraw("button.reply")
  }

  async #send(id: string, draft: Draft): Promise<void> {
    const { subject, text, repliesSeen } = draft
    draft.isSending = true
    this.host.requestUpdate()
    try {
      const sent = await this.host.api.send<Submission>("POST", `/inbox/${id}/replies`, { subject, text, repliesSeen })
      this.reader.update(sent)
      this.#end(id)
      showNotice(t`Your reply to ${sent.sender} is on its way.`)
    } catch (error) {
      const isOvertaken = error instanceof ApiError && error.status === 409
      if (isOvertaken) draft.repliesSeen = (await this.reader.read(id))?.replies.length ?? repliesSeen
      draft.failure = explain(error)
      draft.isSending = false
      this.#redraw(".reply-form textarea")
    }
  }

  async #redraw(focus: string): Promise<void> {
    this.host.requestUpdate()
    await this.host.updateComplete
    this.host.querySelector<HTMLElement>(focus)?.focus()
    this.host.querySelector(".reply-form")?.scrollIntoView({ block: "nearest" })
  }
}

/** The answers as a mail program would quote them. Tick boxes and open questions are left out. */
function quoteOf({ answers }: Submission): string {
  const given = answers.filter(({ value }) => value !== null && typeof value !== "boolean")
  const text = given.map(({ label, value }) => `${label}\n${[value].flat().join(", ")}`).join("\n\n")
  return `> ${text.replace(/\r?\n/g, "\n> ")}`
}
