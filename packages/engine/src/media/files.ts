import { createHash } from "node:crypto"
import type { Download, Format, ImagePipeline, Rendition } from "@quoin/images"
import type { MediaRecord } from "@quoin/store"
import { LRUCache } from "lru-cache"
import pLimit from "p-limit"
import { filesOf, type Renditions, sourceOf } from "../documents/renditions.ts"
import { statesOf } from "../documents/versions.ts"
import type { Repository } from "../operations/access.ts"
import type { JobHandler } from "../operations/jobs.ts"
import { locks } from "../operations/operation.ts"

export { REMOVE_FILE } from "../documents/file-removal.ts"

/** A site's data, and the files that belong to it. */
export interface Files extends Repository {
  readonly pipeline: ImagePipeline
  readonly renditions: Renditions
}

const PREVIEWS: Record<"small" | "large" | "public", Format> = {
  small: [["thumbnail", [320, 320]], "webp"],
  large: [["thumbnail", [960, 640]], "webp"],
  public: ["default", ["thumbnail", [2400, 2400]]],
}

/** The whole picture, in the sizes that the admin shows, and as it is at its public address. */
export function previewsOf(
  pipeline: ImagePipeline,
  record: Parameters<typeof sourceOf>[0],
): Record<keyof typeof PREVIEWS, Rendition> {
  const source = sourceOf(record)
  const plan = (format: Format) => pipeline.plan(source, format)
  return { small: plan(PREVIEWS.small), large: plan(PREVIEWS.large), public: plan(PREVIEWS.public) }
}

export function downloadOf({ id, name, hash, size }: MediaRecord, base: string): Download {
  return { id, name, size, url: `${base}/media/${id}/${hash.slice(0, 12)}/${encodeURIComponent(name)}` }
}

/**
 * The part of an image's public address that cannot be guessed. Pages give away its id and the start of its hash, and may
 * show only a crop. It stays the same when the file is replaced.
 */
export function publicKeyOf({ id, hash, firstHash = hash }: MediaRecord): string {
  return createHash("sha256").update(`${id} ${firstHash}`).digest("hex").slice(0, 24)
}

/** Below the site's URL. An image's leads to a rendition, since the original may say where it was taken. */
export function publicPathOf(pipeline: ImagePipeline, record: MediaRecord): string {
  if (record.kind === "file") return downloadOf(record, "").url
  const stem = record.name.replace(/\.\w{1,5}$/, "")
  const [, extension] = previewsOf(pipeline, record).public.name.split(".")
  return `/media/${record.id}/${publicKeyOf(record)}/${encodeURIComponent(stem)}.${extension}`
}

/**
 * Makes a function that reads a rendition by name. One that content needs but that is not there yet, as after a change
 * of formats, is made first. No other name leads to any work on an image.
 */
export function renditionReader(files: Files): (name: string) => Promise<Buffer | undefined> {
  const { site, store, pipeline, renditions } = files
  const oneAtATime = pLimit(1)
  // Another process may have rendered the page. What it planned is found again through the start of the name.
  const searches = new LRUCache<string, true>({
    max: 1000,
    ttl: 1000,
    ignoreFetchAbort: true,
    fetchMethod: (stem) => oneAtATime(planUses, stem).then(() => true as const),
  })

  async function planUses(stem: string): Promise<void> {
    const ids = (await store.media.withHash(stem)).map(({ id }) => id)
    const users = (await store.references.usesOf(ids)).slice(0, 100)
    for (const record of await store.documents.find(users.map(({ id }) => id))) {
      for await (const { shape, draft } of statesOf(files, record)) await renditions.plan(store, shape, draft)
    }
    for (const [key, source] of renditions.fallbacks) {
      const all = source.hash.startsWith(stem) ? site.imageFields.formats.get(key.split(" ")[0] as string) : []
      const fixed = (all ?? []).flatMap((formats) => Object.values(formats).filter((one) => typeof one !== "function"))
      for (const file of fixed.flatMap((format) => filesOf(pipeline.plan(source, format)))) {
        renditions.planned.set(file.name, file)
      }
    }
  }

  return async (name) => {
    if (!/^[\da-f]{32}\.[a-z]{3,4}$/.test(name)) return undefined
    const file = await pipeline.read(name)
    if (file) return file
    if (!renditions.planned.has(name)) await searches.fetch(name.slice(0, 16))
    const rendition = renditions.planned.get(name)
    // The image may have been deleted since.
    const hash = rendition?.source.hash ?? ""
    if (!rendition || !(await isKept(files, hash))) return undefined
    await pipeline.make([rendition])
    return pipeline.read(name)
  }
}

/** Whether the library, an earlier version in it, an entry or a field's fallback has these bytes. */
export async function isKept({ store, renditions }: Files, hash: string): Promise<boolean> {
  const isFallback = [...renditions.fallbacks.values()].some((source) => source.hash === hash)
  if (isFallback || (await store.media.withHash(hash)).length) return true
  return (await store.mediaVersions.has(hash)) || store.attachments.has(hash)
}

export function removeFileHandler(files: Files): JobHandler<{ hash: string }> {
  return { run: ({ hash }) => removeIfUnused(files, hash) }
}

/** Under a lock, so that no upload of the same bytes slips in between the check and the removal. */
export function removeIfUnused(files: Files, hash: string): Promise<void> {
  const remove = async () => {
    if (!(await isKept(files, hash))) await files.pipeline.remove(hash)
  }
  return files.store.transaction(remove, { locks: [locks.file(hash)] })
}
