import { createHash } from "node:crypto"
import { type Ppoi, type Size, wholeFrame } from "./geometry.ts"
import { Picture, type Stage } from "./picture.ts"
import { chain, type Link, linksOf, type Processors, STOCK, type Step, websafe } from "./processors.ts"
import type { FileType, Source } from "./source.ts"

export interface FormatOptions {
  readonly processors: readonly Step[]
  /** The source's type unless given, or JPEG or PNG for one that browsers do not show. */
  readonly type?: Exclude<FileType, "svg">
  /** Further widths for `srcset`. Those that the original has too few pixels for are left out. */
  readonly widths?: readonly number[]
  /** Types to offer to the browsers that take them, the best first. */
  readonly alternatives?: readonly ("avif" | "webp")[]
}

/** What is made of an image: a list of processors, which run in that order, alone or with options. */
export type Format = readonly Step[] | FormatOptions

/** One file made of an image. */
export interface Rendition extends Size {
  /** The file name. It changes whenever the pixels may. */
  readonly name: string
  readonly type: FileType
  readonly source: Source
  /** The point of interest within it. */
  readonly ppoi: Ppoi
  /** @internal */
  readonly stages: readonly Stage[]
  /** @internal */
  readonly saveOptions: Record<string, unknown>
}

/** A format's rendition, with those in its other widths and types. */
export interface PlannedFormat extends Rendition {
  readonly variants: readonly Rendition[]
}

const TYPES = ["jpeg", "png", "gif", "webp", "avif", "tiff"]
/** The longest side that a type's encoder takes. */
const MAX_SIDE: { readonly [type in FileType]?: number } = { webp: 16_383, avif: 16_384, jpeg: 65_500, gif: 65_535 }

const fits = ({ type, width, height }: Rendition) =>
  Math.max(width, height) <= (MAX_SIDE[type] ?? Number.POSITIVE_INFINITY)

/** For a picture that is too long for the type that its format asks for. PNG, the last, holds any size. */
function fallbackTypes({ type, animated, transparent }: Source): FileType[] {
  if (animated) return ["gif", "png"]
  return transparent || type === "png" ? ["png"] : ["jpeg", "png"]
}

/** A rendition's name starts with this much of its source's hash, by which the source can be found again. */
export const stemOf = (hashOrName: string): string => hashOrName.slice(0, 16)

/** Throws if a format names an unknown processor or is otherwise mistyped. */
export function readFormat(format: Format, processors: Processors) {
  const options = (Array.isArray(format) ? { processors: format } : format) as FormatOptions
  if (!Array.isArray(options?.processors)) {
    throw new TypeError('An image format is a list of processors, such as ["default", ["crop", [400, 400]]].')
  }
  const { type, widths = [], alternatives = [] } = options
  const stray = [type ?? [], alternatives].flat().find((type) => !TYPES.includes(type))
  if (stray) throw new TypeError(`There is no image type "${stray}". Choose from: ${TYPES.join(", ")}.`)
  if (!widths.every((width) => Number.isInteger(width) && width > 0)) throw new TypeError("Widths are whole pixels.")
  const links = linksOf(options.processors, processors)
  return { type, widths, alternatives, links, process: chain(links) }
}

/** Works out the names and sizes of a format's renditions, without touching any file. */
export function planFormat(source: Source, format: Format, ppoi: Ppoi, processors: Processors): PlannedFormat {
  const { links, process, widths, alternatives, type: wanted } = readFormat(format, processors)
  /** Whether any processor may do what the stock one of this name does. A site's own may do anything. */
  const may = (name: string) => links.some((link) => link.name === name || link.processor !== STOCK[link.name])
  const natural = source.type === "svg" && may("grayscale") ? "png" : websafe(source.type, source)
  const asked = links.reduce((type, { processor }) => processor.type?.(type, source) ?? type, wanted ?? natural)
  // Without a crop the point of interest does not count, so that all uses of an image share its thumbnail.
  const identity = JSON.stringify([source.hash, links.map(identityOf), may("crop") && ppoi])

  function plan(type: FileType, width?: number): Rendition | undefined {
    const extension = type === "jpeg" ? "jpg" : type
    const hash = createHash("sha256").update(`${identity}${width}`).digest("hex")
    const name = `${stemOf(source.hash)}${stemOf(hash)}.${extension}`
    const saveOptions = {}
    const frozen = { source: Object.freeze({ ...source }), ppoi: Object.freeze([...ppoi] as const) }
    const context = Object.freeze({ ...frozen, name, extension, type, saveOptions })
    const result = process(new Picture([], wholeFrame(source, ppoi)), context)
    if (!(result instanceof Picture))
      throw new TypeError("An image processor must return a picture, and not a promise.")
    const picture = width ? result.atWidth(width) : result
    return (
      picture && {
        name,
        type,
        source,
        width: picture.width,
        height: picture.height,
        ppoi: picture.ppoi,
        stages: picture.stages,
        saveOptions,
      }
    )
  }

  let main = plan(asked) as Rendition
  for (const fallback of fallbackTypes(source)) if (!fits(main)) main = plan(fallback) as Rendition
  const { type } = main
  // A drawing is sharp at any size, and an animation is too costly to make many times.
  if (type === "svg" || source.animated) return { ...main, variants: [] }
  const sizes = [undefined, ...new Set(widths.filter((width) => width !== main.width))]
  const variants = [...new Set([...alternatives, type])]
    .flatMap((other) => sizes.flatMap((width) => (other === type && !width ? [] : (plan(other, width) ?? []))))
    .filter(fits)
  return { ...main, variants }
}

function identityOf({ name, args, processor }: Link): unknown {
  return [name, args, processor === STOCK[name] ? null : (processor.version ?? 1)]
}
