import { slugify } from "@quoin/core"
import { normalized } from "@quoin/core/words"
import { mapYielding, type Store, type Subtree, type TreeNode, wordsOf } from "@quoin/store"
import { decode } from "./paths.ts"

const MATCHES = 50

/** The pages with these words; or after a `/`, those whose path starts so. Outside `subtree`, only what is live counts. */
export async function searchPages(store: Store, text: string, subtree: Subtree | undefined): Promise<TreeNode[]> {
  const { tree, search } = store
  const query = normalized(text.slice(0, 1000).trim()).slice(0, 200)
  if (!query || query.startsWith("/")) return searchPaths(store, decode(query), subtree)
  const ids = await search.pages(query, MATCHES, subtree, true, store.site)
  const found = (await tree.find("id", ids)).sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))
  const words = wordsOf(query).slice(0, 20)
  if (!subtree || !words.length || found.length === MATCHES) return found
  // The index has the words of drafts. An outside page whose draft has changed is found by its live title.
  const named = await mapYielding(await tree.liveAndChanged(), (node) => {
    const own = wordsOf(node.title)
    const hasAll = words.every((word) => own.some((one) => one.startsWith(word)))
    return hasAll && !ids.includes(node.id) ? [node] : []
  })
  return [...found, ...named.flat()].slice(0, MATCHES)
}

/** The same, but only the pages within `subtree`. */
export async function searchPagesWithin(store: Store, text: string, subtree: Subtree): Promise<TreeNode[]> {
  const query = normalized(text.trim().slice(0, 200))
  const ids = query.startsWith("/")
    ? await store.tree.within(
        subtree,
        (await searchPages(store, query, subtree)).map(({ id }) => id),
      )
    : await store.search.pages(query, MATCHES, subtree, false, store.site)
  return (await store.tree.find("id", ids)).sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))
}

async function searchPaths({ tree }: Store, typed: string, subtree: Subtree | undefined): Promise<TreeNode[]> {
  const asSlugs = await tree.startingWith(typed.split("/").map(slugify).join("/"), MATCHES, subtree)
  // A static path may hold signs that no slug has.
  return asSlugs.length ? asSlugs : tree.startingWith(typed, MATCHES, subtree)
}
