// What a plan does to the addresses of entries, which hang on their own fields and on their application's page.
import type { EntryDraft } from "@quoin/core"
import { type DocumentRecord, slicesOf } from "@quoin/store"
import { hasAddresses } from "../collections/addresses.ts"
import { draftAt } from "../documents/versions.ts"
import type { CollectionModel } from "../model/collection.ts"
import { indexQuery } from "../model/queries.ts"
import type { Repository } from "../operations/access.ts"
import { entryUrl, liveMounts, reverserOf } from "../pages/mounts.ts"
import type { Forecast, TreeState } from "./forecast.ts"
import type { Seen } from "./reach.ts"

/** An entry without `path` has no address now, and one without `newPath` will have none. */
export type AddressChange = Seen & { readonly newPath?: string }

/** The live entries whose address comes, goes or changes with the page of their application. */
export async function entriesFollowingPages(repository: Repository, forecast: Forecast): Promise<AddressChange[]> {
  const { site } = repository
  const mountsIn = (state: TreeState) =>
    liveMounts(site, [...state.nodes.values()])
      .map(({ site, type, language, path }) => `${site} ${type} ${language} ${path}`)
      .sort()
      .join("\n")
  if (mountsIn(forecast.before) === mountsIn(forecast.after)) return []

  const changes: AddressChange[] = []
  const urlBefore = urlMaker(repository, forecast.before)
  const urlAfter = urlMaker(repository, forecast.after)
  for await (const { collection, id, entry } of liveEntries(repository)) {
    const path = await urlBefore(collection, id, entry)
    const newPath = await urlAfter(collection, id, entry)
    if (path !== newPath) changes.push({ id, kind: collection.name, title: entry.title, path, newPath })
  }
  return changes
}

/** Those of the collections that have addresses. */
export async function* liveEntries({ site, store }: Repository) {
  for (const collection of [...site.collections.values()].filter(hasAddresses)) {
    const ids = await store.indexes.all(collection.name, indexQuery(collection, {}, true))
    for (const batch of slicesOf(ids, 100)) {
      for (const [id, entry] of await store.documents.live<EntryDraft>(collection.name, batch))
        yield { collection, id, entry }
    }
  }
}

/** Of some entries that are to be published, those that then have another address than they have now. */
export async function entriesChangingAddress(
  repository: Repository,
  forecast: Forecast,
  records: readonly DocumentRecord[],
): Promise<AddressChange[]> {
  const { site, store } = repository
  const changes: AddressChange[] = []
  const urlOf = urlMaker(repository, forecast.after)
  for (const { id, kind, title, version } of records) {
    const collection = site.collections.get(kind)
    if (!collection || !hasAddresses(collection)) continue
    const live = (await store.documents.live<EntryDraft>(kind, [id])).get(id)
    const path = live && (await urlOf(collection, id, live))
    const newPath =
      path && (await urlOf(collection, id, (await draftAt<EntryDraft>(repository, id, version)) as EntryDraft))
    if (newPath && newPath !== path) changes.push({ id, kind, title, path, newPath })
  }
  return changes
}

function urlMaker({ site }: Repository, state: TreeState) {
  const mounts = liveMounts(site, [...state.nodes.values()])
  const reverse = reverserOf(site, { base: "", language: site.languages[0] }, () => mounts)
  // A draft may lack what its address is made of.
  return (collection: CollectionModel, id: string, entry: EntryDraft) =>
    entryUrl(site, collection, id, entry, reverse).catch(() => undefined)
}
