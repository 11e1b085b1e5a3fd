import type { Readable } from "node:stream"
import { msg, QuoinError } from "@quoin/core"
import type { PostedFile } from "@quoin/core/forms"
import type { Attachment } from "@quoin/store"
import { findRecord } from "../documents/drafts.ts"
import type { Kind, Kinds } from "../documents/kind.ts"
import { Refusal } from "../model/refusal.ts"
import { locks, type Operation, type Operations } from "../operations/operation.ts"
import { permissionTo } from "../operations/policy.ts"
import { type Files, removeIfUnused } from "./files.ts"

type NewFile = Pick<PostedFile, "name" | "bytes">

/** The private files of one collection's entries. Only who may read an entry gets its files, and they go when it does. */
export class Attachments {
  readonly #operations: Operations
  readonly #files: Files
  readonly #kind: Kind

  /** @internal */
  constructor(operations: Operations, files: Files, kinds: Kinds, name: string) {
    if (!files.site.collections.get(name)?.attachments) {
      throw new QuoinError(`There is no collection "${name}" that takes files. Define it with attachments: true.`)
    }
    this.#operations = operations
    this.#files = files
    this.#kind = kinds.get(name) as Kind
  }

  /**
   * Stores files with the entry that `work` creates or finds. `work` is part of the same transaction, so if anything
   * fails, neither the entry nor a file is left.
   *
   * @example
   * await quoin.attachments(applications).add(form.value.cv, () => quoin.collection(applications).create({ title }))
   */
  async add<Entry extends { readonly id: string }>(
    files: readonly NewFile[],
    work: () => Promise<Entry>,
  ): Promise<Entry> {
    const permission = permissionTo("write", this.#kind.name)
    this.#operations.authorise(permission)
    const kept: Kept[] = []
    try {
      // Before the transaction, so that no other writer waits for the storage.
      for (const file of files) {
        const bytes = await file.bytes()
        kept.push({ file, name: file.name, size: bytes.length, hash: await this.#files.pipeline.keep(bytes) })
      }
      return await this.#operations.write(permission, undefined, async (operation) => {
        const entry = await work()
        await this.#attach(operation, entry.id, kept)
        return entry
      })
    } catch (error) {
      // What cannot be removed now, pruning finds.
      for (const { hash } of kept) await removeIfUnused(this.#files, hash).catch(() => {})
      throw error
    }
  }

  /** An entry's files, in the order in which they were added. */
  list(entryId: string): Promise<Attachment[]> {
    return this.#operations.read(permissionTo("read", this.#kind.name), undefined, async (reading) => {
      await findRecord(reading, this.#kind, entryId)
      return reading.store.attachments.of(entryId)
    })
  }

  async get(entryId: string, id: string): Promise<Attachment> {
    const attachment = (await this.list(entryId)).find((one) => one.id === id)
    if (!attachment) throw new Refusal(404, msg`There is no such file.`)
    return attachment
  }

  /** The bytes of one of an entry's files. */
  async open(entryId: string, id: string): Promise<Readable> {
    const { name, hash } = await this.get(entryId, id)
    const file = await this.#files.pipeline.original(hash)
    if (!file) throw new Refusal(404, msg`The file of “${name}” is missing from the storage.`)
    return file
  }

  async #attach(operation: Operation, entryId: string, kept: readonly Kept[]): Promise<void> {
    const { pipeline, store } = this.#files
    await findRecord(operation, this.#kind, entryId)
    if (!kept.length) return
    await store.lock(...kept.map(({ hash }) => locks.file(hash)).sort())
    for (const { file, hash } of kept) {
      // Another entry with the same bytes may have been deleted meanwhile, and have taken the file along.
      const stored = await pipeline.original(hash)
      if (stored) stored.destroy()
      else await pipeline.keep(await file.bytes())
    }
    await store.attachments.add(entryId, kept)
  }
}

interface Kept extends Omit<Attachment, "id"> {
  readonly file: NewFile
}
