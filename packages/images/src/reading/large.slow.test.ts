import { deflateSync } from "node:zlib"
import { expect, test } from "vitest"
import { corners, quadrants } from "../../../../test/support/pictures.ts"
import { setUp } from "../../../../test/support/pipeline.ts"

const THUMBNAIL = ["default", ["thumbnail", [200, 200]], "webp"]

/** A TIFF with all its rows in one strip, as scanners write it. Photoshop keeps its layers in one tag. */
async function tiff(width: number, height: number, { deflate = false, layers = 0 }) {
  const pixels = await quadrants(width, height).removeAlpha().raw().toBuffer()
  const strip = deflate ? deflateSync(pixels, { level: 0 }) : pixels
  const [SHORT, LONG, BYTES, HEADER] = [3, 4, 7, 256]
  const tags = [
    [256, LONG, 1, width],
    [257, LONG, 1, height],
    [258, SHORT, 1, 8],
    [259, SHORT, 1, deflate ? 8 : 1],
    [262, SHORT, 1, 2],
    [273, LONG, 1, HEADER],
    [277, SHORT, 1, 3],
    [278, LONG, 1, height],
    [279, LONG, 1, strip.length],
  ]
  if (layers) tags.push([37_724, BYTES, layers, HEADER + strip.length])
  const header = Buffer.alloc(HEADER)
  header.write("II*\0\x08\0\0\0", "latin1")
  header.writeUInt16LE(tags.length, 8)
  for (const [index, [tag, type, count, value]] of tags.entries()) {
    const at = 10 + index * 12
    header.writeUInt16LE(tag, at)
    header.writeUInt16LE(type, at + 2)
    header.writeUInt32LE(count, at + 4)
    header.writeUInt32LE(value, at + 8)
  }
  return Buffer.concat([header, strip, Buffer.alloc(layers, 1)])
}

async function drawingWithPhoto() {
  const photo = await quadrants(2000, 1500).removeAlpha().png({ compressionLevel: 0 }).toBuffer()
  const image = `<image width="400" height="300" href="data:image/png;base64,${photo.toString("base64")}"/>`
  return Buffer.from(
    `<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" width="400" height="300">${image}</svg>`,
  )
}

test.each([
  ["a TIFF with one compressed strip", 55, () => tiff(4600, 4000, { deflate: true })],
  ["a TIFF with one plain strip", 55, () => tiff(4600, 4000, {})],
  ["a TIFF with layers", 60, () => tiff(400, 200, { layers: 60_000_000 })],
  ["an SVG with a photo", 12, drawingWithPhoto],
])(
  "%s, of %i MB, is read",
  async (_, megabytes, create) => {
    const bytes = await create()
    expect(Math.floor(bytes.length / 1e6)).toBe(megabytes)
    const { make, pipeline } = setUp()
    expect(await corners(await make(bytes, THUMBNAIL))).toBe("red green blue yellow")
    await expect(pipeline.add(bytes.subarray(0, 100_000))).rejects.toThrow("damaged or incomplete")
  },
  180_000,
)
