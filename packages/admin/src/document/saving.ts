import { type Document, type Draft, type Problem, sameJson } from "@quoin/core"
import type { TextUpdate } from "@quoin/core/changes"
import { t } from "@quoin/fields/kit"
import { type Api, ApiError } from "../api.ts"
import { explain } from "../parts.ts"

/** What saving needs of the screen. */
export interface SavingHost<D> {
  readonly api: Api
  /** The document's path in the API. */
  readonly path: string
  requestUpdate(): void
  /** The draft has changed by other means than editing. */
  received(draft: D): void
  /** What is sent for a draft. */
  outgoing(draft: D): D
}

/** One attempt to store a draft. */
export interface Save<D> {
  readonly draft: D
  readonly body: object
}

/** Brings one's own edits and other people's together. It loads after the start. */
export interface Merger<D extends Draft> {
  /** For asking for the document. */
  readonly query: Record<string, string>
  /** Whether it has edits to send that the draft does not show. */
  readonly hasUnsent: boolean
  /** The states of the texts that have those edits. */
  readonly unsentTexts: TextUpdate[]
  /** Whether others are waiting to see the last edit. */
  readonly isUrgent: boolean
  edited(before: D, after: D): void
  /** Missing if there is nothing to send. With `ownOnly`, others' unsaved words are left for them to save. */
  nextSave(ownOnly: boolean): Save<D> | undefined
  /** Takes in the document, as the answer to a save or to a question. */
  adopt(answer: Document<D>, save?: Save<D>): void
  /** Throws if the draft is not ready to go live. */
  beforePublish(): void
  forgetUnsent(): void
  /** An earlier draft, with what has happened from `before` to `now`. */
  rebase(before: D, earlier: D, now: D): D
}

const EDITED =
  "title content slug staticPath type language translationOf translatedVersion menu description image noindex redirect fields".split(
    " ",
  )

/** The part of a document that is edited. */
export function draftOf<D extends Draft>(document: D): D {
  const edited = Object.entries(document).filter(([key]) => EDITED.includes(key))
  // A save leaves alone what it does not name, so undoing a tick has to send `false`.
  return { ...("slug" in document && { noindex: false }), ...Object.fromEntries(edited) } as Draft as D
}

/**
 * The draft being edited, and its way to the server. It counts as saved only once the server has confirmed it.
 *
 * The server tidies what it stores. That form never comes back into the draft, where it would change a field under the
 * caret; only what others have saved does. So there are two forms of the saved version: `document` and `saved`.
 */
export class Saving<D extends Draft = Draft> {
  draft: D
  saved: D
  /** Counts the user's own changes of the draft. */
  edits = 0
  merger: Merger<D> | undefined
  busy: "saving" | "publishing" | undefined
  failure = ""
  /** Whether the failure may pass by itself. */
  retries = false
  /** What the server found wrong in the last request, and the draft that it found it in. */
  refusal: { readonly errors: readonly Problem[]; readonly draft: D } | undefined
  /** The version of the fields that the form is for. */
  readonly fieldsVersion: number | undefined
  /** What was sent without an answer. It may have been stored, and a later edit of the same field would clash with it. */
  #unconfirmed: Save<D> | undefined
  #queue: Promise<unknown> = Promise.resolve()

  constructor(
    private readonly host: SavingHost<D>,
    /** As the server last described it. */
    public document: Document<D>,
  ) {
    this.draft = this.saved = draftOf<D>(document)
    this.fieldsVersion = document.fieldsVersion
  }

  get dirty(): boolean {
    return Boolean(this.#unconfirmed || this.merger?.hasUnsent) || !sameJson(this.draft, this.saved)
  }

  change(fields: Partial<D>): void {
    const before = this.draft
    this.draft = { ...before, ...fields }
    this.edits++
    this.merger?.edited(before, this.draft)
    this.host.requestUpdate()
  }

  /** Stores all that the draft shows, or with `ownOnly` just the user's own edits. */
  save(ownOnly = false): Promise<boolean> {
    return this.#run("saving", () => this.#send(ownOnly))
  }

  /** Saves, and then has the server do something to the document. `body` is made once the version is known. */
  act(action: string, body: (version: number) => object = () => ({})): Promise<boolean> {
    return this.#run(action === "publish" ? "publishing" : "saving", async () => {
      await this.#send(false)
      if (action === "publish") this.merger?.beforePublish()
      const { api, path } = this.host
      const answer = await api.send<Document<D>>("POST", `${path}/${action}`, body(this.document.version))
      if (answer.version === this.document.version) this.document = answer
      else await this.pull()
    })
  }

  /** Takes in what others have saved, between two requests. A failure is left for the next time. */
  refresh(step: () => unknown = () => this.pull()): Promise<unknown> {
    this.#queue = this.#queue.then(() => (this.#unconfirmed ? undefined : step())).catch(() => {})
    return this.#queue
  }

  /** Only for a step of `refresh`. */
  async pull(): Promise<void> {
    this.#adopt(await this.host.api.get(this.host.path, this.merger?.query))
  }

  /** Forgets the edits that have not been saved. */
  revert(): void {
    this.#unconfirmed = undefined
    this.merger?.forgetUnsent()
    this.show(this.saved)
  }

  /** For a change that is not the user's. */
  show(draft: D): void {
    this.draft = draft
    this.host.received(draft)
    this.host.requestUpdate()
  }

  async #send(ownOnly: boolean): Promise<void> {
    if (this.#unconfirmed) await this.#sendOnce(this.#unconfirmed)
    // After a clash, the next round has what others have saved.
    for (let round = 0; round < 3; round++) {
      const save = this.merger ? this.merger.nextSave(ownOnly) : this.#plainSave()
      if (!save || (await this.#sendOnce(save))) return
    }
    throw new ApiError(503, t`Others keep changing the same things.`)
  }

  #plainSave(): Save<D> | undefined {
    return this.dirty ? { draft: this.draft, body: this.host.outgoing(this.draft) } : undefined
  }

  /** Tells whether it was stored. */
  async #sendOnce(save: Save<D>): Promise<boolean> {
    const { api, path } = this.host
    // Once migrated fields have come in, the draft is a mix of two versions.
    if (this.document.fieldsVersion !== this.fieldsVersion)
      throw new ApiError(409, t`The site has been updated. Reload this page to go on.`)
    this.#unconfirmed = save
    try {
      const { version, fieldsVersion = 1 } = this.document
      const answer = await api.send<Document<D>>("PATCH", path, { ...save.body, version, fieldsVersion })
      this.#adopt(answer, save)
      this.#unconfirmed = undefined
      return true
    } catch (error) {
      if (!(error instanceof ApiError) || error.isPassing) throw error
      this.#unconfirmed = undefined
      this.refusal = { errors: error.errors, draft: save.draft }
      if (error.status !== 409) throw error
      await this.pull()
      return false
    }
  }

  /** If the merger cannot be loaded, someone who works alone can still save. */
  #adopt(answer: Document<D>, save?: Save<D>): void {
    const sent = save?.draft ?? this.saved
    const isOwn = answer.version <= this.document.version + (save ? 1 : 0)
    if (this.merger) this.merger.adopt(answer, save)
    else if (isOwn) [this.document, this.saved] = [answer, sent]
    else if (sameJson(this.draft, sent)) {
      ;[this.document, this.saved] = [answer, draftOf<D>(answer)]
      this.show(this.saved)
    } else throw new ApiError(503, t`Others keep changing the same things.`)
  }

  /** One request at a time, since each needs the version that the one before it gave. */
  #run(activity: "saving" | "publishing", work: () => Promise<void>): Promise<boolean> {
    const done = this.#queue.then(async () => {
      this.busy = activity
      this.host.requestUpdate()
      try {
        await work()
        ;[this.failure, this.retries, this.refusal] = ["", false, undefined]
      } catch (error) {
        const { dirty } = this
        this.retries = dirty && error instanceof ApiError && error.isPassing
        if (!dirty && error instanceof ApiError) this.refusal = { errors: error.errors, draft: this.saved }
        const lead = dirty ? t`Not saved.` : activity === "publishing" ? t`Saved, but not published.` : ""
        this.failure = [lead, explain(error), this.retries && t`Your changes are kept in this browser.`]
          .filter(Boolean)
          .join(" ")
      }
      this.busy = undefined
      this.host.requestUpdate()
      return !this.failure
    })
    this.#queue = done
    return done
  }
}
