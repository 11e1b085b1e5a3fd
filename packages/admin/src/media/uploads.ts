import type { MediaItem } from "@quoin/core"
import { message, t } from "@quoin/fields/kit"
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit"
import type { Api, UploadNote } from "../api.ts"
import { explain, failureText, tool } from "../parts.ts"

type Uploaded = MediaItem & UploadNote & { readonly isDuplicate?: true }

interface Job {
  readonly name: string
  readonly stop: AbortController
  progress: number
  /** Once it has ended, it stays listed only with something to say. */
  outcome?: { readonly text: string; readonly failed: boolean; readonly duplicate?: MediaItem }
}

/** Uploads files three at a time, and lists those that are under way or did not go as expected. */
export class Uploads {
  readonly #jobs = new Set<Job>()
  readonly #lanes: Promise<unknown>[] = [Promise.resolve(), Promise.resolve(), Promise.resolve()]

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly api: Api,
    private readonly onAdded: () => void,
    private readonly onChoose: (item: MediaItem) => void,
  ) {
    addEventListener("beforeunload", (event) => [...this.#jobs].some((job) => !job.outcome) && event.preventDefault())
  }

  /** Without a kind, what looks like an image is sent as one, and anything else as a download. */
  add(file: File, kind: MediaItem["kind"] | undefined, folder: string | undefined): void {
    const isImage = kind
      ? kind === "image"
      : file.type.startsWith("image/") || /\.(hei[cf]|avif|jpe?g)$/i.test(file.name)
    const job: Job = { name: file.name, stop: new AbortController(), progress: 0 }
    const onProgress = (share: number) => {
      job.progress = share
      this.host.requestUpdate()
    }
    const send = async () => {
      try {
        const options = { signal: job.stop.signal, onProgress }
        const path = isImage ? "/images" : "/files"
        const { note, noteI18n, isDuplicate, ...item } = await this.api.upload<Uploaded>(path, file, options, {
          folder,
        })
        if (note) job.outcome = { text: message(noteI18n ?? note), failed: false, duplicate: isDuplicate && item }
        else this.#jobs.delete(job)
        this.onAdded()
      } catch (error) {
        job.outcome = { text: explain(error), failed: true }
      }
      this.host.requestUpdate()
    }
    this.#jobs.add(job)
    this.#lanes.push((this.#lanes.shift() as Promise<unknown>).then(send))
    this.host.requestUpdate()
  }

  render(): TemplateResult {
    const row = (job: Job) => {
      const { name, progress, outcome } = job
      const dismiss = () => {
        job.stop.abort()
        this.#jobs.delete(job)
        this.host.requestUpdate()
      }
      const duplicate = outcome?.duplicate
      const choose = duplicate
        ? html` <button type="button" class="link" @click=${() => this.onChoose(duplicate)}>${t`Show the existing file`}</button>`
        : nothing
      const state = outcome
        ? html`<span class=${outcome.failed ? "q-error" : "q-help"} role="alert">${failureText(outcome.text)}${choose}</span>`
        : html`<progress aria-label=${name} value=${progress}></progress>`
      return html`<li><span class="name" dir="auto">${name}</span>${state}${tool(outcome ? t`Dismiss` : t`Cancel`, "x", dismiss)}</li>`
    }
    return html`<ul class="uploads" aria-label=${t`Uploads`}>${[...this.#jobs].map(row)}</ul>`
  }
}
