// The pages of a list, for a host that ignores queries: /news/?page=2 becomes /news/page/2/.
import { decodeHTML } from "entities"

const NUMBERED = /\?page=(\d+)$/

export class NumberedPages {
  /** As the server knows them. */
  readonly #known = new Set<string>()

  constructor(private readonly origins: readonly (string | undefined)[]) {}

  has(address: string): boolean {
    return this.#known.has(address)
  }

  /** The address of the next page, if the page at `address` names one in its head and also links to it. */
  noteNext(address: string, markup: string): string | undefined {
    const [path = ""] = address.split("?")
    const next = `${path}?page=${Number(NUMBERED.exec(address)?.[1] ?? 1) + 1}`
    const tags = [...markup.matchAll(/<link rel="next" href="([^"<]*)"/g)]
    const href = tags.find(([, href = ""]) => decodeHTML(href) === next)?.[1]
    if (!href || !path.endsWith("/") || markup.split(href).length < 3) return undefined
    this.#known.add(next)
    return next
  }

  /** Where the page at an address is written. */
  pathOf(address: string): string {
    return this.has(address) ? address.replace(NUMBERED, "page/$1/") : address
  }

  /** The page at `address`, with its links leading to those places. */
  relink(address: string, markup: string): string {
    const here = `${this.origins[0]}${address}`
    return markup.replace(/ href="([^"]*)"/g, (attribute, href: string) => {
      const link = decodeHTML(href)
      const url = link.includes("?page=") && URL.canParse(link, here) && new URL(link, here)
      if (!url || !this.origins.includes(url.origin) || !this.has(url.pathname + url.search)) return attribute
      const origin = URL.canParse(link) ? url.origin : ""
      return ` href="${origin}${this.pathOf(url.pathname + url.search).replaceAll("&", "&amp;")}${url.hash}"`
    })
  }
}
