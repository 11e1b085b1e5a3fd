import type { SiteConfig } from "../config.ts"

/** The same configuration, with templates that warn, once each, when they return a string in place of markup. */
export function warningOfStrings(config: SiteConfig, warn: (message: string) => void): SiteConfig {
  function watched<Context, Result>(name: string, template: (context: Context) => Result | Promise<Result>) {
    let hasWarned = false
    return async (context: Context) => {
      const result = await template(context)
      if (typeof result === "string" && !hasWarned) {
        hasWarned = true
        warn(`${name} returns a plain string, which is sent without escaping. Write it as html\`…\`.`)
      }
      return result
    }
  }
  const { pageTypes, notFound, forbidden } = config
  return {
    ...config,
    pageTypes: pageTypes.map((type) => ({
      ...type,
      template: watched(`The template of the page type “${type.key}”`, type.template.bind(type)),
    })),
    notFound: notFound && watched("The template notFound", notFound.bind(config)),
    forbidden: forbidden && watched("The template forbidden", forbidden.bind(config)),
  }
}
