import { addressOf, tidyName } from "@quoin/auth/accounts"
import {
  type Credential,
  MAIN_SITE,
  messageOf,
  msg,
  type RoleName,
  type SiteEvent,
  sitesOf,
  type User,
} from "@quoin/core"
import type { Store, TreeNode } from "@quoin/store"
import type { Logger } from "pino"
import { storedFailure } from "../model/failures.ts"
import { check, type Inputs, type UserChange } from "../model/inputs.ts"
import { fieldRefusal, Refusal } from "../model/refusal.ts"
import type { SiteModel } from "../model/site-model.ts"
import { locks, type Operation, type Operations, recordEvent } from "../operations/operation.ts"
import { type Listed, paged } from "../operations/paging.ts"
import { SIGN_IN_MAIL, type SignInLinks, type SignInRequest } from "./sign-in-mail.ts"

/** Should the process end during the first attempt. It is longer than a mail server may take to answer. */
const INVITATION_RETRY = 120_000

/** The people who may use the admin. Addresses match however they are spelt. `by` is whoever makes a change, for the log. */
export class Users {
  readonly #operations: Operations
  readonly #links: SignInLinks
  readonly #log: Logger

  /** @internal */
  constructor(operations: Operations, links: SignInLinks, log: Logger) {
    this.#operations = operations
    this.#links = links
    this.#log = log
  }

  /** The oldest first. */
  async list(): Promise<User[]> {
    return this.#operations.authorise("users.manage").store.users.staff()
  }

  async get(id: string): Promise<User> {
    return findStaff(this.#operations.authorise("users.manage").store, id)
  }

  /** Someone who has registered as a visitor keeps that account. */
  add(
    email: string,
    role: RoleName,
    { name, subtree = null, sites = [] }: Pick<UserChange, "name" | "subtree" | "sites"> = {},
    by?: User,
  ): Promise<User> {
    return this.#operations.write("users.manage", by, async (operation) => {
      const { users } = operation.store
      const address = addressOf(email)
      if (!address) throw fieldRefusal("/email", msg`“${email.slice(0, 300)}” is not an email address`)
      await operation.store.lock(locks.users)
      await users.add(address, "visitor")
      const user = (await users.find("email", address)) as User
      if (user.role !== "visitor") throw fieldRefusal("/email", msg`There is already a user ${user.email}`)
      check("UserChange", { name, sites })
      return this.#change(operation, user, { name, role: role ?? "", subtree, sites }, "created")
    })
  }

  /**
   * Adds a user and mails them a link that holds for a week. If no mail can be sent just now, the answer has a link to pass on, and the mail is
   * tried again. Within a transaction, the mail waits for the commit.
   */
  async invite(input: Inputs["NewUser"], by?: User): Promise<User & { link?: string }> {
    const { site, store, jobs, access } = this.#operations.authorise("users.manage", by)
    const { send } = this.#links
    const isDeferred = store.isInTransaction
    const { user, request } = await this.#operations.write("users.manage", by, async () => {
      const user = await this.add(check("NewUser", input).email, input.role, input, by)
      const theirs = siteOf(site, user)
      const language = access.user?.language ?? theirs.languages[0]
      const inviter = access.user?.name ?? access.user?.email
      const request: SignInRequest = { email: user.email, language, inviter, site: theirs.key, purpose: "invitation" }
      const dueAt = new Date(Date.now() + (isDeferred ? 0 : INVITATION_RETRY)).toISOString()
      if (send) await jobs.add(SIGN_IN_MAIL, request, { title: user.email, key: user.id, dueAt })
      return { user, request }
    })
    if (send && isDeferred) return user
    const link = await this.#links.make(request)
    if (!send) return { ...user, link }
    try {
      await send(this.#links.mailWith(link, request))
    } catch (error) {
      this.#log.error(`An invitation could not be sent: ${messageOf(error)}`)
      const delay = this.#links.isPermanent(error) ? undefined : SIGN_IN_MAIL.backoff
      await store.jobs.failUnclaimed(SIGN_IN_MAIL.name, user.id, storedFailure(error), delay)
      return { ...user, link }
    }
    await jobs.cancel(SIGN_IN_MAIL, user.id)
    return user
  }

  /** Deactivating ends all the user's sessions, tokens and preview links. The last admin stays one. */
  update(id: string, input: UserChange, by?: User): Promise<User> {
    return this.#operations.write("users.manage", by, async (operation) => {
      await operation.store.lock(locks.users)
      return this.#change(operation, await findStaff(operation.store, id), check("UserChange", input), "changed")
    })
  }

  /** Sets what everyone may choose for themselves: their name, and the language of the admin. */
  updateAccount(email: string, input: Inputs["AccountChange"]): Promise<User> {
    return this.#operations.write("account", undefined, async ({ site, store }) => {
      await this.#authoriseFor(email)
      const { name, language } = check("AccountChange", input)
      if (typeof language === "string" && !site.adminLanguages.includes(language)) {
        throw fieldRefusal("/language", msg`Choose one of: ${site.adminLanguages.join(", ")}`)
      }
      const actor = this.#operations.user
      const isKeptElsewhere = actor?.email === email && !(await store.users.find("id", actor.id))
      if (isKeptElsewhere) throw new Refusal(409, msg`This account is kept by the site’s own sign-in.`)
      const { id } = (await store.users.find("email", await this.#activeAddress(email))) as User
      await store.users.update(id, { name: storedName(name), language })
      return findStaff(store, id)
    })
  }

  /** A URL that signs the user in. It works once, within an hour. */
  async signInLink(email: string): Promise<string> {
    return this.#links.make({ email: await this.#activeAddress(email), purpose: "staff" })
  }

  /** An API token with the user's rights. It holds for a year. */
  async createToken(email: string, label = ""): Promise<string> {
    return this.#links.accounts.issue("token", await this.#activeAddress(email), label)
  }

  /** A user's sessions and tokens, the newest first. */
  async credentials(email: string): Promise<Credential[]> {
    await this.#authoriseFor(email)
    return this.#links.accounts.credentials(email)
  }

  async revoke(email: string, id: string): Promise<void> {
    const isTheirs = (await this.credentials(email)).some((credential) => credential.id === id)
    if (!isTheirs) throw new Refusal(404, msg`${email} has no session or token with the id “${id}”.`)
    await this.#links.accounts.revoke(id)
  }

  /** The names that go with some addresses. Those without one are left out. */
  async names(emails: readonly string[]): Promise<{ email: string; name: string }[]> {
    const nameOf = await this.#operations.authorise("account").store.users.namesOf(emails)
    return emails.map((email) => ({ email, name: nameOf(email) })).filter(({ email, name }) => name !== email)
  }

  /** Who did what, the latest first. */
  async log(cursor?: string): Promise<Listed<SiteEvent>> {
    const { log } = this.#operations.authorise("log.read").store
    return paged(
      cursor,
      /^\d{1,9}$/,
      (before, limit) => log.list(Number(before), limit),
      ({ seq }) => seq,
    )
  }

  /** Everyone looks after their own account. */
  async #authoriseFor(email: string): Promise<void> {
    const own = this.#operations.user?.email
    const isOwn = own !== undefined && (email === own || (await this.#links.accounts.find(email))?.email === own)
    this.#operations.authorise(isOwn ? "account" : "users.manage")
  }

  async #activeAddress(email: string): Promise<string> {
    await this.#authoriseFor(email)
    const user = await this.#links.accounts.find(email)
    const address = email.trim()
    if (!user || user.role === "visitor") {
      throw new Refusal(404, msg`There is no user ${address}. Add one with: quoin user add ${address} --role admin`)
    }
    if (!user.active) throw new Refusal(409, msg`${user.email} has been deactivated.`)
    return user.email
  }

  async #change(operation: Operation, was: User, input: UserChange, action: "created" | "changed"): Promise<User> {
    const { users, tree, previewLinks } = operation.store
    const { role = was.role, active = was.active, subtree = role === "admin" ? null : was.subtree } = input
    const roles = this.#operations.policy.roleNames
    if (input.role !== undefined && !roles.includes(role)) {
      throw fieldRefusal("/role", msg`There is no role “${String(role)}”. Choose from: ${roles.join(", ")}`)
    }
    if (subtree && role === "admin") throw fieldRefusal("/subtree", msg`An admin cannot be limited to some pages`)
    const [page] = await tree.find("id", subtree ? [subtree] : [])
    if (subtree && subtree !== was.subtree && !page) {
      throw fieldRefusal("/subtree", msg`There is no page with the id “${subtree}”`)
    }
    const sites = sitesFor(operation.site, was, input, page)
    await users.update(was.id, { name: storedName(input.name), role, active, subtree: subtree || null, sites })
    if (isAdmin(was) && !(await users.staff()).some(isAdmin)) {
      throw new Refusal(409, msg`${was.email} is the last admin. Make someone else one first.`)
    }
    if (!active) {
      await users.deleteCredentials("email", was.email)
      await previewLinks.delete("email", was.email)
    }
    const detail = active ? [role, ...sites, page?.path].join(" ").trim() : "deactivated"
    await recordEvent(operation, action, { kind: "user", id: was.id, title: was.email }, { detail })
    return findStaff(operation.store, was.id)
  }
}

/** The site that an invitation names: the one that it is sent from if the user may work there, and else their first. */
function siteOf(current: SiteModel, user: User): SiteModel {
  const keys = sitesOf(user)
  if (!keys || keys.includes(current.key)) return current
  return keys.flatMap((key) => current.sites.get(key) ?? [])[0] ?? current
}

/** The sites that a change leaves a user limited to. `page` is the one that they are limited to, if any. */
function sitesFor(site: SiteModel, was: User, change: UserChange, page?: TreeNode): readonly string[] {
  const { role = was.role, sites: given } = change
  if (role === "admin" && given?.length) throw fieldRefusal("/sites", msg`An admin cannot be limited to some sites`)
  if (role === "admin") return []
  // A key that has been removed from the configuration may stay: without it, its users would get all sites.
  const unknown = given?.find((key) => !site.sites.has(key) && !was.sites?.includes(key))
  if (unknown !== undefined) {
    throw fieldRefusal("/sites", msg`There is no site “${unknown}”. Choose from: ${[...site.sites.keys()].join(", ")}`)
  }
  if (!page) return [...new Set(given ?? was.sites)]
  if (given?.length && !given.includes(page.site)) throw fieldRefusal("/subtree", msg`This page is on another site`)
  return page.site === MAIN_SITE ? [] : [page.site]
}

/** Null removes a name, and `undefined` leaves it. */
const storedName = (given: string | undefined) => (given === undefined ? undefined : (tidyName(given) ?? null))

const isAdmin = (user: User) => user.active && user.role === "admin"

async function findStaff(store: Store, id: string): Promise<User> {
  const user = await store.users.find("id", id)
  if (!user || user.role === "visitor") throw new Refusal(404, msg`There is no user with the id “${id}”.`)
  return user
}
