import type { MediaItem, MediaVersion } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import { type Api, ApiError, type UploadNote } from "../api.ts"

export type Edits = Partial<Pick<MediaItem, "name" | "folder" | "alt" | "credit" | "ppoi">>

const EDITABLE = ["name", "folder", "alt", "credit", "ppoi"] as const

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
  #isSaving = false
  /** The item as saving has left it. */
  #saved: MediaItem | undefined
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

  /** Only an upload can be stopped. What has reached the server whole is saved in any case. */
  get canCancel(): boolean {
    return !this.#isSaving || (this.progress ?? 1) < 1
  }

  /** The item as it will be. */
  get result(): Required<Edits> {
    const { item, replacement, replaced, edits } = this
    const brought = replacement instanceof File ? { name: replacement.name } : replacement
    return { ...item, ...replaced, ...brought, ...edits }
  }

  /** The file goes first, so that one which is refused leaves all as it was. */
  async save(redraw: () => void): Promise<void> {
    this.#isSaving = true
    try {
      if (this.replacement) {
        this.replaced = await this.#replace(this.replacement, redraw)
        this.#saved = this.replaced
        this.replacement = undefined
      }
      if (!Object.keys(this.edits).length) return
      redraw()
      this.#saved = await this.api.send<MediaItem>("PATCH", this.#path, this.edits)
    } finally {
      this.#isSaving = false
    }
  }

  cancel(): void {
    this.#stop.abort()
  }

  /** What others have changed since stays. */
  async undo(): Promise<void> {
    const { api, item, replaced, edits } = this
    const saved = this.#saved ?? item
    const current = await api.get<MediaItem>(this.#path)
    if (replaced && current.hash !== saved.hash)
      throw new ApiError(409, t`The file has been replaced again since. You find yours under “Earlier versions”.`)
    const values: Record<string, unknown> = {}
    for (const name of EDITABLE) {
      const isOwn = name in edits || (replaced && name === "name")
      if (String(current[name]) !== String(saved[name])) values[name] = current[name]
      else if (isOwn) values[name] = item[name]
    }
    if (replaced?.previousVersion) await this.#restore(replaced.previousVersion)
    await api.send("PATCH", this.#path, values)
  }

  async #replace(replacement: File | MediaVersion, redraw: () => void): Promise<Replaced> {
    if (!(replacement instanceof File)) {
      redraw()
      return this.#restore(replacement.id)
    }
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
