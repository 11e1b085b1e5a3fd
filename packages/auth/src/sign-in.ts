import { domainToASCII, domainToUnicode } from "node:url"
import type { User } from "@quoin/core"
import { readEmail, Translator } from "@quoin/core/words"
import { parse } from "cookie"
import express, { type CookieOptions, type Request, type Response, Router } from "express"
import { type Accounts, addressOf, LIFETIMES } from "./accounts.ts"
import type { Mailer, MailTemplate } from "./mail.ts"
import type { Provider } from "./providers.ts"
import { Screens } from "./screens.ts"

/** Leads from the address that a provider gave to that of a staff account. */
export type Pattern = readonly [RegExp, string | ((match: RegExpMatchArray) => string | undefined)]

export interface SignInOptions {
  readonly accounts: Accounts
  /** Where the routes are mounted, as users reach them. Links are made of it, and never of a Host header. */
  readonly url: string | (() => Promise<URL>)
  /** What the site is called in the mail. */
  readonly name: string
  /** With `"visitors"`, a link registers whoever has no account yet, and its session gives no access to an admin. */
  readonly audience?: "staff" | "visitors"
  /** With `false`, visitors need an account already. */
  readonly registers?: boolean
  /** The path that the cookie holds for, and where people land. Unless given, the one that the routes are mounted on. */
  readonly home?: (request: Request) => string
  /** Without it, links cannot be asked for. */
  readonly send?: Mailer
  readonly template?: MailTemplate
  readonly providers?: readonly Provider[]
  /** Tried in order until one leads to a staff account. Unless given, an address stands for itself. */
  readonly patterns?: readonly Pattern[]
  /** Hears of mail that could not be sent, and of providers that failed. */
  readonly onError?: (error: unknown) => void
  /**
   * Takes over the sending of links, for any address that asks.
   * @internal
   */
  readonly queue?: (request: { email: string; next: string; language: string }) => Promise<void>
  /** @internal */
  readonly translator?: (request: Request) => Translator
}

const ATTEMPT = "quoin_oauth"
/** How many links can be asked for within a quarter of an hour. */
const [PER_ADDRESS, PER_CLIENT] = [5, 30]

/**
 * Signing in without passwords, for any Express application.
 *
 * @example
 * const signIn = new SignIn({ accounts, url: "https://example.com/auth/", name: "Example", send, home: () => "/" })
 * app.use("/auth", signIn.routes).get("/", async (request, response) => response.json(await signIn.identify(request)))
 */
export class SignIn {
  /** `/sign-in`, `/sign-in/:link`, `/oauth/:provider` with its `/callback`, and `/sign-out`. */
  readonly routes: Router = Router()
  readonly #options: SignInOptions
  readonly #names: {
    readonly link: "link" | "visitor-link"
    readonly session: "session" | "visit"
    readonly cookie: string
  }

  constructor(options: SignInOptions) {
    this.#options = options
    this.#names =
      options.audience === "visitors"
        ? { link: "visitor-link", session: "visit", cookie: "quoin_visitor" }
        : { link: "link", session: "session", cookie: "quoin_session" }
    this.routes
      .get("/sign-in", (request, response) => response.send(this.form(request, request.query.next)))
      .post("/sign-in", express.urlencoded({ limit: "10kb" }), (request, response) => this.#ask(request, response))
      .get("/sign-in/:link", (request, response) => this.#follow(request, response))
      .post("/sign-in/:link", (request, response) => this.#follow(request, response))
      .get("/oauth/:provider", (request, response, next) => this.#withProvider(request, response, next, "leave"))
      .get("/oauth/:provider/callback", (request, response, next) =>
        this.#withProvider(request, response, next, "return"),
      )
      .post("/sign-out", (request, response) => this.#signOut(request, response))
  }

  /** The user behind a request's session cookie, or for staff its API token. */
  async identify(request: Request): Promise<User | undefined> {
    const { session } = this.#names
    // Other schemes pass: a staging site may sit behind a proxy that asks for a password.
    const token =
      session === "session" ? /^Bearer\s+(\S.*)?$/i.exec(request.get("authorization") ?? "")?.[1] : undefined
    const secret = token ?? cookieOf(request, this.#names.cookie)
    const user = secret ? await this.#options.accounts.owner(token ? "token" : session, secret) : undefined
    return this.#admits(user) ? user : undefined
  }

  /** A URL that signs in once, within an hour. */
  async link(email: string, next = ""): Promise<string> {
    return new URL(`sign-in/${await this.#options.accounts.issue(this.#names.link, email, next)}`, await this.#url())
      .href
  }

  /** The page on which people sign in. They then go on to `next`, if that is a path on this site. */
  form(request: Request, next?: unknown): string {
    return this.#screens(request).form(localPath(next))
  }

  /** The answer says nothing of whether the address is known, and does not wait for the mail, which would. */
  async #ask(request: Request, response: Response): Promise<unknown> {
    const { accounts, send, queue, name: site, template, onError = console.error } = this.#options
    const screens = this.#screens(request)
    const refuse = () => response.status(429).set("Retry-After", "900").send(screens.tooMany())
    if (await accounts.isTooMany(`client ${request.ip}`, PER_CLIENT)) return refuse()
    const { email: typed = "", next } = request.body ?? {}
    const email = addressOf(String(typed))
    if (!send || !email) return response.status(422).send(screens.form(localPath(next), String(typed)))
    if (await accounts.isTooMany(`link ${withDomain(email, domainToASCII)}`, PER_ADDRESS)) return refuse()
    await queue?.({ email, next: localPath(next), language: screens.language })
    response.send(screens.sent(email, localPath(next)))
    if (queue) return
    const mail = async () => {
      const user = await accounts.find(email)
      if (user ? !this.#admits(user) : !this.#registers) return
      const facts = { url: await this.link(email, localPath(next)), email, site, language: screens.language }
      await send({ ...(template?.(facts) ?? screens.mail(facts.url)), to: email })
    }
    return mail().catch(onError)
  }

  /** Opening a link only shows a button, so that a mail scanner or a chat preview does not use it up. */
  async #follow(request: Request, response: Response): Promise<unknown> {
    const { accounts } = this.#options
    const screens = this.#screens(request)
    const link = await accounts.credential(this.#names.link, String(request.params.link))
    if (link && request.method !== "POST") return response.send(screens.confirm(link.email))
    const user = link && (await accounts.revoke(link.id)) && (await this.#accountOf(link.email))
    return user ? this.#enter(request, response, user, link.label) : response.status(401).send(screens.spent())
  }

  async #withProvider(
    request: Request,
    response: Response,
    next: () => void,
    step: "leave" | "return",
  ): Promise<unknown> {
    const { accounts, providers = [], onError = console.error } = this.#options
    const provider = providers.find(({ key }) => key === request.params.provider)
    if (!provider) return next()
    const screens = this.#screens(request)
    const callback = new URL(`oauth/${provider.key}/callback`, await this.#url())
    const cookie = { ...(await this.#cookie(request)), path: `${request.baseUrl}/oauth/${provider.key}` }
    try {
      const oauth = await import("./oauth.ts")
      if (step === "leave") {
        const { url, ...attempt } = await oauth.begin(provider, callback)
        const kept = JSON.stringify({ ...attempt, next: localPath(request.query.next) })
        return response.cookie(ATTEMPT, accounts.sign(kept) + kept, { ...cookie, maxAge: 900_000 }).redirect(url.href)
      }
      const [, signature, kept = ""] = /^(\w{64})(.*)$/s.exec(cookieOf(request, ATTEMPT)) ?? []
      response.clearCookie(ATTEMPT, cookie)
      if (signature !== accounts.sign(kept) || request.query.error)
        return response.status(401).send(screens.failed(provider.title))
      const attempt = JSON.parse(kept)
      callback.search = request.originalUrl.replace(/^[^?]*/, "")
      const { verified, name } = await oauth.finish(provider, callback, attempt)
      // The provider has vouched for these very characters. Tidied, they could spell someone else's address.
      const emails = verified.filter((address) => readEmail(address) === address).map((one) => one.toLowerCase())
      for (const email of emails) {
        const user = await this.#matchingAccount(email)
        // A pattern may lead many people to one account, which is then named after none of them.
        const isOwn = user && user.role !== "visitor" && user.id === (await accounts.find(email))?.id
        if (isOwn) await accounts.suggestName(user, name)
        if (user) return this.#enter(request, response, user, attempt.next)
        // A visitor who has been deactivated does not register anew with a second address.
        if (this.#registers) break
      }
      return response.status(403).send(screens.unknown(provider.title, emails[0]))
    } catch (error) {
      onError(error)
      return response.status(step === "leave" ? 502 : 401).send(screens.failed(provider.title))
    }
  }

  async #matchingAccount(email: string): Promise<User | undefined> {
    const { patterns, audience } = this.#options
    if (!patterns || audience === "visitors") return this.#accountOf(email)
    const spellings = [email, withDomain(email, domainToUnicode), withDomain(email, domainToASCII)]
    for (const [pattern, target] of patterns) {
      const stateless = new RegExp(pattern, pattern.flags.replace(/[gy]/g, ""))
      const match = spellings.map((spelling) => spelling.match(stateless)).find(Boolean)
      const address = match && (typeof target === "string" ? target : target(match))
      const user = address && (await this.#accountOf(address))
      if (user) return user
    }
    return undefined
  }

  /** The account for an address that someone has proved to be theirs. */
  async #accountOf(email: string): Promise<User | undefined> {
    const { accounts } = this.#options
    const user = (this.#registers && (await accounts.add(email, "visitor"))) || (await accounts.find(email))
    return this.#admits(user) ? user : undefined
  }

  get #registers(): boolean {
    return this.#options.audience === "visitors" && this.#options.registers !== false
  }

  #admits(user: User | undefined): user is User {
    return Boolean(user?.active && (this.#options.audience === "visitors" || user.role !== "visitor"))
  }

  async #enter(request: Request, response: Response, { email }: User, next: string): Promise<void> {
    const { session, cookie } = this.#names
    const secret = await this.#options.accounts.issue(session, email, request.get("user-agent"))
    response.cookie(cookie, secret, { ...(await this.#cookie(request)), maxAge: LIFETIMES[session] })
    response.redirect(303, next || this.#home(request))
  }

  async #signOut(request: Request, response: Response): Promise<void> {
    const { accounts } = this.#options
    const { session, cookie } = this.#names
    await accounts.revoke((await accounts.credential(session, cookieOf(request, cookie)))?.id ?? "")
    response.clearCookie(cookie, await this.#cookie(request)).redirect(303, this.#home(request))
  }

  /** A proxy may hide that HTTPS is used. The configured URL does not. */
  async #cookie(request: Request): Promise<CookieOptions> {
    const secure = request.secure || (await this.#url()).protocol === "https:"
    return { httpOnly: true, sameSite: "lax", secure, path: this.#home(request).replace(/(.)\/$/, "$1") }
  }

  #home(request: Request): string {
    return this.#options.home?.(request) ?? `${request.baseUrl}/`
  }

  async #url(): Promise<URL> {
    const { url } = this.#options
    return typeof url === "string" ? new URL(url.replace(/\/?$/, "/")) : url()
  }

  #screens(request: Request): Screens {
    return new Screens(this.#options, this.#options.translator?.(request) ?? new Translator(), request.baseUrl)
  }
}

const cookieOf = (request: Request, name: string) => parse(request.get("cookie") ?? "")[name] ?? ""

/** The address with another spelling of an international domain. */
function withDomain(email: string, spell: (domain: string) => string): string {
  const [local, domain = ""] = email.split("@")
  const isInternational = /[^!-~]|xn--/.test(domain)
  return isInternational ? `${local}@${spell(domain) || domain}` : email
}

/** A path as browsers would read it, or nothing if they would leave the site for it. */
function localPath(next: unknown): string {
  const site = "http://site.invalid"
  const url =
    typeof next === "string" && next.startsWith("/") && URL.canParse(next, site) ? new URL(next, site) : undefined
  return url?.origin === site && !url.pathname.startsWith("//") ? url.href.slice(site.length) : ""
}
