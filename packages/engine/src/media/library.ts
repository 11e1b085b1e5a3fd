import { type MediaItem, type MediaVersion, type Message, msg, type Use, type User } from "@quoin/core"
import { described, normalized, translatableOf } from "@quoin/core/words"
import { CENTRE, ImageError, type ImagePipeline, MAX_BYTES, parsePpoi } from "@quoin/images"
import {
  MEDIA_ORDERS,
  type MediaOrder,
  type MediaQuery,
  type MediaRecord,
  type MediaVersionRecord,
  type Store,
} from "@quoin/store"
import { PPOI_HINT } from "../documents/accept.ts"
import { referencesIn } from "../documents/references.ts"
import { refuseIfUsed } from "../documents/uses.ts"
import { statesOf } from "../documents/versions.ts"
import { check, type MediaChange } from "../model/inputs.ts"
import { fieldRefusal, Refusal } from "../model/refusal.ts"
import { invalidate, locks, type Operation, type Operations, recordEvent } from "../operations/operation.ts"
import { type Listed, paged, pagedByCount } from "../operations/paging.ts"
import { tags } from "../operations/tags.ts"
import { urlsOf } from "../operations/urls.ts"
import { type Files, publicPathOf, REMOVE_FILE } from "./files.ts"

export type Upload = MediaItem & {
  /** What of the file is not used, if anything; or that the library had it already. */
  readonly note?: string
  readonly noteI18n?: Message
  /** Nothing was added: this is the item that the library had. */
  readonly isDuplicate?: boolean
  /** After a replacement: the id of the version that holds what it was. */
  readonly previousVersion?: string
}

/** Finds the live pages and entries that show any of these. */
type Showing = (files: Files, ids: readonly string[]) => Promise<readonly { readonly kind: string }[]>

const STATUS = { unsupported: 415, damaged: 422, "too-large": 413 }

/** The site's images and downloads. The same bytes are stored once, however often they are added. */
export class Library {
  readonly #operations: Operations
  readonly #files: Files
  readonly #showing: Showing

  /** @internal */
  constructor(operations: Operations, files: Files, showing: Showing) {
    this.#showing = showing
    this.#operations = operations
    this.#files = files
  }

  /**
   * Checks and keeps an image. Its type comes from the bytes; the name is for display only. If the library has these
   * bytes already, that item is the answer.
   */
  addImage(bytes: Uint8Array, name: string, folder = ""): Promise<Upload> {
    return this.#add("image", bytes, name, folder)
  }

  /** Keeps a file of any type, for visitors to download. They see its name, so a duplicate is one with the same name too. */
  addFile(bytes: Uint8Array, name: string, folder = ""): Promise<Upload> {
    return this.#add("file", bytes, name, folder)
  }

  async get(id: string): Promise<MediaItem> {
    const { store } = this.#operations.authorise("media.read")
    return itemOf(await findMedia(store, id))
  }

  /** The newest first, unless `sort` says otherwise. `search` looks in names, folders, alternative texts and credits. */
  list({
    cursor,
    sort = "newest",
    ...query
  }: MediaQuery & { cursor?: string; sort?: MediaOrder } = {}): Promise<Listed<MediaItem> & { folders: string[] }> {
    return this.#operations.read("media.read", undefined, async ({ store: { media } }) => {
      if (!MEDIA_ORDERS.includes(sort))
        throw new Refusal(400, msg`The library is sorted by one of these: ${MEDIA_ORDERS.join(", ")}.`)
      const read = (after: string, limit: number) => {
        const [createdAt = "", id] = after.split(" ")
        return media.list(query, id ? { createdAt, id } : undefined, limit)
      }
      // Uploads arrive at the start of the newest, where counting would repeat items.
      const { items, next } = await (sort === "newest"
        ? paged(cursor, /^[\w:.-]+ [\w-]+$/, read, ({ createdAt, id }) => `${createdAt} ${id}`)
        : pagedByCount(cursor, (offset, limit) => media.listInOrder(query, sort, offset, limit)))
      return { items: items.map(itemOf), next, folders: await media.folders() }
    })
  }

  update(id: string, change: MediaChange, user?: User): Promise<MediaItem> {
    return this.#operations.write("media.manage", user, async ({ store }) => {
      const was = await lockMedia(store, id)
      const {
        name = was.name,
        folder = was.folder,
        alt = was.alt,
        credit = was.credit,
        ppoi: point = was.ppoi,
      } = check("MediaChange", change)
      const ppoi = parsePpoi(point)
      if (!ppoi) throw fieldRefusal("/ppoi", PPOI_HINT)
      const texts = { name: line(name) || was.name, folder: line(folder), alt: alt.trim(), credit: line(credit) }
      const record = { ...was, ...texts, ppoi }
      await store.media.update(record)
      if (record.folder !== was.folder) await store.media.keepFolder(was.folder)
      const shown = was.kind === "file" ? (["name"] as const) : (["alt", "credit"] as const)
      if (shown.some((property) => record[property] !== was[property])) invalidate(store, [tags.content(id)])
      return itemOf(record)
    })
  }

  /** Puts all of them into a folder, or none. An empty name takes them out of any. */
  move(ids: readonly string[], folder: string): Promise<void> {
    return this.#operations.write("media.manage", undefined, async () => {
      check("MediaMove", { ids, folder })
      for (const id of ids.toSorted()) await this.update(id, { folder })
    })
  }

  /** Makes a folder that stays while it is empty. Resolves to its name as it is stored. */
  addFolder(name: string): Promise<string> {
    return this.#operations.write("media.add", undefined, async ({ store }) => {
      const folder = line(check("NewFolder", { name }).name)
      if (!folder) throw fieldRefusal("/name", msg`Enter a name`)
      await store.media.keepFolder(folder)
      return folder
    })
  }

  /** Only an empty folder can be deleted. */
  deleteFolder(name: string): Promise<void> {
    return this.#operations.write("media.manage", undefined, async ({ store }) => {
      const folder = line(name)
      if (!folder) throw fieldRefusal("/name", msg`Enter a name`)
      const [inside] = await store.media.list({ folder }, undefined, 1)
      if (inside) throw new Refusal(409, msg`The folder “${folder}” is not empty. Move or delete what is in it first.`)
      await store.media.forgetFolder(folder)
    })
  }

  /** Puts other bytes in the place of an item, on every page that uses it. Its URLs change, and what it was stays as a version. */
  async replace(id: string, bytes: Uint8Array, name: string, user?: User): Promise<Upload> {
    const { store } = this.#operations.authorise("media.manage", user)
    const { pipeline } = this.#files
    const old = await findMedia(store, id)
    const { file, notes } = await keep(pipeline, old.kind, bytes)
    // The renditions come first, so that no page names one that is not there.
    await makeRenditionsOf(this.#files, { ...old, ...file, name })
    const replaced = await this.#operations.write("media.manage", user, async (operation) => {
      const was = await lockMedia(store, id)
      return supersede(operation, was, { ...was, ...file, name: line(name) || was.name })
    })
    await pipeline.keep(bytes)
    return { ...replaced, ...notes }
  }

  /** What an item was before each replacement, the latest first. */
  versions(id: string): Promise<MediaVersion[]> {
    return this.#operations.read("media.read", undefined, async ({ store }) => {
      await findMedia(store, id)
      return (await store.mediaVersions.of(id)).map(({ picture: _, ...version }) => version)
    })
  }

  /** Brings an earlier file back with its name, texts and point of interest. What the item is now becomes a version. */
  async restore(id: string, versionId: string): Promise<Upload> {
    const { store } = this.#operations.authorise("media.manage")
    const { id: _, replacedAt, replacedBy, ...earlier } = await findVersion(store, id, versionId)
    await makeRenditionsOf(this.#files, { ...(await findMedia(store, id)), ...earlier })
    return this.#operations.write("media.manage", undefined, async (operation) => {
      const was = await lockMedia(store, id)
      // It may have been deleted meanwhile, with its file.
      await findVersion(store, id, versionId)
      await store.mediaVersions.delete(versionId)
      return supersede(operation, was, { ...was, ...earlier })
    })
  }

  /** Deletes an earlier version for good. */
  deleteVersion(id: string, versionId: string): Promise<void> {
    return this.#operations.write("media.manage", undefined, async (operation) => {
      const { store, jobs } = operation
      await lockMedia(store, id)
      const { name, hash } = await findVersion(store, id, versionId)
      await store.mediaVersions.delete(versionId)
      await recordEvent(operation, "changed", { kind: "media", id, title: name })
      await jobs.add(REMOVE_FILE, { hash }, { title: name })
    })
  }

  /** A full URL at which anyone gets it. It keeps working when the file is replaced or renamed. */
  async address(id: string): Promise<string> {
    const { store } = this.#operations.authorise("media.read")
    const path = publicPathOf(this.#files.pipeline, await findMedia(store, id))
    return (await urlsOf(this.#files)).site.href + path.slice(1)
  }

  /** How many live pages and entries a change to it reaches, also through shared blocks and inherited regions. */
  reach(id: string): Promise<{ pages: number; entries: number }> {
    return this.#operations.read("media.manage", undefined, async ({ store }) => {
      await findMedia(store, id)
      const showing = await this.#showing(this.#files, [id])
      const pages = showing.filter(({ kind }) => kind === "page").length
      return { pages, entries: showing.length - pages }
    })
  }

  /** The documents whose draft, live version or scheduled version has it. */
  uses(id: string): Promise<Use[]> {
    return this.#operations.read("media.read", undefined, async ({ store, access }) => {
      await findMedia(store, id)
      return access.readable(await store.references.usesOf([id]))
    })
  }

  /** Deletes an item and its earlier versions for good, unless it has uses. */
  delete(id: string, user?: User): Promise<void> {
    return this.#operations.write("media.manage", user, async (operation) => {
      const { store, access, jobs } = operation
      const item = await lockMedia(store, id)
      const { name } = item
      await refuseIfUsed(access, name, await store.references.lockUsesOf([id]))
      const versions = await store.mediaVersions.of(id)
      await store.media.delete(id)
      await store.media.keepFolder(item.folder)
      await recordEvent(operation, "deleted", { kind: "media", id, title: name })
      invalidate(store, [tags.content(id)])
      for (const { hash } of [item, ...versions]) await jobs.add(REMOVE_FILE, { hash }, { title: name })
    })
  }

  async #add(kind: MediaItem["kind"], bytes: Uint8Array, name: string, folder: string): Promise<Upload> {
    const { pipeline } = this.#files
    this.#operations.authorise("media.add")
    const { file, notes } = await keep(pipeline, kind, bytes)
    const given = { kind, name: line(name) || "Untitled", folder: line(folder), alt: "", credit: "", ppoi: CENTRE }
    const upload = await this.#operations.write("media.add", undefined, async ({ store, access }) => {
      // With this lock, the second of two uploads at once finds the first.
      await store.lock(locks.file(file.hash))
      const alike = await store.media.withHash(file.hash)
      const known = alike.find((item) => item.kind === kind && (kind === "image" || item.name === given.name))
      if (!known) return { ...itemOf(await store.media.add({ ...given, ...file })), ...notes }
      // Whoever may not look into the library learns nothing of what others have called it.
      return duplicateOf(access.holds("media.read") ? known : { ...known, ...given })
    })
    // Another item with the same bytes may have been deleted meanwhile, and have taken the file along.
    await pipeline.keep(bytes)
    return upload
  }
}

function duplicateOf(record: MediaRecord): Upload {
  const { name, folder } = record
  const { detail, i18n } = described(
    folder
      ? msg`The library has this already, as “${name}” in the folder “${folder}”. It was not added again.`
      : msg`The library has this already, as “${name}”. It was not added again.`,
  )
  return { ...itemOf(record), isDuplicate: true, note: detail, noteI18n: i18n }
}

/** Gives a locked item another file, and keeps the one that it had as a version. */
async function supersede(operation: Operation, was: MediaRecord, next: MediaRecord): Promise<Upload> {
  const { store, access } = operation
  const { id } = was
  await store.lock(locks.file(next.hash))
  const previousVersion = next.hash === was.hash ? undefined : await store.mediaVersions.add(was, access.user?.email)
  await store.media.update({ ...next, firstHash: was.firstHash ?? was.hash })
  await recordEvent(operation, "replaced", { kind: "media", id, title: was.name })
  invalidate(store, [tags.content(id)])
  return { ...itemOf(next), previousVersion }
}

/** Checks and stores the bytes. */
async function keep(pipeline: ImagePipeline, kind: MediaItem["kind"], bytes: Uint8Array) {
  const size = bytes.length
  if (kind === "file") {
    if (!size) throw new Refusal(422, msg`This file is empty.`)
    if (size > MAX_BYTES) throw tooLarge()
    return { file: { hash: await pipeline.keep(bytes), size, width: 0, height: 0 }, notes: undefined }
  }
  const { hash, width, height, note, noteI18n, ...picture } = await pipeline.add(bytes).catch((error: unknown) => {
    throw error instanceof ImageError ? new Refusal(STATUS[error.reason], translatableOf(error)) : error
  })
  return { file: { hash, size, width, height, picture }, notes: note ? { note, noteI18n } : undefined }
}

/** Makes what the uses of an image would need if it were this one. */
async function makeRenditionsOf(files: Files, image: MediaRecord): Promise<void> {
  const { store, renditions } = files
  const library = new Map([[image.id, image]])
  const uses = await store.references.usesOf([image.id])
  for (const record of await store.documents.find(uses.map(({ id }) => id))) {
    for await (const { shape, draft } of statesOf(files, record)) {
      const references = (await referencesIn(shape, draft)).filter(({ id, to }) => id === image.id && to === "image")
      const planned = references.flatMap(({ field }) => renditions.useOf(field, library) ?? [])
      await renditions.make(planned.filter((use) => !use.failure))
    }
  }
}

async function lockMedia(store: Store, id: string): Promise<MediaRecord> {
  await store.lock(locks.media(id))
  return findMedia(store, id)
}

export const tooLarge = (): Refusal =>
  new Refusal(413, msg`This file is too large. The limit is ${MAX_BYTES / 1e6} MB.`)

export async function findMedia(store: Store, id: string): Promise<MediaRecord> {
  const record = (await store.media.find([id])).get(id)
  if (!record) throw new Refusal(404, msg`There is no image or file with the id “${id}”.`)
  return record
}

export async function findVersion(store: Store, id: string, versionId: string): Promise<MediaVersionRecord> {
  const version = (await store.mediaVersions.of(id)).find((one) => one.id === versionId)
  if (!version) throw new Refusal(404, msg`This version of the file is no longer there.`)
  return version
}

const itemOf = ({ picture: _, firstHash: __, ...item }: MediaRecord): MediaItem => item

/** One line of limited length, alike however the file system composed its letters. */
function line(text: string): string {
  const plain = normalized(text)
    .replace(/[\p{Cc}\p{Cs}]/gu, "")
    .trim()
  return [...plain].slice(0, 255).join("")
}
