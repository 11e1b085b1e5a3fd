import type { TUnsafe } from "typebox"
import stored from "../../../schemas/image.schema.json"
import type { Ppoi, Size } from "./geometry.ts"
import type { Format } from "./rendition.ts"
import type { Source } from "./source.ts"

/** What a function that chooses a format is told. An image that is a property of a page has no block. */
export interface FormatInput {
  readonly image: Source
  readonly block?: { readonly id: string; readonly type: string; readonly data: { readonly [name: string]: unknown } }
}

export type Formats = { readonly [name: string]: Format | ((input: FormatInput) => Format) }

/** The use of an image, as it is stored in a block. */
export interface ImageValue {
  readonly id: string
  readonly ppoi?: Ppoi
  /** While it is empty, the library's text for the image is used. */
  readonly alt?: string
  /** Gives it an empty alternative text, so that screen readers pass over it. */
  readonly decorative?: boolean
}

/** One format of an image, as a renderer receives it. `img()` writes its markup. */
export interface ImageFormat extends Size {
  readonly url: string
  readonly alt: string
  /** Missing for an image with transparency, which would show it for good. */
  readonly color?: string
  /** The point of interest within this format. */
  readonly ppoi: Ppoi
  readonly srcset?: string
  /** The alternatives to its own type. */
  readonly sources: readonly { readonly type: string; readonly srcset: string }[]
}

/** An image as a renderer receives it: the stored value, the upright size, the library's credit if it has one, and a property per format. */
export type Image<Names extends PropertyKey = never> = Required<ImageValue> &
  Size &
  Omit<{ readonly credit?: string }, Names> & { readonly [Name in Names]: ImageFormat }

export interface ImageOptions<Named extends Formats> {
  readonly formats: Named
  /** An image file to use while the field is empty, or its image is missing. */
  readonly fallback?: string | URL
  readonly title?: string
  readonly description?: string
}

/**
 * The schema of an image field.
 *
 * @example
 * Type.Object({ image: image({ formats: { square: ["default", ["crop", [400, 400]]] } }) })
 */
export function image<const Named extends Formats>(options: ImageOptions<Named>): TUnsafe<Image<keyof Named>> {
  if (!options?.formats) {
    throw new TypeError(
      'An image field needs formats, as in image({ formats: { small: [["thumbnail", [400, 400]]] } }).',
    )
  }
  const taken = Object.keys(options.formats).find((name) => /^(id|ppoi|alt|decorative|width|height)$/.test(name))
  if (taken) throw new TypeError(`An image format cannot be named "${taken}": the image itself has that property.`)
  // Without a title of its own, a field is named for its property.
  const { title: _, ...shape } = stored
  return { ...shape, ...options } as unknown as TUnsafe<Image<keyof Named>>
}

/** A download, as a renderer receives it. */
export interface Download {
  readonly id: string
  readonly name: string
  readonly url: string
  /** In bytes. */
  readonly size: number
}

/** The schema of a field that holds a download from the library. It is stored as the file's id. */
export function file(
  options: { readonly title?: string; readonly description?: string } = {},
): TUnsafe<Download | undefined> {
  const messages = { required: "Choose a file" }
  return { type: "string", format: "file", minLength: 1, messages, ...options } as unknown as TUnsafe<
    Download | undefined
  >
}
