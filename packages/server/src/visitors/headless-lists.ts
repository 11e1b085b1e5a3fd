// The routes under `/_api` that take parameters. Each parses them, and gives JSON or throws a refusal.
import {
  addressIn,
  decode,
  linkTo,
  listEntries,
  listPages,
  listRedirects,
  type MenuNode,
  menuOf,
  type Paging,
  pathInUrl,
  publicCollection,
  publicEntry,
  queryIn,
  Refusal,
  redirectAt,
  searchLive,
  type View,
} from "@quoin/engine"
import { entryForJson, toJson } from "@quoin/site"

/** `steps` is the rest of the path, between its slashes. */
export type Reader = (view: View, steps: readonly string[], query: URLSearchParams) => Promise<string>

const PAGING = ["limit", "cursor"] as const

const collections: Reader = (view, [name = "", id, ...rest], query) => {
  assertEnd(rest)
  return id ? oneEntry(view, name, id, query) : entries(view, name, query)
}

async function entries(view: View, name: string, query: URLSearchParams): Promise<string> {
  const { site } = view.delivery
  const collection = publicCollection(site, name)
  const { given, others } = take(query, [...PAGING, "sort", "language"])
  const language = languageIn(view, given.language)
  // A collection that several sites share may have entries in the others' languages.
  const languages = language ? [language] : site.sites.size > 1 ? site.languages : []
  if (collection.translatable) for (const code of languages) others.append("language", code)
  const asked = queryIn(site, collection, others, given.sort)
  const { items, next } = await listEntries({ ...view, language: language ?? "" }, collection, asked, pagingIn(given))
  return toJson(site, { items: items.map((entry) => entryForJson(site, entry)), next })
}

async function oneEntry(view: View, name: string, id: string, query: URLSearchParams): Promise<string> {
  const { site } = view.delivery
  const collection = publicCollection(site, name)
  const language = languageIn(view, only(query, ["language"]).language) ?? ""
  const entry = await publicEntry({ ...view, language }, collection, id)
  if (!entry) throw new Refusal(404, `"${name}" has no live entry with the id "${id}".`)
  return toJson(site, entryForJson(site, entry))
}

const menus: Reader = async (view, [written = "", ...rest], query) => {
  assertEnd(rest)
  const { site } = view.delivery
  const key = decode(written)
  const keys = site.menus.map((menu) => menu.key)
  if (!keys.includes(key)) throw new Refusal(404, `There is no menu "${key}". There are: ${keys.join(", ") || "none"}.`)
  const language = languageIn(view, only(query, ["language"]).language) ?? site.languages[0]
  const itemOf = ({ node, children }: MenuNode): object => ({
    ...linkTo(node, view.base),
    children: children.map(itemOf),
  })
  return JSON.stringify({ items: (await menuOf({ ...view, language }, key)).map(itemOf) })
}

const tree: Reader = async (view, steps, query) => {
  assertEnd(steps)
  const given = only(query, [...PAGING, "parent", "type", "language"])
  const types = view.delivery.site.pageTypes.map(({ key }) => key)
  const filter = {
    parent: parentIn(given.parent),
    type: oneOf("page type", given.type, types),
    language: languageIn(view, given.language),
  }
  return JSON.stringify(await listPages(view, filter, pagingIn(given)))
}

const redirects: Reader = async (view, steps, query) => {
  assertEnd(steps)
  return JSON.stringify(await listRedirects(view, pagingIn(only(query, PAGING))))
}

const redirect: Reader = async (view, steps, query) => {
  assertEnd(steps)
  const { from } = only(query, ["from"])
  if (!from?.startsWith("/")) throw new Refusal(400, '"from" is a path such as /about/, which may have a query.')
  const asked = addressIn(from)
  const found = asked && (await redirectAt(view, asked))
  if (!found) throw new Refusal(404, `There is no redirect from ${from}.`)
  return JSON.stringify(found)
}

export const search: Reader = async (view, steps, query) => {
  assertEnd(steps)
  if (!view.delivery.site.hasSearch) throw new Refusal(404, "This site has no search.")
  const { given } = take(query, [...PAGING, "q", "language"])
  const { limit, cursor = "0" } = pagingIn({ ...given, limit: given.limit ?? "20" })
  if (!/^\d{1,6}$/.test(cursor)) throw new Refusal(400, '"cursor" is the "next" of the answer before.')
  const offset = Number(cursor)
  const language = languageIn(view, given.language) ?? "all"
  const { items, total, capped } = await searchLive(view, given.q ?? "", { language, limit, offset })
  const next = offset + limit < total ? String(offset + limit) : null
  return JSON.stringify({
    items: items.map((item) => ({ ...item, excerpt: String(item.excerpt) })),
    next,
    total,
    capped,
  })
}

export const LISTS = { collections, menus, tree, redirects, redirect }

function assertEnd(steps: readonly string[]): void {
  if (steps.length) throw new Refusal(404, `This route does not go on with "/${steps.join("/")}".`)
}

/** The parameters with these names, and all others. */
function take<Name extends string>(query: URLSearchParams, names: readonly Name[]) {
  const given: { [_ in Name]?: string } = {}
  const others = new URLSearchParams(query)
  for (const name of names) {
    const [value, second] = query.getAll(name)
    if (second !== undefined) throw new Refusal(400, `"${name}" is given more than once.`)
    given[name] = value
    others.delete(name)
  }
  return { given, others }
}

/** A filter that is misspelt must not match everything. */
function only<Name extends string>(query: URLSearchParams, names: readonly Name[]) {
  const { given, others } = take(query, names)
  const [stray] = others.keys()
  oneOf("parameter", stray, names)
  return given
}

function oneOf(what: string, value: string | undefined, known: readonly string[]): string | undefined {
  if (value === undefined || known.includes(value)) return value
  throw new Refusal(400, `There is no ${what} "${value}". There are: ${known.join(", ")}.`)
}

const languageIn = ({ delivery }: View, code: string | undefined) => oneOf("language", code, delivery.site.languages)

function parentIn(written: string | undefined): string | null | undefined {
  if (written === undefined) return undefined
  if (written === "") return null
  const path = written.startsWith("/") && pathInUrl(written)
  if (!path) throw new Refusal(400, '"parent" is a path such as /about/, or empty for the top level.')
  return path
}

function pagingIn({ limit = "100", cursor }: { limit?: string; cursor?: string }): Paging & { limit: number } {
  if (!/^([1-9]\d?|100)$/.test(limit)) throw new Refusal(400, `"limit" is a number from 1 to 100, and not "${limit}".`)
  return { limit: Number(limit), cursor }
}
