// Reads stored submissions in the form that the inbox shows.
import type { EntryDraft, JsonObject, Question, Submission, SubmissionSummary } from "@quoin/core"
import { humanize } from "@quoin/core/forms"
import { isEmail, readEmail } from "@quoin/core/words"
import type { DocumentRecord, Store } from "@quoin/store"
import type { CollectionModel } from "../model/collection.ts"
import type { SiteModel } from "../model/site-model.ts"
import type { Reading } from "../operations/operation.ts"
import { permissionTo } from "../operations/policy.ts"
import { pathInUrl } from "../pages/paths.ts"
import { withDelivery } from "./replies.ts"
import { expiryOf } from "./retention.ts"

export type SubmissionFields = {
  readonly form?: string
  readonly page?: string
  readonly pageId?: string
  readonly answers?: JsonObject
}

const EXCERPT = 200

export const inboxOf = (site: SiteModel): CollectionModel | undefined =>
  [...site.collections.values()].find(({ inbox }) => inbox)

export async function fieldsOf(store: Store, ids: readonly string[]): Promise<Map<string, SubmissionFields>> {
  const drafts = await store.documents.drafts<EntryDraft<SubmissionFields>>(ids)
  return new Map([...drafts].map(([id, { fields }]) => [id, fields]))
}

export async function summariesOf(store: Store, ids: readonly string[]): Promise<SubmissionSummary[]> {
  const records = new Map((await store.documents.find(ids)).map((record) => [record.id, record]))
  const fields = await fieldsOf(store, ids)
  const marks = await store.inbox.find(ids)
  const withFiles = await store.attachments.owners(ids)
  const summaries = ids.map(async (id) => {
    const { form = "", answers = {} } = fields.get(id) ?? {}
    const { unread = false, questions = [], replies = [] } = marks.get(id) ?? {}
    const sender = senderOf(answers, questions)
    const failures = (await withDelivery(store, id, replies)).map(({ delivery }) => delivery === "failed")
    return {
      id,
      form,
      receivedAt: (records.get(id) as DocumentRecord).updatedAt,
      unread,
      sender,
      excerpt: excerptOf(answers, sender),
      hasAttachments: withFiles.has(id),
      isAnswered: failures.includes(false),
      hasFailedReply: failures.at(-1) ?? false,
    }
  })
  return Promise.all(summaries)
}

/** A submission's title is only its form's name. This tells those in the trash apart, for whoever may read them. */
export async function describeSubmissions(
  { site, store, access }: Reading,
  documents: readonly { readonly id: string; readonly kind: string }[],
): Promise<Map<string, string>> {
  const name = inboxOf(site)?.name
  if (!name || !access.holds(permissionTo("read", name))) return new Map()
  const ids = documents.filter(({ kind }) => kind === name).map(({ id }) => id)
  const summaries = await summariesOf(store, ids)
  return new Map(summaries.map(({ id, sender, excerpt }) => [id, sender ?? excerpt]))
}

export async function submissionOf(reading: Reading, collection: CollectionModel, id: string): Promise<Submission> {
  const { store } = reading
  const [summary] = (await summariesOf(store, [id])) as [SubmissionSummary]
  const fields = (await fieldsOf(store, [id])).get(id) ?? {}
  const { questions: stored = [], replies = [] } = (await store.inbox.find([id])).get(id) ?? {}
  const questions = stored.length ? stored : await questionsOnPage(reading, collection, fields)
  return {
    ...summary,
    page: fields.page ?? "",
    answers: labelled(fields.answers ?? {}, questions),
    attachments: await store.attachments.of(id),
    replies: await withDelivery(store, id, replies),
    expiresAt: expiryOf(await store.inbox.retention(), summary),
  }
}

/** In the form's order, with the questions that were left open. */
function labelled(answers: JsonObject, questions: readonly Question[]): Submission["answers"] {
  const values = new Map(Object.entries(answers))
  const asked = new Set(questions.map(({ name }) => name))
  const others = [...values.keys()].filter((name) => !asked.has(name)).map((name) => ({ name, label: humanize(name) }))
  return [...questions, ...others].map(({ name, label }) => ({ label, value: values.get(name) ?? null }))
}

/** The answer to the first field for an address, or else the first answer that is nothing but one. */
function senderOf(answers: JsonObject, questions: readonly Question[]): string | null {
  const asked = questions.filter((question) => question.isEmail).map(({ name }) => answers[name])
  // Such as youtube.com/@jane, which would pass for an address.
  const others = Object.values(answers).filter((answer) => isEmail(String(answer)) && !String(answer).includes("/"))
  for (const answer of [...asked, ...others]) {
    const address = typeof answer === "string" && !/[\s<]/.test(answer) && readEmail(answer)
    if (address) return address
  }
  return null
}

function excerptOf(answers: JsonObject, sender: string | null): string {
  const parts = Object.values(answers)
    .flat()
    .filter((answer) => ["string", "number"].includes(typeof answer) && answer !== sender)
  const line = parts.join(" · ").replace(/\s+/g, " ")
  return [...line.slice(0, 2 * EXCERPT)].slice(0, EXCERPT).join("")
}

/** The form's fields as they are now. None if its page is gone, or is not the actor's to read. */
async function questionsOnPage(
  { store, access }: Reading,
  collection: CollectionModel,
  { form = "", page = "", pageId }: SubmissionFields,
): Promise<Question[]> {
  const [node] = await (pageId ? store.tree.find("id", [pageId]) : store.tree.find("path", [pathInUrl(page) ?? ""]))
  if (!node || !access.holds(permissionTo("read", "page")) || !(await access.reaches("page", node.id))) return []
  const { content } = await store.documents.draft(node.id)
  return collection.inbox?.questionsIn(Object.values(content).flat(), form) ?? []
}
