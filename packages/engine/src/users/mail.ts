import { isRefusedForGood, type Mail, type Mailer, rejectedRecipients } from "@quoin/auth/mail"
import type { JobHandler, JobQueue, JobType } from "../operations/jobs.ts"

const BACKOFF = 60_000

/** Its attempts last about three days, as those of mail servers do. */
export const MAIL: JobType<Mail> = { name: "mail", attempts: 78, backoff: BACKOFF, forServers: true }

export function queueMail(jobs: JobQueue, mail: Mail, retry?: { dueAt: string; error: string }): Promise<void> {
  return jobs.add(MAIL, mail, { title: `${mail.subject} → ${[mail.to].flat().join(", ")}`, ...retry })
}

export function mailHandler(send: Mailer, jobs: JobQueue): JobHandler<Mail> {
  return {
    async run(mail) {
      try {
        await send(mail)
      } catch (error) {
        const rejected = rejectedRecipients(error)
        if (!rejected.length) throw error
        // Each goes on as a job of its own. So nobody gets the mail twice, and each failure shows with its cause.
        for (const { address, isForGood, cause } of rejected) {
          const dueAt = new Date(Date.now() + (isForGood ? 0 : BACKOFF)).toISOString()
          await queueMail(jobs, { ...mail, to: address }, { dueAt, error: cause })
        }
      }
    },
    isPermanent: isRefusedForGood,
  }
}
