import type { Translator } from "@quoin/core/words"
import { type Html, html } from "@quoin/render"
import { type Mail, signInMail } from "./mail.ts"
import type { Provider } from "./providers.ts"

/** A page with one message. It is complete in itself, since the admin's own files are for signed-in users. */
export function noticeScreen(title: string, body: Html, language = "en"): string {
  return String(html`<!doctype html>
<html lang="${language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>
  :root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; background: light-dark(#f5f5f3, #17181b) }
  main { box-sizing: border-box; width: min(28rem, 100%); margin: 18vh auto 0; padding: 2rem; border-radius: 12px;
    border: 1px solid light-dark(#dcdcd8, #383a40); background: light-dark(#fff, #212226); overflow-wrap: anywhere }
  h1 { margin: 0; font-size: 1.3rem }
  code { display: block; padding: .6rem .8rem; border-radius: 6px; background: light-dark(#f0f0ed, #2b2d32) }
  button { font: inherit; font-weight: 600; padding: .5rem 1.4rem; border: 0; border-radius: 6px; color: #fff;
    background: #2f5bd7; cursor: pointer }
  a { color: light-dark(#2f5bd7, #8fadff) }
  label, input, .other { display: block; box-sizing: border-box; width: 100%; margin-block: 1rem }
  input, .other { padding: .5rem .7rem; border: 1px solid light-dark(#b4b4ae, #595c65); border-radius: 6px; font: inherit }
  input { margin-top: .2rem }
  .other { color: inherit; text-align: center; text-decoration: none }
</style>
<main><h1>${title}</h1>${body}</main>
</html>`)
}

const queryFor = (next: string) => next && `?next=${encodeURIComponent(next)}`

/** What people see on their way in, in their language. `base` is where the routes are mounted. */
export class Screens {
  readonly language: string
  readonly #t: Translator["t"]

  constructor(
    private readonly site: {
      readonly name: string
      readonly send?: unknown
      readonly providers?: readonly Provider[]
      readonly audience?: "staff" | "visitors"
    },
    { t, language }: Translator,
    private readonly base: string,
  ) {
    this.#t = t
    this.language = language
  }

  /** `mistyped` is what was sent in place of an address. */
  form(next: string, mistyped?: string): string {
    const t = this.#t
    const { name, send, audience, providers = [] } = this.site
    const byMail = html`<form method="post" action="${this.base}/sign-in">
      <p>${t`There is no password. You get a link by email that signs you in.`}</p>
      <label>${t`Email address`}<input name="email" type="text" inputmode="email" autocapitalize="none" spellcheck="false" autocomplete="email" value="${mistyped}" required autofocus></label>
      ${mistyped !== undefined && html`<p role="alert">${t`Enter an email address, such as name@example.com`}</p>`}
      <input type="hidden" name="next" value="${next}"><button>${t`Send me a link`}</button></form>`
    const byCommand = html`<p>${t`This site cannot send email. Ask whoever runs it for a sign-in link, which this command prints:`}</p><code>quoin user link you@example.com</code>`
    // That command makes links for the staff alone.
    const byInvitation = html`<p>${t`This site cannot send email. Ask whoever runs it for an invitation link.`}</p>`
    const withoutMail = audience === "visitors" ? byInvitation : byCommand
    const query = queryFor(next)
    const others = providers.map(
      ({ key, title }) =>
        html`<a class="other" href="${this.base}/oauth/${key}${query}">${t`Continue with ${title}`}</a>`,
    )
    return this.#page(t`Sign in to ${name}`, html`${send ? byMail : !providers.length && withoutMail}${others}`)
  }

  sent(email: string, next: string): string {
    const t = this.#t
    const form = `${this.base}/sign-in${queryFor(next)}`
    return this.#page(
      t`Check your email`,
      html`<p>${t`If ${email} can sign in here, a link is on its way. It works once, within an hour.`}</p>
      <p>${t`No email after a few minutes? Look in your spam folder.`}</p>
      <p><a href="${form}">${t`Try again, or use another address`}</a></p>`,
    )
  }

  mail(url: string): Omit<Mail, "to"> {
    return signInMail(this.#t, this.site.name, url)
  }

  confirm(email: string): string {
    const t = this.#t
    return this.#page(
      t`Welcome`,
      html`<p>${t`Continue as ${email}.`}</p><form method="post"><button autofocus>${t`Sign in`}</button></form>`,
    )
  }

  tooMany(): string {
    const t = this.#t
    return this.#setback(t`Too many attempts`, t`Try again in a quarter of an hour.`)
  }

  spent(): string {
    const t = this.#t
    return this.#setback(
      t`This link no longer works`,
      t`A sign-in link works once, within an hour, and an invitation within a week. You can ask for a new link.`,
    )
  }

  failed(provider: string): string {
    const t = this.#t
    return this.#setback(t`Not signed in`, t`Signing in with ${provider} was cancelled, took too long or failed.`)
  }

  unknown(provider: string, email: string | undefined): string {
    const t = this.#t
    return this.#setback(
      t`Not signed in`,
      email ? t`${email} has no account here.` : t`${provider} has not verified your address.`,
    )
  }

  #setback(title: string, text: string): string {
    const t = this.#t
    return this.#page(title, html`<p>${text}</p><p><a href="${this.base}/sign-in">${t`Back to signing in`}</a></p>`)
  }

  #page(title: string, body: Html): string {
    return noticeScreen(title, body, this.language)
  }
}
