import { readdir, readFile } from "node:fs/promises"
import { join } from "node:path"
import { messageOf, QuoinError } from "@quoin/core"
import { normalized } from "@quoin/core/words"
import { Refusal, tooLarge } from "@quoin/engine"
import { MAX_BYTES } from "@quoin/images"
import type { MediaRecord } from "@quoin/store"
import type { ImportRun } from "./import-run.ts"
import { decoded } from "./text.ts"

const MISSING = "is missing"

/** The old site's images and downloads, each added to the library once. */
export class OldFiles {
  readonly #found = new Map<string, MediaRecord | string | undefined>()
  /** The paths in the media folder, by their name in lower case. */
  readonly #local = new Map<string, string[]>()

  private constructor(
    private readonly run: ImportRun,
    private readonly source: string,
  ) {}

  static async open(run: ImportRun, source: string): Promise<OldFiles> {
    const files = new OldFiles(run, source)
    const { media } = run.options
    const refuse = (cause: unknown) =>
      Promise.reject(new QuoinError(`Cannot read the media folder ${media}: ${messageOf(cause)}.`))
    for (const path of media ? await readdir(media, { recursive: true }).catch(refuse) : []) {
      const name = stepsOf(path).at(-1) as string
      const namesakes = files.#local.get(name) ?? []
      namesakes.push(path)
      files.#local.set(name, namesakes)
    }
    return files
  }

  /** `urls` are places of one file, the best first. A dry run only looks whether it is there, and gives nothing. */
  async get(kind: "image" | "file", urls: readonly string[], where: string): Promise<MediaRecord | undefined> {
    const key = `${this.source} ${kind} ${urls[0]?.replace(/^https?:/, "").slice(0, 500)}`
    if (!this.#found.has(key)) this.#found.set(key, await this.#add(kind, urls, key))
    const found = this.#found.get(key)
    if (typeof found !== "string") return found
    const name = urls.at(-1)?.slice(0, 200) ?? ""
    if (found === MISSING) this.run.report.miss(name, where)
    else this.run.report.warn(`The file ${name} ${found}`, where)
    return undefined
  }

  /** Text says why there is none. */
  async #add(kind: "image" | "file", urls: readonly string[], key: string): Promise<MediaRecord | string | undefined> {
    const { target, options } = this.run
    const { imports, media } = target.store
    const recordOf = async (id = "") => (await media.find([id])).get(id)
    const known = await recordOf((await imports.find(key))?.target)
    if (known) return known
    let failure = MISSING
    const local = urls.flatMap((url) => this.#locate(url) ?? []).map((path) => [path, () => readFile(path)] as const)
    const remote = urls
      .filter((url) => options.download && /^https?:/i.test(url))
      .map((url) => [url, () => download(url)] as const)
    for (const [place, read] of [...local, ...remote]) {
      if (options.dryRun) return undefined
      const bytes = await read().catch((error: Error) => {
        failure = `could not be read (${messageOf(error.cause ?? error)})`
      })
      try {
        if (!bytes) continue
        const name = decoded(place.replace(/\?.*/, "").split(/[\\/]/).at(-1) as string)
        const add = async () => {
          const { id } = await target.data.media[kind === "image" ? "addImage" : "addFile"](bytes, name, "Imported")
          await imports.set(key, id)
          return recordOf(id)
        }
        // In one transaction, so that a run which is killed leaves no file that the next would add again.
        return await target.store.transaction(add, { locks: [] })
      } catch (error) {
        if (!(error instanceof Refusal)) throw error
        failure = `was refused (${error.message.replace(/\.$/, "")})`
      }
    }
    return failure
  }

  /** The file whose path ends most alike. One of the same name in another month's folder is another file. */
  #locate(url: string): string | undefined {
    const wanted = stepsOf(decoded(url.replace(/^(https?:)?\/\/[^/]*|[?#].*/gi, ""))).reverse()
    const scored = (this.#local.get(wanted[0] ?? "") ?? []).map((path) => {
      const steps = stepsOf(path).reverse()
      const score = [...steps, ""].findIndex((step, at) => step !== wanted[at])
      return { path, score, fits: score >= Math.min(3, wanted.length, steps.length) || !/^\d+$/.test(steps[1] ?? "") }
    })
    const [best] = scored.filter(({ fits }) => fits).sort((a, b) => b.score - a.score)
    return best && join(this.run.options.media as string, best.path)
  }
}

const stepsOf = (path: string) => normalized(path).toLowerCase().split(/[\\/]/).filter(Boolean)

async function download(url: string): Promise<Buffer> {
  const response = await fetch(url, { signal: AbortSignal.timeout(120_000) })
  if (!response.ok) throw new Error(`its server answered ${response.status}`)
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length
    if (size > MAX_BYTES) throw tooLarge()
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}
