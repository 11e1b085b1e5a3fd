import type { Readable } from "node:stream"
import pLimit from "p-limit"
import { CENTRE, type Ppoi } from "./geometry.ts"
import { hashOf } from "./hash.ts"
import { inEnglish, type Message } from "./i18n.ts"
import { type Processors, STOCK } from "./processors.ts"
import { type Format, type PlannedFormat, planFormat, type Rendition, readFormat, stemOf } from "./rendition.ts"
import type { Source } from "./source.ts"
import { type ByteRange, type Storage, streamRange } from "./storage.ts"

// These load sharp, which a process that only serves renditions does without.
const inspecting = () => import("./reading/inspect.ts")
const making = () => import("./making.ts")

export interface PipelineOptions {
  /** The site's own processors. One with the name of a stock processor replaces it, also within `default`. */
  readonly processors?: Processors
  /** How many images are worked on at a time. 2 unless given. */
  readonly concurrency?: number
}

/**
 * Keeps originals and makes their renditions: each once, and only a few at a time.
 *
 * @example
 * const pipeline = new ImagePipeline(fileStorage("media"))
 * const square = pipeline.plan(await pipeline.add(bytes), ["default", ["crop", [400, 400]]], [0.5, 0.3])
 * await pipeline.make([square])
 * const file = await pipeline.read(square.name)
 */
export class ImagePipeline {
  readonly #storage: Storage
  readonly #processors: Processors
  readonly #queue: ReturnType<typeof pLimit>
  /** The job that is making each rendition, by name. */
  readonly #pending = new Map<string, Promise<unknown>>()

  constructor(storage: Storage, { processors, concurrency = 2 }: PipelineOptions = {}) {
    this.#storage = storage
    this.#processors = { ...STOCK, ...processors }
    this.#queue = pLimit(concurrency)
  }

  /**
   * Checks an image and keeps it byte for byte. A file that is refused throws an `ImageError`, and leaves nothing
   * behind. `note` says what of the file is not used, if anything, and `noteI18n` is the same for translating.
   */
  async add(bytes: Uint8Array): Promise<Source & { readonly note?: string; readonly noteI18n?: Message }> {
    const { source, master, note } = await this.#queue(async () => (await inspecting()).inspectImage(bytes))
    if (master) await this.#put(masterKey(source.hash), master)
    await this.#put(originalKey(source.hash), bytes)
    return { ...source, ...(note && { note: inEnglish(note), noteI18n: note }) }
  }

  /** Keeps any file as it is, unless it is there already. Resolves to its hash. */
  async keep(bytes: Uint8Array): Promise<string> {
    const hash = await hashOf(bytes)
    await this.#put(originalKey(hash), bytes)
    return hash
  }

  /** Throws a `TypeError` that says what is wrong with a format, if anything is. */
  check(format: Format): void {
    readFormat(format, this.#processors)
  }

  /** Works out the names and sizes of a format's renditions, without touching any file. */
  plan(source: Source, format: Format, ppoi: Ppoi = CENTRE): PlannedFormat {
    return planFormat(source, format, ppoi, this.#processors)
  }

  /** Resolves once the renditions and their variants are in the storage, to the number of files that it had to make. */
  async make(renditions: readonly (Rendition | PlannedFormat)[], { force = false } = {}): Promise<number> {
    const all = new Map(
      renditions.flatMap((one) => [one, ...("variants" in one ? one.variants : [])]).map((one) => [one.name, one]),
    )
    const others = [...all.keys()].flatMap((name) => this.#pending.get(name) ?? [])
    const bySource = new Map<string, Rendition[]>()
    for (const rendition of all.values()) {
      const { hash } = rendition.source
      if (!this.#pending.has(rendition.name)) bySource.set(hash, [...(bySource.get(hash) ?? []), rendition])
    }
    const jobs = [...bySource.values()].map((group) => {
      const job = this.#make(group, force).finally(() => {
        for (const { name } of group) this.#pending.delete(name)
      })
      for (const { name } of group) this.#pending.set(name, job)
      return job
    })
    const [counts] = await Promise.all([Promise.all(jobs), ...others])
    return counts.reduce((sum, count) => sum + count, 0)
  }

  /** The file of a rendition that has been made; `undefined` for any other name. */
  async read(name: string): Promise<Buffer | undefined> {
    return /^[\da-f]{32}\.[a-z]{3,4}$/.test(name) ? this.#storage.read(renditionKey(name)) : undefined
  }

  /** Where visitors fetch a rendition, if the storage is public. */
  publicUrl(name: string): string | undefined {
    return this.#storage.publicUrl?.replace(/\/?$/, `/${renditionKey(name)}`)
  }

  /** The bytes that were added or kept, or a range that lies within them. */
  original(hash: string, range?: ByteRange): Promise<Readable | undefined> {
    const key = originalKey(hash)
    return range ? streamRange(this.#storage, key, range) : this.#storage.stream(key)
  }

  /** Everything in the storage: renditions by name, and originals by hash. */
  async *stored(kind: "renditions" | "originals"): AsyncGenerator<string> {
    for await (const key of this.#storage.list(kind)) yield key.slice(key.lastIndexOf("/") + 1)
  }

  /** Deletes a rendition by its name, or an original by its hash, with all that was made of it. */
  async remove(nameOrHash: string): Promise<void> {
    if (nameOrHash.includes(".")) return this.#storage.delete(renditionKey(nameOrHash))
    for await (const key of this.#storage.list(folderOf(nameOrHash))) await this.#storage.delete(key)
    for (const key of [masterKey(nameOrHash), originalKey(nameOrHash)]) await this.#storage.delete(key)
  }

  /** Resolves once no rendition is being made. */
  async idle(): Promise<void> {
    await Promise.allSettled(this.#pending.values())
  }

  async #make(group: readonly Rendition[], force: boolean): Promise<number> {
    const there = await Promise.all(group.map(({ name }) => !force && this.#storage.has(renditionKey(name))))
    const missing = group.filter((_, index) => !there[index])
    if (!missing.length) return 0
    await this.#queue(async () => {
      const { source } = missing[0] as Rendition
      const { makerOf } = await making()
      const make = await makerOf(await this.#readable(source), missing)
      const write = async (rendition: Rendition) =>
        this.#storage.write(renditionKey(rendition.name), await make(rendition))
      // The largest first, so that the small ones fill the other core meanwhile. A job has ended only when all have.
      // A drawing is parsed anew for each, which takes much memory.
      const limit = pLimit(source.type === "svg" ? 1 : 2)
      const results = await Promise.allSettled(
        missing.sort((a, b) => b.width - a.width).map((one) => limit(write, one)),
      )
      for (const result of results) if (result.status === "rejected") throw result.reason
    })
    return missing.length
  }

  /** The original, or the master that stands in for it. */
  async #readable({ hash, type }: Source): Promise<Uint8Array> {
    const convert = (await inspecting()).MASTERS[type]
    const master = convert && (await this.#storage.read(masterKey(hash)))
    if (master) return master
    const original = await this.#storage.read(originalKey(hash))
    if (!original) throw new Error(`The original ${originalKey(hash)} is missing from the storage.`)
    if (!convert) return original
    const converted = await convert(original)
    await this.#put(masterKey(hash), converted)
    return converted
  }

  async #put(key: string, bytes: Uint8Array): Promise<void> {
    if (!(await this.#storage.has(key))) await this.#storage.write(key, bytes)
  }
}

const originalKey = (hash: string) => `originals/${hash.slice(0, 2)}/${hash}`
const masterKey = (hash: string) => `masters/${hash.slice(0, 2)}/${hash}`
const folderOf = (hashOrName: string) => `renditions/${hashOrName.slice(0, 2)}/${stemOf(hashOrName)}`
const renditionKey = (name: string) => `${folderOf(name)}/${name}`
