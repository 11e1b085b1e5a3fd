/** From the fewest rights to the most. */
export const ROLES = ["author", "editor", "admin"] as const

export type Role = (typeof ROLES)[number]

/** The roles that extensions provide. One adds the name of its own by augmenting this interface. */
// biome-ignore lint/suspicious/noEmptyInterface: it is there to be augmented
export interface CustomRoles {}

export type RoleName = Role | keyof CustomRoles

export interface User {
  readonly id: string
  readonly email: string
  /** What colleagues see in place of the address. */
  readonly name?: string
  /** A visitor has registered on the site, and has no access to the admin. */
  readonly role: RoleName | "visitor"
  readonly active: boolean
  /** The id of the page that all the user's work has to be at or below. */
  readonly subtree: string | null
  /** The keys of the sites that the user is limited to. Missing for one who works on all. */
  readonly sites?: readonly string[]
  /** Of the admin. Without it, the browser's counts. */
  readonly language: string | null
}

/** A sign-in link, a session in the admin, a visitor's session or an API token. Only a hash of its secret is stored. */
export interface Credential {
  readonly id: string
  readonly kind: "link" | "session" | "visitor-link" | "visit" | "token"
  readonly email: string
  /** Tells it from the user's others: a browser, or what a token is for. For a link, where it leads. */
  readonly label: string
  readonly createdAt: string
  readonly expiresAt: string
}

/** Whether the user has this role or a higher one. */
export function hasRole({ role: own }: Pick<User, "role">, role: Role): boolean {
  const rank = (ROLES as readonly string[]).indexOf(own)
  return rank >= 0 && rank >= ROLES.indexOf(role)
}
