/** Keeps a page, and all below it, for visitors who have signed in. A page is held to each rule above it as well. */
export interface AccessRule {
  /** The ids of groups, of which a visitor must be in one. Without any, signing in is enough. */
  readonly groups: readonly string[]
  /** Menus and lists name this one page to others too, so that they find the way in. */
  readonly listed?: boolean
}
