import type { Entry, Listed, MenuItem, Page, PageSummary, Preview, Redirect, SearchResult } from "./answers.ts"
import type { CollectionName } from "./inferred.ts"
import { type EntryQuery, type PageQuery, type Paging, searchOf } from "./queries.ts"

export interface ClientOptions {
  /** Where Quoin serves the site, with its prefix and without `/_api`. */
  readonly url: string | URL
  /** In place of the global one: to add headers, a time-out, or the caching options of a framework. */
  readonly fetch?: (url: string) => Promise<Response>
}

interface InLanguage {
  readonly language?: string
}

/** What reads one thing gives `undefined` if that is not there. Any other refusal is thrown as an `ApiError`. */
export interface Client<Site = unknown> {
  /** The live page at a path, which has no prefix of the site or the front end. If it has moved, this is the page at its new `url`. */
  page(path: string): Promise<Page<Site> | undefined>
  /** Live pages, without their content. */
  pages(query?: PageQuery): Promise<Listed<PageSummary>>
  menu(key: string, options?: InLanguage): Promise<readonly MenuItem[]>
  entries<Name extends CollectionName<Site>>(
    collection: Name,
    query?: EntryQuery<Site, Name>,
  ): Promise<Listed<Entry<Site, Name>>>
  entry<Name extends CollectionName<Site>>(
    collection: Name,
    id: string,
    options?: InLanguage,
  ): Promise<Entry<Site, Name> | undefined>
  /** Where a visitor is sent who asks for an address: a path, which may have a query. */
  redirect(address: string): Promise<Redirect | undefined>
  /** The redirects that editors keep, and those that moved pages have left. */
  redirects(query?: Paging): Promise<Listed<Redirect>>
  /** The latest saved draft that a preview link leads to, while the link works. */
  preview(token: string): Promise<Preview<Site> | undefined>
  /** The best matches first, 20 at a time unless `limit` is given. `total` counts up to 500, and `capped` says that more match. */
  search(
    words: string,
    options?: InLanguage & Paging,
  ): Promise<Listed<SearchResult> & { readonly total: number; readonly capped: boolean }>
}

/** An answer that is not what was asked for. The message has Quoin's explanation. */
export class ApiError extends Error {
  override name = "ApiError"

  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message)
  }
}

/**
 * A client for the JSON under `/_api`. With the type of the site's configuration, it knows its blocks and collections.
 *
 * @example
 * import type config from "../cms/quoin.config.ts"
 * const quoin = createClient<typeof config>({ url: "https://cms.example.com/" })
 */
export function createClient<Site = unknown>({ url, fetch: send = (url) => fetch(url) }: ClientOptions): Client<Site> {
  // In a browser, a path will do.
  if (!/^(https?:\/)?\//i.test(String(url))) {
    throw new TypeError('createClient() needs the url of the site, such as "https://cms.example.com/".')
  }
  const root = `${String(url).replace(/\/$/, "")}/_api/`

  async function request(route: string, query: object): Promise<Response> {
    const address = root + route + searchOf(query)
    try {
      return await send(address)
    } catch (cause) {
      // A network's failure is a TypeError. Time-outs, and the signals that frameworks throw, must stay what they are.
      if (!(cause instanceof TypeError)) throw cause
      throw new TypeError(`Quoin could not be reached at ${root}: ${reasonOf(cause)}`, { cause })
    }
  }

  async function get<Answer>(route: string, query: object = {}): Promise<Answer> {
    return bodyOf(await request(route, query))
  }

  async function find<Answer>(route: string, query: object = {}): Promise<Answer | undefined> {
    const response = await request(route, query)
    // Any other 404 comes from a wrong `url`, and would make an empty site of that mistake.
    const isMissing = [404, 410].includes(response.status) && isJson(response)
    if (!isMissing) return bodyOf(response)
    await response.text()
    return undefined
  }

  return {
    page: (path) => find(`pages${cleanPath(path)}`),
    pages: (query) => get("tree", query),
    menu: async (key, options) => (await get<Listed<MenuItem>>(`menus/${step(key)}`, options)).items,
    entries: (collection, query) => get(`collections/${step(collection)}`, query),
    entry: async (collection, id, options) =>
      isStep(id) ? find(`collections/${step(collection)}/${id}`, options) : undefined,
    redirect: (address) => find("redirect", { from: address }),
    redirects: (query) => get("redirects", query),
    preview: async (token) => (token.split(".").every(isStep) ? find(`previews/${token}`) : undefined),
    search: (q, options) => get("search", { q, ...options }),
  }
}

/** Node says only "fetch failed", and has the reason in the cause. */
function reasonOf({ message, cause }: Error): string {
  const inner = cause as { message?: string; code?: string } | undefined
  return inner?.message || inner?.code || message
}

const step = encodeURIComponent

/** Ids and tokens come from visitors, and one such as `..` must not lead to another route. */
const isStep = (text: string) => /^[\w-]+$/.test(text)

/** Encoded, without a query, and with no `..` that would lead out of the pages. */
function cleanPath(path: string): string {
  return new URL(`http://site/${path.replace(/^\//, "")}`).pathname
}

const isJson = ({ headers }: Response) => /[/+]json\b/.test(headers.get("content-type") ?? "")

async function bodyOf<Answer>(response: Response): Promise<Answer> {
  const { ok, status, url } = response
  const text = await response.text()
  if (!isJson(response)) {
    const hint = status < 500 ? " Check the client's url, and that the site has not switched /_api off." : ""
    throw new ApiError(`${url || "The site"} has answered ${status}, and not with JSON.${hint}`, status)
  }
  const body = JSON.parse(text)
  if (!ok) throw new ApiError(body.detail ?? `The site has answered ${status}.`, status)
  return body
}
