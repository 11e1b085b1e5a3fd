import type { SiteModel } from "./site-model.ts"

/** What a redirect to an entry stores. Its application may be live once in each language, so all but the first are named. */
export function linkToEntry(site: SiteModel, id: string, language: string): string {
  return language === site.languages[0] ? `entry:${id}` : `entry:${id}:${language}`
}

export const linksToEntry = (site: SiteModel, id: string): string[] => [
  `entry:${id}`,
  ...site.allLanguages.map((language) => `entry:${id}:${language}`),
]

export function entryLink(link: string): { readonly id: string; readonly language?: string } | undefined {
  const [, id, language] = /^entry:([\w-]+)(?::([\w-]+))?$/.exec(link) ?? []
  return id === undefined ? undefined : { id, language }
}
