// Turns planned renditions into files. All use of sharp for renditions is here.
import sharp, { type Metadata, type Sharp } from "sharp"
import type { Frame, Size } from "./geometry.ts"
import type { Stage } from "./picture.ts"
import { open } from "./reading/inspect.ts"
import type { Rendition } from "./rendition.ts"

/** The most pixels that are held in memory for several renditions to share. */
const MAX_SHARED = 16_000_000
/** A profile is normally under 4 KB. One made of tables can outweigh the picture, so it is applied instead of kept. */
const MAX_PROFILE = 32_000

/** An encoded image, which may have been shrunk, and whether its source's colour profile can be kept. */
interface Input {
  readonly bytes: Uint8Array
  readonly hasProfile: boolean
}

/**
 * Gives a function that makes any of these renditions of one source. Decoding is most of the work, so the source is
 * decoded once, at the largest size that any of them needs.
 */
export async function makerOf(
  bytes: Uint8Array,
  renditions: readonly Rendition[],
): Promise<(rendition: Rendition) => Promise<Buffer>> {
  const { source } = renditions[0] as Rendition
  const hasProfile = source.type !== "svg" && keepsProfile(await open(bytes, false).metadata())
  const whole = { bytes, hasProfile }
  const scaleOf = ({ stages }: Rendition) => Math.max(...scalesOf(stages[0] as Stage))
  const sharing = renditions.filter((rendition) => {
    const scale = scaleOf(rendition)
    return (
      scale < 1 && scale ** 2 * source.width * source.height <= MAX_SHARED && !source.animated && source.type !== "svg"
    )
  })
  if (sharing.length < 2) return (rendition) => make(whole, rendition)

  // The very size that the largest is cut from, so that this one is not resized twice.
  const largest = sharing.reduce((a, b) => (scaleOf(b) > scaleOf(a) ? b : a))
  const size = scaledSize(source, largest.stages[0] as Stage)
  const shrunk = await hold(open(bytes, false).resize({ ...size, fit: "fill" }), hasProfile)
  return (rendition) => make(sharing.includes(rendition) ? { ...whole, bytes: shrunk.bytes } : whole, rendition)
}

async function make(first: Input, { source, stages, type, saveOptions, name }: Rendition): Promise<Buffer> {
  if (type === "svg") return frameSvg(first.bytes, stages[0] as Stage)
  const animated = source.animated && (type === "gif" || type === "webp")
  const { keepProfile, ...options } = saveOptions
  const keep = Boolean(keepProfile) && first.hasProfile && type !== "gif"
  let image = frame(open(first.bytes, animated), source, stages[0] as Stage)
  // sharp applies its operations in a fixed order, and resizes once. Only separate runs keep the order of the list.
  for (const [index, { edit }] of stages.entries()) {
    if (!edit) break
    const { bytes, width, height } = await hold(await edit.run(open((await hold(image, keep)).bytes, animated)), keep)
    if (width !== edit.width || height !== edit.height) {
      throw new Error(`An edit for ${name} left ${width}×${height} pixels. Pass that size to picture.edit().`)
    }
    image = frame(open(bytes, animated), edit, stages[index + 1] as Stage)
  }
  if (keep && !stages.some(({ grayscale }) => grayscale)) image.keepIccProfile()
  if (type === "jpeg") image.flatten({ background: "#fff" })
  const { delay, loop } = animated && stages.length > 1 ? await open(first.bytes, true).metadata() : ({} as Metadata)
  return image.toFormat(type, { ...(delay && { delay, loop }), ...options }).toBuffer()
}

const scalesOf = ({ width, height, box }: Frame) => [width / box.width, height / box.height] as const

/** The size of the whole image at a frame's scale. */
function scaledSize(whole: Size, frame: Frame): Size {
  const [scaleX, scaleY] = scalesOf(frame)
  return { width: Math.round(whole.width * scaleX), height: Math.round(whole.height * scaleY) }
}

/** `whole` is the size that the frame's box refers to. The image itself may have been shrunk already. */
function frame(image: Sharp, whole: Size, stage: Stage): Sharp {
  const { box, width, height } = stage
  const [scaleX, scaleY] = scalesOf(stage)
  const scaled = scaledSize(whole, stage)
  image.grayscale(stage.grayscale ?? false)
  // When enlarging, the whole of a long, thin source could be vast at the final scale.
  if ((scaleX > 1 || scaleY > 1) && scaled.width * scaled.height > MAX_SHARED)
    return image.extract(box).resize(width, height, { fit: "fill" })
  // Resize before extracting: an earlier extract makes libvips decode a JPEG at full size, and draw an SVG small.
  const left = Math.min(Math.round(box.left * scaleX), scaled.width - width)
  const top = Math.min(Math.round(box.top * scaleY), scaled.height - height)
  return image.resize({ ...scaled, fit: "fill" }).extract({ left, top, width, height })
}

/** Runs a pipeline into memory. Uncompressed TIFF is as quick as raw pixels, and keeps the profile and the frames. */
async function hold(image: Sharp, keepProfile: boolean): Promise<Size & { bytes: Buffer }> {
  const bytes = await (keepProfile ? image.keepIccProfile() : image).tiff({ compression: "none" }).toBuffer()
  const { width, height } = await sharp(bytes, { limitInputPixels: false, unlimited: true }).metadata()
  return { bytes, width, height }
}

function keepsProfile({ icc }: Metadata): boolean {
  return icc !== undefined && icc.length <= MAX_PROFILE && icc.toString("latin1", 16, 19) === "RGB"
}

function frameSvg(drawing: Uint8Array, { width, height, box }: Frame): Buffer {
  const view = `viewBox="${box.left} ${box.top} ${box.width} ${box.height}" preserveAspectRatio="xMidYMid slice"`
  const start = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ${view}>`
  return Buffer.concat([Buffer.from(start), drawing, Buffer.from("</svg>")])
}
