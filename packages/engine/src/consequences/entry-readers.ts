// What a plan changes about who may read entries, which take the rules of their application's pages.
import type { Affected, EntryDraft } from "@quoin/core"
import type { DocumentRecord } from "@quoin/store"
import type { CollectionModel } from "../model/collection.ts"
import type { Repository } from "../operations/access.ts"
import { onEachSite } from "../operations/sites.ts"
import { isRestricted, type Mounts, restrictedInTrash, restrictingAmong, withTrashed } from "../pages/entry-rules.ts"
import { liveMounts, mountsAmong, readMounts } from "../pages/mounts.ts"
import type { Effects } from "./effects.ts"
import { liveEntries } from "./entry-addresses.ts"
import type { Forecast, TreeState } from "./forecast.ts"

/** One public page of its application, in any language and on any site, is enough to make an entry public. */
export async function onEntryReaders(repository: Repository, forecast: Forecast): Promise<Effects> {
  const { site } = repository
  const mountsIn = ({ nodes }: TreeState) => ({
    live: liveMounts(site, [...nodes.values()]),
    all: mountsAmong(site, nodes),
  })
  const [was, is] = [mountsIn(forecast.before), mountsIn(forecast.after)]
  if (outline(was) === outline(is)) return {}
  const trashed = await restrictedInTrash(repository)
  if (![...was.all, ...is.all, ...trashed].some(isRestricted)) return {}
  const leaving = was.all.filter((mount) => isRestricted(mount) && !forecast.after.nodes.has(mount.id))
  const before = { ...was, all: withTrashed(was.all, trashed) }
  const after = { ...is, all: withTrashed(is.all, [...trashed, ...leaving]) }
  return changesBetween(repository, before, after, gainsRule(was, is))
}

/** A rule holds on in the trash, and ends when its page is deleted for good. */
export async function onPurgedRules(repository: Repository, pages: readonly DocumentRecord[]): Promise<Effects> {
  const { site, store } = repository
  const purged = new Set<string>()
  for (const page of pages) for (const { id } of (await store.trash.places(page.id)) ?? []) purged.add(id)
  const trashed = await restrictedInTrash(repository)
  const staying = trashed.filter(({ id }) => !purged.has(id))
  if (staying.length === trashed.length) return {}
  const nodes = await readMounts(repository)
  const live = liveMounts(site, nodes)
  const placed = mountsAmong(site, new Map(nodes.map((node) => [node.id, node])))
  const before = { live, all: withTrashed(placed, trashed) }
  return changesBetween(repository, before, { live, all: withTrashed(placed, staying) }, false)
}

async function changesBetween(
  repository: Repository,
  before: Mounts,
  after: Mounts,
  hasNewRule: boolean,
): Promise<Effects> {
  const entriesOpened: Affected[] = []
  const entriesClosed: Affected[] = []
  const openEntries: Affected[] = []
  for await (const { collection, id, entry } of liveEntries(repository)) {
    const openBefore = await whereOpen(repository, before, collection, id, entry)
    const openAfter = await whereOpen(repository, after, collection, id, entry)
    const affected = { id, kind: collection.name, title: entry.title }
    if (!openBefore && openAfter) entriesOpened.push(affected)
    else if (openBefore && !openAfter) entriesClosed.push(affected)
    else if (openAfter < openBefore && hasNewRule) openEntries.push(affected)
  }
  return { entriesOpened, entriesClosed, openEntries }
}

const outline = ({ live, all }: Mounts) =>
  JSON.stringify(
    [live, all].map((mounts) =>
      mounts.map((one) => `${one.id} ${one.type} ${one.language} ${isRestricted(one)}`).sort(),
    ),
  )

const gainsRule = (was: Mounts, is: Mounts) =>
  was.all.some((old) => !isRestricted(old) && is.all.some((next) => next.id === old.id && isRestricted(next)))

/** In how many of the sites' languages a stranger may read an entry. */
async function whereOpen(
  repository: Repository,
  mounts: Mounts,
  collection: CollectionModel,
  id: string,
  entry: EntryDraft,
): Promise<number> {
  let count = 0
  for (const delivery of onEachSite(repository)) {
    for (const language of delivery.site.languages) {
      const restricting = await restrictingAmong(mounts, { delivery, base: "", language }, collection, id, entry)
      if (!restricting.length) count++
    }
  }
  return count
}
