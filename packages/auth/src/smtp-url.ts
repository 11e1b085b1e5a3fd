import { domainToASCII } from "node:url"
import { QuoinError } from "@quoin/core"

const FORM = "It looks like smtps://user:password@mail.example.com, or smtp://user:password@mail.example.com:587."
const ESCAPES = "In the user and the password, write / as %2F, ? as %3F, # as %23 and % as %25."

/**
 * Throws if no mail could be sent through a URL, and returns a warning if that is only likely. Neither quotes the URL,
 * which holds a password.
 */
export function checkSmtpUrl(text: string): string | undefined {
  if (!/^smtps?:\/\//i.test(text)) throw new QuoinError("SMTP_URL must start with smtp:// or smtps://.")
  if (!URL.canParse(text)) throw new QuoinError(`SMTP_URL has no valid host and port. ${FORM} ${ESCAPES}`)
  const { protocol, hostname, port, pathname, searchParams, hash } = new URL(text)
  // Such a sign ends the host early: the user would be looked up as the server.
  const afterHost = [pathname, ...searchParams.keys(), hash].join("")
  if (afterHost.includes("@")) throw new QuoinError(`SMTP_URL has a sign that cuts its password short. ${ESCAPES}`)
  // nodemailer knows the hosts of some services by name.
  if (searchParams.has("service")) return undefined
  if (!domainToASCII(hostname)) throw new QuoinError(`SMTP_URL names no mail server. ${FORM}`)
  if (protocol === "smtp:" && port === "465") return "SMTP_URL has port 465, which normally needs smtps://."
  if (protocol === "smtps:" && ["25", "587"].includes(port)) {
    return `SMTP_URL has port ${port}, which normally needs smtp://. That turns to TLS once it has connected.`
  }
  return undefined
}
