// Each function finds one family of what a plan does beyond the obvious.

import { type Affected, type Consequence, type PageDraft, type Plan, pageLink } from "@quoin/core"
import type { RedirectRecord } from "@quoin/store"
import { type DocumentRecord, isPublished, type TreeNode } from "@quoin/store"
import { draftAt } from "../documents/versions.ts"
import { RELEASES } from "../model/stock-collections.ts"
import type { Reading } from "../operations/operation.ts"
import { onEachSite } from "../operations/sites.ts"
import { lineIn } from "../pages/access-rules.ts"
import { isPath } from "../pages/addresses.ts"
import { inheritableOf, inheritedFrom } from "../pages/inheritance.ts"
import { liveMounts } from "../pages/mounts.ts"
import { encodePath } from "../pages/paths.ts"
import { type AddressChange, entriesChangingAddress, entriesFollowingPages } from "./entry-addresses.ts"
import type { Forecast, TreeState } from "./forecast.ts"
import { differingRegions, heirsOf, seenPage, showing } from "./reach.ts"

export type Effects = Partial<Record<Consequence["type"], readonly Affected[]>>

export interface Outlook extends Forecast {
  readonly action: Plan["action"]
  /** The documents that the plan names, by id. */
  readonly subjects: ReadonlyMap<string, DocumentRecord>
}

const without = ({ nodes }: TreeState, other: TreeState) => [...nodes.values()].filter(({ id }) => !other.nodes.has(id))

const onlyVisibleIn = ({ visible }: TreeState, other: TreeState) =>
  [...visible.values()].filter(({ id }) => !other.visible.has(id))

const byPath = (nodes: readonly TreeNode[]) => nodes.toSorted((a, b) => (a.path < b.path ? -1 : 1))

const ancestorsIn = ({ nodes }: TreeState, id: string): TreeNode[] => lineIn(nodes, id).slice(0, -1)

const entriesIn = ({ subjects }: Outlook) => [...subjects.values()].filter(({ kind }) => kind !== "page")

/** Which pages come, go, or get another address. */
export function onPages(outlook: Outlook): Effects {
  const { action, subjects, before, after } = outlook
  // It is no news that a page comes or goes by being published or unpublished. By being moved, it is.
  const isNews = ({ id }: TreeNode) => action === "move" || action === "restore" || !subjects.has(id)
  const listed = (nodes: readonly TreeNode[]) => byPath(nodes.filter(isNews)).map(seenPage)
  const readdressed = byPath([...before.visible.values()]).flatMap((node) => {
    const newPath = after.visible.get(node.id)?.path
    return newPath && newPath !== node.path ? { ...seenPage(node), newPath } : []
  })
  const isMeantToShow = ({ id, liveVersion }: DocumentRecord) =>
    !after.visible.has(id) && (action === "publish" || (action === "restore" && liveVersion))
  const above = [...subjects.values()].filter(isMeantToShow).flatMap(({ id }) => ancestorsIn(after, id))
  const restoredEntries = action === "restore" ? entriesIn(outlook).filter(({ liveVersion }) => liveVersion) : []
  return {
    trashed: listed(without(before, after)),
    offline: listed(onlyVisibleIn(before, after)),
    online: [
      ...listed(onlyVisibleIn(after, before)),
      ...restoredEntries.map(({ id, kind, title }) => ({ id, kind, title })),
    ],
    readdressed,
    hidden: [...new Set(above)].filter((node) => !isPublished(node)).map(seenPage),
  }
}

/** Publishing and unpublishing end a document's own schedule, and the trash those of all that go there. */
export function onSchedules({ action, subjects, before, after }: Outlook): Effects {
  const below = without(before, after).filter(({ id }) => !subjects.has(id))
  const documents = [...subjects.values(), ...below.map((node) => ({ ...node, ...seenPage(node) }))]
  const having = (time: "publishAt" | "unpublishAt") =>
    documents.flatMap(({ id, kind, title, [time]: at }) => (at ? { id, kind, title, at } : []))
  if (action === "publish") return { early: having("publishAt") }
  if (action === "unpublish") return { notPublished: having("publishAt") }
  if (action === "trash") return { notPublished: having("publishAt"), notUnpublished: having("unpublishAt") }
  return {}
}

/** Publishing a document takes it ahead of its scheduled releases, and taking it off the site holds them up. */
export async function onReleases({ store }: Reading, { action, subjects, before, after }: Outlook): Promise<Effects> {
  if (action === "move" || action === "restore") return {}
  const ids = [...subjects.keys(), ...without(before, after).map(({ id }) => id)]
  const items = await store.releases.scheduledWith(ids)
  const isAhead = ({ document, version }: (typeof items)[number]) =>
    (version ?? 0) > (subjects.get(document)?.liveVersion ?? 0)
  const concerned = action === "publish" ? items.filter(isAhead) : items
  const releases = concerned.map(({ id, title, publishAt }) => ({
    id,
    kind: RELEASES,
    title,
    at: publishAt ?? undefined,
  }))
  return { inRelease: [...new Map(releases.map((release) => [release.id, release])).values()] }
}

/** Which entries get or lose an address, and whose links lead nowhere afterwards. */
export async function onEntriesAndLinks(reading: Reading, outlook: Outlook): Promise<Effects> {
  const { action, before, after } = outlook
  const entries = entriesIn(outlook).filter(({ kind, liveVersion }) => kind !== "shared" && liveVersion)
  const following = await entriesFollowingPages(reading, outlook)
  const renamed = action === "publish" ? await entriesChangingAddress(reading, outlook, entries) : []
  const entriesOffline = following.filter(({ newPath }) => !newPath)
  const withdrawn = action === "unpublish" ? entries : []
  const gone = new Set([...onlyVisibleIn(before, after), ...entriesOffline, ...withdrawn].map(({ id }) => id))
  // An application may be on a page in each language. Its entries then keep an address, but the old one leads nowhere.
  const closed = liveMounts(reading.site, [...before.nodes.values()]).filter(({ id }) => !after.visible.has(id))
  const isCutOff = ({ path }: AddressChange) => closed.some((mount) => path?.startsWith(encodePath(mount.path)))
  // An entry that sites share keeps its address on another when it gets one on this.
  const isArriving = ({ path, newPath }: AddressChange) => !path || (!isPath(path) && isPath(newPath ?? ""))
  const moving = following.filter((entry) => entry.newPath && !isArriving(entry))
  const cutOff = moving.filter(isCutOff).map(({ newPath: _, ...entry }) => entry)
  return {
    entriesOffline: [...entriesOffline, ...cutOff],
    entriesOnline: following.filter(isArriving).map(({ newPath, ...entry }) => ({ ...entry, path: newPath })),
    entriesReaddressed: [...renamed, ...moving.filter((entry) => !isCutOff(entry))],
    deadLinks: await showing(reading, [...gone]),
  }
}

/** Which other pages look different afterwards. */
export async function onContent(reading: Reading, outlook: Outlook): Promise<Effects> {
  const { action, subjects, before, after } = outlook
  const changesForVisitors = ({ version, cleanVersion, liveVersion }: DocumentRecord) =>
    action === "publish" ? version !== cleanVersion : Boolean(liveVersion)
  const changing = [...subjects.values()].filter(changesForVisitors)
  const shared = changing.filter(({ kind }) => kind === "shared").map(({ id }) => id)

  const heirs = new Map<string, Affected>()
  for (const { id, version } of changing) {
    const node = before.visible.get(id)
    if (!node || !after.visible.has(id)) continue
    const found =
      action === "move" ? await heirsOfMove(reading, outlook, node) : await heirsOfDraft(reading, { ...node, version })
    for (const heir of found) heirs.set(heir.id, seenPage(heir))
  }
  return { shared: await showing(reading, shared), inherited: [...heirs.values()] }
}

async function heirsOfDraft(reading: Reading, node: TreeNode): Promise<TreeNode[]> {
  if (!node.hasChildren) return []
  const inheritableAt = async (version: number | null) =>
    inheritableOf(reading.site, (await draftAt<PageDraft>(reading, node.id, version)) as PageDraft)
  const regions = differingRegions(reading, await inheritableAt(node.liveVersion), await inheritableAt(node.version))
  return heirsOf(reading, node, regions)
}

async function heirsOfMove(reading: Reading, { before, after }: Forecast, node: TreeNode): Promise<TreeNode[]> {
  const inheritedIn = async (state: TreeState) => {
    const inherited = await inheritedFrom(reading, ancestorsIn(state, node.id))
    return Object.fromEntries(Object.entries(inherited).map(([key, { blocks }]) => [key, blocks]))
  }
  const regions = differingRegions(reading, await inheritedIn(before), await inheritedIn(after))
  return heirsOf(reading, node, regions, { fromAbove: true })
}

/** A page that appears at an address replaces the redirect from there. */
export async function onRedirects(reading: Reading, { before, after }: Forecast): Promise<Effects> {
  const arriving = [...after.visible.values()].filter(({ id, path }) => before.visible.get(id)?.path !== path)
  const replaced: RedirectRecord[] = []
  for (const { store } of onEachSite(reading)) {
    const paths = arriving.filter(({ site }) => site === store.site).map(({ path }) => path)
    replaced.push(...(await store.redirects.from(paths)))
  }
  const foreign = replaced.filter(({ path, link }) => after.visible.get(pageLink(link)?.id ?? "")?.path !== path)
  return { redirects: foreign.map(({ id, path }) => ({ id, kind: "redirect", title: path })) }
}
