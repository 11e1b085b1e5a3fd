import { createHash } from "node:crypto"
import { messageOf } from "@quoin/core"
import type { Processors } from "@quoin/images"
import type { DocumentRecord, Store } from "@quoin/store"
import type { Logger } from "pino"
import { filesOf, type ImageUse } from "../documents/renditions.ts"
import { statesOf } from "../documents/versions.ts"
import { type Files, isKept, previewsOf, removeIfUnused } from "./files.ts"

export interface ProcessOptions {
  /** A plugin, a field or a format: `teaser`, `teaser.image` or `teaser.image.shown`. */
  readonly only?: string
  /** Makes the renditions that exist again, too. */
  readonly force?: boolean
  /** Stops it after the document that it is at. */
  readonly signal?: AbortSignal
  /** Called after each document. */
  readonly onProgress?: (done: number, total: number) => void
}

export interface ProcessReport {
  readonly made: number
  /** One line for each image that could not be prepared. */
  readonly failures: readonly string[]
  readonly interrupted: boolean
}

/** Makes what the drafts, live versions and scheduled versions of documents lack. A bad file stops nothing. */
export async function processDocuments(
  files: Files,
  records: Iterable<DocumentRecord> | AsyncIterable<DocumentRecord>,
  { only, force = false, signal, onProgress }: ProcessOptions = {},
): Promise<ProcessReport> {
  const { store, renditions } = files
  const total = onProgress ? await store.documents.count() : 0
  const failures = new Set<string>()
  const forced = new Set<string>()
  let made = 0
  let done = 0
  const narrowed = (use: ImageUse): ImageUse => {
    const formats = use.formats.filter(([name, planned]) => {
      if (only && !`${use.field.schema.name}.${name}.`.startsWith(`${only}.`)) return false
      if (!force) return true
      const key = filesOf(planned)
        .map(({ name }) => name)
        .join()
      if (forced.has(key)) return false
      forced.add(key)
      return true
    })
    return { ...use, formats }
  }

  for await (const record of records) {
    if (signal?.aborted) return { made, failures: [...failures], interrupted: true }
    for await (const { shape, draft } of statesOf(files, record)) {
      const jobs = (await renditions.plan(store, shape, draft)).map((use) =>
        renditions.make([narrowed(use)], { force }),
      )
      for (const job of await Promise.allSettled(jobs)) {
        if (job.status === "fulfilled") made += job.value
        else failures.add(`“${record.title}”: ${messageOf(job.reason)}`)
      }
    }
    onProgress?.(++done, Math.max(done, total))
  }
  return { made, failures: [...failures], interrupted: false }
}

const FORMATS = "image-formats"

/** Has the next start look for missing renditions. */
export const forgetFormats = (store: Store): Promise<void> => store.settings.set(FORMATS, "")

/** Makes the missing renditions if formats, processors or fallbacks are not what they were when it last got through. */
export async function catchUp(files: Files, processors: Processors, log: Logger, signal: AbortSignal): Promise<void> {
  const { site, store, renditions } = files
  const settings = [[...site.imageFields.formats], Object.entries(processors), [...renditions.fallbacks]]
  const text = JSON.stringify(settings, (_, part) => (typeof part === "function" ? `${part} ${part.version}` : part))
  const fingerprint = createHash("sha256").update(text).digest("hex")
  if (fingerprint !== (await store.settings.get(FORMATS))) {
    const { made, failures, interrupted } = await processDocuments(files, store.documents.all(), { signal })
    if (made || failures.length)
      log[failures.length ? "warn" : "info"]({ made, failures }, "Caught up with new image formats")
    if (interrupted || failures.length) return
    await store.settings.set(FORMATS, fingerprint)
  }
  renditions.isComplete = true
}

/** Removes the renditions that no draft, live version or revision needs, and originals that have left the library. */
export async function prune(files: Files, dryRun: boolean): Promise<{ renditions: string[]; originals: string[] }> {
  const { store, pipeline, renditions } = files
  // Listed first, so that what is made while documents are being read is never among them.
  const unused = new Set<string>()
  for await (const name of pipeline.stored("renditions")) unused.add(name)
  for await (const record of store.documents.all()) {
    for await (const { shape, draft } of statesOf(files, record, true)) {
      for (const { formats } of await renditions.plan(store, shape, draft)) {
        for (const { name } of formats.flatMap(([, planned]) => filesOf(planned))) unused.delete(name)
      }
    }
  }
  const originals: string[] = []
  for await (const hash of pipeline.stored("originals")) {
    if (!(await isKept(files, hash))) originals.push(hash)
    for (const record of (await store.media.withHash(hash)).filter(({ kind }) => kind === "image")) {
      for (const { name } of Object.values(previewsOf(pipeline, record))) unused.delete(name)
    }
  }
  for (const name of dryRun ? [] : unused) await pipeline.remove(name)
  for (const hash of dryRun ? [] : originals) await removeIfUnused(files, hash)
  return { renditions: [...unused], originals }
}
