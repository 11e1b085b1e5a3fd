import { type Accounts, INVITATION_LIFETIME } from "@quoin/auth/accounts"
import { isRefusedForGood, type Mail, type Mailer, type MailTemplate, signInMail } from "@quoin/auth/mail"
import { MAIN_SITE } from "@quoin/core"
import type { Repository } from "../operations/access.ts"
import type { JobHandler, JobType } from "../operations/jobs.ts"
import { onSite } from "../operations/sites.ts"
import { urlsOf } from "../operations/urls.ts"

/** The link is made when the mail is sent. So no job holds a secret, and a late mail has a link that works. */
export interface SignInRequest {
  readonly email: string
  readonly language: string
  readonly purpose: "staff" | "visitors" | "invitation" | "visitor-invitation"
  /** The key of the site that a visitor signs in to, or that someone is invited to edit. */
  readonly site?: string
  /** The path to go on to. */
  readonly next?: string
  /** The name of whoever has sent an invitation. */
  readonly inviter?: string
}

const isForVisitors = (purpose: SignInRequest["purpose"]) => purpose.startsWith("visitor")
const isInvitation = (purpose: SignInRequest["purpose"]) => purpose.endsWith("invitation")

/** Someone is waiting, so it is tried again soon, and for about 40 minutes. */
export const SIGN_IN_MAIL: JobType<SignInRequest> = { name: "sign-in-mail", attempts: 10, backoff: 5000 }

/** Makes sign-in links, and mails them. */
export class SignInLinks implements JobHandler<SignInRequest> {
  readonly isPermanent = isRefusedForGood

  constructor(
    private readonly repository: Repository,
    readonly accounts: Accounts,
    /** Missing while the site has no way to send mail. */
    readonly send: Mailer | undefined,
    private readonly template: MailTemplate | undefined,
  ) {}

  async make({ email, purpose, next, site: key = MAIN_SITE }: Omit<SignInRequest, "language">): Promise<string> {
    const isForVisitor = isForVisitors(purpose)
    // The staff of all sites have one sign-in.
    const { site, admin } = await urlsOf(onSite(this.repository, isForVisitor ? key : MAIN_SITE))
    const lifetime = isInvitation(purpose) ? INVITATION_LIFETIME : undefined
    const secret = await this.accounts.issue(isForVisitor ? "visitor-link" : "link", email, next, lifetime)
    return new URL(`sign-in/${secret}`, isForVisitor ? new URL("_auth/", site) : admin).href
  }

  mailWith(url: string, { email, purpose, inviter, language: wanted, site: key = MAIN_SITE }: SignInRequest): Mail {
    const { site } = onSite(this.repository, key)
    const { t, language } = site.translator(wanted)
    const own = this.template?.({ url, email, site: site.name, language })
    if (own || !isInvitation(purpose)) return { ...(own ?? signInMail(t, site.name, url)), to: email }
    const toEdit = inviter
      ? t`${inviter} has invited you to edit ${site.name}.`
      : t`You have been invited to edit ${site.name}.`
    const toRead = inviter ? t`${inviter} has invited you to ${site.name}.` : t`You have been invited to ${site.name}.`
    const lines = [
      isForVisitors(purpose) ? toRead : toEdit,
      url,
      t`This link signs you in. It works once, within a week.`,
      t`You need no password. Next time, ask for a new link here:`,
      new URL(isForVisitors(purpose) ? "../sign-in" : "..", url).href,
    ]
    return { subject: t`Your invitation to ${site.name}`, text: lines.join("\n\n"), to: email }
  }

  /** A job is added for any address, so that asking takes as long for one that is known as for one that is not. */
  async run(request: SignInRequest): Promise<void> {
    const user = await this.accounts.find(request.email)
    const mayRegister = request.purpose === "visitors" && this.repository.site.visitors !== "invited"
    const isAdmitted = user ? user.active && (isForVisitors(request.purpose) || user.role !== "visitor") : mayRegister
    if (!isAdmitted) return
    const language = user?.language ?? request.language
    await this.send?.(this.mailWith(await this.make(request), { ...request, language }))
  }
}
