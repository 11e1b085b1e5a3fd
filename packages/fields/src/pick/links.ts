// What link fields and rich text ask about links. Each result has the link to store for its `id`.
import { itemLink, pageLink, TIDY } from "@quoin/core"
import type { FieldServices, Listed } from "../services.ts"

/** The address that a text stands for. Words stand for none, though a browser would take them for a relative link. */
export function addressIn(text: string): string | undefined {
  const link = TIDY.link?.(text) ?? text
  return /^([/#?]|\.\.?\/|[a-z][a-z\d+.-]*:\S)/i.test(link) ? link : undefined
}

/** Whether a link names its target by id, and so has no address to show. */
export const isInternal = (link: string): boolean => Boolean(pageLink(link) ?? itemLink(link))

export async function searchLinks(services: FieldServices, query: string): Promise<readonly Listed[] | undefined> {
  if (services.searchLinks) return services.searchLinks(query)
  const pages = await services.search?.("page", query)
  return pages?.map((page) => ({ ...page, id: `page:${page.id}` }))
}

export function findLink(services: FieldServices, link: string): Promise<Listed | undefined> | undefined {
  if (services.findLink && isInternal(link)) return services.findLink(link)
  const page = pageLink(link)
  if (!page) return undefined
  const withAnchor = (found: Listed): Listed => ({
    ...found,
    id: link,
    detail: `${found.detail ?? ""}${page.anchor}`,
    href: found.href && found.href + page.anchor,
  })
  return services.find?.("page", page.id).then((found) => found && withAnchor(found))
}
