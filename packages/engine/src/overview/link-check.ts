// Finds the links on the live site that lead nowhere on it.
import { type Draft, itemLink, pageLink } from "@quoin/core"
import { mapYielding, yieldIfDue } from "@quoin/store"
import type { Delivery } from "../delivery/view.ts"
import { fieldsIn } from "../documents/fields.ts"
import { isShown, problemAt } from "../documents/problems.ts"
import { linksIn } from "../documents/references.ts"
import { draftAt } from "../documents/versions.ts"
import { asRendered, deadLinkTest, isRelative } from "../pages/dead-links.ts"
import { baseOf } from "../pages/mounts.ts"
import { encodePath } from "../pages/paths.ts"

/** A live document, with those of its links that are broken, as they are stored. */
export interface Flawed {
  readonly id: string
  readonly kind: string
  readonly links: readonly string[]
}

const BATCH = 100
/** For how many milliseconds one call reads live versions, before it lets the caller say that it takes a while. */
const PATIENCE = 1000
/** Static files come and go without a change that the cache would hear of. */
const MAX_AGE = 600_000

/** The id of the page, the entry or the file that a link names. */
export const targetOf = (link: string): string | undefined => (itemLink(link) ?? pageLink(link))?.id

/** Links that leave the installation are not followed. The answer is kept until something changes for visitors. */
export class LinkCheck {
  #last: { generation: number; at: number; flawed: Promise<Flawed[] | undefined> } | undefined

  constructor(private readonly delivery: Delivery) {}

  /** Nothing means that there are live versions still to be read. Another call goes on with that. */
  async flawed(): Promise<Flawed[] | undefined> {
    const { generation } = this.delivery.cache
    const isFresh = this.#last?.generation === generation && this.#last.at > Date.now() - MAX_AGE
    const last = isFresh && this.#last ? this.#last : { generation, at: Date.now(), flawed: this.#check() }
    this.#last = last
    let flawed: Flawed[] | undefined
    try {
      flawed = await last.flawed
    } finally {
      if (!flawed && this.#last === last) this.#last = undefined
    }
    return flawed
  }

  async #check(): Promise<Flawed[] | undefined> {
    const isComplete = await this.#catchUp()
    return isComplete ? this.#judge() : undefined
  }

  /** Notes the links of what has been published since the last time. Tells whether it got to the end. */
  async #catchUp(): Promise<boolean> {
    const { site, store } = this.delivery
    const collections = [...site.collections.values()].filter((collection) => !collection.private)
    const kinds = ["page", ...collections.map(({ name }) => name)]
    const deadline = performance.now() + PATIENCE
    while (performance.now() < deadline) {
      const unread = await store.overview.withoutLinks(kinds, BATCH)
      const read: { id: string; version: number; links: string[] }[] = []
      for (const { id, kind, version } of unread) {
        const draft = await draftAt(this.delivery, id, version)
        read.push({ id, version, links: draft ? await this.#linksOf(kind, draft) : [] })
      }
      // In one order, so that two processes do not wait for each other.
      read.sort((a, b) => a.id.localeCompare(b.id))
      const note = async () => {
        for (const { id, version, links } of read) await store.overview.noteLinks(id, version, links)
      }
      if (read.length) await store.transaction(note, { locks: [] })
      if (read.length < BATCH) return true
    }
    return false
  }

  /** Those that visitors are shown, and that stay on the site. */
  async #linksOf(kind: string, draft: Draft): Promise<string[]> {
    const { site } = this.delivery
    const shape = site.shapeOf(kind, draft)
    const links = (await fieldsIn(shape, draft, "link", "rich-text")).flatMap((field) => {
      const own = linksIn(field).filter((link) => targetOf(link) || isRelative(link))
      const counts = own.length > 0 && isShown(shape, draft, problemAt(field, ""))
      return counts ? own.map((link) => asRendered(baseOf(site), field, link)) : []
    })
    return [...new Set(links)]
  }

  async #judge(): Promise<Flawed[]> {
    const { site, store } = this.delivery
    const base = baseOf(site)
    const paths = await store.overview.livePaths(site.key)
    const livePages = new Set(paths.keys())
    for (const key of site.sites.keys()) {
      if (key !== site.key) for (const id of (await store.overview.livePaths(key)).keys()) livePages.add(id)
    }
    const sources = (await store.overview.links()).filter(({ id, kind }) => kind !== "page" || paths.has(id))
    const liveItems = await this.#liveItems(sources)
    const isDead = await deadLinkTest(this.delivery, new Set(paths.values()))

    async function isBroken(link: string, path: string | undefined): Promise<boolean> {
      const target = targetOf(link)
      if (target) return !livePages.has(target) && !liveItems.has(target)
      // Where “../x” leads from an entry or a shared block depends on the page that shows it.
      if (!path && !link.startsWith("/")) return false
      return isDead(link, path && base + encodePath(path))
    }

    const flawed: Flawed[] = []
    for (const { id, kind, links } of sources) {
      const broken: string[] = []
      for (const link of links) if (await isBroken(link, paths.get(id))) broken.push(link)
      if (broken.length) flawed.push({ id, kind, links: broken })
      await yieldIfDue()
    }
    return flawed
  }

  /** The ids of the linked entries that are live, and of the linked files that exist. */
  async #liveItems(sources: readonly Flawed[]): Promise<Set<string>> {
    const { documents, media } = this.delivery.store
    const named = await mapYielding(sources, ({ links }) => links.flatMap((link) => itemLink(link)?.id ?? []))
    const ids = new Set(named.flat())
    const entries = (await documents.find(ids)).filter(({ liveVersion, trashId }) => liveVersion && !trashId)
    return new Set([...entries.map(({ id }) => id), ...(await media.find(ids)).keys()])
  }
}
