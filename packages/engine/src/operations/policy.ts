import { hasRole, type Message, msg, QuoinError, ROLES, type Role, type User } from "@quoin/core"
import { term } from "@quoin/core/words"
import { type CollectionModel, isPerSite } from "../model/collection.ts"

/** Who has a permission, besides the roles that list it. */
export interface Permission {
  /** The lowest of Quoin's own roles that has it. With `false` nobody has, and only scripts can. */
  readonly role: Role | false
  /** It concerns the whole site, and so is not for users who are limited to a subtree. */
  readonly siteWide?: boolean
  /** With `siteWide`: it concerns one site at a time, and so is for users who are limited to some sites too. */
  readonly perSite?: boolean
}

/** A named set of permissions. */
export interface RoleDefinition {
  readonly title?: string
  /** It has all that this role has. */
  readonly extends?: Exclude<Role, "admin">
  readonly permissions: readonly string[]
}

/** The name of a permission, or what an extension has declared in place of one. */
export type Requirement = string | Permission

export type DocumentAction = "read" | "write" | "publish" | "add"

const STOCK: Record<string, Permission> = {
  "pages.read": { role: "author" },
  "pages.write": { role: "author" },
  // Also to unpublish, schedule, move, restrict, delete and restore.
  "pages.publish": { role: "editor" },
  "releases.read": { role: "author" },
  // These two hold for the items that the user may write, or publish.
  "releases.write": { role: "author" },
  "releases.publish": { role: "editor" },
  "media.read": { role: "author" },
  "media.add": { role: "author" },
  "media.manage": { role: "editor", siteWide: true },
  // To those submissions that the user may read.
  "inbox.reply": { role: "editor" },
  "redirects.manage": { role: "editor", siteWide: true, perSite: true },
  "trash.read": { role: "editor" },
  "trash.purge": { role: "editor", siteWide: true },
  "users.manage": { role: "admin", siteWide: true },
  "visitors.manage": { role: "admin", siteWide: true },
  "log.read": { role: "admin", siteWide: true },
  "jobs.manage": { role: "admin", siteWide: true },
  // Upkeep, archives and imports.
  "site.manage": { role: "admin", siteWide: true },
  // Every role has this one: to sign in, and to look after one's own sessions.
  account: { role: "author" },
}

export function permissionTo(action: DocumentAction, kind: string): string {
  return kind === "page" ? `pages.${action}` : `collections.${kind}.${action}`
}

/** A change answers with the document, so nobody may make one who may not read it. */
function prerequisiteOf(requirement: Requirement): string | undefined {
  const change =
    typeof requirement === "string" && /^(pages|releases|collections\.[^.]+)\.(write|publish)$/.exec(requirement)
  return change ? `${change[1]}.read` : undefined
}

function grants({ permissions }: RoleDefinition, permission: string): boolean {
  const isAdding = permission.startsWith("collections.") && permission.endsWith(".add")
  if (isAdding && permissions.includes(permission.replace(/add$/, "write"))) return true
  return permission === "account" || permissions.includes(permission)
}

/** The one table of who may do what. Which documents that holds for is the matter of `Access`. */
export class Policy {
  readonly #permissions = new Map(Object.entries(STOCK))

  constructor(
    collections: Iterable<CollectionModel>,
    permissions: ReadonlyMap<string, Permission> = new Map(),
    readonly roles: ReadonlyMap<string, RoleDefinition> = new Map(),
  ) {
    for (const collection of collections) {
      const { name, drafts = true, access = {} } = collection
      const reach = { siteWide: true, perSite: isPerSite(collection) }
      const { read = "author", write = drafts ? "author" : "editor", publish = "editor" } = access
      this.#define(permissionTo("read", name), { role: read })
      this.#define(permissionTo("write", name), { role: write, ...reach })
      // A collection that names who writes lets them add entries, even if they may read none.
      const isClosed = access.write === undefined && write && hasRole({ role: read }, write)
      this.#define(permissionTo("add", name), { role: isClosed ? read : write, ...reach })
      this.#define(permissionTo("publish", name), { role: publish, ...reach })
    }
    for (const [name, permission] of permissions) this.#define(name, permission)
    for (const [name, role] of roles) this.#assertRole(name, role)
  }

  get roleNames(): string[] {
    return [...ROLES, ...this.roles.keys()]
  }

  ruleOf(requirement: Requirement): Permission {
    const rule = typeof requirement === "string" ? this.#permissions.get(requirement) : requirement
    if (rule) return rule
    throw new QuoinError(
      `There is no permission "${requirement}". There are: ${[...this.#permissions.keys()].join(", ")}.`,
    )
  }

  allows(user: User, requirement: Requirement): boolean {
    return !this.objection(user, requirement)
  }

  permissionsOf(user: User): string[] {
    return [...this.#permissions.keys()].filter((name) => this.allows(user, name))
  }

  /** Why a user may not, unless they may. */
  objection(user: User, requirement: Requirement): Message | undefined {
    const { role, siteWide, perSite } = this.ruleOf(requirement)
    if (!user.active) return msg`${user.email} has been deactivated.`
    if (!role) return msg`Only the site’s own code can do this.`
    if (siteWide && user.subtree) return msg`This concerns the whole site, and you may work on some pages only.`
    if (siteWide && !perSite && user.sites) return msg`This concerns all sites, and you may work on some of them only.`
    const own = this.roles.get(user.role)
    const isListed = own && typeof requirement === "string" && grants(own, requirement)
    if (!isListed && !hasRole({ role: this.rankOf(user) }, role)) {
      return own ? msg`Your role does not allow this.` : msg`Only an ${term(role)} can do this.`
    }
    const prerequisite = prerequisiteOf(requirement)
    return prerequisite ? this.objection(user, prerequisite) : undefined
  }

  /** The one of Quoin's own roles that a user's amounts to. */
  rankOf({ role }: User): Role | "visitor" {
    return ROLES.find((stock) => stock === role) ?? this.roles.get(role)?.extends ?? "visitor"
  }

  #define(name: string, permission: Permission): void {
    if (this.#permissions.has(name)) throw new QuoinError(`The permission "${name}" exists already.`)
    if (permission?.role !== false && !ROLES.includes(permission?.role)) {
      throw new QuoinError(`The permission "${name}" needs the lowest role that has it: ${ROLES.join(", ")}.`)
    }
    this.#permissions.set(name, permission)
  }

  #assertRole(name: string, { extends: base, permissions }: RoleDefinition): void {
    if ([...ROLES, "visitor"].includes(name)) throw new QuoinError(`The role "${name}" exists already.`)
    if (base && base !== "author" && base !== "editor") {
      throw new QuoinError(`The role "${name}" can extend "author" or "editor", but not "${base}".`)
    }
    if (!Array.isArray(permissions)) throw new QuoinError(`The role "${name}" needs a list of permissions.`)
    for (const permission of permissions) this.ruleOf(permission)
  }
}
