import type { Message } from "@quoin/core"
// A job in a content manager's words.
import { own } from "@quoin/core"
import { t } from "@quoin/fields/kit"
import { actionNames, when } from "../parts.ts"

export interface Job {
  readonly id: number
  readonly name: string
  /** What it is about. */
  readonly title: string
  readonly attempts: number
  /** When it is tried next; null once it has been given up. */
  readonly dueAt: string | null
  readonly error: string | null
  readonly errorI18n?: Message
}

export type JobState = "given-up" | "retrying" | "waiting"

/** As on the server: a job that has been due for this long has no process that takes it. */
const OVERDUE = 60_000

export function purposeOf({ name }: Job): string {
  const purposes = {
    mail: t`Send an email`,
    reply: t`Send an email`,
    "sign-in-mail": t`Send a sign-in link`,
    schedule: t`Publish or unpublish on schedule`,
    "review-notice": t`Send email about a review`,
    release: t`Publish a release on schedule`,
    renditions: t`Prepare images`,
    purge: t`Clear the cache of the CDN or proxy`,
    webhooks: t`Send a webhook`,
    "remove-file": t`Remove a deleted file from the storage`,
    "expire-submissions": t`Delete old submissions`,
    search: t`Prepare the search for visitors`,
    prune: t`Clear out old records`,
  }
  if (name.startsWith("webhook/")) return purposes.webhooks
  const [extension, action] = name.split("/events/")
  if (action) return t`Tell the extension “${extension}”: ${own(actionNames(), action) ?? action}`
  return own(purposes, name) ?? name
}

export function stateOf({ dueAt, error }: Job): JobState {
  if (!dueAt) return "given-up"
  const isOverdue = Date.parse(dueAt) < Date.now() - OVERDUE
  return error === null || isOverdue ? "waiting" : "retrying"
}

/** What will become of a job if nobody steps in. */
export function outlookOf(job: Job): string {
  if (!job.dueAt) return t`Failed, and not tried again`
  const time = when(job.dueAt)
  if (stateOf(job) === "retrying") return t`Next attempt: ${time}`
  const isMail = ["mail", "reply", "sign-in-mail"].includes(job.name)
  return isMail
    ? t`Waiting since ${time}: no mail server is set`
    : t`Waiting since ${time}: no running server can do this job`
}

export function attemptsOf({ attempts }: Job): string {
  if (!attempts) return t`Not tried yet`
  return attempts === 1 ? t`1 attempt` : t`${attempts} attempts`
}
