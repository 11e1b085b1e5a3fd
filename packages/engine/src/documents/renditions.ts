import { readFile } from "node:fs/promises"
import { type Draft, type DraftField, isObject, messageOf, msg, QuoinError } from "@quoin/core"
import { translatableOf } from "@quoin/core/words"
import {
  CENTRE,
  type Format,
  type Formats,
  type ImagePipeline,
  type ImageValue,
  type PlannedFormat,
  parsePpoi,
  type Rendition,
  type Source,
} from "@quoin/images"
import { type MediaRecord, mapYielding, type Store } from "@quoin/store"
import { LRUCache } from "lru-cache"
import type { ImageFields } from "../model/image-fields.ts"
import { Refusal } from "../model/refusal.ts"
import type { Shape } from "../model/shapes.ts"
import { fieldsIn } from "./fields.ts"

/** An image field that has something to show: an image from the library, or its fallback. */
export interface ImageUse extends Required<ImageValue> {
  readonly field: DraftField
  /** What messages call the image. */
  readonly name: string
  readonly credit?: string
  readonly source: Source
  readonly formats: readonly (readonly [name: string, PlannedFormat])[]
  /** Why its formats could not be worked out. */
  readonly failure?: unknown
}

export function sourceOf({
  hash,
  width,
  height,
  picture,
}: Pick<MediaRecord, "hash" | "width" | "height" | "picture">): Source {
  return { hash, width, height, ...picture } as Source
}

export const filesOf = (format: PlannedFormat): Rendition[] => [format, ...format.variants]

/** Works out which renditions content needs, and has them made. */
export class Renditions {
  readonly fallbacks = new Map<string, Source>()
  /** What has been planned lately, by name. A page may name a rendition that is still to be made. */
  readonly planned = new LRUCache<string, Rendition>({ max: 5000 })

  /** Whether all that is live has its renditions. Until that is known, pages name them at a URL that can make them. */
  isComplete = false

  constructor(private readonly pipeline: ImagePipeline) {}

  async addFallbacks({ fallbacks }: ImageFields): Promise<void> {
    for (const [key, file] of fallbacks) {
      try {
        const { note: _, noteI18n: __, ...source } = await this.pipeline.add(await readFile(file))
        this.fallbacks.set(key, source)
      } catch (error) {
        throw new QuoinError(`Cannot use ${file} as the fallback of "${key.split(" ")[0]}": ${messageOf(error)}`)
      }
    }
  }

  /** The images of a draft, or of some of its fields. It takes one query, and touches no file. */
  async plan(store: Store, shape: Shape, draft: Draft, wanted = (_: DraftField) => true): Promise<ImageUse[]> {
    const fields = (await fieldsIn(shape, draft, "image")).filter(wanted)
    const library = await store.media.find(new Set(fields.map(({ value }) => idIn(value)).filter(Boolean)))
    const uses = await mapYielding(fields, (field) => this.useOf(field, library))
    return uses.filter((use) => use !== undefined)
  }

  useOf(field: DraftField, library: ReadonlyMap<string, MediaRecord>): ImageUse | undefined {
    const found = library.get(idIn(field.value))
    const record = found?.kind === "image" ? found : undefined
    const source = record ? sourceOf(record) : this.fallbacks.get(String(field.schema.fallback))
    if (!source) return undefined
    const value = record && isObject(field.value) ? field.value : {}
    const ppoi = parsePpoi(value.ppoi) ?? record?.ppoi ?? CENTRE
    const decorative = value.decorative === true
    const alt = decorative ? "" : (typeof value.alt === "string" && value.alt.trim()) || (record?.alt ?? "")
    const use = {
      field,
      source,
      id: record?.id ?? "",
      name: record?.name ?? "fallback",
      ppoi,
      alt,
      decorative,
      credit: record?.credit,
    }
    try {
      const formats = Object.entries(formatsOf(field, source)).map(([name, format]) => {
        const planned = this.pipeline.plan(source, format, ppoi)
        for (const file of filesOf(planned)) this.planned.set(file.name, file)
        return [name, planned] as const
      })
      return { ...use, formats }
    } catch (failure) {
      return { ...use, formats: [], failure }
    }
  }

  /** Resolves to the number of files that it had to make. */
  async make(uses: readonly ImageUse[], options?: { force: boolean }): Promise<number> {
    // A page may show one image in one way many times.
    const distinct = new Map(uses.map((use) => [use.failure ? use : namesIn(use), use]))
    const counts = [...distinct.values()].map(async ({ name, formats, failure }) => {
      try {
        if (failure) throw failure
        return await this.pipeline.make(
          formats.map(([, planned]) => planned),
          options,
        )
      } catch (cause) {
        // The message of a system error names a path on the server. The log has it.
        const { syscall, code } = (cause ?? {}) as NodeJS.ErrnoException
        const reason = syscall ? msg`The storage has failed (${code ?? syscall}).` : translatableOf(cause)
        const refusal = new Refusal(500, msg`The image “${name}” could not be prepared: ${reason}`)
        throw Object.assign(refusal, { cause })
      }
    })
    return (await Promise.all(counts)).reduce((sum, count) => sum + count, 0)
  }
}

/** A field's formats for one image, with those that are functions called. */
export function formatsOf({ schema, block }: DraftField, image: Source): Record<string, Format> {
  const formats = Object.entries((schema.formats ?? {}) as Formats)
  return Object.fromEntries(
    formats.map(([name, one]) => [name, typeof one === "function" ? one({ image, block }) : one]),
  )
}

const idIn = (value: unknown) => (isObject(value) && typeof value.id === "string" ? value.id : "")

const namesIn = ({ formats }: ImageUse) =>
  formats.flatMap(([, planned]) => filesOf(planned).map(({ name }) => name)).join()
