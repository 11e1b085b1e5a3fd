// The first reading of an export: all but the content, and all that content may refer to.
import { createHash } from "node:crypto"
import type { SiteModel } from "@quoin/engine"
import { linkedTargets } from "@quoin/prose/editing"
import { wordsIn } from "../html.ts"
import type { Report } from "../report.ts"
import { unreadIn } from "./accounting.ts"
import { Menus } from "./menus.ts"
import { OldSite, uploadOf, urlOf } from "./old-site.ts"
import { type Post, postOf } from "./post.ts"
import { keepOneLanguage } from "./qtranslate.ts"
import { restrictionOf } from "./restrictions.ts"
import { blank, type Item, itemsIn, metaOf } from "./wxr.ts"

export interface Attachment {
  readonly id: string
  readonly parent: string
  readonly order: number
  readonly url: string
  readonly alt: string
  readonly caption: string
}

/** The post types that pages and posts refer to. */
const PARTS = ["attachment", "wp_block", "wp_navigation", "nav_menu_item"]

export class Survey {
  readonly channel = blank()
  /** By their place among the file's items. */
  readonly posts = new Map<number, Post>()
  /** What this reading has left of each. The second may still use it. */
  readonly unread = new Map<Post, ReadonlySet<string>>()
  /** The titles of what is in the trash, by its key. */
  readonly trashed = new Map<string, string>()
  readonly attachments = new Map<string, Attachment>()
  /** The ids of the attachments that nothing has asked for yet. */
  readonly unused = new Set<string>()
  /** The items of attachments, menus and reusable blocks. */
  readonly others: Item[] = []
  readonly reusable = new Map<string, string>()
  readonly menus = new Menus()
  /** The jump targets that anything links to. */
  readonly linked = new Set<string>()
  readonly #attached = new Map<string, Attachment[]>()
  readonly #byUpload = new Map<string, Attachment>()
  readonly #attachmentPages = new Map<string, Attachment>()
  readonly #byPath = new Map<string, Post>()
  readonly #versions = new Map<string, string[]>()
  #site: OldSite | undefined

  private constructor(private readonly report: Report) {}

  /** `types` are the post types to import. */
  static async of(file: string, types: readonly string[], site: SiteModel, report: Report): Promise<Survey> {
    const survey = new Survey(report)
    let index = 0
    for await (const item of itemsIn(file, survey.channel, report.warn)) {
      for (const code of keepOneLanguage(item, site)) report.skip("further languages of qTranslate's", code)
      survey.#read(item, index++, types)
    }
    for (const list of ["formerPaths", "oldPaths"] as const) {
      for (const post of [...survey.posts.values()].reverse())
        for (const path of post[list]) survey.#byPath.set(path.toLowerCase(), post)
    }
    return survey
  }

  /** The channel names it before the first item. */
  get site(): OldSite {
    this.#site ??= new OldSite(this.channel)
    return this.#site
  }

  withId(id: unknown): Post | undefined {
    return this.#byPath.get(`/?p=${id}`)
  }

  postAt(url: URL): Post | undefined {
    if (!this.site.isOwn(url)) return undefined
    const id = url.searchParams.get("p") ?? url.searchParams.get("page_id")
    if (id) return this.withId(id)
    const path = this.site.pathOf(url).toLowerCase()
    const asked = this.#byPath.get(path + url.search.toLowerCase())
    return asked ?? (path === "/" && url.search ? undefined : this.#byPath.get(path))
  }

  attachedTo(id: string): Attachment[] {
    return (this.#attached.get(id) ?? []).toSorted((a, b) => a.order - b.order)
  }

  /** The attachment that a file is a copy of. */
  attachmentOf(url: string): Attachment | undefined {
    return this.#byUpload.get(uploadOf(url))
  }

  /** WordPress gives each attachment a page. */
  attachmentAt(url: URL): Attachment | undefined {
    if (!this.site.isOwn(url)) return undefined
    const id = url.searchParams.get("attachment_id")
    return id ? this.attachments.get(id) : this.#attachmentPages.get(this.site.pathOf(url))
  }

  #read(item: Item, index: number, types: readonly string[]): void {
    const { fields } = item
    const { skip } = this.report
    const type = fields.get("wp:post_type") || "post"
    const status = fields.get("wp:status")
    const id = fields.get("wp:post_id") ?? ""
    const isPublic = status === "publish" && !fields.get("wp:post_password")
    skip("items", "comments", item.records.length)
    for (const target of linkedTargets([fields.peek("content:encoded"), ...item.meta.values()])) this.linked.add(target)

    if (status === "trash")
      this.trashed.set(this.site.keyOf(type, id), wordsIn(fields.peek("title") ?? "") || "Untitled")
    if (status === "trash" || status === "auto-draft") skip("items", "in the trash or never saved")
    else if (types.includes(type)) this.#addPost(item, index, type, id)
    else if (!PARTS.includes(type)) skip("post types that no map gives a collection", type)
    else if (type !== "attachment" && !isPublic) skip("items", `${type} that was not public`)
    else this.#addPart(item, type, id)
  }

  #addPart(item: Item, type: string, id: string): void {
    if (type === "attachment") this.#addAttachment(item, id)
    if (type === "wp_block") this.reusable.set(id, item.fields.get("content:encoded") ?? "")
    if (type === "wp_navigation") this.menus.addNavigation(item)
    if (type === "nav_menu_item") this.menus.addItem(item)
    this.others.push(item)
  }

  #addPost(item: Item, index: number, type: string, id: string): void {
    const { fields } = item
    const first = postOf(item, this.site)
    // An id may stand twice for one item, or for two.
    const facts = ["wp:post_name", "content:encoded", "wp:status"].map((name) => fields.peek(name) ?? "")
    const version = createHash("sha1")
      .update(JSON.stringify([first.title, ...facts]))
      .digest("hex")
    const key = this.site.keyOf(type, id || version)
    const earlier = this.#versions.get(key) ?? []
    if (earlier.includes(version)) {
      this.report.skip("items", "exact repeats")
      return
    }
    this.#versions.set(key, [...earlier, version])

    const restriction = restrictionOf(item)
    if (restriction) this.report.warn(`It was ${restriction}, and is a draft now`, first.title)
    const post = {
      ...first,
      key: earlier.length ? `${key} ${earlier.length}` : key,
      oldPaths: first.oldPaths.filter((path) => !earlier.length || path !== `/?p=${id}`),
      live: fields.get("wp:status") === "publish" && !restriction,
    }
    this.site.addHost(post.url)
    this.posts.set(index, post)
    this.unread.set(post, unreadIn(item))
  }

  #addAttachment(item: Item, id: string): void {
    const { fields } = item
    const attachment = {
      id,
      parent: fields.get("wp:post_parent") ?? "",
      order: Number(fields.get("wp:menu_order")) || 0,
      url: fields.first("wp:attachment_url", "guid") ?? "",
      // These count as read only once something shows them.
      get alt() {
        return metaOf(item, "_wp_attachment_image_alt")
      },
      get caption() {
        return fields.get("excerpt:encoded") ?? ""
      },
    }
    this.attachments.set(id, attachment)
    this.unused.add(id)
    this.#byUpload.set(uploadOf(attachment.url), attachment)
    if (!this.#attached.get(attachment.parent)?.push(attachment)) this.#attached.set(attachment.parent, [attachment])
    const page = urlOf(fields.get("link") ?? "", this.site.home.href)
    if (this.site.pathOf(page) !== "/") this.#attachmentPages.set(this.site.pathOf(page), attachment)
  }
}
