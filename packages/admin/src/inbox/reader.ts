import type { Submission } from "@quoin/core"
import type { ReactiveControllerHost } from "lit"
import type { Api } from "../api.ts"
import { explain } from "../parts.ts"

/** How often a reply that is waiting to be sent is looked after, in milliseconds. */
const RECHECK = 3000

/** The submission that is open. It has an address of its own, so the browser's Back closes it. */
export class Reader {
  id: string | undefined
  submission: Submission | undefined
  failure = ""
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly host: ReactiveControllerHost & { readonly api: Api },
    private readonly listUrl: string,
    private readonly onOpened: (submission: Submission) => void,
    private readonly onUpdated: (submission: Submission) => void,
  ) {
    addEventListener("popstate", () => this.show(location.pathname.slice(listUrl.length + 1) || undefined))
  }

  urlOf(id: string | undefined): string {
    return id ? `${this.listUrl}/${id}` : this.listUrl
  }

  /** Without an id, it closes the one that is open. */
  go(id: string | undefined): Promise<void> {
    if (id !== this.id) history.pushState(null, "", this.urlOf(id) + location.search)
    return this.show(id)
  }

  async show(id: string | undefined): Promise<void> {
    this.id = id
    this.submission = undefined
    this.failure = ""
    this.host.requestUpdate()
    const submission = id && (await this.read(id))
    if (submission) this.onOpened(submission)
  }

  /** Takes a newer state of a submission, unless another has been opened meanwhile. */
  update(submission: Submission): void {
    this.onUpdated(submission)
    if (submission.id !== this.id) return
    this.submission = submission
    this.failure = ""
    this.host.requestUpdate()
    clearTimeout(this.#timer)
    const isSending = submission.replies.some(({ delivery }) => delivery === "waiting")
    if (isSending) this.#timer = setTimeout(() => this.read(submission.id), RECHECK)
  }

  async read(id: string): Promise<Submission | undefined> {
    try {
      this.update(await this.host.api.get<Submission>(`/inbox/${id}`))
    } catch (error) {
      if (id === this.id) this.failure = explain(error)
      this.host.requestUpdate()
    }
    return id === this.id ? this.submission : undefined
  }
}
