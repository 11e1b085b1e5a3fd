// Mails replies, and knows which have left.
import { isRefusedForGood, type Mail, type Mailer } from "@quoin/auth/mail"
import type { Reply } from "@quoin/core"
import type { Store } from "@quoin/store"
import type { JobHandler, JobType } from "../operations/jobs.ts"
import { MAIL } from "../users/mail.ts"

interface ReplyMail {
  readonly submission: string
  readonly reply: string
  readonly mail: Mail
}

export const REPLY: JobType<ReplyMail> = {
  name: "reply",
  attempts: MAIL.attempts,
  backoff: MAIL.backoff,
  forServers: true,
}

/** The key of the job that mails a reply. The store finds a submission's mails by its start. */
export const mailKey = (id: string, replyId: string): string => `${id} ${replyId}`

export function replyHandler(store: Store, send: Mailer): JobHandler<ReplyMail> {
  return {
    async run({ submission, reply, mail }) {
      await send(mail)
      await store.transaction(() => markSent(store, submission, reply), { locks: [] })
    },
    isPermanent: isRefusedForGood,
  }
}

async function markSent(store: Store, id: string, replyId: string): Promise<void> {
  await store.documents.lock([id])
  const replies = (await store.inbox.find([id])).get(id)?.replies ?? []
  const marked = replies.map((reply) => (reply.id === replyId ? { ...reply, delivery: undefined } : reply))
  await store.inbox.set(id, "replies", marked)
}

/** A reply is stored as waiting until it has left. It has failed if its job is given up, discarded, or not in an archive. */
export async function withDelivery(store: Store, id: string, replies: readonly Reply[]): Promise<readonly Reply[]> {
  if (!replies.some(({ delivery }) => delivery)) return replies
  const jobs = await store.inbox.unsentMail(id)
  return replies.map((reply) => {
    const isDue = jobs.get(mailKey(id, reply.id))?.dueAt
    return reply.delivery && !isDue ? { ...reply, delivery: "failed" } : reply
  })
}
