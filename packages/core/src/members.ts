import type { User } from "./roles.ts"

/** Keeps a page, and all below it, for visitors who have signed in. A page is held to each rule above it as well. */
export interface AccessRule {
  /** The ids of groups, of which a visitor must be in one. Without any, signing in is enough. */
  readonly groups: readonly string[]
  /** Menus and lists name this one page to others too, so that they find the way in. */
  readonly listed?: boolean
}

export interface VisitorGroup {
  readonly id: string
  readonly name: string
}

/** Someone who can sign in to the site. Staff can too, with the address that they have in the admin. */
export interface Visitor extends User {
  /** By name. */
  readonly groups: readonly VisitorGroup[]
}
