// Finds the files behind the pictures of a paste. Nothing is fetched: only what the clipboard holds counts.
import type { Transfer } from "../../kit/transfer.ts"
import { type Bitmap, picturesInRtf } from "./rtf-pictures.ts"

export interface Picture {
  readonly file: File
  readonly alt: string
}

/** No picture worth keeping is smaller. Pages use such ones as spacers, and until the real one has loaded. */
const FEWEST_BYTES = 60

/** For each `<img>`, its picture if the clipboard holds that. */
export function heldPictures(images: readonly Element[], data: Transfer): (Picture | undefined)[] {
  const local = images.filter((image) => /^file:/i.test(sourceOf(image)))
  const inRtf = local.length ? pairedWithRtf(local, data.getData("text/rtf")) : undefined
  return images.map((image) => {
    const source = sourceOf(image)
    const alt = altOf(image)
    const bitmap = inRtf?.get(image) ?? decodeDataUrl(source)
    const file = bitmap ? fileOf(bitmap, alt) : fileNamedIn(source, data.files)
    return file && { file, alt }
  })
}

export const altOf = (image: Element | undefined): string =>
  (image?.getAttribute("alt") ?? "").replace(/\s+/g, " ").trim()

const sourceOf = (image: Element) => image.getAttribute("src")?.trim() ?? ""

/** Only their order ties them together. Where the numbers differ, none is better than a wrong one. */
function pairedWithRtf(images: readonly Element[], rtf: string): Map<Element, Bitmap | undefined> | undefined {
  const bitmaps = picturesInRtf(rtf)
  return bitmaps.length === images.length ? new Map(images.map((image, i) => [image, bitmaps[i]])) : undefined
}

function decodeDataUrl(source: string): Bitmap | undefined {
  const start = source.indexOf(",") + 1
  const [type = "", ...parameters] = source.slice(0, start).toLowerCase().split(";")
  if (!type.startsWith("data:image/") || parameters.at(-1) !== "base64,") return undefined
  try {
    const binary = atob(decodeURIComponent(source.slice(start)))
    const bytes = new Uint8Array(binary.length)
    for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i)
    return bytes.length < FEWEST_BYTES ? undefined : { type: type.slice("data:".length), bytes }
  } catch {
    return undefined
  }
}

/** The name is what the media library lists it by. */
function fileOf({ type, bytes }: Bitmap, alt: string): File {
  const words = alt.match(/[\p{L}\p{M}\p{N}]+/gu)?.slice(0, 6) ?? ["image"]
  const name = [...words.join("-")].slice(0, 60).join("")
  const [, extension] = type.split(/[/+]/)
  return new File([bytes], `${name}.${extension}`, { type })
}

/** A picture on the web may share its name with the screenshot that word processors add to what they copy. */
function fileNamedIn(source: string, files: readonly File[]): File | undefined {
  if (/^(https?:|data:|\/\/)/i.test(source)) return undefined
  const name = source.split(/[/\\:]/).at(-1)
  return files.find((file) => name === file.name || name === encodeURIComponent(file.name))
}
