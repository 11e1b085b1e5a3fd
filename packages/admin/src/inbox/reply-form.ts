import type { Submission } from "@quoin/core"
import { icon, t } from "@quoin/fields/kit"
import { html, type LitElement, nothing } from "lit"
import { live } from "lit/directives/live.js"
import type { Api } from "../api.ts"
import type { Boot } from "../boot.ts"
import { explain, failureBanner, field } from "../parts.ts"

interface Draft {
  subject: string
  text: string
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
    private readonly onSent: (submission: Submission) => void,
  ) {
    addEventListener("beforeunload", (event) => {
      if ([...this.#drafts.values()].some(({ text }) => text.trim())) event.preventDefault()
    })
  }

  /** Without `sendsMail`, only the user's own mail program can reply. */
  render({ id, form, sender }: Submission, sendsMail: boolean): unknown {
    if (!sender) return html`<p class="q-help">${t`This submission has no email address to reply to.`}</p>`
    const draft = this.#drafts.get(id)
    const subject = draft?.subject ?? `Re: ${form} (${this.host.boot.site.name})`
    const mailto = `mailto:${encodeURIComponent(sender).replace("%40", "@")}?subject=${encodeURIComponent(subject)}`
    if (!sendsMail)
      return html`<div class="actions"><a class="q-button" href=${mailto}>${icon("reply")}${t`Reply in your mail program`}</a></div>`
    if (draft) return this.#form(id, sender, draft)
    return html`<div class="actions">
      <button type="button" class="q-button q-primary reply" @click=${() => this.#begin(id, subject)}>${icon("reply")}${t`Reply`}</button>
      <a class="link" href=${mailto}>${t`Reply in your mail program`}</a></div>`
  }

  #form(id: string, sender: string, draft: Draft): unknown {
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
        <button type="button" class="q-button" @click=${() => this.#end(id)}>${t`Cancel`}</button></div>
    </form>`
  }

  #begin(id: string, subject: string): void {
    this.#drafts.set(id, { subject, text: "", failure: "", isSending: false })
    this.#redraw(".reply-form textarea")
  }

  #end(id: string): void {
    this.#drafts.delete(id)
    this.#redraw("button.reply")
  }

  async #send(id: string, draft: Draft): Promise<void> {
    const { subject, text } = draft
    draft.isSending = true
    this.host.requestUpdate()
    try {
      this.onSent(await this.host.api.send("POST", `/inbox/${id}/replies`, { subject, text }))
      this.#end(id)
    } catch (error) {
      draft.failure = explain(error)
      draft.isSending = false
      this.host.requestUpdate()
    }
  }

  async #redraw(focus: string): Promise<void> {
    this.host.requestUpdate()
    await this.host.updateComplete
    this.host.querySelector<HTMLElement>(focus)?.focus()
    this.host.querySelector(".reply-form")?.scrollIntoView({ block: "nearest" })
  }
}
