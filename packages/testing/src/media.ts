import { readFile } from "node:fs/promises"
import { basename } from "node:path"
import { fileURLToPath } from "node:url"
import { messageOf, QuoinError } from "@quoin/core"
import type { ImageValue } from "@quoin/images"
import type { Library } from "@quoin/server"
import sharp from "sharp"

/** A file, by its path or its `file:` URL, or its bytes. */
type Source = string | URL | Uint8Array

interface Described extends Partial<ImageValue> {
  readonly file?: Source
  /** Without `file` or `id`, a grey picture of this size is made: 1600 by 1200 unless given. */
  readonly width?: number
  readonly height?: number
}

/** An image in a test: a file, or a description. `{}` is enough. */
export type TestImage = Source | Described

const isSource = (value: unknown): value is Source =>
  typeof value === "string" || value instanceof URL || value instanceof Uint8Array

/** Puts an image in the library, and gives what a field stores of it. */
export async function addImage(library: Library, image: TestImage): Promise<ImageValue> {
  const { file, width = 1600, height = 1200, id, ...use }: Described = isSource(image) ? { file: image } : image
  if (id) return { id, ...use }
  const { bytes, name } = await read(file ?? (await grey(width, height)), "picture")
  const added = await library.addImage(bytes, name)
  return { id: added.id, ...use }
}

export async function addFile(library: Library, source: Source): Promise<string> {
  const { bytes, name } = await read(source, "file")
  const added = await library.addFile(bytes, name)
  return added.id
}

function grey(width: number, height: number): Promise<Uint8Array> {
  return sharp({ create: { width, height, channels: 3, background: "grey" } })
    .jpeg()
    .toBuffer()
}

async function read(source: Source, nameOfBytes: string): Promise<{ bytes: Uint8Array; name: string }> {
  if (source instanceof Uint8Array) return { bytes: source, name: nameOfBytes }
  try {
    const path = source instanceof URL ? fileURLToPath(source) : source
    return { bytes: await readFile(path), name: basename(path) }
  } catch (error) {
    throw new QuoinError(`Cannot read the file ${source}: ${messageOf(error)}`, { cause: error })
  }
}
