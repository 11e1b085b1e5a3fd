import { randomUUID } from "node:crypto"
import type { Anchor, Comment, Mention, Thread } from "@quoin/core/comments"
import { type Db, now } from "./tables.ts"

export type ThreadRecord = Omit<Thread, "detached">

type Written = Pick<Comment, "text" | "mentions">

/** Threads of comments. They go when their document does. Whoever changes them holds the document's lock. */
export class Comments {
  constructor(private readonly db: Db) {}

  /** The oldest first. */
  async threads(by: "id" | "document_id", value: string): Promise<ThreadRecord[]> {
    const threads = this.db.selectFrom("comment_threads").where(by, "=", value)
    const rows = await threads.selectAll().orderBy("created_at").orderBy("id").execute()
    const written = await this.db
      .selectFrom("thread_comments")
      .leftJoin("comment_mentions", "comment_id", "id")
      .select(["id", "thread_id", "author", "text", "email", "created_at as createdAt", "edited_at as editedAt"])
      .where("thread_id", "in", threads.select("id"))
      .orderBy("position")
      .orderBy("email")
      .execute()
    const comments = new Map(rows.map(({ id }) => [id, new Map<string, Comment>()]))
    for (const { thread_id, email, ...comment } of written) {
      const own = comments.get(thread_id)
      const earlier = own?.get(comment.id)?.mentions ?? []
      own?.set(comment.id, { ...comment, mentions: email ? [...earlier, email] : earlier })
    }
    return rows.map(({ id, anchor, resolved_at, resolved_by }) => ({
      id,
      anchor: anchor === null ? null : JSON.parse(anchor),
      resolvedAt: resolved_at,
      resolvedBy: resolved_by,
      comments: [...(comments.get(id)?.values() ?? [])],
    }))
  }

  async documentOf(thread: string): Promise<string | undefined> {
    const row = this.db.selectFrom("comment_threads").select("document_id").where("id", "=", thread)
    return (await row.executeTakeFirst())?.document_id
  }

  /** By the ids of the threads that have one. */
  async anchors(documentId: string): Promise<Map<string, Anchor>> {
    const rows = await this.db
      .selectFrom("comment_threads")
      .select(["id", "anchor"])
      .where("document_id", "=", documentId)
      .execute()
    return new Map(rows.flatMap(({ id, anchor }) => (anchor === null ? [] : [[id, JSON.parse(anchor)]])))
  }

  /** Returns the new thread's id. It needs a comment before the transaction ends. */
  async start(documentId: string, anchor: Anchor | null): Promise<string> {
    const id = randomUUID()
    const row = { id, document_id: documentId, anchor: anchor && JSON.stringify(anchor), created_at: now() }
    await this.db.insertInto("comment_threads").values(row).execute()
    return id
  }

  async setAnchor(thread: string, anchor: Anchor): Promise<void> {
    await this.#update(thread)
      .set({ anchor: JSON.stringify(anchor) })
      .execute()
  }

  /** With null, it is open again. */
  async resolve(thread: string, by: string | null): Promise<void> {
    await this.#update(thread)
      .set({ resolved_by: by, resolved_at: by && now() })
      .execute()
  }

  async add(thread: string, author: string, { text, mentions }: Written): Promise<void> {
    const last = await this.#lastOf(thread)
    const id = randomUUID()
    const row = { id, thread_id: thread, position: (last?.position ?? 0) + 1, author, text, created_at: now() }
    await this.db.insertInto("thread_comments").values(row).execute()
    await this.#mention(id, mentions)
  }

  async edit(comment: string, { text, mentions }: Written): Promise<void> {
    await this.db.updateTable("thread_comments").set({ text, edited_at: now() }).where("id", "=", comment).execute()
    await this.db.deleteFrom("comment_mentions").where("comment_id", "=", comment).execute()
    await this.#mention(comment, mentions)
  }

  /** A thread goes with its last comment. */
  async delete(thread: string, comment: string): Promise<void> {
    await this.db.deleteFrom("thread_comments").where("id", "=", comment).execute()
    if (await this.#lastOf(thread)) return
    await this.db.deleteFrom("comment_threads").where("id", "=", thread).execute()
  }

  /** The comments that mention someone, in open threads of documents that are not in the trash. The newest first. */
  mentioning(email: string): Promise<Mention[]> {
    return this.db
      .selectFrom("comment_mentions")
      .innerJoin("thread_comments as comment", "comment.id", "comment_id")
      .innerJoin("comment_threads as thread", "thread.id", "thread_id")
      .innerJoin("documents", "documents.id", "document_id")
      .select(["thread.id as thread", "kind", "documents.id", "title"])
      .select(["author", "text", "comment.created_at as createdAt"])
      .where("email", "=", email)
      .where("resolved_at", "is", null)
      .where("trash_id", "is", null)
      .orderBy("comment.created_at", "desc")
      .orderBy("position", "desc")
      .execute()
  }

  #lastOf(thread: string) {
    const comments = this.db.selectFrom("thread_comments").select("position").where("thread_id", "=", thread)
    return comments.orderBy("position", "desc").limit(1).executeTakeFirst()
  }

  async #mention(comment: string, emails: readonly string[]): Promise<void> {
    const rows = emails.map((email) => ({ comment_id: comment, email }))
    if (rows.length) await this.db.insertInto("comment_mentions").values(rows).execute()
  }

  #update(thread: string) {
    return this.db.updateTable("comment_threads").where("id", "=", thread)
  }
}
