import { msg, type User } from "@quoin/core"
import { type Comment, follow, type Mention, type Person, passagesOf, type Thread } from "@quoin/core/comments"
import { type DocumentRecord, mapYielding, type ThreadRecord } from "@quoin/store"
import { findRecord, loadLocked, lockRecord, withDraft } from "../documents/drafts.ts"
import type { Kind, Kinds } from "../documents/kind.ts"
import { check, type Inputs } from "../model/inputs.ts"
import { fieldRefusal, Refusal } from "../model/refusal.ts"
import { announce, type Operation, type Operations, type Reading } from "../operations/operation.ts"
import { permissionTo } from "../operations/policy.ts"
import { anchorFor } from "./anchoring.ts"
import { mailMentioned, mayRead, openMentions, readersAt } from "./mentions.ts"

/** What comments need of the engine. */
interface Parts {
  readonly operations: Operations
  readonly kinds: Kinds
  /** `send` is missing while the site has no way to send mail. */
  readonly signInLinks: { readonly send: unknown }
}

/** A thread, while its document is locked. */
interface Locked {
  readonly operation: Operation
  readonly record: DocumentRecord
  readonly thread: ThreadRecord
}

/** Comments, for one user. Whoever may read a document may discuss it. Nothing here changes a draft. */
export class Comments {
  readonly #operations: Operations

  constructor(
    private readonly parts: Parts,
    private readonly user: User,
  ) {
    this.#operations = parts.operations.as(user)
  }

  /** The oldest first. */
  list(kind: string, id: string): Promise<Thread[]> {
    return this.#read(kind, id, async (reading, record) =>
      located(reading, record, await reading.store.comments.threads("document_id", id)),
    )
  }

  /** Those who can be mentioned. */
  readers(kind: string, id: string): Promise<Person[]> {
    return this.#read(kind, id, async ({ store }, record) => {
      const readers: Person[] = []
      for (const user of await store.users.staff()) {
        if (await mayRead(this.#operations, user, record)) readers.push({ email: user.email, name: user.name })
      }
      return readers
    })
  }

  mentions(): Promise<Mention[]> {
    return this.#operations.read("account", undefined, openMentions)
  }

  start(kind: string, id: string, input: Inputs["NewThread"]): Promise<Thread> {
    return this.#operations.write(permissionTo("read", kind), undefined, async (operation) => {
      const { record, draft } = await loadLocked(operation, this.parts.kinds.get(kind) as Kind, id)
      const anchor = anchorFor(operation.site.plugins, draft, check("NewThread", input))
      const started = await operation.store.comments.start(id, anchor)
      const thread = { id: started, anchor, resolvedAt: null, resolvedBy: null, comments: [] }
      await this.#add({ operation, record, thread }, input)
      return (await finish(operation, record, started)) as Thread
    })
  }

  /** A reply opens a resolved thread again, or nobody would see it. */
  async reply(id: string, input: Inputs["NewComment"]): Promise<Thread> {
    const thread = await this.#change(id, async (locked) => {
      await this.#add(locked, check("NewComment", input))
      await locked.operation.store.comments.resolve(id, null)
    })
    return thread as Thread
  }

  async resolve(id: string, input: Inputs["ThreadChange"]): Promise<Thread> {
    const thread = await this.#change(id, async ({ operation, thread }) => {
      const { resolved } = check("ThreadChange", input)
      if (resolved === Boolean(thread.resolvedAt)) return
      await operation.store.comments.resolve(id, resolved ? this.user.email : null)
    })
    return thread as Thread
  }

  /** Only those who are new among the mentions are checked and mailed. Without `mentions`, they stay as they are. */
  async edit(id: string, commentId: string, input: Inputs["NewComment"]): Promise<Thread> {
    const thread = await this.#change(id, async (locked) => {
      const old = this.#own(locked.thread, commentId)
      const { mentions = old.mentions } = check("NewComment", input)
      const text = textOf(input)
      const kept = old.mentions.filter((email) => mentions.includes(email))
      const others = mentions.filter((email) => !kept.includes(email))
      const readers = await readersAt(this.#operations, locked.record, others)
      const all = new Set([...kept, ...readers.map(({ email }) => email)])
      await locked.operation.store.comments.edit(commentId, { text, mentions: [...all] })
      const added = readers.filter(({ email }) => !old.mentions.includes(email))
      await this.#mail(locked, added, text)
    })
    return thread as Thread
  }

  /** The replies of others stay. */
  async delete(id: string, commentId: string): Promise<void> {
    await this.#change(id, ({ operation, thread }) =>
      operation.store.comments.delete(id, this.#own(thread, commentId).id),
    )
  }

  async #add(locked: Locked, input: Inputs["NewComment"]): Promise<void> {
    const { operation, record, thread } = locked
    const text = textOf(input)
    const people = await readersAt(this.#operations, record, input.mentions ?? [])
    await operation.store.comments.add(thread.id, this.user.email, { text, mentions: people.map(({ email }) => email) })
    await this.#mail(locked, people, text)
  }

  async #mail({ operation, record, thread }: Locked, people: readonly User[], text: string): Promise<void> {
    if (!this.parts.signInLinks.send) return
    const author = this.user.email
    const others = people.filter(({ email }) => email !== author)
    await mailMentioned(operation, others, record, thread, { author, text })
  }

  #own({ comments }: ThreadRecord, id: string): Comment {
    const comment = comments.find((comment) => comment.id === id)
    if (!comment) throw gone()
    if (comment.author !== this.user.email) throw new Refusal(403, msg`Only its author can change a comment.`)
    return comment
  }

  #read<Result>(kind: string, id: string, work: (reading: Reading, record: DocumentRecord) => Promise<Result>) {
    return this.#operations.read(permissionTo("read", kind), undefined, async (reading) =>
      work(reading, await findRecord(reading, this.parts.kinds.get(kind) as Kind, id)),
    )
  }

  /** Resolves to the thread as it then is, unless it has gone. */
  #change(id: string, work: (locked: Locked) => Promise<void>): Promise<Thread | undefined> {
    return this.#operations.write("account", undefined, async (operation) => {
      const { store, access } = operation
      const documentId = await store.comments.documentOf(id)
      const [found] = await store.documents.find(documentId ? [documentId] : [])
      const kind = found && this.parts.kinds.get(found.kind)
      if (!found || !kind) throw gone()
      access.require(permissionTo("read", kind.name))
      const record = await lockRecord(operation, kind, found.id)
      const [thread] = await store.comments.threads("id", id)
      if (!thread) throw gone()
      await work({ operation, record, thread })
      return finish(operation, record, id)
    })
  }
}

const gone = () => new Refusal(404, msg`This comment has been deleted.`)

function textOf({ text }: Inputs["NewComment"]): string {
  // PostgreSQL stores no null character.
  const tidy = text.replaceAll("\0", "").trim()
  if (!tidy) throw fieldRefusal("/text", msg`Enter some text`)
  return tidy
}

async function finish(operation: Operation, record: DocumentRecord, id: string): Promise<Thread | undefined> {
  const [thread] = await located(operation, record, await operation.store.comments.threads("id", id))
  await announce(operation, record.id, "comments")
  return thread
}

/** Saves move the anchors. This catches up with one that was made in unsaved words, and tells which are detached. */
async function located(reading: Reading, record: DocumentRecord, threads: readonly ThreadRecord[]): Promise<Thread[]> {
  if (!threads.length) return []
  const now = passagesOf((await withDraft(reading, record)).draft)
  return mapYielding(threads, (thread) => {
    const anchor = thread.anchor && follow(thread.anchor, now)
    return { ...thread, anchor: anchor ?? thread.anchor, detached: anchor === undefined }
  })
}
