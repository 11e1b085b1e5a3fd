// What the link picker offers. Everything is asked for in the user's name, so it holds only what they may see.
import { itemLink, type LinkTarget, type PageSummary, pageLink } from "@quoin/core"
import { foldText } from "@quoin/core/words"
import {
  baseOf,
  type Delivery,
  downloadOf,
  type EntryQuery,
  hasAddresses,
  isPerSite,
  onSiteOfId,
  pageUrl,
  permissionTo,
  snapshotOf,
  urlOfEntryLink,
} from "@quoin/engine"
import type { Site } from "@quoin/site"
import type { Caller } from "./api/route.ts"

const MOST = 10
/** So that pages which only mention a word do not crowd out the rest. */
const MOST_OF_A_KIND = 5

const wordsOf = (text: string) => foldText(text).split(/\s+/).filter(Boolean)

export class LinkTargets {
  readonly #base: string

  constructor(
    private readonly site: Site,
    private readonly delivery: Delivery,
    private readonly caller: Caller,
  ) {
    this.#base = baseOf(site)
  }

  /** Those with all the words in their title come first. A path finds only pages. */
  async search(text: string): Promise<LinkTarget[]> {
    const search = text.trim().slice(0, 200)
    const found = await this.caller.quoin.pages.search(search)
    if (!search || search.startsWith("/")) return found.slice(0, MOST).map((page) => this.#page(page))

    const words = wordsOf(search)
    const hasWords = (text: string) => words.every((word) => foldText(text).includes(word))
    const pages = found.slice(0, MOST_OF_A_KIND)
    const headings = (await this.#headings(pages)).filter(({ title, within }) => {
      return hasWords(`${within} ${title}`) && words.some((word) => foldText(title).includes(word))
    })
    const all = [
      ...pages.map((page) => this.#page(page)),
      ...(await this.#entries({ search })),
      ...headings.slice(0, MOST_OF_A_KIND),
      ...(await this.#files(search)),
      ...(await this.#onOtherSites(search)),
    ]
    const isNamed = ({ title, within = "" }: LinkTarget) => hasWords(`${within} ${title}`)
    return [...all.filter(isNamed), ...all.filter((target) => !isNamed(target))].slice(0, MOST)
  }

  /** What a stored link leads to, if anything. A link to a place that is no heading gives its page. */
  async find(link: string): Promise<LinkTarget[]> {
    const item = itemLink(link)
    if (item?.kind === "entry")
      return this.#entries({ ids: [item.id] }, (await onSiteOfId(this.delivery, item.id)).site.key)
    if (item) return this.#downloads([item.id])
    const { id, anchor } = pageLink(link) ?? {}
    if (!id) return []
    const { items: pages } = await this.caller.quoin.pages.list({ id })
    const heading = (await this.#headings(anchor ? pages : [])).find((heading) => heading.link === link)
    return heading ? [heading] : pages.map((page) => this.#page(page, anchor))
  }

  /** Their URLs are absolute, which tells them from this site's. */
  async #onOtherSites(search: string): Promise<LinkTarget[]> {
    const targets: LinkTarget[] = []
    for (const key of this.site.sites.keys()) {
      if (key === this.site.key) continue
      const quoin = this.caller.quoin.forSite(key)
      const pages = (await quoin.pages.search(search)).slice(0, MOST_OF_A_KIND)
      targets.push(...pages.map((page) => this.#page(page)), ...(await this.#entries({ search }, key)))
    }
    return targets
  }

  #page(page: PageSummary, anchor = ""): LinkTarget {
    const { id, title, status } = page
    const start = pageUrl(this.site, this.#base, page)
    const url = start && start + anchor
    return { link: `page:${id}${anchor}`, kind: "page", id, title, url, isDraft: status === "draft" }
  }

  /** Those of the live versions. A limited user gets only their own pages', since a site may keep others from them. */
  async #headings(pages: readonly PageSummary[]): Promise<LinkTarget[]> {
    const { delivery } = this
    const { user } = this.caller
    const subtree = user.subtree ?? (user.sites && { sites: user.sites })
    const ids = pages.map(({ id }) => id)
    const own = new Set(subtree ? await delivery.store.tree.within(subtree, ids) : ids)
    const targets: LinkTarget[] = []
    for (const page of pages.filter(({ id }) => own.has(id))) {
      const live = await snapshotOf({ delivery, base: this.#base, language: page.language }, page.id)
      for (const { id, text } of [...(live?.headings.values() ?? [])].flat()) {
        const place = this.#page(page, `#${encodeURIComponent(id)}`)
        targets.push({ ...place, kind: "heading", title: text, within: page.title })
      }
    }
    return targets
  }

  /** Of another site, only those that are its own. */
  async #entries(query: EntryQuery, key = this.site.key): Promise<LinkTarget[]> {
    const { user } = this.caller
    const quoin = this.caller.quoin.forSite(key)
    const targets: LinkTarget[] = []
    for (const collection of this.site.collections.values()) {
      if (!hasAddresses(collection) || !this.site.policy.allows(user, permissionTo("read", collection.name))) continue
      if (key !== this.site.key && !isPerSite(collection)) continue
      const { items } = await quoin.collection(collection.name).find({ ...query, limit: MOST_OF_A_KIND })
      for (const { id, title, status } of items) {
        const link = `entry:${id}`
        // One entry that does not fit the site's function must not end the search.
        const url = await urlOfEntryLink(this.delivery, this.#base, link, true).catch(() => undefined)
        targets.push({ link, kind: "entry", id, collection: collection.name, title, url, isDraft: status === "draft" })
      }
    }
    return targets
  }

  async #files(search: string): Promise<LinkTarget[]> {
    if (!this.site.policy.allows(this.caller.user, "media.read")) return []
    const { items } = await this.caller.quoin.media.list({ kind: "file", search })
    return this.#downloads(items.slice(0, MOST_OF_A_KIND).map(({ id }) => id))
  }

  async #downloads(ids: readonly string[]): Promise<LinkTarget[]> {
    if (!this.site.policy.allows(this.caller.user, "media.read")) return []
    const records = await this.delivery.store.media.find(ids)
    return ids.flatMap((id) => {
      const record = records.get(id)
      if (record?.kind !== "file") return []
      const { name, url } = downloadOf(record, this.#base)
      return { link: `media:${id}`, kind: "file", id, title: name, url, isDraft: false }
    })
  }
}
