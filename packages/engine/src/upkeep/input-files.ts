import { createReadStream } from "node:fs"
import { open } from "node:fs/promises"
import { pipeline } from "node:stream"
import { createGunzip } from "node:zlib"
import { messageOf, QuoinError } from "@quoin/core"

/** A file's bytes, unpacked if it is a gzip. */
export async function bytesOf(file: string): Promise<AsyncIterable<Buffer>> {
  try {
    const handle = await open(file)
    const { buffer } = await handle.read(Buffer.alloc(2), 0, 2, 0).finally(() => handle.close())
    const stream = createReadStream(file)
    return buffer.readUInt16BE() === 0x1f8b ? pipeline(stream, createGunzip(), () => {}) : stream
  } catch (cause) {
    const isMissing = (cause as NodeJS.ErrnoException).code === "ENOENT"
    throw new QuoinError(isMissing ? `There is no file ${file}.` : `Cannot read ${file}: ${messageOf(cause)}.`, {
      cause,
    })
  }
}
