import { linksToEntry } from "../model/entry-links.ts"
import type { Repository } from "../operations/access.ts"
import { listedOn } from "../operations/sites.ts"
import { keysIn, pathsIn, tags } from "../operations/tags.ts"

/**
 * Whether a change is only to documents of other sites, to which nothing on this one leads. Tags such as a menu's name no
 * site, so without this each site would rebuild its front end for all the others. In doubt the answer is no.
 */
export async function isElsewhere(repository: Repository, changed: readonly string[]): Promise<boolean> {
  const { site, store } = repository
  if (site.sites.size === 1 || pathsIn(changed, site.key).length) return false
  // The entries that sites share may have their URLs below another site's application.
  const mayConcernAny = (tag: string) =>
    tag.startsWith("own:") || [tags.everything, tags.mounts].some((one) => one === tag)
  if (changed.some(mayConcernAny)) return false

  const ids = new Set(keysIn(changed, "content", "place", "title", "inherited"))
  for (const id of keysIn(changed, "place")) {
    for (const node of await store.tree.subtree(id)) {
      if (site.applications.has(node.type)) return false
      ids.add(node.id)
    }
  }
  const users = await store.references.usesOf([...ids], "live")
  const concerned = [...[...ids].map((id) => ({ id })), ...users]
  if (!ids.size || (await listedOn(repository, concerned)).length) return false
  const links = [...ids].flatMap((id) => [`page:${id}`, ...linksToEntry(site, id)])
  return !(await store.redirects.to(links)).length
}
