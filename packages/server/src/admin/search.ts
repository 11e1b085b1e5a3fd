// The admin's search. Everything is asked for in the user's name, so it finds only what they may see.
import { rootOf, type SearchResult } from "@quoin/admin"
import { foldText, languageName, type Translator } from "@quoin/core/words"
import {
  decode,
  hasWords,
  inboxOf,
  nameOf,
  type Overview,
  permissionTo,
  type Requirement,
  STARTERS,
} from "@quoin/engine"
import type { Collection, Site } from "@quoin/site"
import type { Caller } from "./api/route.ts"

type Match = Omit<SearchResult, "group">

/** One sort of thing that can be found. */
interface Source {
  readonly group: string
  readonly needs: Requirement
  /** The screen that can list all matches. */
  readonly list?: string
  /** It comes last, however well it matches. */
  readonly isAside?: boolean
  find(search: string): Promise<Match[]>
}

const MOST_OF_A_GROUP = 6
/** Entries come in their collection's order, so more are read than shown, to find those with the words in their title. */
const CANDIDATES = 50

const searchIn = (list: string, search: string) => `${list}?${new URLSearchParams({ search })}`

export class AdminSearch {
  constructor(
    private readonly site: Site,
    private readonly caller: Caller & { readonly overview: Overview },
    private readonly translator: Translator,
  ) {}

  /** A few of each group, which stand together. The group with the best match comes first. */
  async find(typed: string): Promise<SearchResult[]> {
    const text = typed.trim()
    const { href, pathname } = this.site.urls(this.site.servedAt).site
    // An address, copied from the browser, stands for its path on the site.
    const pathAfter = (start: string) => text.slice(start.length - 1).split(/[?#]/)[0] as string
    if (text.startsWith(href)) return this.#find(pathAfter(href))
    const found = await this.#find(text)
    const hasPrefix = pathname !== "/" && text.startsWith(pathname)
    return hasPrefix && !found.length ? this.#find(pathAfter(pathname)) : found
  }

  async #find(text: string): Promise<SearchResult[]> {
    const { t } = this.translator
    const search = text.slice(0, 200)
    if (!search) return []
    const rankOf = ({ title }: Match) => rank(title, search)
    const byBestMatch = ([a]: Match[], [b]: Match[]) => rankOf(a as Match) - rankOf(b as Match)
    const groups: SearchResult[][] = []
    const asides: SearchResult[][] = []
    for (const { group, needs, find, list, isAside } of this.#sources()) {
      if (!this.site.policy.allows(this.caller.user, needs)) continue
      const matches = (await find(search)).sort((a, b) => rankOf(a) - rankOf(b))
      const best = matches.slice(0, MOST_OF_A_GROUP)
      if (list && matches.length > best.length) {
        best.push({ title: t`Show all results`, detail: "", path: searchIn(list, search) })
      }
      const place = isAside ? asides : groups
      if (best.length) place.push(best.map((match) => ({ group, ...match })))
    }
    return [...groups.sort(byBestMatch), ...asides].flat()
  }

  #sources(): Source[] {
    const { site } = this
    const { t, word } = this.translator
    const inbox = inboxOf(site)
    const collections = [...site.collections.values()].map((collection) => ({
      group: word(nameOf(collection)),
      // Those who only use starters have no screen for them.
      needs: permissionTo(collection.name === STARTERS.name ? "write" : "read", collection.name),
      list: rootOf(collection.name),
      find: (search: string) =>
        collection.name === inbox?.name ? this.#submissions(inbox.name, search) : this.#entries(collection, search),
    }))
    const users = {
      group: t`Users`,
      needs: "users.manage",
      list: "/users",
      find: (search: string) => this.#users(search),
    }
    return [
      { group: t`Pages`, needs: "pages.read", list: "/pages", find: (search) => this.#pages(search) },
      ...collections,
      { group: t`Releases`, needs: "releases.read", list: "/releases", find: (search) => this.#releases(search) },
      { group: t`Media`, needs: "media.read", list: "/media", find: (search) => this.#media(search) },
      { group: t`Redirects`, needs: "redirects.manage", list: "/redirects", find: (search) => this.#redirects(search) },
      ...(site.config.signIn?.currentUser ? [] : [users]),
      { group: t`Comments`, needs: "account", isAside: true, find: (search) => this.#comments(search) },
      { group: t`Trash`, needs: "trash.read", list: "/trash", isAside: true, find: (search) => this.#trash(search) },
    ]
  }

  async #pages(search: string): Promise<Match[]> {
    const pages = await this.caller.overview.searchPages(search)
    return pages.map(({ id, title, path, status }) => {
      return { title, detail: `${path} ${this.#draftMark(status)}`.trim(), path: `/pages/${id}` }
    })
  }

  async #entries(collection: Collection, search: string): Promise<Match[]> {
    const { name, drafts = true, singleton, url } = collection
    // Its screen has that title, and is offered already.
    if (singleton && hasWords(this.translator.word(nameOf(collection)), search)) return []
    const isAddress = url && search.startsWith("/")
    const entries = isAddress ? await this.#entriesAt(name, search) : await this.#entriesWith(name, search)
    const goesLive = drafts && name !== STARTERS.name
    const hasLanguages = this.site.languages.length > 1
    return entries.map(({ id, title, status, language, livePath }) => {
      // A translation may have the title of its original.
      const place = livePath ?? (hasLanguages && language ? languageName(language) : "")
      const detail = `${place} ${goesLive ? this.#draftMark(status) : ""}`.trim()
      return { title, detail, path: `${rootOf(name)}/${id}` }
    })
  }

  async #entriesWith(name: string, search: string) {
    return (await this.caller.quoin.collection(name).find({ search, limit: CANDIDATES })).items
  }

  /** Addresses are not stored. But the last part of one is mostly a slug, and so among the entry's words. */
  async #entriesAt(name: string, typed: string) {
    const stepsOf = (path: string) => foldText(path).split("/").filter(Boolean)
    const steps = stepsOf(decode(typed))
    const candidates = steps.length ? await this.#entriesWith(name, steps.at(-1) as string) : []
    return candidates.filter(({ livePath }) => livePath && stepsOf(livePath).join("/") === steps.join("/"))
  }

  async #submissions(kind: string, search: string): Promise<Match[]> {
    const { items } = await this.caller.quoin.inbox.list({ search, limit: MOST_OF_A_GROUP + 1 })
    return items.map(({ id, form, excerpt }) => ({
      title: excerpt || form,
      detail: form,
      path: `${rootOf(kind)}/${id}`,
    }))
  }

  /** There are few, and the published ones, which pile up, are listed last. */
  async #releases(search: string): Promise<Match[]> {
    const matches: Match[] = []
    let cursor: string | undefined
    do {
      const { items, next } = await this.caller.quoin.releases.list({ cursor })
      const named = items.filter(({ title }) => hasWords(title, search))
      matches.push(...named.map(({ id, title }) => ({ title, detail: "", path: `/releases/${id}` })))
      cursor = next ?? undefined
    } while (cursor && matches.length <= MOST_OF_A_GROUP)
    return matches
  }

  async #media(search: string): Promise<Match[]> {
    const { items } = await this.caller.quoin.media.list({ search })
    return items.map(({ id, name, folder }) => ({ title: name, detail: folder, path: `/media?open=${id}` }))
  }

  async #redirects(search: string): Promise<Match[]> {
    const { items } = await this.caller.quoin.redirects.list({ search })
    return items.map(({ from, target }) => {
      return { title: from, detail: target ? `→ ${target}` : "", path: searchIn("/redirects", from) }
    })
  }

  async #users(search: string): Promise<Match[]> {
    const users = (await this.caller.quoin.users.list()).filter(({ name = "", email }) =>
      hasWords(`${name} ${email}`, search),
    )
    return users.map(({ id, name, email }) => ({
      title: name ?? email,
      detail: name ? email : "",
      path: `/users?open=${id}`,
    }))
  }

  async #comments(search: string): Promise<Match[]> {
    const comments = await this.caller.overview.searchComments(search)
    return comments.slice(0, MOST_OF_A_GROUP).map(({ id, kind, thread, title, text }) => {
      return { title: excerptOf(text, search), detail: title, path: `${rootOf(kind)}/${id}?comment=${thread}` }
    })
  }

  async #trash(search: string): Promise<Match[]> {
    const { items } = await this.caller.quoin.trash.search(search)
    return items.map(({ title }) => ({ title, detail: "", path: searchIn("/trash", search) }))
  }

  #draftMark(status: string): string {
    const { t } = this.translator
    return status === "draft" ? t`(draft)` : ""
  }
}

/** A long text is cut to the stretch around the first word of the search. */
function excerptOf(text: string, search: string): string {
  const [first = ""] = search.split(/\s+/)
  const words = text.split(/\s+/)
  const start = words.findIndex((word) => hasWords(word, first)) - 4
  const shown = start > 0 ? ["…", ...words.slice(start)] : words
  return shown.slice(0, 30).join(" ")
}

/** The lower the better: the very title, its start, words in it, or words elsewhere. */
function rank(title: string, search: string): number {
  if (foldText(title) === foldText(search)) return 0
  if (foldText(title).startsWith(foldText(search))) return 1
  return hasWords(title, search) ? 2 : 3
}
