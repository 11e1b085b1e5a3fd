import type { SiteData } from "@quoin/server"

/** If a page is an application's: the paths of the routes that take no parameters, such as a feed. */
export async function fixedViewsOf(data: SiteData, id: string): Promise<string[]> {
  const applications = data.provided("applications")
  if (!applications.size) return []
  const { type, livePath } = await data.pages.get(id)
  if (!livePath) return []
  const paths = Object.values(applications.get(type)?.routes ?? {}).map(({ path }) => path.replace(/^\//, ""))
  return paths.filter((path) => !/(^|\/):/.test(path)).map((path) => livePath + path)
}

const BATCH = 500

/** The paths of the live entries on a site. The sitemap lacks those that are hidden from search engines. */
export async function* entryPathsOf(data: SiteData): AsyncGenerator<string> {
  for (const [name, { url }] of data.provided("collections")) {
    if (!url) continue
    for (let offset = 0, total = 1; offset < total; offset += BATCH) {
      const found = await data.collection(name).find({ live: true, offset, limit: BATCH })
      total = found.total
      yield* found.items.flatMap(({ livePath }) => livePath ?? [])
    }
  }
}
