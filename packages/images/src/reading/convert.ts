// Prebuilt sharp reads neither HEIC nor BMP. Such a file is decoded once, into a master that sharp does read.
import { once } from "node:events"
import { Worker } from "node:worker_threads"
import pLimit from "p-limit"
import sharp, { type Metadata, type Sharp } from "sharp"
import type { Size } from "../geometry.ts"

interface Decoded extends Size {
  readonly data: Uint8Array
  readonly transparent: boolean
}

// A decoder holds several copies of the pixels, and gives its memory back only when its thread ends.
const oneAtATime = pLimit(1)

function decode(type: "heic" | "bmp", bytes: Uint8Array): Promise<Decoded> {
  return oneAtATime(async () => {
    // libheif prints its errors, which are kept from the process's own output.
    const options = { workerData: { type, bytes }, execArgv: [], stdout: true, stderr: true }
    const worker = new Worker(new URL("./decode-worker.cjs", import.meta.url), options)
    try {
      return (await once(worker, "message", { signal: AbortSignal.timeout(120_000) }))[0]
    } finally {
      await worker.terminate()
    }
  })
}

export async function convertBmp(bytes: Uint8Array): Promise<Buffer> {
  return pixelsOf(await decode("bmp", bytes))
    .png({ compressionLevel: 1 })
    .toBuffer()
}

/** A photo's master is a JPEG well above the quality of any rendition: it is small, and quick to shrink. */
export async function convertHeic(bytes: Uint8Array, { icc }: Metadata): Promise<Buffer> {
  const decoded = await decode("heic", bytes)
  const image = pixelsOf(decoded, icc ?? (await namedProfile(bytes))).keepIccProfile()
  return (decoded.transparent ? image.png() : image.jpeg({ quality: 97, chromaSubsampling: "4:4:4" })).toBuffer()
}

/** Instead of a profile, a HEIC may name its primaries by number. 12 is Display P3. */
async function namedProfile(bytes: Uint8Array): Promise<Buffer | undefined> {
  if (!Buffer.from(bytes.subarray(0, 65_536)).includes("colrnclx\0\x0c")) return undefined
  const sample = sharp({ create: { width: 1, height: 1, channels: 3, background: "#000" } }).withIccProfile("p3")
  return (await sharp(await sample.png().toBuffer()).metadata()).icc
}

/** sharp can convert raw pixels to a profile, but not be told that they have one. A TIFF header can say so. */
function pixelsOf({ width, height, data, transparent }: Decoded, icc: Buffer = Buffer.alloc(0)): Sharp {
  const [SHORT, LONG, BYTES, HEADER] = [3, 4, 7, 256]
  const tags: [tag: number, type: number, count: number, value: number][] = [
    [256, LONG, 1, width],
    [257, LONG, 1, height],
    [258, SHORT, 1, 8], // bits per sample
    [262, SHORT, 1, 2], // RGB
    [273, LONG, 1, HEADER], // where the pixels start
    [277, SHORT, 1, 4], // samples per pixel
    [279, LONG, 1, data.length],
    [338, SHORT, 1, 2], // the fourth sample is alpha
  ]
  if (icc.length) tags.push([34_675, BYTES, icc.length, HEADER + data.length])
  const header = Buffer.alloc(HEADER)
  header.write("II*\0\x08\0\0\0", "latin1")
  let at = header.writeUInt16LE(tags.length, 8)
  for (const [tag, type, count, value] of tags) {
    at = header.writeUInt32LE(
      value,
      header.writeUInt32LE(count, header.writeUInt16LE(type, header.writeUInt16LE(tag, at))),
    )
  }
  const image = sharp(Buffer.concat([header, data, icc]), { limitInputPixels: false, unlimited: true })
  return transparent ? image : image.removeAlpha()
}
