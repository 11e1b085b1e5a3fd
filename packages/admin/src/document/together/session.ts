import { type Draft, findNode, hasRole, type Plugins, type Role, sameJson } from "@quoin/core"
import { applyPatch, type Caret, type LiveMessage, type Peer, type Progress, type Spot } from "@quoin/core/changes"
import type { Saving, SavingHost } from "../saving.ts"
import { DraftMerger, type MergerHost } from "./merger.ts"
import { isUnsent, newsOf, type OpenText } from "./texts.ts"

/** What working together needs of the screen. */
export interface SessionHost extends SavingHost<Draft>, Pick<MergerHost, "sharesTexts" | "caretIn" | "willReceive"> {
  readonly client: string
  readonly role: Role
  readonly mayWrite: boolean
  readonly plugins: Plugins
  readonly saving: Saving
  /** Where the user is. */
  caret(): Caret
  /** Someone has come, gone or moved. */
  peopleChanged(): void
  heard(topic?: string): void
  /** Resolves once the edit that is under way has ended, and has been painted. */
  soon(): Promise<void>
}

/** The least time between two relays. */
const SPACING = 100
/** A pushed save lacks what the server works out from a draft, such as its problems. That is fetched after this pause. */
const QUIET = 5000
const STATE = ["status", "publishedAt", "publishAt", "unpublishAt"] as const

/** One editor among those that have a document open: what it makes of their messages, and what it tells them. */
export class Session {
  readonly merger: DraftMerger
  peers: readonly Peer[] = []
  /** By client. */
  readonly carets = new Map<string, Caret>()
  /** Those with edits that have not been relayed. */
  readonly #typed = new Set<OpenText>()
  #toldCaret: Caret | undefined
  #isTelling = false
  #hasNews = false
  #quiet: ReturnType<typeof setTimeout> | undefined

  constructor(private readonly host: SessionHost) {
    this.merger = new DraftMerger({
      plugins: host.plugins,
      saving: host.saving,
      sharesTexts: host.sharesTexts,
      hasCompany: () => this.peers.length > 0,
      outgoing: (draft) => host.outgoing(draft),
      received: (draft) => host.received(draft),
      caretIn: (spot) => host.caretIn(spot),
      willReceive: () => host.willReceive(),
      mayEdit: (spot) => host.mayWrite && this.#permits(host.role, spot),
      typed: (text) => {
        this.#typed.add(text)
        this.tell()
      },
    })
  }

  /** For the address of the stream. */
  get query(): Record<string, string> {
    return { client: this.host.client, ...this.merger.query }
  }

  hear(messages: readonly LiveMessage[]): void {
    const { host } = this
    const relays = messages.flatMap((message) =>
      message.type === "relay" && message.client !== host.client ? message : [],
    )
    this.merger.receive(relays.flatMap(({ texts, role }) => texts.filter((text) => this.#permits(role, text))))
    for (const { client, caret } of relays) this.carets.set(client, caret)
    for (const message of messages) {
      if (message.type === "people") this.#meet(message.people)
      if (message.type === "topic") host.heard(message.topic)
      if (message.type === "saved") host.saving.refresh(() => this.#catchUp(message))
      if (message.type === "opened") this.#start(message)
    }
    if (relays.length) host.peopleChanged()
  }

  /** While it cannot hear the others, it does not know who they are. */
  lostTouch(): void {
    this.peers = []
    this.host.peopleChanged()
  }

  /** Has the others told soon what the user has typed, and where the caret is. */
  async tell(): Promise<void> {
    this.#hasNews = this.peers.length > 0
    if (this.#isTelling || !this.#hasNews) return
    this.#isTelling = true
    while (this.#hasNews) {
      await this.host.soon()
      this.#hasNews = false
      await Promise.all([this.#relay().catch(() => {}), wait(SPACING)])
    }
    this.#isTelling = false
  }

  async #relay(): Promise<void> {
    const { api, path, client } = this.host
    const caret = this.host.caret()
    const texts = [...this.#typed].map(newsOf)
    this.#typed.clear()
    if (!texts.length && sameJson(caret, this.#toldCaret)) return
    this.#toldCaret = caret
    await api.send("POST", `${path}/live`, { client, caret, texts }, { signal: AbortSignal.timeout(5000) })
  }

  #permits(role: Role, { block = "" }: Spot): boolean {
    const { plugins, saving } = this.host
    return hasRole({ role }, findNode(plugins, saving.draft.content, block)?.node.plugin?.role ?? "author")
  }

  #meet(people: readonly Peer[]): void {
    const { host, merger } = this
    const peers = people.filter(({ client }) => client !== host.client)
    const hasLeft = this.peers.some((old) => !peers.some(({ client }) => client === old.client))
    this.peers = peers
    for (const client of this.carets.keys())
      if (!peers.some((peer) => peer.client === client)) this.carets.delete(client)
    // Whoever is new has missed it.
    for (const text of merger.texts.all.filter(isUnsent)) this.#typed.add(text)
    this.#toldCaret = undefined
    this.tell()
    // Their browser may have died between a key and its save.
    if (hasLeft && host.mayWrite && merger.texts.ahead.length) host.saving.save()
    host.peopleChanged()
  }

  #start({ summary, texts }: Progress): void {
    const { saving } = this.host
    saving.refresh(() => {
      if (!this.#isAt(summary) || summary.version !== saving.document.version) return saving.pull()
      return this.merger.adopt({ ...saving.document, texts })
    })
    this.host.heard()
  }

  async #catchUp({ from, summary, patch, texts }: Progress): Promise<void> {
    const { saving } = this.host
    const { document } = saving
    if (summary.version < document.version) return
    if (summary.version === document.version) return this.#isAt(summary) ? undefined : saving.pull()
    const follows = from === document.version && from === this.merger.since && this.#isAt(summary)
    if (!patch || !follows || Object.keys(patch.properties).length) return saving.pull()

    const problems = document.problems.filter(({ block }) => !patch.blocks.some(({ id }) => id === block))
    this.merger.adopt({ ...applyPatch(document, patch), ...summary, problems, texts })
    clearTimeout(this.#quiet)
    const { edits } = saving
    // The user's own next save fetches it too.
    this.#quiet = setTimeout(() => saving.edits === edits && saving.refresh(), QUIET)
  }

  #isAt(summary: Progress["summary"]): boolean {
    return STATE.every((name) => summary[name] === this.host.saving.document[name])
  }
}

const wait = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds))
