import { LRUCache } from "lru-cache"
import { type CacheTag, tags } from "../operations/tags.ts"

/** The tags of all that was read to make something. A change to what a tag stands for names that tag. */
export type Reads = Set<CacheTag>

export interface Entry<Value = unknown> {
  readonly value: Value
  readonly reads: ReadonlySet<CacheTag>
  /** In bytes, roughly. */
  readonly size: number
}

const BYTES_PER_TAG = 120
const REMEMBERED = 10_000

const sizeOf = ({ size, reads }: Entry, key: string) => Math.ceil(size) + key.length + (reads.size + 1) * BYTES_PER_TAG

/** A cache of bounded size, in which a change drops exactly the entries that read what it has changed. */
export class TaggedCache {
  #generation = 0
  readonly #keysByTag = new Map<string, Set<string>>()
  readonly #loading = new Map<string, Promise<Entry | undefined>>()
  readonly #entries: LRUCache<string, Entry>
  readonly #turnedAway = new Set<string>()

  /** While `isBypassed`, the caller sees data that nobody else does, so nothing is taken from the cache or left in it. */
  constructor(
    bytes: number,
    private readonly isBypassed = () => false,
  ) {
    this.#entries = new LRUCache<string, Entry>({
      maxSize: Math.max(1, Math.round(bytes)),
      sizeCalculation: sizeOf,
      dispose: ({ reads }, key) => {
        for (const tag of reads) {
          const keys = this.#keysByTag.get(tag)
          keys?.delete(key)
          if (!keys?.size) this.#keysByTag.delete(tag)
        }
      },
    })
  }

  /** Counts the changes. What was begun before one may have read old data, and is not kept. Nor is what bypasses. */
  get generation(): number {
    return this.isBypassed() ? -1 : this.#generation
  }

  get<Value>(key: string): Value | undefined {
    if (this.isBypassed()) return undefined
    return this.#entries.get(key)?.value as Value | undefined
  }

  /** `generation` is what it was before anything was read for the entry. */
  set(key: string, entry: Entry, generation: number): void {
    if (generation !== this.#generation || !this.#admits(key, entry)) return
    this.#entries.set(key, entry)
    // One that is larger than the whole cache has not been taken.
    if (!this.#entries.has(key)) return
    for (const tag of entry.reads) {
      const keys = this.#keysByTag.get(tag)
      if (keys) keys.add(key)
      else this.#keysByTag.set(tag, new Set([key]))
    }
  }

  /** An entry's value, loaded if need be and once for all who ask meanwhile. What it has read is added to `reads`. */
  async through<Value>(
    key: string,
    reads: Reads | undefined,
    load: (reads: Reads) => Promise<{ value: Value; size: number } | undefined>,
  ): Promise<Value | undefined> {
    if (this.isBypassed()) return (await load(reads ?? new Set()))?.value
    const entry = this.#entries.get(key) ?? (await (this.#loading.get(key) ?? this.#load(key, load)))
    if (reads) for (const tag of entry?.reads ?? []) reads.add(tag)
    return entry?.value as Value | undefined
  }

  /** Without tags, it drops everything. */
  drop(changed?: Iterable<string>): void {
    this.#generation++
    this.#loading.clear()
    if (!changed) this.#entries.clear()
    for (const tag of [...(changed ?? []), tags.anyChange]) {
      for (const key of this.#keysByTag.get(tag) ?? []) this.#entries.delete(key)
    }
  }

  /** Once it is full, a key gets in at its second try. So a crawler does not push out what visitors keep asking for. */
  #admits(key: string, entry: Entry): boolean {
    const { calculatedSize, maxSize } = this.#entries
    if (this.#turnedAway.delete(key) || calculatedSize + sizeOf(entry, key) <= maxSize) return true
    if (this.#turnedAway.size >= REMEMBERED) this.#turnedAway.clear()
    this.#turnedAway.add(key)
    return false
  }

  #load(key: string, load: (reads: Reads) => Promise<{ value: unknown; size: number } | undefined>) {
    const { generation } = this
    const reads: Reads = new Set()
    const loading = load(reads)
      .then((loaded) => {
        if (loaded) this.set(key, { ...loaded, reads }, generation)
        return loaded && { ...loaded, reads }
      })
      .finally(() => generation === this.#generation && this.#loading.delete(key))
    this.#loading.set(key, loading)
    return loading
  }
}
