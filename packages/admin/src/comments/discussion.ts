import type { Draft } from "@quoin/core"
import {
  type Anchor,
  follow,
  isStretch,
  keyOfField,
  type Passages,
  type Person,
  passagesOf,
  type Thread,
} from "@quoin/core/comments"
import type { Listed } from "../api.ts"
import type { OpenDocument } from "../document/open-document.ts"
import { explain } from "../parts.ts"
import { Names } from "../people/names.ts"
import { splitMentions } from "./mentions.ts"

/** The id of the thread whose first comment is being written. */
export const NEW = "new"

/** The threads of the open document. Their anchors are those in the draft on screen, saved or not. */
export class Discussion {
  threads: readonly Thread[] = []
  isLoaded = false
  failure = ""
  /** The id of the thread that the user is at. */
  active: string | undefined
  readers: readonly Person[] = []
  readonly names: Names
  /** What has been typed and not sent: by the id of the thread that it is for, or of the comment that it replaces. */
  readonly unsent = new Map<string, string>()
  #draft: Draft
  #passages: Passages | undefined
  #loads = 0

  constructor(
    private readonly host: OpenDocument,
    readonly changed: () => void,
  ) {
    this.#draft = host.saving.draft
    this.names = new Names(host.api, changed)
  }

  get open(): Thread[] {
    return this.threads.filter(({ resolvedAt }) => !resolvedAt)
  }

  /** In the order of the draft. Those about the whole document come first, and those that have lost their block last. */
  get inOrder(): Thread[] {
    const { blocks, texts } = this.#now
    const [ids, fields] = [[null, ...blocks], [...texts.keys()]]
    const rankOf = ({ anchor }: Thread): number[] => {
      if (!anchor) return [-1]
      const block = ids.includes(anchor.block) ? ids.indexOf(anchor.block) : ids.length
      return isStretch(anchor) ? [block, fields.indexOf(keyOfField(anchor)), anchor.from] : [block, -2]
    }
    const ranked = this.threads.map((thread) => ({ thread, rank: rankOf(thread) }))
    ranked.sort((a, b) => a.rank.map((step, index) => step - (b.rank[index] ?? step)).find(Boolean) ?? 0)
    return ranked.map(({ thread }) => thread)
  }

  find(id: string | undefined): Thread | undefined {
    return this.threads.find((thread) => thread.id === id)
  }

  async load(): Promise<void> {
    const turn = ++this.#loads
    try {
      const { items } = await this.host.api.get<Listed<Thread>>(`${this.host.path}/threads`)
      await this.names.load(items.flatMap(peopleIn))
      if (turn !== this.#loads) return
      this.#show(items)
      this.isLoaded = true
      this.failure = ""
    } catch (error) {
      if (turn === this.#loads) this.failure = explain(error)
    }
    this.changed()
  }

  async loadReaders(): Promise<void> {
    this.readers = (await this.host.api.get<Listed<Person>>(`${this.host.path}/readers`)).items
  }

  /** Takes the anchors through an edit. It runs with every key, so it tells only of what the texts cannot draw themselves. */
  followDraft(): void {
    const { draft } = this.host.saving
    if (draft === this.#draft) return
    const before = this.threads.length ? this.#now : undefined
    this.#draft = draft
    this.#passages = undefined
    if (!before) return
    const old = this.threads
    this.threads = old.map((thread) => this.#followed(thread, before))
    if (this.threads.some((thread, index) => placeOf(thread) !== placeOf(old[index] as Thread))) this.changed()
  }

  activate(id: string | undefined): void {
    if (id === this.active) return
    this.active = id
    this.changed()
  }

  /** Opens a new thread. Words that were typed for another new one come along. */
  begin(anchor: Anchor | null): void {
    this.followDraft()
    this.threads = [...this.#without(NEW), newThread(anchor)]
    this.active = NEW
    this.changed()
  }

  /** Forgets what was typed for a thread or a comment. */
  cancel(id: string): void {
    this.unsent.delete(id)
    if (id === NEW) this.threads = this.#without(NEW)
    if (id === this.active) this.active = undefined
    this.changed()
  }

  /** Sends the first comment of the new thread, or a reply. */
  async send(id: string, text: string): Promise<void> {
    const { api, path } = this.host
    const comment = await this.#written(text)
    const sent =
      id === NEW
        ? await api.send<Thread>("POST", `${path}/threads`, { ...comment, ...(await this.#newAnchor()) })
        : await api.send<Thread>("POST", `/threads/${id}/comments`, comment)
    this.unsent.delete(id)
    this.threads = this.#without(id === NEW ? NEW : undefined)
    this.active = sent.id
    await this.#take(sent)
  }

  async edit(id: string, comment: string, text: string): Promise<void> {
    const path = `/threads/${id}/comments/${comment}`
    const edited = await this.host.api.send<Thread>("PATCH", path, await this.#written(text))
    this.unsent.delete(comment)
    await this.#take(edited)
  }

  async resolve(id: string, resolved: boolean): Promise<void> {
    await this.#take(await this.host.api.send<Thread>("PATCH", `/threads/${id}`, { resolved }))
  }

  async delete(id: string, comment: string): Promise<void> {
    await this.host.api.send("DELETE", `/threads/${id}/comments/${comment}`)
    await this.load()
  }

  get #now(): Passages {
    this.#passages ??= passagesOf(this.#draft)
    return this.#passages
  }

  #without(id: string | undefined): Thread[] {
    return this.threads.filter((thread) => thread.id !== id)
  }

  #isOnScreen({ anchor }: Thread): boolean {
    return anchor !== null && isStretch(anchor) && this.#now.texts.get(keyOfField(anchor))?.text === anchor.text
  }

  #followed(thread: Thread, before: Passages): Thread {
    const anchor = thread.anchor && follow(thread.anchor, this.#now, before)
    const detached = anchor === undefined
    const isSame = detached ? thread.detached : anchor === thread.anchor && !thread.detached
    return isSame ? thread : { ...thread, anchor: anchor ?? thread.anchor, detached }
  }

  /** Shows the server's answer at once. A list that was asked for earlier would lack it, so that is asked for anew. */
  async #take(thread: Thread): Promise<void> {
    await this.names.load(peopleIn(thread))
    const others = this.#without(thread.id).filter(({ id }) => id !== NEW)
    this.#show([...others, thread].sort((a, b) => startOf(a).localeCompare(startOf(b))))
    this.changed()
    this.load()
  }

  #show(stored: readonly Thread[]): void {
    this.followDraft()
    const saved = passagesOf(this.host.saving.saved)
    const threads = stored.map((thread) => {
      // This editor has followed unsaved edits, which the server has not. Without any, all editors go by the server.
      const known = this.find(thread.id)
      return known && !known.detached && !this.#isOnScreen(thread)
        ? { ...thread, anchor: known.anchor, detached: false }
        : this.#followed(thread, saved)
    })
    const deleted = this.threads.filter(({ id }) => id !== NEW && !stored.some((thread) => thread.id === id))
    const orphan = deleted.find(({ id }) => this.unsent.get(id))
    const fresh = this.find(NEW) ?? (orphan && { ...newThread(orphan.anchor), detached: orphan.detached })
    // A reply that was being written to a deleted thread becomes a comment of its own.
    if (orphan) this.unsent.set(NEW, [this.unsent.get(NEW), this.unsent.get(orphan.id)].filter(Boolean).join("\n"))
    for (const { id } of deleted) this.unsent.delete(id)
    this.threads = fresh ? [...threads, fresh] : threads
  }

  async #written(text: string): Promise<{ text: string; mentions: string[] }> {
    if (text.includes("@") && !this.readers.length) await this.loadReaders()
    const mentions = splitMentions(text, this.readers).flatMap(({ person }) => person?.email ?? [])
    return { text, mentions: [...new Set(mentions)] }
  }

  async #newAnchor(): Promise<object> {
    const { anchor, detached } = this.find(NEW) ?? {}
    if (anchor && isStretch(anchor)) {
      const { block, pointer, text, from, to } = anchor
      const words = { before: text.slice(0, from), quote: text.slice(from, to), after: text.slice(to) }
      return { block: block ?? undefined, pointer, ...words }
    }
    if (!anchor || detached) return {}
    // The server takes a comment only on a block that it has.
    if (this.host.saving.dirty) await this.host.saving.save()
    return { block: anchor.block }
  }
}

function newThread(anchor: Anchor | null): Thread {
  return { id: NEW, anchor, detached: false, resolvedAt: null, resolvedBy: null, comments: [] }
}

function peopleIn({ comments, resolvedBy }: Thread): (string | null)[] {
  return [resolvedBy, ...comments.flatMap(({ author, mentions }) => [author, ...mentions])]
}

function placeOf({ anchor, detached }: Thread): string {
  return `${detached} ${anchor && isStretch(anchor) ? keyOfField(anchor) : anchor?.block}`
}

const startOf = ({ comments }: Thread): string => comments[0]?.createdAt ?? ""
