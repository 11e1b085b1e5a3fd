import { ImageError } from "../errors.ts"
import { msg } from "../i18n.ts"
import type { Source } from "../source.ts"

const SIGNATURES: [RegExp, Source["type"]][] = [
  [/^\xff\xd8\xff/, "jpeg"],
  [/^.PNG/s, "png"],
  [/^GIF8[79]a/, "gif"],
  [/^RIFF....WEBP/s, "webp"],
  [/^....ftyp.{0,24}avi[fs]/s, "avif"],
  [/^....ftyp(hei[cxms]|hev[cx]|m[is]f1)/s, "heic"],
  [/^(II[*+]\0|MM\0[*+])/, "tiff"],
  [/^BM.{12}[(48l|]\0\0\0/s, "bmp"],
]

const RASTER_TYPES = "JPEG, PNG, GIF, WebP, AVIF, HEIC, TIFF, BMP"

const REFUSED: [RegExp, string][] = [
  [/^\0\0.\0.\0/s, "ICO"],
  [/^BM.{13}\0\0\0/s, "OS/2 bitmap"],
  [/^%PDF/, "PDF"],
  [/^8BPS/, "Photoshop"],
  [/^(\xff\n|....JXL )/s, "JPEG XL"],
  [/^....ftyp/s, "Video"],
]

/** Finds a file's type from its bytes. Only these types reach sharp, which would also load others that are not safe. */
export function sniff(bytes: Uint8Array): Source["type"] {
  const start = Buffer.from(bytes.subarray(0, 65_536)).toString("latin1")
  const type = SIGNATURES.find(([signature]) => signature.test(start))?.[1]
  if (type) return type
  const refused = REFUSED.find(([signature]) => signature.test(start))?.[1]
  // Without its zero bytes, UTF-16 reads as ASCII.
  const firstTag = /<(?![?!])([\w:]+)/.exec(start.replaceAll("\0", "").replace(/<!--.*?(-->|$)/gs, ""))?.[1]
  if (!refused && /^(\w+:)?svg$/.test(firstTag ?? "")) return "svg"
  if (refused)
    throw new ImageError("unsupported", msg`${refused} files are not supported. Use a ${RASTER_TYPES} or SVG file.`)
  if (!start) throw new ImageError("unsupported", msg`This file is empty. Use a ${RASTER_TYPES} or SVG file.`)
  throw new ImageError("unsupported", msg`This file is not an image. Use a ${RASTER_TYPES} or SVG file.`)
}
