// The addresses of the old site.
import { decoded } from "../text.ts"
import type { Item } from "./wxr.ts"

const hostOf = ({ host }: URL) => host.replace(/^www\./, "")

export const urlOf = (text: string, base: string): URL =>
  new URL(URL.canParse(text, base) && /^(https?:|\/)/i.test(text) ? text : "", base)

export class OldSite {
  readonly home: URL
  /** The same in every export of one site. */
  readonly name: string
  readonly #root: string
  readonly #hosts = new Set<string>()

  constructor({ fields }: Item) {
    const [blog, link] = [fields.get("wp:base_blog_url"), fields.get("link")]
    this.home = urlOf(blog || link || "", "http://wordpress.invalid/")
    this.#root = this.home.pathname.replace(/\/$/, "")
    this.name = hostOf(this.home) + this.#root
    this.addHost(this.home)
  }

  /** Languages may have domains of their own. */
  addHost(url: URL): void {
    this.#hosts.add(hostOf(url))
  }

  isOwn(url: URL): boolean {
    return this.#hosts.has(hostOf(url))
  }

  isAtHome(url: URL): boolean {
    return hostOf(url) === hostOf(this.home)
  }

  /** From the folder that the site was in. */
  pathOf({ pathname }: URL): string {
    const isInside = `${pathname}/`.startsWith(`${this.#root}/`)
    return decoded(isInside ? pathname.slice(this.#root.length) : pathname).replace(/\/?$/, "/")
  }

  keyOf(type: string, id: string): string {
    return `wordpress ${this.name} ${type} ${id}`
  }
}

/** The address of a picture's original. WordPress writes that of a smaller copy into the text. */
export const originalOf = (url: string): string => url.replace(/\?.*/, "").replace(/-\d+x\d+(?=\.\w+$)/, "")

/** The same for all copies of one upload, on whichever host. */
export function uploadOf(url: string): string {
  const path = decoded(originalOf(url)).replace(/-scaled(?=\.\w+$)/, "")
  return path.toLowerCase().split("/").slice(-3).join("/")
}
