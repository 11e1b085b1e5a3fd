// A menu of WordPress's is a list of links. Here, a page says which menu it is in, and the tree gives order and nesting.
import type { SiteModel } from "@quoin/engine"
import { wordsIn } from "../html.ts"
import type { Report } from "../report.ts"
import { decoded } from "../text.ts"
import type { Post } from "./post.ts"
import { isHiddenBlock, type Parsed, parseBlocks } from "./syntax.ts"
import { type Item, metaOf } from "./wxr.ts"

export interface MenuItem {
  readonly id: string
  readonly parent: string
  readonly order: number
  /** Empty if it goes by the title of its page. */
  readonly label: string
  readonly postId?: string
  readonly url?: string
  /** The block that lists all pages. */
  readonly isList?: boolean
}

interface Menu {
  readonly slug: string
  readonly name: string
  readonly items: MenuItem[]
}

/** A page's menu, and its place in that. */
export type Listing = { readonly menu: string; readonly position: number }

export interface MenuSources {
  readonly site: SiteModel
  readonly map: { readonly [old: string]: string } | undefined
  readonly report: Report
  /** The posts that an item stands for, as far as they are pages here. */
  pagesOf(item: MenuItem): readonly Post[]
  languageOf(post: Post): string | undefined
}

const MAIN = /main|primary|header|top|haupt|princip|hoofd|^(menu|navigation)$/i
const FOOTER = /footer|social|fuss|pied|legal/i

export class Menus {
  readonly #menus = new Map<string, Menu>()

  addItem(item: Item): void {
    const { fields, terms } = item
    const [{ slug, name } = { slug: "", name: "" }] = terms.get("nav_menu") ?? []
    const type = metaOf(item, "_menu_item_type")
    const [object, objectId] = [metaOf(item, "_menu_item_object"), metaOf(item, "_menu_item_object_id")]
    const isPost = type === "post_type"
    this.#menu(slug, name).items.push({
      id: fields.get("wp:post_id") ?? "",
      parent: metaOf(item, "_menu_item_menu_item_parent"),
      order: Number(fields.get("wp:menu_order")) || 0,
      label: wordsIn(fields.get("title") ?? "") || (isPost || type === "custom" ? "" : `a link to a “${object}”`),
      ...(isPost ? { postId: objectId } : { url: metaOf(item, "_menu_item_url") }),
    })
  }

  /** The menus of block themes. */
  addNavigation({ fields }: Item): void {
    const name = wordsIn(fields.get("title") ?? "")
    const { items } = this.#menu(fields.get("wp:post_name") || name, name)
    const add = (parts: readonly (string | Parsed)[], parent: string) => {
      for (const part of parts) {
        if (typeof part === "string" || isHiddenBlock(part)) continue
        const { label = "", id: postId, kind = "post-type", url = "" } = part.attributes
        const id = `block ${items.length}`
        const target = {
          ...(Boolean(postId) && kind === "post-type" && { postId: String(postId) }),
          url: part.name === "core/home-link" ? "./" : String(url),
          isList: part.name === "core/page-list",
        }
        const words = wordsIn(String(label)) || (target.url || target.isList ? "" : part.name)
        items.push({ id, parent, order: items.length, label: words, ...target })
        add(part.parts, id)
      }
    }
    add(parseBlocks(fields.get("content:encoded") ?? ""), "")
  }

  /** Puts pages into the site's menus, and reports what those cannot show. */
  assign(sources: MenuSources): Map<Post, Listing> {
    const { report, pagesOf } = sources
    const listings = new Map<Post, Listing>()
    const keys = this.#keys(sources)
    for (const menu of this.#menus.values()) {
      if (!keys.has(menu))
        report.skip("menus that no map gives a menu here, with their entries", menu.name, menu.items.length)
    }
    for (const [menu, key] of keys) {
      const items = menu.items.toSorted((a, b) => a.order - b.order)
      const byId = new Map(items.map((item) => [item.id, item]))
      const warn = (what: string, where: string) => report.warn(`In the menu “${menu.name}”, ${what}`, where)
      for (const item of items) {
        const pages = pagesOf(item)
        const label = item.label || item.url || "a link to a post"
        if (!pages.length) report.skip(`entries of the menu “${menu.name}” that are no pages here`, label)
        for (const page of pages) {
          const listed = listings.get(page)?.menu
          if (listed && listed !== key) warn(`a page is missing, since it is in the menu “${listed}”`, page.title)
          if (listed) continue
          listings.set(page, { menu: key, position: listings.size })
          if (item.label && item.label !== page.title)
            warn("an entry has its page's title as its label now", item.label)
          const above = byId.get(item.parent)
          const isNestedAlike = item.isList || (above ? pagesOf(above)[0]?.id : undefined) === page.parent
          if (!isNestedAlike) warn("an entry is now nested as its page is", page.title)
        }
      }
    }
    return listings
  }

  #menu(slug: string, name: string): Menu {
    const menu = this.#menus.get(slug) ?? { slug: decoded(slug), name: wordsIn(name) || "Menu", items: [] }
    this.#menus.set(slug, menu)
    return menu
  }

  /** By the map, or else by their names. The site's first menu also gets the likeliest one of each language. */
  #keys({ site, map, report, pagesOf, languageOf }: MenuSources): Map<Menu, string> {
    const menus = [...this.#menus.values()]
    const keys = new Map<Menu, string>()
    if (map) {
      for (const [old, key] of Object.entries(map)) {
        const menu = menus.find(({ slug, name }) => slug === old || name === old)
        if (menu) keys.set(menu, key)
        else report.warn(`The map names the menu “${old}”, which is not in the file.`)
      }
      return keys
    }
    const first = site.menus[0]?.key
    const pagesIn = new Map(menus.map((menu) => [menu, menu.items.flatMap(pagesOf)]))
    const languageIn = (menu: Menu) => pagesIn.get(menu)?.map(languageOf)[0]
    const isNamed = ({ slug, name }: Menu, key: string) =>
      `-${slug}-${site.slugs(name)}-`.includes(`-${key.toLowerCase()}-`)
    const scoreOf = (menu: Menu) =>
      (pagesIn.get(menu)?.length ?? 0) + (MAIN.test(menu.slug) ? 1e6 : 0) + (first && isNamed(menu, first) ? 2e6 : 0)
    const taken = new Set<string>()
    for (const menu of menus.filter((one) => pagesIn.get(one)?.length).sort((a, b) => scoreOf(b) - scoreOf(a))) {
      const named = site.menus.findLast(({ key }) => isNamed(menu, key))?.key
      const key = named ?? (FOOTER.test(menu.slug) ? undefined : first)
      if (!key || taken.has(`${key} ${languageIn(menu)}`)) continue
      taken.add(`${key} ${languageIn(menu)}`)
      keys.set(menu, key)
      if (!named) report.warn(`The menu “${menu.name}” has become the menu “${key}”. A map can say otherwise.`)
    }
    return keys
  }
}
