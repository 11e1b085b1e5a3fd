import { type Document, msg, type User } from "@quoin/core"
import type { LiveMessage, Relay, SharedInput, TextUpdate } from "@quoin/core/changes"
import { describe, findRecord } from "../documents/drafts.ts"
import type { Kind } from "../documents/kind.ts"
import { summarize } from "../documents/summary.ts"
import { check, type DraftInput, type Versioned } from "../model/inputs.ts"
import { Refusal } from "../model/refusal.ts"
import type { Operations, Reading } from "../operations/operation.ts"
import { permissionTo } from "../operations/policy.ts"
import { saveShared } from "./shared-saves.ts"

type WithTexts = Document & { readonly texts: readonly TextUpdate[] }

/** What one user's editor does to work on a document together with others. */
export class Together {
  constructor(
    private readonly operations: Operations,
    private readonly user: User,
    private readonly kind: Kind,
    private readonly id: string,
  ) {}

  /** With the states of the texts that were stored after a version. */
  get(since: number): Promise<WithTexts> {
    return this.#read((reading) => this.#describe(reading, since))
  }

  save(change: DraftInput & Versioned, shared: SharedInput): Promise<WithTexts> {
    return this.operations.write(permissionTo("write", this.kind.name), undefined, async (operation) => {
      const { since, texts } = check("SharedInput", shared)
      await saveShared(operation, this.kind, this.id, change, texts)
      return this.#describe(operation, since)
    })
  }

  /** The first message for an editor that starts to listen. */
  opening(since: number): Promise<LiveMessage> {
    return this.#read(async (reading) => {
      const summary = summarize(await findRecord(reading, this.kind, this.id))
      const texts = await reading.store.sharedTexts.after(this.id, since)
      return { type: "opened", from: summary.version, summary, texts }
    })
  }

  /** What the others get of a relay. Each of them holds its texts against the sender's role. */
  async vouchFor(relay: Relay): Promise<LiveMessage> {
    const { client, caret, texts } = check("Relay", relay)
    const reading = this.operations.authorise(permissionTo(texts.length ? "write" : "read", this.kind.name))
    await findRecord(reading, this.kind, this.id)
    const { isUpdate } = await import("@quoin/prose/shared")
    const broken = texts.find(({ update }) => !isUpdate(update))
    if (broken) throw new Refusal(422, msg`The state of the text at “${broken.pointer}” cannot be read.`)
    const rank = this.operations.policy.rankOf(this.user)
    return { type: "relay", client, caret, texts, role: rank === "visitor" ? "author" : rank }
  }

  async #describe(reading: Reading, since: number): Promise<WithTexts> {
    const document = await describe(reading, this.kind, this.id)
    return { ...document, texts: await reading.store.sharedTexts.after(this.id, since) }
  }

  #read<Result>(work: (reading: Reading) => Promise<Result>): Promise<Result> {
    return this.operations.read(permissionTo("read", this.kind.name), undefined, work)
  }
}
