import type { User } from "./roles.ts"

/** The key of the site that a configuration describes at its top level. */
export const MAIN_SITE = "main"

/** One of the sites of an installation. */
export interface SiteSummary {
  readonly key: string
  readonly name: string
  /** Where visitors reach it, with a slash at its end. */
  readonly url: string
  readonly languages: readonly string[]
}

/** The keys of the sites that a user is limited to. A subtree is on the main site, unless `sites` names another. */
export function sitesOf({ sites, subtree }: Pick<User, "sites" | "subtree">): readonly string[] | undefined {
  return sites ?? (subtree ? [MAIN_SITE] : undefined)
}
