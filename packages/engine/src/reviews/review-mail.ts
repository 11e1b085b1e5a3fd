import type { Mail } from "@quoin/auth/mail"
import type { User } from "@quoin/core"
import type { Translator } from "@quoin/core/words"
import type { DocumentRecord } from "@quoin/store"
import { approversOf } from "../documents/approval.ts"
import type { ReviewNotice } from "../documents/review-notices.ts"
import { couldApprove } from "../documents/reviewing.ts"
import { personOf, writersOf } from "../documents/writers.ts"
import type { JobHandler } from "../operations/jobs.ts"
import type { Operation, Operations } from "../operations/operation.ts"
import { type DocumentAction, permissionTo } from "../operations/policy.ts"
import { editorUrl } from "../operations/urls.ts"
import { queueMail } from "../users/mail.ts"

type Recipient = Pick<User, "email" | "language">

/** Makes one mail for each who is to hear of a review. Without a way to send them, the admin alone tells. */
export function reviewNoticeHandler(operations: Operations, canSend: boolean): JobHandler<ReviewNotice> {
  async function may(user: User, action: DocumentAction, { kind, id }: DocumentRecord): Promise<boolean> {
    if (!operations.policy.allows(user, permissionTo(action, kind))) return false
    return operations.authorise("account", user).access.reaches(kind, id)
  }

  async function reviewersOf(operation: Operation, record: DocumentRecord): Promise<Recipient[]> {
    const { store } = operation
    if (record.reviewState !== "waiting") return []
    const writers = await writersOf(operation, record, record.version)
    const approvers = approversOf(await store.reviews.steps(record.id), record.version)
    const reviewers: User[] = []
    for (const user of await store.users.staff()) {
      if (couldApprove(user.email, { writers, approvers }) && (await may(user, "publish", record))) reviewers.push(user)
    }
    return reviewers
  }

  async function readersAmong({ store }: Operation, record: DocumentRecord, emails: readonly string[]) {
    const readers: Recipient[] = []
    for (const email of emails) {
      const user = await store.users.find("email", email)
      // Those who come through a site's own sign-in have no account.
      if (!user) readers.push({ email, language: null })
      else if (await may(user, "read", record)) readers.push(user)
    }
    return readers
  }

  async function tell(operation: Operation, notice: ReviewNotice): Promise<void> {
    const { site, store, jobs } = operation
    const [record] = await store.documents.find([notice.id])
    if (!record || record.trashId || !site.hasKind(record.kind)) return
    const people = await (notice.to ? readersAmong(operation, record, notice.to) : reviewersOf(operation, record))
    const nameOf = await store.users.namesOf([notice.by])
    const name = notice.by ? nameOf(notice.by) : site.name
    const url = `${await editorUrl(operation, record)}?review`
    for (const { email, language } of people) {
      if (personOf(email) === personOf(notice.by ?? "")) continue
      const translator = site.translator(language ?? site.languages[0])
      await queueMail(jobs, { ...mailOf(translator, notice, name, record.title, url), to: email })
    }
  }

  return {
    async run(notice) {
      if (canSend) await operations.write("site.manage", undefined, (operation) => tell(operation, notice))
    },
  }
}

function mailOf({ t }: Translator, notice: ReviewNotice, name: string, title: string, url: string): Omit<Mail, "to"> {
  const subjects = {
    reviewRequested: t`${name} asks you to review “${title}”`,
    approved: t`${name} has approved “${title}”`,
    partlyApproved: t`${name} has approved “${title}”`,
    sentBack: t`${name} has sent “${title}” back`,
    published: t`${name} has published “${title}”`,
  }
  const subject = subjects[notice.action].replace(/\s+/g, " ")
  const paragraphs = [
    `${subject}.`,
    notice.action === "partlyApproved" && t`It needs a second approval, since the first is by one of its writers.`,
    notice.holdsUpRelease && t`This is part of a scheduled release, which cannot go live without it.`,
    notice.note ? notice.note.replace(/(^|\n)/g, "$1> ") : "",
    url,
  ]
  return { subject, text: paragraphs.filter(Boolean).join("\n\n") }
}
