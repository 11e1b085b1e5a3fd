import { hash } from "node:crypto"
import { type EntryDraft, type JsonObject, pageLink } from "@quoin/core"
import { isMarked } from "../documents/field-versions.ts"
import { draftAt } from "../documents/versions.ts"
import { type CollectionModel, indexesOf } from "../model/collection.ts"
import type { SiteModel } from "../model/site-model.ts"
import { STARTERS, type StarterDraft } from "../model/stock-collections.ts"
import type { Repository } from "../operations/access.ts"
import { onSite } from "../operations/sites.ts"
import { pathInUrl } from "../pages/paths.ts"
import { standingOf } from "./languages.ts"

/** The index of the entries whose fields a step has failed to bring up to date. */
export const OUTDATED = "~outdated"

/** The values that an entry is found by. */
export function indexedIn(
  site: SiteModel,
  collection: CollectionModel,
  draft: EntryDraft,
  updatedAt = new Date().toISOString(),
) {
  const indexed = collection === STARTERS ? { type: (draft as StarterDraft).type } : draft.fields
  const all: JsonObject = { ...indexed, ...standingOf(site, collection, draft), title: draft.title, updatedAt }
  return Object.fromEntries(indexesOf(collection).map((name) => [name, all[name]]))
}

export async function indexEntry(
  repository: Repository,
  collection: CollectionModel,
  id: string,
  draft: EntryDraft,
  live: boolean,
  updatedAt?: string,
): Promise<void> {
  const values = {
    ...indexedIn(repository.site, collection, draft, updatedAt),
    ...(isMarked(draft) && { [OUTDATED]: 1 }),
  }
  const page = await pageIdOf(repository, collection.access?.page?.(draft.fields))
  await repository.store.indexes.set(id, collection.name, live, values, page)
}

/** A path is looked up once, when the entry is indexed: another page may have it later. */
async function pageIdOf({ site, store }: Repository, page: string | undefined): Promise<string | undefined> {
  if (!page?.startsWith("/")) return page
  const prefix = site.urls().site.pathname
  const path = pathInUrl(page.startsWith(prefix) ? page.slice(prefix.length - 1) : page) ?? ""
  const [node] = await store.tree.find("path", [path])
  return node?.id ?? pageLink((await store.redirects.find("path", path))?.link ?? "")?.id
}

/** Indexes an entry anew, as after a change of what its collection declares. */
export async function reindex(anywhere: Repository, collection: CollectionModel, id: string): Promise<void> {
  const [record] = await anywhere.store.documents.find([id])
  if (!record) return
  // A path in it means a page of the site that it was made on.
  const repository = onSite(anywhere, record.site)
  const draft = await draftAt<EntryDraft>(repository, id, record.version)
  if (draft) await indexEntry(repository, collection, id, draft, false, record.updatedAt)
  const live = await draftAt<EntryDraft>(repository, id, record.liveVersion)
  if (live) await indexEntry(repository, collection, id, live, true, record.publishedAt ?? record.updatedAt)
}

/** Brings the indexes of each collection into line with what it declares. */
export async function updateIndexes(repository: Repository): Promise<void> {
  const { site, store } = repository
  for (const collection of site.collections.values()) {
    const key = `indexes:${collection.name}`
    const byPage = collection.access?.page ? ["(page)"] : []
    // They decide the language of an entry that has none stored.
    const languages = collection.translatable ? site.allLanguages : []
    // Entries are indexed as they are read, so a new or mended step changes what they are found by.
    const steps = Object.values(collection.migrations ?? {}).map((step) => hash("sha1", String(step)))
    const declared = [...indexesOf(collection), ...byPage, ...languages, ...steps].join()
    if ((await store.settings.get(key)) === declared) continue
    await store.transaction(async () => {
      for await (const { id } of store.documents.all(collection.name)) await reindex(repository, collection, id)
      await store.settings.set(key, declared)
    })
  }
}
