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
