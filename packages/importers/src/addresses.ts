// Where imported documents have ended up, and the redirects from where they were.
import type { EntryDraft } from "@quoin/core"
import { cleanPath, invalidate, locks, Refusal, sourceOf, tags, urlOfEntry } from "@quoin/engine"
import { collectionOf, type ImportTarget, type Incoming } from "./incoming.ts"
import { examplesOf, type Report } from "./report.ts"
import { decoded } from "./text.ts"

interface Address {
  /** Missing for an entry that has none. */
  readonly path: string | undefined
  readonly isLive: boolean
  /** What a redirect to it holds. */
  readonly link: string | undefined
}

async function addressOf({ site, store, delivery }: ImportTarget, item: Incoming, id: string): Promise<Address> {
  const { collection: kind = "page", settings: { language = site.languages[0] } = {} } = item
  if (kind === "page") {
    const [node] = await store.tree.find("id", [id])
    return { path: node?.path, isLive: (await store.tree.liveAmong([id])).has(id), link: `page:${id}` }
  }
  const live = (await store.documents.live<EntryDraft>(kind, [id])).get(id)
  const collection = collectionOf(site, kind)
  const url = live && (await urlOfEntry({ delivery, base: "", language }, collection, id, live))
  const link = language === site.languages[0] ? `entry:${id}` : `entry:${id}:${language}`
  // A shared entry may have its address on another site only.
  const isElsewhere = site.sites.size > 1 && !url?.startsWith("/")
  return { path: url && !isElsewhere ? decoded(url) : undefined, isLive: Boolean(live), link: collection.url && link }
}

/** Leaves redirects, says which addresses have changed, and gives the paths that are live. */
export async function settleAddresses(
  target: ImportTarget,
  report: Report,
  stored: ReadonlyMap<Incoming, string>,
): Promise<string[]> {
  const addresses = new Map<Incoming, Address>()
  for (const [item, id] of stored) {
    const address = await addressOf(target, item, id)
    addresses.set(item, address)
    const [record] = await target.store.documents.find([id])
    if (address.isLive && !address.path && (address.link || item.oldPaths.length))
      report.warn("It is published, but has no address on this site yet", item.title)
    if (item.live && record?.liveVersion && !record.trashId && !address.isLive)
      report.warn("It is not live, since a page above it is not", item.title)
  }
  reportChanges(target, report, addresses)
  for (const list of ["oldPaths", "formerPaths"] as const) {
    for (const [item, address] of addresses) {
      for (const old of item[list] ?? [])
        await report.attempt(`There is no redirect from ${asWritten(old)}`, item.title, () =>
          redirect(target, old, address),
        )
    }
  }
  return [...addresses.values()].flatMap(({ path, isLive }) => (isLive && path) || [])
}

/** Each change is named, except that examples do for what has only moved along with its like. */
function reportChanges({ site }: ImportTarget, report: Report, addresses: ReadonlyMap<Incoming, Address>): void {
  const changed: string[] = []
  const relocated: string[] = []
  for (const [item, { path }] of addresses) {
    if (!path || path === item.path) continue
    const slug = site.slugs(item.slug)
    const hasSlug = !slug || path.split("/").includes(slug) || path === item.settings?.staticPath
    if (!item.path && hasSlug) continue
    const list = item.isRelocated && hasSlug ? relocated : changed
    list.push(`${item.path ? asWritten(item.path) : `“${item.title}”`} → ${path}`)
  }
  if (changed.length) report.warn(`These paths had to change: ${changed.join(", ")}.`)
  if (relocated.length) report.warn(`The paths of posts had to change: ${examplesOf(relocated)}.`)
}

/** Paths are compared with a slash at the end, which that of a file never had. */
const asWritten = (path: string) => path.replace(/(\.(?:html?|php|aspx?))\/$/i, "$1")

function storedPath(old: string): string {
  const [path = "", query = ""] = old.split("?")
  if (Buffer.byteLength(old) > 1500) throw new Refusal(422, "the address is too long")
  return sourceOf({ path: cleanPath(path, "") as string, query })
}

/** It gives way to a page, and to a redirect that is there already. */
async function redirect({ store }: ImportTarget, old: string, { path: own, link }: Address): Promise<void> {
  const path = storedPath(old)
  if (!link || path === own || path === "/") return
  const work = async () => {
    await store.lock(locks.tree)
    if (await store.redirects.find("path", path)) return
    const [holder] = await store.tree.find("path", [path])
    if (holder?.liveVersion) throw new Refusal(409, `the page “${holder.title}” is there`)
    await store.redirects.set([{ path, link }])
    invalidate(store, [tags.url(path)])
  }
  await store.transaction(work, { locks: [] })
}

/** Frees an item's old addresses of the redirects to a document that is being replaced. */
export async function dropRedirects({ store }: ImportTarget, item: Incoming, id: string): Promise<void> {
  const redirects = await store.redirects.from([...item.oldPaths, ...(item.formerPaths ?? [])])
  const paths = redirects.filter(({ link }) => link.split(":")[1] === id).map(({ path }) => path)
  await store.redirects.delete("path", paths)
  invalidate(store, paths.map(tags.url))
}
