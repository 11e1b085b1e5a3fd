import { randomUUID } from "node:crypto"
import { access, mkdir, open, readdir, readFile, rename, rm } from "node:fs/promises"
import { dirname, join } from "node:path"
import { Readable } from "node:stream"

/** A part of a file. Both ends count, as in HTTP's `Range`. */
export interface ByteRange {
  readonly start: number
  readonly end: number
}

/** Where originals and renditions are kept. Keys are relative paths that Quoin makes of hashes. */
export interface Storage {
  /** Where visitors can fetch a key, if they can. */
  readonly publicUrl?: string
  has(key: string): Promise<boolean>
  /** Resolves to `undefined` if there is no such file. */
  read(key: string): Promise<Buffer | undefined>
  /** The same, for a file that may be large. */
  stream: {
    (key: string, range?: ByteRange): Promise<Readable | undefined>
    /** Only with this is it given a range. It is on the function, so that a wrapper which ignores ranges loses it. */
    readonly takesRange?: boolean
  }
  /** Resolves once the file is durable. Readers see all of it or nothing. */
  write(key: string, bytes: Uint8Array): Promise<void>
  delete(key: string): Promise<void>
  /** The keys of all files below a folder, such as `"renditions"`. */
  list(folder: string): AsyncIterable<string>
}

/** A storage in a folder. */
export function fileStorage(folder: string): Storage {
  const orMissing = (error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw error
    return undefined
  }
  async function stream(key: string, range?: ByteRange) {
    const file = await open(join(folder, key)).catch(orMissing)
    return file?.createReadStream(range)
  }
  return {
    has: async (key) => (await access(join(folder, key)).then(() => true, orMissing)) ?? false,
    read: (key) => readFile(join(folder, key)).catch(orMissing),
    stream: Object.assign(stream, { takesRange: true }),
    async *list(below) {
      for (const entry of (await readdir(join(folder, below), { withFileTypes: true }).catch(orMissing)) ?? []) {
        if (entry.isDirectory()) yield* this.list(`${below}/${entry.name}`)
        else if (!entry.name.endsWith(".tmp")) yield `${below}/${entry.name}`
      }
    },
    delete: (key) => rm(join(folder, key), { force: true }),
    async write(key, bytes) {
      const path = join(folder, key)
      const temporary = `${path}.${randomUUID()}.tmp`
      await mkdir(dirname(path), { recursive: true })
      try {
        await sync(temporary, "wx", bytes)
        await rename(temporary, path)
      } finally {
        await rm(temporary, { force: true })
      }
      // The new name is durable only once its folder is. Windows cannot sync folders.
      if (process.platform !== "win32") await sync(dirname(path), "r")
    },
  }
}

/** Reads a part of a file from any storage. */
export async function streamRange(storage: Storage, key: string, range: ByteRange): Promise<Readable | undefined> {
  if (storage.stream.takesRange) return storage.stream(key, range)
  const whole = await storage.stream(key)
  return whole && partOf(whole, range)
}

export function partOf(whole: Readable, { start, end }: ByteRange): Readable {
  async function* chunks() {
    let offset = 0
    for await (const chunk of whole as AsyncIterable<Uint8Array>) {
      if (offset + chunk.length > start) yield chunk.subarray(Math.max(0, start - offset), end + 1 - offset)
      offset += chunk.length
      if (offset > end) return
    }
  }
  // A generator that has not started would not close its source.
  return Readable.from(chunks(), { objectMode: false }).once("close", () => whole.destroy())
}

async function sync(path: string, flags: string, bytes?: Uint8Array): Promise<void> {
  const file = await open(path, flags)
  try {
    if (bytes) await file.writeFile(bytes)
    await file.sync()
  } finally {
    await file.close()
  }
}
