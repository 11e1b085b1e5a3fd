import { type MediaItem, type Message, msg, type Use, type User } from "@quoin/core"
import { normalized, translatableOf } from "@quoin/core/words"
import { CENTRE, ImageError, type ImagePipeline, MAX_BYTES, parsePpoi } from "@quoin/images"
import type { MediaQuery, MediaRecord, Store } from "@quoin/store"
import { PPOI_HINT } from "../documents/accept.ts"
import { referencesIn } from "../documents/references.ts"
import { refuseIfUsed } from "../documents/uses.ts"
import { statesOf } from "../documents/versions.ts"
import { check, type MediaChange } from "../model/inputs.ts"
import { fieldRefusal, Refusal } from "../model/refusal.ts"
import { invalidate, locks, type Operations, recordEvent } from "../operations/operation.ts"
import { type Listed, paged } from "../operations/paging.ts"
import { tags } from "../operations/tags.ts"
import { type Files, REMOVE_FILE } from "./files.ts"

/** `note` says what of the file is not used, if anything. */
export type Upload = MediaItem & { readonly note?: string; readonly noteI18n?: Message }

const STATUS = { unsupported: 415, damaged: 422, "too-large": 413 }

/** The site's images and downloads. The same bytes are stored once, however often they are added. */
export class Library {
  readonly #operations: Operations
  readonly #files: Files

  /** @internal */
  constructor(operations: Operations, files: Files) {
    this.#operations = operations
    this.#files = files
  }

  /** Checks and keeps an image. Its type comes from the bytes; the name is for display only. */
  addImage(bytes: Uint8Array, name: string, folder = ""): Promise<Upload> {
    return this.#add("image", bytes, name, folder)
  }

  /** Keeps a file of any type, for visitors to download. */
  addFile(bytes: Uint8Array, name: string, folder = ""): Promise<Upload> {
    return this.#add("file", bytes, name, folder)
  }

  async get(id: string): Promise<MediaItem> {
    const { store } = this.#operations.authorise("media.read")
    return itemOf(await findMedia(store, id))
  }

  /** The newest first. `search` looks in names, folders and alternative texts. */
  list({
    cursor,
    ...query
  }: MediaQuery & { cursor?: string } = {}): Promise<Listed<MediaItem> & { folders: string[] }> {
    return this.#operations.read("media.read", undefined, async ({ store: { media } }) => {
      const read = (after: string, limit: number) => {
        const [createdAt = "", id] = after.split(" ")
        return media.list(query, id ? { createdAt, id } : undefined, limit)
      }
      const { items, next } = await paged(
        cursor,
        /^[\w:.-]+ [\w-]+$/,
        read,
        ({ createdAt, id }) => `${createdAt} ${id}`,
      )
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
        ppoi: point = was.ppoi,
      } = check("MediaChange", change)
      const ppoi = parsePpoi(point)
      if (!ppoi) throw fieldRefusal("/ppoi", PPOI_HINT)
      const record = { ...was, name: line(name) || was.name, folder: line(folder), alt: alt.trim(), ppoi }
      await store.media.update(record)
      const isVisible = record.alt !== was.alt || (was.kind === "file" && record.name !== was.name)
      if (isVisible) invalidate(store, [tags.content(id)])
      return itemOf(record)
    })
  }

  /** Puts other bytes in the place of an item, on every page that uses it. Its URLs change. */
  async replace(id: string, bytes: Uint8Array, name: string, user?: User): Promise<Upload> {
    const { store } = this.#operations.authorise("media.manage", user)
    const { pipeline } = this.#files
    const old = await findMedia(store, id)
    const { file, notes } = await keep(pipeline, old.kind, bytes)
    // The renditions come first, so that no page names one that is not there.
    await makeRenditionsOf(this.#files, { ...old, ...file, name })
    const record = await this.#operations.write("media.manage", user, async (operation) => {
      const was = await lockMedia(store, id)
      await store.lock(locks.file(file.hash))
      await recordEvent(operation, "replaced", { kind: "media", id, title: was.name })
      const record = { ...was, ...file, name: line(name) || was.name }
      await store.media.update(record)
      invalidate(store, [tags.content(id)])
      return record
    })
    await pipeline.keep(bytes)
    return { ...itemOf(record), ...notes }
  }

  /** The documents whose draft, live version or scheduled version has it. */
  uses(id: string): Promise<Use[]> {
    return this.#operations.read("media.read", undefined, async ({ store, access }) => {
      await findMedia(store, id)
      return access.readable(await store.references.usesOf([id]))
    })
  }

  /** Deletes an item for good, unless it has uses. */
  delete(id: string, user?: User): Promise<void> {
    return this.#operations.write("media.manage", user, async (operation) => {
      const { store, access, jobs } = operation
      const { name, hash } = await lockMedia(store, id)
      await refuseIfUsed(access, name, await store.references.lockUsesOf([id]))
      await store.media.delete(id)
      await recordEvent(operation, "deleted", { kind: "media", id, title: name })
      invalidate(store, [tags.content(id)])
      await jobs.add(REMOVE_FILE, { hash }, { title: name })
    })
  }

  async #add(kind: MediaItem["kind"], bytes: Uint8Array, name: string, folder: string): Promise<Upload> {
    const { pipeline } = this.#files
    this.#operations.authorise("media.add")
    const { file, notes } = await keep(pipeline, kind, bytes)
    const described = { kind, name: line(name) || "Untitled", folder: line(folder), alt: "", ppoi: CENTRE }
    const record = await this.#operations.write("media.add", undefined, async ({ store }) => {
      await store.lock(locks.file(file.hash))
      return store.media.add({ ...described, ...file })
    })
    // Another item with the same bytes may have been deleted meanwhile, and have taken the file along.
    await pipeline.keep(bytes)
    return { ...itemOf(record), ...notes }
  }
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

const itemOf = ({ picture: _, ...item }: MediaRecord): MediaItem => item

/** One line of limited length, alike however the file system composed its letters. */
function line(text: string): string {
  const plain = normalized(text)
    .replace(/[\p{Cc}\p{Cs}]/gu, "")
    .trim()
  return [...plain].slice(0, 255).join("")
}
