import { msg, type User } from "@quoin/core"
import type { Comment, Mention, Thread } from "@quoin/core/comments"
import type { DocumentRecord } from "@quoin/store"
import { fieldRefusal } from "../model/refusal.ts"
import type { Operation, Operations, Reading } from "../operations/operation.ts"
import { editorUrl } from "../operations/urls.ts"
import { queueMail } from "../users/mail.ts"

/** The open threads that mention the actor, in documents that they may read. The latest mention comes first. */
export async function openMentions({ store, access }: Reading): Promise<Mention[]> {
  const all = access.user ? await store.comments.mentioning(access.user.email) : []
  const latest = new Map<string, Mention>()
  for (const mention of all) if (!latest.has(mention.thread)) latest.set(mention.thread, mention)
  return access.readable([...latest.values()])
}

export async function mayRead(operations: Operations, user: User, record: DocumentRecord): Promise<boolean> {
  if (!operations.policy.allows(user, "account")) return false
  const { access } = operations.as(user).authorise("account")
  return (await access.readable([record])).length > 0
}

/** Refuses an address that is not that of a reader, with the same words whether or not it has an account. */
export async function readersAt(
  operations: Operations,
  record: DocumentRecord,
  emails: readonly string[],
): Promise<User[]> {
  const { store } = operations.authorise("account")
  const readers = new Map<string, User>()
  for (const email of emails) {
    const user = await store.users.find("email", email)
    if (!user || !(await mayRead(operations, user, record))) {
      throw fieldRefusal("/mentions", msg`${email} cannot open “${record.title}”, and so cannot be mentioned`)
    }
    readers.set(user.email, user)
  }
  return [...readers.values()]
}

/** Each gets a mail in their own language, with a link that opens the thread. */
export async function mailMentioned(
  operation: Operation,
  people: readonly User[],
  record: DocumentRecord,
  { id, anchor }: Pick<Thread, "id" | "anchor">,
  { author, text }: Pick<Comment, "author" | "text">,
): Promise<void> {
  if (!people.length) return
  const { site, store, jobs } = operation
  const name = (await store.users.namesOf([author]))(author)
  const url = `${await editorUrl(operation, record)}?comment=${id}`
  for (const { email, language } of people) {
    const { t } = site.translator(language ?? site.languages[0])
    const subject = t`${name} mentioned you in “${record.title}”`.replace(/\s+/g, " ")
    const quote = anchor ? [anchor.quote.replace(/(^|\n)/g, "$1> ")] : []
    const lines = [subject, ...quote, text, `${t`Read and reply:`}\n${url}`]
    await queueMail(jobs, { to: email, subject, text: lines.join("\n\n") })
  }
}
