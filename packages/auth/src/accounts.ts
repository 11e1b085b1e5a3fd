import { createHmac, randomBytes } from "node:crypto"
import { type Credential, QuoinError, ROLES, type User } from "@quoin/core"
import { readEmail } from "@quoin/core/words"

/** Where users and credentials are kept. Secrets reach it only as keyed hashes. The store's `users` is one. */
export interface AccountStore {
  /** Resolves to `undefined` if the address is taken. */
  add(email: string, role: User["role"]): Promise<User | undefined>
  find(by: "email", value: string): Promise<User | undefined>
  /** Without it, the names that providers give are not kept. */
  update?(id: string, change: { readonly name: string }): Promise<void>
  addCredential(hash: string, credential: Omit<Credential, "id" | "createdAt">): Promise<void>
  /** Those that have not expired. */
  credentials(by: "hash" | "email", value: string): Promise<Credential[]>
  /** Resolves to true for the one caller that deleted any. */
  deleteCredentials(by: "id" | "email", value: string): Promise<boolean>
  /** Counts an attempt, and resolves to how many there have been in a period of so many milliseconds. */
  attempt(key: string, period: number): Promise<number>
}

type Kind = Credential["kind"]

const HOUR = 3_600_000

/** How long each kind of credential holds, in milliseconds. */
export const LIFETIMES: Record<Kind, number> = {
  link: HOUR,
  "visitor-link": HOUR,
  session: 30 * 24 * HOUR,
  visit: 30 * 24 * HOUR,
  token: 365 * 24 * HOUR,
}

/** People are invited before a weekend or a holiday too. */
export const INVITATION_LIFETIME = 7 * 24 * HOUR

/** Users and their credentials: one-time sign-in links, browser sessions and API tokens. There are no passwords. */
export class Accounts {
  readonly #store: AccountStore
  readonly #secret: string

  constructor(store: AccountStore, secret: string) {
    this.#store = store
    this.#secret = secret
  }

  /** Resolves to `undefined` if the address is taken. */
  async add(email: string, role: User["role"]): Promise<User | undefined> {
    const address = addressOf(email)
    if (!address) throw new QuoinError(`“${email}” is not an email address.`)
    if (role !== "visitor" && !ROLES.some((known) => known === role))
      throw new QuoinError(`There is no role “${role}”. Choose from: ${ROLES.join(", ")}.`)
    return this.#store.add(address, role)
  }

  async find(email: string): Promise<User | undefined> {
    // First as it is given: an older account may have a spelling that is now read as another address.
    for (const spelling of new Set([email.toLowerCase(), addressOf(email)])) {
      const user = spelling && (await this.#store.find("email", spelling))
      if (user) return user
    }
    return undefined
  }

  /** Gives a user the name that a provider knows them by, unless they have one. */
  async suggestName(user: User, given: unknown): Promise<void> {
    const name = tidyName(given)
    if (name && !user.name) await this.#store.update?.(user.id, { name })
  }

  /** Makes a credential for `lifetime` milliseconds, and resolves to its secret. This is the only time that it can be read. */
  async issue(kind: Kind, email: string, label = "", lifetime = LIFETIMES[kind]): Promise<string> {
    // Hexadecimal, so that a double click selects all of it and no command takes it for a flag.
    const secret = randomBytes(32).toString("hex")
    const expiresAt = new Date(Date.now() + lifetime).toISOString()
    await this.#store.addCredential(this.sign(secret), {
      kind,
      email: await this.#spelling(email),
      label: label.slice(0, 2000),
      expiresAt,
    })
    return secret
  }

  /** The credential of a kind that a secret belongs to, unless it has expired. */
  async credential(kind: Kind, secret: string): Promise<Credential | undefined> {
    return (await this.#store.credentials("hash", this.sign(secret))).find((credential) => credential.kind === kind)
  }

  /** The active user that a secret belongs to. */
  async owner(kind: Kind, secret: string): Promise<User | undefined> {
    const credential = await this.credential(kind, secret)
    const user = credential && (await this.find(credential.email))
    return user?.active ? user : undefined
  }

  /** A user's sessions and tokens. */
  async credentials(email: string): Promise<Credential[]> {
    const all = await this.#store.credentials("email", await this.#spelling(email))
    return all.filter(({ kind }) => !kind.endsWith("link"))
  }

  /** Ends a credential by its id. Resolves to true for the one caller that did. */
  revoke(id: string): Promise<boolean> {
    return this.#store.deleteCredentials("id", id)
  }

  /** Counts an attempt at something, and tells whether there have been too many within a quarter of an hour. */
  async isTooMany(key: string, allowed: number): Promise<boolean> {
    return (await this.#store.attempt(this.sign(key), HOUR / 4)) > allowed
  }

  /** A hash that only the holder of the secret can make. */
  sign(text: string): string {
    return createHmac("sha256", this.#secret).update(text).digest("hex")
  }

  /** Credentials are kept under the spelling that the account has. */
  async #spelling(email: string): Promise<string> {
    return (await this.find(email))?.email ?? addressOf(email) ?? ""
  }
}

/** An address as it is stored, whatever its case and whatever was copied along with it. */
export const addressOf = (typed: string): string | undefined => readEmail(typed)?.toLowerCase()

const LONGEST_NAME = 100

/** A name as it is stored: on one line, and without the signs that would turn the text around it backwards. */
export function tidyName(given: unknown): string | undefined {
  if (typeof given !== "string") return undefined
  const line = given.replace(/[\u202a-\u202e\u2066-\u2069]/g, "").replace(/[\s\p{Cc}]+/gu, " ")
  return [...line.trim()].slice(0, LONGEST_NAME).join("").trim() || undefined
}
