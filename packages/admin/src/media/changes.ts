import type { MediaItem, MediaVersion } from "@quoin/core"
import type { Api, UploadNote } from "../api.ts"

export type Edits = Partial<Pick<MediaItem, "name" | "folder" | "alt" | "credit" | "ppoi">>

type Replaced = MediaItem & UploadNote & { readonly previousVersion?: string }

/** What has been done to an item in its dialog. None of it reaches the server before `save`. */
export class Changes {
  /** Only what this user has touched, so that saving leaves others' changes alone. */
  edits: Edits = {}
  /** A new file, or an earlier version. */
  replacement: File | MediaVersion | undefined
  /** The answer to the replacement, once that has been saved. */
  replaced: Replaced | undefined
  /** How much of the new file has been sent, while it is. */
  progress: number | undefined
  readonly #path: string
  readonly #stop = new AbortController()

  constructor(
    private readonly api: Api,
    private readonly item: MediaItem,
  ) {
    this.#path = `/media/${item.id}`
  }

  get isEmpty(): boolean {
    return !this.replacement && !Object.keys(this.edits).length
  }

  /** The item as it will be. */
  get result(): Required<Edits> {
    const { item, replacement, replaced, edits } = this
    const brought = replacement instanceof File ? { name: replacement.name } : replacement
    return { ...item, ...replaced, ...brought, ...edits }
  }

  /** The file goes first, so that one which is refused leaves all as it was. */
  async save(onProgress: () => void): Promise<void> {
    if (this.replacement) {
      this.replaced = await this.#replace(this.replacement, onProgress)
      this.replacement = undefined
    }
    if (Object.keys(this.edits).length) await this.api.send("PATCH", this.#path, this.edits)
  }

  /** Stops an upload. One that has arrived whole is saved in any case, and its answer is needed to say so. */
  cancel(): void {
    if (this.progress !== 1) this.#stop.abort()
  }

  async undo(): Promise<void> {
    const { api, item, replaced } = this
    if (replaced?.previousVersion) await this.#restore(replaced.previousVersion)
    const touched = Object.keys({ ...this.edits, ...(replaced && { name: true }) }) as (keyof Edits)[]
    await api.send("PATCH", this.#path, Object.fromEntries(touched.map((name) => [name, item[name]])))
  }

  async #replace(replacement: File | MediaVersion, redraw: () => void): Promise<Replaced> {
    if (!(replacement instanceof File)) return this.#restore(replacement.id)
    const onProgress = (share: number | undefined) => {
      this.progress = share
      redraw()
    }
    onProgress(0)
    return this.api
      .upload<Replaced>(`${this.#path}/replace`, replacement, { signal: this.#stop.signal, onProgress })
      .finally(() => onProgress(undefined))
  }

  #restore(version: string): Promise<Replaced> {
    return this.api.send("POST", `${this.#path}/versions/${version}/restore`)
  }
}
