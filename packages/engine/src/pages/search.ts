import { slugify } from "@quoin/core"
import { type Store, type TreeNode, wordsOf } from "@quoin/store"

const MATCHES = 50

/** The pages with these words; or after a `/`, those whose path starts so. Outside `subtree`, only what is live counts. */
export async function searchPages(store: Store, text: string, subtree: string | undefined): Promise<TreeNode[]> {
  const { tree, search } = store
  const query = text.slice(0, 1000).trim().normalize("NFC").slice(0, 200)
  if (!query || query.startsWith("/")) {
    const start = query.split("/").map(slugify).join("/")
    const nodes = [...(await tree.find("path", [start])), ...(await tree.all(start, MATCHES, subtree))]
    return nodes.filter(({ path }) => path.startsWith(start))
  }
  const ids = await search.pages(query, MATCHES, subtree)
  const found = (await tree.find("id", ids)).sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))
  const words = wordsOf(query).slice(0, 20)
  if (!subtree || !words.length || found.length === MATCHES) return found
  // The index has the words of drafts. An outside page whose draft has changed is found by its live title.
  const named = (await tree.liveNamed(words, MATCHES)).filter(({ id }) => !ids.includes(id))
  return [...found, ...named].slice(0, MATCHES)
}
