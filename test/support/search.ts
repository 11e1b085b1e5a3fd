import { searchPage } from "@quoin/server"
import { startSite, text } from "./site.ts"

export const news = {
  name: "news",
  searchable: true,
  schema: { type: "object", properties: { slug: { type: "string", format: "slug" }, lead: { type: "string" } } },
  regions: [{ key: "main" }],
  url: ({ fields }, reverse) => reverse("news", "detail", { slug: fields.slug }),
}

export const applications = [searchPage(), { key: "news", routes: { detail: { path: ":slug/", view: () => ({}) } } }]

/** A site whose pages and news can be searched. */
export async function startSearchSite(overrides = {}, options = {}) {
  const site = await startSite({ collections: [news], applications, ...overrides }, options)
  const { pages } = site.quoin

  /** Publishes a page with one text, and gives its id. */
  async function page(title: string, body = "", more = {}): Promise<string> {
    const main = body ? [text(body.startsWith("<") ? body : `<p>${body}</p>`)] : []
    const { id } = await pages.create({ title, content: { main }, ...more })
    await pages.publish(id)
    return id
  }

  async function entry(title: string, more = {}, collection = "news"): Promise<string> {
    const entries = site.quoin.collection(collection)
    const { id } = await entries.create({ title, ...more })
    await entries.publish(id)
    return id
  }

  async function search(q: string, more = {}) {
    const response = await site.visit(`/_api/search?${new URLSearchParams({ q, ...more })}`)
    return { status: response.status, ...(await response.json()) }
  }

  /** The titles, the best first. Nothing that a page leaves out may be counted. */
  async function found(q: string, more = {}): Promise<string[]> {
    const { items, total } = await search(q, { limit: 100, ...more })
    if (total !== items.length && total <= 100) throw new Error(`${total} are counted, and ${items.length} shown`)
    return items.map(({ title }) => title)
  }

  return { ...site, page, entry, search, found }
}
