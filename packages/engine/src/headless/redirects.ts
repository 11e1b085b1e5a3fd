// Redirects for a front end to follow. They are worked out without a base, which may be the front end's full URL.
import { homeFor } from "../delivery/languages.ts"
import { unguardedLineageAt } from "../delivery/live.ts"
import { mayRead } from "../delivery/readers.ts"
import {
  redirectBelowMount,
  redirectedNames,
  redirectFromFormerMount,
  redirectFromPath,
  redirectFromQuery,
} from "../delivery/redirects.ts"
import { snapshotOf } from "../delivery/snapshots.ts"
import type { View } from "../delivery/view.ts"
import { type Listed, type Paging, paged } from "../operations/paging.ts"
import { baseFrom, onEachSite } from "../operations/sites.ts"
import { tags } from "../operations/tags.ts"
import { type Address, addressIn, encodeSource, isPath, sourceOf, withQuery } from "../pages/addresses.ts"
import { liveUrlOf } from "../pages/redirect-lookup.ts"
import { closedAmong } from "./closed-paths.ts"

export interface LiveRedirect {
  readonly from: string
  readonly to: string
  readonly status: 301 | 302
}

/** The stored redirects that lead somewhere, by their source. A part may have fewer than the limit, and still a next. */
export async function listRedirects(view: View, { cursor, limit }: Paging): Promise<Listed<LiveRedirect>> {
  const { delivery } = view
  view.reads?.add(tags.anyChange)
  const read = (after: string, count: number) => delivery.store.redirects.list("", after, count)
  const { items: records, next } = await paged(cursor, /^\/\P{Cc}*$/u, read, ({ path }) => path, limit)
  const redirects: LiveRedirect[] = []
  for (const { path, link } of records) {
    const to = await liveUrlOf(delivery, "", link)
    if (to) redirects.push({ from: spelt(path), to, status: 301 })
  }
  return { items: await published(view, redirects), next }
}

/** Where the site itself would send a visitor who asks for an address. */
export async function redirectAt(view: View, asked: Address): Promise<LiveRedirect | undefined> {
  view.reads?.add(tags.anyChange)
  const found = await targetOf({ ...view, base: "" }, asked)
  return found && (await published(view, [{ from: spelt(sourceOf(asked)), ...found }]))[0]
}

async function targetOf(view: View, asked: Address): Promise<Omit<LiveRedirect, "from"> | undefined> {
  const byQuery = await redirectFromQuery(view, asked, await redirectedNames(view, asked.path))
  if (byQuery) return { to: byQuery, status: 301 }
  const temporary = (url: string | null | undefined) =>
    url ? ({ to: withQuery(url, asked.query), status: 302 } as const) : undefined

  const line = (await unguardedLineageAt(view, asked.path)) ?? []
  const page = line.at(-1)
  if (page) {
    if (!page.redirect || !mayRead(view, line)) return undefined
    return temporary((await snapshotOf({ ...view, language: page.language }, page.id))?.redirect)
  }
  const to =
    (await redirectFromPath(view, asked)) ??
    (await redirectBelowMount(view, asked)) ??
    (await redirectFromFormerMount(view, asked))
  if (to) return { to, status: 301 }
  return asked.path === "/" ? temporary(await homeFor(view, () => false)) : undefined
}

/** Without those that lead to members' pages, on whichever site, and with the view's base. */
async function published({ delivery, base }: View, redirects: readonly LiveRedirect[]): Promise<LiveRedirect[]> {
  let open = redirects
  for (const one of onEachSite(delivery)) {
    const start = baseFrom(delivery.site, "", one.site.key) ?? ""
    const pathOf = ({ to }: LiveRedirect) => (to.startsWith(start) && addressIn(to.slice(start.length))?.path) || ""
    const closed = await closedAmong(one, open.map(pathOf))
    open = open.filter((redirect) => !closed.has(pathOf(redirect)))
  }
  return open.map(({ from, to, status }) => ({ from, to: isPath(to) ? base + to : to, status }))
}

/** Every path is stored with a final slash, but nobody asks for a file with one. */
const spelt = (source: string) => encodeSource(source.replace(/(\.\w{2,5})\/(?=\?|$)/, "$1"))
