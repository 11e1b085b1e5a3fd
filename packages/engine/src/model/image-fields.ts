import { type JsonSchema, messageOf, own, QuoinError } from "@quoin/core"
import { mapFormat } from "@quoin/core/forms"
import type { Formats, ImagePipeline } from "@quoin/images"

/** The image fields of a site, each under a name like `teaser.image`, with the site's settings applied. */
export class ImageFields {
  readonly formats = new Map<string, Formats[]>()
  /** The files that stand in for missing images, by the name of their field. */
  readonly fallbacks = new Map<string, string | URL>()

  constructor(private readonly overrides: { readonly [field: string]: Formats } = {}) {}

  /** Returns the schema with each image field's `name`, its formats, and a `fallback` that gives away no path. */
  add(owner: string, schema: JsonSchema): JsonSchema {
    return mapFormat(schema, "image", (field, path) => this.#settle(owner, path, field))
  }

  /** Throws if a setting names no field, or a format is not one that the pipeline can make. */
  check(pipeline: ImagePipeline): void {
    const stray = Object.keys(this.overrides).find((name) => !this.formats.has(name))
    if (stray) {
      throw new QuoinError(
        `images.formats names "${stray}". The image fields are: ${[...this.formats.keys()].join(", ")}.`,
      )
    }
    for (const [field, all] of this.formats) {
      for (const [name, format] of all.flatMap((formats) => Object.entries(formats))) {
        try {
          if (typeof format !== "function") pipeline.check(format)
        } catch (error) {
          throw new QuoinError(`The format "${name}" of the image field "${field}" is invalid. ${messageOf(error)}`)
        }
      }
    }
  }

  #settle(owner: string, path: string, field: JsonSchema): JsonSchema {
    const steps = [...path.matchAll(/\/(?:properties|\$defs|definitions)\/([^/]+)/g)].map(([, step]) => step)
    const name = [owner, ...steps].join(".")
    const formats = { ...(field.formats as Formats), ...own(this.overrides, name) }
    this.formats.set(name, [...(this.formats.get(name) ?? []), formats])
    if (!field.fallback) return { ...field, name, formats }
    // Branches of a schema may have fields of one name.
    const fallback = `${name} ${this.fallbacks.size}`
    this.fallbacks.set(fallback, field.fallback as string | URL)
    return { ...field, name, formats, fallback }
  }
}
