import { setTimeout as sleep } from "node:timers/promises"
import { type DocumentSummary, type Draft, sameJson } from "@quoin/core"
import { type LiveMessage, type Peer, patchBetween } from "@quoin/core/changes"
import { type Broadcast, type DocumentRecord, isPublished } from "@quoin/store"
import type { Logger } from "pino"
import { withDraft } from "../documents/drafts.ts"
import { summarize } from "../documents/summary.ts"
import type { Repository } from "../operations/access.ts"
import { readMounts } from "../pages/mounts.ts"

/** One browser tab that has a document open. */
export interface Listener {
  readonly client: string
  readonly email: string
  /** Each message is JSON. */
  send(messages: readonly string[]): void
  end(): void
}

/** What this process knows of a document that its listeners have open. */
interface Channel {
  readonly listeners: Set<Listener>
  known?: { readonly summary: DocumentSummary; readonly draft: Draft }
  people?: readonly Peer[]
  peopleDueAt: number
  place?: string
  /** For the next round. */
  waiting: string[]
}

/** A browser gets all that has happened in a round at once, so that ten people cost it little more than two. */
const ROUND = 80
/** How soon it shows that a process has died with its listeners. */
const PEOPLE_ROUND = 5000
/** Asks the other processes to look who is there. */
const COME_OR_GONE = "{}"

/**
 * Pushes what happens to a document to the editors that have it open. It hears of other processes by looking at the
 * database, and only while it has listeners. So no writer needs to know of it.
 */
export class Channels {
  readonly #channels = new Map<string, Channel>()
  #outbox: Broadcast[] = []
  #posting: Promise<void> | undefined
  #rounds: Promise<void> | undefined
  #isClosed = false

  constructor(
    private readonly repository: Repository,
    private readonly log: Logger,
  ) {}

  /** Gives the function with which the listener leaves. */
  join(id: string, listener: Listener): () => void {
    if (this.#isClosed) {
      listener.end()
      return () => {}
    }
    const channel = this.#channels.get(id) ?? { listeners: new Set(), peopleDueAt: 0, waiting: [] }
    this.#channels.set(id, channel)
    channel.listeners.add(listener)
    channel.people = undefined
    channel.peopleDueAt = 0
    this.#rounds ??= this.#goRound()
    this.#note(id, this.repository.store.presence.visit(id, listener.client, listener.email))
    return () => this.#leave(id, channel, listener)
  }

  relay(id: string, message: LiveMessage): void {
    const channel = this.#channels.get(id)
    const json = JSON.stringify(message)
    channel?.waiting.push(json)
    const here = new Set([...(channel?.listeners ?? [])].map(({ client }) => client))
    const areAllHere = channel?.people?.every(({ client }) => here.has(client))
    if (!areAllHere) this.#post({ id, message: json })
  }

  async close(): Promise<void> {
    this.#isClosed = true
    for (const { listeners } of this.#channels.values()) for (const listener of listeners) listener.end()
    this.#channels.clear()
    await Promise.all([this.#rounds, this.#posting])
  }

  #leave(id: string, channel: Channel, listener: Listener): void {
    // After a restart they come back, so closing does not take them off the list.
    if (!channel.listeners.delete(listener) || this.#isClosed) return
    if (!channel.listeners.size) this.#channels.delete(id)
    const hasReconnected = [...channel.listeners].some(({ client }) => client === listener.client)
    if (!hasReconnected) this.#note(id, this.repository.store.presence.leave(id, listener.client))
  }

  /** Has every process look who is there, once the list has changed. */
  #note(id: string, change: Promise<unknown>): void {
    const tell = () => {
      const channel = this.#channels.get(id)
      if (channel) channel.peopleDueAt = 0
      this.#post({ id, message: COME_OR_GONE })
    }
    change.then(tell, (err) => this.#warn(err))
  }

  #post(broadcast: Broadcast): void {
    if (this.#isClosed) return
    this.#outbox.push(broadcast)
    this.#posting ??= this.#emptyOutbox()
  }

  /** What arrives during one commit shares the next. */
  async #emptyOutbox(): Promise<void> {
    const { store } = this.repository
    while (this.#outbox.length) {
      const broadcasts = this.#outbox.splice(0, 200)
      const post = () => store.broadcasts.post(broadcasts, true)
      await store.transaction(post, { locks: [] }).catch((err) => this.#warn(err))
    }
    this.#posting = undefined
  }

  async #goRound(): Promise<void> {
    const { broadcasts } = this.repository.store
    let seen: number | undefined
    let isFailing = false
    do {
      try {
        seen = await this.#round(seen ?? (await broadcasts.end()))
        isFailing = false
      } catch (err) {
        if (!isFailing) this.#warn(err)
        isFailing = true
      }
      await sleep(ROUND)
    } while (this.#channels.size)
    this.#rounds = undefined
  }

  async #round(seen: number): Promise<number> {
    const { store } = this.repository
    const { end, broadcasts } = await store.broadcasts.after(seen)
    for (const { id, message } of broadcasts) {
      const channel = this.#channels.get(id)
      if (channel && message === COME_OR_GONE) channel.peopleDueAt = 0
      else channel?.waiting.push(message)
    }
    const channels = [...this.#channels]
    const records = await store.documents.find(channels.map(([id]) => id))
    for (const [id, channel] of channels) {
      const record = records.find((one) => one.id === id && !one.trashId)
      if (!record) {
        for (const listener of channel.listeners) listener.end()
        continue
      }
      if (!sameJson(summarize(record), channel.known?.summary)) await store.snapshot(() => this.#catchUp(id, channel))
      if (channel.peopleDueAt <= Date.now()) {
        await this.#count(id, channel)
        await this.#locate(record, channel)
      }
      const messages = channel.waiting.splice(0)
      if (messages.length) for (const listener of channel.listeners) listener.send(messages)
    }
    return end
  }

  async #catchUp(id: string, channel: Channel): Promise<void> {
    const { store } = this.repository
    const [record] = await store.documents.find([id])
    if (!record) return
    const { known } = channel
    const summary = summarize(record)
    const from = known?.summary.version ?? summary.version
    const isSaved = known && from !== summary.version
    const { draft } = known && !isSaved ? known : await withDraft(this.repository, record)
    const progress = isSaved
      ? { patch: patchBetween(known.draft, draft), texts: await store.sharedTexts.after(id, from) }
      : { texts: [] }
    channel.known = { summary, draft }
    channel.waiting.push(JSON.stringify({ type: "saved", from, summary, ...progress } satisfies LiveMessage))
  }

  async #count(id: string, channel: Channel): Promise<void> {
    const { presence, users } = this.repository.store
    channel.peopleDueAt = Date.now() + PEOPLE_ROUND
    // A write may have to wait, and the round must not.
    for (const { client, email } of channel.listeners) presence.visit(id, client, email).catch((err) => this.#warn(err))
    const present = await presence.list(id)
    const nameOf = await users.namesOf(present.map(({ email }) => email))
    const people = present.map((person) => ({ ...person, name: nameOf(person.email) }))
    if (sameJson(people, channel.people)) return
    channel.people = people
    channel.waiting.push(JSON.stringify({ type: "people", people } satisfies LiveMessage))
  }

  /** Other pages decide whether visitors find a document, and where: those above it, or those of an application. */
  async #locate({ id, kind }: DocumentRecord, channel: Channel): Promise<void> {
    const { repository } = this
    const pages = kind === "page" ? await repository.store.tree.lineage("id", id) : await readMounts(repository)
    const place = JSON.stringify(pages.map((page) => [page.path, isPublished(page), page.accessRule]))
    const hasChanged = channel.place !== undefined && channel.place !== place
    if (hasChanged) channel.waiting.push(JSON.stringify({ type: "topic", topic: "place" } satisfies LiveMessage))
    channel.place = place
  }

  #warn(err: unknown): void {
    if (!this.#isClosed) this.log.warn({ err }, "Open editors could not be kept up to date")
  }
}
