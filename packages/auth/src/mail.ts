import { readEmail, type Translator } from "@quoin/core/words"

export { checkSmtpUrl } from "./smtp-url.ts"

export interface Mail {
  readonly to: string | readonly string[]
  readonly subject: string
  readonly text: string
  readonly html?: string
  readonly replyTo?: string
}

/** Resolves once the mail has been handed over. */
export type Mailer = (mail: Mail) => Promise<void>

export type MailTemplate = (facts: {
  readonly url: string
  readonly email: string
  readonly site: string
  readonly language: string
}) => Omit<Mail, "to">

export function signInMail(t: Translator["t"], site: string, url: string): Omit<Mail, "to"> {
  const lines = [
    t`This link signs you in. It works once, within an hour.`,
    url,
    t`If you did not ask for it, you can ignore this email.`,
  ]
  return { subject: t`Sign in to ${site}`, text: lines.join("\n\n") }
}

/** What nodemailer adds to an error. */
interface SmtpError extends Error {
  readonly code?: string
  readonly command?: string
  readonly responseCode?: number
  readonly recipient?: string
  readonly accepted?: readonly unknown[]
  readonly rejectedErrors?: readonly SmtpError[]
}

const AUTHENTICATION_REQUIRED = 530
const TOO_LARGE = 552

/**
 * Whether the server will never take this mail. If it refuses the connection, the password or the sender, it refuses all
 * mail, and that may yet be mended.
 */
export function isRefusedForGood(error: unknown): boolean {
  const { code = "", command, responseCode } = (error ?? {}) as SmtpError
  if (responseCode === AUTHENTICATION_REQUIRED) return false
  if (code === "EENVELOPE" && command === "MAIL FROM") return responseCode === TOO_LARGE
  // Without an answer from the server, nodemailer itself has found the addresses unusable.
  return ["EENVELOPE", "EMESSAGE"].includes(code) && (responseCode ?? 500) >= 500
}

/** The recipients that a server has turned away, if the mail had several. Any others have it. */
export function rejectedRecipients(error: unknown): { address: string; isForGood: boolean; cause: string }[] {
  const { accepted = [], rejectedErrors = [] } = (error ?? {}) as SmtpError
  if (accepted.length + rejectedErrors.length < 2) return []
  return rejectedErrors.map((one) => ({
    address: one.recipient ?? "",
    isForGood: isRefusedForGood(one),
    cause: one.message,
  }))
}

/**
 * Sends through the server that a URL such as `smtps://user:password@mail.example.com` names. It rejects if the server
 * turns any recipient away.
 */
export function smtpMailer(url: string, from: string): Mailer {
  return async ({ to, subject, text, html, replyTo }) => {
    const { createTransport } = await import("nodemailer")
    const transport = createTransport({
      url,
      connectionTimeout: 15_000,
      greetingTimeout: 15_000,
      socketTimeout: 30_000,
    })
    const addresses = { from, to: [to].flat().map(recipientOf), replyTo: replyTo && replyAddress(replyTo) }
    const sent = transport.sendMail({ ...addresses, subject, text, html })
    // With `pool=true` in the URL, each mail would leave a connection open.
    const { accepted, rejectedErrors } = await sent.finally(() => transport.close())
    const [first] = rejectedErrors ?? []
    if (first) throw Object.assign(new Error(first.message), { accepted, rejectedErrors })
  }
}

/** Names and lists are left to nodemailer, which also encodes an international domain. */
function recipientOf(typed: string): string {
  return typed.includes("<") ? typed : (readEmail(typed) ?? typed)
}

/** A header can hold “jörg@…” only under SMTPUTF8, which nodemailer asks for only if the sender or a recipient needs it. */
function replyAddress(typed: string): string | undefined {
  const address = recipientOf(typed)
  const local = address.slice(address.lastIndexOf("<") + 1, address.lastIndexOf("@"))
  return /[^ -~]/.test(local) ? undefined : address
}

/** Prints mail on standard error. For development. */
export const consoleMailer: Mailer = async ({ to, subject, text }) => {
  console.error(`\nTo: ${[to].flat().join(", ")}\nSubject: ${subject}\n\n${text}\n`)
}
