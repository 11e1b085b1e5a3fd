// Keeps the index in step with what is live. It goes by a transaction's cache tags, so no way to publish can forget it.
import type { Draft, EntryDraft, PageDraft } from "@quoin/core"
import { alongLineage, type SearchRecord, slicesOf } from "@quoin/store"
import type { Logger } from "pino"
import { migrated } from "../documents/versions.ts"
import type { CollectionModel } from "../model/collection.ts"
import { languageOf } from "../model/entry-language.ts"
import type { SiteModel } from "../model/site-model.ts"
import type { Repository } from "../operations/access.ts"
import { locks } from "../operations/operation.ts"
import { keysIn, tags } from "../operations/tags.ts"
import { gatesOfPages, placeOfEntry } from "./gates.ts"
import { passagesOf, type SharedReader } from "./passages.ts"
import { stemmerFor } from "./stemmers.ts"
import { type Scope, tokensOf } from "./tokens.ts"

export interface Indexer extends Repository {
  readonly log: Logger
}

/** A document in one language that it is found in. */
type Version = Pick<SearchRecord, "id" | "kind" | "gate"> & Scope & { readonly draft: Draft }

const DOCUMENTS_AT_ONCE = 25

export function searchedKinds({ collections }: SiteModel): string[] {
  return ["page", ...[...collections.values()].filter(({ searchable }) => searchable).map(({ name }) => name)]
}

/** At the end of a transaction: indexes what it has changed for visitors. */
export async function indexChanges(indexer: Indexer, changed: ReadonlySet<string>): Promise<void> {
  const { site, store } = indexer
  const kinds = [...searchedKinds(site), "shared"]
  const hasContent = kinds.some((kind) => changed.has(tags.kind(kind)))
  const placed = await store.tree.find("id", keysIn(changed, "place"))
  if (!hasContent && !placed.length) return
  // Of two who publish a page and its shared blocks at once, the second sees what the first has done.
  await store.lock(locks.search)
  if (hasContent) await indexDocuments(indexer, await withIncluders(indexer, keysIn(changed, "content")))
  await updateGates(indexer, new Set(placed.map(({ id }) => id)))
}

/** Some documents, and all that show any of them as shared blocks. */
async function withIncluders({ store }: Repository, ids: readonly string[]): Promise<string[]> {
  const all = new Set(ids)
  let added: { id: string; kind: string }[] = await store.documents.find(ids)
  while (added.length) {
    const shared = added.filter(({ kind }) => kind === "shared").map(({ id }) => id)
    added = (await store.references.usesOf(shared, "live")).filter(({ id }) => !all.has(id))
    for (const { id } of added) all.add(id)
  }
  return [...all]
}

/** For some pages and all below them. */
async function updateGates({ store }: Repository, ids: ReadonlySet<string>): Promise<void> {
  const nodes = await store.tree.withAncestors("id", ids)
  const above = alongLineage(nodes, ({ id }) => !ids.has(id))
  const topmost = nodes.filter(({ id, parent }) => ids.has(id) && (!parent || above.has(parent)))
  const subtrees = [topmost.filter(({ hasChildren }) => !hasChildren)]
  for (const { id, hasChildren } of topmost) if (hasChildren) subtrees.push(await store.tree.subtree(id))

  const byGate = new Map<string | null, string[]>()
  for (const [id, gate] of gatesOfPages([...above.values(), ...subtrees.flat()])) {
    if (!byGate.has(gate)) byGate.set(gate, [])
    byGate.get(gate)?.push(id)
  }
  for (const [gate, pages] of byGate) await store.liveSearch.setGate(pages, gate)
}

/** With the index locked: gives documents the records of their live versions, or none. */
export async function indexDocuments(indexer: Indexer, ids: readonly string[]): Promise<void> {
  const { site, store } = indexer
  const shared = new Map<string, Draft | undefined>()
  const readShared: SharedReader = async (id) => {
    if (!shared.has(id)) {
      const draft = (await store.documents.live("shared", [id])).get(id)
      shared.set(id, draft && migrated(site, draft))
    }
    return shared.get(id)
  }
  for (const some of slicesOf(ids, DOCUMENTS_AT_ONCE)) {
    const versions = await versionsOf(indexer, some)
    const records: SearchRecord[] = []
    for (const { draft, ...version } of versions.sort((a, b) => some.indexOf(a.id) - some.indexOf(b.id))) {
      const { kind, language } = version
      const passages = await passagesOf(site, kind, migrated(site, draft), language, readShared)
      const tokens = await tokensOf(draft.title, passages, version, await stemmerFor(language))
      records.push({ ...version, title: draft.title, text: passages.map(({ text }) => text).join("\n"), tokens })
    }
    await store.liveSearch.replace(some, records)
  }
}

async function versionsOf(indexer: Indexer, ids: readonly string[]): Promise<Version[]> {
  const { site, store } = indexer
  const documents = await store.documents.find(ids)
  const idsOf = (name: string) => documents.filter(({ kind }) => kind === name).map(({ id }) => id)
  const owners = new Map(documents.map(({ id, site }) => [id, site]))
  const versions: Version[] = []
  const gates = gatesOfPages(await store.tree.withAncestors("id", idsOf("page")))
  for (const [id, draft] of await store.documents.live<PageDraft>("page", idsOf("page"))) {
    if (draft.redirect || draft.noindex) continue
    const scope = { site: owners.get(id) as string, language: draft.language }
    versions.push({ id, kind: "page", ...scope, gate: gates.get(id) ?? null, draft })
  }
  for (const collection of site.collections.values()) {
    if (!collection.searchable) continue
    for (const [id, draft] of await store.documents.live<EntryDraft>(collection.name, idsOf(collection.name))) {
      versions.push(...(await versionsOfEntry(indexer, collection, { id, draft, owner: owners.get(id) as string })))
    }
  }
  return versions
}

/** An entry without a language is found in each. The first comes last, and so wins when all are searched. */
async function versionsOfEntry(
  { site, log }: Indexer,
  collection: CollectionModel,
  entry: { id: string; draft: EntryDraft; owner: string },
): Promise<Version[]> {
  const { id, draft } = entry
  const own = languageOf(site, collection, draft)
  const versions: Version[] = []
  for (const language of own ? [own] : site.allLanguages.toReversed()) {
    // A fault in the site's function must stop neither publishing nor the start.
    const place = await placeOfEntry(site, collection, { ...entry, language }).catch((err: unknown) => {
      log.error({ err, entry: id }, "An entry is left out of the search, since its URL could not be made")
    })
    if (place) versions.push({ id, kind: collection.name, language, ...place, draft })
  }
  return versions
}
