import { randomUUID } from "node:crypto"
import { type FileHandle, open, unlink } from "node:fs/promises"
import { join } from "node:path"

const CHUNK = 2 ** 20

/**
 * Holds an archive's tables on disk for a while. They include credentials, so the file has no name: however the process
 * ends, nothing of it stays.
 */
export class Spool {
  readonly #parts = new Map<string, { readonly start: number; readonly size: number }>()
  #end = 0

  private constructor(private readonly file: FileHandle) {}

  static async open(folder: string): Promise<Spool> {
    const path = join(folder, `quoin-${randomUUID()}.tmp`)
    const file = await open(path, "wx+", 0o600)
    await unlink(path)
    return new Spool(file)
  }

  /** One at a time. */
  async add(name: string, chunks: AsyncIterable<Uint8Array | string>): Promise<void> {
    const start = this.#end
    let pending: Uint8Array[] = []
    let written = start
    for await (const chunk of chunks) {
      const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk
      pending.push(bytes)
      this.#end += bytes.length
      if (this.#end - written < CHUNK) continue
      await this.file.appendFile(Buffer.concat(pending))
      pending = []
      written = this.#end
    }
    await this.file.appendFile(Buffer.concat(pending))
    this.#parts.set(name, { start, size: this.#end - start })
  }

  /** `undefined` if there is no such part. */
  sizeOf(name: string): number | undefined {
    return this.#parts.get(name)?.size
  }

  async *read(name: string): AsyncGenerator<Buffer> {
    const { start = 0, size = 0 } = this.#parts.get(name) ?? {}
    for (let offset = 0; offset < size; ) {
      const buffer = Buffer.allocUnsafe(Math.min(CHUNK, size - offset))
      const { bytesRead } = await this.file.read({ buffer, position: start + offset })
      if (!bytesRead) throw new Error("A temporary file has been cut short")
      offset += bytesRead
      yield buffer.subarray(0, bytesRead)
    }
  }

  close(): Promise<void> {
    return this.file.close()
  }
}
