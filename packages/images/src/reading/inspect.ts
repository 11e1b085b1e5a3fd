import sharp, { type Sharp } from "sharp"
import { ImageError } from "../errors.ts"
import type { Size } from "../geometry.ts"
import { hashOf } from "../hash.ts"
import { type Message, msg } from "../i18n.ts"
import { MAX_BYTES, MAX_PIXELS, type Source } from "../source.ts"
import { convertBmp, convertHeic } from "./convert.ts"
import { isCutOff } from "./cut-off.ts"
import { sniff } from "./sniff.ts"

/** Opens a file upright. Mere warnings are let through: cameras and editors write many harmless ones. */
export function open(bytes: Uint8Array, animated: boolean): Sharp {
  const limits = { limitInputPixels: MAX_PIXELS, unlimited: needsRoom(bytes) }
  return sharp(bytes, { animated, autoOrient: true, failOn: "error", ...limits })
}

/**
 * libvips allows a TIFF 50 MB for a strip or for its layers, and an SVG 10 MB for an embedded photo. Our own limits bound
 * both, and an SVG gets here only once it has been cleaned. The guards of the other types stay: they stop bombs.
 */
function needsRoom(bytes: Uint8Array): boolean {
  return /^(II|MM|<svg)/.test(String.fromCharCode(...bytes.subarray(0, 4)))
}

/** For the types that sharp cannot read, or must not read as they are: the way to the master that stands in for them. */
export const MASTERS: { readonly [type in Source["type"]]?: (bytes: Uint8Array) => Promise<Uint8Array> } = {
  // Without a limit on elements: a drawing that is in the library stays usable.
  async svg(bytes) {
    const { cleanSvg } = await import("./svg.ts")
    return (await cleanSvg(bytes)).bytes
  },
  async heic(bytes) {
    // sharp reads a HEIC's header, though not its pixels.
    const header = await sharp(bytes, { limitInputPixels: false, unlimited: true }).metadata()
    assertPixels(header)
    return convertHeic(bytes, header)
  },
  bmp(bytes) {
    const header = Buffer.from(bytes.subarray(0, 26))
    assertPixels({ width: header.readInt32LE(18), height: Math.abs(header.readInt32LE(22)) })
    return convertBmp(bytes)
  },
}

export interface Inspection {
  readonly source: Source
  readonly master: Uint8Array | undefined
  /** What of the file is not used, for the person who chose it. */
  readonly note: Message | undefined
}

/** Finds out from its bytes what a file is, and decodes it in full. Throws an {@link ImageError} if it is of no use. */
export async function inspectImage(bytes: Uint8Array): Promise<Inspection> {
  if (bytes.length > MAX_BYTES)
    throw new ImageError("too-large", msg`This file is too large. The limit is ${MAX_BYTES / 1e6} MB.`)
  const type = sniff(bytes)
  try {
    if (isCutOff(bytes, type)) throw new Error("Its last part is cut off")
    const { master, size, pages, transparent } = await (type === "svg" ? readDrawing(bytes) : readHeader(bytes, type))
    const animated = pages > 1 && (type === "gif" || type === "webp")
    assertPixels(size, animated ? pages : 1)
    const [color, hash] = await Promise.all([colorOf(open(master ?? bytes, animated)), hashOf(bytes)])
    return { source: { hash, type, ...size, transparent, animated, color }, master, note: noteOn(bytes, type, pages) }
  } catch (cause) {
    if (cause instanceof ImageError) throw cause
    if (/limit exceeded|security limit|timeout/i.test(String(cause))) {
      const message = msg`This ${type.toUpperCase()} file is too complex to be read. Save it as a JPEG or a PNG.`
      throw new ImageError("too-large", message, { cause })
    }
    throw new ImageError("damaged", msg`This ${type.toUpperCase()} file is damaged or incomplete.`, { cause })
  }
}

async function readHeader(bytes: Uint8Array, type: Source["type"]) {
  const master = await MASTERS[type]?.(bytes)
  const metadata = await sharp(master ?? bytes, { limitInputPixels: false, unlimited: type === "tiff" }).metadata()
  return { master, size: metadata.autoOrient, pages: metadata.pages ?? 1, transparent: metadata.hasAlpha }
}

/** To tell its size, sharp would parse all of it. */
async function readDrawing(bytes: Uint8Array) {
  const { cleanSvg, MAX_ELEMENTS } = await import("./svg.ts")
  const { bytes: master, ...size } = await cleanSvg(bytes, MAX_ELEMENTS)
  return { master, size, pages: 1, transparent: true }
}

function assertPixels({ width, height }: Size, frames = 1): void {
  const pixels = width * height * frames
  if (pixels <= MAX_PIXELS) return
  const megapixels = Math.ceil(pixels / 1e6)
  const limit = MAX_PIXELS / 1e6
  const message =
    frames > 1
      ? msg`This image has ${megapixels} megapixels in its ${frames} frames; the limit is ${limit}.`
      : msg`This image has ${megapixels} megapixels; the limit is ${limit}.`
  throw new ImageError("too-large", message)
}

/** The header of a truncated file reads well. Shrinking reads every row, at a fraction of the cost of a full decode. */
async function colorOf(image: Sharp): Promise<string> {
  const small = image.resize(8, 8, { fit: "fill" }).flatten({ background: "#fff" }).toColourspace("srgb")
  const pixels = await small.timeout({ seconds: 60 }).raw().toBuffer()
  const mean = (channel: number) =>
    Math.round(pixels.reduce((sum, value, i) => (i % 3 === channel ? sum + value : sum), 0) / (pixels.length / 3))
  return `#${Buffer.from([0, 1, 2].map(mean)).toString("hex")}`
}

function noteOn(bytes: Uint8Array, type: Source["type"], pages: number): Message | undefined {
  if (type === "tiff" && pages > 1) return msg`Only the first of this file's ${pages} pages is used.`
  const start = Buffer.from(bytes.subarray(0, 1_000_000))
  const moves =
    type === "png"
      ? start.subarray(0, start.indexOf("IDAT")).includes("acTL")
      : /^....ftyp.{0,24}(avis|msf1)/s.test(start.toString("latin1", 0, 40))
  return moves ? msg`Only the first frame of this animation is used. An animated GIF or WebP keeps moving.` : undefined
}
