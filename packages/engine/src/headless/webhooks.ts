// Webhooks, as https://www.standardwebhooks.com specifies them. One job words a change, and then one for each receiver
// sends it. So every attempt has the same id and body, and a receiver that is down keeps no other waiting.
import { createHash, createHmac, randomUUID } from "node:crypto"
import { setTimeout as sleep } from "node:timers/promises"
import { msg, QuoinError } from "@quoin/core"
import { PURGE_DELAY, withinLimit } from "../delivery/purging.ts"
import type { Repository } from "../operations/access.ts"
import type { JobRunner } from "../operations/job-runner.ts"
import type { JobHandler, JobQueue, JobType } from "../operations/jobs.ts"
import { onSite } from "../operations/sites.ts"
import { siteChangeOf } from "./site-changes.ts"

export interface Webhook {
  /** Gets a POST after each change to what visitors see. */
  readonly url: string
  /** `whsec_` and 24 to 64 random bytes in base64. With several, as while one replaces another, each signs. */
  readonly secret: string | undefined | readonly string[]
  /** How long the receiver has to answer, in seconds. 15 unless given. */
  readonly timeout?: number
}

interface Change {
  readonly id: string
  readonly timestamp: string
  readonly tags: readonly string[]
}

interface Message {
  readonly id: string
  readonly body: string
}

const ANNOUNCE: JobType<Change> = { name: "webhooks", attempts: 12, backoff: 5000, concurrency: 100 }

/** It is tried for a day. A URL may hold a token, so the name has only its hash. */
function deliveryTo(site: string, { url }: Webhook): JobType<Message> {
  const hash = createHash("sha256").update(url).digest("hex").slice(0, 12)
  return { name: `webhook/${site}/${hash}`, attempts: 34, backoff: 5000 }
}

export function queueWebhooks(jobs: JobQueue, changed: ReadonlySet<string>): Promise<void> {
  const change = { id: randomUUID(), timestamp: new Date().toISOString(), tags: withinLimit(changed) }
  return jobs.add(ANNOUNCE, change, { title: "" })
}

/** `bySite` has the webhooks by the key of their site. Each hears only of that site. */
export function handleWebhooks(
  engine: Repository & { readonly runner: JobRunner; readonly jobs: JobQueue },
  bySite: ReadonlyMap<string, readonly Webhook[]>,
): void {
  const { store, runner, jobs } = engine
  for (const [site, webhooks] of bySite) {
    for (const webhook of webhooks) runner.handle(deliveryTo(site, webhook), senderTo(webhook))
  }

  async function messagesOf({ id, timestamp, tags }: Change) {
    const messages: { site: string; webhook: Webhook; message: Message }[] = []
    for (const [site, webhooks] of bySite) {
      const data = webhooks.length ? await siteChangeOf(onSite(engine, site), tags) : undefined
      if (!data?.all && !data?.urls.length) continue
      const message = { id: `msg_${id}_${site}`, body: JSON.stringify({ type: "site.changed", timestamp, data }) }
      messages.push(...webhooks.map((webhook) => ({ site, webhook, message })))
    }
    return messages
  }

  runner.handle(ANNOUNCE, {
    async run(change) {
      // A receiver fetches at once, from any process. By then all have heard of the change.
      const [messages] = await Promise.all([messagesOf(change), sleep(PURGE_DELAY)])
      const addAll = async () => {
        for (const { site, webhook, message } of messages) {
          await jobs.add(deliveryTo(site, webhook), message, { title: new URL(webhook.url).host })
        }
      }
      if (messages.length) await store.transaction(addAll, { locks: [] })
    },
  })
}

class Gone extends QuoinError {}

function senderTo(webhook: Webhook): JobHandler<Message> {
  const { url, timeout = 15 } = webhook
  return {
    async run(message) {
      const signal = AbortSignal.timeout(Math.ceil(timeout * 1000))
      const headers = { "content-type": "application/json", ...signed(webhook, message) }
      const sending = fetch(url, { method: "POST", headers, body: message.body, redirect: "manual", signal })
      const { ok, status, body } = await sending.catch((error: unknown) => {
        throw signal.aborted ? new QuoinError(msg`The receiver has not answered within ${timeout} seconds.`) : error
      })
      await body?.cancel().catch(() => {})
      if (ok) return
      const failure = msg`The receiver has answered with the status ${status}.`
      throw status === 410 ? new Gone(failure) : new QuoinError(failure)
    },
    isPermanent: (error) => error instanceof Gone,
  }
}

const secretsOf = ({ secret }: Webhook) => [secret ?? []].flat()

const keyOf = (secret: string) => Buffer.from(secret.slice("whsec_".length), "base64")

function signed(webhook: Webhook, { id, body }: Message): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1000))
  const sign = (secret: string) =>
    createHmac("sha256", keyOf(secret)).update(`${id}.${timestamp}.${body}`).digest("base64")
  const signatures = secretsOf(webhook).map((secret) => `v1,${sign(secret)}`)
  return { "webhook-id": id, "webhook-timestamp": timestamp, "webhook-signature": signatures.join(" ") }
}

/** No message repeats a URL or a secret, since messages end up in logs. */
export function assertWebhooks(webhooks: readonly Webhook[]): void {
  if (!Array.isArray(webhooks)) throw new QuoinError("The site's webhooks are a list: webhooks: [{ url, secret }].")
  webhooks.forEach((webhook: Webhook, index) => {
    const isRepeated = webhooks.slice(0, index).some(({ url }) => url === webhook?.url)
    const mistake = isRepeated ? "has the same url as an earlier one." : mistakeIn(webhook)
    if (mistake) throw new QuoinError(`Webhook ${index + 1} ${mistake}`)
  })
}

function mistakeIn(webhook: Webhook): string | undefined {
  if (!/^https?:\/\//.test(webhook?.url) || !URL.canParse(webhook.url)) {
    return 'needs a full url, such as "https://example.com/webhook".'
  }
  const { username, password } = new URL(webhook.url)
  if (username || password) return "has a name or a password in its url. Remove them: the signature shows who sends."
  const secrets = secretsOf(webhook)
  if (!secrets.length || !secrets.every(isSecret)) {
    return 'needs a secret of "whsec_" and 24 to 64 bytes in base64. Make one with: echo whsec_$(openssl rand -base64 32)'
  }
  const { timeout = 15 } = webhook
  return timeout > 0 && timeout <= 300 ? undefined : "needs a timeout in seconds, of 300 at most."
}

function isSecret(secret: string): boolean {
  if (!/^whsec_[A-Za-z\d+/]+={0,2}$/.test(secret)) return false
  const { length } = keyOf(secret)
  return length >= 24 && length <= 64
}
