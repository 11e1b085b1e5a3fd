import { randomUUID } from "node:crypto"
import {
  type InboxOverview,
  msg,
  type Question,
  type Retention,
  type Submission,
  type SubmissionSummary,
} from "@quoin/core"
import { type IndexQuery, keyOf } from "@quoin/store"
import { Entries } from "../collections/entries.ts"
import { kindOf } from "../collections/kind.ts"
import { findRecord, lockRecord } from "../documents/drafts.ts"
import type { Renditions } from "../documents/renditions.ts"
import type { CollectionModel } from "../model/collection.ts"
import { check, type Inputs } from "../model/inputs.ts"
import { indexQuery, rangeOf } from "../model/queries.ts"
import { fieldRefusal, Refusal } from "../model/refusal.ts"
import type { SiteModel } from "../model/site-model.ts"
import { locks, type Operations, type Reading } from "../operations/operation.ts"
import { permissionTo } from "../operations/policy.ts"
import { mailKey, REPLY } from "./replies.ts"
import { expiredUnder, queueExpiry } from "./retention.ts"
import { fieldsOf, inboxOf, type SubmissionFields, submissionOf, summariesOf } from "./submissions.ts"

export interface InboxQuery {
  /** The name of a form. */
  readonly form?: string
  /** Only those that nobody has read. */
  readonly unread?: boolean
  readonly search?: string
  /** 100 unless given. */
  readonly limit?: number
  readonly offset?: number
}

interface Parts {
  readonly site: SiteModel
  readonly renditions: Renditions
  readonly sendsMail: boolean
}

/** What visitors have sent with the forms that editors build. */
export class Inbox {
  readonly #operations: Operations
  readonly #parts: Parts

  /** @internal */
  constructor(operations: Operations, parts: Parts) {
    this.#operations = operations
    this.#parts = parts
  }

  /** Whether the site has the form builder, and the user may read what is sent. If not, the other methods refuse. */
  get isAvailable(): boolean {
    const { user, policy } = this.#operations
    const collection = inboxOf(this.#parts.site)
    return collection !== undefined && (!user || policy.allows(user, permissionTo("read", collection.name)))
  }

  /** Stores a submission with the labels that the visitor saw, so that later changes to the form leave it as it was. */
  async receive(fields: SubmissionFields, questions: readonly Question[]): Promise<{ id: string }> {
    const entries = new Entries(this.#operations, this.#collection, this.#parts.renditions)
    return this.#operations.write(permissionTo("add", this.#collection.name), undefined, async ({ store }) => {
      const { id } = await entries.create({ fields })
      await store.inbox.set(id, "questions", questions)
      return { id }
    })
  }

  /** The newest first, and how many match in all. */
  list(query: InboxQuery = {}): Promise<{ items: SubmissionSummary[]; total: number }> {
    return this.#read(async (reading) => {
      const { store } = reading
      const range = rangeOf({ offset: query.offset, limit: query.limit ?? 100 })
      const { ids, total } = await store.indexes.find(this.#collection.name, this.#narrowed(reading, query), ...range)
      return { items: await summariesOf(store, ids), total }
    })
  }

  /** Reading one does not mark it as read. */
  get(id: string): Promise<Submission> {
    return this.#read(async (reading) => {
      await findRecord(reading, kindOf(this.#collection), id)
      return submissionOf(reading, this.#collection, id)
    })
  }

  /** The forms that have submissions, and for how long those are kept. */
  overview(): Promise<InboxOverview> {
    return this.#read(async (reading) => {
      const { store, access } = reading
      const byForm = (unread: boolean) =>
        store.indexes.groups(this.#collection.name, { ...this.#narrowed(reading, { unread }), sort: "form" })
      const groups = await byForm(false)
      const unread = new Map((await byForm(true)).map(({ key, count }) => [key, count]))
      const samples = await fieldsOf(
        store,
        groups.map(({ id }) => id),
      )
      const forms = groups.map(({ key, id, count }) => ({
        form: samples.get(id)?.form ?? "",
        total: count,
        unread: unread.get(key) ?? 0,
      }))
      const retention = await store.inbox.retention()
      // The names of other pages' forms are not a limited user's to see.
      const visible = retention.forms.filter(
        ({ form }) => !access.subtree || groups.some(({ key }) => key === keyOf(form)),
      )
      return {
        forms,
        unread: forms.reduce((sum, form) => sum + form.unread, 0),
        retention: { ...retention, forms: visible },
        sendsMail: this.#parts.sendsMail,
      }
    })
  }

  /** Marks submissions as read or unread, for everyone: those with the `ids`, those of a `form`, or else all. */
  async mark(marks: Inputs["ReadMarks"]): Promise<{ changed: string[] }> {
    const { name } = this.#collection
    return this.#operations.write(permissionTo("read", name), undefined, async (operation) => {
      const { store } = operation
      const { unread, ids, form } = check("ReadMarks", marks)
      const matching = await store.indexes.all(name, { ...this.#narrowed(operation, { form, unread: !unread }), ids })
      const changed = (await store.documents.lock(matching)).map(({ id }) => id)
      await store.inbox.mark(changed, unread)
      return { changed }
    })
  }

  /**
   * Mails a text to the sender, and keeps it with the submission. An answer to that goes to the user's own address. With
   * `repliesSeen`, it is refused if the submission has more replies by now.
   */
  async reply(id: string, input: Inputs["NewReply"]): Promise<Submission> {
    const collection = this.#collection
    return this.#operations.write("inbox.reply", undefined, async (operation) => {
      const { store, access, jobs } = operation
      access.require(permissionTo("read", collection.name))
      await lockRecord(operation, kindOf(collection), id)
      const subject = check("NewReply", input)
        .subject.replace(/[\s\p{Cc}]+/gu, " ")
        .trim()
      const text = input.text.trim()
      if (!subject) throw fieldRefusal("/subject", msg`Enter a subject`)
      if (!text) throw fieldRefusal("/text", msg`Enter a message`)
      const [{ sender }] = (await summariesOf(store, [id])) as [SubmissionSummary]
      if (!sender) throw new Refusal(409, msg`This submission has no email address to reply to.`)
      if (!this.#parts.sendsMail) throw new Refusal(409, msg`This site cannot send mail, since no mail server is set.`)

      const by = access.user?.email
      const reply = { id: randomUUID(), by: by ?? null, at: new Date().toISOString(), subject, text }
      const earlier = (await store.inbox.find([id])).get(id)?.replies ?? []
      if (earlier.length > (input.repliesSeen ?? Infinity))
        throw new Refusal(409, msg`Another reply has been written meanwhile. Read it before you send yours.`)
      await store.inbox.mark([id], false)
      await store.inbox.set(id, "replies", [...earlier, { ...reply, delivery: "waiting" }])
      const options = { title: `${subject} → ${sender}`, key: mailKey(id, reply.id) }
      const mail = { to: sender, subject, text, replyTo: by }
      await jobs.add(REPLY, { submission: id, reply: reply.id, mail }, options)
      return submissionOf(operation, collection, id)
    })
  }

  /**
   * Sets for how long submissions are kept, and tells how many are older than that. Those are deleted for good at once, and
   * the others when their time has come. With `dryRun`, it only counts.
   */
  async setRetention(retention: Retention, { dryRun = false } = {}): Promise<{ expired: number }> {
    const collection = this.#collection
    return this.#operations[dryRun ? "read" : "write"]("trash.purge", undefined, async ({ store }) => {
      const operation = this.#operations.authorise(permissionTo("publish", collection.name))
      const names = check("Retention", retention).forms.map(({ form }) => keyOf(form))
      if (new Set(names).size < names.length) throw fieldRefusal("/forms", msg`Name each form only once`)
      const { size: expired } = await expiredUnder(operation, collection, retention)
      if (dryRun) return { expired }
      await store.lock(locks.retention)
      await store.inbox.setRetention(retention)
      await queueExpiry(operation)
      return { expired }
    })
  }

  get #collection(): CollectionModel {
    const collection = inboxOf(this.#parts.site)
    if (!collection) throw new Refusal(404, msg`This site has no inbox. Add the form builder to its extensions.`)
    return collection
  }

  async #read<Result>(work: (reading: Reading) => Promise<Result>): Promise<Result> {
    return this.#operations.read(permissionTo("read", this.#collection.name), undefined, work)
  }

  #narrowed({ access }: Reading, { form, unread, search }: InboxQuery): IndexQuery {
    const asked = indexQuery(this.#collection, { where: form === undefined ? {} : { form }, sort: "-updatedAt" }, false)
    return access.narrow(this.#collection, { ...asked, unread, search: search?.slice(0, 1000).trim() })
  }
}
