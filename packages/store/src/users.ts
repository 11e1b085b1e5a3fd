import { randomUUID } from "node:crypto"
import { domainToASCII, domainToUnicode } from "node:url"
import type { Credential, User } from "@quoin/core"
import { readEmail } from "@quoin/core/words"
import { sql } from "kysely"
import { type Db, now, type Tables } from "./tables.ts"
import { slicesOf } from "./yielding.ts"

type Changeable = Partial<Pick<User, "role" | "subtree" | "language" | "active">> & {
  readonly name?: string | null
  readonly sites?: readonly string[]
}

/** Users, and the hashes of their sign-in links, sessions and API tokens. */
export class Users {
  constructor(private readonly db: Db) {}

  /** Resolves to `undefined` if the address is taken, in any spelling. */
  async add(email: string, role: User["role"]): Promise<User | undefined> {
    if (await this.find("email", email)) return undefined
    const row = await this.db
      .insertInto("users")
      .values({ id: randomUUID(), email, role, active: 1, created_at: now() })
      .onConflict((conflict) => conflict.column("email").doNothing())
      .returningAll()
      .executeTakeFirst()
    return row && userOf(row)
  }

  /** An address is found however it is spelt. Where two spellings have an account each, the one that is given wins. */
  async find(by: "id" | "email", value: string): Promise<User | undefined> {
    const values = by === "email" ? spellingsOf(value) : [value]
    const rows = await this.db.selectFrom("users").selectAll().where(by, "in", values).execute()
    const [row] = values.flatMap((one) => rows.filter((found) => found[by] === one))
    return row && userOf(row)
  }

  async update(id: string, { active, sites, ...change }: Changeable): Promise<void> {
    const values = {
      id,
      ...change,
      sites: sites && storedSites(sites),
      active: active === undefined ? undefined : Number(active),
    }
    await this.db.updateTable("users").set(values).where("id", "=", id).execute()
  }

  /**
   * Keeps the name of someone whose account is with the site's own sign-in, for when others meet their address. The row
   * that this adds is a visitor's, so it gives no access.
   */
  async noteName(email: string, name: string): Promise<void> {
    const user = (await this.find("email", email)) ?? (await this.add(email.toLowerCase(), "visitor"))
    if (user && user.name !== name) await this.update(user.id, { name })
  }

  /** Those who may or once could use the admin, the oldest first. */
  async staff(): Promise<User[]> {
    const rows = this.db.selectFrom("users").selectAll().where("role", "!=", "visitor")
    return (await rows.orderBy("created_at").orderBy("email").execute()).map(userOf)
  }

  /**
   * What to call the people whose addresses revisions, the log and the like have stored.
   *
   * @example
   * const nameOf = await store.users.namesOf(revision.authors)
   * nameOf("ada@example.com") // "Ada Lovelace", or the address of someone without a name
   */
  async namesOf(emails: Iterable<string | null | undefined>): Promise<(email: string) => string> {
    const wanted = [...new Set(emails)].flatMap((email) => email?.toLowerCase() ?? [])
    const names = new Map<string, string | null>()
    for (const batch of slicesOf(wanted, 1000)) {
      const rows = await this.db.selectFrom("users").select(["email", "name"]).where("email", "in", batch).execute()
      for (const { email, name } of rows) names.set(email, name)
    }
    return (email) => names.get(email.toLowerCase()) ?? email
  }

  async addCredential(
    hash: string,
    { kind, email, label, expiresAt }: Omit<Credential, "id" | "createdAt">,
  ): Promise<void> {
    await this.db.deleteFrom("credentials").where("email", "=", email).where("expires_at", "<=", now()).execute()
    await this.db
      .insertInto("credentials")
      .values({ id: randomUUID(), hash, kind, email, label, created_at: now(), expires_at: expiresAt })
      .execute()
  }

  /** Those that have not expired, the newest first. */
  credentials(by: "hash" | "email", value: string): Promise<Credential[]> {
    return this.db
      .selectFrom("credentials")
      .select(["id", "kind", "email", "label", "created_at as createdAt", "expires_at as expiresAt"])
      .where(by, "=", value)
      .where("expires_at", ">", now())
      .orderBy("created_at", "desc")
      .execute()
  }

  /** Resolves to true for the one caller that deleted any. */
  async deleteCredentials(by: "id" | "email", value: string): Promise<boolean> {
    const { numDeletedRows } = await this.db.deleteFrom("credentials").where(by, "=", value).executeTakeFirstOrThrow()
    return numDeletedRows > 0
  }

  /** Counts an attempt, for all processes alike, and resolves to how many there have been in the period. */
  async attempt(key: string, period: number): Promise<number> {
    await this.db.deleteFrom("attempts").where("key", "=", key).where("until", "<=", now()).execute()
    const { count } = await this.db
      .insertInto("attempts")
      .values({ key, count: 1, until: now(period) })
      .onConflict((conflict) => conflict.column("key").doUpdateSet({ count: sql`attempts.count + 1` }))
      .returning("count")
      .executeTakeFirstOrThrow()
    return count
  }
}

/** An account keeps the spelling that it was made with: `müller.example` or `xn--mller-kva.example`. */
function spellingsOf(typed: string): string[] {
  const address = readEmail(typed)?.toLowerCase()
  const given = typed.toLowerCase()
  if (!address) return [given]
  const [local, domain = ""] = address.split("@")
  const isInternational = /[^!-~]|xn--/.test(domain)
  const others = isInternational ? [domainToUnicode(domain), domainToASCII(domain)].filter(Boolean) : []
  return [given, address, ...others.map((other) => `${local}@${other}`)]
}

export const storedSites = (sites: User["sites"]) => sites?.join() || null

export const readSites = (stored: string | null): Pick<User, "sites"> => (stored ? { sites: stored.split(",") } : {})

export function userOf({ id, email, name, role, active, subtree, sites, language }: Tables["users"]): User {
  return { id, email, ...(name && { name }), role, active: Boolean(active), subtree, ...readSites(sites), language }
}
