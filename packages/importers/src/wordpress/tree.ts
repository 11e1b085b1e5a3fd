// Decides where each page and post goes.

import { createHash } from "node:crypto"
import { own } from "@quoin/core"
import type { ImportRun } from "../import-run.ts"
import { findImported } from "../imported.ts"
import type { Incoming } from "../incoming.ts"
import { type Languages, prefixOf } from "./languages.ts"
import type { Listing, MenuItem } from "./menus.ts"
import type { WordPressOptions } from "./options.ts"
import type { Post } from "./post.ts"
import type { Survey } from "./survey.ts"

export class Tree {
  readonly items = new Map<Post, Incoming>()
  /** The pages that are added to hold posts. */
  readonly added: Incoming[] = []
  /** The keys of all pages that list posts. */
  readonly blogs = new Set<string>()
  readonly #pages: Post[]
  readonly #listings: Map<Post, Listing>
  readonly #fronts = new Map<string, string>()
  /** The originals of the front pages. */
  readonly #frontGroups = new Set<Post>()

  private constructor(
    private readonly run: ImportRun,
    private readonly old: Survey,
    private readonly languages: Languages,
    private readonly options: WordPressOptions,
  ) {
    const pages = [...old.posts.values()].filter(({ type }) => type === "page")
    pages.sort((a, b) => a.order - b.order || a.title.localeCompare(b.title))
    this.#pages = pages
    const { target, report } = run
    const sources = { site: target.site, report, map: options.map?.menus, languageOf: languages.of }
    this.#listings = old.menus.assign({ ...sources, pagesOf: (item) => this.#pagesOf(item) })
    this.#findFronts()
  }

  static async of(run: ImportRun, old: Survey, languages: Languages, options: WordPressOptions): Promise<Tree> {
    const tree = new Tree(run, old, languages, options)
    for (const page of tree.#inMenuOrder()) tree.#add(page, page.parent && old.site.keyOf(page.type, page.parent))
    const posts = [...old.posts.values()].filter(({ type }) => type !== "page")
    posts.sort((a, b) => b.date.localeCompare(a.date))
    const blogs = await tree.#blogsFor(posts.filter((post) => !tree.#collectionOf(post)))
    for (const post of posts) tree.#add(post, tree.#collectionOf(post) ? undefined : blogs.get(languages.of(post)))
    return tree
  }

  #collectionOf({ type }: Post): string | undefined {
    return (type === "post" ? this.options.collection : undefined) ?? own(this.options.map?.types, type)?.collection
  }

  #add(post: Post, parent: string | undefined): void {
    const { key, title, slug, live, path, oldPaths } = post
    const formerPaths = [...post.formerPaths, ...this.#rootsOf(post)]
    const staticPath = post.type === "page" ? this.#staticPathOf(post) : undefined
    this.items.set(post, {
      ...{ key, title, slug, live, path, oldPaths, formerPaths, parent },
      original: this.languages.originalOf(post)?.key,
      collection: this.#collectionOf(post),
      isRelocated: post.type !== "page",
      settings: { language: this.languages.of(post), menu: this.#listings.get(post)?.menu, staticPath },
    })
  }

  /** Polylang shows a translated front page at its language's root too, whatever its link is. */
  #rootsOf(post: Post): string[] {
    const prefix = prefixOf(post)
    return prefix && post.live && this.#frontGroups.has(this.languages.originalOf(post) ?? post) ? [`/${prefix}/`] : []
  }

  #pagesOf({ postId, url, isList }: MenuItem): readonly Post[] {
    if (isList) return this.#pages.filter(({ live }) => live)
    const home = this.old.site.home.href.replace(/\/?$/, "/")
    const address = url && !url.includes("#") && URL.canParse(url, home) ? new URL(url, home) : undefined
    const post = this.old.withId(postId) ?? (address && this.old.postAt(address))
    return post && !this.#collectionOf(post) ? [post] : []
  }

  /** The siblings that are in a menu change places among each other. */
  #inMenuOrder(): Post[] {
    const listed = this.#pages.filter((page) => this.#listings.has(page))
    const positionOf = (page: Post) => this.#listings.get(page)?.position ?? 0
    const queues = new Map<string | undefined, Post[]>()
    for (const page of listed.sort((a, b) => positionOf(b) - positionOf(a)))
      if (!queues.get(page.parent)?.push(page)) queues.set(page.parent, [page])
    return this.#pages.map((page) => (this.#listings.has(page) && queues.get(page.parent)?.pop()) || page)
  }

  #isApart(page: Post): boolean {
    return Boolean(page.language) && !prefixOf(page) && (Boolean(page.url.search) || !this.old.site.isAtHome(page.url))
  }

  #codeOf({ language = "" }: Post): string {
    return this.run.target.site.slugs(language)
  }

  /** A front page's link is the root of the site, or of its language. */
  #findFronts(): void {
    const claims = new Map<string, Post[]>()
    for (const page of this.#pages) {
      const { path, live } = page
      const prefix = prefixOf(page)
      const isRoot = path === "/" || (path === `/${prefix}/` && page.slug !== prefix)
      const wanted = path === "/" && this.#isApart(page) ? `/${this.#codeOf(page)}/` : path
      if (live && isRoot && wanted && !claims.get(wanted)?.push(page)) claims.set(wanted, [page])
    }
    // Some tools write the site's address as the link of every item.
    for (const [path, [page, rival]] of claims) {
      if (!page || rival) continue
      this.#fronts.set(page.id || page.key, path)
      this.#frontGroups.add(this.languages.originalOf(page) ?? page)
    }
  }

  /** For the pages whose paths do not follow from their parents': front pages, their children, and those of a language. */
  #staticPathOf(page: Post): string | undefined {
    const front = this.#fronts.get(page.id || page.key)
    if (front || !page.path || page.path === "/") return front
    const steps = page.path.split("/").filter(Boolean).map(this.run.target.site.slugs)
    // A language that had only a query or a domain gets a prefix, so that its paths are not those of another.
    if (this.#isApart(page) && !page.parent) return `/${[this.#codeOf(page), ...steps].join("/")}/`
    const hasPrefix = !page.parent && prefixOf(page) && steps.length === 2
    return hasPrefix || this.#fronts.has(page.parent ?? "") ? `/${steps.join("/")}/` : undefined
  }

  /** The key of the page that holds the posts of each language. The first has the plain path. */
  async #blogsFor(posts: readonly Post[]): Promise<Map<string, string>> {
    const { site } = this.run.target
    const used = new Set(posts.map(this.languages.of))
    const ordered = [...new Set([this.languages.main ?? "", ...site.languages])].filter((language) =>
      used.has(language),
    )
    const blogs = new Map<string, string>()
    for (const language of ordered) {
      const [first] = blogs.values()
      const key = await this.#blog(language, first)
      blogs.set(language, key)
      this.blogs.add(key)
    }
    return blogs
  }

  /** A public page of that slug in the file, or its translation; or else one on the site; or else a new one. */
  async #blog(language: string, first: string | undefined): Promise<string> {
    const { site, store } = this.run.target
    const slug = site.slugs(this.options.blog ?? "") || "blog"
    const groupOf = (page: Post) => (this.languages.originalOf(page) ?? page).key
    const pages = this.#pages.filter(({ live }) => live)
    const named = pages.filter((page) => page.slug === slug && !page.parent)
    const groups = new Set(named.map(groupOf))
    const translated = pages.find((page) => groups.has(groupOf(page)) && this.languages.of(page) === language)
    const found = translated ?? (first ? undefined : named[0])
    if (found) return found.key

    const name = first ? `${language.toLowerCase()}/${slug}` : slug
    const key = `wordpress blog ${createHash("sha1").update(name).digest("hex")}`
    const [there] = await store.tree.find("path", [`/${name}/`])
    if (there && there.id !== (await findImported(store, key))?.id) {
      this.run.ids.set(key, there.id)
      return key
    }
    const title = slug.replace(/^./u, (letter) => letter.toUpperCase())
    const settings = { language, staticPath: first && `/${name}/` }
    const original = first && ([...groups][0] ?? first)
    this.added.push({ key, title, slug, live: true, oldPaths: [], settings, original })
    return key
  }
}
