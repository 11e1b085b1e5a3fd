import { msg, type User } from "@quoin/core"
import type { Place, TrashEntry } from "@quoin/store"
import { linksToEntry } from "../model/entry-links.ts"
import { Refusal } from "../model/refusal.ts"
import {
  invalidate,
  locks,
  type Operation,
  type Operations,
  type Reading,
  recordEvent,
} from "../operations/operation.ts"
import { type Listed, pagedByCount } from "../operations/paging.ts"
import { permissionTo } from "../operations/policy.ts"
import { listedOn, onSiteOf } from "../operations/sites.ts"
import { tags } from "../operations/tags.ts"
import { lockRecord } from "./drafts.ts"
import { REMOVE_FILE } from "./file-removal.ts"
import type { Kind, Kinds } from "./kind.ts"
import { invalidateLive } from "./publishing.ts"
import { refuseIfUsed } from "./uses.ts"

const BATCH = 500

const tagsOf = (ids: readonly string[]) => ids.flatMap((id) => [tags.place(id), tags.content(id)])

const idsIn = (id: string, places: readonly Place[]) => [...new Set([id, ...places.map((place) => place.id)])]

export async function moveToTrash(operation: Operation, kind: Kind, id: string): Promise<void> {
  const { store, access } = operation
  const record = await lockRecord(operation, kind, id)
  const places = await kind.remove(onSiteOf(operation, record), id)
  const ids = idsIn(id, places)
  const going = new Set(ids)
  const uses = await store.references.lockUsesOf(ids)
  const staying = uses.filter((use) => !going.has(use.id) && !use.trashed)
  await refuseIfUsed(access, record.title, staying)
  await store.trash.add(ids, places, access.user?.email)
  if (record.liveVersion) invalidateLive(store, kind, tagsOf(ids))
  await recordEvent(operation, "deleted", record, { detail: places[0]?.path })
}

/** Gives words for the entries whose titles do not tell them apart, by id. */
type Describe = (reading: Reading, entries: readonly TrashEntry[]) => Promise<ReadonlyMap<string, string>>

/** Deleted documents. They stay, with their history, until they are purged. */
export class Trash {
  readonly #operations: Operations
  readonly #kinds: Kinds
  readonly #describe: Describe

  /** @internal */
  constructor(operations: Operations, kinds: Kinds, describe: Describe) {
    this.#operations = operations
    this.#kinds = kinds
    this.#describe = describe
  }

  /** The latest first. A user gets what they could restore. */
  list(cursor?: string, user?: User): Promise<Listed<TrashEntry>> {
    return this.search("", cursor, user)
  }

  /** The same, but only what has these words, itself or in a page that went with it. */
  search(text: string, cursor?: string, user?: User): Promise<Listed<TrashEntry>> {
    const search = text.trim().slice(0, 200)
    return this.#operations.read("trash.read", user, (reading) => {
      const kinds = [...this.#kinds.keys()].filter((kind) => reading.access.holds(permissionTo("publish", kind)))
      return pagedByCount(cursor, async (offset, limit) => {
        const entries: TrashEntry[] = []
        for (let start = 0; entries.length < offset + limit; start += BATCH) {
          const batch = await reading.store.trash.list(["", ...kinds], start, BATCH, search)
          for (const entry of await listedOn(reading, batch))
            if (await isRestorable(reading, entry)) entries.push(entry)
          if (batch.length < BATCH) break
        }
        const listed = entries.slice(offset, offset + limit)
        const details = await this.#describe(reading, listed)
        return listed.map((entry) => (details.has(entry.id) ? { ...entry, detail: details.get(entry.id) } : entry))
      })
    })
  }

  /** Brings a document back as it was, published or not, and a page to its place with all that was below it. */
  restore(id: string, user?: User): Promise<void> {
    return this.#operations.write("trash.read", user, async (operation) => {
      const { store } = operation
      const { record, kind, places } = await this.#lockEntry(operation, id)
      await store.trash.restore(id)
      await kind.putBack(onSiteOf(operation, record), places, record)
      if (record.liveVersion) invalidateLive(store, kind, tagsOf(idsIn(id, places)))
      await recordEvent(operation, "restored", record)
    })
  }

  /** Deletes for good. Shared blocks stay for as long as another document in the trash includes them. */
  purge(id: string, user?: User): Promise<void> {
    return this.#operations.write("trash.purge", user, async (operation) => {
      const { store, access } = operation
      const { record, places } = await this.#lockEntry(operation, id)
      if (record.kind === "shared") await refuseIfUsed(access, record.title, await store.references.lockUsesOf([id]))
      await recordEvent(operation, "purged", record)
      for (const { hash } of await store.attachments.of(id)) {
        await operation.jobs.add(REMOVE_FILE, { hash }, { title: record.title })
      }
      const ids = await store.trash.purge(id)
      // The rule of an application's page has held for its entries until now.
      if (places.some(({ type }) => operation.site.applications.has(type))) invalidate(store, [tags.mounts])
      await store.search.forget(ids)
      const links = ids.flatMap((id) => [`page:${id}`, ...linksToEntry(operation.site, id)])
      await store.redirects.delete("link", links)
    })
  }

  async #lockEntry(operation: Operation, id: string) {
    const { store } = operation
    const [record] = await store.documents.lock([id])
    const places = await store.trash.places(id)
    const kind = this.#kinds.get(record?.kind ?? "")
    if (!record || !places || !kind) throw new Refusal(404, msg`There is nothing with the id “${id}” in the trash.`)
    const { access } = onSiteOf(operation, record)
    access.require(permissionTo("publish", kind.name), { always: true })
    if (kind.name === "page") {
      await store.documents.lock(idsIn(id, places))
      await store.lock(locks.tree)
    }
    const parent = access.hasSite() ? null : (places[0]?.parent ?? null)
    await access.requireScope(kind.name, kind.name === "page" ? parent : id)
    return { record, kind, places }
  }
}

/** A page in the trash has no place in the tree, and goes by the one that it would return to. */
export async function isRestorable(
  { store, access }: Reading,
  { id, kind }: Pick<TrashEntry, "id" | "kind">,
): Promise<boolean> {
  if (kind !== "page") return access.reaches(kind, id)
  if (!access.subtree) return true
  if (typeof access.subtree !== "string")
    return (await store.documents.find([id])).some(({ site }) => access.hasSite(site))
  const [place] = (await store.trash.places(id)) ?? []
  return Boolean(place?.parent && (await access.reaches(kind, place.parent)))
}
