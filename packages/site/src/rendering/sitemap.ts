import { type Delivery, encodePath, findLive, mountsOf, type Query, reverser, tags } from "@quoin/engine"
import type { SiteContext } from "../contexts.ts"
import type { Site } from "../site.ts"

export interface SitemapEntry {
  /** From the root of the site. */
  readonly url: string
  readonly publishedAt?: string
}

/** The live pages, and what applications list. */
export async function sitemapOf(site: Site, delivery: Delivery): Promise<readonly SitemapEntry[]> {
  const entries = await delivery.cache.through("sitemap", undefined, async (reads) => {
    reads.add(tags.sitemap)
    const live = await delivery.store.tree.live(0, 2 ** 31 - 1)
    const value: SitemapEntry[] = live.map(({ path, publishedAt }) => ({ url: encodePath(path), publishedAt }))
    for (const { type, language, noindex, restricting } of await mountsOf({
      delivery,
      base: "",
      language: "",
      reads,
    })) {
      if (noindex || restricting.length) continue
      const view = { delivery, base: "", language, reads }
      const find = ((collection, query) => findLive(view, collection, query as Query)) as SiteContext["find"]
      const urls = await site.applications.get(type)?.sitemap?.({ find, reverse: reverser(view), language })
      // An entry that sites share may have its address on another.
      for (const url of urls ?? []) if (!URL.canParse(url)) value.push({ url })
    }
    return { value, size: value.length * 200 }
  })
  return entries ?? []
}
