import type { DocumentSummary, Draft } from "@quoin/core"
import { afterStart } from "@quoin/fields/kit"
import type { ReactiveController, ReactiveControllerHost } from "lit"
import type { Api } from "../api.ts"
import type { Saving } from "./saving.ts"

/** It saves after this pause in editing, and at the latest after this long. */
const [PAUSE, LONGEST] = [1000, 8000]
const POLL = 2000

/** Keeps a draft and the server in step: it saves edits, tries again after failures, and looks out for other people. */
export class Autosave implements ReactiveController {
  /** The addresses of those who have the document open elsewhere. */
  others: readonly string[] = []
  #seen: Draft
  #timer: ReturnType<typeof setTimeout> | undefined
  #waitingSince: number | undefined

  constructor(
    private readonly host: ReactiveControllerHost & { readonly api: Api; readonly path: string },
    private readonly saving: Saving,
    private readonly client: string,
    /** Where a save is live at once, it waits to be asked for. */
    private readonly byItself: boolean,
  ) {
    this.#seen = saving.draft
    host.addController(this)
  }

  hostConnected(): void {
    const { saving, client } = this
    const { api, path } = this.host
    addEventListener("beforeunload", (event) => saving.dirty && event.preventDefault())
    addEventListener("online", () => saving.retries && saving.save())
    addEventListener("pagehide", () => {
      api.send("POST", `${path}/presence`, { client, leaving: true }, { keepalive: true }).catch(() => {})
    })
    document.addEventListener(
      "visibilitychange",
      () => document.hidden && this.byItself && saving.dirty && saving.save(),
    )
    afterStart(() => this.#watch())
  }

  hostUpdated(): void {
    const { saving } = this
    if (saving.draft === this.#seen || !this.byItself) return
    this.#seen = saving.draft
    this.#waitingSince ??= Date.now()
    this.#saveIn(Math.min(PAUSE, this.#waitingSince + LONGEST - Date.now()))
  }

  #saveIn(milliseconds: number): void {
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => {
      // Half an address would be refused, or worse, taken.
      if (document.activeElement?.matches("[data-holds-autosave]")) return this.#saveIn(PAUSE)
      this.#waitingSince = undefined
      if (this.saving.dirty || this.saving.failure) this.saving.save()
    }, milliseconds)
  }

  async #watch(): Promise<void> {
    for (;;) {
      // What fails here is tried again, and saving reports a lost connection itself.
      if (!document.hidden) await this.#look().catch(() => {})
      if (this.saving.retries && !this.saving.busy) await this.saving.save()
      await new Promise((resolve) => setTimeout(resolve, POLL))
    }
  }

  async #look(): Promise<void> {
    const { saving, host, client } = this
    const known = saving.document
    const { others, ...now } = await host.api.send<DocumentSummary & { others: string[] }>(
      "POST",
      `${host.path}/presence`,
      { client },
    )
    if (others.join() !== this.others.join()) host.requestUpdate()
    this.others = others
    const differs = Object.entries(now).some(([key, value]) => known[key as keyof DocumentSummary] !== value)
    if (differs && known === saving.document && !saving.busy) await saving.refresh()
  }
}
