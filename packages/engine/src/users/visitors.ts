import { addressOf, tidyName } from "@quoin/auth/accounts"
import { msg, type User, type Visitor } from "@quoin/core"
import type { Store, VisitorQuery } from "@quoin/store"
import { check, type NewVisitor, type VisitorChange } from "../model/inputs.ts"
import { fieldRefusal, Refusal } from "../model/refusal.ts"
import { namedGroups } from "../operations/groups.ts"
import { locks, type Operation, type Operations, recordEvent } from "../operations/operation.ts"
import { type Listed, paged } from "../operations/paging.ts"
import { SIGN_IN_MAIL, type SignInLinks, type SignInRequest } from "./sign-in-mail.ts"

/** The people who sign in to the site, and not to the admin. Each change holds from their next request on. */
export class Visitors {
  readonly #operations: Operations
  readonly #links: SignInLinks

  /** @internal */
  constructor(operations: Operations, links: SignInLinks) {
    this.#operations = operations
    this.#links = links
  }

  /** By address. Staff are among them while they are in a group. */
  async list({ cursor, ...query }: VisitorQuery & { readonly cursor?: string } = {}): Promise<Listed<Visitor>> {
    const { visitors } = this.#operations.authorise("visitors.manage").store
    const read = (after: string, limit: number) => visitors.list(query, after, limit)
    return paged(cursor, /@/, read, ({ email }) => email)
  }

  /** An address that has an account keeps it, with its groups, and joins those that are given. */
  add(input: NewVisitor): Promise<Visitor> {
    return this.#write(async (operation) => {
      const { store } = operation
      const { email, name, groups = [] } = check("NewVisitor", input)
      const address = addressOf(email)
      if (!address) throw fieldRefusal("/email", msg`“${email.slice(0, 300)}” is not an email address`)
      const added = await store.users.add(address, "visitor")
      const was = await withGroups(store, added ?? ((await store.users.find("email", address)) as User))
      const change = { name: tidyName(name), groups: [...was.groups.map(({ id }) => id), ...groups] }
      return apply(operation, was, change, added ? "created" : "changed")
    })
  }

  /** Adds a visitor, and mails them a link that holds for a week. On a site without mail, the answer has it to pass on. */
  invite(input: NewVisitor): Promise<Visitor & { link?: string }> {
    return this.#write(async ({ site, jobs, access }) => {
      const visitor = await this.add(input)
      const { email } = visitor
      assertMaySignIn(site, visitor)
      const language = site.languages[0]
      const inviter = access.user?.name
      const request: SignInRequest = { email, language, inviter, site: site.key, purpose: "visitor-invitation" }
      if (this.#links.send) {
        await jobs.add(SIGN_IN_MAIL, request, { title: email })
        return visitor
      }
      this.#assertNoStaff(visitor)
      return { ...visitor, link: await this.#links.make(request) }
    })
  }

  /** `groups` replaces all that they are in. */
  update(id: string, input: VisitorChange): Promise<Visitor> {
    return this.#write(async (operation) => {
      return apply(operation, await findVisitor(operation.store, id), check("VisitorChange", input), "changed")
    })
  }

  /** Deletes the account, with its sessions and links. Staff only leave their groups, and are signed out of the site. */
  remove(id: string): Promise<void> {
    return this.#write(async (operation) => {
      const { users, visitors } = operation.store
      const { email } = await findVisitor(operation.store, id)
      const credentials = await users.credentials("email", email)
      for (const { id } of credentials.filter(({ kind }) => kind.startsWith("visit"))) {
        await users.deleteCredentials("id", id)
      }
      await visitors.setGroups(id, [])
      await visitors.delete(id)
      await recordEvent(operation, "deleted", { kind: "visitor", id, title: email })
    })
  }

  /** A URL that signs a visitor in. It works once, within an hour. */
  async signInLink(id: string): Promise<string> {
    const { site, store } = this.#operations.authorise("visitors.manage")
    const visitor = await findVisitor(store, id)
    assertMaySignIn(site, visitor)
    this.#assertNoStaff(visitor)
    return this.#links.make({ email: visitor.email, site: site.key, purpose: "visitors" })
  }

  /** Signed in to the site, staff may read every page. So their links are for those who could make any of theirs. */
  #assertNoStaff({ role }: User): void {
    if (role !== "visitor") this.#operations.authorise("users.manage")
  }

  #write<Result>(work: (operation: Operation) => Promise<Result>): Promise<Result> {
    return this.#operations.write("visitors.manage", undefined, async (operation) => {
      await operation.store.lock(locks.users)
      return work(operation)
    })
  }
}

function assertMaySignIn(site: Operation["site"], { email, active }: User): void {
  if (!site.visitors)
    throw new Refusal(409, msg`Visitors cannot sign in to this site. Its configuration needs signIn.visitors.`)
  if (!active) throw new Refusal(409, msg`${email} has been deactivated.`)
}

const withGroups = async (store: Store, user: User) => (await store.visitors.withGroups([user]))[0] as Visitor

async function findVisitor(store: Store, id: string): Promise<Visitor> {
  const user = await store.users.find("id", id)
  if (!user) throw new Refusal(404, msg`There is no visitor with the id “${id}”.`)
  return withGroups(store, user)
}

async function apply(operation: Operation, was: Visitor, change: VisitorChange, action: "created" | "changed") {
  const { store } = operation
  const { id, email, role } = was
  // Staff are named in the admin.
  const renames = change.name !== undefined && role === "visitor"
  if (renames) await store.users.update(id, { name: tidyName(change.name) ?? null })
  const groups = change.groups ? await namedGroups(store, change.groups, "/groups") : was.groups
  await store.visitors.setGroups(
    id,
    groups.map((group) => group.id),
  )
  const detail = groups.map(({ name }) => name).join(", ")
  await recordEvent(operation, action, { kind: "visitor", id, title: email }, { detail })
  return findVisitor(store, id)
}
