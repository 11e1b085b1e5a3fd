import { originOf } from "@quoin/auth/origin"
import { QuoinError, type Visitor } from "@quoin/core"
import {
  type CollectionModel,
  directionOf,
  findLive,
  isHome,
  keyedUrl,
  linkTo,
  type MenuNode,
  menuOf,
  type Query,
  type Reader,
  reverser,
  searchLive,
  type View,
  withoutOrigin,
} from "@quoin/engine"
import type { Request } from "express"
import type { MenuItem, Posted, SiteContext } from "../contexts.ts"
import type { SiteData } from "../data.ts"
import type { Paginated } from "../pagination.ts"
import type { Site } from "../site.ts"

/** What the site's own code is run with. */
export interface Host {
  readonly site: Site
  readonly quoin: SiteData
  /** Missing unless visitors can sign in. */
  readonly identifyVisitor?: (request: Request) => Promise<Visitor | undefined>
}

/** A request that is being answered. */
export interface Visit extends View {
  readonly host: Host
  readonly request: Request
  /** Whether what is rendered may be given to other visitors too. */
  cacheable: boolean
  /** These two are set by `identify`. */
  reader?: Reader
  visitor?: Promise<Visitor | undefined>
  /** Hears that the site's own code has asked who is signed in. */
  onVisitorRead?: () => void
  /** The parameters of the URL that were asked for, and are not there. */
  unless?: string[]
  /** Those that are there. Links to the other pages of a list keep them. */
  parameters?: Record<string, string>
  /** Where it is in the longest list that is shown in pages. */
  paging?: Pick<Paginated<unknown>, "number" | "pages" | "previous" | "next"> & { readonly query: string }
  /** The address that is being answered, as the site spells it. */
  url?: string
  /** The entry that has this address, once a view has found it. */
  entry?: { readonly kind: string; readonly id: string }
  /** Whether search engines are asked not to list what is shown. */
  noindex?: boolean
  /** The types of the blocks that are shown and bring styles or scripts. */
  pluginsWithAssets?: Set<string>
  /** What has been posted, until a block has taken it. */
  posted?: Posted
  outcome?: { readonly redirect?: string; readonly status?: number }
}

/** A proxy and not a getter, so that passing the context on, or spreading it, does not count as reading. */
const WATCH: ProxyHandler<{ visit: Visit; of: object }> = {
  get: (held, key) => Reflect.get(looked(held), key),
  has: (held, key) => Reflect.has(looked(held), key),
  getPrototypeOf: (held) => Reflect.getPrototypeOf(held.of),
}

function looked({ visit, of }: { visit: Visit; of: object }): object {
  visit.cacheable = false
  return of
}

const watched = <Value extends object>(visit: Visit, of: Value) => new Proxy({ visit, of }, WATCH) as Value

/** Finds out who is signed in. From then on the visit reads what they may, and is for them alone. */
export async function identify(visit: Visit): Promise<Visitor | undefined> {
  const { host, request } = visit
  if (!host.identifyVisitor) return undefined
  visit.cacheable = false
  visit.visitor ??= host.identifyVisitor(request)
  const visitor = await visit.visitor
  if (visitor) visit.reader = readerOf(host.site, visitor)
  return visitor
}

function readerOf({ key, policy }: Site, visitor: Visitor): Reader {
  const hasSite = !visitor.subtree && (visitor.sites?.includes(key) ?? true)
  const readsAll = hasSite && policy.allows(visitor, "pages.read")
  return { groups: visitor.groups.map(({ id }) => id).sort(), readsAll }
}

/** A view does not say which entry it shows, but that is the one whose address has been asked for. */
async function findFor(visit: Visit, collection: CollectionModel, query: Query) {
  const found = await findLive(visit, collection, query)
  const shown = found.items.find(({ url }) => url && withoutOrigin(visit.host.site, url) === visit.url)
  if (shown) visit.entry ??= { kind: collection.name, id: shown.id }
  return found
}

/** `trail` has the ids of the page being shown and of its ancestors, that page last. */
export function siteContext(visit: Visit, trail: readonly string[]): SiteContext {
  const { host, base, request, language } = visit
  const { site } = host
  const itemOf = ({ node, children }: MenuNode): MenuItem => {
    const current = node.id === trail.at(-1)
    const active = current || (!isHome(node) && trail.includes(node.id))
    const { id, title, url } = linkTo(node, base)
    return { id, title, url, current, active, children: children.map(itemOf) }
  }
  const find = ((collection, query) => findFor(visit, collection, query as Query)) as SiteContext["find"]
  return {
    request: watched(visit, request),
    quoin: watched(visit, host.quoin),
    site: { key: site.key, name: site.name },
    language,
    dir: directionOf(language),
    translate: site.translator(language).message,
    reverse: reverser(visit),
    find,
    async search(text = "", options) {
      if (text.trim()) {
        visit.cacheable = false
        // A preview has a reader of its own.
        if (!visit.reader) await identify(visit)
      }
      return searchLive(visit, text, options)
    },
    single: async (collection) => (await find(collection, { limit: 1 })).items[0],
    url: (path) => `${base}/${path.replace(/^\//, "")}`,
    asset: (path) => site.assets.url(base, path),
    absolute(url) {
      visit.cacheable &&= Boolean(site.config.url)
      return new URL(url, site.config.url ?? originOf(request)).href
    },
    visitor() {
      visit.onVisitorRead?.()
      return identify(visit)
    },
    uncacheable() {
      visit.cacheable = false
    },
    dependsOn(...tags) {
      for (const tag of tags) visit.reads?.add(tag)
    },
    query(name) {
      const value = queryOf(request).get(name) ?? undefined
      if (value === undefined) visit.unless = [...new Set(visit.unless).add(name)]
      else Object.assign(visit, { cacheable: false, parameters: { ...visit.parameters, [name]: value } })
      return value
    },
    async menu(key) {
      if (!site.config.menus?.some((menu) => menu.key === key)) {
        throw new QuoinError(`There is no menu "${key}". Add it to the site: menus: [{ key: "${key}" }].`)
      }
      return (await menuOf(visit, key)).map(itemOf)
    },
    async keyedUrl(key, { quiet = false } = {}) {
      const url = await keyedUrl(visit, key)
      if (!url && !quiet) throw new QuoinError(`There is no keyed URL "${key}" for the language "${language}".`)
      return url
    },
  }
}

export const queryOf = ({ originalUrl }: Request): URLSearchParams =>
  new URLSearchParams(originalUrl.includes("?") ? originalUrl.slice(originalUrl.indexOf("?")) : "")
