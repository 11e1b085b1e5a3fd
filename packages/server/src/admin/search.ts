// The admin's search. Everything is asked for in the user's name, so it finds only what they may see.
import { rootOf, type SearchResult } from "@quoin/admin"
import { foldText, type Translator } from "@quoin/core/words"
import { inboxOf, nameOf, type Overview, permissionTo, type Requirement, STARTERS } from "@quoin/engine"
import type { Collection, Site } from "@quoin/site"
import type { Caller } from "./api/route.ts"

type Match = Omit<SearchResult, "group">

/** One sort of thing that can be found. */
interface Source {
  readonly group: string
  readonly needs: Requirement
  find(search: string): Promise<Match[]>
}

const MOST_OF_A_GROUP = 6
/** Entries come in their collection's order, so more are read than shown, to find those with the words in their title. */
const CANDIDATES = 50

export class AdminSearch {
  constructor(
    private readonly site: Site,
    private readonly caller: Caller & { readonly overview: Overview },
    private readonly translator: Translator,
  ) {}

  /** A few of each group, which stand together. The group with the best match comes first. */
  async find(text: string): Promise<SearchResult[]> {
    const search = this.#withoutSite(text.trim()).slice(0, 200)
    if (!search) return []
    const rankOf = ({ title }: Match) => rank(title, search)
    const groups: SearchResult[][] = []
    for (const { group, needs, find } of this.#sources()) {
      if (!this.site.policy.allows(this.caller.user, needs)) continue
      const best = (await find(search)).sort((a, b) => rankOf(a) - rankOf(b)).slice(0, MOST_OF_A_GROUP)
      if (best.length) groups.push(best.map((match) => ({ group, ...match })))
    }
    return groups.sort(([a], [b]) => rankOf(a as Match) - rankOf(b as Match)).flat()
  }

  /** A page's full address, copied from the browser, stands for its path. */
  #withoutSite(text: string): string {
    const { href } = this.site.urls(this.site.servedAt).site
    return text.startsWith(href) ? (text.slice(href.length - 1).split(/[?#]/)[0] as string) : text
  }

  #sources(): Source[] {
    const { site } = this
    const { t, word } = this.translator
    const inbox = inboxOf(site)
    const collections = [...site.collections.values()].map((collection) => ({
      group: word(nameOf(collection)),
      // Those who only use starters have no screen for them.
      needs: permissionTo(collection.name === STARTERS.name ? "write" : "read", collection.name),
      find: (search: string) =>
        collection.name === inbox?.name ? this.#submissions(inbox.name, search) : this.#entries(collection, search),
    }))
    const users = { group: t`Users`, needs: "users.manage", find: (search: string) => this.#users(search) }
    return [
      { group: t`Pages`, needs: "pages.read", find: (search) => this.#pages(search) },
      ...collections,
      { group: t`Releases`, needs: "releases.read", find: (search) => this.#releases(search) },
      { group: t`Media`, needs: "media.read", find: (search) => this.#media(search) },
      { group: t`Redirects`, needs: "redirects.manage", find: (search) => this.#redirects(search) },
      ...(site.config.signIn?.currentUser ? [] : [users]),
    ]
  }

  async #pages(search: string): Promise<Match[]> {
    const pages = await this.caller.overview.searchPages(search)
    return pages.map(({ id, title, path, status }) => {
      return { title, detail: `${path} ${this.#draftMark(status)}`.trim(), path: `/pages/${id}` }
    })
  }

  async #entries({ name, drafts = true }: Collection, search: string): Promise<Match[]> {
    const { items } = await this.caller.quoin.collection(name).find({ search, limit: CANDIDATES })
    const goesLive = drafts && name !== STARTERS.name
    return items.map(({ id, title, status }) => {
      return { title, detail: goesLive ? this.#draftMark(status) : "", path: `${rootOf(name)}/${id}` }
    })
  }

  async #submissions(kind: string, search: string): Promise<Match[]> {
    const { items } = await this.caller.quoin.inbox.list({ search, limit: MOST_OF_A_GROUP })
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
    } while (cursor && matches.length < MOST_OF_A_GROUP)
    return matches
  }

  async #media(search: string): Promise<Match[]> {
    const { items } = await this.caller.quoin.media.list({ search })
    return items.map(({ id, name, folder }) => ({ title: name, detail: folder, path: `/media?open=${id}` }))
  }

  async #redirects(search: string): Promise<Match[]> {
    const { items } = await this.caller.quoin.redirects.list({ search })
    return items.map(({ from, target }) => {
      return { title: from, detail: target ? `→ ${target}` : "", path: `/redirects?search=${encodeURIComponent(from)}` }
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

  #draftMark(status: string): string {
    const { t } = this.translator
    return status === "draft" ? t`(draft)` : ""
  }
}

function hasWords(text: string, search: string): boolean {
  const folded = foldText(text)
  return foldText(search)
    .split(/\s+/)
    .every((word) => folded.includes(word))
}

/** The lower the better: the very title, its start, words in it, or words elsewhere. */
function rank(title: string, search: string): number {
  if (foldText(title) === foldText(search)) return 0
  if (foldText(title).startsWith(foldText(search))) return 1
  return hasWords(title, search) ? 2 : 3
}
